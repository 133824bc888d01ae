/** Exact numbers become pixels here, and only here. */
import { formatExact } from '../../math/format.js';
import { ONE, type Rational } from '../../math/rational.js';
import { roundedNumber } from '../common/brief.js';

const LONGEST_EXACT_LABEL = 8;
const RESOLUTION = 100_000;

export interface Tick {
  readonly at: number;
  readonly label: string;
}

export function tickLabel(value: Rational): string {
  const exact = formatExact(value);
  return exact.length <= LONGEST_EXACT_LABEL ? exact : roundedNumber(value, 4);
}

/** The least and the most of some finite values, kept apart so that they span an axis. */
export function extentOf(values: readonly Rational[]): [least: Rational, most: Rational] {
  const [least, most] = [values.reduce((a, b) => a.min(b)), values.reduce((a, b) => a.max(b))];
  return [least, least.equals(most) ? most.add(ONE) : most];
}

/** Maps an extent onto pixels. The division is exact, so numbers of any size find their place. */
export function scale(
  [least, most]: readonly [Rational, Rational],
  start: number,
  end: number,
): (value: Rational) => number {
  const span = most.sub(least);
  return (value) => {
    const { numerator, denominator } = value.max(least).min(most).sub(least).div(span);
    return start + ((end - start) * Number((numerator * BigInt(RESOLUTION)) / denominator)) / RESOLUTION;
  };
}

/** Ticks stand at the values that matter, the first ones first, as long as their labels have room. */
export function spaced(candidates: readonly Tick[], sizeOf: (label: string) => number): Tick[] {
  const kept: Tick[] = [];
  for (const tick of candidates) {
    const isClear = ({ at, label }: Tick): boolean =>
      Math.abs(at - tick.at) >= (sizeOf(label) + sizeOf(tick.label)) / 2;
    if (kept.every(isClear)) kept.push(tick);
  }
  return kept;
}

/** No font can be measured here, so this errs on the wide side. */
export function textWidth(text: string, fontSize: number): number {
  return [...text].reduce((sum, character) => sum + (character > '\u2e7f' ? 1.1 : 0.6), 0) * fontSize;
}
