import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCheck } from '../../../src/run/check.js';
import { exitStatus } from '../../../src/run/reports.js';
import { runAction } from '../../action/runner.js';
import { CLI, folderWith, ptgJson } from '../../support/cli.js';
import { budget, JOB, PASSING } from '../../support/job.js';

const check = (cwd: string, ...paths: string[]) => ptgJson(['check', ...paths], { cwd });
const specsOf = ({ report }) => report.checks.map(({ spec }) => spec);
const problemsOf = ({ report }) => report.diagnostics.map(({ file, code }) => `${file} ${code}`);

const TREE = {
  'a/job.ptg.yaml': JOB,
  'a/job.ptg-spec.yaml': budget(5),
  'b [old]/job.ptg.yml': JOB,
  'b [old]/job.ptg-spec.json': '{"checks": [{"reachable": true}]}',
  '.github/strict.ptg-spec.yml': budget(6, '../a/job.ptg.yaml'),
  'node_modules/x/bad.ptg-spec.yaml': '[',
  '.git/bad.ptg-spec.yaml': '[',
};
const [STRICT, A, B] = ['.github/strict.ptg-spec.yml', 'a/job.ptg-spec.yaml', 'b [old]/job.ptg-spec.json'];

describe('paths', () => {
  test.each([
    [[], [STRICT, A, B]],
    [['b [old]'], [B]],
    [['a/job.ptg.yaml'], [STRICT, A]],
    [['**/*.json'], [B]],
    [['a/*.ptg.yaml'], [STRICT, A]],
    [['b*'], [B]],
    [['b [old]/*.json'], [B]],
    [['!a'], [STRICT, B]],
    [
      ['!a', '.'],
      [STRICT, B],
    ],
    [['.', '!**/*.json', '!.github/'], [A]],
    [['.', '!*', 'a'], [A]],
    [['a', 'b [old]', '!b [old]'], [A]],
    [['.', '!a/job.ptg.yaml'], [B]],
    [['a/job.ptg.yaml', '!.github'], [A]],
    [
      ['.', `!${B}`, '!typo'],
      [STRICT, A],
    ],
    [['!(a)/*-spec.*'], [STRICT, B]],
    [
      [B, 'a/', `./${A}`],
      [A, B],
    ],
  ])('%j selects %j', async (paths, specs) => {
    const run = { report: await runCheck({ paths, cwd: folderWith(TREE), workerEntry: CLI, jobs: 1 }) };
    expect([exitStatus(run.report), specsOf(run), problemsOf(run)]).toEqual([0, specs, []]);
  });

  test('each path that comes to no spec is an error, and the others are checked', async () => {
    const cwd = folderWith({ ...PASSING, 'docs/notes.txt': '', 'lone.ptg.yaml': JOB });
    const run = await check(cwd, 'typo', 'docs', '*.xyz', 'docs/notes.txt', 'lone.ptg.yaml', '.');
    expect([run.status, specsOf(run)]).toEqual([2, ['job.ptg-spec.yaml']]);
    expect(run.report.diagnostics.map(({ code }) => code)).toEqual(Array(5).fill('no-spec'));
  });

  test('what is left out gives no error or warning, and is in no shard', async () => {
    const cwd = folderWith({ ...PASSING, 'a/bad.ptg-spec.yaml': '[', 'a/b/lone.ptg.yaml': JOB });
    symlinkSync('gone.yaml', join(cwd, 'a/link.ptg-spec.yaml'));
    symlinkSync(join(cwd, 'a'), join(cwd, 'alias'), 'junction');
    const run = await check(cwd, '.', 'a/b', '!a', '--shard', '1/2');
    expect([run.status, specsOf(run), problemsOf(run)]).toEqual([0, ['job.ptg-spec.yaml'], []]);
  });

  test('the Action reads its paths in the same way', () => {
    const workspace = folderWith({ ...TREE, 'b [old]/vendor/bad.ptg-spec.yaml': '[' });
    const run = runAction(workspace, { paths: 'b [old]/**\n!**/vendor' });
    expect([run.status, run.outputs.passed]).toEqual([0, '1']);
  });

  test('leaving out every spec is an error', async () => {
    const run = await check(folderWith(PASSING), '!**/*.yaml');
    expect([run.status, problemsOf(run)]).toEqual([2, [' no-spec']]);
  });

  test('links to folders neither loop nor repeat a spec', async () => {
    const cwd = folderWith({ 'a/job.ptg.yaml': JOB, 'a/job.ptg-spec.yaml': budget(5) });
    symlinkSync(cwd, join(cwd, 'a/up'), 'junction');
    symlinkSync(join(cwd, 'a'), join(cwd, '0'), 'junction');
    expect(specsOf(await check(cwd))).toEqual([A]);
  });

  test('a link to nothing is no spec: a search warns of it, and naming it is an error', async () => {
    const cwd = folderWith(PASSING);
    symlinkSync('gone.yaml', join(cwd, 'link.ptg-spec.yaml'));
    const { status, report } = await check(cwd);
    expect([status, report.checks.length]).toEqual([0, 1]);
    expect(report.diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('"link.ptg-spec.yaml" is a link to nothing') },
    ]);
    expect(problemsOf(await check(cwd, 'link.ptg-spec.yaml'))).toEqual([' no-spec']);
  });

  test.each(['.', '*'])("an editor's lock file is neither a spec nor a model in %s", async (path) => {
    const cwd = folderWith({ ...PASSING, '.#job.ptg.yaml': 'lock', '~$job.ptg-spec.yaml': 'lock' });
    symlinkSync('user@host.1234', join(cwd, '.#job.ptg-spec.yaml'));
    const run = await check(cwd, path);
    expect([run.status, specsOf(run), problemsOf(run)]).toEqual([0, ['job.ptg-spec.yaml'], []]);
  });

  test('the working folder and the path of a model may hold any character', async () => {
    const odd = 'a\\b (c) [d] {e,f} !+@';
    const cwd = folderWith({
      [`${odd}/${odd}/job.ptg.yaml`]: JOB,
      [`${odd}/job.ptg-spec.yaml`]: budget(5, `'${odd}/job.ptg.yaml'`),
    });
    for (const paths of [[], ['*.yaml'], [`../${odd}/*.yaml`], [`${odd}/*.yaml`]]) {
      const run = await check(join(cwd, odd), ...paths);
      expect([run.status, specsOf(run), problemsOf(run)]).toEqual([0, ['job.ptg-spec.yaml'], []]);
    }
  });

  test('a model brings its broken specs, but not those of other models', async () => {
    const cwd = folderWith({
      ...PASSING,
      'specs/mine.ptg-spec.yaml': 'model: ../job.ptg.yaml\nchecks: [',
      'specs/other.ptg-spec.yaml': 'model: ../other.ptg.yaml\nchecks: [',
    });
    const run = await check(cwd, 'job.ptg.yaml');
    expect([run.status, problemsOf(run)]).toEqual([2, ['specs/mine.ptg-spec.yaml syntax']]);
  });
});

