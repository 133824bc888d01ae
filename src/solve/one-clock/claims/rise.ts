/**
 * Holds one value function against another, start by start.
 *
 * The starts are cut into stretches on which both functions are affine and neither the old value nor the rise
 * changes sign. There the rise, and its share of the old magnitude too, is monotone, so it peaks at an end.
 */
import { asSpan, sameSpans, type Span, uniteSpans } from '../../../game/regions.js';
import {
  compareEnds,
  intersect,
  type Interval,
  isEmpty,
  middle,
  point,
  sample,
} from '../../../math/interval.js';
import { APPROACHED, type Line, lineAt, lineOf, pieceOn, type Piecewise } from '../../../math/piecewise.js';
import { INFINITY, ONE, Rational, ZERO } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import type { Claim } from '../../claims.js';
import { type Extreme, type Finding, nothingKnown, type StartPair } from '../../finding.js';
import { clocksOver } from '../ceiling.js';
import type { Solution } from '../solution.js';
import { judge } from './judge.js';

const HUNDRED = Rational.of(100);

interface Stretch extends Span {
  readonly old: Line;
  readonly now: Line;
  readonly rise: Line;
}

interface Peak extends Extreme<Span> {
  readonly stretch: Stretch;
}

const level = (value: Rational): Line => lineOf(ZERO, value, APPROACHED);

const minus = (a: Line, b: Line): Line => lineOf(a.slope.sub(b.slope), a.offset.sub(b.offset), APPROACHED);

const scaled = ({ slope, offset }: Line, by: Rational): Line =>
  lineOf(slope.mul(by), offset.mul(by), APPROACHED);

/** An infinity that stays is no rise. Any other change to or from one is infinite. */
function riseOf(old: Line, now: Line): Line {
  return !old.offset.isFinite && old.offset.equals(now.offset) ? level(ZERO) : minus(now, old);
}

function splitAtRoot(clocks: Interval, { slope, offset }: Line): Interval[] {
  if (slope.sign === 0) return [clocks];
  const root = offset.neg().div(slope);
  return [{ ...clocks, to: root, toClosed: false }, point(root), { ...clocks, from: root, fromClosed: false }]
    .map((part) => intersect(clocks, part))
    .filter((part) => !isEmpty(part));
}

function stretchesOf(
  now: readonly Piecewise[],
  old: readonly Piecewise[],
  pairs: readonly StartPair[],
): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { start, baseState } of pairs) {
    const [news, olds] = [now[start.state], old[baseState]];
    for (let [i, j] = [0, 0]; i < news.length && j < olds.length;) {
      const shared = intersect(intersect(news[i], olds[j]), asSpan(start).clocks);
      if (!isEmpty(shared)) {
        const lines = { old: olds[j], now: news[i], rise: riseOf(olds[j], news[i]) };
        for (const clocks of splitAtRoot(shared, lines.old).flatMap((part) => splitAtRoot(part, lines.rise)))
          stretches.push({ state: start.state, clocks, ...lines });
      }
      if (compareEnds(news[i], olds[j]) <= 0) i++;
      else j++;
    }
  }
  // A start that no stretch covers would pass unseen.
  const starts = uniteSpans(pairs.map(({ start }) => asSpan(start)));
  ensure(sameSpans(uniteSpans(stretches), starts), 'every compared start has two values');
  return stretches;
}

/** What a limit of 1 allows. Beside an infinite old value the rise is 0 or infinite, so any finite amount will do. */
function unitOf({ unit }: Claim, { old, clocks }: Stretch): Line {
  if (!unit || !old.offset.isFinite) return level(ONE);
  return scaled(old, Rational.of(lineAt(old, middle(clocks)).sign).div(HUNDRED));
}

function allowance(claim: Claim, stretch: Stretch): Line {
  return scaled(unitOf(claim, stretch), claim.limit);
}

