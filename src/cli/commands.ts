/** What each command does, once its options are read. Each returns the exit status, and loads what it alone needs. */
import { CHECK_FORMATS, SOLVE_FORMATS } from '../report/formats.js';
import { runCheck } from '../run/check.js';
import { exitStatus } from '../run/reports.js';
import { requestedStrategy } from '../strategy/request.js';
import type { Limits } from '../util/limits.js';
import type { CheckOptions, SolveOptions } from './options.js';
import { deliver, type Destinations, rootFor, wantsDrawings } from './output.js';
import { clearProgress, print, showProgress, wantsColour } from './terminal.js';

export async function checkCommand(
  paths: string[],
  options: CheckOptions,
  workerEntry: string,
): Promise<number> {
  const { timeout, maxStates, format, base, changedOnly, jobs, shard } = options;
  const cwd = process.cwd();
  showProgress('Reading specs');
  const report = await runCheck({
    base: base === undefined ? undefined : await (await import('../run/base/local.js')).localBase(base, cwd),
    changedOnly,
    paths,
    cwd,
    root: rootFor(format, cwd),
    timeout,
    maxStates,
    workerEntry,
    jobs,
    shard,
    drawings: wantsDrawings(CHECK_FORMATS, options),
    onProgress: ({ model, done, total }) => showProgress(`Checking ${done + 1}/${total}: ${model}`),
  }).finally(clearProgress);
  return deliver(report, CHECK_FORMATS, options);
}

export async function mergeCommand(paths: string[], destinations: Destinations): Promise<number> {
  const { mergeReports } = await import('../run/merge/merge.js');
  return deliver(mergeReports(paths, process.cwd()), CHECK_FORMATS, destinations);
}

export async function solveCommand(
  model: string,
  options: SolveOptions,
  workerEntry: string,
): Promise<number> {
  const { timeout, maxStates, to, where } = options;
  const { runSolve } = await import('../run/solve.js');
  const strategy = requestedStrategy(options);
  showProgress(`Solving ${model}`);
  const report = await runSolve(model, {
    cwd: process.cwd(),
    timeout,
    maxStates,
    to,
    where,
    strategy,
    drawings: wantsDrawings(SOLVE_FORMATS, options),
    workerEntry,
  }).finally(clearProgress);
  return deliver(report, SOLVE_FORMATS, options);
}

export async function initCommand(
  model: string | undefined,
  limits: Limits,
  workerEntry: string,
): Promise<number> {
  const { initProject, initSpec } = await import('../run/init.js');
  const { renderInit } = await import('../init/text.js');
  const { timeout, maxStates } = limits;
  const options = { cwd: process.cwd(), timeout, maxStates, workerEntry };
  if (model !== undefined) showProgress(`Solving ${model}`);
  const work = model === undefined ? initProject(options) : initSpec(model, options);
  const report = await work.finally(clearProgress);
  const flags = (timeout ? ` --timeout ${timeout}` : '') + (maxStates ? ` --max-states ${maxStates}` : '');
  await print(renderInit(report, flags, { colour: wantsColour(process.stdout) }));
  return exitStatus(report);
}
