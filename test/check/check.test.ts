import { expect, test, vi } from 'vitest';
import { checkSpecs } from '../../src/check/check.js';
import { stoppedBy } from '../../src/report/words/limits.js';
import { countVerdicts } from '../../src/report/tally.js';
import { OneClockSolver } from '../../src/solve/one-clock/claims/solver.js';
import { TWO_ROUTES } from './games.js';
import { checkAll, checkOne, modelOf, specOf } from './support.js';

const [PASSES, FAILS] = ['cost: { at-most: 2 }', 'cost: { at-most: 1 }'];

test('a game is solved once for each weighting, across specs', () => {
  const solve = vi.spyOn(OneClockSolver.prototype, 'solve');
  const specs = [
    specOf([PASSES, 'time: { at-most: 1 }']),
    specOf([`from: b, ${FAILS}`, 'value: { exactly: 2 }']),
  ];
  const { checks } = checkSpecs(modelOf(TWO_ROUTES), specs, {});
  expect(checks.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'pass', 'pass']);
  expect(new Set(solve.mock.results.map(({ value }) => value)).size).toBe(2);
  solve.mockRestore();
});

test('progress starts with every result unknown, and ends with the final ones', () => {
  const seen = [];
  const { checks } = checkAll(TWO_ROUTES, [PASSES, `${FAILS}, reachable: true`], {
    onProgress: (event) => seen.push(event),
  });
  expect(seen.map(({ index, result }) => `${index} ${result.verdict}`)).toEqual([
    '0 unknown',
    '1 unknown',
    '1 unknown',
    '0 pass',
    '1 fail',
    '1 fail',
  ]);
  expect([seen[3].result, seen[5].result]).toEqual(checks);

  expect(stoppedBy(seen[0].result, 'time', { timeout: 5 }).message).toContain('the time limit of 5 s');
  expect(stoppedBy(seen[0].result, 'memory', {})).toMatchObject({ verdict: 'unknown', limit: 'memory' });
  expect(stoppedBy(checks[1], 'memory', {})).toEqual(checks[1]);
});

test('more states than the limit leave a check unknown', () => {
  const result = checkOne(TWO_ROUTES, PASSES, { maxStates: 2 });
  expect(result).toMatchObject({
    verdict: 'unknown',
    limit: 'states',
    measures: [{ value: null, margin: null }],
  });
  expect(result.message).toContain('more states than the limit of 2');
  expect(stoppedBy(result, 'time', {})).toEqual(result);
  expect(checkOne(TWO_ROUTES, PASSES, { maxStates: 3 }).verdict).toBe('pass');
});

test('a bad check does not stop the others', () => {
  expect(checkAll(TWO_ROUTES, [`from: nowhere, ${PASSES}`, FAILS])).toMatchObject({
    verdict: 'error',
    checks: [{ verdict: 'fail', line: 3 }],
    diagnostics: [{ code: 'unknown-location', line: 2 }],
  });
});

test('a warning affects neither the verdict nor the counts', () => {
  const report = checkAll(TWO_ROUTES, [PASSES, `${FAILS}, severity: warning`]);
  expect(report).toMatchObject({ verdict: 'pass', checks: [{ verdict: 'pass' }, { verdict: 'fail' }] });
  expect(countVerdicts(report)).toEqual({ passed: 1, failed: 0, unknown: 0, skipped: 0 });
  expect(checkAll(TWO_ROUTES, [PASSES, FAILS]).verdict).toBe('fail');
  expect(checkAll(TWO_ROUTES, [PASSES], { maxStates: 1 }).verdict).toBe('unknown');
});

test('a failure on several clocks has a play under every combination of constants', () => {
  const model = `clocks: [x, y]
constants: { RATE: 1 }
initial: a
locations:
  a: { owner: environment, rate: RATE, invariant: x <= 2 }
  b: { owner: environment, rate: 1, invariant: x <= 1 && y <= 2 }
  done: { target: true }
transitions:
  - { from: a, to: b, reset: x }
  - { from: b, to: done }
`;
  const { checks } = checkAll(model, ['cost: { at-most: 1 }, constants: { RATE: [2, 3, 4] }']);
  expect(checks.map(({ play }) => play?.cost)).toEqual(['4', '6', '8']);
});
