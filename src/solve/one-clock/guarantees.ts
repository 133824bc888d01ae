import { sameGuarantees, sameValues } from '../../math/envelope.js';
import { compareEnds, compareStarts, type Interval } from '../../math/interval.js';
import type { Piecewise } from '../../math/piecewise.js';
import { ensure } from '../../util/self-check.js';
import type { TimeLimit } from '../../util/time-limit.js';
import type { Arena } from './arena.js';
import { relax } from './relax.js';

function coversExactly(pieces: Piecewise, domain: Interval): boolean {
  return (
    compareStarts(pieces[0], domain) === 0 &&
    compareEnds(pieces[pieces.length - 1], domain) === 0 &&
    pieces.every(
      ({ from, fromClosed }, index) =>
        index === 0 || (pieces[index - 1].to.equals(from) && pieces[index - 1].toClosed !== fromClosed),
    )
  );
}

/**
 * Repeats the step on solved states until no guarantee improves. Every step must also give the same values
 * back: that proves them a fixed point, and so not too high.
 */
export function settleGuarantees(
  arena: Arena,
  states: readonly number[],
  values: Piecewise[],
  timeLimit: TimeLimit,
  beforeImproving?: (state: number, next: Piecewise) => void,
): void {
  for (const state of states) {
    ensure(coversExactly(values[state], arena[state].invariant), 'a value function covers its invariant');
  }
  relax(arena, states, values, timeLimit, {
    improves(state, next) {
      ensure(sameValues(next, values[state]), 'the values are a fixed point of one move');
      if (sameGuarantees(next, values[state])) return false;
      beforeImproving?.(state, next);
      return true;
    },
  });
}
