/** One result in full: the facts, the causes, the pictures, the play and the strategies. */
import type { CheckResult } from '../../results/report.js';
import { causeLines } from '../common/causes.js';
import { describeChange, listViolations } from '../common/evidence.js';
import { describeConfigurations } from '../common/phrases.js';
import { playFacts } from '../common/play.js';
import { checkedFunctions } from './functions.js';
import { drawGraph } from './graph.js';
import { type Content, markup } from './markup.js';
import { note, strategyCards } from './parts.js';
import { playTable } from './play-table.js';

function factList(facts: readonly (readonly [label: string, text: Content])[]): Content {
  return markup`<dl>${facts.map(([label, text]) => !!text && markup`<dt>${label}</dt><dd>${text}</dd>`)}</dl>`;
}

const lines = (texts: readonly string[]): Content =>
  texts.length > 0 && texts.map((text) => markup`<div>${text}</div>`);

export function explanation(check: CheckResult, hasRoom: boolean): Content {
  const { message, spec, line, model, starts, violations, worst, play } = check;
  const drawing = hasRoom ? check.drawing : undefined;
  const { groups, unlisted } = listViolations(violations);
  const violating = [...groups.map(({ name }) => name), ...(unlisted > 0 ? [`and ${unlisted} more`] : [])];
  const worstStart = worst && describeConfigurations(worst);
  const story = playFacts(check).filter(({ label }) => label !== 'play');
  return [
    markup`<p>${message}</p>`,
    factList([
      ['Cause', lines(causeLines(check, 0))],
      ['Since the base', describeChange(check)],
      ['Spec', markup`<code>${spec}:${line}</code>`],
      ['Model', markup`<code>${model}</code>`],
      ['Starts', starts],
      ['Violating starts', violating.join('; ')],
      ['Worst start', worstStart !== violating.join() && worstStart],
    ]),
    drawing && checkedFunctions(drawing),
    drawing?.graph && markup`<h3>The game</h3>${drawGraph(drawing.graph, play)}`,
    drawing && !drawing.graph && note('The graph could not be drawn in the time that was left.'),
    check.drawing &&
      !drawing &&
      note('There is no room for the pictures. Check this spec alone to see them.'),
    play && [
      markup`<h3>The play</h3>`,
      factList(story.map(({ label, text }) => [label[0].toUpperCase() + label.slice(1), text])),
      playTable(play),
    ],
    drawing?.strategy && markup`<h3>Strategies for the cost</h3>${strategyCards(drawing.strategy, false)}`,
  ];
}
