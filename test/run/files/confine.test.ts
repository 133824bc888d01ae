import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runAction } from '../../action/runner.js';
import { folderWith, ptg } from '../../support/cli.js';
import { budget, JOB, PASSING } from '../../support/job.js';

/** A workspace with one passing check, beside files whose errors would quote them. */
function workspaceWith(files, links = {}) {
  const own = Object.entries({ ...PASSING, ...files }).map(([name, text]) => [`work/${name}`, text]);
  const folder = folderWith({
    'work-2/m.ptg.yaml': 'PRIVATE: [',
    'work-2/PRIVATE.ptg-spec.yaml': 'PRIVATE: [',
    'tools/readme': '',
    ...Object.fromEntries(own),
  });
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, 'work', name));
  return join(folder, 'work');
}

const naming = (model) => ({ 'a.ptg-spec.yaml': budget(5, model) });
const MODEL = '../work-2/m.ptg.yaml';

test.each([
  ['a model: path', naming(MODEL), {}, '.', 'a.ptg-spec.yaml'],
  ['a model: path to nothing', naming('../work-2/n.ptg.yaml'), {}, '.', 'a.ptg-spec.yaml'],
  [
    'a model: path through a link',
    naming('up/m.ptg.yaml'),
    { up: '../work-2' },
    '*-spec.yaml',
    'a.ptg-spec.yaml',
  ],
  ['a model in .git', { ...naming('.git/config'), '.git/config': 'PRIVATE: [' }, {}, '.', 'a.ptg-spec.yaml'],
  ['a linked model', naming(undefined), { 'a.ptg.yaml': MODEL }, '.', 'a.ptg-spec.yaml'],
  ['a linked spec', {}, { 'a.ptg-spec.yaml': '../work-2/PRIVATE.ptg-spec.yaml' }, '.', 'a.ptg-spec.yaml'],
  ['a linked folder', {}, { up: '../work-2' }, '.', 'up'],
  ['a searched path', {}, {}, '.\n../work-2', ''],
  ['a glob', {}, {}, '.\n../*/*.yaml', ''],
])('the Action refuses %s outside the workspace, and checks the rest', (_, files, links, paths, file) => {
  const run = runAction(workspaceWith(files, links), { paths, 'fail-on': 'never' });
  const json = readFileSync(run.outputs.report, 'utf8');
  expect([run.status, run.outputs.passed]).toEqual([1, '1']);
  const errors = JSON.parse(json).diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors).toMatchObject([{ code: 'outside-workspace', file }]);
  expect(run.stdout + run.stderr + run.summary + json).not.toContain('PRIVATE');
});

test('links within the workspace, to it, or to a folder without specs are fine', () => {
  const links = { 'a.ptg.yaml': 'job.ptg.yaml', tools: '../tools', '../alias': 'work' };
  const run = runAction(join(workspaceWith(naming(undefined), links), '../alias'));
  expect([run.status, run.outputs.passed]).toEqual([0, '2']);
});

test('the command line reads a model anywhere', async () => {
  const cwd = workspaceWith({ ...naming('../shared.ptg.yaml'), '../shared.ptg.yaml': JOB });
  expect((await ptg(['check'], { cwd, env: { GITHUB_WORKSPACE: cwd } })).status).toBe(0);
});
