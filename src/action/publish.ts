/** Hands a report to the runner: the log and annotations, the outputs, and the job summary. */
import { info, setOutput, summary, warning } from '@actions/core';
import type { CheckReport } from '../results/report.js';
import { countVerdicts } from '../check/tally.js';
import { logSafe } from '../report/common/escape.js';
import { renderGithub } from '../report/ci/github.js';
import { renderMarkdown } from '../report/markdown/page.js';
import { messageOf } from '../run/problems.js';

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
