import { firstPassing } from '../util/collections.js';
import { contains, type Interval } from './interval.js';
import { INFINITY, MINUS_INFINITY, type Rational, ZERO } from './rational.js';

/**
 * How well the controller can keep to a value, best first:
 * one strategy keeps every play strictly under it, one keeps every play at or under it,
 * or strategies only come as close as one likes from above. Infinite values are `APPROACHED`.
 */
export const UNDER = -1;
export const ATTAINED = 0;
export const APPROACHED = 1;
export type Guarantee = typeof UNDER | typeof ATTAINED | typeof APPROACHED;

/** `slope * x + offset`. An infinite line has slope 0. */
export interface Line {
  readonly slope: Rational;
  readonly offset: Rational;
  readonly guarantee: Guarantee;
}

export interface Piece extends Interval, Line {}

/** A piecewise-affine function: disjoint, non-empty pieces in order. It is undefined in any gap. */
export type Piecewise = readonly Piece[];

export const TOP: Line = { slope: ZERO, offset: INFINITY, guarantee: APPROACHED };
export const BOTTOM: Line = { slope: ZERO, offset: MINUS_INFINITY, guarantee: APPROACHED };

export function lineOf(slope: Rational, offset: Rational, guarantee: Guarantee): Line {
  if (offset.isFinite) return { slope, offset, guarantee };
  return offset.sign > 0 ? TOP : BOTTOM;
}

export function pieceOn(
  { from, fromClosed, to, toClosed }: Interval,
  { slope, offset, guarantee }: Line,
): Piece {
  return { from, fromClosed, to, toClosed, slope, offset, guarantee };
}

/** The line at `x`; at `inf`, its limit. */
export function lineAt(line: Line, x: Rational): Rational {
  return line.offset.add(line.slope.mul(x));
}

export function pieceAt(pieces: Piecewise, x: Rational): Piece | undefined {
  const piece = pieces.at(firstPassing(pieces, ({ to, toClosed }) => to.compare(x) >= (toClosed ? 0 : 1)));
  return piece && contains(piece, x) ? piece : undefined;
}
