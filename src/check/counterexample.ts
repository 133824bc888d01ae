/** Picks the failure that a check shows a play for, and holds the play against the claim. */
import type { Region } from '../game/regions.js';
import { Rational } from '../math/rational.js';
import type { PlaySubject, ReportedPlay } from '../results/play.js';
import { type Claim, isFigureless, isStrict, SIDES, type Threshold } from '../solve/claim.js';
import { type Finding, hasPlay, tightest } from '../solve/finding.js';
import { Router } from '../solve/router.js';
import { ensure } from '../util/self-check.js';
import { reportPlay } from './play.js';

/** One play cannot show that a value is too low, or that it is infinite. */
function canBeShown({ claim, extreme }: Finding): boolean {
  if (claim.quantity === 'regression') return false;
  if (claim.query) return true;
  return claim.quantity !== 'value' || (extreme?.side === 'upper' && claim.limit.isFinite);
}

function exceeds(amount: Rational, { value, strict }: Threshold): boolean {
  return amount.compare(value) >= (strict ? 0 : 1);
}

function fallsShort(amount: Rational, { value, strict }: Threshold): boolean {
  return value.compare(amount) >= (strict ? 0 : 1);
}

/** A play that misses the targets meets no claim. Of one that is cut off, nothing more can be said. */
function breaks(play: ReportedPlay, claim: Claim): boolean {
  if (play.end !== 'target' || claim.isSolo || (claim.query && claim.quantity === 'value')) return true;
  const [time, cost] = [play.time, play.cost].map((amount) => Rational.parse(amount));
  if (!time || !cost) return false;
  const { quantity, relation, limit, objective } = claim;
  const { withinSteps, deadline } = objective;
  if (withinSteps !== undefined && BigInt(play.steps.length) > withinSteps) return true;
  if (deadline && exceeds(time, deadline)) return true;
  if (objective.kind === 'window') return fallsShort(cost, objective.low) || exceeds(cost, objective.high);
  if (isFigureless(quantity) || quantity === 'regression') return false;
  const steps = Rational.of(play.steps.length);
  const amount = { steps, time, cost, value: cost, recurrent: cost.abs() }[quantity];
  const misses = SIDES[relation][0] === 'upper' ? exceeds : fallsShort;
  return misses(amount, { value: limit, strict: isStrict(claim) });
}

function subjectOf({ objective: { kind }, isSolo, negated }: Claim): PlaySubject | undefined {
  if (kind === 'safe') return 'unsafe';
  if (kind === 'keep' || kind === 'repeat') return 'run';
  if (kind === 'sup' || kind === 'inf') return 'sought';
  if (isSolo) return negated ? 'forbidden' : 'sought';
  return undefined;
}

/** The play is for the claim that is missed by most, of those that have one. */
export function counterexample(
  solver: Router,
  starts: readonly Region[],
  findings: readonly Finding[],
): ReportedPlay | undefined {
  const failures = new Map<Finding, readonly Region[]>();
  for (const found of findings) {
    const from = found.witness ? [found.witness.start] : starts;
    const finding = found.witness ? solver.decide(found.witness.claim, from) : found;
    if (hasPlay(finding) && canBeShown(finding)) failures.set(finding, from);
  }
  while (failures.size > 0) {
    const failure = tightest([...failures.keys()]);
    const play = solver.refute(failure.claim, failures.get(failure) ?? starts);
    failures.delete(failure);
    if (!play) continue;
    const reported = reportPlay(solver.game, play);
    ensure(breaks(reported, failure.claim), 'a counterexample breaks its claim');
    const shows = subjectOf(failure.claim);
    return shows ? { shows, ...reported } : reported;
  }
  return undefined;
}
