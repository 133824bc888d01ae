/**
 * Finds the greatest fixed point of a round, from above. Every vector of prices on the way is a proved upper bound.
 *
 * With no negative weight, rounds from `inf` arrive there within one for each entry. Otherwise they may only
 * tend to it, or take very long, so every few rounds their trend is followed: to its limit if that passes as the
 * greatest fixed point, or else as far as can be proved.
 */
import { sameValues } from '../../math/envelope.js';
import { extrapolate, type Trend } from '../../math/extrapolate.js';
import { MINUS_INFINITY, Rational, ZERO } from '../../math/rational.js';
import { ensure } from '../../util/self-check.js';
import { leap } from './leap.js';
import { relax } from './relax.js';
import { isGreatest, sinksByStepsAlone } from './rising.js';
import type { Prices, Round } from './round.js';

const FEW_ENTRIES = 3;
const HEAD_START = 16;
const FIRST_RUN = 4;
const RUNS_AT_A_TIME = Rational.of(16);
/** As a power of two. A slow approach may change course long before it is half way. */
const SHORTEST_LEAP = -64;

const samePrices = (a: Prices, b: Prices): boolean => a.every((price, entry) => price.equals(b[entry]));

/** Rounds may follow several affine maps in turn, so every second term is tried too, every third, and so on. */
function exactTrend(terms: readonly Prices[]): Trend | undefined {
  for (let stride = 1; 3 * stride < terms.length; stride++) {
    const trend = extrapolate(terms.filter((_, age) => age % stride === 0));
    if (trend?.drift.every((drift) => drift.sign <= 0)) return trend;
  }
  return undefined;
}

/** The prices that fall fastest, all falling on together, by several runs at a time. It needs no long numbers. */
function roughTrend(terms: readonly Prices[]): Trend {
  const falls = terms[0].map((price, entry) => terms[terms.length - 1][entry].sub(price));
  const fastest = falls.reduce((a, b) => a.max(b));
  const drift = fastest.mul(RUNS_AT_A_TIME).ceil().neg();
  return {
    base: terms[0],
    drift: falls.map((fall) => (fall.add(fall).compare(fastest) >= 0 ? drift : ZERO)),
  };
}

function followExactly(round: Round, terms: readonly Prices[]): Prices | undefined {
  const trend = exactTrend(terms);
  if (!trend) return undefined;
  const limit = round.upper.map((price, entry) => (price.isFinite ? trend.base[entry] : price));
  if (samePrices(round.play(limit), limit) && isGreatest(round, limit)) return limit;
  return leap(round, trend, terms.length, SHORTEST_LEAP);
}

/** Only after a run longer than there are entries: a shorter one may be just news travelling from one to the next. */
function followRoughly(round: Round, terms: readonly Prices[]): Prices | undefined {
  return terms.length > round.entries.length ? leap(round, roughTrend(terms), terms.length, 0) : undefined;
}

/** Lowers `round.upper` to the greatest fixed point, which is then the last round played. */
function descend(round: Round): void {
  let run: Prices[] = [];
  for (let length = FIRST_RUN; ;) {
    const before = round.upper;
    const after = round
      .play(before)
      .map((price, entry) => (before[entry] === MINUS_INFINITY ? MINUS_INFINITY : price));
    if (samePrices(after, before)) return;
    ensure(
      after.some((price, entry) => price.compare(before[entry]) < 0),
      'a round lowers prices that are too high',
    );
    // A price of -inf sustains itself, so no later check could catch a wrong one.
    if (after.some((price, entry) => price === MINUS_INFINITY && before[entry] !== price)) round.confirm();
    round.upper = after;

    if (after.some((price, entry) => price.isFinite !== before[entry].isFinite)) run = [];
    if (run.push(after) < length) continue;
    const terms = run.map((prices) => prices.map((price) => (price.isFinite ? price : ZERO))).reverse();
    const exact = followExactly(round, terms);
    length = exact ? FIRST_RUN : length + 1 + (length >> 2);
    const further = exact ?? followRoughly(round, terms);
    if (further) [round.upper, run] = [further, []];
  }
}

/**
 * Steps from `inf` give upper bounds too. They follow a change through many resets at once, and only where it
 * leads, so on a large part a few of them save most rounds.
 */
function headStart({ arena, states, values, entries, timeLimit }: Round): Prices {
  relax(arena, states, values, timeLimit, {
    improves: (state, next) => !sameValues(next, values[state]),
    stepsPerState: HEAD_START,
  });
  return entries.map((state) => values[state][0].offset);
}

/** Leaves the true value functions in the round's `values`. */
export function solveResets(round: Round): void {
  const isLarge = round.entries.length > FEW_ENTRIES;
  if (isLarge) round.upper = headStart(round);
  descend(round);
  const solved = round.states.map((state) => round.values[state]);
  const greatest = (isLarge && sinksByStepsAlone(round)) || isGreatest(round, round.upper);
  ensure(greatest, 'no set of values at resets can rise');
  round.states.forEach((state, index) => (round.values[state] = solved[index]));
}
