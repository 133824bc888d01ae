import { resolve } from 'node:path';
import { ExitCode, getInput, info } from '@actions/core';
import { renderGithub } from '../report/ci/github.js';
import { buildReport } from '../report/tally.js';
import type { CheckReport } from '../results/report.js';
import type { Bases } from '../run/base/revision.js';
import { runCheck } from '../run/check.js';
import { internalError, messageOf } from '../run/problems.js';
import { Api } from './api.js';
import { Checkouts } from './base/checkouts.js';
import { findBase, refuseBlindRun } from './base/find.js';
import { readEvent } from './event.js';
import { type FailOn, type Inputs, readInputs } from './inputs.js';
import { publish, saveReports } from './publish.js';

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
  const { paths, cwd, timeout, maxStates } = inputs;
  const event = readEvent();
  const checkouts = new Checkouts(workspace, event, api);
  const { root, history } = await checkouts.main(paths, cwd);
  const refusal = await refuseBlindRun(event, history);
  if (refusal) return buildReport([], [refusal]);
  const base: Bases = {
    ...(await findBase(inputs.base, event, history)),
    checkout: history.top,
    elsewhere: async (checkout) => findBase(inputs.base, event, await checkouts.other(checkout)),
  };
  return runCheck({
    workspace,
    shard: inputs.shard,
    drawings: inputs.reportDir !== undefined,
    paths,
    cwd,
    root,
    base,
    changedOnly: inputs.changedOnly,
    timeout,
    maxStates,
    workerEntry,
  });
}

function faultReport(error: unknown): CheckReport {
  return buildReport([], [internalError('', messageOf(error))]);
}
