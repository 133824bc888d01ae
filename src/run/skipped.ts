/** Keeps a run that only skipped queries from passing. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { writtenClaims } from '../model/claims.js';
import type { Check } from '../model/spec.js';
import type { CheckResult } from '../results/report.js';
import { fileProblem } from './problems.js';

/** What is known of a check before it runs. One that only claims `regression` may be skipped for want of a base. */
export type Prospect = 'skipped query' | 'regression' | 'verdict';

const ALL_SKIPPED =
  'every query was skipped, so nothing was checked; add one that can be checked, such as "A[] not deadlock"';

export function prospectOf(check: Check): Prospect {
  if (check.query && 'reason' in check.query.asked) return 'skipped query';
  return writtenClaims(check).every(({ quantity }) => quantity === 'regression') ? 'regression' : 'verdict';
}

/** `prospects` are those of the whole run, so that a shard or `changed-only` gives no error that the whole would not. */
export function refuseAllSkipped(
  prospects: readonly Prospect[],
  results: readonly CheckResult[],
): Diagnostic[] {
  const isIdle = prospects.includes('skipped query') && !prospects.includes('verdict');
  const isAllSkipped = results.length > 0 && results.every(({ verdict }) => verdict === 'skipped');
  return isIdle && isAllSkipped ? [fileProblem('', 'no-claim', ALL_SKIPPED)] : [];
}
