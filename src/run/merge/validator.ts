import type { CheckReport } from '../../results/report.js';

/** Ajv's compiled check of a report. After a refusal, `errors` starts with the first fault. */
export interface ReportValidator {
  (data: unknown): data is CheckReport;
  errors: readonly { readonly instancePath: string; readonly message: string }[];
}
