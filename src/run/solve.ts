import { resolve } from 'node:path';
import type { Aim } from '../read/aim.js';
import type { SolveReport } from '../results/report.js';
import type { StrategyRequest } from '../strategy/request.js';
import { DEFAULT_TIMEOUT } from '../util/limits.js';
import type { RunOptions } from './check.js';
import { sourceFile, SPEC_SUFFIX } from './files/files.js';
import { fileProblem, internalError } from './problems.js';
import { unsolved } from './reports.js';
import { Supervisor } from './workers/supervisor.js';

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
  const supervisor = new Supervisor(options.workerEntry);
  let known = unsolved(model.name, []);
  const outcome = await supervisor.run(
    {
      task: 'solve',
      input: { model, limits: { timeout, maxStates }, aim: { to, where }, strategy, drawings },
    },
    timeout ?? DEFAULT_TIMEOUT,
    (update) => (known = update),
  );
  supervisor.close();
  if (outcome.kind === 'done') return outcome.output;
  if (outcome.kind === 'stopped') return { ...known, limit: outcome.limit };
  return unsolved(model.name, [...known.diagnostics, internalError(model.name, outcome.cause)]);
}
