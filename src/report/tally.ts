import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { CheckReport, CheckResult, Verdict } from '../results/report.js';

export interface VerdictCounts {
  readonly passed: number;
  readonly failed: number;
  readonly unknown: number;
  readonly skipped: number;
}

export function isProblem(verdict: Verdict): boolean {
  return verdict === 'fail' || verdict === 'unknown';
}

/** A check with `severity: warning` never counts as failed or unknown. */
export function countVerdicts({ checks }: Pick<CheckReport, 'checks'>): VerdictCounts {
  const counts = { passed: 0, failed: 0, unknown: 0, skipped: 0 };
  for (const { verdict, severity } of checks) {
    if (verdict === 'pass') counts.passed++;
    else if (verdict === 'skipped') counts.skipped++;
    else if (severity === 'error') counts[verdict === 'fail' ? 'failed' : 'unknown']++;
  }
  return counts;
}

/** Bad input outranks a failure, and a failure outranks an unknown. */
export function buildReport(checks: readonly CheckResult[], diagnostics: readonly Diagnostic[]): CheckReport {
  return { version: 1, verdict: overallVerdict(checks, diagnostics), checks, diagnostics };
}

function overallVerdict(
  checks: readonly CheckResult[],
  diagnostics: readonly Diagnostic[],
): CheckReport['verdict'] {
  if (diagnostics.some(({ severity }) => severity === 'error')) return 'error';
  const { failed, unknown } = countVerdicts({ checks });
  return failed > 0 ? 'fail' : unknown > 0 ? 'unknown' : 'pass';
}
