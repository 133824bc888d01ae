/**
 * What plays from some starts can reach, clocks considered: a forward search on zones.
 *
 * Zones are widened so that the search ends, but only by clock values that no guard or invariant still to come
 * can tell from ones that are really reached. So states, edges and stuck configurations are found exactly.
 */
import { ZERO } from '../math/rational.js';
import { addTo } from '../math/union.js';
import { type Difference, negation, type Zone } from '../math/zone.js';
import { checkpoint } from '../util/time-limit.js';
import { type Conjunction, type Game, NO_CLOCK, type StartSet } from './game.js';
import { Moves, resetClocks, Zones } from './zones.js';

/** The edges of a play, last first. */
export interface Trail {
  readonly edge: number;
  readonly before: Trail | undefined;
}

export function edgesOf(last: Trail | undefined): number[] {
  const way: number[] = [];
  for (let trail = last; trail; trail = trail.before) way.push(trail.edge);
  return way.reverse();
}

export interface Reach {
  readonly zones: Zones;
  readonly moves: Moves;
  /** False if the search stopped at its limit. What it found is reachable all the same. */
  readonly complete: boolean;
  /** By state: the clock values with which it is entered. */
  readonly entered: readonly (readonly Zone[])[];
  /** By state: the clock values that it has at any moment. No move leads out of these sets. */
  readonly occupied: readonly (readonly Zone[])[];
  /** By edge: a short play that ends with it, if it can be taken. */
  readonly trails: readonly (Trail | undefined)[];
}

export interface SearchLimits {
  readonly maxZones: number;
  /**
   * Past this many zones, each state keeps only one zone around all of its own. That is far quicker with many clocks,
   * but the search then finds more than can be reached, trails included, and `entered` is no longer kept up.
   */
  readonly exactZones?: number;
  /** A condition that the search must keep track of in every state, though no guard asks it. */
  readonly watched?: Conjunction;
  /** Called for each zone. It may throw to stop the search. */
  readonly onZone?: () => void;
  /** Called when a state is entered with new clock values, shortest plays first. A start has no trail. */
  readonly onEnter?: (state: number, zone: Zone, trail: Trail | undefined) => void;
}

/** By clock, in the units of a zone. */
type Ceilings = (bigint | undefined)[];

/** The game's clock bounds, raised in every state to what is watched. */
function boundsOf(
  zones: Zones,
  watched: Conjunction,
): { ceilingsAt: (state: number) => Ceilings; diagonals: Difference[] } {
  const { game, scale } = zones;
  const bounds = game.clockBounds();
  const known: Ceilings[] = [];
  const find = (state: number): Ceilings => {
    const own = bounds.at(state);
    return game.clocks.map((_, clock) => {
      const asked = watched.filter(({ plus, minus }) => plus === clock || minus === clock);
      const largest = asked.reduce((most, { bound }) => bound.abs().max(most ?? ZERO), own.at(clock));
      return largest && (largest.numerator * scale) / largest.denominator;
    });
  };
  const diagonals = [...bounds.diagonals, ...watched].filter(
    ({ plus, minus }) => plus !== NO_CLOCK && minus !== NO_CLOCK,
  );
  return { ceilingsAt: (state) => (known[state] ??= find(state)), diagonals: zones.differences(diagonals) };
}

/** Widening alone could cross a guard on a difference of clocks, so each side of every such guard is kept apart. */
function widened(
  zone: Zone,
  ceilings: Ceilings,
  diagonals: readonly Difference[],
  onZone?: () => void,
): Zone[] {
  if (diagonals.length === 0) return [zone.extrapolate(ceilings)];
  let parts: { zone: Zone; sides: Difference[] }[] = [{ zone, sides: [] }];
  for (const diagonal of diagonals) {
    const { row, column, bound } = diagonal;
    if (ceilings[row - 1] === undefined || ceilings[column - 1] === undefined) continue;
    parts = parts.flatMap((part) =>
      [diagonal, { row: column, column: row, bound: negation(bound) }].flatMap((side) => {
        onZone?.();
        const cut = part.zone.where([side]);
        return cut ? [{ zone: cut, sides: [...part.sides, side] }] : [];
      }),
    );
  }
  return parts.flatMap((part) => part.zone.extrapolate(ceilings).where(part.sides) ?? []);
}

export function explore(game: Game, starts: readonly StartSet[], limits: SearchLimits): Reach {
  const { maxZones, exactZones = Infinity, watched = [], onZone, onEnter } = limits;
  const zones = new Zones(game, starts, watched);
  const { ceilingsAt, diagonals } = boundsOf(zones, watched);
  const moves = new Moves(zones);
  const [entered, occupied] = [0, 1].map(() => game.states.map((): Zone[] => []));
  const trails = game.edges.map((): Trail | undefined => undefined);
  const queue: { state: number; zone: Zone; trail: Trail | undefined }[] = [];

  const enter = (state: number, zone: Zone, trail: Trail | undefined): void => {
    checkpoint();
    const isExact = queue.length <= exactZones;
    if (isExact && !addTo(entered[state], zone)) return;
    onEnter?.(state, zone, trail);
    const { urgent, target } = game.states[state];
    const invariant = zones.invariant(state) ?? zone;
    const later = urgent || target ? zone : (zone.future().intersect(invariant) ?? zone);
    if (!isExact && occupied[state].some((known) => known.includes(later))) return;
    for (const part of widened(later, ceilingsAt(state), isExact ? diagonals : [], onZone)) {
      const found = part.intersect(invariant) ?? part;
      const kept = isExact ? found : occupied[state].reduce((hull, known) => hull.hull(known), found);
      if (diagonals.length > 0) onZone?.();
      if (addTo(occupied[state], kept) && !target) queue.push({ state, zone: kept, trail });
    }
  };

  for (const { state, clocks } of starts) {
    for (const zone of zones.within(zones.invariant(state), clocks)) enter(state, zone, undefined);
  }
  for (let next = 0; next < queue.length && next < maxZones; next++) {
    onZone?.();
    const { state, zone, trail: before } = queue[next];
    if (!occupied[state].includes(zone)) continue;
    for (const index of moves.outgoing[state]) {
      const edge = game.edges[index];
      for (const guard of moves.takeable(index)) {
        const taken = zone.intersect(guard);
        if (!taken) continue;
        const trail = { edge: index, before };
        trails[index] ??= trail;
        enter(edge.to, taken.reset(resetClocks(edge)), trail);
      }
    }
  }
  return { zones, moves, complete: queue.length <= maxZones, entered, occupied, trails };
}
