import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { costing, flat, JOBS, PIPELINE, specText } from '../../language/support.js';
import { ptg, ptgJson } from '../../support/cli.js';
import { GIT_ENV, Repository } from '../../support/git.js';
import { gate, verdicts, withCode } from '../../support/history.js';

const options = ({ path }) => ({ cwd: path, env: GIT_ENV });
const CHANGED = ['check', '--base=main', '--changed-only'];

const gated = (folder, path = 'd.yaml') => ({
  [`${folder}/m.ptg.yaml`]: costing('d.a', `data: { d: ${path} }`),
  [`${folder}/m.ptg-spec.yaml`]: gate(),
});
const removed = (files) => Object.fromEntries(Object.keys(files).map((name) => [name, null]));

test('a data file is part of its model: edited, renamed, moved with it, or behind a link', async () => {
  const folders = ['same', 'edited', 'renamed', 'moved', 'linked', 'shared'];
  const repository = new Repository();
  const link = (name, target) => {
    rmSync(join(repository.path, name), { force: true });
    symlinkSync(target, join(repository.path, name));
  };
  for (const folder of folders) repository.write({ ...gated(folder), [`${folder}/d.yaml`]: 'a: 1' });
  repository.write({ 'linked/dear.yaml': 'a: 2', 'user/m.ptg-spec.yaml': gate(), 'user/d.yaml': 'a: 1' });
  link('linked/d.yaml', '../same/d.yaml');
  link('user/m.ptg.yaml', '../shared/m.ptg.yaml');
  repository.commit();
  repository.write({
    'edited/d.yaml': 'a: 2',
    'shared/d.yaml': 'a: 2',
    ...gated('renamed', 'e.json'),
    'renamed/d.yaml': null,
    'renamed/e.json': '{ "a": 2 }',
    ...removed({ ...gated('moved'), 'moved/d.yaml': '' }),
    ...gated('there'),
    'there/d.yaml': 'a: 2',
  });
  link('linked/d.yaml', 'dear.yaml');

  const { report } = await ptgJson(CHANGED, options(repository));
  expect(
    report.checks.map(({ spec, change, causes }) => [spec, change, causes?.[0].changes[0].file]),
  ).toEqual(
    [
      ['edited', 'edited/d.yaml'],
      ['linked', 'linked/dear.yaml'],
      ['renamed', 'renamed/e.json'],
      ['shared', 'shared/d.yaml'],
      ['there', 'there/d.yaml'],
      ['user', 'shared/d.yaml'],
    ].map(([folder, file]) => [`${folder}/m.ptg-spec.yaml`, { old: '1', new: '2' }, file]),
  );
});

test('a data file that git ignores is never taken for unchanged', async () => {
  const repository = new Repository({ ...gated('a'), '.gitignore': 'd.yaml', 'a/d.yaml': 'a: 1' });
  repository.git('checkout', '--quiet', '--detach');
  repository.commit({ notes: '' });
  expect(
    (await ptgJson(CHANGED, options(repository))).report.checks.map(({ verdict, message }) => ({
      verdict,
      message,
    })),
  ).toEqual([{ verdict: 'skipped', message: expect.stringContaining('not committed') }]);
});

test('a longer unit of time is a loosened bound, unless the bound names its own', async () => {
  const model = (unit) =>
    flat(`time-unit: ${unit}`, 'a: { owner: controller, duration: 1s }', 'from: a, to: done');
  const repository = new Repository({
    'm.ptg.yaml': model('s'),
    'm.ptg-spec.yaml': specText('time: { at-most: 5 }', 'time: { at-most: 5s }'),
  });
  repository.write({ 'm.ptg.yaml': model('min') });
  const { report } = await ptgJson(CHANGED, options(repository));
  expect(withCode(report, 'weakened-check')).toMatchObject([
    { line: 2, message: expect.stringContaining('time-unit') },
  ]);
});

test('shards of networks with data merge into the whole report, which can be drawn', async () => {
  const files = (stem) => ({
    [`${stem}.ptg.yaml`]: PIPELINE,
    [`${stem}.ptg-spec.yaml`]: specText('time: { at-most: 5 }'),
  });
  const repository = new Repository({ ...files('a'), ...files('b'), 'jobs.csv': JOBS });
  repository.write({ 'jobs.csv': JOBS.replace('2,4', '2,6') });
  for (const shard of [1, 2])
    await ptg([...CHANGED, `--shard=${shard}/2`, `--report=json=${shard}.json`], options(repository));
  const { report } = await ptgJson(['merge', '1.json', '2.json'], options(repository));
  expect(report.checks).toEqual((await ptgJson(CHANGED, options(repository))).report.checks);
  expect(verdicts(report)).toEqual({ 'a.ptg-spec.yaml': 'fail', 'b.ptg-spec.yaml': 'fail' });
  const { stdout: page } = await ptg([...CHANGED, 'a.ptg-spec.yaml', '--format=html'], options(repository));
  for (const text of ['<svg', 'runner(0)', '6 min', 'jobs.csv']) expect(page).toContain(text);
});
