/** Half-spaces with integer coefficients, and the integer vectors that go with them. */
import { commonDenominator, Rational } from './rational.js';

export type Integers = readonly bigint[];

/** `terms[0] + terms[1] * v[0] + terms[2] * v[1] + … >= 0`, or `> 0` when strict. */
export interface Face {
  readonly terms: Integers;
  readonly strict: boolean;
}

export function dot(a: Integers, b: Integers): bigint {
  let total = 0n;
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== 0n && b[index] !== 0n) total += a[index] * b[index];
  }
  return total;
}

/** The same direction in the smallest integers. */
export function primitive(vector: Integers): Integers {
  let divisor = 0n;
  for (const entry of vector) {
    for (let rest = entry < 0n ? -entry : entry; rest !== 0n;) {
      const next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    if (divisor === 1n) return vector;
  }
  return divisor === 0n ? vector : vector.map((entry) => entry / divisor);
}

/** The direction of `p * a + q * b`. */
export function combine(p: bigint, a: Integers, q: bigint, b: Integers): Integers {
  return primitive(a.map((entry, index) => p * entry + q * b[index]));
}

/** The direction of a vector of fractions. */
export function integersOf(vector: readonly Rational[]): Integers {
  return primitive(scaledToIntegers(vector, commonDenominator(vector)));
}

/** `scale` is a multiple of every denominator. */
export function scaledToIntegers(vector: readonly Rational[], scale: bigint): Integers {
  return vector.map(({ numerator, denominator }) => numerator * (scale / denominator));
}

export function unitVector(length: number, axis: number): Integers {
  return Array.from({ length }, (_, index) => (index === axis ? 1n : 0n));
}

export function faceOf(constant: Rational, factors: readonly Rational[], strict: boolean): Face {
  return { terms: integersOf([constant, ...factors]), strict };
}

/** Holds exactly where the face does not. */
export function opposite({ terms, strict }: Face): Face {
  return { terms: terms.map((term) => -term), strict: !strict };
}

/** The face's sum at a point. */
export function heightAt({ terms }: Face, point: readonly Rational[]): Rational {
  return point.reduce(
    (total, value, axis) => total.add(value.mul(Rational.of(terms[axis + 1]))),
    Rational.of(terms[0]),
  );
}
