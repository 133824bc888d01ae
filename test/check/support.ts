import { casesOf } from '../../src/check/cases.js';
import { Planner } from '../../src/check/planner.js';
import { TimeLimit } from '../../src/util/time-limit.js';
import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect } from 'vitest';
import { checkSpecs } from '../../src/check/check.js';
import { buildReport } from '../../src/report/tally.js';
import { solveModel } from '../../src/check/values.js';
import { parseModel, parseSpec } from '../../src/read/parse.js';

/** The schemas leave room for later fields. Closing them here catches a field that they do not describe. */
function validator(name) {
  const text = readFileSync(new URL(`../../schemas/${name}.schema.json`, import.meta.url), 'utf8');
  const closed = JSON.parse(text, (_, node) =>
    node?.required ? { ...node, additionalProperties: false } : node,
  );
  const validate = new Ajv({ allowUnionTypes: true }).compile(closed);
  return (report) => {
    validate(JSON.parse(JSON.stringify(report)));
    expect(validate.errors).toBeNull();
    return report;
  };
}

export const validCheckReport = validator('check-report');
export const validSolveReport = validator('solve-report');

function loaded({ value, diagnostics }) {
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return value;
}

export const modelOf = (text) => loaded(parseModel('m.ptg.yaml', text));

/** Each check is the inside of a YAML flow map, and gets a line of its own from line 2 on. */
export const specOf = (checks) =>
  loaded(parseSpec('m.ptg-spec.yaml', `checks:\n${checks.map((check) => `  - { ${check} }\n`).join('')}`));

export function checkAll(model, checks, options = {}) {
  const found = checkSpecs(modelOf(model), [specOf(checks)], options);
  return validCheckReport(buildReport(found.checks, found.diagnostics));
}

export const checkOne = (model, check, options = {}) => checkAll(model, [check], options).checks[0];

export const solve = (model, options = {}) => validSolveReport(solveModel(modelOf(model), options));

export const violating = ({ violations }) =>
  violations.map(({ location, clocks }) => `${location}: ${clocks}`);

/** The task of a spec's first check. */
export const planOf = (model, spec) => new Planner(model, new TimeLimit(), 1000).plan(casesOf([spec])[0]);
