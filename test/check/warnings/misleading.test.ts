import { describe, expect, test } from 'vitest';
import { check, parseModel, parseSpec, solve } from '../../../src/index.js';
import { folderWith, ptg } from '../../support/cli.js';

const FLAT = `initial: a
locations:
  a: { owner: controller, rate: 1, invariant: x <= 3 }
  done: { target: true, owner: controller }
transitions:
  - { from: a, to: done }
`;
const NETWORK = `<nta><declaration>const int K = 0; int n;</declaration><template><name>P</name>
<location id="a"><name>a</name></location><location id="b"><name>b</name></location><init ref="a"/>
<transition><source ref="a"/><target ref="b"/><label kind="assignment">n = 1</label></transition>
</template><system>system P;</system></nta>`;

const modelOf = (text) => parseModel(text, { file: text.startsWith('<') ? 'm.xml' : 'm.ptg.yaml' });
const checked = (text, ...checks) =>
  check(
    modelOf(text),
    parseSpec(`checks:\n${checks.map((each) => `  - { ${each} }\n`).join('')}`, { file: 's.yaml' }),
  );
const found = ({ diagnostics }, kind) =>
  diagnostics
    .filter(({ code }) => code.startsWith(kind))
    .map(({ severity, file, line }) => `${severity} ${file}:${line}`);

describe('starts-at-target', () => {
  test.each([
    [FLAT, 'to: a, cost: { at-most: 0 }'],
    [FLAT, 'from: done, reachable: true'],
    [FLAT, 'to: "*", time: { at-most: 1 }'],
    [NETWORK, 'to: P.a, reachable: true'],
    [NETWORK, 'to: { where: n == 0 }, reachable: true'],
    [NETWORK, 'from: P.b, to: P.b, steps: { at-most: 1 }'],
  ])('is on the line of the check (%#)', (model, written) => {
    const report = checked(model, `to: ${model === FLAT ? 'done' : 'P.b'}, reachable: true`, written);
    expect([report.verdict, found(report, 'starts-at')]).toEqual(['pass', ['warning s.yaml:3']]);
  });

  test.each([
    [FLAT, 'from: "*", reachable: true'],
    [FLAT, 'to: a, cost: { at-least: 1 }'],
    [FLAT, 'to: a, regression: { at-most: 0 }'],
    [`${FLAT}  - { from: done, to: a, reset: x }`, 'from: done, recurrent: { within: 0 }'],
    [`${FLAT}ignore: [starts-at-target]`, 'to: a, reachable: true'],
  ])('is not given where there is more to the verdict (%#)', (model, written) => {
    const report = checked(model, written);
    expect([report.checks.length, found(report, 'starts-at')]).toEqual([1, []]);
  });

  test('names the constants for which it holds', () => {
    const { diagnostics } = checked(
      NETWORK,
      'to: { where: n == K }, constants: { K: [1, 0] }, reachable: true',
    );
    expect(diagnostics.filter(({ code }) => code === 'starts-at-target')).toMatchObject([
      { message: expect.stringMatching(/^with K = 0: /) },
    ]);
  });
});

describe('a model without a target', () => {
  const AIMLESS = FLAT.replace('target: true, ', '');
  const WARNED = ['warning m.ptg.yaml:2'];

  test('keeps its results, with one warning', () => {
    const report = checked(AIMLESS, 'value: { exactly: inf }', 'value: { at-least: 3 }');
    expect([report.verdict, found(report, 'no-target')]).toEqual(['pass', WARNED]);
    const solved = solve(modelOf(AIMLESS));
    expect([solved.initial.value, found(solved, 'no-target')]).toEqual(['inf', WARNED]);
  });

  test('is sound where the targets come from outside', () => {
    expect(found(checked(AIMLESS, 'to: done, reachable: true'), 'no-target')).toEqual([]);
    expect(found(solve(modelOf(AIMLESS), { to: 'done' }), 'no-target')).toEqual([]);
    expect(found(solve(modelOf(`${AIMLESS}ignore: [no-target]`)), 'no-target')).toEqual([]);
  });

  test('is pointed out by init', async () => {
    const { status, stdout, stderr } = await ptg(['init', 'm.ptg.yaml'], {
      cwd: folderWith({ 'm.ptg.yaml': AIMLESS }),
    });
    expect(status).toBe(0);
    expect(stdout + stderr).toContain('warning: this model has no target');
  });
});

describe('unused names', () => {
  const SPARE = `constants: { K: 2 }\nvariables: { n: { min: 0, max: 1, initial: 0 } }\nclocks: [x, y]\n${FLAT}`;
  const codes = ({ diagnostics }) =>
    diagnostics.map(({ code }) => code).filter((code) => code.startsWith('unused'));

  test.each([
    ['from: a', ['unused-constant', 'unused-variable', 'unused-clock']],
    ['constants: { K: 3 }', ['unused-constant', 'unused-variable', 'unused-clock']],
    ['from: { location: a, where: y <= K }', ['unused-variable']],
    ['to: { location: done, where: n == 0 }', ['unused-constant', 'unused-clock']],
    ['avoid: [{ where: n == K - 1 }]', ['unused-clock']],
  ])('leave out what any check uses: %s', (selector, expected) => {
    expect(codes(checked(SPARE, 'reachable: true', `${selector}, reachable: true`))).toEqual(expected);
  });

  test('leave out what the goal of solve uses', () => {
    expect(codes(solve(modelOf(SPARE)))).toHaveLength(3);
    expect(codes(solve(modelOf(SPARE), { to: 'done', where: 'n < K' }))).toEqual(['unused-clock']);
  });
});

describe('a condition in place of a location', () => {
  const COUNTING = `variables: { n: { min: 0, max: 2, initial: 0 }, lost: { initial: false } }\n${FLAT}`;
  const errors = ({ diagnostics }) =>
    diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);

  test.each([
    [COUNTING, 'avoid: n > 1', '{ where: "n > 1" }'],
    [COUNTING, 'from: x <= 1', '{ where: "x <= 1" }'],
    [COUNTING, 'to: [done, not lost]', '{ where: "not lost" }'],
    [COUNTING, 'avoid: lost', '{ where: "lost" }'],
    [COUNTING, 'to: a or done', 'as a list, as in ["a", "done"]'],
    [COUNTING.replaceAll('done', 'wait and see'), 'to: wait and se', 'did you mean "wait and see"?'],
    [NETWORK, 'to: P.b && n == 1', '{ where: "P.b && n == 1" }'],
  ])('gets its remedy in a spec (%#)', (model, selector, remedy) => {
    expect(errors(checked(model, `${selector}, reachable: true`))).toEqual([expect.stringContaining(remedy)]);
  });

  test.each([COUNTING, NETWORK])('gets its remedy in --to (%#)', (model) => {
    expect(errors(solve(modelOf(model), { to: 'n == 1' }))).toEqual([
      expect.stringContaining('--where "n == 1"'),
    ]);
  });
});
