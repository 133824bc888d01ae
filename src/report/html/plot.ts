/** A value function as a picture: its pieces, jumps, ends and infinite parts, with what a check says of it. */
import type { Interval } from '../../math/interval.js';
import { APPROACHED, lineAt, type Piece } from '../../math/piecewise.js';
import { ONE, Rational, ZERO } from '../../math/rational.js';
import { exactValue, readInterval, readPiece } from '../../math/reported.js';
import type { Curve, Plot } from '../../results/drawing.js';
import { shorten } from '../common/brief.js';
import { extentOf, scale, spaced, textWidth, tickLabel } from './axis.js';
import { type Content, type Markup, markup } from './markup.js';
import { key } from './parts.js';

const [WIDTH, HEIGHT] = [340, 210];
const [TOP, BOTTOM, RIGHT] = [6, HEIGHT - 36, WIDTH - 16];
/** The height of the strip in which an infinite part is drawn. */
const BAND = 20;
const PADDING = 12;
const FONT = 11;
/** How much of the axis is added for a last piece that has no end. */
const ENDLESS_SHARE = Rational.of(1, 4);
/** With more pieces than this, their dots would hide the curve. */
const MOST_PIECES_DOTTED = 40;

export type Picture = Pick<Plot, 'clock' | 'curve'> &
  Partial<Pick<Plot, 'base' | 'limit' | 'starts' | 'violations'>>;

interface Frame {
  x(clock: Rational): number;
  y(value: Rational): number;
  /** The last clock value that is drawn. */
  readonly end: Rational;
}

const isFinite = (value: Rational): boolean => value.isFinite;
const endsOf = ({ from, to }: Interval): Rational[] => [from, to];
const isApproached = ({ guarantee, offset }: Piece): boolean => guarantee === APPROACHED && offset.isFinite;

/** A dot at each end of the function and on both sides of a jump: filled where the end belongs to the piece. */
function curveMarks({ pieces: reported, thinnedFrom }: Curve, { x, y, end }: Frame): Content {
  const pieces = reported.map(readPiece);
  const place = (piece: Piece, at: Rational): Markup => markup`${x(at)} ${y(lineAt(piece, at.min(end)))}`;
  const line = (piece: Piece): Markup => markup`M${place(piece, piece.from)}L${place(piece, piece.to)}`;
  const [jumps, bridges, open, closed]: Markup[][] = [[], [], [], []];
  const dot = (piece: Piece, at: Rational, isClosed: boolean): void => {
    if (!at.isFinite) return;
    (isClosed ? closed : open).push(
      markup`<circle class="${isClosed ? 'closed' : 'open'}" cx="${x(at)}" cy="${y(lineAt(piece, at))}" r="3.2"/>`,
    );
  };
  pieces.forEach((piece, index) => {
    if (index === 0) dot(piece, piece.from, piece.fromClosed);
    const next = pieces.at(index + 1);
    if (!next) return dot(piece, piece.to, piece.toClosed);
    const touches = piece.to.equals(next.from);
    const link = markup`M${place(piece, piece.to)}L${place(next, next.from)}`;
    if (!touches && thinnedFrom) return void bridges.push(link);
    if (touches && lineAt(piece, piece.to).equals(lineAt(next, next.from))) return;
    if (touches) jumps.push(link);
    if (pieces.length > MOST_PIECES_DOTTED) return;
    dot(piece, piece.to, piece.toClosed);
    dot(next, next.from, next.fromClosed);
  });
  const paths = {
    jump: jumps,
    bridge: bridges,
    line: pieces.filter((piece) => !isApproached(piece)).map(line),
    'line approached': pieces.filter(isApproached).map(line),
  };
  return [
    Object.entries(paths).map(([name, d]) => d.length > 0 && markup`<path class="${name}" d="${d}"/>`),
    open,
    closed,
  ];
}

function violatingMark({ from, to }: Interval, { x }: Frame): Markup {
  const width = x(to) - x(from);
  return width < 4
    ? markup`<path class="violating" d="M${x(from)} ${TOP}V${BOTTOM}"/>`
    : markup`<rect class="violating" x="${x(from)}" y="${TOP}" width="${width}" height="${BOTTOM - TOP}"/>`;
}

