/** Finds a play that breaks a claim, from the analysis that refuted it. */
import type { Play } from '../../../game/play.js';
import { startSetsOf } from '../../../game/regions.js';
import { replay } from '../../../game/rules.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import type { Claim } from '../../claim.js';
import type { Extreme } from '../../finding.js';
import { isStrictOnValue, losingBudget, worstStart } from '../../worst-start.js';
import type { Analysis } from '../analysis.js';
import { Recurrence } from '../recurrence.js';
import { breakingPlay, driftingPlay } from './plays.js';

/** Throws `OutOfTime`. There is no play for a claim on the value that each single play meets. */
export function findPlay(
  analysis: Analysis | Recurrence,
  claim: Claim,
  extreme: Extreme,
  timeLimit: TimeLimit,
): Play | undefined {
  const { game } = analysis;
  const start = worstStart(analysis, game.clocks.length, claim, extreme);
  if (analysis instanceof Recurrence) return driftingPlay(analysis, start, claim.limit, timeLimit);
  const play = breakingPlay(
    analysis,
    startSetsOf(game, [extreme.region]),
    start,
    losingBudget(claim),
    timeLimit,
  );
  return isStrictOnValue(claim) && replay(game, play).cost.compare(claim.limit) < 0 ? undefined : play;
}
