import type { CheckReport, SolveReport } from '../results/report.js';
import type { InitReport } from '../init/text.js';

const STATUS = { pass: 0, fail: 1, error: 2, unknown: 3, fault: 70 } as const;

export function exitStatus(report: CheckReport | SolveReport | InitReport): number {
  if (report.diagnostics.some(({ code }) => code === 'internal-error')) return STATUS.fault;
  if ('verdict' in report) return STATUS[report.verdict];
  if (report.diagnostics.some(({ severity }) => severity === 'error')) return STATUS.error;
  if ('files' in report) return report.unknown === undefined ? STATUS.pass : STATUS.unknown;
  return report.limit || typeof report.initial?.value !== 'string' ? STATUS.unknown : STATUS.pass;
}
