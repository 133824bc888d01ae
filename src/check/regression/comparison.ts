/** Everything that needs the base's model, for cases whose own claims have been decided. */
import type { Game } from '../../game/game.js';
import { uncovered } from '../../game/regions.js';
import { ZERO } from '../../math/rational.js';
import { exactValue } from '../../math/reported.js';
import type { ModelFile } from '../../model/model-file.js';
import { convertTime } from '../../model/units.js';
import { Sketchbook } from '../../report/drawing/sketchbook.js';
import { describeRegions } from '../../report/words/regions.js';
import type { BaseResult, Cause, ExactNumber, Measure } from '../../results/report.js';
import { type Claim, isRegression } from '../../solve/claim.js';
import { excused, type Finding, isViolated, type StartPair, verdictOf } from '../../solve/finding.js';
import { judgeRise } from '../../solve/rise/judge.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { blame, type Recheck } from '../blame/blame.js';
import type { Case } from '../cases.js';
import { Planner, type Task } from '../planner.js';
import { measuresOf } from '../result.js';
import { unlessUnfit } from '../trouble.js';
import { NO_SHARED_START, planCounterpart, TOO_LATE } from './counterpart.js';
import { pairStarts } from './pairs.js';

/** `task` is the case's on the model of `now`. */
function decideRegression(claim: Claim, planned: Case, task: Task, now: Planner, base: Planner): Finding {
  const against = (game: Game, pairs: readonly StartPair[]): Finding =>
    judgeRise(claim, now.solverFor(task.game), base.solverFor(game), pairs);
  if (base === now) {
    return against(
      task.game,
      task.starts.map((start) => ({ start, baseState: start.state })),
    );
  }
  const old = planCounterpart(base, planned);
  if ('reason' in old && old.verdict === 'unknown') return excused(claim, old);
  if ('reason' in old) return noteUncompared(excused(claim, old), task, []);
  const pairs = pairStarts(planned, { planner: now, task }, { planner: base, task: old });
  if (!pairs) return excused(claim, TOO_LATE);
  const finding = pairs.length > 0 ? against(old.game, pairs) : excused(claim, NO_SHARED_START);
  return noteUncompared({ ...finding, lackedTargets: old.lackedTargets }, task, pairs);
}

function noteUncompared(finding: Finding, task: Task, pairs: readonly StartPair[]): Finding {
  const compared = pairs.map(({ start }) => start);
  const partial = uncovered(task.starts, compared).map((index) => task.starts[index]);
  return partial.length > 0 ? { ...finding, uncompared: describeRegions(task.game, partial) } : finding;
}

function noRise({ relation, limit, unit }: Claim): Measure {
  const [zero, allowed] = [ZERO.toString(), limit.toString()];
  const amounts = { limit: allowed, value: zero, lower: zero, upper: zero, margin: allowed };
  return { quantity: 'regression', ...(unit && { unit }), relation, ...amounts };
}

/** `regression` takes no part in the verdict: the base has nothing to have risen from. */
function baseResult(
  claims: readonly Claim[],
  decide: (claim: Claim, position: number) => Finding,
): BaseResult {
  const findings = claims.flatMap((claim, position) => (isRegression(claim) ? [] : decide(claim, position)));
  const verdict = verdictOf(findings);
  return {
    verdict: verdict === 'skipped' ? 'pass' : verdict,
    measures: [...findings.flatMap(measuresOf), ...claims.filter(isRegression).map(noRise)],
  };
}

/** The measures of another revision, whose unit of time may differ. */
function inTodaysUnit(measures: readonly Measure[], { units }: ModelFile, { spec }: Case): Measure[] {
  const convert = (time: ExactNumber): ExactNumber =>
    convertTime(exactValue(time), units?.time, spec.timeUnit).toString();
  return measures.map((measure) => {
    const { quantity, limit, value, lower, upper, margin } = measure;
    if (quantity !== 'time') return measure;
    return {
      ...measure,
      limit: convert(limit),
      value: value && convert(value),
      lower: convert(lower),
      upper: convert(upper),
      margin: margin && convert(margin),
    };
  });
}

export class Comparison {
  private readonly base: Planner;

  /** `timeLimit` is for solving the base. */
  constructor(
    private readonly now: Planner,
    base: ModelFile | 'unchanged',
    timeLimit: TimeLimit,
  ) {
    this.base = base === 'unchanged' ? now : new Planner(base, timeLimit, now.maxStates);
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
    const found = baseResult(task.claims, (claim) =>
      this.base.solverFor(task.game).decide(claim, task.starts),
    );
    return { ...found, measures: inTodaysUnit(found.measures, this.base.model, planned) };
  }

  /** Hands over the functions that were just solved for the case. Those of an unchanged model would add nothing. */
  sketch(planned: Case, sketchbook: Sketchbook): void {
    if (this.base === this.now) return;
    const old = planCounterpart(this.base, planned);
    if ('reason' in old) return;
    const { value: task } = this.now.plan(planned);
    if (!task || !('game' in task)) return;
    const pairs = pairStarts(planned, { planner: this.now, task }, { planner: this.base, task: old });
    if (pairs) sketchbook.noteBase(planned.index, pairs, this.base.solverFor(old.game).view(old.starts));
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
      const planner = new Planner(model, timeLimit, this.now.maxStates);
      const task = planCounterpart(planner, planned);
      if ('reason' in task) return undefined;
      const found = unlessUnfit(() =>
        task.claims.map((claim) =>
          isRegression(claim)
            ? decideRegression(claim, planned, task, planner, this.base)
            : planner.solverFor(task.game).decide(claim, task.starts),
        ),
      );
      if (!found) return undefined;
      return {
        verdict: verdictOf(found.filter(counts)),
        measures: inTodaysUnit(found.flatMap(measuresOf), model, planned),
      };
    };
    return blame(this.now.model, this.base.model, recheck, timeLimit);
  }
}
