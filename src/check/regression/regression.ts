/** The `regression` claim, and what a check gives at the base. */
import type { Game } from '../../game/game.js';
import { uncovered } from '../../game/regions.js';
import { ZERO } from '../../math/rational.js';
import { describeRegions } from '../../report/words/regions.js';
import type { BaseResult, Measure } from '../../results/report.js';
import type { Claim } from '../../solve/claims.js';
import { excused, type Finding, type StartPair, verdictOf } from '../../solve/finding.js';
import type { Case } from '../cases.js';
import type { Task } from '../plan.js';
import { measuresOf } from '../result.js';
import type { Solver } from '../solver.js';
import { NO_SHARED_START, planCounterpart, TOO_LATE } from './counterpart.js';
import { pairStarts } from './pairs.js';

export const isRegression = ({ quantity }: Claim): boolean => quantity === 'regression';

/** `task` is the case's on the model of `now`. */
export function decideRegression(
  claim: Claim,
  planned: Case,
  task: Task,
  now: Solver,
  base: Solver,
): Finding {
  const against = (game: Game, pairs: readonly StartPair[]): Finding =>
    now.engineFor(task.game).compare(claim, base.engineFor(game), pairs);
  if (base === now) {
    return against(
      task.game,
      task.starts.map((start) => ({ start, baseState: start.state })),
    );
  }
  const old = planCounterpart(base, planned);
  if ('reason' in old && old.verdict === 'unknown') return excused(claim, old);
  if ('reason' in old) return noteUncompared(excused(claim, old), task, []);
  const pairs = pairStarts(planned, { solver: now, task }, { solver: base, task: old });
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
export function baseResult(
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