describe('pairing', () => {
  test('a missing model is reported where it is named, with the nearest name', async () => {
    const { report } = await check(
      folderWith({ 'job.ptg.yaml': JOB, 'a.ptg-spec.yaml': budget(5, 'jbo.ptg.yaml') }),
    );
    expect(report.diagnostics).toMatchObject([{ code: 'missing-model', line: 1, column: 8 }]);
    expect(report.diagnostics[0].message).toContain('Did you mean "job.ptg.yaml"?');
  });

  test('two models with the same stem are not chosen between', async () => {
    const run = await check(folderWith({ ...PASSING, 'job.ptg.yml': JOB }));
    expect([run.status, problemsOf(run)]).toEqual([2, ['job.ptg-spec.yaml missing-model']]);
  });

  test('a bad model is reported once, beside the mistakes of its specs and the results of other models', async () => {
    const run = await check(
      folderWith({
        ...PASSING,
        'bad.ptg.yaml': JOB.replace('to: done', 'to: dnoe'),
        'bad.ptg-spec.yaml': budget(5).replace('name', 'nmae'),
        'one.ptg-spec.yaml': budget(5, 'bad.ptg.yaml'),
        'two.ptg-spec.yaml': budget(5, '.\\bad.ptg.yaml'),
      }),
    );
    expect(problemsOf(run)).toEqual(['bad.ptg-spec.yaml unknown-key', 'bad.ptg.yaml unknown-location']);
    expect([run.status, specsOf(run)]).toEqual([2, ['job.ptg-spec.yaml']]);
  });

  test('a file far too large to read is refused by its size', async () => {
    const cwd = folderWith(PASSING);
    truncateSync(join(cwd, 'job.ptg.yaml'), 3 * 2 ** 30);
    const { report } = await check(cwd);
    expect(report.diagnostics).toMatchObject([
      { code: 'too-large', message: expect.stringContaining('16 MB') },
    ]);
  });
});
