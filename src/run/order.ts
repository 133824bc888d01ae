/** The order of a report, which is the same on every machine and in every locale. */
import type { CheckResult } from '../results/report.js';
import { type Diagnostic, distinct } from '../diagnostics/diagnostic.js';

export function compareNames(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortChecks(checks: readonly CheckResult[]): CheckResult[] {
  return checks.toSorted((a, b) => compareNames(a.spec, b.spec) || a.line - b.line);
}

/** Each problem once, by file and position. */
export function tidyDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return distinct(diagnostics).sort(
    (a, b) => compareNames(a.file, b.file) || a.line - b.line || a.column - b.column,
  );
}
