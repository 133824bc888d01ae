/** One result in full: the facts, the causes, the pictures, the play and the strategies. */
import type { ReportedConfiguration, ReportedPlay, ReportedStep } from '../../results/play.js';
import type { CheckResult } from '../../results/report.js';
import { brief, briefLocation, briefName } from '../common/brief.js';
import { causeLines } from '../common/causes.js';
import { describeChange, listViolations } from '../common/evidence.js';
import { counted, describeConfigurations } from '../common/phrases.js';
import { beforeWait } from '../common/play-route.js';
import { arrivalLabel, playFacts, readings, stuckLabel } from '../common/play.js';
import { describeEdges, describeLines } from '../words/network.js';
import { checkedFunctions } from './functions.js';
import { drawGraph } from './graph.js';
import { type Content, markup, type Markup } from './markup.js';
import { note, strategyCards, table } from './parts.js';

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
      ['Cause', lines(causeLines(check, { line: 0 }))],
      ['Since the base', describeChange(check)],
      ['Spec', markup`<code>${spec}:${line}</code>`],
      ['Model', markup`<code>${model}</code>`],
      ['Starts', starts],
      ['Violating starts', violating.join('; ')],
      ['Worst start', worstStart !== violating.join() && worstStart],
    ]),
    drawing && checkedFunctions(drawing),
    drawing?.graph && markup`<h3>The game</h3>${drawGraph(drawing.graph, play)}`,
    drawing &&
      !drawing.graph &&
      note(
        drawing.isTooLarge
          ? 'The game has too many states to draw.'
          : 'The graph could not be drawn in the time that was left.',
      ),
    check.drawing &&
      !drawing &&
      note('There is no room for the pictures. Check this spec alone to see them.'),
    play && [
      markup`<h3>${check.verdict === 'pass' && play.shows ? 'A play that shows it' : 'The play'}</h3>`,
      factList(story.map(({ label, text }) => [label[0].toUpperCase() + label.slice(1), text])),
      playTable(play),
    ],
    drawing?.strategy && markup`<h3>Strategies for the cost</h3>${strategyCards(drawing.strategy, false)}`,
  ];
}

/** Of a long play, so many steps are shown at each end. */
const STEPS_AT_AN_END = 20;
const HEADINGS = ['Step', 'In', 'Waits', 'Wait cost', 'Then', 'By', 'Cost', 'Total'];

function configuration(moment: ReportedConfiguration): Markup {
  return markup`${briefLocation(moment.location)}<small>${readings(moment).join(', ')}</small>`;
}

function row(step: ReportedStep, index: number): Content[] {
  const { delay, waitCost, name, to, edges, by, transitionCost, total } = step;
  const move = edges ? describeEdges(step, briefName) : markup`${name && briefName(name)} → ${briefName(to)}`;
  return [
    index + 1,
    configuration(step),
    brief(delay),
    brief(waitCost),
    markup`${move}<small>${describeLines(step)}</small>`,
    by,
    brief(transitionCost),
    brief(total),
  ];
}

export function playTable(play: ReportedPlay): Markup {
  const { steps, last, end, loopFrom = 0, finalCost, cost, wait, shows } = play;
  const rows = steps.map(row);
  const skipped = rows.length - 2 * STEPS_AT_AN_END;
  if (skipped > 1)
    rows.splice(STEPS_AT_AN_END, skipped, ['…', counted(skipped, 'step'), '', '', '', '', '', '']);
  const ending = {
    target: arrivalLabel(play) ?? 'a target is reached',
    stuck: stuckLabel(play, 'the check avoids this'),
    loop: `back to step ${loopFrom + 1}, for ever`,
    truncated: 'the play goes on',
    idle: 'the play waits here for ever',
  }[end];
  // A play that is not about targets has no cost as a whole.
  const totals = shows
    ? ['', '']
    : [finalCost && brief(finalCost), end !== 'truncated' && markup`<b>${brief(cost)}</b>`];
  if (wait) rows.push(['', configuration(beforeWait(play)), brief(wait), '', '', '', '', '']);
  rows.push(['end', configuration(last), '', '', ending, '', ...totals]);
  return markup`<div class="play">${table(HEADINGS, rows)}</div>
    ${skipped > 1 && note('The JSON report has every step.')}`;
}
