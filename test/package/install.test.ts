import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../support/cli.js';
import { ROOT } from '../support/project.js';

const CONSUMER = `
import { check, loadModel, loadSpec, type CheckReport } from 'ptg-check';

const stem = 'examples/published/seven-locations';
const report: CheckReport = check(loadModel(stem + '.ptg.yaml'), loadSpec(stem + '.ptg-spec.yaml'));
// @ts-expect-error The verdict has a real type, not any.
report.verdict satisfies number;
console.log(report.verdict);
`;

/** With an empty cache and no network, whatever works came from the package itself. */
function run(cwd, command, ...args) {
  const { PATH, HOME } = process.env;
  const env = { PATH, HOME, npm_config_offline: 'true', npm_config_cache: folderWith({}) };
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

function install(source) {
  const project = folderWith({});
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  cpSync(join(ROOT, 'examples'), join(project, 'examples'), { recursive: true });
  run(project, 'npm', 'install', '--no-audit', '--no-fund', source);
  return project;
}

function tarball() {
  const folder = folderWith({});
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** A repository of the work tree as it is now, which may be ahead of its last commit. */
function gitUrl() {
  const folder = folderWith({});
  const git = (...args) => run(ROOT, 'git', `--git-dir=${folder}`, `--work-tree=${ROOT}`, ...args);
  run(folder, 'git', 'init', '--bare');
  git('add', '--all');
  git('-c', 'user.name=test', '-c', 'user.email=', 'commit', '--no-gpg-sign', '--message=snapshot');
  return `git+${pathToFileURL(folder)}`;
}

test.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])('installed from %s, the command, the library and its types work alone', (_, source) => {
  const project = install(source());
  const installed = join(project, 'node_modules', 'ptg-check');
  expect(readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['ptg-check']);
  expect(existsSync(join(installed, 'schemas', 'model.schema.json'))).toBe(true);
  expect(readFileSync(join(installed, 'dist', 'cli', 'licenses.txt'), 'utf8')).toContain('fraction.js');

  expect(
    JSON.parse(run(project, 'npx', 'ptg', 'check', 'examples/published', '--format', 'json')).verdict,
  ).toBe('pass');

  writeFileSync(join(project, 'use.ts'), CONSUMER);
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  run(project, process.execPath, tsc, '--strict', '--module', 'nodenext', '--skipDefaultLibCheck', 'use.ts');
  expect(run(project, process.execPath, 'use.js')).toBe('pass\n');
});
