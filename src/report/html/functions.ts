/** The value functions of a page, each with its caption and its exact pieces. */
import { curveOf } from '../drawing/curve.js';
import type { Drawing, Plot } from '../../results/drawing.js';
import { groupBy } from '../../util/collections.js';
import type { SolveReport } from '../../results/report.js';
import { groupStates } from '../words/states.js';
import { formatInterval } from '../../math/format.js';
import { shorten } from '../common/brief.js';
import { assignments, counted } from '../common/phrases.js';
import { brief } from '../common/play.js';
import { formula } from '../text/values.js';
import { type Content, type Markup, markup } from './markup.js';
import { leftOut, note, table } from './parts.js';
import { type Picture, plot, plotKey, readInterval, readPiece } from './plot.js';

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
  return `${quantity} ${relation.replace('-', ' ')} ${brief(limit)}`;
}

export function checkedFunctions({ plots, omittedStates }: Drawing): Content {
  if (plots.length === 0) return false;
  // The limit of a regression bounds the gap between two curves, and is no height.
  const pictures = plots.map((each) =>
    each.quantity === 'regression' ? { ...each, limit: undefined } : each,
  );
  const figures = plots.map((each, index) =>
    figure([each.location, ...assignments(each.variables)].join(', '), subjectOf(each), pictures[index]),
  );
  return markup`<h3>Value by clock at the start</h3>${plotKey(pictures)}<div class="plots">${figures}</div>
    ${omittedStates > 0 && note(`Not plotted: ${counted(omittedStates, 'more start state')}. The worst comes first.`)}`;
}

/** States with the same function share a plot. Each location gets its turn, the initial one first. */
export function solvedFunctions({ states, clocks, clock, initial }: SolveReport): Content {
  if (states.length === 0) return false;
  const groups = groupStates(states, ({ pieces }) => JSON.stringify(pieces));
  const shown = groupBy(groups, ({ first }) => first.location)
    .sort(
      ([a], [b]) =>
        Number(b.first.location === initial?.location) - Number(a.first.location === initial?.location),
    )
    .flatMap((ofLocation, place) => ofLocation.map((group, turn) => ({ group, turn, place })))
    .sort((a, b) => a.turn - b.turn)
    .slice(0, MOST_FUNCTIONS)
    .sort((a, b) => a.place - b.place)
    .map(({ group }) => group);
  const pictures = shown.map(({ first }) => ({
    clock: clock ?? clocks.at(0) ?? 'x',
    curve: curveOf(first.pieces.map(readPiece)),
  }));
  return markup`<h2>Value functions</h2>${plotKey(pictures)}
    <div class="plots">${shown.map(({ name }, index) => figure(name, false, pictures[index]))}</div>
    ${leftOut(
      shown.reduce((rest, { size }) => rest - size, states.length),
      'more state',
    )}`;
}
