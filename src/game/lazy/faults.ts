/** Decides which of an expansion's faults a play can meet, clocks considered, and tells the way there. */
import { type Diagnostic, quoted } from '../../diagnostics/diagnostic.js';
import type { Fault } from '../../diagnostics/fault.js';
import { checkpoint, OutOfTime } from '../../util/time-limit.js';
import type { ClockBounds, Conjunction, Game, StartSet, State } from '../game.js';
import { edgesOf, explore, type Trail } from '../reach.js';
import { describeState, describeValuation, type Valuation } from '../valuation.js';
import { edgeOf, type Expansion } from './flatten.js';
import { type LazyGame, TooManyStates } from './game.js';
import type { Vector } from './vectors.js';

/** A longer path loses its middle. */
const SHOWN_AT_EACH_END = 4;

/** Thrown by a solver that finds a play which meets a fault. */
export class FaultReached extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super();
  }
}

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
  return [...shortest.values()].map(({ fault, trail }) => fault.report(describePath(probe, edgesOf(trail))));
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

/** `way` has the edges of a play. Its last one meets the fault. */
export function describePath({ states, edges }: Game, way: readonly number[]): string {
  const visited = way
    .filter((edge, index) => index === way.length - 1 || !edges[edge].marker)
    .map((edge) => states[edges[edge].from]);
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
  const { name, origin } = edges[way[way.length - 1]];
  const last = name === undefined ? `the transition on line ${origin.line}` : quoted(name);
  return `A play gets there by ${path.join(' → ')}, then ${last}`;
}

const SAME_FOR_ALL_CONSTANTS = ['unknown-location', 'unknown-name', 'ambiguous-grouping'];

/** Adds the overrides to the problems that they may have caused. */
export function explainedBy(constants: Valuation, diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  if (constants.size === 0) return diagnostics;
  return diagnostics.map((diagnostic) =>
    SAME_FOR_ALL_CONSTANTS.includes(diagnostic.code)
      ? diagnostic
      : { ...diagnostic, message: `with ${describeValuation(constants)}: ${diagnostic.message}` },
  );
}

/** Builds the whole game, and throws if a play meets a fault. Where a limit stops that, it throws `suspected`, or else the limit. */
export function demandNoFaultWhenFlat(lazy: LazyGame, suspected?: FaultReached): void {
  const { value, diagnostics, overflow } = lazy.flatten();
  if (value) return;
  if (!overflow) throw new FaultReached(diagnostics);
  throw suspected ?? (overflow.limit === 'time' ? new OutOfTime() : new TooManyStates(overflow.variables));
}