function violationsIn(claim: Claim, stretches: readonly Stretch[]): Stretch[] {
  return stretches.flatMap((stretch) => {
    const excess = pieceOn(stretch.clocks, minus(stretch.rise, allowance(claim, stretch)));
    const clocks = clocksOver(excess, { limit: ZERO, accepts: APPROACHED });
    return clocks ? [{ ...stretch, clocks }] : [];
  });
}

/** The rise in the claim's unit, as the clock nears one end of the stretch from inside. */
function amountTowards(end: Rational, claim: Claim, stretch: Stretch): Rational {
  const { rise, clocks } = stretch;
  const unit = unitOf(claim, stretch);
  const [above, below] = [lineAt(rise, end), lineAt(unit, end)];
  if (!rise.offset.isFinite) return rise.offset;
  if (below.isFinite && below.sign !== 0) return above.div(below);
  if (unit.slope.sign !== 0 && (above.sign === 0 || !end.isFinite)) return rise.slope.div(unit.slope);
  return INFINITY.mul(lineAt(rise, middle(clocks)));
}

function peakOf(claim: Claim, stretch: Stretch): Peak {
  const { state, clocks } = stretch;
  const [first, last] = [clocks.from, clocks.to].map((end) => amountTowards(end, claim, stretch));
  const order = last.compare(first);
  const [end, closed] = order > 0 ? [clocks.to, clocks.toClosed] : [clocks.from, clocks.fromClosed];
  const isApproached = order !== 0 && !closed;
  const at = order === 0 ? sample(clocks) : end;
  return {
    side: 'upper',
    value: first.max(last),
    guarantee: APPROACHED,
    region: { state, clocks: isApproached ? clocks : point(at) },
    towards: isApproached ? end : undefined,
    stretch,
  };
}

/** Between equal rises, one that a start has is higher than one that is approached. */
function highest(claim: Claim, stretches: readonly Stretch[]): Peak {
  return stretches
    .map((stretch) => peakOf(claim, stretch))
    .reduce((top, next) =>
      (next.value.compare(top.value) || Number(!next.towards) - Number(!top.towards)) > 0 ? next : top,
    );
}

function changeAt({ stretch, region, towards }: Peak): Finding['change'] {
  const at = towards ?? region.clocks.from;
  return at.isFinite ? { old: lineAt(stretch.old, at), now: lineAt(stretch.now, at) } : undefined;
}

/** At one violating start, the claim comes to a plain ceiling on today's value, which a play can break. */
function witnessAt({ stretch, region }: Peak, claim: Claim, now: Solution): Finding {
  const at = sample(region.clocks);
  const limit = lineAt(stretch.old, at).add(lineAt(allowance(claim, stretch), at));
  const ceiling: Claim = { quantity: 'value', relation: 'at-most', limit, objective: claim.objective };
  return judge(ceiling, now, [{ state: region.state, clocks: point(at) }]);
}

/** `now` and `old` are one object where the model has not changed. */
export function judgeRise(claim: Claim, now: Solution, old: Solution, pairs: readonly StartPair[]): Finding {
  const isSame = now === old && pairs.every(({ start, baseState }) => start.state === baseState);
  // A percentage does not move one way with the old value, so bounds on that prove nothing.
  if (claim.unit && !old.exact && !isSame) return nothingKnown(claim);
  const exact = now.exact && old.exact;
  const atBest = stretchesOf(now.lower, isSame ? now.lower : old.upper, pairs);
  const atWorst = exact || isSame ? atBest : stretchesOf(now.upper, old.lower, pairs);

  const proved = violationsIn(claim, atBest);
  const violations = uniteSpans(proved);
  const complete = atWorst === atBest || sameSpans(violations, uniteSpans(violationsIn(claim, atWorst)));
  const least = highest(claim, proved.length > 0 ? proved : atBest);
  const most = atWorst === atBest ? least : highest(claim, atWorst);
  return {
    claim,
    violations,
    complete,
    lower: least.value,
    upper: most.value,
    extreme: proved.length > 0 ? least : most,
    change: exact ? changeAt(least) : undefined,
    witness: exact && proved.length > 0 ? witnessAt(least, claim, now) : undefined,
  };
}
