/**
 * Shortens a long descent of the prices: guess where it is heading, and prove the guess an upper bound.
 *
 * The round is monotone, and adding d to every price adds at most d. So wherever the true prices exceed a guess
 * by most, no number of rounds can take the guess down. A guess that does go down, in every entry that is not
 * already known to be an upper bound, is therefore exceeded nowhere.
 */
import { lineAt } from '../../../math/piecewise.js';
import { MINUS_INFINITY, ONE, Rational, TWO, ZERO } from '../../../math/rational.js';
import type { Trend } from '../../../math/trend.js';
import { ensure } from '../../../util/self-check.js';
import { type Prices, type Round, samePrices } from './round.js';

/** A leap reaches 2^e terms ahead. Without drift it need not go further than this to be worth taking. */
const LONGEST_WITHOUT_DRIFT = 32;
const BISECTIONS = 6;
const GRID_PER_MOVE = Rational.of(16);

const powerOfTwo = (exponent: number): Rational =>
  exponent < 0 ? Rational.of(1, 1n << BigInt(-exponent)) : Rational.of(1n << BigInt(exponent));

/**
 * No finite price is below this. Within one round, a value stays within `oneRound` of the exit or price that it
 * rests on. Prices under a wider gap than twice that could all rise together, which the greatest fixed point rules out.
 */
function lowestFinitePrice({ arena, states, values, entries }: Round): Rational {
  const inside = new Set(states);
  const constants = new Set<string>();
  let [costs, rate, horizon, exit] = [ZERO, ZERO, ZERO, ZERO];
  const note = (x: Rational): void => {
    constants.add(x.toString());
    if (x.isFinite) horizon = horizon.max(x);
  };
  for (const state of states) {
    const { invariant, moves } = arena[state];
    rate = rate.max(arena[state].rate.abs());
    for (const { from, to } of [invariant, ...moves.map((move) => move.when)]) [from, to].forEach(note);
    for (const { cost, to } of moves) {
      costs = costs.add(cost.abs());
      for (const piece of inside.has(to) ? [] : values[to]) {
        for (const x of [piece.from, piece.to]) {
          note(x);
          if (lineAt(piece, x).isFinite) exit = exit.max(lineAt(piece, x).abs());
        }
      }
    }
  }
  const oneRound = costs
    .mul(Rational.of(2 * constants.size + 2))
    .add(rate.mul(horizon))
    .add(ONE);
  return exit.add(oneRound.mul(Rational.of(2 * entries.length + 2))).neg();
}

/** An upper bound below the guess at this distance along the trend, if `patience` rounds prove the guess. */
function leapTo(
  round: Round,
  trend: Trend,
  patience: number,
  distance: Rational,
  confirmed = false,
): Prices | undefined {
  const { upper } = round;
  const guess = upper.map((price, entry) => {
    if (!price.isFinite) return price;
    const base = trend.base[entry];
    return price.min(base.add(price.sub(base).div(distance.add(ONE))).add(trend.drift[entry].mul(distance)));
  });
  if (samePrices(guess, upper)) return undefined;
  let lowered: Prices = guess;
  for (let rounds = 0; rounds < patience; rounds++) {
    const before = lowered;
    lowered = round.play(before).map((price, entry) => price.min(before[entry]));
    if (confirmed) round.confirm();
    if (guess.every((price, entry) => price.equals(upper[entry]) || lowered[entry].compare(price) < 0))
      return lowered;
    if (samePrices(lowered, before)) break;
  }
  return undefined;
}

/** The greatest distance found that passes: by doubling the exponent, then bisecting it, then the distance itself. */
function furthest(
  passes: (distance: Rational) => boolean,
  shortest: number,
  isEnough: (exponent: number) => boolean,
): Rational | undefined {
  let [near, far] = [0, 1];
  while (!passes(powerOfTwo(near))) {
    if (near <= shortest) return undefined;
    [near, far] = [2 * near - 1, near];
  }
  while (near >= 0 && !isEnough(near) && passes(powerOfTwo(far))) [near, far] = [far, 2 * far];
  if (isEnough(near)) return powerOfTwo(near);
  while (far - near > 1) {
    const middle = (near + far) >> 1;
    if (passes(powerOfTwo(middle))) near = middle;
    else far = middle;
  }
  let [low, high] = [powerOfTwo(near), powerOfTwo(far)];
  for (let count = 0; count < BISECTIONS; count++) {
    const middle = low.add(high).div(TWO);
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Exact leaps pile up digits. Rounding up by a small part of one round's progress keeps the bounds true and short. */
function shortened(round: Round, prices: Prices, upper: Prices): Prices {
  const progress = round
    .play(prices)
    .reduce(
      (most, price, entry) =>
        price.isFinite && prices[entry].isFinite ? most.max(prices[entry].sub(price)) : most,
      ZERO,
    );
  if (progress.sign === 0) return prices;
  const grid = GRID_PER_MOVE.div(progress).ceil();
  return prices.map((price, entry) =>
    price.denominator > grid.numerator ? price.mul(grid).ceil().div(grid).min(upper[entry]) : price,
  );
}

/**
 * Upper bounds further along the trend than the round's, by at least 2^shortest terms, if any can be proved in
 * `patience` rounds. A price that falls below every possible finite value becomes `-inf`.
 */
export function leap(round: Round, trend: Trend, patience: number, shortest: number): Prices | undefined {
  const { upper } = round;
  const lowest = lowestFinitePrice(round);
  const isBottomless = (price: Rational, entry: number): boolean =>
    upper[entry].isFinite && price.compare(lowest) < 0;
  const drifts = trend.drift.some((drift) => drift.sign < 0);
  const reachesBottom = (distance: Rational): boolean =>
    trend.drift.some(
      (drift, entry) => isBottomless(trend.base[entry].add(drift.mul(distance)), entry) && drift.sign < 0,
    );
  const distance = furthest(
    (candidate) => leapTo(round, trend, patience, candidate) !== undefined,
    shortest,
    (exponent) => (drifts ? reachesBottom(powerOfTwo(exponent)) : exponent >= LONGEST_WITHOUT_DRIFT),
  );
  if (!distance) return undefined;
  const proved = leapTo(round, trend, patience, distance, true);
  ensure(proved !== undefined, 'a round gives the same result twice');
  return shortened(round, proved, upper).map((price, entry) =>
    isBottomless(price, entry) ? MINUS_INFINITY : price,
  );
}
