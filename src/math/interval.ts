import { INFINITY, ONE, type Rational, TEN, TWO, ZERO } from './rational.js';

/** A set of clock values. `to` may be `inf`, and is then open. */
export interface Interval {
  readonly from: Rational;
  readonly fromClosed: boolean;
  readonly to: Rational;
  readonly toClosed: boolean;
}

export const ALL_TIME: Interval = { from: ZERO, fromClosed: true, to: INFINITY, toClosed: false };

export function point(at: Rational): Interval {
  return { from: at, fromClosed: true, to: at, toClosed: true };
}

export function isEmpty({ from, fromClosed, to, toClosed }: Interval): boolean {
  const order = from.compare(to);
  return order > 0 || (order === 0 && !(fromClosed && toClosed));
}

export function contains({ from, fromClosed, to, toClosed }: Interval, at: Rational): boolean {
  return at.compare(from) >= (fromClosed ? 0 : 1) && to.compare(at) >= (toClosed ? 0 : 1);
}

/** Negative when `a` starts first. */
export function compareStarts(a: Interval, b: Interval): number {
  return a.from.compare(b.from) || Number(b.fromClosed) - Number(a.fromClosed);
}

/** Negative when `a` ends first. */
export function compareEnds(a: Interval, b: Interval): number {
  return a.to.compare(b.to) || Number(a.toClosed) - Number(b.toClosed);
}

/** From the start of one interval to the end of another. */
export function span(start: Interval, end: Interval): Interval {
  return { from: start.from, fromClosed: start.fromClosed, to: end.to, toClosed: end.toClosed };
}

/** The result may be empty. */
export function intersect(a: Interval, b: Interval): Interval {
  const start = compareStarts(a, b) >= 0 ? a : b;
  const end = compareEnds(a, b) <= 0 ? a : b;
  return start === end ? start : span(start, end);
}

/** The same values as disjoint intervals, in order, no two of which touch. */
export function unite(intervals: readonly Interval[]): Interval[] {
  const united: Interval[] = [];
  for (const next of intervals.filter((interval) => !isEmpty(interval)).sort(compareStarts)) {
    const last = united.at(-1);
    if (last && last.to.compare(next.from) >= (last.toClosed || next.fromClosed ? 0 : 1)) {
      if (compareEnds(last, next) < 0) united[united.length - 1] = span(last, next);
    } else {
      united.push(span(next, next));
    }
  }
  return united;
}

/** A value of a non-empty interval: its start where that belongs to it, otherwise one well inside. */
export function sample(interval: Interval): Rational {
  return interval.fromClosed ? interval.from : middle(interval);
}

/** The middle of a non-empty interval, or a value well inside it if it has no end. */
export function middle({ from, to }: Interval): Rational {
  return to.isFinite ? from.add(to).div(TWO) : from.add(ONE);
}

/** The first of the numbers with the fewest decimals in an interval, which is not empty and has a finite start. */
export function neatest(interval: Interval): Rational {
  const { from, fromClosed, to } = interval;
  if (from.equals(to)) return from;
  for (let scale = ONE; ; scale = scale.mul(TEN)) {
    const scaled = from.mul(scale);
    const first = (fromClosed ? scaled.ceil() : scaled.floor().add(ONE)).div(scale);
    if (contains(interval, first)) return first;
  }
}

/** The parts of `delays` before and after another interval. None is negative. */
export function without(delays: Interval, { from, fromClosed, to, toClosed }: Interval): Interval[] {
  const before = { ...ALL_TIME, to: from, toClosed: !fromClosed };
  const later = to.isFinite ? [{ ...ALL_TIME, from: to, fromClosed: !toClosed }] : [];
  return [before, ...later].map((side) => intersect(delays, side)).filter((side) => !isEmpty(side));
}
