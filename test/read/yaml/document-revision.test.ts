import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { solveModel } from '../../../src/check/values.js';
import { parseModel } from '../../../src/read/parse.js';
import { dataBeside } from '../../../src/run/files/data.js';
import { edited, JOB } from '../../check/blame/support.js';
import { modelOf } from '../../check/support.js';
import { dice } from '../../reference/dice.js';
import { ROOT } from '../../support/project.js';

const difference = (base, head) => modelOf(head).revision.since(modelOf(base).revision);
const changes = (base, head) =>
  difference(base, head).changes.map(({ place, subject, key, old, new: now }) => [
    place.line,
    subject,
    key,
    old,
    now,
  ]);
const undoAll = (found) => found.undo(new Set(found.changes.keys()));

test.each([
  ['comments', [['locations:', '# a note\nlocations: # another']]],
  [
    'spellings',
    [
      ['1/4', '0.25'],
      ['x == 2', '"x=2.0"'],
      ['controller', 'MIN'],
      ['[x]', 'true'],
      ['urgent: true', 'urgent: yes'],
    ],
  ],
  [
    'defaults',
    [
      ['cost: 20', 'cost: 20, guard: true, uncontrollable: no, reset: false'],
      ['urgent: true', 'urgent: true, rate: 0'],
    ],
  ],
  ['a list of one update', [['left -= 1', '[left-=1]']]],
  [
    'names',
    [
      ['spot', 'cloud'],
      ['left', 'todo'],
      ['PRICE', 'RATE'],
      ['name: run', 'name: work'],
    ],
  ],
  [
    'the name of the clock',
    [
      ['x <', 't <'],
      ['x =', 't ='],
      ['[x]', '[t]'],
      ['initial: plan', 'initial: plan\nclocks: [t]'],
    ],
  ],
])('%s are no change', (_, edits) => {
  expect(changes(JOB, edited(JOB, ...edits))).toEqual([]);
});

test('order, layout and JSON are no change', () => {
  const data = parse(JOB);
  data.transitions.reverse();
  data.locations = Object.fromEntries(Object.entries(data.locations).reverse());
  expect(changes(JOB, stringify(data))).toEqual([]);
  const json = parseModel('m.ptg.json', JSON.stringify(data)).value;
  expect(json.revision.since(modelOf(JOB).revision).changes).toEqual([]);
});

test.each([
  [
    ['initial: plan', 'initial: spot'],
    [4, 'initial', null, 'plan', 'spot'],
  ],
  [
    ['max: 2', 'max: 4'],
    [3, 'variable left', 'max', '2', '4'],
  ],
  [
    ['left > 0', 'left > 1'],
    [10, 'transition plan → spot', 'guard', 'left > 0', 'left > 1'],
  ],
  [
    ['to: done, guard', 'to: spot, guard'],
    [13, 'transition plan → spot', 'to', 'done', 'spot'],
  ],
  [
    ['left == 0', 'left == 0, cost: 1'],
    [13, 'transition plan → done', 'cost', null, '1'],
  ],
  [
    ['target: true', 'target: true, cost: [[0, 1], [1, 2]]'],
    [8, 'location done', 'cost', null, '[[0, 1], [1, 2]]'],
  ],
  [
    ['  - { name: slow, from: plan, to: done, cost: 20 }\n', ''],
    [12, 'transition slow', null, '{ from: plan, to: done, cost: 20 }', null],
  ],
])('finds %j', (edit, change) => {
  expect(changes(JOB, edited(JOB, edit))).toEqual([change]);
});

test('in block style, a change is on the line of its key, and a removal next to where it stood', () => {
  const base = stringify(parse(JOB));
  const lineOf = (...edit) => {
    const head = edited(base, edit);
    return head.split('\n')[changes(base, head)[0][0] - 1].trim();
  };
  expect(lineOf('cost: 20', 'cost: 21')).toBe('cost: 21');
  expect(lineOf('    guard: x == 2\n', '')).toBe('update: left -= 1');
  expect(lineOf('  - from: plan\n    to: done\n    guard: left == 0\n', '')).toBe('cost: 20');
});

test('undoing a declaration without its uses gives no model', () => {
  const found = difference(JOB, edited(JOB, ['PRICE: 1', 'PRICE: 1, FEE: 2'], ['1/4', 'FEE']));
  expect(found.changes.map(({ needs }) => needs)).toEqual([[], [0]]);
  expect(found.undo(new Set([1]))).toBeUndefined();
});

test('between any two of the examples, undoing every change gives back the parts of the base', () => {
  const folder = join(ROOT, 'examples');
  const models = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ptg.yaml'))
    .map((name) => ({ name, path: join(folder, name) }))
    .map((file) => parseModel(file.name, readFileSync(file.path), dataBeside(file, [folder])).value);
  expect(models.length).toBeGreaterThan(3);
  for (const base of models) {
    expect(base.revision.since(base.revision).changes).toEqual([]);
    for (const head of models) {
      const undone = undoAll(head.revision.since(base.revision));
      expect([undone.locations.length, undone.transitions.length]).toEqual([
        base.locations.length,
        base.transitions.length,
      ]);
    }
  }
});

test('between seeded models, undoing all changes or none gives the value of the base or of today', () => {
  const value = (model) => solveModel(model, {}).initial.value;
  for (let seed = 0; seed < 30; seed++) {
    const { between, percent, pick } = dice(`revisions ${seed}`);
    const random = () => {
      const names = ['a', 'b', 'c', '7', '__proto__'].filter((name) => name === 'a' || percent(50));
      const [constant, clock] = [pick(['K', 'L']), pick(['x', 't'])];
      const location = () => ({
        owner: pick(['min', 'max']),
        rate: pick([0, 1, constant]),
        invariant: `${clock} <= 2`,
      });
      const transition = (from, to) => ({
        from,
        to,
        guard: `${clock} >= ${between(0, 2)}`,
        cost: between(0, 3),
        reset: percent(30),
      });
      return stringify({
        clocks: [clock],
        constants: { [constant]: between(1, 3) },
        initial: pick(names),
        locations: Object.fromEntries([
          ...names.map((name) => [name, location()]),
          ['end', { target: true }],
        ]),
        transitions: names.flatMap((from, i) => [
          transition(from, 'end'),
          transition(from, names[i + 1] ?? 'end'),
        ]),
      });
    };
    const [base, head] = [random(), random()];
    const found = difference(base, head);
    expect([value(undoAll(found)), value(found.undo(new Set()))], `seed ${seed}`).toEqual([
      value(modelOf(base)),
      value(modelOf(head)),
    ]);
  }
});
