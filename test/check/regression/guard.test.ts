import { beforeEach, expect, test } from 'vitest';
import { parseSpec } from '../../../src/read/parse.js';
import { baseOf, chunks, compare, fileOf } from './support.js';
import { useCountedTime } from '../../support/clock.js';

// The guard has a time limit of its own.
beforeEach(() => useCountedTime());

const MODEL = chunks(2);
const textOf = (checks) =>
  `checks:\n${[checks]
    .flat()
    .map((check) => `  - { ${check} }\n`)
    .join('')}`;
const cost = (limit) => `cost: { at-most: ${limit} }`;
const from = (where) => `${cost(5)}, from: { location: a, where: ${where} }`;

function warnings(old, now, base = baseOf(MODEL, old)) {
  const { diagnostics } = compare(base, MODEL, parseSpec('m.ptg-spec.yaml', now).value);
  return diagnostics
    .filter(({ code }) => /-check$/.test(code))
    .map(({ line, message }) => `${line}: ${message}`);
}

test.each([
  [cost(5), cost(6), 'looser bound on cost: at most 5 → at most 6'],
  ['cost: { below: 5 }', cost(5), 'below 5 → at most 5'],
  ['value: { at-least: 2 }', 'value: { at-least: 1 }', 'looser bound on value'],
  ['value: { exactly: 2 }', 'value: { at-most: 2 }', 'no longer claims "value exactly 2"'],
  ['regression: { at-most: 5% }', 'regression: { at-most: 6% }', 'at most 5% → at most 6%'],
  ['regression: { at-most: 5% }', 'regression: { at-most: 1 }', 'may have a looser bound'],
  [`${cost(5)}, steps: { at-most: 9 }`, cost(5), 'no longer claims "steps at most 9"'],
  [`${cost(5)}, time: { at-most: 9 }`, [cost(5), 'time: { at-most: 9 }'], 'no longer claims'],
  ['cost: { exactly: 2 }', 'cost: { at-least: 2, at-most: 3 }', 'exactly 2 → at most 3'],
  ['cost: { at-least: 2, at-most: 3 }', cost(3), 'no longer claims "cost at least 2"'],
  ['recurrent: { within: 2 }', 'recurrent: { within: 3 }', 'within 2 → within 3'],
  ['recurrent: { within: 2 }, to: [a, b]', 'recurrent: { within: 2 }, to: a', 'changed "to"'],
  [cost(5), `${cost(5)}, severity: warning`, 'lower severity'],
  [from('x <= 2'), from('x < 2'), 'narrower "from"'],
  [from('left >= 0'), from('left >= 1'), 'a, left = 0'],
  [from('x <= 2'), `${cost(5)}, from: a`, 'narrower "from"'],
  [cost(5), `${cost(5)}, from: b`, 'narrower "from"'],
  [`${cost(5)}, constants: { PRICE: [1, 2] }`, `${cost(5)}, constants: { PRICE: 1 }`, 'with PRICE = 2'],
  [cost(5), `${cost(5)}, constants: { PRICE: 0 }`, "the model's own constants"],
  [cost(5), `${cost(5)}, to: b`, 'changed "to"'],
  [`${cost(5)}, avoid: b`, cost(5), 'changed "avoid"'],
  [[cost(9), cost(5)], cost(5), '1: the check "cost at most 9" (line 2 at main) was removed'],
  [
    `name: old, ${cost(5)}`,
    ['reachable: true', `name: new, ${cost(6)}`],
    '3: compared with main, "new" has a looser',
  ],
])('warns of %s → %s', (old, now, words) => {
  expect(warnings(textOf(old), textOf(now))).toEqual([expect.stringContaining(words)]);
});

test.each([
  [cost(5), 'cost: { below: 5.0 }'],
  [`name: old, ${cost(5)}`, `name: new, ${cost(4)}`],
  [
    [cost(9), cost(5)],
    [cost(4), cost(7)],
  ],
  [
    [cost(5), 'reachable: true'],
    ['reachable: true', 'time: { below: 1 }', cost(5)],
  ],
  ['reachable: true', cost(5)],
  ['value: { at-most: 5 }', cost(5)],
  ['steps: { below: 5 }', 'steps: { at-most: 4 }'],
  [`${cost(5)}, severity: warning`, cost(5)],
  [from('x <= 9'), from('2 >= x')],
  [from('x <= 1'), from('x <= 2')],
  [cost(5), `${cost(5)}, from: '*'`],
  [`${cost(5)}, from: [a, gone]`, `${cost(5)}, from: a`],
  [cost(5), `${cost(5)}, avoid: b`],
  [cost(5), `${cost(5)}, constants: { PRICE: [2, 1] }`],
  [`${cost(5)}, constants: { PRICE: 0.5 }`, `${cost(5)}, constants: { PRICE: [1, 1/2] }`],
])('is silent on %s → %s', (old, now) => {
  expect(warnings(textOf(old), textOf(now))).toEqual([]);
});

test('points at the key that changed', () => {
  const spec = (limit) => `checks:\n  - name: budget\n    ${cost(limit)}\n`;
  expect(warnings(spec(5), spec(6))).toEqual([expect.stringMatching(/^3: /)]);
});

test('warns of another model, but not of a renamed one or another spelling', () => {
  const about = (model) => `model: ${model}\n${textOf(cost(5))}`;
  const [old, now] = [about('hard.ptg.yaml'), about('./m.ptg.yaml')];
  expect(warnings(old, now)).toEqual([expect.stringContaining('but checked hard.ptg.yaml')]);
  expect(warnings(old, now, { ...baseOf(MODEL, old), model: fileOf('hard.ptg.yaml', MODEL) })).toEqual([]);
  const kept = { ...baseOf(MODEL, about('kept.ptg.yaml')), model: fileOf('kept.ptg.yaml', MODEL) };
  expect(warnings('', now, kept)).toEqual([expect.stringContaining('but checked kept.ptg.yaml')]);
  expect(warnings(textOf(cost(5)), now)).toEqual([]);
});
