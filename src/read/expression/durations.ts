/** Lengths of time as people and configuration files write them: `250ms`, `1m30s`, `2 h`, `PT30S`. */
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { INFINITY, Rational, ZERO } from '../../math/rational.js';
import { SECONDS_IN } from '../../model/units.js';
import type { TimeUnit } from '../../results/report.js';

const SPELLINGS: readonly (readonly [names: string, seconds: Rational])[] = [
  ['ns', Rational.of(1, 1_000_000_000)],
  ['us µs μs', Rational.of(1, 1_000_000)],
  ['ms msec millisecond milliseconds', SECONDS_IN.ms],
  ['s sec secs second seconds', SECONDS_IN.s],
  ['m min mins minute minutes', SECONDS_IN.min],
  ['h hr hrs hour hours', SECONDS_IN.h],
  ['d day days', SECONDS_IN.d],
];
const UNITS = new Map(
  SPELLINGS.flatMap(([names, seconds]) => names.split(' ').map((name) => [name, seconds])),
);

/** A unit that a bracket follows is a function, as in `2 min(a, b)`. */
const PART = / ?(\d{1,30}(?:\.\d{1,30})?|\.\d{1,30}) ?(\p{L}+)(?![\p{L}_(])/uy;
const AMOUNT = '(\\d{1,30}(?:\\.\\d{1,30})?)';
const ISO = new RegExp(
  `P(?=\\d|T\\d)(?:${AMOUNT}D)?(?:T(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?(?![\\p{L}\\p{N}_])`,
  'iuy',
);

export interface Duration {
  readonly seconds: Rational;
  readonly end: number;
}

const times = (amount: string | undefined, unit: Rational): Rational =>
  Rational.parse(amount ?? '0')?.mul(unit) ?? ZERO;

/** The one that starts at `offset`, if any does. Its parts must come in ever smaller units. */
export function durationAt(text: string, offset: number): Duration | undefined {
  ISO.lastIndex = offset;
  const iso = ISO.exec(text);
  if (iso) {
    const parts = (['d', 'h', 'min', 's'] as const).map((unit, index) =>
      times(iso.at(index + 1), SECONDS_IN[unit]),
    );
    return { seconds: parts.reduce((sum, part) => sum.add(part)), end: ISO.lastIndex };
  }
  let [seconds, end, last] = [ZERO, offset, INFINITY];
  for (;;) {
    PART.lastIndex = end;
    const [, amount, name = ''] = PART.exec(text) ?? [];
    const unit = UNITS.get(name);
    if (!unit || unit.compare(last) >= 0) break;
    [seconds, end, last] = [seconds.add(times(amount, unit)), PART.lastIndex, unit];
  }
  return end > offset && !/\d/.test(text.charAt(end)) ? { seconds, end } : undefined;
}

/** `text` is how it was written. */
export function inTimeUnit(
  seconds: Rational,
  unit: TimeUnit | undefined,
  text: string,
  offset: number,
): Rational {
  if (unit) return seconds.div(SECONDS_IN[unit]);
  const message = `${quoted(text)} is a length of time, but the model has no unit of time; set "time-unit" there, as in "time-unit: s", or write a plain number`;
  throw new ExpressionError('no-time-unit', offset, message);
}
