/**
 * A quick search of a game with one clock. Most games have no hazard, and then all that the warnings need is which
 * states and edges are used. At the first sign of one, it leaves the game to the search on zones.
 */
import { guardFor } from '../../game/forced.js';
import { type Game, outgoingEdges } from '../../game/game.js';
import { instantCycles } from './loops.js';
import { paysToWait } from './stuck.js';
import type { Setting, Usage } from './survey.js';
import { AT_ZERO, future, type Moments, NEVER, past, Timeline } from './timeline.js';

interface Rules {
  /** By state. */
  readonly invariants: readonly Moments[];
  /** By edge: its guard holds, and so do the invariants before and after. */
  readonly enabled: readonly Moments[];
  /** By state: the owner has a move, now or after a delay. */
  readonly movable: readonly Moments[];
}

function rulesOf({ states, edges }: Game, timeline: Timeline): Rules {
  const invariants = states.map(({ invariant }) => timeline.whenAll(invariant));
  const own = states.map(() => NEVER);
  const enabled = edges.map((edge) => {
    const { from, to, guard, resets } = edge;
    const arrival = resets.length > 0 ? future(invariants[to] & AT_ZERO) : invariants[to];
    const moments = timeline.when(guard) & invariants[from] & arrival;
    own[from] |= moments & timeline.when(guardFor(states[from].owner, edge));
    return moments;
  });
  const movable = own.map((moments, state) => (states[state].urgent ? moments : past(moments)));
  return { invariants, enabled, movable };
}

/** What plays use. Nothing if a play may get stuck, wait for ever or loop in no time, or there is no timeline. */
export function screen(setting: Setting): Usage | undefined {
  const { game, starts, timeLimit } = setting;
  const timeline = Timeline.of(game, starts);
  if (!timeline) return undefined;
  const { states, edges } = game;
  const { invariants, enabled, movable } = rulesOf(game, timeline);
  const outgoing = outgoingEdges(game);
  const occupied = states.map(() => NEVER);
  const taken = new Uint8Array(edges.length);
  const waiting = new Set<number>();

  /** False at a hazard. */
  const enter = (state: number, entry: Moments): boolean => {
    if (entry === NEVER) return true;
    const here = states[state];
    if (here.target || here.avoided) {
      occupied[state] = entry;
      return true;
    }
    if ((entry & movable[state]) !== entry) return false;
    if ((entry & occupied[state]) === entry) return true;
    occupied[state] |= here.urgent ? entry : future(entry) & invariants[state];
    waiting.add(state);
    return !paysToWait(here) || (movable[state] & timeline.endless) === NEVER;
  };

  if (!starts.every(({ state, clocks }) => enter(state, timeline.when(clocks) & invariants[state])))
    return undefined;
  for (const state of waiting) {
    timeLimit.spend();
    waiting.delete(state);
    // An interrupt comes no later than some move of the controller.
    const now = occupied[state] & movable[state];
    for (const index of outgoing[state]) {
      const moments = now & enabled[index];
      if (moments === NEVER) continue;
      taken[index] = 1;
      const { to, resets } = edges[index];
      if (!enter(to, resets.length > 0 ? AT_ZERO : moments)) return undefined;
    }
  }
  const usage: Usage = {
    ...setting,
    outgoing,
    isEntered: (state) => occupied[state] !== NEVER,
    isTaken: (edge) => taken[edge] === 1,
  };
  return instantCycles(usage).cycles.length === 0 ? usage : undefined;
}
