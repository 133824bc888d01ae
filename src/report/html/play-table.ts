import type { ReportedConfiguration, ReportedPlay, ReportedStep } from '../../results/play.js';
import { brief, briefLocation, briefName } from '../common/brief.js';
import { counted } from '../common/phrases.js';
import { readings, stuckLabel } from '../common/play.js';
import { describeEdges, describeLines } from '../words/network.js';
import { type Content, type Markup, markup } from './markup.js';
import { note, table } from './parts.js';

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
  const { steps, last, end, loopFrom = 0, finalCost, cost } = play;
  const rows = steps.map(row);
  const skipped = rows.length - 2 * STEPS_AT_AN_END;
  if (skipped > 1)
    rows.splice(STEPS_AT_AN_END, skipped, ['…', counted(skipped, 'step'), '', '', '', '', '', '']);
  const ending = {
    target: 'a target is reached',
    stuck: stuckLabel(play, 'the check avoids this'),
    loop: `back to step ${loopFrom + 1}, for ever`,
    truncated: 'the play goes on',
  }[end];
  const totals = [finalCost && brief(finalCost), end !== 'truncated' && markup`<b>${brief(cost)}</b>`];
  rows.push(['end', configuration(last), '', '', ending, '', ...totals]);
  return markup`<div class="play">${table(HEADINGS, rows)}</div>
    ${skipped > 1 && note('The JSON report has every step.')}`;
}
