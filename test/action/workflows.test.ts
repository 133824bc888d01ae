import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { STARTER_WORKFLOW } from '../../src/init/starter.js';
import { blocksOf, PAGES, readPage } from '../docs/page.js';
import { ROOT } from '../support/project.js';

const errorsOf = (parser, name, content) =>
  parser({ name, content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map((error) => error.message);

const manifest = parse(readPage('action.yml'));

const workflows = [
  ['the starter', STARTER_WORKFLOW],
  ...readdirSync(join(ROOT, '.github/workflows')).map((name) => [
    name,
    readPage(`.github/workflows/${name}`),
  ]),
  ...PAGES.flatMap((page) =>
    blocksOf(readPage(page))
      .filter(({ language, body }) => language === 'yaml' && /^jobs:/m.test(body))
      .map(({ body }) => [page, body]),
  ),
];

test("action.yml passes GitHub's parser and starts a bundle that exists", () => {
  expect(errorsOf(parseAction, 'action.yml', readPage('action.yml'))).toEqual([]);
  expect(existsSync(join(ROOT, manifest.runs.main))).toBe(true);
});

test.each(workflows)("a workflow in %s passes GitHub's parser and uses only our inputs", (name, content) => {
  expect(errorsOf(parseWorkflow, name, content)).toEqual([]);
  const inputs = Object.values(parse(content).jobs)
    .flatMap((job) => job.steps)
    .filter(({ uses }) => uses === './' || uses?.includes('/ptg-check@'))
    .flatMap((step) => Object.keys(step.with ?? {}));
  expect(Object.keys(manifest.inputs)).toEqual(expect.arrayContaining(inputs));
});

test('the parser does refuse what is wrong', () => {
  expect(errorsOf(parseWorkflow, 'w.yml', 'on: push\njobs: { a: { step: [] } }')).not.toEqual([]);
  expect(errorsOf(parseAction, 'action.yml', 'name: a\nrun: {}')).not.toEqual([]);
});
