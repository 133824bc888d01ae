import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, parseModel, parseSpec } from '../../src/index.js';
import { parseModel as readModel } from '../../src/read/parse.js';
import { specsOfQueries } from '../../src/run/workers/own-queries.js';
import { folderWith, ptg, ptgJson } from '../support/cli.js';
import { GIT_ENV, Repository } from '../support/git.js';
import { uppaalXml } from '../support/uppaal.js';

const STATISTICAL = 'Pr[<=5](<> P.done)';

const model = (queries: string[], guard = 'x >= 3') =>
  uppaalXml({
    declarations: 'clock x;',
    templates: { P: { locations: { busy: 'x <= 5' }, edges: [{ from: 'busy', to: 'done', guard }] } },
    queries,
  });

const run = (files: Record<string, string>, ...args: string[]) =>
  ptgJson(['check', ...args], { cwd: folderWith(files) });
const verdictsOf = ({ checks }) => checks.map(({ spec, line, verdict }) => `${spec}:${line} ${verdict}`);

test('a model without a spec is checked by its queries and those of its .q file', async () => {
  const files = {
    'm.xml': model(['A<> P.done', STATISTICAL, 'A[] P.busy']),
    'm.q': '// more\nE<> P.done\nsup: x\nP.done\n',
  };
  const { status, report } = await run(files, 'm.xml');
  expect(status).toBe(1);
  expect(verdictsOf(report)).toEqual([
    'm.q:2 pass',
    'm.q:3 skipped',
    'm.q:4 skipped',
    'm.xml:12 pass',
    'm.xml:13 skipped',
    'm.xml:14 fail',
  ]);
  expect(report.checks[1].message).toContain('gives a number');
  expect(report.checks[4]).toMatchObject({
    name: STATISTICAL,
    message: expect.stringContaining('statistical'),
  });
});

test('<expect> says what a query is to give', async () => {
  const xml = model(['A[] P.busy', 'E<> P.done']).replaceAll('<comment/>', '<expect outcome="failure"/>');
  expect((await run({ 'm.xml': xml }, 'm.xml')).report.checks).toMatchObject([
    { verdict: 'pass' },
    { verdict: 'fail' },
  ]);
});

test('a query that cannot be compiled spoils no other', async () => {
  const { status, report } = await run({ 'm.xml': model(['E<> P.gone', 'E<> P.done']) }, 'm.xml');
  expect(status).toBe(2);
  expect(verdictsOf(report)).toEqual(['m.xml:13 pass']);
  expect(report.diagnostics).toMatchObject([{ file: 'm.xml', line: 12, severity: 'error' }]);
});

test('a model that cannot be read gets its errors, and one without queries needs a spec', async () => {
  const files = {
    'broken.xml': '<nta><template>',
    'bare.xml': model([]),
    'wrong.xml': model(['E<> true'], 'y > 1'),
  };
  const { report } = await run(files, ...Object.keys(files));
  expect(report.diagnostics.map(({ file, code }) => `${file} ${code}`)).toEqual([
    'bare.xml no-spec',
    'broken.xml syntax',
    'wrong.xml unknown-name',
  ]);
});

test('a glob for XML finds such a model, and a folder does not', async () => {
  const files = { 'a/m.xml': model(['E<> P.done']), 'a/pom.xml': '<project/>' };
  expect(verdictsOf((await run(files, '**/*.xml', 'a/m.xml')).report)).toEqual(['a/m.xml:12 pass']);
  for (const paths of [['a'], ['**'], ['**/*.xml', '!a/m.xml']])
    expect((await run(files, ...paths)).report).toMatchObject({
      checks: [],
      diagnostics: [{ code: 'no-spec' }],
    });
});

test('a spec, even a broken one, takes the place of the queries', async () => {
  const xml = model(['A[] P.busy']);
  const spec = 'model: m.xml\nchecks: [{ possible: P.done }]';
  const { report } = await run({ 'm.xml': xml, 'other.ptg-spec.yaml': spec }, 'm.xml');
  expect(verdictsOf(report)).toEqual(['other.ptg-spec.yaml:2 pass']);
  expect(await run({ 'm.xml': xml, 'm.ptg-spec.yaml': '[' }, 'm.xml')).toMatchObject({
    status: 2,
    report: { checks: [] },
  });
});

