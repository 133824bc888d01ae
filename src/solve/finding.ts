/** What a solver finds out about one claim, before anything is put into words. */
import { type Region, uniteRegions } from '../game/regions.js';
import type { Guarantee } from '../math/piecewise.js';
import { INFINITY, MINUS_INFINITY, type Rational, ZERO } from '../math/rational.js';
import type { Explored, Limit, Verdict } from '../results/report.js';
import { type Claim, isFigureless, isYesOrNo, reachability, type Side } from './claim.js';

/** The worst that a quantity gets over the starts: its supremum under a ceiling, its infimum over a floor. */
export interface Extreme<Where extends Region = Region> {
  readonly side: Side;
  readonly value: Rational;
  readonly guarantee: Guarantee;
  /** The starts that have the value or, if none does, that lead up to it. */
  readonly region: Where;
  /** When no start has the value: the clock value, perhaps `inf`, towards which it is approached. */
  readonly towards: Rational | undefined;
  /** With several clocks: the clock, or the sum of clocks such as `x - y`, that moves towards that value. */
  readonly moving?: string;
}

/** Why `regression` has no base to be decided on. */
export interface Excuse {
  /** `skipped` if there is nothing to compare with, `unknown` if there should be. */
  readonly verdict: 'skipped' | 'unknown';
  readonly reason: string;
  readonly limit?: Limit;
}

/** Some of today's starts, and the state of the base's game that has the same clock values to compare with. */
export interface StartPair {
  readonly start: Region;
  readonly baseState: number;
}

export interface Finding {
  readonly claim: Claim;
  /** The starts that are proved to violate the claim. */
  readonly violations: readonly Region[];
  /** Whether all other starts are proved to meet it. */
  readonly complete: boolean;
  /** These enclose the quantity at the worst start. */
  readonly lower: Rational;
  readonly upper: Rational;
  /** Taken from the bound that proves the verdict, where there is a verdict. */
  readonly extreme: Extreme | undefined;
  /** Why the game's value is `inf` at the worst start, or `safe` fails there, where the reason is known. */
  readonly cause?: 'no-target' | 'unbounded-wait' | 'avoided' | 'stuck' | 'stops-time';
  /** How much of the game a search on zones has seen. */
  readonly explored?: Explored | undefined;
  /** Where that was all that plays can do: an edge for each transition of a network that they may take. */
  readonly takenEdges?: (() => number[]) | undefined;
  readonly excuse?: Excuse;
  /** The work stopped because the check had its verdict, and not at a limit. */
  readonly isSetAside?: true;
  /** Of an open claim: more time may not decide it. */
  readonly mayNeverEnd?: boolean;
  /** For `regression`: the two values at the worst start. */
  readonly change?: { readonly old: Rational; readonly now: Rational };
  /** For `regression`: in words, since it outlives the game: the starts that the base lacks in whole or in part. */
  readonly uncompared?: string;
  /** For `regression`: the locations under `to` that the base lacks. */
  readonly lackedTargets?: readonly string[];
  /** For a violated `regression`: the ceiling on today's value that it comes to at one violating start. */
  readonly witness?: { readonly claim: Claim; readonly start: Region };
}

export function nothingKnown(claim: Claim): Finding {
  return {
    claim,
    violations: [],
    complete: false,
    lower: MINUS_INFINITY,
    upper: INFINITY,
    extreme: undefined,
  };
}

export function isViolated({ violations }: Finding): boolean {
  return violations.length > 0;
}

export function excused(claim: Claim, excuse: Excuse): Finding {
  return { ...nothingKnown(claim), excuse };
}

/** A claim that is skipped leaves the verdict to the others. */
export function verdictOf(findings: readonly Finding[]): Verdict {
  const judged = findings.filter(({ excuse }) => excuse?.verdict !== 'skipped');
  if (judged.length === 0) return 'skipped';
  if (judged.some(isViolated)) return 'fail';
  return judged.every(({ claim, complete }) => complete || claim.implied) ? 'pass' : 'unknown';
}

/** The room between the extreme and the limit; negative when the limit is missed. */
export function marginOf({ limit }: Claim, { side, value }: Extreme): Rational {
  if (value.equals(limit)) return ZERO;
  return side === 'upper' ? limit.sub(value) : value.sub(limit);
}

/** Of some findings, the one that misses its limit by most or, if none does, has the least room. */
export function tightest(findings: readonly Finding[]): Finding {
  const room = ({ claim, extreme }: Finding): Rational => {
    if (!extreme) return INFINITY;
    return isFigureless(claim.quantity) && claim.quantity !== 'window'
      ? extreme.value.neg()
      : marginOf(claim, extreme);
  };
  const violated = findings.filter(isViolated);
  return (violated.length > 0 ? violated : findings).reduce((first, next) =>
    room(next).compare(room(first)) < 0 ? next : first,
  );
}

/** The finding on a claim from those on its ceiling and, for `exactly`, its floor. */
export function joinSides(sides: readonly Finding[]): Finding {
  if (sides.length === 1) return sides[0];
  const [ceiling, floor] = sides;
  const both = {
    ...tightest(sides),
    violations: uniteRegions([...ceiling.violations, ...floor.violations]),
    complete: ceiling.complete && floor.complete,
  };
  // While either side is open, the worst start may lie on either.
  return sides.every(({ lower, upper }) => lower.equals(upper))
    ? both
    : { ...both, lower: floor.lower, upper: ceiling.upper };
}

/** Between equal values, one that a start has is worse than one that is approached; then the weaker guarantee is. */
export function worstOf<Peak extends Omit<Extreme, 'side'>>(peaks: readonly Peak[], direction = 1): Peak {
  return peaks.reduce((top, next) => {
    const order =
      direction * next.value.compare(top.value) ||
      Number(!next.towards) - Number(!top.towards) ||
      next.guarantee - top.guarantee;
    return order > 0 ? next : top;
  });
}

/** Whether the solved game is worth `inf` at the worst start. */
export function isLost({ claim, lower, upper, extreme }: Finding): boolean {
  if (!extreme || extreme.towards) return false;
  return claim.objective.kind === 'gain' ? upper.equals(MINUS_INFINITY) : lower.equals(INFINITY);
}

/** `inf` has two causes, with different remedies. Deciding whether a target can be forced at all tells them apart. */
export function explainLoss(finding: Finding, decide: (claim: Claim) => Finding): Finding {
  const { claim, extreme } = finding;
  if (!isLost(finding)) return finding;
  if (claim.objective.kind === 'reach' || claim.objective.kind === 'steps')
    return { ...finding, cause: 'no-target' };
  if (isYesOrNo(claim)) return finding;
  const found = decide(reachability(claim.objective));
  if (!isViolated(found)) return found.complete ? { ...finding, cause: 'unbounded-wait' } : finding;
  return {
    ...finding,
    cause: 'no-target',
    extreme: extreme && found.extreme && { ...extreme, region: found.extreme.region },
  };
}

/** Whether a limit stopped the work on it. */
export const isCutShort = ({ claim, complete, excuse }: Finding): boolean =>
  !complete && !excuse && !claim.implied;

/** Whether a play shows why the claim fails or, in a game with one player, that the objective can be met. */
export function hasPlay(finding: Finding): boolean {
  const { claim, complete } = finding;
  if (claim.isSolo && !claim.negated) return complete && !isViolated(finding);
  return isViolated(finding) && (claim.isSolo === true || !claim.negated);
}
