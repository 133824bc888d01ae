/** Hands a report to the runner: the log and annotations, the outputs, the job summary and files. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { info, setOutput, summary, warning } from '@actions/core';
import { renderGithub } from '../report/ci/github.js';
import { logSafe, renderJson } from '../report/common/escape.js';
import { CHECK_FORMATS, JSON_FILE } from '../report/formats.js';
import { renderMarkdown } from '../report/markdown/page.js';
import { countVerdicts } from '../report/tally.js';
import type { CheckReport } from '../results/report.js';
import { fileProblem, messageOf, systemReason } from '../run/problems.js';

export async function publish(report: CheckReport, jsonPath: string): Promise<void> {
  info(renderGithub(report).trimEnd());
  const outputs = { verdict: report.verdict, ...countVerdicts(report), report: jsonPath };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  try {
    await summary.addRaw(renderMarkdown(report)).write();
  } catch (error) {
    // Some runners have no summaries, and the verdict does not depend on one.
    warning(logSafe(`The job summary could not be written: ${messageOf(error)}`));
  }
}

interface Saved {
  /** With an error added if `report-dir` could not be written. */
  readonly report: CheckReport;
  /** Of the JSON report. */
  readonly path: string;
}

/** Writes the reports that later steps of the job read. */
export async function saveReports(report: CheckReport, folder: string | undefined): Promise<Saved> {
  if (folder === undefined) return saveJson(report);
  const files = new Map<string, string>();
  for (const { file, render } of Object.values(CHECK_FORMATS)) {
    if (file) files.set(file, await render(report, { colour: false, paths: () => ({}) }));
  }
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of files) {
      // The repository may hold a link of this name, which must not be written through.
      rmSync(join(folder, name), { force: true });
      writeFileSync(join(folder, name), text, { flag: 'wx' });
    }
    return { report, path: join(folder, JSON_FILE) };
  } catch (error) {
    const message = `the input report-dir cannot be written, as ${systemReason(error)}; name another folder`;
    const diagnostics = [fileProblem('', 'usage', message), ...report.diagnostics];
    return saveJson({ ...report, verdict: 'error', diagnostics });
  }
}

/** In a new folder, so that two steps of one job keep their own reports and the checkout stays clean. */
function saveJson(report: CheckReport): Saved {
  const path = join(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'ptg-check-')), JSON_FILE);
  writeFileSync(path, renderJson(report));
  return { report, path };
}
