/**
 * A convex polyhedron described twice: by its faces, and by the corners, rays and lines that span its closure
 * (Motzkin's double description). With both at hand, every test is a few dot products.
 *
 * Vectors have one more entry, first, that is positive in a corner and 0 in a direction. Strict faces need no
 * extra dimension: a part of the closure is missing exactly when it lies wholly on a strict face.
 */
import { checkpoint } from '../util/time-limit.js';
import { combine, dot, type Face, type Integers, unitVector } from './face.js';

/** A corner or a ray. Bit i + 1 of `on` says that it lies on face i, and bit 0 that it is a ray. */
export interface Generator {
  readonly vector: Integers;
  readonly on: bigint;
}

export interface DoubleDescription {
  readonly faces: readonly Face[];
  /** The bits of the strict faces. */
  readonly strict: bigint;
  readonly generators: readonly Generator[];
  readonly lines: readonly Integers[];
}

const AT_INFINITY = 1n;
const BITS: bigint[] = [];

export const bitOf = (face: number): bigint => (BITS[face] ??= 2n << BigInt(face));

export function wholeSpace(dimension: number): DoubleDescription {
  const [origin, ...lines] = Array.from({ length: dimension + 1 }, (_, axis) =>
    unitVector(dimension + 1, axis),
  );
  return { faces: [], strict: 0n, generators: [{ vector: origin, on: 0n }], lines };
}

/** Whether every point has `sign` times the face's sum at least 0, or above 0 when `strict`. */
export function liesOnSide(
  description: DoubleDescription,
  terms: Integers,
  sign: 1 | -1,
  strict: boolean,
): boolean {
  let shared = -1n;
  for (const { vector, on } of description.generators) {
    const height = dot(terms, vector);
    if (sign > 0 ? height < 0n : height > 0n) return false;
    if (strict && height === 0n) shared &= on;
  }
  for (const line of description.lines) if (dot(terms, line) !== 0n) return false;
  return !strict || (shared & (description.strict | AT_INFINITY)) !== 0n;
}

/** A line that crosses the face becomes a ray, and all else slides along that line onto the face. */
function cutAcross(
  description: DoubleDescription,
  terms: Integers,
  crossing: Integers,
  bit: bigint,
): Pick<DoubleDescription, 'generators' | 'lines'> {
  const ray = dot(terms, crossing) > 0n ? crossing : crossing.map((entry) => -entry);
  const height = dot(terms, ray);
  const slide = (vector: Integers): Integers => {
    const offset = dot(terms, vector);
    return offset === 0n ? vector : combine(height, vector, -offset, ray);
  };
  const generators = description.generators.map(({ vector, on }) => ({
    vector: slide(vector),
    on: on | bit,
  }));
  generators.push({ vector: ray, on: bit - 1n });
  return { generators, lines: description.lines.filter((line) => line !== crossing).map(slide) };
}

/** Keeps the generators inside, and adds one where the face meets each edge from inside to outside. */
function cutGenerators({ generators }: DoubleDescription, terms: Integers, bit: bigint): Generator[] {
  const heights = generators.map(({ vector }) => dot(terms, vector));
  const kept: Generator[] = [];
  generators.forEach((inside, i) => {
    if (heights[i] === 0n) kept.push({ vector: inside.vector, on: inside.on | bit });
    if (heights[i] <= 0n) return;
    kept.push(inside);
    generators.forEach((outside, j) => {
      if (heights[j] >= 0n) return;
      checkpoint();
      const shared = inside.on & outside.on;
      if (generators.some((other, k) => k !== i && k !== j && (other.on & shared) === shared)) return;
      kept.push({
        vector: combine(heights[i], outside.vector, -heights[j], inside.vector),
        on: shared | bit,
      });
    });
  });
  return kept;
}

/** The part inside a face, if there is any. */
export function cut(description: DoubleDescription, face: Face): DoubleDescription | undefined {
  checkpoint();
  const { terms } = face;
  if (liesOnSide(description, terms, 1, face.strict)) return description;
  const bit = bitOf(description.faces.length);
  const crossing = description.lines.find((line) => dot(terms, line) !== 0n);
  const { generators, lines } = crossing
    ? cutAcross(description, terms, crossing, bit)
    : { generators: cutGenerators(description, terms, bit), lines: description.lines };
  const strict = face.strict ? description.strict | bit : description.strict;
  let shared = -1n;
  for (const { on } of generators) shared &= on;
  if ((shared & (strict | AT_INFINITY)) !== 0n) return undefined;
  return { faces: [...description.faces, face], strict, generators, lines };
}

/** Drops each face whose part of the closure lies within another's, unless it alone leaves that part out. */
export function withoutRedundancy(description: DoubleDescription): DoubleDescription {
  const { faces, generators } = description;
  let everywhere = -1n;
  for (const { on } of generators) everywhere &= on;
  let dropped = 0n;
  const needed: number[] = [];
  faces.forEach(({ strict }, index) => {
    const bit = bitOf(index);
    let within = -1n;
    for (const { on } of generators) if ((on & bit) !== 0n) within &= on;
    const rivals = within & ~(bit | dropped | everywhere) & (strict ? description.strict | AT_INFINITY : -1n);
    if (rivals !== 0n && (everywhere & bit) === 0n) dropped |= bit;
    else needed.push(index);
  });
  if (dropped === 0n) return description;
  const renumber = (bits: bigint): bigint =>
    needed.reduce(
      (kept, face, index) => ((bits & bitOf(face)) !== 0n ? kept | bitOf(index) : kept),
      bits & AT_INFINITY,
    );
  return {
    faces: needed.map((index) => faces[index]),
    strict: renumber(description.strict),
    generators: generators.map(({ vector, on }) => ({ vector, on: renumber(on) })),
    lines: description.lines,
  };
}
