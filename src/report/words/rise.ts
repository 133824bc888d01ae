/** A decided `regression` claim in words. */
import { formatNumber } from '../../math/format.js';
import { type Extreme, type Finding, isViolated } from '../../solve/finding.js';
import { describeRange } from './phrases.js';

function movement({ claim, lower, upper, change }: Finding, { value }: Extreme, approach: string): string {
  const unit = claim.unit ?? '';
  if (!lower.equals(upper)) return `the rise of the value is ${describeRange(lower, upper)}${unit}`;
  const verb = value.sign < 0 ? 'fell' : 'rose';
  const almost = approach && value.sign > 0 ? 'almost ' : '';
  const amount = value.isFinite ? ` by ${almost}${formatNumber(value.abs())}${unit}` : '';
  if (approach) return `the value ${verb}${amount || ' beyond any limit'} ${approach}`;
  if (value.sign === 0)
    return `the value ${change ? `stayed at ${formatNumber(change.now)}` : 'did not change'}`;
  const ends = change ? ` from ${formatNumber(change.old)} to ${formatNumber(change.now)}` : '';
  return `the value ${verb}${amount}${ends}`;
}

/** `approach` says towards where, if no start has the largest rise. */
export function describeRise(finding: Finding, extreme: Extreme, approach: string): string {
  const { claim, change, uncompared } = finding;
  const violated = isViolated(finding);
  const isShareOfZero = claim.unit && violated && !approach && change?.old.sign === 0;
  return [
    `${movement(finding, extreme, approach)}, ${violated ? 'over' : 'within'} the allowed rise of ${formatNumber(claim.limit)}${claim.unit ?? ''}`,
    isShareOfZero && ' (a percentage of 0 allows no rise; write a number to allow one)',
    uncompared && ` (not compared, as the base lacks all or some of: ${uncompared})`,
  ]
    .filter(Boolean)
    .join('');
}
