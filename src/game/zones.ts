/** A game's clock conditions as zones. Time is scaled so that every constant is whole. */
import { commonDenominator, Rational } from '../math/rational.js';
import { addTo, intersection } from '../math/union.js';
import { boundOf, type Difference, Zone } from '../math/zone.js';
import { ensure } from '../util/self-check.js';
import {
  type ClockCondition,
  type Conjunction,
  type Edge,
  type Game,
  outgoingEdges,
  type StartSet,
} from './game.js';

export class Zones {
  /** Units of a zone in one unit of time. */
  readonly scale: bigint;
  private readonly everything: Zone;
  private readonly known = new Map<Conjunction, Zone | undefined>();

  constructor(
    readonly game: Game,
    starts: readonly StartSet[],
    watched: Conjunction = [],
  ) {
    const others = [...watched, ...starts.flatMap(({ clocks }) => clocks.flat())].map(({ bound }) => bound);
    this.scale = commonDenominator([Rational.of(1, game.clockBounds().scale), ...others]);
    this.everything = Zone.everything(game.clocks.length);
  }

  differences(conjunction: Conjunction): Difference[] {
    return conjunction.map(({ plus, minus, bound, strict }) => {
      ensure(this.scale % bound.denominator === 0n, 'every constant is whole in the units of a zone');
      const constant = (bound.numerator * this.scale) / bound.denominator;
      return { row: plus + 1, column: minus + 1, bound: boundOf(constant, strict) };
    });
  }

  /** The conjunction is one of the game's, the starts' or the watched one. */
  zoneOf(conjunction: Conjunction): Zone | undefined {
    if (!this.known.has(conjunction))
      this.known.set(conjunction, this.everything.where(this.differences(conjunction)));
    return this.known.get(conjunction);
  }

  conjunctionOf(zone: Zone): Conjunction {
    return zone.faces().map(({ row, column, bound }) => ({
      plus: row - 1,
      minus: column - 1,
      bound: Rational.of(bound >> 1n, this.scale),
      strict: (bound & 1n) === 0n,
    }));
  }

  invariant(state: number): Zone | undefined {
    return this.zoneOf(this.game.states[state].invariant);
  }

  /** Where a condition holds within a zone. */
  within(zone: Zone | undefined, condition: ClockCondition): Zone[] {
    return condition.flatMap((conjunction) => (zone && this.zoneOf(conjunction)?.intersect(zone)) ?? []);
  }

  /** Where an edge can be taken: its guard holds, and so do the invariants before and after. */
  enabled(edge: Edge): Zone[] {
    const before = this.invariant(edge.from);
    const after = this.invariant(edge.to)?.beforeReset(resetClocks(edge));
    return this.within(before && after?.intersect(before), edge.guard);
  }
}

/** Where the moves of a game can be made, by the rules. Each answer is worked out when first asked for. */
export class Moves {
  readonly outgoing: readonly (readonly number[])[];
  private readonly byEdge: Zone[][] = [];
  private readonly byState: Zone[][] = [];

  constructor(private readonly zones: Zones) {
    this.outgoing = outgoingEdges(zones.game);
  }

  /** Where an edge can be taken. An interrupt comes no later than some move of the controller. */
  takeable(index: number): readonly Zone[] {
    return (this.byEdge[index] ??= this.findTakeable(this.zones.game.edges[index]));
  }

  /** Where an edge can be taken and is due, so that the controller may hand over. */
  due(index: number): Zone[] {
    const edge = this.zones.game.edges[index];
    const { due } = edge;
    return due ? this.zones.enabled(edge).flatMap((zone) => this.zones.within(zone, due)) : [];
  }

  /** Where the state's owner has a move, now or after a delay. This may reach below the invariant. */
  movable(state: number): readonly Zone[] {
    return (this.byState[state] ??= this.findMovable(state));
  }

  private findTakeable(edge: Edge): Zone[] {
    const enabled = this.zones.enabled(edge);
    const isInterrupt = edge.player !== this.zones.game.states[edge.from].owner;
    return isInterrupt ? intersection(enabled, this.movable(edge.from)) : enabled;
  }

  private findMovable(state: number): Zone[] {
    const { states, edges } = this.zones.game;
    const { owner, urgent } = states[state];
    const movable: Zone[] = [];
    for (const index of this.outgoing[state]) {
      for (const zone of edges[index].player === owner ? this.takeable(index) : this.due(index)) {
        if (!movable.some((known) => known.includes(zone))) addTo(movable, urgent ? zone : zone.past());
      }
    }
    return movable;
  }
}

/** An edge's resets, numbered as in a zone. */
export function resetClocks({ resets }: Edge): number[] {
  return resets.map((clock) => clock + 1);
}
