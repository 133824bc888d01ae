import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError, loadModel, loadSpec, parseModel } from '../../src/index.js';
import { edited, lineOf, PLANT, redrawn } from '../read/uppaal/xml/plant.js';
import { folderWith, ptg, ptgJson } from '../support/cli.js';
import { GIT_ENV, Repository } from '../support/git.js';

const SPEC = 'checks:\n  - to: Oven.done\n    cost: { at-most: 19 }\n';
const FILES = { 'plant.xml': PLANT, 'plant.ptg-spec.yaml': SPEC, 'pom.xml': '<project/>' };
const DEARER = edited(redrawn(PLANT), '+= 5', '+= 6', '&gt;= 1', '&gt;= 2');
const PASSED = { checks: [{ verdict: 'pass', measures: [{ value: '19' }] }], diagnostics: [] };

const against = (repository: Repository, ...args: string[]) =>
  ptgJson(['check', '--base', 'main', ...args], { cwd: repository.path, env: GIT_ENV });

test.each(['.', 'plant.xml', '*.xml', '**'])('finds the model by its stem, given %s', async (path) => {
  expect((await ptgJson(['check', path], { cwd: folderWith(FILES) })).report).toMatchObject(PASSED);
});

test('prefers any other model with the stem', async () => {
  const cwd = folderWith({ ...FILES, 'plant.ptg.yaml': '' });
  const { report } = await ptgJson(['check'], { cwd });
  expect(report.diagnostics).toMatchObject([{ file: 'plant.ptg.yaml', code: 'empty-file' }]);
});

test('says what is wrong with other XML, and with a model that has no spec', async () => {
  const cwd = folderWith(FILES);
  const [solved, checked] = await Promise.all(
    ['solve', 'check'].map((verb) => ptg([verb, 'pom.xml'], { cwd })),
  );
  expect(solved.stdout + solved.stderr).toContain('pom.xml:1:1: error: this XML is not a UPPAAL model');
  expect(checked.stdout + checked.stderr).toContain('write pom.ptg-spec.yaml beside it');
});

test('never writes a report over a model', async () => {
  const cwd = folderWith(FILES);
  const { stderr } = await ptg(['check', '--report', 'junit=plant.xml'], { cwd });
  expect(stderr).toContain('choose another for the report');
  expect(readFileSync(join(cwd, 'plant.xml'), 'utf8')).toBe(PLANT);
});

test('the library loads a model, but no spec, from XML', () => {
  const path = join(folderWith(FILES), 'plant.xml');
  expect(loadModel(path).file).toMatch(/plant\.xml$/);
  expect(() => loadSpec(path)).toThrow('only a model can be XML');
});

test('refuses an unknown element only in a template that the system uses', () => {
  const dice = '<template><name>Dice</name><location id="a"/><chance/><init ref="a"/></template>';
  const parse = (system: string) =>
    parseModel(edited(PLANT, '<system>system Oven', dice + system), { file: 'a.xml' });
  expect(parse('<system>system Oven').file).toBe('a.xml');
  expect(() => parse('<system>system Oven, Dice')).toThrow(InputError);
  expect(() => parse('<system>system Oven, Dice')).toThrow('"chance" is not supported');
});

test('changed-only skips a model that was only redrawn, and blame finds the label that matters', async () => {
  const repository = new Repository(FILES);
  repository.write({ 'plant.xml': redrawn(PLANT) });
  expect(await against(repository, '--changed-only')).toMatchObject({ status: 0, report: { checks: [] } });

  repository.write({ 'plant.xml': DEARER });
  const { status, report } = await against(repository, '--changed-only');
  expect(status).toBe(1);
  const change = { line: lineOf(DEARER, '+= 6'), key: 'update', old: 'cost += 5', new: 'cost += 6' };
  expect(report.checks).toMatchObject([
    { base: { verdict: 'pass' }, causes: [{ changes: [change], undone: { verdict: 'pass' } }] },
  ]);
});

test('follows a model that was moved and redrawn', async () => {
  const repository = new Repository(FILES);
  const spec = `model: cell/oven.xml\n${SPEC}`;
  repository.write({
    'plant.xml': null,
    'plant.ptg-spec.yaml': null,
    'cell/oven.xml': DEARER,
    'oven.ptg-spec.yaml': spec,
  });
  const { report } = await against(repository);
  expect(report.diagnostics).toEqual([]);
  expect(report.checks).toMatchObject([{ verdict: 'fail', base: { measures: [{ value: '19' }] } }]);
});
