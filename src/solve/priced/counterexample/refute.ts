/** Finds a play that breaks a claim, from the analysis that refuted it. */
import { asPolyhedron } from '../../../game/clock-sets.js';
import type { Configuration, Play } from '../../../game/play.js';
import { startSetsOf } from '../../../game/regions.js';
import { replay } from '../../../game/rules.js';
import { ONE, type Rational, TWO, ZERO } from '../../../math/rational.js';
import { subtract } from '../../../math/union.js';
import { ensure } from '../../../util/self-check.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { type Claim, isStrict, isYesOrNo, oriented } from '../../claim.js';
import type { Extreme } from '../../finding.js';
import { TOLERANCE } from '../../one-clock/counterexample/prospects.js';
import type { Analysis } from '../analysis.js';
import { wonWith } from '../peaks.js';
import { Recurrence } from '../recurrence.js';
import { breakingPlay, driftingPlay } from './plays.js';

/** The value may equal such a limit and break it, though the controller wins with that budget. */
const isStrictOnValue = (claim: Claim): boolean => claim.quantity === 'value' && isStrict(claim);

/** A budget with which the violating starts are lost. */
function losingBudget(claim: Claim): Rational {
  if (isYesOrNo(claim)) return ZERO;
  if (claim.quantity === 'steps' && isStrict(claim)) return claim.limit.ceil().sub(ONE);
  return isStrictOnValue(claim) ? claim.limit.sub(TOLERANCE) : oriented(claim, claim.limit);
}

function worstStart(analysis: Analysis | Recurrence, claim: Claim, extreme: Extreme): Configuration {
  const { state, clocks } = extreme.region;
  const limit = losingBudget(claim);
  const isNeared = extreme.towards !== undefined && extreme.value.isFinite;
  const aim = isNeared ? limit.max(oriented(claim, extreme.value).sub(TOLERANCE.div(TWO))) : limit;
  const region = asPolyhedron(clocks, analysis.game.clocks.length);
  const lost = subtract([region], wonWith(analysis.possibly(state), aim)).at(0);
  ensure(lost !== undefined, 'the worst start is lost');
  return { state, clocks: lost.sample() };
}

/** Throws `OutOfTime`. There is no play for a claim on the value that each single play meets. */
export function findPlay(
  analysis: Analysis | Recurrence,
  claim: Claim,
  extreme: Extreme,
  timeLimit: TimeLimit,
): Play | undefined {
  const { game } = analysis;
  const start = worstStart(analysis, claim, extreme);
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
