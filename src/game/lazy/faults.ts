/** Decides which of an expansion's faults a play can meet, clocks considered, and tells the way there. */
import { type Diagnostic, quoted } from '../../diagnostics/diagnostic.js';
import type { Fault } from '../../diagnostics/fault.js';
import { checkpoint } from '../../util/time-limit.js';
import type { ClockBounds, Conjunction, Game, StartSet, State } from '../game.js';
import { explore, type Trail } from '../reach.js';
import { describeState } from '../valuation.js';
import { edgeOf, type Expansion } from './flatten.js';
import type { LazyGame } from './game.js';
import type { Vector } from './vectors.js';

/** A longer path loses its middle. */
const SHOWN_AT_EACH_END = 4;

/** One error for each place in the text. */
export function faultsAtStart(game: LazyGame, starts: readonly Vector[]): Diagnostic[] {
  const errors = new Map<Fault['source'], Diagnostic>();
  for (const vector of starts) {
    checkpoint();
    const { fault, location } = game.situation(vector);
    if (!fault || errors.has(fault.source)) continue;
    errors.set(
      fault.source,
      fault.report(`A play starts there, in ${describeState(location, game.variables(vector))}`),
    );
  }
  return [...errors.values()];
}

/** One error for each place in the text. Nothing, if the search ran out of zones before it could tell. */
export function reachedFaults(
  expansion: Expansion,
  starts: readonly StartSet[],
  maxZones: number,
): Diagnostic[] | undefined {
  const { game, traps } = expansion;
  if (traps.length === 0) return [];
  const probe = withTraps(expansion);
  const { trails, complete } = explore(probe, starts, { maxZones, onZone: checkpoint });
  const lengths = new Map<Trail, number>();
  const shortest = new Map<Fault['source'], { fault: Fault; trail: Trail }>();
  traps.forEach(({ fault }, index) => {
    const trail = trails[game.edges.length + index];
    const rival = shortest.get(fault.source)?.trail;
    if (trail && (!rival || lengthOf(trail, lengths) < lengthOf(rival, lengths))) {
      shortest.set(fault.source, { fault, trail });
    }
  });
  if (shortest.size === 0 && !complete) return undefined;
  return [...shortest.values()].map(({ fault, trail }) => fault.report(describePath(probe, trail)));
}

/** Each trap becomes an edge to a target of its own invariant. */
function withTraps({ game, traps, clockBounds }: Expansion): Game {
  const states: State[] = [...game.states];
  const sinks = new Map<Conjunction, number>();
  const edges = traps.map(({ from, step, invariant }) => {
    const sink = sinks.get(invariant) ?? states.push({ ...states[from], invariant, target: true }) - 1;
    sinks.set(invariant, sink);
    return edgeOf(from, step, sink);
  });
  const { at, ...rest } = clockBounds();
  const bounds: ClockBounds = { ...rest, at: (state) => (state < game.states.length ? at(state) : []) };
  return { clocks: game.clocks, states, edges: game.edges.concat(edges), clockBounds: () => bounds };
}

function lengthOf(trail: Trail, known: Map<Trail, number>): number {
  const unknown: Trail[] = [];
  let rest: Trail | undefined = trail;
  for (; rest && !known.has(rest); rest = rest.before) unknown.push(rest);
  let length = (rest && known.get(rest)) ?? 0;
  for (const part of unknown.reverse()) known.set(part, ++length);
  return length;
}

function describePath({ states, edges }: Game, trail: Trail): string {
  const visited: State[] = [];
  for (let rest: Trail | undefined = trail; rest; rest = rest.before)
    visited.push(states[edges[rest.edge].from]);
  visited.reverse();
  const tell = (some: State[]): string[] =>
    some.map(({ location, variables }) => describeState(location, variables));
  const hidden = visited.length - 2 * SHOWN_AT_EACH_END;
  const path =
    hidden > 1
      ? [
          ...tell(visited.slice(0, SHOWN_AT_EACH_END)),
          `… ${hidden} more …`,
          ...tell(visited.slice(-SHOWN_AT_EACH_END)),
        ]
      : tell(visited);
  const { name, origin } = edges[trail.edge];
  const last = name === undefined ? `the transition on line ${origin.line}` : quoted(name);
  return `A play gets there by ${path.join(' → ')}, then ${last}`;
}
