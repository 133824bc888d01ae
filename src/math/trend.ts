/**
 * Minimal polynomial extrapolation, in exact arithmetic. The differences of a sequence that follows one affine
 * map obey a linear recurrence, and its coefficients give the limit of the sequence.
 */
import { type Integers, scaledToIntegers, unitVector } from './face.js';
import { commonDenominator, Rational } from './rational.js';

export type Vector = readonly Rational[];

/** Where a sequence is heading: towards `base`, and then on by `drift` with each term. */
export interface Trend {
  readonly base: Vector;
  readonly drift: Vector;
}

const sum = (terms: Integers): bigint => terms.reduce((total, term) => total + term, 0n);

const isZero = (vector: Integers): boolean => vector.every((entry) => entry === 0n);

function combination(weights: Integers, vectors: readonly Integers[]): Integers {
  return vectors[0].map((_, index) => sum(weights.map((weight, term) => weight * vectors[term][index])));
}

/**
 * The weights, not all zero, with which the fewest leading vectors add up to zero. Bareiss's elimination,
 * whose divisions are exact: reducing fractions would take nearly all the time.
 */
function firstDependence(vectors: readonly Integers[]): Integers | undefined {
  const basis: { row: Integers; pivot: number }[] = [];
  for (const [index, vector] of vectors.entries()) {
    let current = [...vector, ...unitVector(vectors.length, index)];
    let divisor = 1n;
    for (const { row, pivot } of basis) {
      const factor = current[pivot];
      current = current.map((entry, column) => (entry * row[pivot] - factor * row[column]) / divisor);
      divisor = row[pivot];
    }
    const pivot = current.findIndex((entry) => entry !== 0n);
    if (pivot >= vector.length) return current.slice(vector.length, vector.length + index + 1);
    basis.push({ row: current, pivot });
  }
  return undefined;
}

/** `terms` are finite, newest first. There is a trend only if an older term bears out the recurrence of the newest. */
export function trendOf(terms: readonly Vector[]): Trend | undefined {
  const scale = commonDenominator(terms.flat());
  const scaled = terms.map((term) => scaledToIntegers(term, scale));
  const differences = scaled
    .slice(1)
    .map((older, age) => older.map((entry, index) => scaled[age][index] - entry));
  const recurrence = firstDependence(differences.slice(0, -1));
  if (!recurrence || !isZero(combination(recurrence, differences.slice(1)))) return undefined;

  // When the weights add up to zero, 1 is a root of the polynomial: the sequence drifts. Divide that root out.
  const weights =
    sum(recurrence) === 0n
      ? recurrence.slice(1).map((_, age) => sum(recurrence.slice(0, age + 1)))
      : recurrence;
  const total = sum(weights) * scale;
  if (total === 0n) return undefined;
  const mean = (vectors: readonly Integers[]): Vector =>
    combination(weights, vectors).map((entry) => Rational.of(entry, total));
  return { base: mean(scaled), drift: mean(differences) };
}
