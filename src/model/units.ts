/** The units that a model's numbers are in. */
import { Rational } from '../math/rational.js';
import type { TimeUnit } from '../results/report.js';

export const SECONDS_IN: Readonly<Record<TimeUnit, Rational>> = {
  ms: Rational.of(1, 1000),
  s: Rational.of(1),
  min: Rational.of(60),
  h: Rational.of(3600),
  d: Rational.of(86_400),
};

export const isTimeUnit = (text: string): text is TimeUnit => Object.hasOwn(SECONDS_IN, text);

/** A time in one unit, in another. Where either is not known, the number stays. */
export function convertTime(time: Rational, from: TimeUnit | undefined, to: TimeUnit | undefined): Rational {
  return from && to ? time.mul(SECONDS_IN[from]).div(SECONDS_IN[to]) : time;
}
