/**
 * Forced moves. Where some edge of a state is due, the controller may hand over, and the environment then has to
 * take one of its enabled edges at once. That edge is the only step that the play makes.
 *
 * The environment wins ties, so it may answer any move of the controller with an enabled edge of its own. Handing
 * over therefore comes to the same as picking a due edge, and that is how solvers name the move.
 */
import type { ClockCondition, Conjunction, Edge, Player } from './game.js';

/** Where a player may pick an edge, if it is enabled. */
export function guardFor(player: Player, edge: Edge): ClockCondition {
  return edge.player === player ? edge.guard : (edge.due ?? []);
}

/** Whether the controller, in picking the edge, leaves the choice to the environment. */
export const isHandover = ({ player }: Edge): boolean => player === 'environment';

/** All that an edge compares the clocks with. A deadline may have constants that no guard has. */
export function clockTests({ guard, due }: Edge): readonly Conjunction[] {
  return due ? [...guard, ...due] : guard;
}
