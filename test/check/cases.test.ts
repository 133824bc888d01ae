import { expect, test } from 'vitest';
import { parseSpec } from '../../src/read/parse.js';
import { annotations } from '../../src/report/ci/github.js';
import { renderMarkdown } from '../../src/report/markdown/page.js';
import { renderText } from '../../src/report/text/check.js';
import { renderValuesText } from '../../src/report/text/values.js';
import { checkAll, checkOne, solve } from './support.js';

/** Costs PRICE for each chunk that is left. */
const JOB = `
constants: { CHUNKS: 6, PRICE: 1 }
variables:
  left: { min: 0, max: CHUNKS, initial: CHUNKS }
  warned: { initial: false }
initial: plan
locations:
  plan: { owner: controller, urgent: true }
  work: { owner: controller, rate: PRICE, invariant: x <= 1 }
  done: { target: true }
transitions:
  - { from: plan, to: work, guard: left > 0, reset: x }
  - { from: plan, to: done, guard: left == 0 and not warned }
  - { from: plan, to: done, guard: left == 0 and warned }
  - { from: work, to: plan, guard: x == 1, update: left -= 1 }
`;
const SWEEP = 'name: budget, cost: { at-most: 5 }, constants: { PRICE: [0.5, 2], CHUNKS: [2, 4] }';
const PLAIN = { colour: false };
const text = (report) => renderText(report, PLAIN);
const specProblems = (check) => parseSpec('m.ptg-spec.yaml', `checks:\n  - { ${check} }\n`).diagnostics;

test('each combination has a result, in order, and each failure a play', () => {
  const { checks } = checkAll(JOB, [
    SWEEP,
    'cost: { at-most: 5 }',
    'cost: { at-most: 5 }, constants: { PRICE: 1/3 }',
  ]);
  expect(
    checks.map(({ constants, verdict, measures, play }) => [
      constants,
      verdict,
      measures[0].value,
      play?.cost,
    ]),
  ).toEqual([
    [{ PRICE: '1/2', CHUNKS: '2' }, 'pass', '1', undefined],
    [{ PRICE: '1/2', CHUNKS: '4' }, 'pass', '2', undefined],
    [{ PRICE: '2', CHUNKS: '2' }, 'pass', '4', undefined],
    [{ PRICE: '2', CHUNKS: '4' }, 'fail', '8', '8'],
    [{}, 'fail', '6', '6'],
    [{ PRICE: '1/3' }, 'pass', '2', undefined],
  ]);
});

test('every combination is announced before the first is solved, and plays come last', () => {
  const heard = [];
  const onProgress = ({ result }) =>
    heard.push(`${result.constants.PRICE} ${result.play ? 'play' : result.verdict}`);
  checkAll(JOB, ['cost: { at-most: 5 }, constants: { PRICE: [1.5, 2] }'], { onProgress });
  expect(heard.slice(0, 2)).toEqual(['3/2 unknown', '2 unknown']);
  expect(heard.slice(-3)).toEqual(['2 fail', '2 play', '3/2 play']);
});

test('combinations that time does not allow are unknown', () => {
  const { checks } = checkAll(JOB, [SWEEP], { timeout: 1e-9 });
  expect(checks).toHaveLength(4);
  expect(checks[3]).toMatchObject({
    verdict: 'unknown',
    limit: 'time',
    constants: { PRICE: '2', CHUNKS: '4' },
  });
});

test('every report names the combination, and says which fail', () => {
  const report = checkAll(JOB, [SWEEP]);
  const summary = '"budget" fails for 1 of 4 combinations: PRICE = 2, CHUNKS = 4';
  expect(text(report)).toContain('pass: "budget" with PRICE = 0.5, CHUNKS = 2:');
  expect(text(report)).toContain(summary);
  expect(renderMarkdown(report)).toContain('| budget with PRICE = 0.5, CHUNKS = 2 |');
  expect(renderMarkdown(report)).toContain(summary);
  expect(annotations(report).shown[0].title).toBe('"budget" with PRICE = 2, CHUNKS = 4 fails');
});

