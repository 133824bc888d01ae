import { baselineOf } from '../../../src/check/regression/baseline.js';
import { revisionsOf } from '../../../src/check/weakening/guard.js';
import { buildReport } from '../../../src/report/tally.js';
import { checkAndWarn } from '../../../src/check/warnings/warn.js';
import { parseModel } from '../../../src/read/parse.js';
import { modelOf, specOf, validCheckReport } from '../support.js';

export const fileOf = (name, text) => ({ name, content: Buffer.from(text) });

export const baseOf = (model, spec?) => ({
  kind: 'read',
  label: 'main',
  model: model && fileOf('m.ptg.yaml', model),
  specs: [{ spec: 'm.ptg-spec.yaml', file: spec && fileOf('m.ptg-spec.yaml', spec) }],
});

export function compare(base, model, checks, options = {}) {
  const specs = [Array.isArray(checks) ? specOf(checks) : checks];
  const found = checkAndWarn(modelOf(model), specs, {
    base: baselineOf(base, Buffer.from(model), parseModel),
    revisions: revisionsOf(specs, base, (name) => name === 'kept.ptg.yaml'),
    ...options,
  });
  return validCheckReport(buildReport(found.checks, found.diagnostics));
}

/** In `a`, worth `cost` plus `rate` for each unit of time left until `end`. */
export const line = (cost, rate = 0, end = 2) => `initial: a
locations:
  a: { owner: controller, rate: ${rate}, invariant: x <= ${end} }
  done: { target: true }
transitions:
  - { from: a, to: done, guard: x == ${end}, cost: ${cost} }
`;

export const chunks = (count, price = 1) => `constants: { N: ${count}, PRICE: ${price} }
variables: { left: { min: 0, max: N, initial: N } }
initial: a
locations:
  a: { owner: controller, invariant: x <= 2 }
  b: { owner: controller, invariant: x <= 2 }
  done: { target: true }
transitions:
  - { from: a, to: a, guard: left > 0, update: left -= 1, cost: PRICE }
  - { from: a, to: b, guard: left == 0 }
  - { from: b, to: done }
`;
