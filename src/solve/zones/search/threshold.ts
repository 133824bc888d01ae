import { both, fromConjunction } from '../../../game/conditions.js';
import type { Conjunction, Edge, Game } from '../../../game/game.js';
import type { Atlas } from '../../../game/lazy/game.js';
import type { Vector } from '../../../game/lazy/vectors.js';
import { ZERO } from '../../../math/rational.js';
import { intersection } from '../../../math/union.js';
import { remembered } from '../../../util/collections.js';
import type { Board } from '../board.js';
import { runContest } from '../contest.js';
import type { Node } from '../graph.js';
import { winningPlay } from '../plays/pilot.js';
import type { Lead } from './search.js';

/** What the quick search does, but exactly: differences of clocks and large constants do not defeat a contest. */

/**
 * The way of a play from the initial configuration that enters a target with the clocks in `ending`. It is `unsure`
 * where that play is too long to follow.
 */
export function* leadInto(
  atlas: Atlas,
  ending: (target: Vector) => Conjunction,
  inspect: (board: Board, node: Node) => void,
): Generator<void, Lead | 'none' | 'unsure'> {
  const { clocks, states, starts, clockBounds } = atlas;
  const [edges, sources]: [Edge[], number[]] = [[], []];
  const outgoing = new Map<number, readonly number[]>();
  const narrowed = (edge: Edge): Edge =>
    states[edge.to].target
      ? { ...edge, guard: both(edge.guard, fromConjunction(ending(atlas.vectorOf(edge.to)))) }
      : edge;
  const edgesFrom = (state: number): readonly number[] =>
    remembered(outgoing, state, () =>
      atlas.edgesFrom(state).map((source) => {
        sources.push(source);
        return edges.push(narrowed(atlas.edges[source])) - 1;
      }),
    );
  const game: Game = { clocks, states, edges, clockBounds, edgesFrom };

  const contest = yield* runContest(game, starts, { goal: 'reach' }, { inspect });
  const [root] = contest.roots;
  if (intersection([root.zone], contest.won(root)).length === 0) return 'none';
  const { moves, end } = winningPlay(contest, { state: root.state, clocks: clocks.map(() => ZERO) });
  if (end !== 'target') return 'unsure';
  return {
    start: atlas.vectorOf(root.state),
    steps: moves.map(({ edge }) => atlas.allEdgesFrom(edges[edge].from).indexOf(sources[edge])),
  };
}
