/** Names and numbers cut to a size at which many of them fit in a line. */
import { formatNumber } from '../../math/format.js';
import type { Rational } from '../../math/rational.js';
import { exactValue } from '../../math/reported.js';
import type { ExactNumber } from '../../results/report.js';

const LONGEST_NAME = 40;
const LONGEST_LOCATION = 160;
const LONGEST_NUMBER = 24;
const DIGITS_KEPT = 6;

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Cuts between words, unless that would lose more than half. */
export function shortenWords(text: string, length: number): string {
  if (text.length <= length) return text;
  const gap = text.lastIndexOf(' ', length - 2);
  return gap > length / 2 ? `${text.slice(0, gap)} …` : shorten(text, length);
}

export function briefName(name: string): string {
  return shorten(name, LONGEST_NAME);
}

/** A network's location names one for each process, so it gets more room. */
export function briefLocation(location: string): string {
  return shortenWords(location.replace(/[^ ,]+/g, briefName), LONGEST_LOCATION);
}

/** A play that closes in on a limit has numbers of hundreds of digits. Those are rounded, as in `≈1.5e-30`. */
export function briefNumber(value: Rational): string {
  const exact = formatNumber(value);
  return exact.length <= LONGEST_NUMBER ? exact : roundedNumber(value, DIGITS_KEPT);
}

export const brief = (number: ExactNumber): string => briefNumber(exactValue(number));

/** A finite number other than 0, to so many significant digits. */
export function roundedNumber(value: Rational, digits: number): string {
  const { numerator, denominator } = value.abs();
  const shift = digits + 1 - `${numerator}`.length + `${denominator}`.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  const leading = shift < 0 ? numerator / (denominator * scale) : (numerator * scale) / denominator;
  const [mantissa, power] = Number(leading)
    .toExponential(digits - 1)
    .split('e');
  const exponent = Number(power) - shift;
  const rounded =
    Math.abs(exponent) < DIGITS_KEPT ? Number(`${mantissa}e${exponent}`) : `${Number(mantissa)}e${exponent}`;
  return `≈${value.sign < 0 ? '-' : ''}${rounded}`;
}

export function signedNumber(value: Rational): string {
  return value.sign > 0 ? briefNumber(value).replace(/^≈?/, '$&+') : briefNumber(value);
}
