import { expect, test } from 'vitest';
import { judge } from '../../../../src/solve/one-clock/claims/judge.js';
import { resultOf } from '../../../../src/check/result.js';
import { ALL_TIME } from '../../../../src/math/interval.js';
import { APPROACHED, ATTAINED } from '../../../../src/math/piecewise.js';
import { ONE, Rational } from '../../../../src/math/rational.js';
import { SelfCheckFailure } from '../../../../src/util/self-check.js';
import { TWO_ROUTES } from '../../../check/games.js';
import { planOf, modelOf, specOf, violating } from '../../../check/support.js';

const line = (slope, offset, guarantee = ATTAINED) => [
  [{ ...ALL_TIME, slope: Rational.of(slope), offset: Rational.of(offset), guarantee }],
];

/** Judges a check on given bounds, as a solver that ran out of time would leave them. */
function judged(where, claims, lower, upper) {
  const spec = specOf([`from: { location: a, where: ${where} }, ${claims}`]);
  const task = planOf(modelOf(TWO_ROUTES), spec).value;
  const findings = task.claims.map((claim) =>
    judge(claim, { exact: lower === upper, lower, upper }, task.starts),
  );
  return resultOf(task.heading, task.game, findings, 'time', { timeout: 7 });
}

test.each([
  ['cost: { at-most: 5 }', 'pass'],
  ['cost: { below: 5 }', 'unknown'],
  ['cost: { at-most: 3 }', 'unknown'],
  ['cost: { below: 3 }', 'fail'],
  ['value: { at-least: 3 }', 'pass'],
  ['value: { at-least: 5 }', 'unknown'],
  ['value: { above: 5 }', 'fail'],
  ['value: { exactly: 3 }', 'unknown'],
  ['value: { exactly: 5 }', 'unknown'],
  ['value: { exactly: 6 }', 'fail'],
])('with a value between 3 and 5, %s is %s', (claims, verdict) => {
  const result = judged('x == 0', claims, line(0, 3), line(0, 5));
  expect(result).toMatchObject({ verdict, measures: [{ value: null, lower: '3', upper: '5' }] });
  expect(result.message).toContain('between 3 and 5');
  expect(result.limit).toBe(verdict === 'unknown' ? 'time' : undefined);
});

test('bounds on a game of gains are bounds on the cost the other way round', () => {
  const verdictAt = (limit) =>
    judged('x == 0', `cost: { at-least: ${limit} }`, line(0, -5), line(0, -3)).verdict;
  expect([3, 4, 6].map(verdictAt)).toEqual(['pass', 'unknown', 'fail']);
});

test('a known value whose attainment is open decides `value` but not `cost`', () => {
  const bounds = [line(0, 3), line(0, 3, APPROACHED)];
  expect(judged('x == 0', 'value: { exactly: 3 }', ...bounds).verdict).toBe('pass');
  expect(judged('x == 0', 'cost: { at-most: 3 }', ...bounds).verdict).toBe('unknown');
});

test('a failure on bounds lists what is proved, and says that there may be more', () => {
  const result = judged('x <= 4', 'cost: { at-most: 3 }', line(1, 0), line(1, 2));
  expect(violating(result)).toEqual(['a: 3 < x <= 4']);
  expect(result).toMatchObject({
    verdict: 'fail',
    limit: 'time',
    message: expect.stringContaining('may be more'),
  });
});

test('a value that rises for ever has an infinite supremum, yet is finite', () => {
  const rising = line(1, 0);
  expect(judged('x >= 0', 'value: { below: inf }', rising, rising).verdict).toBe('pass');
  expect(judged('x >= 0', 'cost: { at-most: 3 }', rising, rising)).toMatchObject({
    message: 'the cost rises without bound as x grows in a, past the limit of 3',
    worst: { clocks: 'x > 3' },
    measures: [{ value: 'inf', margin: '-inf' }],
  });
});

test('a start without a value is a fault, not a pass', () => {
  const partial = [[{ ...line(0, 0)[0][0], to: ONE }]];
  expect(() => judged('x <= 1', 'cost: { at-most: 3 }', partial, partial)).toThrow(SelfCheckFailure);
});
