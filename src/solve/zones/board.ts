import { IMPOSSIBLE } from '../../game/conditions.js';
import { type Conjunction, type Edge, edgeLookup, type Game, type StartSet } from '../../game/game.js';
import { resetClocks, Zones } from '../../game/zones.js';
import { Rational } from '../../math/rational.js';
import { boundOf, Zone } from '../../math/zone.js';
import { remembered } from '../../util/collections.js';

/** A game's rules as zones. The game may still be growing, so each is worked out when it is first needed. */

/** What the controller has to do, and what is measured. */
export interface Aim {
  /** Enter a target; or else never lose; or else take edges that are `progress` again and again. */
  readonly goal: 'reach' | 'keep' | 'repeat';
  /** Where a play may stop moving without having lost: where time can pass for ever, or also where nothing can happen. */
  readonly rest?: 'unbounded' | 'maximal';
  /** For time. A stopwatch has to be within a far horizon at the target. Zones can tell `limit` exactly. */
  readonly stopwatch?: { readonly strict: boolean; readonly limit: Rational } | undefined;
  /** For steps. Rules are found in rounds, so that a rule's rank is the number of edges that it needs. */
  readonly rounds?: { readonly most: bigint | undefined } | undefined;
}

/** The game has shown a constant that the board's units or its horizon do not allow for. Work has to start again. */
export class Outgrown extends Error {
  constructor(readonly largest: bigint) {
    super();
  }
}

/**
 * No wait that matters is longer than the largest constant, and each step of a strategy takes the solver a step of its
 * own. So with this many times that constant, the horizon lies beyond every finite time that can ever be worked out.
 */
const HORIZON_FACTOR = 2n ** 35n;
/** Its horizon is still a plain number in a zone. */
const USUAL_LARGEST = 2n ** 15n;

type ByIdentity<Value> = Map<object, Value>;

export class Board {
  readonly zones: Zones;
  readonly everything: Zone;
  readonly edgesFrom: (state: number) => readonly number[];
  /** The stopwatch's row in a zone. It is the last, and no zone of the graph bounds it. */
  readonly stopwatch: number | undefined;
  /** In the units of a zone. */
  readonly horizon: bigint;
  /** What must hold on entering a target. */
  readonly inTime: Zone;
  private readonly ceilings: (bigint | undefined)[][] = [];
  private readonly enabledBy: ByIdentity<ByIdentity<ByIdentity<ByIdentity<readonly Zone[]>>>> = new Map();
  private readonly resetRows = new Map<readonly number[], readonly number[]>();
  private readonly conjunctions = new WeakMap<Zone, Conjunction>();

  /** `largest` is in the units of a zone. */
  constructor(
    readonly game: Game,
    starts: readonly StartSet[],
    readonly aim: Aim,
    private readonly largest = USUAL_LARGEST,
  ) {
    const { stopwatch } = aim;
    const clocks = stopwatch ? [...game.clocks, 'time'] : game.clocks;
    const watched = stopwatch?.limit.isFinite ? [{ ...IMPOSSIBLE[0], bound: stopwatch.limit }] : [];
    this.zones = new Zones({ ...game, clocks }, starts, watched);
    this.everything = Zone.everything(clocks.length);
    this.edgesFrom = edgeLookup(game);
    this.stopwatch = stopwatch && clocks.length;
    this.horizon = largest * HORIZON_FACTOR;
    const deadline = stopwatch
      ? [{ row: clocks.length, column: 0, bound: boundOf(this.horizon, stopwatch.strict) }]
      : [];
    this.inTime = this.everything.where(deadline) as Zone;
  }

  /** The edges that leave a state, once it is sure that the board can hold their constants. */
  admit(state: number): readonly number[] {
    const edges = this.edgesFrom(state);
    if (this.zones.scale % this.game.clockBounds().scale !== 0n) throw new Outgrown(this.largest);
    return edges;
  }

  /** Where an edge can be taken: its guard holds, and so do the invariants before and after. */
  enabled(edge: Edge): readonly Zone[] {
    const { states } = this.game;
    const byBefore = remembered(this.enabledBy, edge.guard, () => new Map());
    const byAfter = remembered(byBefore, states[edge.from].invariant, () => new Map());
    const byResets = remembered(byAfter, states[edge.to].invariant, () => new Map());
    return remembered(byResets, edge.resets, () => this.zones.enabled(edge));
  }

  resets(edge: Edge): readonly number[] {
    return remembered(this.resetRows, edge.resets, () => resetClocks(edge));
  }

  /**
   * A zone around all that waiting leads to from another, of which there are finitely many. It may hold clock values
   * that no play has. That costs work, but no truth: whatever is found out about them is right too.
   */
  widened(state: number, entered: Zone): Zone {
    const invariant = this.zones.invariant(state) ?? entered;
    const later = (zone: Zone): Zone =>
      (this.game.states[state].urgent ? zone : zone.future()).intersect(invariant) ?? zone;
    return later(later(entered).extrapolate((this.ceilings[state] ??= this.ceilingsAt(state))));
  }

  /** The same zone with every earlier reading of the stopwatch too, which is never worse. */
  orEarlier(zone: Zone): Zone {
    const { stopwatch: row } = this;
    if (row === undefined) return zone;
    const ceilings = Array.from({ length: row }, (_, column) => column).flatMap((column) => {
      const bound = zone.at(row, column);
      return bound === undefined ? [] : { row, column, bound };
    });
    return zone.free([row]).where(ceilings) ?? zone;
  }

  conjunctionOf(zone: Zone): Conjunction {
    return remembered(this.conjunctions, zone, () => this.zones.conjunctionOf(zone));
  }

  /** The stopwatch's reading at which this much time is left. */
  readingWith(left: Rational): Rational {
    return Rational.of(this.horizon, this.zones.scale).sub(left);
  }

  private ceilingsAt(state: number): (bigint | undefined)[] {
    const { scale } = this.zones;
    const ceilings = this.game
      .clockBounds()
      .at(state)
      .map((bound) => bound && (bound.numerator * scale) / bound.denominator);
    for (const ceiling of this.stopwatch === undefined ? [] : ceilings)
      if (ceiling !== undefined && ceiling >= this.largest) throw new Outgrown(ceiling * USUAL_LARGEST);
    return ceilings;
  }
}
