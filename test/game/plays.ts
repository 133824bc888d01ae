import { Rational } from '../../src/math/rational.js';
import { parseModel } from '../../src/read/parse.js';

/** The game of a model whose first location is `a`. Locations start on line 4, and each takes one line. */
export function gameOf(locations, transitions, clocks = 'x') {
  const text = `clocks: [${clocks}]\ninitial: a\nlocations:\n${locations.map((each) => `  ${each}\n`).join('')}transitions:\n${transitions.map((each) => `  - { ${each} }\n`).join('')}`;
  return parseModel('m.ptg.yaml', text).value.instantiate({}).value.game;
}

export const exact = (number) => Rational.parse(`${number}`);

/** A play from the first location. Each move is `[delay, edge]`. */
export const playOf = (moves, end = 'target', { clocks = [0], ...rest } = {}) => ({
  start: { state: 0, clocks: clocks.map(exact) },
  moves: moves.map(([delay, edge]) => ({ delay: exact(delay), edge })),
  end,
  ...rest,
});

export const DONE = 'done: { target: true }';

export const avoiding = (game, location) => ({
  ...game,
  states: game.states.map((state) => ({ ...state, avoided: state.location === location })),
});
