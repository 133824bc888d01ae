/** Small models for `safe`, `never`, `possible` and queries. */
import { checkAndWarn } from '../../src/check/warnings/warn.js';
import { parseModel } from '../../src/read/parse.js';
import { buildReport } from '../../src/report/tally.js';
import { specOf, validCheckReport } from '../check/support.js';

/** The environment can break it once it has been on for `breaksAt`, and the controller can switch off from 2 on. */
export const heater = (breaksAt = 3) => `time-unit: s
initial: idle
locations:
  idle: { owner: controller, invariant: x <= 1 }
  hot: { owner: controller, invariant: x <= 4 }
  broken: { owner: controller }
transitions:
  - { from: idle, to: hot, guard: x == 1, reset: x }
  - { from: hot, to: idle, guard: x >= 2, reset: x }
  - { from: hot, to: broken, guard: x >= ${breaksAt}, uncontrollable: true }
`;

/** P leaves `a` for `b` between 2 and 3, or loops in `a` under `loop`. It may stay in `b` for ever. */
export const automaton = (loop = 'false') => `<nta>
<declaration>clock x; int[0,5] n = 1; const int U = 10;</declaration>
<template><name>P</name>
<location id="a"><name>a</name><label kind="invariant">x &lt;= 3</label></location>
<location id="b"><name>b</name></location>
<init ref="a"/>
<transition><source ref="a"/><target ref="b"/><label kind="guard">x &gt;= 2</label><label kind="assignment">n = 4</label></transition>
<transition><source ref="a"/><target ref="a"/><label kind="guard">${loop}</label></transition>
</template>
<system>system P;</system>
</nta>`;

export function reportOn(text, checks, options = {}) {
  const model = parseModel(text.startsWith('<') ? 'm.xml' : 'm.ptg.yaml', text).value;
  const found = checkAndWarn(model, [specOf([checks].flat())], options);
  const results = options.sketchbook?.illustrate(model, found.checks) ?? found.checks;
  return validCheckReport(buildReport(results, found.diagnostics));
}
