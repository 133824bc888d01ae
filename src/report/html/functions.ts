/** The value functions of a page, each with its caption and its exact pieces. */
import { formatInterval } from '../../math/format.js';
import { readInterval, readPiece } from '../../math/reported.js';
import type { Drawing, Plot } from '../../results/drawing.js';
import type { SolveReport } from '../../results/report.js';
import { groupBy } from '../../util/collections.js';
import { brief, shorten } from '../common/brief.js';
import { counted, describeBound, stateName } from '../common/phrases.js';
import { curveOf } from '../pieces.js';
import { shareOut } from '../text/state-list.js';
import { formula } from '../text/values.js';
import { groupStates } from '../words/states.js';
import { type Content, type Markup, markup } from './markup.js';
import { leftOut, note, table } from './parts.js';
import { type Picture, plot, plotKey } from './plot.js';

const MOST_FUNCTIONS = 48;
const MOST_PIECES_LISTED = 20;
const LONGEST_TEXT = 120;

function figure(caption: string, subject: Content, picture: Picture): Markup {
  const { clock, curve } = picture;
  const count = curve.thinnedFrom ?? curve.pieces.length;
  const rows = curve.pieces
    .slice(0, MOST_PIECES_LISTED)
    .map((piece) =>
      [formatInterval(readInterval(piece), clock), formula(piece, clock)].map((text) =>
        shorten(text, LONGEST_TEXT),
      ),
    );
  const details = curve.thinnedFrom
    ? note(`Thinned to ${curve.pieces.length} of ${count} pieces; thin lines bridge the rest.`)
    : markup`<details><summary>${counted(count, 'piece')}</summary>${table(['Where', 'Value'], rows)}
        ${count > rows.length && note(`Not listed: ${counted(count - rows.length, 'more piece')}.`)}</details>`;
  return markup`<figure><figcaption>${caption} <small>${subject}</small></figcaption>
    ${count === 0 ? note('Its invariant never holds.') : [plot(picture, `The value in ${caption} as a function of ${clock}`), details]}</figure>`;
}

function subjectOf({ quantity, relation, limit }: Plot): string {
  if (quantity === 'reachable') return '0 where a target can be forced';
  if (quantity === 'regression') return 'value, against the base';
  return `${describeBound({ quantity, relation })} ${brief(limit)}`;
}

export function checkedFunctions({ plots, omittedStates }: Drawing): Content {
  if (plots.length === 0) return false;
  // The limit of a regression bounds the gap between two curves, and is no height.
  const pictures = plots.map((each) =>
    each.quantity === 'regression' ? { ...each, limit: undefined } : each,
  );
  const figures = plots.map((each, index) => figure(stateName(each), subjectOf(each), pictures[index]));
  return markup`<h3>Value by clock at the start</h3>${plotKey(pictures)}<div class="plots">${figures}</div>
    ${omittedStates > 0 && note(`Not plotted: ${counted(omittedStates, 'more start state')}. The worst comes first.`)}`;
}

/** States with the same function share a plot. Each location gets its turn, the initial one first. */
export function solvedFunctions({ states, clocks, clock, initial }: SolveReport): Content {
  if (states.length === 0) return false;
  const groups = groupStates(states, ({ pieces }) => JSON.stringify(pieces));
  const isInitial = ([{ first }]: typeof groups): number => Number(first.location === initial?.location);
  const byLocation = groupBy(groups, ({ first }) => first.location);
  const shown = shareOut(
    byLocation.sort((a, b) => isInitial(b) - isInitial(a)),
    MOST_FUNCTIONS,
  );
  const unshown = shown.reduce((rest, { size }) => rest - size, states.length);
  const pictures = shown.map(({ first }) => ({
    clock: clock ?? clocks.at(0) ?? 'x',
    curve: curveOf(first.pieces.map(readPiece)),
  }));
  return markup`<h2>Value functions</h2>${plotKey(pictures)}
    <div class="plots">${shown.map(({ name }, index) => figure(name, false, pictures[index]))}</div>
    ${leftOut(unshown, 'more state')}`;
}
