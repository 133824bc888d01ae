/** What the reports of all commands share: an order that is the same in every locale, and an exit status. */
import { type Diagnostic, distinct, hasError } from '../diagnostics/diagnostic.js';
import type { InitReport } from '../init/text.js';
import { buildReport } from '../report/tally.js';
import type { CheckReport, SolveReport } from '../results/report.js';

export function compareNames(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function joinFindings(parts: readonly Pick<CheckReport, 'checks' | 'diagnostics'>[]): CheckReport {
  return buildReport(
    parts.flatMap(({ checks }) => checks).sort((a, b) => compareNames(a.spec, b.spec) || a.line - b.line),
    tidyDiagnostics(parts.flatMap(({ diagnostics }) => diagnostics)),
  );
}

/** Each problem once, by file and position. */
export function tidyDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return distinct(diagnostics).sort(
    (a, b) => compareNames(a.file, b.file) || a.line - b.line || a.column - b.column,
  );
}

const STATUS = { pass: 0, fail: 1, error: 2, unknown: 3, fault: 70 } as const;

export function exitStatus(report: CheckReport | SolveReport | InitReport): number {
  if (report.diagnostics.some(({ code }) => code === 'internal-error')) return STATUS.fault;
  if ('verdict' in report) return STATUS[report.verdict];
  if (hasError(report.diagnostics)) return STATUS.error;
  if ('files' in report) return report.unknown === undefined ? STATUS.pass : STATUS.unknown;
  return report.limit || typeof report.initial?.value !== 'string' ? STATUS.unknown : STATUS.pass;
}

/** The report on a model that was never solved. */
export function unsolved(model: string, diagnostics: readonly Diagnostic[]): SolveReport {
  return { version: 1, model, clocks: [], initial: null, states: [], diagnostics };
}
