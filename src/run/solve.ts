import { resolve } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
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
  options: RunOptions & Aim & { readonly strategy?: StrategyRequest; readonly only?: string },
): Promise<SolveReport> {
  const { cwd, root = cwd, timeout, maxStates, to, where, only, strategy, drawings, workerEntry } = options;
  const file = sourceFile(resolve(cwd, path), root);
  const limits = { timeout, maxStates };
  const blank = (diagnostics: readonly Diagnostic[]): SolveReport => unsolved(file.name, diagnostics);
  const misused = (message: string): SolveReport => blank([fileProblem(file.name, 'usage', message)]);
  if (SPEC_SUFFIX.test(path)) {
    return to === undefined && where === undefined
      ? runAlone(workerEntry, 'solveSpec', { spec: file, root, only, limits, strategy }, blank)
      : misused('--to and --where are for a model; in a spec, write "to" in the check');
  }
  return only === undefined
    ? runAlone(workerEntry, 'solve', { model: file, limits, aim: { to, where }, strategy, drawings }, blank)
    : misused('--only picks a check, and this is not a spec; give the spec that has the check');
}
