/**
 * Holds a claim against the bounds on a one-clock value function.
 *
 * A floor is a ceiling on the negated function, so everything here asks whether a function stays under a limit.
 * A start meets the claim when the upper bound does, and violates it when even the lower bound does not.
 */
import { asSpan, type Region, sameSpans, type Span, uniteSpans } from '../../../game/regions.js';
import { intersect, isEmpty, point } from '../../../math/interval.js';
import {
  APPROACHED,
  ATTAINED,
  type Guarantee,
  lineAt,
  type Piece,
  pieceOn,
  type Piecewise,
  UNDER,
} from '../../../math/piecewise.js';
import type { Rational } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import { type Claim, isStrict, needsStrategy, type Side, SIDES } from '../../claim.js';
import { type Extreme, type Finding, joinSides, worstOf } from '../../finding.js';
import { type Ceiling, clocksOver } from '../ceiling.js';
import type { Solution } from '../solution.js';

/** A piece of a function, cut down to some starts. */
interface Part extends Span {
  readonly piece: Piece;
}

type Peak = Omit<Extreme, 'side'>;

function partsAt(functions: readonly Piecewise[], starts: readonly Span[], negate: boolean): Part[] {
  const parts = starts.flatMap(({ state, clocks }) =>
    functions[state]
      .map((piece) => ({
        state,
        clocks: intersect(piece, clocks),
        piece: negate ? { ...piece, slope: piece.slope.neg(), offset: piece.offset.neg() } : piece,
      }))
      .filter((part) => !isEmpty(part.clocks)),
  );
  // A start that no piece covers would pass unseen.
  ensure(parts.length > 0 && sameSpans(uniteSpans(parts), uniteSpans(starts)), 'every start has a value');
  return parts;
}

function partsOver(parts: readonly Part[], ceiling: Ceiling): Part[] {
  return parts.flatMap((part) => {
    const clocks = clocksOver(pieceOn(part.clocks, part.piece), ceiling);
    return clocks ? [{ ...part, clocks }] : [];
  });
}

function peakOf({ state, clocks, piece }: Part): Peak {
  const { slope, offset, guarantee } = piece;
  if (slope.sign === 0) return { value: offset, guarantee, region: { state, clocks }, towards: undefined };
  const [end, closed] = slope.sign > 0 ? [clocks.to, clocks.toClosed] : [clocks.from, clocks.fromClosed];
  const region = { state, clocks: closed ? point(end) : clocks };
  return { value: lineAt(piece, end), guarantee, region, towards: closed ? undefined : end };
}

const highest = (parts: readonly Part[]): Peak => worstOf(parts.map(peakOf));

function acceptedAtLimit(claim: Claim): Guarantee | undefined {
  if (needsStrategy(claim)) return isStrict(claim) ? UNDER : ATTAINED;
  return isStrict(claim) ? undefined : APPROACHED;
}

function judgeSide(claim: Claim, side: Side, solution: Solution, starts: readonly Span[]): Finding {
  const oriented = (value: Rational): Rational => (side === 'upper' ? value : value.neg());
  const ceiling = { limit: oriented(claim.limit), accepts: acceptedAtLimit(claim) };
  // A game of gains was negated before it was solved.
  const negate = side === 'lower' && claim.objective.kind !== 'gain';
  const atBest = partsAt(negate ? solution.upper : solution.lower, starts, negate);
  const atWorst = solution.exact ? atBest : partsAt(negate ? solution.lower : solution.upper, starts, negate);

  const proved = partsOver(atBest, ceiling);
  const violations = uniteSpans(proved);
  const complete = solution.exact || sameSpans(violations, uniteSpans(partsOver(atWorst, ceiling)));
  const least = highest(proved.length > 0 ? proved : atBest);
  const most = solution.exact ? least : highest(atWorst);
  const peak = proved.length > 0 ? least : most;
  const [a, b] = [oriented(least.value), oriented(most.value)];
  const extreme = { ...peak, side, value: oriented(peak.value) };
  return { claim, violations, complete, lower: a.min(b), upper: a.max(b), extreme };
}

export function judge(claim: Claim, solution: Solution, starts: readonly Region[]): Finding {
  const spans = starts.map(asSpan);
  return joinSides(SIDES[claim.relation].map((side) => judgeSide(claim, side, solution, spans)));
}