export function plot(picture: Picture, description: string): Markup {
  const { clock, curve, base } = picture;
  const pieces = [...curve.pieces, ...(base?.pieces ?? [])].map(readPiece);
  const starts = (picture.starts ?? []).map(readInterval);
  const violations = (picture.violations ?? []).map(readInterval);
  const limits = picture.limit === undefined ? [] : [exactValue(picture.limit)].filter(isFinite);

  const moments = [...violations, ...pieces, ...starts].flatMap(endsOf);
  const [first, last] = extentOf([ZERO, ...moments.filter(isFinite)]);
  const isEndless = !moments.every(isFinite);
  const end = isEndless ? last.add(last.mul(ENDLESS_SHARE)) : last;
  const values = pieces.flatMap((piece) => endsOf(piece).map((at) => lineAt(piece, at.min(end))));
  const finite = [...limits, ...values.filter(isFinite)];
  const [least, most] = extentOf(finite.length > 0 ? finite : [ZERO]);
  const isLevel = finite.every((value) => value.equals(least));
  const infinities = [1, -1].map((sign) => values.find((value) => !value.isFinite && value.sign === sign));
  const [above, below] = infinities.map((infinity) => (infinity ? BAND : 0));

  const finiteY = scale(
    [isLevel ? least.sub(ONE) : least, most],
    BOTTOM - below - PADDING,
    TOP + above + PADDING,
  );
  const y = (value: Rational): number =>
    value.isFinite ? finiteY(value) : value.sign > 0 ? TOP + BAND / 2 : BOTTOM - BAND / 2;
  const corners = pieces.flatMap((piece) =>
    endsOf(piece)
      .filter(isFinite)
      .map((at) => lineAt(piece, at)),
  );
  const rows = spaced(
    [...limits, ...(isLevel ? [] : [least, most]), ...corners].map((value) => ({
      at: y(value),
      label: tickLabel(value),
    })),
    () => 18,
  );
  const left = 10 + Math.max(20, ...rows.map(({ label }) => textWidth(label, FONT)));
  const x = scale([first, end], left + 8, RIGHT);
  const columns = spaced(
    [first, ...moments.filter(isFinite)].map((at) => ({ at: x(at), label: tickLabel(at) })),
    (label) => textWidth(label, FONT) + 12,
  );
  const frame = { x, y, end };

  return markup`<svg class="plot" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${description}">
    ${infinities.map(
      (infinity) =>
        infinity &&
        markup`<rect class="band" x="${left}" y="${y(infinity) - BAND / 2}" width="${RIGHT - left}" height="${BAND}"/>`,
    )}
    <path class="grid" d="${rows.map(({ at }) => markup`M${left} ${at}H${RIGHT}`)}${columns.map(({ at }) => markup`M${at} ${TOP}V${BOTTOM + 5}`)}"/>
    ${violations.map((interval) => violatingMark(interval, frame))}
    <path class="axis" d="M${left} ${TOP}V${BOTTOM}H${RIGHT}"/>
    ${starts.map(({ from, to }) => markup`<path class="starts" d="M${x(from)} ${BOTTOM}H${x(to)}"/>`)}
    <g text-anchor="end">
      ${rows.map(({ at, label }) => markup`<text class="soft" x="${left - 5}" y="${at + 4}">${label}</text>`)}
      <text class="soft" x="${RIGHT}" y="${HEIGHT - 4}">clock ${shorten(clock, 20)}${isEndless && ', on without end →'}</text>
    </g>
    <g text-anchor="middle">
      ${columns.map(({ at, label }) => {
        const centre = Math.min(at, WIDTH - textWidth(label, FONT) / 2);
        return markup`<text class="soft" x="${centre}" y="${BOTTOM + 17}">${label}</text>`;
      })}
    </g>
    ${limits.map((limit) => markup`<path class="bound" d="M${left} ${y(limit)}H${RIGHT}"/>`)}
    ${base && markup`<g class="base">${curveMarks(base, frame)}</g>`}
    <g class="curve">${curveMarks(curve, frame)}</g>
    </svg>`;
}

/** Explains the marks that these pictures use. */
export function plotKey(pictures: readonly Picture[]): Markup {
  const stroke = (group: string, name: string): Markup =>
    markup`<g class="${group}"><path class="${name}" d="M2 7H24"/></g>`;
  const dot = (name: string): Markup =>
    markup`<g class="curve"><circle class="${name}" cx="18" cy="7" r="3.2"/></g>`;
  const pieces = pictures.flatMap(({ curve }) => curve.pieces.map(readPiece));
  return key([
    [stroke('curve', 'line'), 'value'],
    pieces.some(isApproached) && [stroke('curve', 'approached'), 'approached, not attained'],
    pictures.some(({ base }) => base) && [stroke('base', 'line'), 'at the base'],
    pictures.some(({ limit }) => limit && limit !== 'inf') && [stroke('', 'bound'), 'bound'],
    pictures.some(({ starts }) => starts?.length) && [stroke('', 'starts'), 'starts checked'],
    pictures.some(({ violations }) => violations?.length) && [
      markup`<rect class="violating" width="26" height="14"/>`,
      'violating starts',
    ],
    [dot('closed'), 'end included'],
    [dot('open'), 'end excluded'],
  ]);
}
