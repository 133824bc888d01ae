import { formatNumber } from '../../math/format.js';
import { ONE, Rational } from '../../math/rational.js';
import type { Units } from '../../results/report.js';
import type { Claim, Objective } from '../../solve/claim.js';

/** A number of which only bounds may be known. */
export function describeRange(lower: Rational, upper: Rational): string {
  if (lower.equals(upper)) return formatNumber(lower);
  if (!upper.isFinite) return `at least ${formatNumber(lower)}`;
  if (!lower.isFinite) return `at most ${formatNumber(upper)}`;
  return `between ${formatNumber(lower)} and ${formatNumber(upper)}`;
}

/** The unit that goes with an amount. */
export function unitFor(amount: Rational, singular: string): string {
  return amount.equals(ONE) ? singular : `${singular}s`;
}

/** As in `within 8 time units and 3 steps`, or nothing where a play may be of any length. */
export function describeConditions({ deadline, withinSteps }: Objective, units?: Units): string {
  const steps =
    withinSteps === undefined ? '' : `${withinSteps} ${unitFor(Rational.of(withinSteps), 'step')}`;
  if (!deadline) return steps && `within ${steps}`;
  const time = `${formatNumber(deadline.value)} ${units?.time ?? unitFor(deadline.value, 'time unit')}`;
  return deadline.strict
    ? `in under ${time}${steps && ` and within ${steps}`}`
    : `within ${time}${steps && ` and ${steps}`}`;
}

/** What follows an amount of a quantity, such as ` ms`. Empty where the model names no unit for it. */
export function unitSuffix(units: Units | undefined, quantity: Claim['quantity']): string {
  const unit = quantity === 'time' ? units?.time : quantity === 'steps' ? undefined : units?.cost;
  return unit ? ` ${unit}` : '';
}

/** The same for a measure, which may be a percentage. */
export const measureSuffix = (
  units: Units | undefined,
  { quantity, unit }: Pick<Claim, 'quantity' | 'unit'>,
): string => unit ?? unitSuffix(units, quantity);

/** An infinity has no unit. */
export const suffixed = (amount: string, suffix: string): string =>
  amount.endsWith('inf') ? amount : amount + suffix;
