import { expect, test } from 'vitest';
import { graphOf } from '../../src/report/drawing/graph.js';
import { buildReport } from '../../src/report/tally.js';
import { solveModel } from '../../src/check/values.js';
import { checkAndWarn } from '../../src/check/warnings/warn.js';
import { buildModel } from '../../src/read/uppaal/model.js';
import { readNetwork } from '../../src/read/uppaal/xml/read.js';
import { drawPlay } from '../../src/report/markdown/mermaid.js';
import { playFacts } from '../../src/report/common/play.js';
import { strategyBlocks } from '../../src/report/text/values.js';
import { TimeLimit } from '../../src/util/time-limit.js';
import { specOf, validCheckReport, validSolveReport } from '../check/support.js';

const label = (kind, text) => `<label kind="${kind}">${text}</label>`;
const location = (name, labels = '') => `<location id="${name}"><name>${name}</name>${labels}</location>`;
const edge = (from, to, labels, controllable = true) =>
  `<transition controllable="${controllable}"><source ref="${from}"/><target ref="${to}"/>${labels}</transition>`;

const XML = `<nta><declaration>clock x; chan ring;</declaration>
<template><name>Oven</name>
${location('Hot', label('invariant', "x &lt;= 5 &amp;&amp; cost' == 2"))}
${location('Off')}<init ref="Hot"/>
${edge('Hot', 'Off', label('guard', 'x &gt;= 3') + label('synchronisation', 'ring!'), false)}
</template><template><name>Cook</name><parameter>const int[0,1] id</parameter>
${location('Idle')}
${location('Up')}
${location('Done')}
${location('Lost')}<init ref="Idle"/>
${edge('Idle', 'Up', label('guard', 'id == 1') + label('synchronisation', 'ring?') + label('assignment', 'cost += 1'))}
${edge('Up', 'Done', '')}
${edge('Idle', 'Lost', label('guard', 'id == 2'))}
</template><system>system Oven, Cook;</system></nta>`;

const model = { ...buildModel(readNetwork('m.xml', XML).value).value, ignored: new Set() };
const spec = specOf([
  "to: 'Cook(1).Done', cost: { at-most: 10 }",
  "to: 'Cook(1).Done', steps: { at-most: 2 }",
]);
const scenario = { to: spec.checks[0].to };
const found = checkAndWarn(model, [spec], {});
const { checks, diagnostics } = validCheckReport(buildReport(found.checks, found.diagnostics));
const RING = 'Oven: Hot → Off & Cook(1): Idle → Up on ring';

test('a forced move is one step, which lists its edges', () => {
  expect(checks.map(({ verdict }) => verdict)).toEqual(['fail', 'pass']);
  expect(checks[0].play.steps).toMatchObject([
    {
      delay: '5',
      by: 'environment',
      transition: null,
      channel: 'ring',
      total: '11',
      edges: [
        { process: 'Oven', from: 'Hot', to: 'Off', line: 5 },
        { process: 'Cook(1)', from: 'Idle', to: 'Up', line: 11 },
      ],
    },
    { by: 'controller', edges: [{ process: 'Cook(1)', from: 'Up', to: 'Done', line: 12 }] },
  ]);
});

test('a play says what moved, and where the cost was written', () => {
  const facts = Object.fromEntries(playFacts(checks[0]).map(({ label, text }) => [label, text]));
  expect(facts.play).toContain(`x = 0: wait 5, environment takes ${RING} (+11); take Cook(1): Up → Done`);
  expect(facts.cost).toBe(
    `+10 for waiting 5 in Oven.Hot, Cook(0).Idle, Cook(1).Idle (lines 3, 7); +1 for ${RING} (lines 5, 11)`,
  );
  expect(drawPlay(checks[0].play)).toMatch(/n0 -\.->\|"Oven.* on ring<br>cost \+1"\| n1/);
});

test('an edge is dead only if it is so in every instance, and is named once', () => {
  expect(diagnostics.map(({ code, line }) => [code, line])).toEqual([['dead-transition', 13]]);
});

test('the graph shows no hidden copy', () => {
  const graph = graphOf(model, model.instantiate(scenario).value, checks[0].play, new TimeLimit());
  expect(graph.locations.map(({ owner, urgent }) => [owner, urgent])).toEqual(
    Array(3).fill(['controller', false]),
  );
  expect(graph.transitions.map(({ edges }) => edges.map(({ line }) => line)).sort()).toEqual([[12], [5, 11]]);
});

test('a strategy waits for a forced move', () => {
  const aimed = { ...model, instantiate: () => model.instantiate(scenario) };
  const { states, strategy, initial } = validSolveReport(solveModel(aimed, { strategy: {} }));
  expect([initial.value, states.length]).toEqual(['11', 3]);
  const [ours, theirs] = strategyBlocks(strategy, { bold: (text) => text }).map((lines) => lines.join('\n'));
  expect(ours).toContain('wait until x = 5, when the environment has to move');
  expect(theirs).toContain(`if it has to move: take ${RING} (lines 5, 11)`);
});

test('the warnings of a loop and of a dead end tell the way by what moved', () => {
  const warningsWith = (extra) => {
    const xml = XML.replace('</template>', `${extra}</template>`);
    const network = buildModel(readNetwork('m.xml', xml).value).value;
    const { diagnostics } = checkAndWarn(network, [specOf(['to: Oven.Off, reachable: true'])], {});
    return diagnostics
      .filter(({ code }) => code !== 'dead-transition')
      .map(({ code, message }) => `${code}: ${message}`);
  };
  expect(warningsWith(edge('Hot', 'Hot', label('guard', 'x == 5'), false))).toEqual([
    expect.stringMatching(/^zero-time-loop: .*\(Oven: Hot → Hot\)/),
  ]);
  expect(warningsWith(location('Burnt') + edge('Hot', 'Burnt', label('guard', 'x == 5'), false))).toEqual([
    expect.stringMatching(/^stuck: .*Oven.Burnt.* by Oven: Hot → Burnt: /),
  ]);
});
