import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { STARTER_WORKFLOW } from '../../src/init/starter.js';
import { PIPELINE } from '../language/support.js';
import { folderWith, ptg, ptgJson } from '../support/cli.js';

const WORKFLOW = '.github/workflows/ptg-check.yml';
const read = (...path) => readFileSync(join(...path), 'utf8');
const game = (location, ...transitions) =>
  `initial: a\nlocations:\n  a: { ${location} }\n  b: { target: true }\ntransitions:\n` +
  transitions.map((transition) => `  - { from: a, ${transition} }\n`).join('');
const PLAIN = game('owner: controller, rate: 1/3', 'to: b, guard: x >= 2.5');

describe('with no argument', () => {
  test('the starter passes with no warning, and the workflow goes to the root of the repository', async () => {
    const root = folderWith({ 'services/api/notes.txt': '' });
    execFileSync('git', ['init', '--quiet'], { cwd: root });
    const cwd = join(root, 'services/api');
    const { status, stdout } = await ptg(['init'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain(`In ../../${WORKFLOW}, replace OWNER`);
    expect(read(root, WORKFLOW)).toBe(STARTER_WORKFLOW);
    expect(readdirSync(cwd)).toEqual(['build.ptg-spec.yaml', 'build.ptg.yaml', 'notes.txt']);
    expect((await ptgJson(['check'], { cwd: root })).report).toMatchObject({
      verdict: 'pass',
      diagnostics: [],
    });
  });

  test('files that are there are left and named, whatever their ending', async () => {
    const files = { 'build.ptg.yml': 'mine', 'build.ptg-spec.json': 'mine', [WORKFLOW]: 'mine' };
    const cwd = folderWith(files);
    const { status, stdout } = await ptg(['init'], { cwd });
    expect(status).toBe(0);
    expect(readdirSync(cwd)).toHaveLength(3);
    for (const name of Object.keys(files)) {
      expect(read(cwd, name)).toBe('mine');
      expect(stdout).toContain(`left ${name} as it is`);
    }
  });

  test("the user's own model gets its own bounds, and their own workflow no second one", async () => {
    const cwd = folderWith({ 'build.ptg.yaml': PLAIN, '.github/workflows/ci.yaml': STARTER_WORKFLOW });
    expect((await ptg(['init'], { cwd })).stdout).toContain('left .github/workflows/ci.yaml');
    expect(read(cwd, 'build.ptg-spec.yaml')).toContain('cost: { at-most: 5/6 }');
    expect(existsSync(join(cwd, WORKFLOW))).toBe(false);
  });

  test('a file that cannot be written is an error, and a broken link is not written through', async () => {
    const cwd = folderWith({ '.github': '' });
    symlinkSync('elsewhere', join(cwd, 'build.ptg.yaml'));
    const { status, stdout } = await ptg(['init'], { cwd });
    expect(status).toBe(2);
    expect(stdout).toContain(`cannot write "${WORKFLOW}": a part of its path is not a folder`);
    expect(stdout).toContain('cannot write "build.ptg.yaml": a folder or a broken link has its name');
    expect(existsSync(join(cwd, 'elsewhere'))).toBe(false);
  });
});

describe('given a model', () => {
  const most = (key, limit) => ({ [key]: { 'at-most': limit } });
  const [finishes, oneStep] = [{ reachable: true }, most('steps', 1)];

  test.each([
    ['attained', PLAIN, [finishes, most('cost', '5/6'), most('time', 2.5), oneStep], 'stands alone'],
    [
      'not attained',
      game('owner: controller, rate: 2', 'to: b, guard: x > 1'),
      [finishes, most('value', 2), most('time', 1.01), oneStep],
      'none guarantees it',
    ],
    [
      '-inf',
      game('owner: controller, rate: -1', 'to: b, guard: x >= 1'),
      [finishes, { value: { exactly: '-inf' } }, most('time', 1), oneStep],
      'as low as it likes',
    ],
    ['inf by waiting', game('owner: environment, rate: 1', 'to: b'), [finishes, oneStep], 'an invariant'],
    [
      'inf by looping',
      game('owner: environment', 'to: a', 'to: b'),
      [{ value: { exactly: 'inf' } }],
      'cannot force',
    ],
  ])('a value that is %s gets an explained spec that passes', async (_, model, claims, explanation) => {
    const cwd = folderWith({ 'm/a.ptg.yaml': model });
    const { status, stdout } = await ptg(['init', 'm/a.ptg.yaml'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain('ptg check m/a.ptg-spec.yaml');
    const spec = read(cwd, 'm/a.ptg-spec.yaml');
    expect(parse(spec).checks).toEqual(claims.map((claim) => ({ name: expect.any(String), ...claim })));
    expect(spec).toContain(explanation);
    expect((await ptg(['check'], { cwd })).status).toBe(0);
  });

  test('a model with an unusual name is still found by its spec', async () => {
    const cwd = folderWith({ "it's #1.yaml": PLAIN });
    const { stdout } = await ptg(['init', "it's #1.yaml"], { cwd });
    expect(stdout).toContain(`ptg check 'it'\\''s #1.ptg-spec.yaml'`);
    expect((await ptg(['check'], { cwd })).status).toBe(0);
  });

  test('a value too long for a spec is refused', async () => {
    const cwd = folderWith({ 'a.ptg.yaml': game('owner: min, rate: 1e600', 'to: b, guard: x >= 1e600') });
    const { status, stdout } = await ptg(['init', 'a.ptg.yaml'], { cwd });
    expect(stdout).toMatch(/more digits than a spec can hold[^]*No spec was written/);
    expect(status).toBe(2);
  });

  test.each([
    [['bad.ptg.yaml'], 2, /bad\.ptg\.yaml:6:.*unknown-location/],
    [['absent.ptg.yaml'], 2, /does not exist/],
    [['old.ptg-spec.yml'], 2, /this is a spec/],
    [['a.ptg.yaml', '--max-states', '1'], 3, /unknown: .*limit of 1\b[^]*No spec was written/],
    [['old.ptg.yaml'], 0, /left old\.ptg-spec\.yml as it is/],
  ])('init %j writes nothing, with status %i', async (args, expected, message) => {
    const bad = game('owner: controller', 'to: c');
    const long = PLAIN.replace(
      'initial: a\nlocations:',
      'initial: c\nlocations:\n  c: { owner: controller }',
    );
    const files = {
      'a.ptg.yaml': `${long}  - { from: c, to: a }\n`,
      'bad.ptg.yaml': bad,
      'old.ptg-spec.yml': '',
      'old.ptg.yaml': PLAIN,
    };
    const cwd = folderWith(files);
    const { status, stdout } = await ptg(['init', ...args], { cwd });
    expect(stdout).toMatch(message);
    expect(status).toBe(expected);
    expect(readdirSync(cwd)).toEqual(Object.keys(files));
  });
});

test('a network gets a spec that passes, and that an editor finds the schema for', async () => {
  const cwd = folderWith({ 'm/ci.ptg.yaml': PIPELINE, 'm/jobs.csv': 'least,most\n1,2\n' });
  expect((await ptg(['init', 'm/ci.ptg.yaml'], { cwd })).status).toBe(0);
  const spec = readFileSync(join(cwd, 'm/ci.ptg-spec.yaml'), 'utf8');
  const [, schema] = /^# yaml-language-server: \$schema=(.*)/.exec(spec);
  expect(JSON.parse(readFileSync(join(cwd, 'm', schema), 'utf8'))).toHaveProperty('$id');
  expect((await ptg(['check'], { cwd })).status).toBe(0);
});

test('run again, it writes the schemas that are missing', async () => {
  const cwd = folderWith({});
  await ptg(['init'], { cwd });
  for (const args of [['init'], ['init', 'build.ptg.yaml']]) {
    rmSync(join(cwd, '.ptg'), { recursive: true });
    expect((await ptg(args, { cwd })).stdout).toContain('move or delete it');
    expect(readdirSync(join(cwd, '.ptg')).sort()).toEqual(['model.schema.json', 'spec.schema.json']);
  }
});
