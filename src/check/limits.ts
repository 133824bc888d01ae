/** The limits on solving, and what a result says when one is reached. */
import { Rational } from '../math/rational.js';
import { DEFAULT_MAX_STATES } from '../model/games.js';
import { describeRange } from '../report/words/phrases.js';
import type { CheckResult, Limit, Measure, Multiplier } from '../results/report.js';

export interface Limits {
  /** Seconds for one model, with all of its checks. */
  readonly timeout?: number;
  readonly maxStates?: number;
}

interface LimitRule {
  readonly expected: string;
  allows(value: number): boolean;
}

export const DEFAULT_TIMEOUT = 120;
export { DEFAULT_MAX_STATES };

const MULTIPLIERS_NAMED = 8;
const NOUNS: Partial<Record<Measure['quantity'], string>> = { steps: 'number of steps', regression: 'rise' };

/** What a limit may be, wherever it is given. */
export const LIMIT_RULES: Readonly<Record<keyof Limits, LimitRule>> = {
  timeout: { expected: 'a number of seconds above 0, such as 30', allows: (seconds) => seconds > 0 },
  maxStates: {
    expected: 'a whole number above 0, such as 2000000',
    allows: (count) => Number.isSafeInteger(count) && count > 0,
  },
};

export function parseLimit(name: keyof Limits, text: string): number | undefined {
  return LIMIT_RULES[name].allows(Number(text)) ? Number(text) : undefined;
}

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

function describeKnown(measure: Measure): string[] {
  const [lower, upper] = [Rational.parse(measure.lower), Rational.parse(measure.upper)];
  if (!lower || !upper || !(lower.isFinite || upper.isFinite)) return [];
  const noun = NOUNS[measure.quantity] ?? measure.quantity;
  return [`the ${noun} is ${describeRange(lower, upper)}${measure.unit ?? ''}`];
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
  measures: readonly Measure[],
  limit: Limit,
  limits: Limits,
  multipliers: readonly Multiplier[] = [],
): string {
  const [cause, remedy] = describeLimit(limit, limits);
  return [
    cause,
    ...describeMultipliers(multipliers),
    ...new Set(measures.flatMap(describeKnown)),
    remedy,
  ].join('; ');
}

/** Words a result whose work was cut off from outside. What was proved stands, and so does a refusal to start. */
export function stoppedBy(result: CheckResult, limit: Limit, limits: Limits): CheckResult {
  const isExplained = result.message !== '' && result.limit === undefined;
  if (result.limit === 'states' || isExplained) return result;
  if (result.verdict !== 'unknown') return { ...result, limit };
  // What follows the remedy is advice on the claims, which holds under any limit.
  const [, remedy] = describeLimit(result.limit ?? limit, limits);
  const advice = result.message.split(remedy).at(1) ?? '';
  return { ...result, limit, message: describeUnknown(result.measures, limit, limits) + advice };
}
