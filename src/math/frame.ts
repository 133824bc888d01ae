/**
 * A convex polyhedron described twice: by its faces, and by the corners, rays and lines that span its closure
 * (Motzkin's double description). With both at hand, every test is a few dot products.
 *
 * Vectors have one more entry, first, that is positive in a corner and 0 in a direction. Strict faces need no
 * extra dimension: a part of the closure is missing exactly when it lies wholly on a strict face.
 */
import { checkpoint } from '../util/time-limit.js';
import { combine, dot, type Face, type Integers } from './face.js';

/** A corner or a ray. Bit i + 1 of `on` says that it lies on face i, and bit 0 that it is a ray. */
export interface Generator {
  readonly vector: Integers;
  readonly on: bigint;
}

export interface Frame {
  readonly faces: readonly Face[];
  /** The bits of the strict faces. */
  readonly strict: bigint;
  readonly generators: readonly Generator[];
  readonly lines: readonly Integers[];
}

const AT_INFINITY = 1n;
const BITS: bigint[] = [];

export const bitOf = (face: number): bigint => (BITS[face] ??= 2n << BigInt(face));

export function wholeSpace(dimension: number): Frame {
  const [origin, ...lines] = Array.from({ length: dimension + 1 }, (_, axis) =>
    Array.from({ length: dimension + 1 }, (_, index) => (index === axis ? 1n : 0n)),
  );
  return { faces: [], strict: 0n, generators: [{ vector: origin, on: 0n }], lines };
}

/** Whether every point has `sign` times the face's sum at least 0, or above 0 when `strict`. */
export function liesOnSide(frame: Frame, terms: Integers, sign: 1 | -1, strict: boolean): boolean {
  let shared = -1n;
  for (const { vector, on } of frame.generators) {
    const height = dot(terms, vector);
    if (sign > 0 ? height < 0n : height > 0n) return false;
    if (strict && height === 0n) shared &= on;
  }
  for (const line of frame.lines) if (dot(terms, line) !== 0n) return false;
  return !strict || (shared & (frame.strict | AT_INFINITY)) !== 0n;
}

/** A line that crosses the face becomes a ray, and all else slides along that line onto the face. */
function cutAcross(
  frame: Frame,
  terms: Integers,
  crossing: Integers,
  bit: bigint,
): Pick<Frame, 'generators' | 'lines'> {
  const ray = dot(terms, crossing) > 0n ? crossing : crossing.map((entry) => -entry);
  const height = dot(terms, ray);
  const slide = (vector: Integers): Integers => {
    const offset = dot(terms, vector);
    return offset === 0n ? vector : combine(height, vector, -offset, ray);
  };
  const generators = frame.generators.map(({ vector, on }) => ({ vector: slide(vector), on: on | bit }));
  generators.push({ vector: ray, on: bit - 1n });
  return { generators, lines: frame.lines.filter((line) => line !== crossing).map(slide) };
}

/** Keeps the generators inside, and adds one where the face meets each edge from inside to outside. */
function cutGenerators({ generators }: Frame, terms: Integers, bit: bigint): Generator[] {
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
export function cut(frame: Frame, face: Face): Frame | undefined {
  checkpoint();
  const { terms } = face;
  if (liesOnSide(frame, terms, 1, face.strict)) return frame;
  const bit = bitOf(frame.faces.length);
  const crossing = frame.lines.find((line) => dot(terms, line) !== 0n);
  const { generators, lines } = crossing
    ? cutAcross(frame, terms, crossing, bit)
    : { generators: cutGenerators(frame, terms, bit), lines: frame.lines };
  const strict = face.strict ? frame.strict | bit : frame.strict;
  let shared = -1n;
  for (const { on } of generators) shared &= on;
  if ((shared & (strict | AT_INFINITY)) !== 0n) return undefined;
  return { faces: [...frame.faces, face], strict, generators, lines };
}

/** Drops each face whose part of the closure lies within another's, unless it alone leaves that part out. */
export function withoutRedundancy(frame: Frame): Frame {
  const { faces, generators } = frame;
  let everywhere = -1n;
  for (const { on } of generators) everywhere &= on;
  let dropped = 0n;
  const needed: number[] = [];
  faces.forEach(({ strict }, index) => {
    const bit = bitOf(index);
    let within = -1n;
    for (const { on } of generators) if ((on & bit) !== 0n) within &= on;
    const rivals = within & ~(bit | dropped | everywhere) & (strict ? frame.strict | AT_INFINITY : -1n);
    if (rivals !== 0n && (everywhere & bit) === 0n) dropped |= bit;
    else needed.push(index);
  });
  if (dropped === 0n) return frame;
  const renumber = (bits: bigint): bigint =>
    needed.reduce(
      (kept, face, index) => ((bits & bitOf(face)) !== 0n ? kept | bitOf(index) : kept),
      bits & AT_INFINITY,
    );
  return {
    faces: needed.map((index) => faces[index]),
    strict: renumber(frame.strict),
    generators: generators.map(({ vector, on }) => ({ vector, on: renumber(on) })),
    lines: frame.lines,
  };
}
