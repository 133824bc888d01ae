import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/cli.js';
import { ROOT } from '../support/project.js';
import { runAction } from './runner.js';

const GAME = readFileSync(join(ROOT, 'examples/published/seven-locations.ptg.yaml'), 'utf8');
const L1_LINE = String(GAME.split('\n').findIndex((line) => line.startsWith('  l1:')) + 1);
const BROKEN =
  'initial: a\nlocations:\n  a: { owner: controller, rte: 1 }\ntransitions: [{ from: a, to: a }]\n';

const check = (limit, name = 'gain') =>
  `  - { name: ${JSON.stringify(name)}, from: { location: l1, where: x <= 1 }, cost: { at-most: ${limit} } }\n`;
const game = (checks, stem = 'game') => ({
  [`${stem}.ptg.yaml`]: GAME,
  [`${stem}.ptg-spec.yaml`]: `checks:\n${checks}`,
});
const errors = ({ commands }) => commands.filter(({ command }) => command === 'error');

const NODE = process.env.PTG_TEST_NODE24 || process.execPath;

describe.each([NODE])('under %s', (node) => {
  test('a pass sets the outputs and annotates nothing', () => {
    const run = runAction(folderWith(game(check(0))), {}, { node });
    expect(run).toMatchObject({ status: 0, stderr: '', commands: [] });
    const { report, ...counts } = run.outputs;
    expect(counts).toEqual({ verdict: 'pass', passed: '1', failed: '0', unknown: '0', skipped: '0' });
    expect(JSON.parse(readFileSync(report, 'utf8')).checks).toMatchObject([
      { name: 'gain', verdict: 'pass' },
    ]);
    expect(run.summary).toContain('| ✅ pass | gain | game.ptg-spec.yaml:2 | cost at most 0 | 0 | 0 |');
  });

  test('a failure is one annotation on the model, naming the violating starts and the spec line', () => {
    const run = runAction(folderWith(game(check(-2))), {}, { node });
    expect(run).toMatchObject({ status: 1, outputs: { verdict: 'fail', failed: '1' } });
    expect(run.commands).toMatchObject([{ command: 'error', file: 'game.ptg.yaml', line: L1_LINE }]);
    expect(run.commands[0].message).toContain('3/4 < x <= 1');
    expect(run.commands[0].message).toContain('game.ptg-spec.yaml:2');
    expect(run.summary).toContain('| cost at most -2 | 0 | -2 |');
  });

  test('a bad file is annotated where it is wrong, fails even on `never`, and stops no other', () => {
    const files = { ...game(check(0)), ...game(check(0), 'bad'), 'bad.ptg.yaml': BROKEN };
    const run = runAction(folderWith(files), { 'fail-on': 'never' }, { node });
    expect(run).toMatchObject({ status: 1, stderr: '', outputs: { verdict: 'error', passed: '1' } });
    expect(errors(run)).toMatchObject([{ file: 'bad.ptg.yaml', line: '3', col: '27' }]);
    expect(run.summary).toContain('`unknown-key`');
  });
});

test.each([
  ['fail', 'fail', 1],
  ['fail', 'Never', 0],
  ['unknown', '', 1],
  ['unknown', 'fail', 0],
])('the verdict %s with fail-on %j exits %i', (verdict, failOn, status) => {
  const limit = verdict === 'unknown' ? { 'max-states': '1' } : {};
  const run = runAction(folderWith(game(check(-2))), { 'fail-on': failOn, ...limit });
  expect(run).toMatchObject({ status, outputs: { verdict } });
});

test.each([
  ['the workspace', '.git/HEAD', 'a/b/game.ptg.yaml'],
  ['a folder of the workspace', 'a/.git/HEAD', 'b/game.ptg.yaml'],
])('paths start at the repository root when that is %s', (_, marker, file) => {
  const workspace = folderWith({ [marker]: '', ...game(check(-2), 'a/b/game'), ...game(check(-2)) });
  expect(errors(runAction(workspace, { 'working-directory': 'a/b' }))).toMatchObject([{ file }]);
});

test('paths are one on a line, and may hold spaces', () => {
  const files = { ...game(check(0), 'my models/a'), ...game(check(0), 'b'), ...game(check(-2), 'c') };
  const run = runAction(folderWith(files), { paths: ' my models \r\n\r\n  \nb.*.yaml\n' });
  expect(run.outputs).toMatchObject({ verdict: 'pass', passed: '2' });
});

test('every bad input is named, and the outputs are still set', () => {
  const inputs = { 'working-directory': 'absent', 'fail-on': 'always', timeout: '-1', 'max-states': '1.5' };
  const run = runAction(folderWith(game(check(0))), inputs);
  expect(run).toMatchObject({ status: 1, stderr: '', outputs: { verdict: 'error', passed: '0' } });
  expect(errors(run)).toHaveLength(4);
  for (const name of Object.keys(inputs)) expect(run.stdout).toContain(`input ${name}`);
});

test('a workspace with no spec fails', () => {
  const run = runAction(folderWith({}), { 'fail-on': 'never' });
  expect(run).toMatchObject({ status: 1, outputs: { verdict: 'error' } });
});

test('twelve failures take ten annotations, and the summary has them all', () => {
  const checks = Array.from({ length: 12 }, (_, index) => check(-1 - index, `bound ${index}`));
  const run = runAction(folderWith(game(checks.join(''))));
  expect(errors(run).map(({ file }) => file)).toEqual(Array(10).fill('game.ptg.yaml'));
  expect(run.stdout).toMatch(/\b2 more/);
  expect(run.summary.match(/^\| ❌ fail /gm)).toHaveLength(12);
});

test('a name stays text in the log', () => {
  const run = runAction(folderWith(game(check(0, 'a\n::warning::b ##[warning]c'))));
  expect(run).toMatchObject({ status: 0, commands: [] });
  expect(run.stdout).not.toContain('##[');
});

test('a summary that cannot be written does not change the verdict', () => {
  const run = runAction(folderWith(game(check(0))), {}, { env: { GITHUB_STEP_SUMMARY: '' } });
  expect(run).toMatchObject({ status: 0, outputs: { verdict: 'pass' } });
  expect(run.stdout).toContain('job summary could not be written');
});
