/** Runs the checks, and hands the report to the runner: the log and annotations, the outputs, the job summary and files. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ExitCode, getInput, info, setOutput, summary, warning } from '@actions/core';
import { renderGithub } from '../report/ci/github.js';
import { logSafe, renderJson } from '../report/common/escape.js';
import { CHECK_FORMATS, JSON_FILE } from '../report/formats.js';
import { renderMarkdown } from '../report/markdown/page.js';
import { buildReport, countVerdicts } from '../report/tally.js';
import type { CheckReport } from '../results/report.js';
import type { Bases } from '../run/base/revision.js';
import { runCheck } from '../run/check.js';
import { fileProblem, internalError, messageOf, systemReason } from '../run/problems.js';
import { Api } from './api.js';
import { Checkouts } from './base/checkouts.js';
import { findBase, refuseBlindRun } from './base/find.js';
import { readEvent } from './event.js';
import { type FailOn, type Inputs, readInputs } from './inputs.js';

const FAILING_VERDICTS: Readonly<Record<FailOn, readonly CheckReport['verdict'][]>> = {
  unknown: ['error', 'fail', 'unknown'],
  fail: ['error', 'fail'],
  never: ['error'],
};

/** Returns the step's exit code. `setFailed` would spend one of the ten error annotations on saying so. */
export async function runAction(workerEntry: string): Promise<ExitCode> {
  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? '.');
  const { value: inputs, diagnostics } = readInputs(workspace);
  const api = new Api(getInput('token'));
  const found = inputs
    ? await check(inputs, api, workspace, workerEntry).catch(faultReport)
    : buildReport([], diagnostics);
  try {
    const { report, path } = await saveReports(found, inputs?.reportDir);
    await publish(report, path);
    if (inputs?.comment) await (await import('./comment.js')).keepComment(report, inputs.comment, api);
    return !inputs || FAILING_VERDICTS[inputs.failOn].includes(report.verdict)
      ? ExitCode.Failure
      : ExitCode.Success;
  } catch (error) {
    info(renderGithub(faultReport(error)));
    return ExitCode.Failure;
  }
}

async function check(inputs: Inputs, api: Api, workspace: string, workerEntry: string): Promise<CheckReport> {
  const event = readEvent();
  const checkouts = new Checkouts(workspace, event, api);
  const { root, history } = await checkouts.main(inputs.paths, inputs.cwd);
  const refusal = await refuseBlindRun(event, history);
  if (refusal) return buildReport([], [refusal]);
  const base: Bases = {
    ...(await findBase(inputs.base, event, history)),
    checkout: history.top,
    elsewhere: async (checkout) => findBase(inputs.base, event, await checkouts.other(checkout)),
  };
  return runCheck({
    ...inputs,
    workspace,
    root,
    base,
    drawings: inputs.reportDir !== undefined,
    workerEntry,
  });
}

function faultReport(error: unknown): CheckReport {
  return buildReport([], [internalError('', messageOf(error))]);
}

async function publish(report: CheckReport, jsonPath: string): Promise<void> {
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
async function saveReports(report: CheckReport, folder: string | undefined): Promise<Saved> {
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
