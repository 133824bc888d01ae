/** Convex sets of clock values: intervals in a game with at most one clock, polyhedra in any other. */
import type { Face } from '../math/face.js';
import { ALL_TIME, type Interval, point } from '../math/interval.js';
import { faceOf, Polyhedron } from '../math/polyhedron.js';
import { ONE, Rational, ZERO } from '../math/rational.js';
import { ensure } from '../util/self-check.js';

export type ClockSet = Interval | Polyhedron;

/** A weighted sum of the clocks, by its factors. */
export type Form = readonly Rational[];

export const isInterval = (clocks: ClockSet): clocks is Interval => 'from' in clocks;

export function clockForm(clock: number, dimension: number): Form {
  return Array.from({ length: dimension }, (_, axis) => (axis === clock ? ONE : ZERO));
}

/** The faces that keep a form within an interval. An infinite end needs none. */
export function facesWithin(form: Form, { from, fromClosed, to, toClosed }: Interval): Face[] {
  const negated = form.map((factor) => factor.neg());
  return [
    ...(from.isFinite ? [faceOf(from.neg(), form, !fromClosed)] : []),
    ...(to.isFinite ? [faceOf(to, negated, !toClosed)] : []),
  ];
}

/** The values that a form takes in a polyhedron. Either end may be infinite. */
export function valuesOf(form: Form, set: Polyhedron): Interval {
  const graph = set.extended().where(facesWithin([...form, ONE.neg()], point(ZERO)));
  ensure(graph !== undefined, 'a form has a value at every point');
  const { least, most } = graph.range(set.dimension);
  const isTaken = (value: Rational): boolean =>
    value.isFinite && set.where(facesWithin(form, point(value))) !== undefined;
  return { from: least, fromClosed: isTaken(least), to: most, toClosed: isTaken(most) };
}

/** `dimension` is the number of the game's clocks. */
export function asPolyhedron(clocks: ClockSet, dimension: number): Polyhedron {
  if (!isInterval(clocks)) return clocks;
  const set = Polyhedron.everything(dimension).where(dimension === 0 ? [] : facesWithin([ONE], clocks));
  ensure(set !== undefined, 'a set of clock values is not empty');
  return set;
}

export function asClockSet(set: Polyhedron): ClockSet {
  if (set.dimension > 1) return set;
  return set.dimension === 0 ? ALL_TIME : valuesOf([ONE], set);
}

/** The face's sum of clocks, scaled so that its first factor is 1. */
export function formOf({ terms }: Face): Form {
  const factors = terms.slice(1).map((term) => Rational.of(term));
  const first = factors.find(({ sign }) => sign !== 0) ?? ONE;
  return factors.map((factor) => factor.div(first));
}

/** As in `x - y` or `x + 2/3 * y`. The first factor must be positive. */
export function describeForm(form: Form, names: readonly string[]): string {
  const terms = form.flatMap((factor, clock) => {
    const times = factor.abs().equals(ONE) ? '' : `${factor.abs().toString()} * `;
    return factor.sign === 0 ? [] : `${factor.sign < 0 ? '-' : '+'} ${times}${names[clock]}`;
  });
  return terms.join(' ').replace(/^\+ /, '');
}

/** The set of one point. */
export function only(values: readonly Rational[]): ClockSet {
  const faces = values.flatMap((value, clock) => facesWithin(clockForm(clock, values.length), point(value)));
  return asClockSet(Polyhedron.everything(values.length).where(faces) as Polyhedron);
}

/** The same faces on other axes: `sources` gives each new axis its old one, or -1 to leave it free. An old axis that is left out is 0. */
export function onAxes({ faces }: Polyhedron, sources: readonly number[]): Polyhedron | undefined {
  const moved = faces.map(({ terms, strict }) => ({
    terms: [terms[0], ...sources.map((source) => (source < 0 ? 0n : terms[source + 1]))],
    strict,
  }));
  return Polyhedron.everything(sources.length).where(moved);
}
