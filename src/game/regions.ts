/** Convex sets of configurations, and how they are joined and compared. */
import type { Face } from '../math/face.js';
import { compareEnds, compareStarts, intersect, type Interval, isEmpty, unite } from '../math/interval.js';
import type { Polyhedron } from '../math/polyhedron.js';
import { Rational } from '../math/rational.js';
import { covers, simplify } from '../math/union.js';
import type { NamedValues } from '../results/report.js';
import { groupBy } from '../util/collections.js';
import { ensure } from '../util/self-check.js';
import { checkpoint } from '../util/time-limit.js';
import { asClockSet, asPolyhedron, type ClockSet, isInterval } from './clock-sets.js';
import {
  type ClockConstraint,
  type Conjunction,
  type Game,
  NO_CLOCK,
  type StartSet,
  type Valuation,
} from './game.js';
import { conditionIntervals, conjunctionInterval } from './one-clock.js';
import { polyhedronOf } from './polyhedra.js';

/** A non-empty, convex set of configurations of one state. */
export interface Region<Clocks extends ClockSet = ClockSet> {
  readonly state: number;
  readonly clocks: Clocks;
}

/** A region of a game with at most one clock. */
export type Span = Region<Interval>;

export const isSpan = (region: Region): region is Span => isInterval(region.clocks);

export function asSpan(region: Region): Span {
  ensure(isSpan(region), 'a game with one clock has intervals');
  return region;
}

const polyhedraIn = (regions: readonly Region[]): Polyhedron[] =>
  regions.flatMap(({ clocks }) => (isInterval(clocks) ? [] : clocks));

export function startRegions(game: Game, starts: readonly StartSet[]): Region[] {
  const dimension = game.clocks.length;
  return starts.flatMap(({ state, clocks: condition }) => {
    checkpoint();
    const { invariant } = game.states[state];
    const sets: readonly ClockSet[] =
      dimension <= 1
        ? conditionIntervals(condition, conjunctionInterval(invariant))
        : simplify(condition.flatMap((option) => polyhedronOf([...option, ...invariant], dimension) ?? []));
    return sets.map((clocks) => ({ state, clocks }));
  });
}

/** The same configurations in as few regions as possible, by state and then by clock. */
export function uniteSpans(spans: readonly Span[]): Span[] {
  const byState = new Map<number, Interval[]>();
  for (const { state, clocks } of spans) {
    const intervals = byState.get(state);
    if (intervals) intervals.push(clocks);
    else byState.set(state, [clocks]);
  }
  return [...byState]
    .sort(([a], [b]) => a - b)
    .flatMap(([state, intervals]) => unite(intervals).map((clocks) => ({ state, clocks })));
}

/** The same configurations in few regions, by state. */
export function uniteRegions(regions: readonly Region[]): Region[] {
  if (regions.every(isSpan)) return uniteSpans(regions);
  return groupBy(regions, ({ state }) => state)
    .sort(([a], [b]) => a.state - b.state)
    .flatMap((own) => simplify(polyhedraIn(own)).map((clocks) => ({ state: own[0].state, clocks })));
}

/** Both lists must be united. */
export function sameSpans(a: readonly Span[], b: readonly Span[]): boolean {
  const same = ({ state, clocks }: Span, other: Span): boolean =>
    state === other.state &&
    compareStarts(clocks, other.clocks) === 0 &&
    compareEnds(clocks, other.clocks) === 0;
  return a.length === b.length && a.every((span, index) => same(span, b[index]));
}

/** The part of a region that another state's invariant, on the same clocks, allows. */
export function withinInvariant({ state, clocks }: Region, invariant: Conjunction): Region | undefined {
  if (isInterval(clocks)) {
    const shared = intersect(clocks, conjunctionInterval(invariant));
    return isEmpty(shared) ? undefined : { state, clocks: shared };
  }
  const shared = polyhedronOf(invariant, clocks.dimension)?.intersect(clocks);
  return shared && { state, clocks: shared };
}

function isCovered({ state, clocks }: Region, united: readonly Region[]): boolean {
  if (!isInterval(clocks)) return covers(polyhedraIn(united), clocks);
  const spans = united.filter(isSpan);
  return sameSpans(spans, uniteSpans([...spans, { state, clocks }]));
}

/** The positions of the regions that do not lie wholly within the cover. */
export function uncovered(regions: readonly Region[], cover: readonly Region[]): number[] {
  const byState = new Map(
    groupBy(uniteRegions(cover), ({ state }) => state).map((own) => [own[0].state, own]),
  );
  return regions.flatMap((region, position) =>
    isCovered(region, byState.get(region.state) ?? []) ? [] : position,
  );
}

export function clockName({ clocks }: Game): string {
  return clocks.at(0) ?? 'x';
}

export function namedValues(valuation: Valuation): NamedValues {
  return Object.fromEntries(
    [...valuation].map(([name, value]) => [name, typeof value === 'boolean' ? value : value.toString()]),
  );
}

/** A face that no zone has is left out. That only adds starts, which does a solver no harm. */
function constraintOf({ terms: [constant, ...factors], strict }: Face): ClockConstraint | [] {
  const [plus, minus] = [factors.findIndex((each) => each < 0n), factors.findIndex((each) => each > 0n)];
  const scale = minus >= 0 ? factors[minus] : -factors[plus];
  const fits = factors.every(
    (each, clock) => each === (clock === minus ? scale : clock === plus ? -scale : 0n),
  );
  const clock = (index: number): number => (index < 0 ? NO_CLOCK : index);
  return fits ? { plus: clock(plus), minus: clock(minus), bound: Rational.of(constant, scale), strict } : [];
}

/** At least these regions, as a solver's starts. */
export function startSetsOf({ clocks: names }: Game, starts: readonly Region[]): StartSet[] {
  return starts.map(({ state, clocks }) => ({
    state,
    clocks: [asPolyhedron(clocks, names.length).faces.flatMap(constraintOf)],
  }));
}

/** In the form that findings have: an interval where there is one clock. */
export const regionOf = ({ state, clocks }: Region<Polyhedron>): Region => ({
  state,
  clocks: asClockSet(clocks),
});
