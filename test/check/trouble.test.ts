import { afterEach, expect, test, vi } from 'vitest';
import { Comparison } from '../../src/check/regression/comparison.js';
import { Router } from '../../src/solve/router.js';
import { Planner } from '../../src/check/planner.js';
import { Inspector } from '../../src/check/warnings/inspector.js';
import { check, parseModel, parseSpec } from '../../src/index.js';
import { JOB } from '../support/job.js';
import { validCheckReport } from './support.js';

afterEach(() => void vi.restoreAllMocks());

const SPEC = parseSpec(`checks:
  - { name: one, cost: { at-most: 4 } }
  - { name: two, cost: { at-most: 5 } }
  - { name: three, cost: { at-most: 3 } }
  - { name: four, regression: { at-most: 10 } }`);
const CHEAPER = JOB.replaceAll(/(rate|cost): \d+/g, '$1: 0');

const run = () => validCheckReport(check(parseModel(JOB), SPEC, { base: parseModel(CHEAPER) }));
const verdictsOf = ({ checks }) => checks.map(({ verdict }) => verdict).join(' ');

function failOnce(owner, method, error = new Error('broken')) {
  vi.spyOn(owner.prototype, method).mockImplementationOnce(() => {
    throw error;
  });
}

test.each([
  ['plan', Planner, 'the verdict of "one"', 'unknown pass fail pass'],
  ['pursue', Router, 'the verdict of "one"', 'unknown pass fail pass'],
  ['regression', Comparison, 'the verdict of "four"', 'fail pass fail unknown'],
  ['refute', Router, 'the play of "one"', 'fail pass fail pass'],
  ['atBase', Comparison, 'the old value of "one"', 'fail pass fail pass'],
  ['causes', Comparison, 'the causes of "one"', 'fail pass fail pass'],
  ['warnings', Inspector, 'the warnings', 'fail pass fail pass'],
])('a fault in %s is an error, and the other checks lose nothing', (method, owner, task, verdicts) => {
  const sound = run();
  failOnce(owner, method);
  const report = run();
  expect([report.verdict, verdictsOf(report)]).toEqual(['error', verdicts]);
  expect(report.diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'internal-error', message: expect.stringContaining(`could not finish ${task}: broken`) },
  ]);
  expect(report.checks.filter(({ limit }) => limit)).toEqual([]);
  expect(Object.keys(sound.checks[2])).toEqual(expect.arrayContaining(['play', 'base', 'causes']));
  expect(report.checks.slice(1, 3)).toEqual(sound.checks.slice(1, 3));
});

test('a fault gives no pass, even in a check that only warns', () => {
  failOnce(Router, 'pursue');
  const spec = parseSpec('checks: [{ severity: warning, reachable: true }]');
  expect(check(parseModel(JOB), spec).verdict).toBe('error');
});

test('a value too large to hold stops its own check alone, and is no fault', () => {
  failOnce(Router, 'pursue', new RangeError('Maximum BigInt size exceeded'));
  const report = run();
  expect([report.verdict, verdictsOf(report)]).toEqual(['fail', 'unknown pass fail pass']);
  expect(report.checks[0].limit).toBe('memory');
});
