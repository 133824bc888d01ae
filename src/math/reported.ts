/** Reads the numbers of a report back. They are our own, or a schema has passed them. */
import type { ExactNumber, ReportedPiece } from '../results/report.js';
import type { ReportedInterval } from '../results/strategy.js';
import type { Interval } from './interval.js';
import { APPROACHED, ATTAINED, type Piece } from './piecewise.js';
import { Rational } from './rational.js';

export function exactValue(number: ExactNumber): Rational {
  const value = Rational.parse(number.trim());
  if (!value) throw new TypeError(`not an exact number: ${number}`);
  return value;
}

export function readInterval({ from, fromClosed, to, toClosed }: ReportedInterval): Interval {
  return { from: exactValue(from), fromClosed, to: exactValue(to), toClosed };
}

export function readPiece(piece: Omit<ReportedPiece, 'attained'> & { readonly attained?: boolean }): Piece {
  const [slope, offset] = [exactValue(piece.slope), exactValue(piece.offset)];
  return { ...readInterval(piece), slope, offset, guarantee: piece.attained ? ATTAINED : APPROACHED };
}

/** Of the value of a variable or a constant, which may be a boolean or a name too. */
export const isNumber = (value: string | boolean): value is string =>
  typeof value === 'string' && /^-?\d/.test(value);
