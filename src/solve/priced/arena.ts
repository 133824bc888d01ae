/**
 * The part of a game that its starts can reach. Each state's invariant is narrowed to one zone around the clock
 * values found there. What is then worked out for a configuration that cannot be reached may be wrong, but no
 * reachable one depends on it.
 */
import { type Conjunction, type Game, NO_CLOCK, type StartSet } from '../../game/game.js';
import { explore } from '../../game/reach.js';
import type { Moves, Zones } from '../../game/zones.js';
import { ZERO } from '../../math/rational.js';
import { addTo, type Tick } from '../../math/union.js';
import type { Zone } from '../../math/zone.js';
import type { Threshold } from '../claim.js';
import { components } from '../components.js';

/** Past this many zones a state, on average, the search costs more than it saves, and nothing is narrowed. */
const ZONES_PER_STATE = 40;
const ZONES_FOR_ANY_GAME = 2000;
/** Past this many zones in all, a rougher search does nearly as well, since only one zone a state is kept. */
const EXACT_ZONES = 10_000;

/** One more clock, the last, that is 0 at the starts and that no edge resets. */
export function withStopwatch(game: Game, starts: readonly StartSet[]): { game: Game; starts: StartSet[] } {
  const atZero = { plus: game.clocks.length, minus: NO_CLOCK, bound: ZERO, strict: false };
  return {
    game: { ...game, clocks: [...game.clocks, 'time'] },
    starts: starts.map(({ state, clocks }) => ({ state, clocks: clocks.map((each) => [...each, atZero]) })),
  };
}

export class Arena {
  readonly zones: Zones;
  /** By state; undefined where no play comes. */
  readonly domains: readonly (Zone | undefined)[];
  /** By state: the edges that some play takes. */
  readonly outgoing: readonly (readonly number[])[];
  readonly predecessors: readonly (readonly number[])[];
  /** The strongly connected parts, from the targets back. */
  readonly parts: readonly (readonly number[])[];
  /** What must hold on entering a target. */
  readonly inTime: Conjunction;
  private readonly moves: Moves;

  /** A deadline is on the game's last clock. */
  constructor(
    readonly game: Game,
    starts: readonly StartSet[],
    deadline: Threshold | undefined,
    tick: Tick,
  ) {
    const stopwatch = game.clocks.length - 1;
    this.inTime = deadline
      ? [{ plus: stopwatch, minus: NO_CLOCK, bound: deadline.value, strict: deadline.strict }]
      : [];
    const maxZones = ZONES_FOR_ANY_GAME + ZONES_PER_STATE * game.states.length;
    const { zones, moves, complete, occupied, trails } = explore(game, starts, {
      maxZones,
      exactZones: EXACT_ZONES,
      watched: this.inTime,
      onZone: tick,
    });
    [this.zones, this.moves] = [zones, moves];
    this.domains = occupied.map((found, state) => {
      if (!complete) return zones.invariant(state);
      return found.length > 0 ? found.reduce((hull, zone) => hull.hull(zone)) : undefined;
    });
    this.outgoing = moves.outgoing.map((edges) => edges.filter((edge) => !complete || trails[edge]));

    const successors = this.outgoing.map((edges) => edges.map((edge) => game.edges[edge].to));
    const predecessors = game.states.map((): number[] => []);
    successors.forEach((states, from) => states.forEach((to) => predecessors[to].push(from)));
    this.predecessors = predecessors;
    this.parts = components(game.states.length, (state) => successors[state]);
  }

  takeable(edge: number): Zone[] {
    return this.inDomain(edge, this.moves.takeable(edge));
  }

  /** Where the controller may hand over, each zone with an edge that is due there. */
  handovers(state: number): { edge: number; zone: Zone }[] {
    const known: Zone[] = [];
    return this.outgoing[state].flatMap((edge) =>
      this.inDomain(edge, this.moves.due(edge)).flatMap((zone) => (addTo(known, zone) ? { edge, zone } : [])),
    );
  }

  private inDomain(edge: number, zones: readonly Zone[]): Zone[] {
    const domain = this.domains[this.game.edges[edge].from];
    return zones.flatMap((zone) => (domain && zone.intersect(domain)) ?? []);
  }
}
