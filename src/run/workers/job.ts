/** Runs the work on one model, and makes the most of what was known if its worker is stopped or lost. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { faulted, stoppedBy } from '../../report/words/limits.js';
import type { CheckResult } from '../../results/report.js';
import { DEFAULT_TIMEOUT, type Limits } from '../../util/limits.js';
import type { Job } from '../plan.js';
import { internalError } from '../problems.js';
import type { Findings, Home, Input, Output } from './protocol.js';
import { Supervisor } from './supervisor.js';

/** The job's checks that the worker never got as far as announcing. None may vanish from the report. */
function unannounced({ model, specs }: Job, announced: readonly CheckResult[]): CheckResult[] {
  const keyOf = ({ spec, line, severity, name }: Job['specs'][number]['checks'][number]): string =>
    JSON.stringify([spec, line, severity, name]);
  const unmatched = new Map<string, number>();
  for (const key of announced.map(keyOf)) unmatched.set(key, (unmatched.get(key) ?? 0) + 1);
  const results: CheckResult[] = [];
  for (const check of specs.flatMap(({ checks }) => checks)) {
    const count = unmatched.get(keyOf(check)) ?? 0;
    if (count > 0) unmatched.set(keyOf(check), count - 1);
    else results.push({ ...check, model: model.name, ...NOTHING_KNOWN });
  }
  return results;
}

const NOTHING_KNOWN = {
  verdict: 'unknown',
  message: '',
  constants: {},
  starts: 'not yet determined',
  measures: [],
  violations: [],
  violationsComplete: false,
} as const;

/** Checks one model's specs. If the worker has to be stopped or is lost, what it had proved by then still stands. */
export async function runJob(
  job: Job,
  limits: Limits,
  supervisor: Supervisor,
  home: Home,
  drawings?: boolean,
  onResult?: (result: CheckResult) => void,
): Promise<Findings> {
  const latest = new Map<number, CheckResult>();
  let diagnostics: readonly Diagnostic[] = [];
  const faults: Diagnostic[] = [];
  const outcome = await supervisor.run(
    'check',
    { model: job.model, specs: job.specs.map(({ file }) => file), limits, home, base: job.base, drawings },
    limits.timeout ?? DEFAULT_TIMEOUT,
    (update) => {
      if ('result' in update) {
        latest.set(update.index, update.result);
        onResult?.(update.result);
      } else if ('fault' in update) faults.push(update.fault);
      else diagnostics = update.diagnostics;
    },
  );
  if (outcome.kind === 'done') return outcome.output;
  const announced = [...latest].sort(([a], [b]) => a - b).map(([, result]) => result);
  const results = [...announced, ...unannounced(job, announced)];
  if (outcome.kind === 'stopped') {
    const checks = results.map((result) => stoppedBy(result, outcome.limit, limits));
    return { checks, diagnostics: [...diagnostics, ...faults] };
  }
  // Until its work is over, a result names the time limit.
  const isOpen = ({ limit, message }: CheckResult): boolean => limit === 'time' || message === '';
  return {
    checks: results.map((result) => (isOpen(result) ? faulted(result) : result)),
    diagnostics: [...diagnostics, ...faults, internalError(job.model.name, outcome.cause)],
  };
}

/** One task on a model, in a worker of its own. If a limit stops it, the last update stands and names the limit. */
export async function runAlone<Name extends 'solve' | 'solveSpec' | 'draft'>(
  entry: URL | string,
  task: Name,
  input: Input<Name>,
  blank: (diagnostics: readonly Diagnostic[]) => Output<Name>,
): Promise<Output<Name>> {
  const supervisor = new Supervisor(entry);
  let known = blank([]);
  const outcome = await supervisor.run(
    task,
    input,
    input.limits.timeout ?? DEFAULT_TIMEOUT,
    (update) => (known = update as Output<Name>),
  );
  supervisor.close();
  if (outcome.kind === 'done') return outcome.output;
  if (outcome.kind === 'stopped') return { ...known, limit: outcome.limit };
  const subject: Input<'solve' | 'solveSpec' | 'draft'> = input;
  const { name } = 'spec' in subject ? subject.spec : subject.model;
  return blank([...known.diagnostics, internalError(name, outcome.cause)]);
}
