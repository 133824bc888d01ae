/** Value functions as reports give them: whole, or thinned for a plot. */
import type { Game } from '../game/game.js';
import { namedValues } from '../game/regions.js';
import { span } from '../math/interval.js';
import { APPROACHED, lineAt, type Piece, type Piecewise } from '../math/piecewise.js';
import { ZERO } from '../math/rational.js';
import type { Curve } from '../results/drawing.js';
import type { ReportedPiece, StateValues } from '../results/report.js';

export function isAttained({ guarantee, offset }: Piece): boolean {
  return guarantee !== APPROACHED && offset.isFinite;
}

/** Whether a piece lies on another's line. A single point lies on many. */
function liesOn(piece: Piece, line: Piece): boolean {
  return piece.from.equals(piece.to)
    ? lineAt(piece, piece.from).equals(lineAt(line, piece.from))
    : piece.slope.equals(line.slope) && piece.offset.equals(line.offset);
}

function joined(left: Piece, right: Piece): Piece | undefined {
  if (isAttained(left) !== isAttained(right)) return undefined;
  if (liesOn(right, left)) return { ...left, ...span(left, right) };
  return liesOn(left, right) ? { ...right, ...span(left, right) } : undefined;
}

/** The report does not say whether plays stay strictly under the value, so pieces that differ only in that are one. */
export function reportPieces(pieces: Piecewise): ReportedPiece[] {
  const merged: Piece[] = [];
  for (const piece of pieces) {
    const longer = merged.length > 0 && joined(merged[merged.length - 1], piece);
    if (longer) merged[merged.length - 1] = longer;
    else merged.push(piece);
  }
  // A single point lies on many lines. The level one is the easiest to read.
  const levelled = merged.map((piece) =>
    piece.from.equals(piece.to) ? { ...piece, slope: ZERO, offset: lineAt(piece, piece.from) } : piece,
  );
  return levelled.map((piece) => ({
    from: piece.from.toString(),
    fromClosed: piece.fromClosed,
    to: piece.to.toString(),
    toClosed: piece.toClosed,
    slope: piece.slope.toString(),
    offset: piece.offset.toString(),
    attained: isAttained(piece),
  }));
}

export function stateValues({ states }: Game, values: readonly Piecewise[]): StateValues[] {
  return states.map(({ location, variables }, index) => ({
    location,
    variables: namedValues(variables),
    pieces: reportPieces(values[index]),
  }));
}

const MOST_PIECES = 120;

function byHeight(a: Piece, b: Piece): number {
  return lineAt(a, a.from).compare(lineAt(b, b.from));
}

/** Each run of pieces keeps its lowest and its highest, so that no spike is lost. */
function thin(pieces: Piecewise): Piecewise {
  const run = Math.ceil(pieces.length / (MOST_PIECES / 2 - 1));
  const kept = new Set([pieces[0], pieces[pieces.length - 1]]);
  for (let start = 0; start < pieces.length; start += run) {
    const sorted = pieces.slice(start, start + run).sort(byHeight);
    kept.add(sorted[0]).add(sorted[sorted.length - 1]);
  }
  return pieces.filter((piece) => kept.has(piece));
}

export function curveOf(pieces: Piecewise): Curve {
  if (pieces.length <= MOST_PIECES) return { pieces: reportPieces(pieces) };
  // One by one, because pieces that are not neighbours must not be joined.
  return { pieces: thin(pieces).flatMap((piece) => reportPieces([piece])), thinnedFrom: pieces.length };
}
