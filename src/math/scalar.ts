/** The numbers of a model. Nearly all are small and whole, and plain numbers spare those the cost of fractions. */
import { Rational } from './rational.js';

/** A safe integer is always a plain number, and anything else a Rational. So `===` compares with a whole number. */
export type Scalar = number | Rational;

export const rationalOf = (value: Scalar): Rational =>
  typeof value === 'number' ? Rational.of(value) : value;

export function scalarOf(value: Rational): Scalar {
  const whole = value.isInteger ? Number(value.numerator) : NaN;
  return Number.isSafeInteger(whole) ? whole : value;
}

/** Negative, zero or positive, as `a` is below, equal to or above `b`. */
export function compareScalars(a: Scalar, b: Scalar): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : rationalOf(a).compare(rationalOf(b));
}

export const isWhole = (value: Scalar): boolean => typeof value === 'number' || value.isInteger;