test('an unknown constant is one error, and leaves no result', () => {
  const report = checkAll(JOB, ['reachable: true, constants: { PRISE: [1, 2] }']);
  expect(report).toMatchObject({ verdict: 'error', checks: [] });
  expect(report.diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { file: 'm.ptg-spec.yaml', line: 2 },
  ]);
});

test('an error that one combination causes names it, and the others are checked', () => {
  const report = checkAll(JOB.replace('rate: PRICE', 'rate: 1 / PRICE'), [
    'reachable: true, constants: { PRICE: [0, 1], CHUNKS: [1, 2] }',
  ]);
  expect(report.checks).toMatchObject(Array(2).fill({ verdict: 'pass', constants: { PRICE: '1' } }));
  expect(report.diagnostics).toMatchObject([{ code: 'division-by-zero' }]);
  expect(report.diagnostics[0].message).toMatch(/^with PRICE = 0, CHUNKS = 1: (?!with)/);
});

test('a spec is refused for too many combinations, an empty list, or a constant in a bound', () => {
  const values = (count) => JSON.stringify(Array.from({ length: count }, (_, index) => index));
  expect(specProblems(`reachable: true, constants: { A: ${values(100)}, B: ${values(10)} }`)).toEqual([]);
  expect(specProblems(`reachable: true, constants: { A: ${values(100)}, B: ${values(11)} }`)).toMatchObject([
    { code: 'too-many-combinations' },
  ]);
  for (const empty of ['[]', '""', '[[1]]', '{ B: 1 }']) {
    expect(specProblems(`reachable: true, constants: { A: ${empty} }`)).toMatchObject([
      { severity: 'error' },
    ]);
  }
  expect(specProblems('cost: { at-most: 2 * PRICE }, constants: { PRICE: 1 }')[0].message).toContain(
    'not even its constants',
  );
});

test('too many states name the variables, in one combination only', () => {
  const { checks } = checkAll(JOB, ['reachable: true, constants: { CHUNKS: [2, 1e12] }'], { maxStates: 50 });
  expect(checks).toMatchObject([
    { verdict: 'pass' },
    { verdict: 'unknown', limit: 'states', constants: { CHUNKS: '1000000000000' } },
  ]);
  expect(checks[1].message).toMatch(/limit of 50; .* left \(\d+ values\); raise max-states/);
  const report = solve(JOB, { maxStates: 5 });
  expect(report).toMatchObject({
    limit: 'states',
    initial: { value: null },
    multipliers: [{ name: 'left' }],
  });
  expect(renderValuesText(report, PLAIN)).toMatch(/left \(\d+ values\)/);
});

test('starts are grouped in words, and one a state in JSON', () => {
  const report = checkAll(JOB, [
    'from: { location: plan, where: left >= 0 and (warned or not warned) }, cost: { at-most: 1 }',
  ]);
  expect(report.checks[0].starts).toBe('plan, left in 0..6, x == 0');
  expect(report.checks[0].violations).toHaveLength(10);
  for (const output of [text(report), renderMarkdown(report), annotations(report).shown[0].message]) {
    expect(output).toContain('plan, left in 2..6, x == 0');
  }
});

test('a play folds its laps, and says where they leave the variables', () => {
  expect(
    text({ checks: [checkOne(JOB, 'cost: { at-most: 1 }')], diagnostics: [], verdict: 'fail' }),
  ).toContain('(plan → work, wait 1) × 6 (+6, left = 0) → plan → done');
});

test('a strategy lists neighbours together', () => {
  expect(renderValuesText(solve(JOB, { strategy: {} }), PLAIN)).toContain(
    'in work, left in 1..6, warned = false, for x == 0: ',
  );
});

test('the values of a large model are cut short, and every location has a share', () => {
  const output = renderValuesText(solve(JOB.replace('CHUNKS: 6', 'CHUNKS: 500')), PLAIN);
  expect(output).toContain('\ndone, left = 0, warned = false\n');
  expect(output).toContain('and 902 more states; --format json has them all');
});
