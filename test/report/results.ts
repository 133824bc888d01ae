/** Results and problems to render, and strict readers for what comes out. */
import { createRequire } from 'node:module';
import { parseXml } from '@rgrove/parse-xml';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { expect } from 'vitest';
import type { CheckResult } from '../../src/results/report.js';
import type { Diagnostic } from '../../src/diagnostics/diagnostic.js';

export const start = (location = 'l1') => ({
  location,
  variables: {},
  clocks: '3/4 < x <= 1',
  line: 7,
  column: 3,
});

export function failure(changes: Partial<CheckResult> = {}, margin = '-1'): CheckResult {
  return {
    name: 'budget',
    spec: 'a.ptg-spec.yaml',
    line: 2,
    model: 'a.ptg.yaml',
    severity: 'error',
    verdict: 'fail',
    message: 'over by 100%',
    constants: {},
    starts: 'l1',
    measures: [
      { quantity: 'cost', relation: 'at-most', limit: '1', value: '2', lower: '2', upper: '2', margin },
    ],
    violations: [start()],
    ...changes,
  };
}

export function problem(changes: Partial<Diagnostic> = {}): Diagnostic {
  return {
    severity: 'error',
    code: 'syntax',
    file: 'b.ptg.yaml',
    line: 12,
    column: 7,
    message: 'bad',
    ...changes,
  };
}

const PIECES = [
  '::error::',
  '##[',
  '#',
  '[',
  ']]>',
  '<',
  '&',
  '"',
  '\\',
  '{0}',
  '%',
  ' ',
  '/',
  ':',
  '?',
  'é',
];
const UNUSUAL = ['\0', '\n', '\r', '\x1b', '\x85', '\u2028', '\ud800', '\udc00', '\ufffe', '\uffff', '😀'];

export const awkwardText = fc.string({ unit: fc.constantFrom(...PIECES, ...UNUSUAL), minLength: 1 });

export const LOG_COMMAND = /^\s*::|##\[/m;

const ajv = new Ajv({ strict: false, unicodeRegExp: false });
addFormats(ajv);
const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');

export function sarifErrors(log) {
  const validate = ajv.compile(schema);
  return validate(log) ? [] : validate.errors;
}

/** The one run of a valid log. */
export function readSarif(text: string) {
  const log = JSON.parse(text);
  expect(sarifErrors(log)).toEqual([]);
  return log.runs[0];
}

const elementsIn = (parent) => parent.children.filter(({ type }) => type === 'element');

export function readJunit(text: string) {
  const { root } = parseXml(text);
  const suites = elementsIn(root);
  const cases = suites
    .flatMap(elementsIn)
    .filter(({ name }) => name === 'testcase')
    .map((testCase) => {
      const [child] = elementsIn(testCase);
      return { ...testCase.attributes, tag: child.name, ...child.attributes, text: child.text };
    });
  return { totals: { ...root.attributes }, suites, cases };
}
