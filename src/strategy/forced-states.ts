/**
 * A strategy is written with a forced move as two transitions: the controller waits, and enters a copy of its state
 * that is marked `forced`. That copy is urgent and the environment's. So strategies are built on a game of that shape.
 */
import { both, conjunctionKey } from '../game/conditions.js';
import { type ClockBounds, type Edge, type Game, outgoingEdges, type State } from '../game/game.js';
import { ZERO } from '../math/rational.js';

export interface StrategyGame extends Game {
  readonly states: readonly (State & { readonly forced?: true })[];
}

/** Each copy comes right after its state, so `start` moves. No value changes. */
export function withForcedStates(game: Game, start: number): { game: StrategyGame; start: number } {
  if (!game.edges.some(({ due }) => due)) return { game, start };
  const outgoing = outgoingEdges(game).map((indices) => indices.map((index) => game.edges[index]));
  const states: StrategyGame['states'][number][] = [];
  const places = game.states.map((state, index) => {
    const due = new Map(
      outgoing[index].flatMap((edge) => edge.due ?? []).map((each) => [conjunctionKey(each), each]),
    );
    const guard = [...due.values()].filter((each) => both([each], [state.invariant]).length > 0);
    const at = states.push(state) - 1;
    if (guard.length > 0) states.push({ ...state, owner: 'environment', urgent: true, forced: true });
    return { at, guard };
  });
  const edges = places.flatMap(({ at, guard }, state): Edge[] => {
    const own = outgoing[state].map((edge) => ({
      ...edge,
      from: at,
      to: places[edge.to].at,
      due: undefined,
    }));
    if (guard.length === 0) return own;
    const [copy, { origin }] = [at + 1, states[at]];
    const free = { resets: [], cost: ZERO, transition: null, name: undefined };
    return [
      ...own,
      { from: at, to: copy, player: 'controller', guard, origin, ...free },
      ...own.filter(({ player }) => player === 'environment').map((edge) => ({ ...edge, from: copy })),
    ];
  });
  // Bounds go by a state's index, and a copy has those of its state.
  const originals = places.flatMap(({ guard }, state) => (guard.length > 0 ? [state, state] : state));
  const clockBounds = (): ClockBounds => {
    const { at, ...rest } = game.clockBounds();
    return { ...rest, at: (state) => at(originals[state]) };
  };
  return { game: { ...game, states, edges, clockBounds }, start: places[start].at };
}
