/** Old → new, unescaped. */
import type { CheckResult, ExactNumber, Measure } from '../results/report.js';
import { readableNumber } from './phrases.js';

export interface Change {
  readonly quantity: Measure['quantity'];
  readonly old: ExactNumber;
  readonly new: ExactNumber;
}

/** The measure at `position`, at the base and now, where both are known. For `regression`, the value itself. */
export function changeOf({ measures, base, change }: CheckResult, position: number): Change | undefined {
  const { quantity, value } = measures[position];
  if (quantity === 'regression') return change && { quantity: 'value', ...change };
  const old = base?.measures.at(position)?.value ?? null;
  return old === null || value === null ? undefined : { quantity, old, new: value };
}

const AT_BASE = { pass: 'passed there', fail: 'failed there', unknown: 'not decided there' } as const;

/** Such as `cost 4.85 → 5.35 (passed there)`. Nothing without a base, or where a pass is just as it was. */
export function describeChange(result: CheckResult): string | undefined {
  const { base, verdict, measures } = result;
  if (!base) return undefined;
  const changes = measures.flatMap((_, position) => changeOf(result, position) ?? []);
  const moved = changes.filter((change) => change.old !== change.new);
  const arrows = new Set(
    moved.map((each) => `${each.quantity} ${readableNumber(each.old)} → ${readableNumber(each.new)}`),
  );
  const numbers = [...arrows].join(', ');
  if (verdict === 'pass' && base.verdict === 'pass') return numbers || undefined;
  return numbers ? `${numbers} (${AT_BASE[base.verdict]})` : AT_BASE[base.verdict];
}

/** The line that goes under a result's message, if there is anything to say. */
export function changeLines(result: CheckResult): string[] {
  const change = describeChange(result);
  return change === undefined ? [] : [`base: ${change}`];
}
