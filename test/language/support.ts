/** Models in a few lines, through the library. */
import { expect } from 'vitest';
import { stringify } from 'yaml';
import { check, InputError, parseModel, parseSpec, solve } from '../../src/index.js';
import { validCheckReport, validSolveReport } from '../check/support.js';

export type Data = Record<string, string | Uint8Array>;

export const modelOf = (text: string, data: Data = {}) => parseModel(text, { file: 'm.ptg.yaml', data });

export const solved = (text: string, data?: Data, options = {}) =>
  validSolveReport(solve(modelOf(text, data), options));

/** Those of reading the model, or else of solving it. */
export function errorsOf(text: string, data?: Data) {
  const errors = (diagnostics) => diagnostics.filter(({ severity }) => severity === 'error');
  try {
    return errors(solved(text, data).diagnostics);
  } catch (error) {
    if (error instanceof InputError) return errors(error.diagnostics);
    throw error;
  }
}

export const messagesOf = (text: string, data?: Data) => errorsOf(text, data).map(({ message }) => message);

export function valueOf(text: string, data?: Data) {
  const { initial, diagnostics } = solved(text, data);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return initial.value;
}

export const specText = (...checks: string[]) =>
  `checks:\n${checks.map((each, index) => `  - { name: c${index}, ${each} }\n`).join('')}`;

export const checked = (model, claim: string, options = {}) =>
  validCheckReport(
    check(typeof model === 'string' ? modelOf(model) : model, parseSpec(specText(claim)), options),
  );

/** A model that is worth `cost`. */
export const costing = (cost: string, head = '') => `${head}
initial: a
locations: { a: { owner: controller, urgent: true }, done: { target: true } }
transitions:
  - { from: a, to: done, cost: ${stringify(cost, { defaultStringType: 'QUOTE_DOUBLE', lineWidth: 0 }).trim()} }
`;

/** A flat model that starts in `a` and ends in `done`. */
export const flat = (head: string, locations: string, ...transitions: string[]) => `${head}
initial: a
locations: { ${locations}, done: { target: true } }
transitions:
${transitions.map((each) => `  - { ${each} }\n`).join('')}`;

/** One entry of `components`, which starts in `a`. */
export const component = (name: string, locations: string, transitions: string[], more = '') => `  ${name}:
    ${more}
    initial: a
    locations: { ${locations} }
    transitions:
${transitions.map((each) => `      - { ${each} }\n`).join('')}`;

export const network = (head: string, ...components: string[]) =>
  `${head}\ncomponents:\n${components.join('')}`;

export const JOBS = 'name,least,most\nlint,1,2\nbuild,2,4\ntest,1,3\n';

/** With `JOBS`, all is done by 5, and the cheapest way costs 9. */
export const PIPELINE = `time-unit: min
cost-unit: cents
data: { jobs: jobs.csv }
constants: { N: 2, PRICE: [1, 3, 5] }
variables:
  state: { size: len(jobs), values: [todo, running, done], initial: todo }
components:
  runner:
    for: r in 0..N - 1
    variables: { job: { min: 0, max: len(jobs) - 1, initial: 0 } }
    initial: idle
    locations:
      idle: { owner: controller }
      busy: { owner: environment, rate: PRICE(r), duration: jobs(job).least..jobs(job).most }
    transitions:
      - { name: start, for: j in indices(jobs), from: idle, to: busy, guard: state(j) == todo, update: [job = j, state(j) = running] }
      - { from: busy, to: idle, update: [state(job) = done, job = 0] }
target: all(state(j) == done for j in indices(jobs))
`;
