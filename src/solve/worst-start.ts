import { asPolyhedron } from '../game/clock-sets.js';
import type { Configuration } from '../game/play.js';
import { ONE, Rational, TWO, ZERO } from '../math/rational.js';
import { subtract } from '../math/union.js';
import { ensure } from '../util/self-check.js';
import { type Claim, isStrict, isYesOrNo, oriented } from './claim.js';
import type { Extreme } from './finding.js';
import type { WinningSets } from './judge.js';
import { TOLERANCE } from './one-clock/counterexample/prospects.js';
import { wonWith } from './peaks.js';

/** The configuration from which a play shows a violation. */

/** The value may equal such a limit and break it, though the controller wins with that budget. */
export const isStrictOnValue = (claim: Claim): boolean => claim.quantity === 'value' && isStrict(claim);

/** A budget with which the violating starts are lost. */
export function losingBudget(claim: Claim): Rational {
  if (isYesOrNo(claim)) return ZERO;
  if (claim.quantity === 'steps' && isStrict(claim)) return claim.limit.ceil().sub(ONE);
  return isStrictOnValue(claim) ? claim.limit.sub(TOLERANCE) : oriented(claim, claim.limit);
}

export function worstStart(
  sets: WinningSets,
  dimension: number,
  claim: Claim,
  extreme: Extreme,
): Configuration {
  const { state, clocks } = extreme.region;
  const limit = losingBudget(claim);
  const isNeared = extreme.towards !== undefined && extreme.value.isFinite;
  const aim = isNeared ? limit.max(oriented(claim, extreme.value).sub(TOLERANCE.div(TWO))) : limit;
  const region = asPolyhedron(clocks, dimension);
  const lost = subtract([region], wonWith(sets.possibly(state), aim)).at(0);
  ensure(lost !== undefined, 'the worst start is lost');
  return { state, clocks: lost.sample() };
}
