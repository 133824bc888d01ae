/**
 * The clock values with which plays enter each state of a game with one clock: a least fixpoint on intervals.
 * Every end of an interval is 0 or a number of the game, so it is reached without extrapolation, and is exact.
 */
import {
  ALL_TIME,
  compareEnds,
  compareStarts,
  intersect,
  type Interval,
  isEmpty,
  point,
  span,
  unite,
} from '../math/interval.js';
import { ZERO } from '../math/rational.js';
import { type Game, outgoingEdges } from './game.js';
import { enabledIntervals } from './one-clock.js';

export const isWithin = (inner: Interval, outer: Interval): boolean =>
  compareStarts(outer, inner) <= 0 && compareEnds(outer, inner) >= 0;

/** By state, disjoint and in order, for plays from `start` with the clock at 0. `onStep` may throw to stop the search. */
export function entryIntervals(game: Game, start: number, onStep: () => void): Interval[][] {
  const outgoing = outgoingEdges(game);
  const entered = game.states.map((_, state): Interval[] => (state === start ? [point(ZERO)] : []));
  const waiting = new Set([start]);
  for (const state of waiting) {
    waiting.delete(state);
    const { urgent, target } = game.states[state];
    if (target) continue;
    const occupied = urgent ? entered[state] : [span(entered[state][0], ALL_TIME)];
    for (const index of outgoing[state]) {
      onStep();
      const edge = game.edges[index];
      const taken = enabledIntervals(game, edge)
        .flatMap((enabled) => occupied.map((here) => intersect(enabled, here)))
        .filter((range) => !isEmpty(range));
      const after = edge.resets.length > 0 && taken.length > 0 ? [point(ZERO)] : taken;
      if (after.every((range) => entered[edge.to].some((known) => isWithin(range, known)))) continue;
      entered[edge.to] = unite([...entered[edge.to], ...after]);
      waiting.add(edge.to);
    }
  }
  return entered;
}
