import { sameValues } from '../../math/envelope.js';
import { Infinitesimal } from '../../math/perturbed.js';
import { APPROACHED, lineOf, pieceOn } from '../../math/piecewise.js';
import { MINUS_INFINITY, ONE } from '../../math/rational.js';
import { relax } from './relax.js';
import type { Prices, Round } from './round.js';

/**
 * Whether a fixed point of the round is the greatest, given that its infinite prices are right and that
 * no finite one is really `inf`.
 *
 * If it were not, the prices that are furthest too low could rise together by an infinitesimal, and the round
 * would give all of that rise back. So raise them all, and drop those that do not keep up until none is left.
 */
export function isGreatest(round: Round, fixedPoint: Prices): boolean {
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

const MOST_STEPS_PER_STATE = 16;

/**
 * The same test on the round just played, by steps, which is quicker on a large part: raise every finite value,
 * and step until each price has sunk a little. False only says that this did not soon happen.
 */
export function sinksByStepsAlone({ arena, states, values, entries, timeLimit }: Round): boolean {
  const epsilon = new Infinitesimal();
  const solved = states.map((state) => values[state]);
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
    stepsPerState: MOST_STEPS_PER_STATE,
    isDone: () => rising.size === 0,
  });
  states.forEach((state, index) => (values[state] = solved[index]));
  return rising.size === 0;
}
