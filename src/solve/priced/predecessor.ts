/**
 * One move of the game on unions of convex sets: from where can the controller force the next configuration into
 * given sets? The Pre operator of Brihaye, Bruyère and Raskin, "On Optimal Timed Strategies".
 */
import { type Convex, simplify, subtract, type Tick } from '../../math/union.js';
import type { Space } from './space.js';

/** From anywhere in `when`: wait for any moment at which `until` holds, and take the edge, or hand over if it is due. */
export interface Rule<C> {
  readonly when: C;
  readonly until: C;
  readonly edge: number;
}

/** Where an edge leads into a set, and from where waiting leads there. */
interface Approach<C> {
  readonly edge: number;
  readonly at: C;
  readonly from: C;
}

export class Predecessor<C extends Convex<C> & object> {
  private readonly complements = new WeakMap<readonly C[], readonly C[]>();
  private readonly approaches: WeakMap<C, readonly Approach<C>[]>[] = [];
  private readonly handovers: (readonly Approach<C>[])[] = [];
  private readonly movable: (readonly C[])[] = [];

  /** `sets` are by state. They may be replaced between calls, but not changed or shared between states. */
  constructor(
    private readonly space: Space<C>,
    private readonly sets: readonly (readonly C[])[],
    private readonly tick: Tick,
  ) {}

  /** The state's set after one more move. */
  of(state: number): readonly C[] {
    if (this.space.arena.game.states[state].owner === 'environment') return this.ofEnvironment(state);
    return simplify(
      [...this.rules(state, [])].map(({ when }) => when),
      this.tick,
    );
  }

  /** The controller's ways to win a move, but for some that lie within `known`, which may grow meanwhile. */
  *rules(state: number, known: readonly C[]): Generator<Rule<C>> {
    let threats: readonly C[] | undefined;
    for (const { edge, at, from } of this.options(state)) {
      if (known.some((set) => set.includes(from))) continue;
      threats ??= this.threats(state).map((threat) => threat.at);
      const near = threats.flatMap((threat) => threat.intersect(from) ?? []);
      if (near.length === 0) yield { when: from, until: at, edge };
      else yield* this.evading(state, edge, at, near);
    }
  }

  /** The controller's edges into the sets, and its handovers, which win wherever the environment has no threat. */
  private *options(state: number): Generator<Approach<C>> {
    const { arena } = this.space;
    for (const edge of arena.outgoing[state]) {
      const { player, to } = arena.game.edges[edge];
      if (player === 'controller') yield* this.sets[to].flatMap((set) => this.approach(edge, set));
    }
    yield* (this.handovers[state] ??= arena
      .handovers(state)
      .flatMap(({ edge, zone }) =>
        this.space.lift([zone]).map((at) => ({ edge, at, from: this.past(state, at) })),
      ));
  }

  /** Towards a convex set that is free of threats, a threat that is still ahead is one that comes first. */
  private *evading(state: number, edge: number, goal: C, threats: readonly C[]): Generator<Rule<C>> {
    for (const until of subtract([goal], threats, this.tick)) {
      const from = this.past(state, until);
      const ahead = threats
        .flatMap((threat) => threat.intersect(from) ?? [])
        .map((threat) => this.past(state, threat));
      for (const when of subtract([from], ahead, this.tick)) yield { when, until, edge };
    }
  }

  private ofEnvironment(state: number): readonly C[] {
    const { arena } = this.space;
    this.movable[state] ??= simplify(
      arena.outgoing[state].flatMap((edge) => this.space.takeable(edge).map((set) => this.past(state, set))),
    );
    const lost = simplify(
      this.threats(state).map(({ from }) => from),
      this.tick,
    );
    return simplify(subtract(this.movable[state], lost, this.tick), this.tick);
  }

  /** Where the environment has an edge out of the sets. */
  private threats(state: number): Approach<C>[] {
    const { outgoing, game } = this.space.arena;
    return outgoing[state]
      .filter((edge) => game.edges[edge].player === 'environment')
      .flatMap((edge) => this.outside(game.edges[edge].to).flatMap((set) => this.approach(edge, set)));
  }

  private outside(state: number): readonly C[] {
    const inside = this.sets[state];
    const domain = this.space.domain(state);
    const outside =
      this.complements.get(inside) ??
      (domain ? simplify(subtract([domain], inside, this.tick), this.tick) : []);
    this.complements.set(inside, outside);
    return outside;
  }

  private approach(edge: number, after: C): readonly Approach<C>[] {
    const known = (this.approaches[edge] ??= new WeakMap());
    const state = this.space.arena.game.edges[edge].from;
    const approaches =
      known.get(after) ??
      this.space.takeable(edge).flatMap((takeable) => {
        const at = this.space.before(edge, takeable, after);
        return at ? [{ edge, at, from: this.past(state, at) }] : [];
      });
    known.set(after, approaches);
    return approaches;
  }

  private past(state: number, set: C): C {
    this.tick(this.space.weight(set));
    return this.space.arena.game.states[state].urgent ? set : this.space.past(state, set);
  }
}
