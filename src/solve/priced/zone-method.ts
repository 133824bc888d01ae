/**
 * Reachability, time and steps, on zones. These always end: there are finitely many regions, and a fastest
 * strategy needs no region twice (Cassez, David, Fleury, Larsen and Lime, "Efficient On-the-Fly Algorithms for
 * the Analysis of Timed Games").
 *
 * For time, a stopwatch has to stay under a horizon beyond every finite value, and the budget is what is left of that.
 */
import { clockTests } from '../../game/forced.js';
import type { ClockConstraint } from '../../game/game.js';
import { faceOfConstraint, polyhedronOf } from '../../game/polyhedra.js';
import { type Face, faceOf, type Polyhedron } from '../../math/polyhedron.js';
import { ONE, Rational, ZERO } from '../../math/rational.js';
import { simplify } from '../../math/union.js';
import { boundOf, type Zone } from '../../math/zone.js';
import type { Arena } from './arena.js';
import type { Effort } from './effort.js';
import { LeastFixpoint } from './fixpoint.js';
import { budgetAtLeast } from './goals.js';
import type { Method, Question } from './method.js';
import type { Rule } from './predecessor.js';
import { ZoneSpace } from './space.js';

/** In the units of a zone: more than the number of regions, times the longest wait that can matter. */
function horizonOf({ game, zones }: Arena): bigint {
  let largest = ONE;
  for (const { invariant } of game.states)
    for (const { bound } of invariant) largest = largest.max(bound.abs());
  for (const edge of game.edges)
    for (const { bound } of clockTests(edge).flat()) largest = largest.max(bound.abs());
  const clocks = BigInt(game.clocks.length);
  const sides = 4n * largest.ceil().numerator * zones.scale + 4n;
  return BigInt(game.states.length) * sides ** ((clocks * (clocks - 1n)) / 2n + 1n) * zones.scale;
}

export class ZoneMethod implements Method {
  readonly fixpoint: LeastFixpoint<Zone>;
  private readonly task: Iterator<void>;
  private readonly horizon: bigint | undefined;

  constructor(
    private readonly arena: Arena,
    private readonly question: Question,
    private readonly effort: Effort,
  ) {
    const { kind, withinSteps, strict = false } = question;
    const { game, zones, domains, inTime } = arena;
    const goal = zones.differences(inTime);
    if (kind === 'time') {
      this.horizon = horizonOf(arena);
      goal.push({ row: game.clocks.length, column: 0, bound: boundOf(this.horizon, strict) });
    }
    const goals = (state: number): Zone[] | undefined =>
      game.states[state].target ? [domains[state]?.where(goal) ?? []].flat() : undefined;
    this.fixpoint = new LeastFixpoint(new ZoneSpace(arena), goals, effort.tick);
    this.task =
      kind === 'steps' || withinSteps !== undefined
        ? this.fixpoint.runInRounds(withinSteps)
        : this.fixpoint.run();
  }

  get exact(): boolean {
    return this.fixpoint.stable;
  }

  advance(amount: number): void {
    this.effort.advance(this.task, amount);
  }

  won(state: number): readonly Polyhedron[] {
    if (this.question.kind !== 'steps') return this.fixpoint.sets[state].flatMap((zone) => this.lift(zone));
    return simplify(
      this.fixpoint.history[state].flatMap(({ round, set }) => set.flatMap((zone) => this.lift(zone, round))),
    );
  }

  notLost(state: number): readonly Polyhedron[] {
    if (this.exact) return this.won(state);
    const domain = this.arena.domains[state];
    return domain ? this.lift(domain) : [];
  }

  rules(state: number): readonly Rule<Polyhedron>[] {
    const counted = this.question.kind === 'steps';
    return this.fixpoint.rules[state].flatMap(({ when, until, edge, round }) =>
      this.lift(when, counted ? round : undefined).flatMap((from) =>
        this.lift(until).map((to) => ({ when: from, until: to, edge })),
      ),
    );
  }

  private lift(zone: Zone, leastBudget?: number): Polyhedron[] {
    const { arena, horizon } = this;
    const clocks = arena.game.clocks.length;
    const conjunction = arena.zones.conjunctionOf(zone);
    if (horizon === undefined) {
      const { strict = false } = this.question;
      const faces =
        leastBudget === undefined ? [] : [{ ...budgetAtLeast(arena, Rational.of(leastBudget)), strict }];
      return [polyhedronOf(conjunction, clocks)?.extended().where(faces) ?? []].flat();
    }
    // The stopwatch's axis becomes the budget's. An earlier stopwatch is never worse, so only its ceilings matter.
    const stopwatch = clocks - 1;
    const inBudget = (constraint: ClockConstraint): Face => {
      const { plus, minus, bound, strict } = constraint;
      if (plus !== stopwatch) return faceOfConstraint(constraint, clocks);
      const factors = arena.game.clocks.map((_, axis) => (axis === stopwatch || axis === minus ? ONE : ZERO));
      return faceOf(bound.sub(Rational.of(horizon, arena.zones.scale)), factors, strict);
    };
    const faces = conjunction.filter(({ minus }) => minus !== stopwatch).map(inBudget);
    return [polyhedronOf([], stopwatch)?.extended().where(faces) ?? []].flat();
  }
}
