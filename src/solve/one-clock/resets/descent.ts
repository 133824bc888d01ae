/**
 * Finds the greatest fixed point of a round, from above. Every vector of prices on the way is a proved upper bound.
 *
 * With no negative weight, rounds from `inf` arrive there within one for each entry (Bouyer et al., as in round.ts).
 * Otherwise they may only tend to it, or take very long, so every few rounds their trend is followed: to its limit
 * if that passes as the greatest fixed point, or else as far as can be proved.
 */
import { sameValues } from '../../../math/envelope.js';
import { Infinitesimal } from '../../../math/perturbed.js';
import { APPROACHED, lineOf, pieceOn } from '../../../math/piecewise.js';
import { MINUS_INFINITY, ONE, Rational, ZERO } from '../../../math/rational.js';
import { type Trend, trendOf } from '../../../math/trend.js';
import { ensure } from '../../../util/self-check.js';
import { relax } from '../iteration.js';
import { leap } from './leap.js';
import { type Prices, type Round, samePrices } from './round.js';

const FEW_ENTRIES = 3;
const STEPS_PER_STATE = 16;
const FIRST_RUN = 4;
const RUNS_AT_A_TIME = Rational.of(16);
/** As a power of two. A slow approach may change course long before it is half way. */
const SHORTEST_LEAP = -64;

/** Rounds may follow several affine maps in turn, so every second term is tried too, every third, and so on. */
function exactTrend(terms: readonly Prices[]): Trend | undefined {
  for (let stride = 1; 3 * stride < terms.length; stride++) {
    const trend = trendOf(terms.filter((_, age) => age % stride === 0));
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

/** The limit of a trend, if it is proved to be the greatest fixed point. */
function provedLimit(round: Round, { base }: Trend): Prices | undefined {
  const limit = round.upper.map((price, entry) => (price.isFinite ? base[entry] : price));
  return samePrices(round.play(limit), limit) && isGreatest(round, limit) ? limit : undefined;
}

/** Needs a run longer than there are entries: in a shorter one, a single change may still be passing along them. */
function followRoughly(round: Round, terms: readonly Prices[]): Prices | undefined {
  return terms.length > round.entries.length ? leap(round, roughTrend(terms), terms.length, 0) : undefined;
}

/** Lowers `round.upper` to a fixed point, and plays it last. Returns whether it has passed `isGreatest` already. */
function descend(round: Round): boolean {
  let run: Prices[] = [];
  for (let length = FIRST_RUN; ;) {
    const before = round.upper;
    const after = round
      .play(before)
      .map((price, entry) => (before[entry] === MINUS_INFINITY ? MINUS_INFINITY : price));
    if (samePrices(after, before)) return false;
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
    const trend = exactTrend(terms);
    const limit = trend && provedLimit(round, trend);
    if (limit) {
      round.upper = limit;
      round.play(limit);
      return true;
    }
    const exact = trend && leap(round, trend, terms.length, SHORTEST_LEAP);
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
    stepsPerState: STEPS_PER_STATE,
  });
  return entries.map((state) => values[state][0].offset);
}

/** Leaves the true value functions in the round's `values`. */
export function solveResets(round: Round): void {
  const isLarge = round.entries.length > FEW_ENTRIES;
  if (isLarge) round.upper = headStart(round);
  if (descend(round)) return;
  const greatest =
    (isLarge && keepingValues(round, () => sinksByStepsAlone(round))) ||
    keepingValues(round, () => isGreatest(round, round.upper));
  ensure(greatest, 'no set of values at resets can rise');
}

/** Runs a test that overwrites the part's values, and puts them back. */
function keepingValues({ states, values }: Round, test: () => boolean): boolean {
  const solved = states.map((state) => values[state]);
  const passed = test();
  states.forEach((state, index) => (values[state] = solved[index]));
  return passed;
}

/**
 * Whether a fixed point of the round is the greatest, given that its infinite prices are right and that
 * no finite one is really `inf`.
 *
 * If it were not, the prices that are furthest too low could rise together by an infinitesimal, and the round
 * would give all of that rise back. So raise them all, and drop those that do not keep up until none is left.
 */
function isGreatest(round: Round, fixedPoint: Prices): boolean {
  const epsilon = new Infinitesimal();
  let rising = fixedPoint.map((price) => price.isFinite);
  while (rising.includes(true)) {
    const raised = fixedPoint.map((price, entry) => (rising[entry] ? epsilon.shift(price, ONE) : price));
    const after = round.play(raised);
    const kept = rising.map((rises, entry) => rises && after[entry].compare(raised[entry]) >= 0);
    if (kept.every((rises, entry) => rises === rising[entry])) return false;
    rising = kept;
  }
  return true;
}

/**
 * The same test on the round just played, by steps, which is quicker on a large part: raise every finite value,
 * and step until each price has sunk a little. False only says that this did not soon happen.
 */
function sinksByStepsAlone({ arena, states, values, entries, timeLimit }: Round): boolean {
  const epsilon = new Infinitesimal();
  for (const state of states) {
    values[state] = values[state].map((piece) =>
      pieceOn(piece, lineOf(piece.slope, epsilon.shift(piece.offset, ONE), APPROACHED)),
    );
  }
  const rising = new Map(
    entries.map((state) => [state, values[state][0].offset] as const).filter(([, price]) => price.isFinite),
  );
  relax(arena, states, values, timeLimit, {
    improves(state, next) {
      if (next[0].offset.compare(rising.get(state) ?? MINUS_INFINITY) < 0) rising.delete(state);
      return !sameValues(next, values[state]);
    },
    stepsPerState: STEPS_PER_STATE,
    isDone: () => rising.size === 0,
  });
  return rising.size === 0;
}
