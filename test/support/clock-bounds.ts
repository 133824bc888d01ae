import { commonDenominator, ZERO } from '../../src/math/rational.js';

/** A game made by hand, with the coarsest sound clock bounds: its largest number, for every clock in every state. */
export function withClockBounds(game) {
  const constraints = [
    ...game.states.flatMap(({ invariant }) => invariant),
    ...game.edges.flatMap(({ guard }) => guard.flat()),
  ];
  const largest = constraints.reduce((most, { bound }) => most.max(bound.abs()), ZERO);
  const diagonals = constraints.filter(({ plus, minus }) => plus >= 0 && minus >= 0);
  const bounds = {
    scale: commonDenominator(constraints.map(({ bound }) => bound)),
    diagonals: [...new Map(diagonals.map((each) => [JSON.stringify(each), each])).values()],
    at: () => game.clocks.map(() => largest),
  };
  return { ...game, clockBounds: () => bounds };
}
