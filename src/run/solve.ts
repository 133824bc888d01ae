import { resolve } from 'node:path';
import type { Aim } from '../read/aim.js';
import type { SolveReport } from '../results/report.js';
import type { StrategyRequest } from '../strategy/request.js';
import type { RunOptions } from './check.js';
import { sourceFile, SPEC_SUFFIX } from './files/files.js';
import { fileProblem } from './problems.js';
import { unsolved } from './reports.js';
import { runAlone } from './workers/job.js';

export async function runSolve(
  path: string,
  options: RunOptions & Aim & { readonly strategy?: StrategyRequest },
): Promise<SolveReport> {
  const { cwd, root = cwd, timeout, maxStates, to, where, strategy, drawings } = options;
  const model = sourceFile(resolve(cwd, path), root);
  if (SPEC_SUFFIX.test(path)) {
    const message = 'this is a spec; give its model to "ptg solve", or the spec to "ptg check"';
    return unsolved(model.name, [fileProblem(model.name, 'usage', message)]);
  }
  const input = { model, limits: { timeout, maxStates }, aim: { to, where }, strategy, drawings };
  return runAlone(options.workerEntry, 'solve', input, (diagnostics) => unsolved(model.name, diagnostics));
}
