import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadModel, solve } from '../../../src/index.js';
import { costing } from '../../language/support.js';
import { folderWith } from '../../support/cli.js';

/** Loads a model in `repo/models` that reads `path`. */
function load(path, model = 'repo/models/m.ptg.yaml') {
  const root = folderWith({
    'outside.yaml': 'a: SECRET',
    'repo/.git/config.yaml': 'a: SECRET',
    'repo/values.yaml': 'a: 7',
    'repo/other/deep/values.yaml': 'a: 1',
    'repo/other/values.yaml': 'a: 1',
    'repo/models/m.ptg.yaml': costing('d.a', `data: { d: ${JSON.stringify(path)} }`),
  });
  mkdirSync(join(root, 'repo/folder.yaml'));
  const links = {
    'out.yaml': '../outside.yaml',
    'git.yaml': '.git/config.yaml',
    'in.yaml': 'values.yaml',
    up: '..',
    'other/deep/m.ptg.yaml': '../../models/m.ptg.yaml',
    'other/linked': '../models',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, 'repo', name));
  return loadModel(join(root, model));
}

test.each([
  ['../values.yaml', undefined],
  ['..\\values.yaml', undefined],
  ['../in.yaml', undefined],
  ['../values.yaml', 'repo/other/deep/m.ptg.yaml'],
  ['../values.yaml', 'repo/other/linked/m.ptg.yaml'],
])('%s is read from where the model really is (%s)', (path, model) => {
  expect(solve(load(path, model)).initial.value).toBe('7');
});

test.each([
  ['../../outside.yaml', 'lies outside the repository'],
  ['../../missing.yaml', 'lies outside the repository'],
  ['../out.yaml', 'lies outside the repository'],
  ['../up/outside.yaml', 'lies outside the repository'],
  ['../.git/config.yaml', 'in .git'],
  ['../.GIT/config.yaml', 'in .git'],
  ['../git.yaml', 'in .git'],
  ['/repo/values.yaml', 'absolute path'],
  ['C:\\repo\\values.yaml', 'absolute path'],
  ['../valeus.yaml', 'did you mean "values.yaml"'],
  ['../folder.yaml', 'a folder'],
  ['a\0.yaml', 'does not exist'],
])('%j is refused', (path, cause) => expect(() => load(path)).toThrow(cause));
