/**
 * Holds a claim against two sets: where the controller surely wins, and where it possibly does.
 * A start meets the claim when the less favourable set says so, and violates it when even the other does.
 */
import { asPolyhedron } from '../game/clock-sets.js';
import { type Region, regionOf, uniteRegions } from '../game/regions.js';
import { APPROACHED, ATTAINED } from '../math/piecewise.js';
import type { Polyhedron } from '../math/polyhedron.js';
import { INFINITY, ZERO } from '../math/rational.js';
import { covers, intersection, subtract } from '../math/union.js';
import { ensure } from '../util/self-check.js';
import { type Claim, isStrict, isYesOrNo, needsStrategy, oriented, type Side, SIDES } from './claim.js';
import { type Extreme, type Finding, joinSides, nothingKnown, worstOf } from './finding.js';
import { highestIn, lowestIn, type Part, type Peak, valueUnder, type Winning, wonWith } from './peaks.js';

export interface WinningSets {
  readonly exact: boolean;
  surely(state: number): readonly Polyhedron[];
  possibly(state: number): readonly Polyhedron[];
}

/** The starts that violate a claim, going by one of the two sets. */
type Violating = (start: Polyhedron, sets: readonly Polyhedron[]) => readonly Polyhedron[];

interface Trial {
  readonly claim: Claim;
  readonly parts: readonly Part[];
  readonly names: readonly string[];
  readonly exact: boolean;
  readonly surely: Winning;
  readonly possibly: Winning;
}

function sift(
  { parts, exact }: Trial,
  atBest: Winning,
  atWorst: Winning,
  violating: Violating,
): { proved: Part[]; complete: boolean } {
  let complete = true;
  const proved = parts.flatMap(({ state, clocks: start }) => {
    const sure = violating(start, atBest(state));
    if (!exact) {
      const suspect = violating(start, atWorst(state));
      ensure(
        sure.every((set) => covers(suspect, set)),
        'no start both meets and violates a claim',
      );
      complete &&= suspect.every((set) => covers(sure, set));
    }
    return sure.map((clocks) => ({ state, clocks }));
  });
  return { proved, complete };
}

/** As in a game without weights, a start that wins is worth 0 and one that loses `inf`. */
function judgeOutcome(trial: Trial): Finding {
  const { claim, parts, surely, possibly } = trial;
  const { proved, complete } = claim.negated
    ? sift(trial, surely, possibly, (start, sets) => intersection([start], wonWith(sets, ZERO)))
    : sift(trial, possibly, surely, (start, sets) => subtract([start], wonWith(sets, ZERO)));
  const isLost = proved.length > 0;
  if (!isLost && !complete) return nothingKnown(claim);
  const value = isLost ? INFINITY : ZERO;
  const extreme: Extreme = {
    side: 'upper',
    value,
    guarantee: isLost ? APPROACHED : ATTAINED,
    region: regionOf(proved.at(0) ?? parts[0]),
    towards: undefined,
  };
  return {
    claim,
    violations: uniteRegions(proved.map(regionOf)),
    complete,
    lower: value,
    upper: value,
    extreme,
  };
}

function judgeSide(trial: Trial, side: Side): Finding {
  const { claim, parts, names, exact, surely, possibly } = trial;
  // Negating a game of gains turned its floor into a ceiling.
  const isCeiling = claim.objective.kind === 'gain' || side === 'upper';
  const [limit, strict] = [oriented(claim, claim.limit), isStrict(claim)];
  const violating: Violating = (start, sets) => {
    if (needsStrategy(claim)) return subtract([start], wonWith(sets, limit));
    return isCeiling
      ? subtract([start], valueUnder(sets, limit, strict, names.length))
      : intersection([start], valueUnder(sets, limit, !strict, names.length));
  };
  const peakOf = (among: readonly Part[], winning: Winning): Peak =>
    worstOf(
      among.map((part) =>
        isCeiling
          ? highestIn(part, winning(part.state), strict && needsStrategy(claim), names)
          : lowestIn(part, winning(part.state), names),
      ),
      isCeiling ? 1 : -1,
    );

  const [atBest, atWorst] = isCeiling ? [possibly, surely] : [surely, possibly];
  const { proved, complete } = sift(trial, atBest, atWorst, violating);
  const least = peakOf(proved.length > 0 ? proved : parts, atBest);
  const most = exact ? least : peakOf(parts, atWorst);
  const peak = proved.length > 0 ? least : most;
  const [a, b] = [oriented(claim, least.value), oriented(claim, most.value)];
  const extreme = { ...peak, side, value: oriented(claim, peak.value), region: regionOf(peak.region) };
  const violations = uniteRegions(proved.map(regionOf));
  return { claim, violations, complete, lower: a.min(b), upper: a.max(b), extreme };
}

/** `names` are the game's clocks. */
export function judge(
  claim: Claim,
  sets: WinningSets,
  starts: readonly Region[],
  names: readonly string[],
): Finding {
  const trial: Trial = {
    claim,
    names,
    parts: starts.map(({ state, clocks }) => ({ state, clocks: asPolyhedron(clocks, names.length) })),
    exact: sets.exact,
    surely: (state) => sets.surely(state),
    possibly: (state) => sets.possibly(state),
  };
  if (isYesOrNo(claim)) return judgeOutcome(trial);
  return joinSides(SIDES[claim.relation].map((side) => judgeSide(trial, side)));
}
