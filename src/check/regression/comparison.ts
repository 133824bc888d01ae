/** Everything that needs the base's model, for cases whose own claims have been decided. */
import type { ModelFile } from '../../model/model-file.js';
import { Sketchbook } from '../../report/drawing/sketchbook.js';
import type { BaseResult, Cause } from '../../results/report.js';
import type { Claim } from '../../solve/claims.js';
import { type Finding, isViolated, verdictOf } from '../../solve/finding.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { blame, type Recheck } from '../blame/blame.js';
import type { Case } from '../cases.js';
import type { Task } from '../plan.js';
import { measuresOf } from '../result.js';
import { Solver } from '../solver.js';
import { planCounterpart } from './counterpart.js';
import { pairStarts } from './pairs.js';
import { baseResult, decideRegression, isRegression } from './regression.js';

export class Comparison {
  private readonly base: Solver;

  /** `budget` is for solving the base. */
  constructor(
    private readonly now: Solver,
    base: ModelFile | 'unchanged',
    timeLimit: TimeLimit,
  ) {
    this.base = base === 'unchanged' ? now : new Solver(base, timeLimit, now.maxStates);
  }

  regression(claim: Claim, planned: Case, task: Task): Finding {
    return decideRegression(claim, planned, task, this.now, this.base);
  }

  /** `findings` are today's, which an unchanged model would only give again. */
  atBase(planned: Case, findings: readonly Finding[]): BaseResult | undefined {
    const claims = findings.map(({ claim }) => claim);
    if (this.base === this.now) return baseResult(claims, (_, position) => findings[position]);
    const task = planCounterpart(this.base, planned);
    if ('reason' in task) return undefined;
    return baseResult(claims, (claim) => this.base.engineFor(task.game).decide(claim, task.starts));
  }

  /** Hands over the functions that were just solved for the case. Those of an unchanged model would add nothing. */
  sketch(planned: Case, sketchbook: Sketchbook): void {
    if (this.base === this.now) return;
    const old = planCounterpart(this.base, planned);
    if ('reason' in old) return;
    const { value: task } = this.now.plan(planned);
    if (!task || !('game' in task)) return;
    const pairs = pairStarts(planned, { solver: this.now, task }, { solver: this.base, task: old });
    if (pairs) sketchbook.noteBase(planned, pairs, this.base.engineFor(old.game).view(old.starts));
  }

  /** Empty unless the failure is new. A rise is new even where the check's other claims failed before. */
  causes(
    planned: Case,
    findings: readonly Finding[],
    { verdict }: BaseResult,
    timeLimit: TimeLimit,
  ): Cause[] {
    const counts = ({ claim }: Finding): boolean => verdict === 'pass' || isRegression(claim);
    if (this.base === this.now || !findings.filter(counts).some(isViolated)) return [];
    const recheck: Recheck = (model) => {
      const solver = new Solver(model, timeLimit, this.now.maxStates);
      const task = planCounterpart(solver, planned);
      if ('reason' in task) return undefined;
      const found = task.claims.map((claim) =>
        isRegression(claim)
          ? decideRegression(claim, planned, task, solver, this.base)
          : solver.engineFor(task.game).decide(claim, task.starts),
      );
      return { verdict: verdictOf(found.filter(counts)), measures: found.flatMap(measuresOf) };
    };
    return blame(this.now.model, this.base.model, recheck, timeLimit);
  }
}
