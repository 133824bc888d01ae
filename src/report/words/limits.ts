/** Why a check is undecided, and what to do about it. */
import { formatExact } from '../../math/format.js';
import { Rational } from '../../math/rational.js';
import type { CheckResult, Limit, Measure, Multiplier, Units } from '../../results/report.js';
import type { Excuse, Finding } from '../../solve/finding.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT, type Limits } from '../../util/limits.js';
import { describeRange, measureSuffix } from './phrases.js';

const MULTIPLIERS_NAMED = 8;
const NOUNS: Partial<Record<Measure['quantity'], string>> = { steps: 'number of steps', regression: 'rise' };

function describeLimit(
  limit: Limit,
  { timeout = DEFAULT_TIMEOUT, maxStates = DEFAULT_MAX_STATES }: Limits,
): [cause: string, remedy: string] {
  switch (limit) {
    case 'time':
      return [`the time limit of ${timeout} s was reached`, 'raise the timeout or simplify the model'];
    case 'memory':
      return ['the memory limit was reached', 'simplify the model'];
    case 'states':
      return [
        `the model has more states than the limit of ${maxStates}`,
        'raise max-states or simplify the model',
      ];
  }
}

function describeKnown(measure: Measure, units: Units | undefined): string[] {
  const [lower, upper] = [Rational.parse(measure.lower), Rational.parse(measure.upper)];
  if (!lower || !upper || !(lower.isFinite || upper.isFinite)) return [];
  const noun = NOUNS[measure.quantity] ?? measure.quantity;
  return [`the ${noun} is ${describeRange(lower, upper)}${measureSuffix(units, measure)}`];
}

/** A clause that blames the variables for the number of states, if there are any. */
export function describeMultipliers(multipliers: readonly Multiplier[]): string[] {
  if (multipliers.length === 0) return [];
  const named = multipliers
    .slice(0, MULTIPLIERS_NAMED)
    .map(({ name, values }) => `${name} (${values} values)`);
  if (multipliers.length > named.length) named.push(`${multipliers.length - named.length} more`);
  return [`the variables that had multiplied the states by then are ${named.join(', ')}`];
}

/** Names the limit, the bounds found before it, and the remedy. */
export function describeUnknown(
  { measures, units }: Pick<CheckResult, 'measures' | 'units'>,
  limit: Limit,
  limits: Limits,
  multipliers: readonly Multiplier[] = [],
): string {
  const [cause, remedy] = describeLimit(limit, limits);
  return [
    cause,
    ...describeMultipliers(multipliers),
    ...new Set(measures.flatMap((measure) => describeKnown(measure, units))),
    remedy,
  ].join('; ');
}

/** Words a result whose work was cut off from outside. What was proved stands, and so does a refusal to start. */
export function stoppedBy(
  result: CheckResult,
  limit: Limit,
  limits: Limits,
  multipliers?: readonly Multiplier[],
): CheckResult {
  const isExplained = result.message !== '' && result.limit === undefined;
  if (result.limit === 'states' || isExplained) return result;
  if (result.verdict !== 'unknown') return { ...result, limit };
  // What follows the remedy is advice on the claims, which holds under any limit.
  const [, remedy] = describeLimit(result.limit ?? limit, limits);
  const advice = result.message.split(remedy).at(1) ?? '';
  return { ...result, limit, message: describeUnknown(result, limit, limits, multipliers) + advice };
}

/** The bound that the work so far already proves, in the spec's words. */
function provedBound({ claim, lower, upper }: Finding): string | undefined {
  if (claim.relation === 'exactly') return undefined;
  const isCeiling = claim.relation === 'at-most' || claim.relation === 'below';
  const known = isCeiling ? upper : lower;
  if (!known.isFinite) return undefined;
  return `any limit ${isCeiling ? 'over' : 'under'} ${formatExact(known)} would pass`;
}

/** For a claim whose search may never end. */
export function adviceOn(finding: Finding): string {
  const { quantity } = finding.claim;
  const warning = 'the search for this kind of claim may never end';
  if (quantity === 'recurrent') return `${warning}: a wider \`within\` might help`;
  const remedies = [
    quantity === 'window' ? 'a wider range might help' : provedBound(finding),
    quantity === 'value'
      ? '`cost` with a bound on `steps` always ends'
      : 'with a bound on `steps` it always ends',
  ];
  return `${warning}: ${remedies.filter(Boolean).join(', and ')}`;
}

/** Words the result of a check whose deciding met a fault. Only a failure that was already proved stands. */
export function faulted(result: CheckResult): CheckResult {
  const { name, spec, line, model, severity, constants, units, starts } = result;
  if (result.verdict === 'fail') return { ...result, limit: undefined };
  const heading = { name, spec, line, model, severity, constants, ...(units && { units }), starts };
  const message = 'a fault in ptg kept it from being decided';
  return { ...heading, verdict: 'unknown', message, measures: [], violations: [], violationsComplete: false };
}

export function describeExcuse({ verdict, reason }: Excuse): string {
  return verdict === 'skipped' ? reason : `it cannot be compared with the base: ${reason}`;
}
