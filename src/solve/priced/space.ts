/** The two kinds of sets that the solver works on: zones of clock values, and polyhedra with the budget left too. */
import type { Conjunction } from '../../game/game.js';
import { polyhedronOf } from '../../game/polyhedra.js';
import { resetClocks } from '../../game/zones.js';
import { type Integers, integersOf, primitive } from '../../math/face.js';
import type { Face, Polyhedron } from '../../math/polyhedron.js';
import { ONE, ZERO } from '../../math/rational.js';
import type { Zone } from '../../math/zone.js';
import type { Arena } from './arena.js';

export interface Space<C> {
  readonly arena: Arena;
  lift(zones: readonly Zone[]): readonly C[];
  domain(state: number): C | undefined;
  takeable(edge: number): readonly C[];
  /** The part of one of an edge's `takeable` sets from which it leads into a set. */
  before(edge: number, takeable: C, after: C): C | undefined;
  /** The part of a state's domain from which waiting leads into a part of it. */
  past(state: number, set: C): C;
  /** The units of work that handling a set counts for. */
  weight(set: C): number;
}

export class ZoneSpace implements Space<Zone> {
  private readonly known: (readonly Zone[])[] = [];

  constructor(readonly arena: Arena) {}

  lift(zones: readonly Zone[]): readonly Zone[] {
    return zones;
  }

  domain(state: number): Zone | undefined {
    return this.arena.domains[state];
  }

  takeable(edge: number): readonly Zone[] {
    return (this.known[edge] ??= this.arena.takeable(edge));
  }

  before(edge: number, takeable: Zone, after: Zone): Zone | undefined {
    return after.beforeReset(resetClocks(this.arena.game.edges[edge]))?.intersect(takeable);
  }

  past(state: number, set: Zone): Zone {
    return this.domain(state)?.intersect(set.past()) ?? set;
  }

  weight(): number {
    return 1;
  }
}

/** The axes are the clocks, then the budget. */
export class BudgetSpace implements Space<Polyhedron> {
  private readonly domains = new Map<number, Polyhedron | undefined>();
  private readonly known: (readonly Polyhedron[])[] = [];
  private readonly flows: Integers[] = [];

  /** No play may leave the budgets that `scope` allows. */
  constructor(
    readonly arena: Arena,
    private readonly scope: readonly Face[] = [],
  ) {}

  /** With any budget in scope. */
  where(conjunction: Conjunction): Polyhedron | undefined {
    return polyhedronOf(conjunction, this.arena.game.clocks.length)?.extended().where(this.scope);
  }

  lift(zones: readonly Zone[]): Polyhedron[] {
    return zones.flatMap((zone) => this.where(this.arena.zones.conjunctionOf(zone)) ?? []);
  }

  domain(state: number): Polyhedron | undefined {
    const zone = this.arena.domains[state];
    if (zone && !this.domains.has(state)) this.domains.set(state, this.lift([zone]).at(0));
    return this.domains.get(state);
  }

  takeable(edge: number): readonly Polyhedron[] {
    return (this.known[edge] ??= this.lift(this.arena.takeable(edge)));
  }

  before(edge: number, takeable: Polyhedron, after: Polyhedron): Polyhedron | undefined {
    const { resets, cost } = this.arena.game.edges[edge];
    const { numerator, denominator } = cost;
    const faces = after.faces.map(({ terms, strict }) => {
      const moved = terms.map((term, index) => (resets.includes(index - 1) ? 0n : term * denominator));
      moved[0] -= terms[terms.length - 1] * numerator;
      return { terms: primitive(moved), strict };
    });
    return takeable.where(faces);
  }

  past(state: number, set: Polyhedron): Polyhedron {
    const { clocks, states } = this.arena.game;
    const flow = (this.flows[state] ??= integersOf([
      ZERO,
      ...clocks.map(() => ONE),
      states[state].rate.neg(),
    ]));
    return this.domain(state)?.where(set.facesBehind(flow)) ?? set;
  }

  /** Where a value is only a limit, the coefficients grow longer with every lap. */
  weight({ faces }: Polyhedron): number {
    return faces.reduce((units, { terms }) => units + (terms[0].toString(16).length >> 3), 1);
  }
}
