/** For each check that ran with several combinations of constants, which of them did not pass. */
import { groupBy } from '../util/collections.js';
import type { CheckReport, CheckResult } from '../results/report.js';
import { assignments } from './phrases.js';

const MOST_COMBINATIONS_NAMED = 10;
const OUTCOMES = [
  ['fail', 'fails'],
  ['unknown', 'is unknown'],
] as const;

function summarise(results: readonly CheckResult[]): string[] {
  return OUTCOMES.flatMap(([verdict, outcome]) => {
    const some = results.filter((result) => result.verdict === verdict);
    if (some.length === 0) return [];
    const subject = `"${some[0].name}" ${outcome} for`;
    if (some.length === results.length) return `${subject} all ${results.length} combinations`;
    const named = some
      .slice(0, MOST_COMBINATIONS_NAMED)
      .map(({ constants }) => assignments(constants).join(', '));
    if (some.length > named.length) named.push(`and ${some.length - named.length} more`);
    return `${subject} ${some.length} of ${results.length} combinations: ${named.join('; ')}`;
  });
}

/** Such as `"budget" fails for 1 of 2 combinations: SPOT = 0.45`, unescaped. */
export function combinationLines({ checks }: CheckReport): string[] {
  const overriding = checks.filter(({ constants }) => Object.keys(constants).length > 0);
  return groupBy(overriding, ({ spec, line, name }) => JSON.stringify([spec, line, name]))
    .filter((results) => results.length > 1)
    .flatMap(summarise);
}
