import { resolve } from 'node:path';
import type { CheckReport, CheckResult } from '../results/report.js';
import type { Limits } from '../util/limits.js';
import { attachBase, type BaseOptions } from './base/attach.js';
import { type Job, planRun, type Scope } from './plan.js';
import { joinFindings } from './reports.js';
import { type Shard, takeShard } from './shard.js';
import { refuseAllSkipped } from './skipped.js';
import { runJob } from './workers/job.js';
import { Pool } from './workers/pool.js';

export interface RunOptions extends Limits {
  readonly cwd: string;
  /** Reported paths are relative to it. By default, `cwd`. */
  readonly root?: string;
  /** Whether the report also holds what the HTML page draws. */
  readonly drawings?: boolean;
  /** A script that calls `serveWorker` when it is started as a worker. */
  readonly workerEntry: URL | string;
}

export interface CheckRunOptions extends RunOptions, BaseOptions, Pick<Scope, 'paths' | 'workspace'> {
  /** How many models may be solved at once. By default, one for each core. */
  readonly jobs?: number;
  readonly shard?: Shard;
  /** Hears which model is about to be checked. */
  readonly onProgress?: (model: string, done: number, total: number) => void;
  /** Hears of a result whenever more is known of it. */
  readonly onResult?: (soFar: CheckResult) => void;
}

/** Finds the specs and checks them. The report's order depends on the files alone, not on how they were given. */
export async function runCheck(options: CheckRunOptions): Promise<CheckReport> {
  const { paths, timeout, maxStates, workspace, base, changedOnly, onProgress } = options;
  const cwd = resolve(options.cwd);
  const pool = new Pool(options.workerEntry, options.jobs);
  try {
    const scope = { paths, cwd, root: options.root ?? cwd, workspace };
    const whole = await planRun(scope, pool.solo);
    const part = options.shard && takeShard(whole, options.shard, cwd);
    const context = { ...scope, base, changedOnly, allSpecs: whole.specs, supervisor: pool.solo };
    const plan = await attachBase(part?.plan ?? whole, context);
    const started = new Set<Job>();
    const findings = await pool.map(plan.jobs, (job, supervisor) => {
      onProgress?.(job.model.name, started.add(job).size - 1, plan.jobs.length);
      return runJob(
        job,
        { timeout, maxStates },
        supervisor,
        { cwd, workspace },
        options.drawings,
        options.onResult,
      );
    });
    const refusals = refuseAllSkipped(
      whole.specs.flatMap(({ prospects }) => prospects),
      findings.flatMap(({ checks }) => checks),
    );
    const report = joinFindings([
      { checks: [], diagnostics: [...plan.diagnostics, ...refusals] },
      ...findings,
    ]);
    const compared = base?.kind === 'found' && { base: { label: base.label, commit: base.revision.commit } };
    return { ...report, ...compared, ...(part && { shard: part.shard }) };
  } finally {
    pool.close();
  }
}
