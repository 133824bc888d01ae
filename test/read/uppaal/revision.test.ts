import { expect, test } from 'vitest';
import { isOnlyRedrawn } from '../../../src/read/uppaal/revision/same.js';
import { revisionOf } from '../../../src/read/uppaal/revision/revision.js';
import type { Network } from '../../../src/read/uppaal/xml/network.js';
import { readNetwork } from '../../../src/read/uppaal/xml/read.js';
import { edited, PLANT, redrawn } from './xml/plant.js';

const read = (text: string) => readNetwork('plant.xml', text).value as Network;

/** `undo` gives the network that would be built. */
function compare(old: string, now: string) {
  let built: Network | undefined;
  const [was, is] = [old, now].map((text) =>
    revisionOf(read(text), (network) => {
      built = network;
      return { value: undefined, diagnostics: [] };
    }),
  );
  const difference = is.since(was);
  if (!difference) throw new Error('not comparable');
  const undo = (indices: Iterable<number>) => {
    built = undefined;
    difference.undo(new Set(indices));
    return built as unknown as Network;
  };
  return { changes: difference.changes, undo };
}

const EDGE = '<transition><source ref="id0"/><target ref="id3"/></transition>';
const DETOUR = `<location id="id8"><name>cooling</name></location>
<transition><source ref="id8"/><target ref="id3"/></transition><init`;
const LAMP = '<template><name>Lamp</name><location id="a"/><init ref="a"/></template>';

const SINGLE = [
  ['RATE = 3', 'RATE = 4', 5, 'declaration RATE', null, 'const int RATE = 3;', 'const int RATE = 4;'],
  ['base + 1', 'base + 2', 9, 'declaration fee', null, 'return base + 1;', 'return base + 2;'],
  ['clock x;', 'clock x; bool on;', 13, 'declaration Oven.on', null, null, 'bool on;'],
  ['const int SLOWEST = 4;', '', 5, 'declaration SLOWEST', null, 'const int SLOWEST = 4;', null],
  ['<urgent/>', '', 14, 'location Oven.idle', 'kind', 'urgent', 'normal'],
  ['&gt;= 1', '&gt; 1', 38, 'edge Oven.baking → _id2', 'guard', 'x >= 1', 'x > 1'],
  [' controllable="false"', '', 35, 'edge Oven.baking → _id2', 'controllable', 'false', 'true'],
  ['+= 5', '+= 6', 44, 'edge Oven._id2 → done', 'update', 'cost += 5', 'cost += 6'],
  ['<target ref="id3"', '<target ref="id0"', 41, 'edge Oven._id2 → idle', 'to', 'done', 'idle'],
  ['<init ref="id0"', '<init ref="id1"', 18, 'template Oven', 'initial', 'idle', 'baking'],
  ['<init', `${EDGE}<init`, 29, 'edge Oven.idle → done', null, null, 'controllable'],
  [
    'Oven</name>',
    'Oven</name><parameter>int n</parameter>',
    12,
    'template Oven',
    'parameters',
    null,
    'int n',
  ],
] as const;

test.each(SINGLE)('finds and undoes %s → %s', (passage, replacement, line, subject, key, old, now) => {
  const text = edited(PLANT, passage, replacement);
  expect(compare(PLANT, text).changes).toMatchObject([{ place: { line }, subject, key, old, new: now }]);
  expect(isOnlyRedrawn(read(PLANT), read(text), '')).toBe(false);
  for (const [before, after] of [
    [PLANT, text],
    [text, PLANT],
    [redrawn(PLANT), text],
  ]) {
    const { changes, undo } = compare(before, after);
    expect(changes).toHaveLength(1);
    expect(isOnlyRedrawn(undo([0]), read(before), '')).toBe(true);
    expect(isOnlyRedrawn(undo([]), read(after), '')).toBe(true);
  }
});

test('redrawing is no change, unless the spec relies on an id', () => {
  expect(compare(PLANT, redrawn(PLANT)).changes).toEqual([]);
  expect(isOnlyRedrawn(read(PLANT), read(redrawn(PLANT)), 'to: Oven.done')).toBe(true);
  expect(isOnlyRedrawn(read(PLANT), read(redrawn(PLANT)), 'to: Oven._id2')).toBe(false);
});

test.each([
  ['a location', edited(PLANT, '>done<', '>ready<')],
  ['a template', edited(PLANT, '>Oven<', '>Kiln<', 'system Oven', 'system Kiln')],
])('renaming %s is nothing to blame, but is checked again', (_, text) => {
  expect(compare(PLANT, text).changes).toEqual([]);
  expect(isOnlyRedrawn(read(PLANT), read(text), '')).toBe(false);
});

test('spaces that part two signs are not layout', () => {
  const [old, now] = ['base - -1', 'base--1'].map((sum) => read(edited(PLANT, 'base + 1', sum)));
  expect(isOnlyRedrawn(old, now, '')).toBe(false);
});

test.each([
  [
    'a constant',
    ['const int RATE', 'const int TIP = 9; const int RATE', '+= 5', '+= TIP'],
    'declaration TIP',
  ],
  ['a location', ['<target ref="id3"', '<target ref="id8"', '<init', DETOUR], 'location Oven.cooling'],
  ['a template', ['<system>system Oven', `${LAMP}<system>system Oven, Lamp`], 'template Lamp'],
])('%s comes and goes with its uses', (_, pairs, subject) => {
  const text = edited(PLANT, ...pairs);
  const added = compare(PLANT, text);
  const declaration = added.changes.findIndex((change) => change.subject === subject);
  const all = [declaration, ...added.changes[declaration].needs];
  expect(all).toHaveLength(added.changes.length);
  expect(isOnlyRedrawn(added.undo(all), read(PLANT), '')).toBe(true);

  const removed = compare(text, PLANT);
  const restored = removed.changes.findIndex((change) => change.subject === subject);
  expect(removed.changes[0].needs).toContain(restored);
  expect(isOnlyRedrawn(removed.undo(removed.changes.keys()), read(text), '')).toBe(true);
});
