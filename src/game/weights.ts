/** Every quantity that a check can bound is the value of the same game under other weights. */
import { ONE, type Rational, ZERO } from '../math/rational.js';
import type { CostPoint, Game } from './game.js';

/** What a play pays for. `gain` is the cost negated; under `reach`, only reaching a target matters. */
export type Weighting = 'reach' | 'steps' | 'time' | 'cost' | 'gain';

const FREE: readonly CostPoint[] = [{ at: ZERO, cost: ZERO }];

function uniform(game: Game, rate: Rational, cost: Rational): Game {
  return {
    ...game,
    states: game.states.map((state) => ({ ...state, rate, finalCost: FREE })),
    edges: game.edges.map((edge) => ({ ...edge, cost: edge.marker ? ZERO : cost })),
  };
}

function negated(game: Game): Game {
  return {
    ...game,
    states: game.states.map((state) => ({
      ...state,
      rate: state.rate.neg(),
      finalCost: state.finalCost.map(({ at, cost }) => ({ at, cost: cost.neg() })),
    })),
    edges: game.edges.map((edge) => ({ ...edge, cost: edge.cost.neg() })),
  };
}

/** States and edges keep their indices. */
export function reweigh(game: Game, weighting: Weighting): Game {
  switch (weighting) {
    case 'reach':
      return uniform(game, ZERO, ZERO);
    case 'steps':
      return uniform(game, ZERO, ONE);
    case 'time':
      return uniform(game, ONE, ZERO);
    case 'cost':
      return game;
    case 'gain':
      return negated(game);
  }
}
