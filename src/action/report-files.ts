/** Writes the reports that later steps of the job read. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CheckReport } from '../results/report.js';
import { renderJson } from '../report/common/escape.js';
import { fileProblem, systemReason } from '../run/problems.js';

const JSON_REPORT = 'report.json';

export interface Saved {
  /** With an error added if `report-dir` could not be written. */
  readonly report: CheckReport;
  /** Of the JSON report. */
  readonly path: string;
}

export async function saveReports(report: CheckReport, folder: string | undefined): Promise<Saved> {
  if (folder === undefined) return saveJson(report);
  const { renderHtml } = await import('../report/html/index.js');
  const { renderJunit } = await import('../report/ci/junit.js');
  const { renderSarif } = await import('../report/ci/sarif.js');
  const files = {
    [JSON_REPORT]: renderJson(report),
    'report.sarif': renderSarif(report),
    'junit.xml': renderJunit(report),
    'report.html': renderHtml(report),
  };
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of Object.entries(files)) {
      // The repository may hold a link of this name, which must not be written through.
      rmSync(join(folder, name), { force: true });
      writeFileSync(join(folder, name), text, { flag: 'wx' });
    }
    return { report, path: join(folder, JSON_REPORT) };
  } catch (error) {
    const message = `the input report-dir cannot be written, as ${systemReason(error)}; name another folder`;
    const diagnostics = [fileProblem('', 'usage', message), ...report.diagnostics];
    return saveJson({ ...report, verdict: 'error', diagnostics });
  }
}

/** In a new folder, so that two steps of one job keep their own reports and the checkout stays clean. */
function saveJson(report: CheckReport): Saved {
  const path = join(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'ptg-check-')), JSON_REPORT);
  writeFileSync(path, renderJson(report));
  return { report, path };
}
