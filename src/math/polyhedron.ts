/** Convex sets given by strict and weak linear inequalities, in exact arithmetic. */
import {
  bitOf,
  cut,
  type DoubleDescription,
  liesOnSide,
  wholeSpace,
  withoutRedundancy,
} from './double-description.js';
import {
  combine,
  dot,
  type Face,
  heightAt,
  type Integers,
  integersOf,
  opposite,
  unitVector,
} from './face.js';
import { ALL_TIME, intersect, type Interval, isEmpty } from './interval.js';
import { INFINITY, MINUS_INFINITY, ONE, Rational, ZERO } from './rational.js';
import { covers } from './union.js';

export { type Face, faceOf, opposite } from './face.js';

/** Never empty: an empty result is undefined. Only faces that state an equality may be redundant. */
export class Polyhedron {
  private constructor(
    readonly dimension: number,
    private readonly description: DoubleDescription,
  ) {}

  static everything(dimension: number): Polyhedron {
    return new Polyhedron(dimension, wholeSpace(dimension));
  }

  get faces(): readonly Face[] {
    return this.description.faces;
  }

  private satisfies({ terms, strict }: Face): boolean {
    return liesOnSide(this.description, terms, 1, strict);
  }

  private misses({ terms, strict }: Face): boolean {
    return liesOnSide(this.description, terms, -1, !strict);
  }

  where(faces: readonly Face[]): Polyhedron | undefined {
    let description: DoubleDescription | undefined = this.description;
    for (const face of faces) {
      description = cut(description, face);
      if (!description) return undefined;
    }
    return description === this.description
      ? this
      : new Polyhedron(this.dimension, withoutRedundancy(description));
  }

  private isPlainlyApart(other: Polyhedron): boolean {
    return other.faces.some((face) => this.misses(face)) || this.faces.some((face) => other.misses(face));
  }

  intersect(other: Polyhedron): Polyhedron | undefined {
    return this.isPlainlyApart(other) ? undefined : this.where(other.faces);
  }

  includes(other: Polyhedron): boolean {
    return this === other || this.faces.every((face) => other.satisfies(face));
  }

  /** Parts that cover this outside the other. Each is as large as it can be, unless they are to be disjoint. */
  minus(other: Polyhedron, disjoint = false): Polyhedron[] {
    if (this.isPlainlyApart(other)) return [this];
    const parts: Polyhedron[] = [];
    let rest = this.where([]);
    for (const face of other.faces) {
      if (this.satisfies(face)) continue;
      const outside = (disjoint ? rest : this)?.where([opposite(face)]);
      if (outside) parts.push(outside);
      rest = rest?.where([face]);
      if (!rest) return [this];
    }
    return parts;
  }

  /** If the union is convex, each face that the other crosses lies wholly in its closure. */
  private facesSharedWith(other: Polyhedron): Face[] | undefined {
    const shared: Face[] = [];
    for (const [index, face] of this.faces.entries()) {
      if (other.satisfies(face)) {
        shared.push(face);
      } else if (face.strict && other.satisfies({ ...face, strict: false })) {
        shared.push({ ...face, strict: false });
      } else {
        const bit = bitOf(index);
        const isInside = (vector: Integers): boolean =>
          other.faces.every(({ terms }) => dot(terms, vector) >= 0n);
        if (!this.description.generators.every(({ vector, on }) => (on & bit) === 0n || isInside(vector)))
          return undefined;
      }
    }
    return shared;
  }

  /** The union, if it is seen to be convex. */
  join(other: Polyhedron): Polyhedron | undefined {
    const own = this.facesSharedWith(other);
    const others = own && other.facesSharedWith(this);
    const envelope = others && Polyhedron.everything(this.dimension).where([...own, ...others]);
    return envelope && covers<Polyhedron>([this, other], envelope) ? envelope : undefined;
  }

