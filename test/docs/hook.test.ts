import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { folderWith, ptg } from '../support/cli.js';
import { FAILING, PASSING } from '../support/job.js';
import { blocksOf, readPage } from './page.js';

const [hook] = parse(readPage('.pre-commit-hooks.yaml'));

test("the pre-commit hook's command stops a failing commit, and no other", async () => {
  const [command, ...args] = hook.entry.split(' ');
  expect(JSON.parse(readPage('package.json')).bin).toHaveProperty(command);
  const runs = await Promise.all([PASSING, FAILING].map((files) => ptg(args, { cwd: folderWith(files) })));
  expect(runs.map(({ status }) => status)).toEqual([0, 1]);
});

test('the manual names the hook, which runs whatever files change', () => {
  const { body } = blocksOf(readPage('docs/ci.md')).find(({ body }) => body.startsWith('repos:'));
  expect(parse(body).repos[0].hooks).toEqual([{ id: hook.id }]);
  expect(hook).toMatchObject({ always_run: true, pass_filenames: false });
});
