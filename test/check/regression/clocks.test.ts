import { expect, test } from 'vitest';
import { draftChecks } from '../../../src/init/draft.js';
import { modelOf, violating } from '../support.js';
import { baseOf, compare, line } from './support.js';
import { useCountedTime } from '../../support/clock.js';

/** Waits in `a` until x is 2, and then in `b` until y is 3: worth `cost + first * (2 - x) + second * (1 + x - y)` for y <= 1. */
const relay = (cost, first = 0, second = 0, clocks = 'x, y') => `clocks: [${clocks}]
initial: a
locations:
  a: { owner: controller, rate: ${first}, invariant: x <= 2 }
  b: { owner: controller, rate: ${second}, invariant: y <= 3 }
  done: { target: true }
transitions:
  - { from: a, to: b, guard: x == 2, reset: x }
  - { from: b, to: done, guard: y == 3, cost: ${cost} }
`;
const SQUARE = 'from: { location: a, where: x <= 1 && y <= 1 }';
const rise = (old, now, limit, from = '', timeout?) =>
  compare(baseOf(old), now, [`regression: { at-most: ${limit} }, ${from}`], { timeout }).checks[0];

test.each([
  ['two clocks', relay(1, 1), relay(1, 2), '3', '5'],
  ['clocks in another order', relay(0, 1, 2, 'y, x'), relay(2, 1, 2), '4', '6'],
  ['a clock that is new', line(1, 1), relay(1, 1, 2), '3', '5'],
  ['a clock that is gone', relay(1, 1, 2), line(5, 1), '5', '7'],
])('finds a rise of 2 with %s', (_, old, now, was, is) => {
  expect(rise(old, now, 2)).toMatchObject({ verdict: 'pass', change: { old: was, new: is } });
  expect(rise(old, now, 1.9)).toMatchObject({
    verdict: 'fail',
    measures: [{ value: '2' }],
    play: { cost: is },
  });
});

test('lists exactly the starts that rose too far, whatever the order of the clocks', () => {
  const result = rise(relay(0, 1, 1, 'y, x'), relay(0, 1, 2), 1, SQUARE);
  expect(violating(result)).toEqual([expect.stringContaining('x - y > 0')]);
  expect(result).toMatchObject({ change: { old: '3', new: '5' }, worst: { clocks: 'x == 1 && y == 0' } });
});

test('a percentage is of the old value at each start', () => {
  const [old, now] = [relay(0, 1, 1), relay(1, 1, 1)];
  expect(rise(old, now, '50%', SQUARE)).toMatchObject({ verdict: 'pass', measures: [{ value: '50' }] });
  expect(violating(rise(old, now, '40%', SQUARE))).toEqual(['a: 0 <= x <= 1 && 1/2 < y <= 1']);
  expect(rise(relay(0), relay(1), '900%').measures[0].value).toBe('inf');
});

test('a rise that no start has is told as approached', () => {
  const from = 'from: { location: a, where: x <= 1 && 0 < y <= 1 }';
  expect(rise(relay(0, 1, 1), relay(0, 1, 2), 2, from).message).toContain(
    'rose by almost 2 as x - y nears 1',
  );
});

test('a start that can no longer finish rose beyond any limit, and one that never could did not rise', () => {
  const from = 'from: { location: a, where: x == 0 && y <= 2 }';
  const result = rise(relay(1), relay(1).replace('guard: x == 2', 'guard: x == 2 && y < 3'), 100, from);
  expect(violating(result)).toEqual(['a: x == 0 && y == 1']);
});

test('an unchanged model did not rise', () => {
  expect(rise(relay(1, 1), relay(1, 1), 0, SQUARE).verdict).toBe('pass');
  expect(rise(relay(1, 1), relay(1, 1), -1, SQUARE).verdict).toBe('fail');
});

test.each([
  ['x <= 1 && y <= 1 && x - y <= 0', ['weakened-check']],
  ['y <= 2 && x <= 1', []],
])('the guard holds a "from" of %s against the unit square', (where, codes) => {
  const old = `checks: [{ cost: { at-most: 9 }, ${SQUARE} }]`;
  const now = `cost: { at-most: 9 }, from: { location: a, where: ${where} }`;
  const { diagnostics } = compare(baseOf(relay(1), old), relay(1), [now]);
  expect(diagnostics.map(({ code }) => code).filter((code) => code.endsWith('-check'))).toEqual(codes);
});

test('a first spec is drafted at the values of a model with several clocks', () => {
  expect(draftChecks(modelOf(relay(1, 1, 2)), {}, () => undefined)).toMatchObject({
    reachable: true,
    cost: { value: '5', attained: true },
    time: { value: '3', attained: true },
    steps: { value: '2' },
  });
});

test.each(['0.5', '-1', '25%', '300%'])(
  'on one clock, a limit of %s gives what the one-clock comparison does',
  (limit) => {
    const models = [line(-1, 1), line(2, -2), line(0, 0), line(0, 3), line(1, 1, 1)];
    const checks = [`regression: { at-most: ${limit} }, from: { location: a, where: x > 0 }`];
    for (const [old, now] of models.flatMap((a) => models.map((b) => [a, b]))) {
      const [expected, found] = [false, true].map((forceManyClocks) => {
        const { verdict, violations, measures } = compare(baseOf(old), now, checks, { forceManyClocks })
          .checks[0];
        return { verdict, violations, measures };
      });
      expect(found).toEqual(expected);
    }
  },
);

test('bounds decide a rise where a value keeps falling', () => {
  useCountedTime(4e-3);
  const earning = `${relay(1)}  - { from: a, to: a, cost: -1 }\n`;
  expect(rise(relay(1), earning, -5, '', 3).verdict).toBe('pass');
  expect(rise(earning, relay(1), 5, '', 3).verdict).toBe('fail');
});