  /** The faces of the set from which going along a direction leads here. Fourier and Motzkin's elimination. */
  facesBehind(direction: Integers): Face[] {
    const slopes = this.faces.map(({ terms }) => dot(terms, direction));
    const faces = this.faces.filter((_, index) => slopes[index] <= 0n);
    this.faces.forEach((entry, i) => {
      this.faces.forEach((exit, j) => {
        if (slopes[i] <= 0n || slopes[j] >= 0n) return;
        const both = bitOf(i) | bitOf(j);
        if (!this.description.generators.some(({ vector, on }) => vector[0] > 0n && (on & both) === both))
          return;
        faces.push({
          terms: combine(-slopes[j], entry.terms, slopes[i], exit.terms),
          strict: entry.strict || exit.strict,
        });
      });
    });
    return faces;
  }

  contains(point: readonly Rational[]): boolean {
    const vector = integersOf([ONE, ...point]);
    return this.faces.every(({ terms, strict }) => dot(terms, vector) >= (strict ? 1n : 0n));
  }

  /** The infimum and supremum along an axis. */
  range(axis: number): { least: Rational; most: Rational } {
    if (this.description.lines.some((line) => line[axis + 1] !== 0n))
      return { least: MINUS_INFINITY, most: INFINITY };
    let [least, most] = [INFINITY, MINUS_INFINITY];
    for (const { vector } of this.description.generators) {
      const [weight, entry] = [vector[0], vector[axis + 1]];
      if (weight === 0n && entry === 0n) continue;
      const value = weight > 0n ? Rational.of(entry, weight) : INFINITY.mul(Rational.of(entry));
      [least, most] = [least.min(value), most.max(value)];
    }
    return { least, most };
  }

  /** A corner, if one belongs to it. Otherwise a point inside. */
  sample(): Rational[] {
    const { generators, strict } = this.description;
    const corner = generators.find(({ vector, on }) => vector[0] > 0n && (on & strict) === 0n);
    const vector =
      corner?.vector ??
      generators.map((each) => each.vector).reduce((a, b) => a.map((entry, index) => entry + b[index]));
    return vector.slice(1).map((entry) => Rational.of(entry, vector[0]));
  }

  /** The slice at one value of an axis, without that axis. */
  fix(axis: number, value: Rational): Polyhedron | undefined {
    const { numerator, denominator } = value;
    const constant = unitVector(this.dimension, 0);
    const faces = this.faces.map(({ terms, strict }) => ({
      terms: combine(denominator, terms.toSpliced(axis + 1, 1), terms[axis + 1] * numerator, constant),
      strict,
    }));
    return Polyhedron.everything(this.dimension - 1).where(faces);
  }

  /** With one more axis, the last, that is free. */
  extended(): Polyhedron {
    const { faces, strict, generators, lines } = this.description;
    const longer = (vector: Integers): Integers => [...vector, 0n];
    return new Polyhedron(this.dimension + 1, {
      faces: faces.map((face) => ({ ...face, terms: longer(face.terms) })),
      strict,
      generators: generators.map(({ vector, on }) => ({ vector: longer(vector), on })),
      lines: [...lines.map(longer), unitVector(this.dimension + 2, this.dimension + 1)],
    });
  }

  /** Its shadow, without the last axis. */
  project(): Polyhedron {
    const faces = this.facesBehind(unitVector(this.dimension + 1, this.dimension))
      .filter(({ terms }) => terms[this.dimension] === 0n)
      .map(({ terms, strict }) => ({ terms: terms.slice(0, -1), strict }));
    const everything = Polyhedron.everything(this.dimension - 1);
    return everything.where(faces) ?? everything;
  }

  /** The delays d >= 0 for which `point + d * direction` is inside. */
  delays(point: readonly Rational[], direction: readonly Rational[]): Interval | undefined {
    let delays = ALL_TIME;
    for (const face of this.faces) {
      const height = heightAt(face, point);
      const slope = heightAt(face, direction).sub(Rational.of(face.terms[0]));
      if (slope.sign === 0) {
        if (height.compare(ZERO) < (face.strict ? 1 : 0)) return undefined;
        continue;
      }
      const crossing = height.neg().div(slope);
      const side =
        slope.sign > 0
          ? { from: crossing, fromClosed: !face.strict }
          : { to: crossing, toClosed: !face.strict };
      delays = intersect(delays, { ...ALL_TIME, ...side });
    }
    return isEmpty(delays) ? undefined : delays;
  }
}
