/** A deadline as a part of the game itself, so that values and strategies can speak of the time elapsed. */
import { commonDenominator, Rational } from '../math/rational.js';
import { ConditionTable } from './condition-table.js';
import { NEVER } from './conditions.js';
import { type ClockBounds, type ClockCondition, type Edge, type Game, NO_CLOCK } from './game.js';

/** One more clock, the last, is never reset. An edge that would enter a target too late enters a copy of it, and loses. */
export function withDeadline(game: Game, deadline: Rational, strict: boolean): Game {
  const table = new ConditionTable();
  const inTime = table.comparing(game.clocks.length, NO_CLOCK, strict ? '<' : '<=', deadline);
  const part = (edge: Edge, when: ClockCondition, to: number): Edge[] => {
    const narrowed = (condition: ClockCondition): ClockCondition => table.and(table.of(condition), when);
    const guard = narrowed(edge.guard);
    return guard === NEVER ? [] : [{ ...edge, to, guard, due: edge.due && narrowed(edge.due) }];
  };
  const states = [...game.states];
  const lateCopies = game.states.map((state) =>
    state.target
      ? states.push({ ...state, location: `${state.location} (too late)`, target: false, avoided: true }) - 1
      : undefined,
  );
  const edges = game.edges.flatMap((edge) => {
    const late = lateCopies[edge.to];
    return late === undefined
      ? edge
      : [...part(edge, inTime, edge.to), ...part(edge, table.not(inTime), late)];
  });
  const clockBounds = (): ClockBounds => {
    const { scale, diagonals, at } = game.clockBounds();
    const originals = [
      ...game.states.keys(),
      ...lateCopies.flatMap((late, state) => (late === undefined ? [] : state)),
    ];
    return {
      scale: commonDenominator([Rational.of(1, scale), deadline]),
      diagonals,
      at: (state) => [...at(originals[state]), deadline.abs()],
    };
  };
  let clock = 'time';
  while (game.clocks.includes(clock)) clock += '_';
  return { clocks: [...game.clocks, clock], states, edges, clockBounds };
}
