/** Where a play has been won, and what the signs of the weights say before any solving. */
import type { CostPoint } from '../../game/game.js';
import { type Face, faceOf, type Polyhedron } from '../../math/polyhedron.js';
import { INFINITY, MINUS_INFINITY, ONE, type Rational, ZERO } from '../../math/rational.js';
import type { Threshold } from '../claim.js';
import type { Arena } from './arena.js';
import type { Goals } from './fixpoint.js';
import type { BudgetSpace } from './space.js';

/** `clock * x + budget * b + constant >= 0`, where x is the first clock. */
function faceIn(
  { game }: Arena,
  clock: Rational,
  budget: Rational,
  constant: Rational,
  strict: boolean,
): Face {
  return faceOf(constant, [...game.clocks.map((_, axis) => (axis === 0 ? clock : ZERO)), budget], strict);
}

export const budgetAtLeast = (arena: Arena, amount: Rational): Face =>
  faceIn(arena, ZERO, ONE, amount.neg(), false);

export const budgetAtMost = (arena: Arena, amount: Rational): Face =>
  faceIn(arena, ZERO, ONE.neg(), amount, false);

/** The straight parts of a final cost. */
function segmentsOf(
  arena: Arena,
  points: readonly CostPoint[],
): { on: Face[]; slope: Rational; offset: Rational }[] {
  if (points.length === 1) return [{ on: [], slope: ZERO, offset: points[0].cost }];
  return [undefined, ...points].map((left, index) => {
    const right = points.at(index);
    const slope = left && right ? right.cost.sub(left.cost).div(right.at.sub(left.at)) : ZERO;
    const { at, cost } = left ?? points[0];
    const on = [
      ...(left ? [faceIn(arena, ONE, ZERO, left.at.neg(), false)] : []),
      ...(right ? [faceIn(arena, ONE.neg(), ZERO, right.at, false)] : []),
    ];
    return { on, slope, offset: cost.sub(slope.mul(at)) };
  });
}

/** In a target, in time, the final cost minus the budget left is at most `high` and at least `low`. */
export function costGoals(space: BudgetSpace, high: Threshold, low?: Threshold): Goals<Polyhedron> {
  const { arena } = space;
  const inTime = space.where(arena.inTime);
  return (state) => {
    const { target, finalCost } = arena.game.states[state];
    if (!target) return undefined;
    const entered = inTime && space.domain(state)?.intersect(inTime);
    return segmentsOf(arena, finalCost).flatMap(({ on, slope, offset }) => {
      const faces = [...on, faceIn(arena, slope.neg(), ONE, high.value.sub(offset), high.strict)];
      if (low) faces.push(faceIn(arena, slope, ONE.neg(), offset.sub(low.value), low.strict));
      return entered?.where(faces) ?? [];
    });
  };
}

function weightsAt({ game, outgoing }: Arena, state: number): Rational[] {
  const { urgent, rate } = game.states[state];
  const costs = outgoing[state].map((edge) => game.edges[edge].cost);
  return urgent || costs.length === 0 ? costs : [rate, ...costs];
}

export function hasWeightOfSign(arena: Arena, sign: 1 | -1): boolean {
  return arena.outgoing.some((_, state) => weightsAt(arena, state).some((weight) => weight.sign === sign));
}

/** Weights of one sign keep a budget that starts at 0 on one side of that. */
export function budgetsFromZero(arena: Arena): Face[] {
  return [
    ...(hasWeightOfSign(arena, -1) ? [] : [budgetAtMost(arena, ZERO)]),
    ...(hasWeightOfSign(arena, 1) ? [] : [budgetAtLeast(arena, ZERO)]),
  ];
}

/** The states from which a play may meet a weight of that sign before it enters a goal. */
export function beforeWeightOfSign(
  arena: Arena,
  sign: 1 | -1,
  isGoal: (state: number) => boolean,
): Set<number> {
  const found = new Set(
    [...arena.outgoing.keys()].filter(
      (state) => !isGoal(state) && weightsAt(arena, state).some((weight) => weight.sign === sign),
    ),
  );
  for (const state of found) for (const from of arena.predecessors[state]) if (!isGoal(from)) found.add(from);
  return found;
}

/** By state: no play from it costs less. That is the least final cost, unless a negative weight lies ahead. */
export function leastCosts(arena: Arena): Rational[] {
  const { game, outgoing, parts } = arena;
  const least = game.states.map(({ target, finalCost }) =>
    target ? finalCost.map(({ cost }) => cost).reduce((a, b) => a.min(b)) : INFINITY,
  );
  for (const part of parts) {
    let lowest = INFINITY;
    for (const state of part) {
      if (weightsAt(arena, state).some((weight) => weight.sign < 0)) lowest = MINUS_INFINITY;
      lowest = outgoing[state].reduce(
        (low, edge) => low.min(least[game.edges[edge].to]),
        lowest.min(least[state]),
      );
    }
    for (const state of part) least[state] = lowest;
  }
  return least;
}