test('a run that only skips queries is no pass', async () => {
  const spec = `checks: [{ query: "${STATISTICAL}" }]`;
  const idle = { 'm.xml': model([STATISTICAL]) };
  const refusal = {
    verdict: 'error',
    diagnostics: expect.arrayContaining([expect.objectContaining({ code: 'no-claim' })]),
  };
  expect((await run(idle, 'm.xml')).report).toMatchObject(refusal);
  expect((await run({ ...idle, 'm.ptg-spec.yaml': spec })).report).toMatchObject(refusal);
  expect(check(parseModel(idle['m.xml'], { file: 'm.xml' }), parseSpec(spec))).toMatchObject(refusal);

  const regression = 'checks: [{ to: P.done, regression: { at-most: 0 } }]';
  expect((await run({ ...idle, 'm.ptg-spec.yaml': regression })).status).toBe(0);
});

test('shards merge into the report of the whole run', async () => {
  const cwd = folderWith({ 'a.xml': model([STATISTICAL]), 'b.xml': model([]), 'b.q': 'E<> P.done' });
  for (const index of [1, 2]) {
    const args = ['check', '*.xml', '--shard', `${index}/2`, '--report', `json=${index}.json`];
    expect((await ptg(args, { cwd })).status).toBe(0);
  }
  const { report } = await ptgJson(['merge', '1.json', '2.json'], { cwd });
  expect(verdictsOf(report)).toEqual(['a.xml:12 skipped', 'b.q:1 pass']);
  expect(report).toEqual((await ptgJson(['check', '*.xml'], { cwd })).report);
});

test('the queries are compared with the base, and changed-only sees both files', async () => {
  const queries = ['A[] P.done imply x >= 3'];
  const repository = new Repository({
    'm.xml': model(queries),
    'm.q': 'E<> P.done\nA<> P.done\n',
    'notes.txt': 'old',
  });
  const changed = async () =>
    (
      await ptgJson(['check', 'm.xml', '--base', 'main', '--changed-only'], {
        cwd: repository.path,
        env: GIT_ENV,
      })
    ).report;
  repository.write({ 'notes.txt': 'new' });
  expect(await changed()).toMatchObject({ verdict: 'pass', checks: [] });

  repository.write({ 'm.q': 'E<> P.done\n' });
  const fewer = await changed();
  expect(fewer.checks).toHaveLength(2);
  expect(fewer.diagnostics).toMatchObject([
    { code: 'removed-check', message: expect.stringContaining('A<> P.done') },
  ]);

  repository.write({ 'm.xml': model(queries, 'x >= 2') });
  expect((await changed()).checks[1]).toMatchObject({ verdict: 'fail', base: { verdict: 'pass' } });
});

test('changed-only checks the queries of a model whose spec was removed', async () => {
  const repository = new Repository({
    'm.xml': model(['E<> P.done']),
    'm.ptg-spec.yaml': 'checks: [{ possible: P.done }]',
  });
  repository.write({ 'm.ptg-spec.yaml': null });
  const args = ['check', 'm.xml', '--base', 'main', '--changed-only'];
  const { report } = await ptgJson(args, { cwd: repository.path, env: GIT_ENV });
  expect(report).toMatchObject({ checks: [{ verdict: 'pass' }], diagnostics: [{ code: 'removed-spec' }] });
});

test.skipIf(process.platform === 'win32')('a query file outside the workspace is not read', () => {
  const top = folderWith({ 'workspace/m.xml': model([]), 'other.q': 'E<> P.done' });
  const workspace = join(top, 'workspace');
  symlinkSync(join(top, 'other.q'), join(workspace, 'm.q'));
  const file = { path: join(workspace, 'm.xml'), name: 'm.xml' };
  expect(specsOfQueries(readModel('m.xml', model([])).value, file, workspace)).toMatchObject([
    { value: undefined, diagnostics: [{ code: 'outside-workspace' }] },
  ]);
});
