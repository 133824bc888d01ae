/**
 * Costs, on polyhedra over the clocks and the budget left. This is undecidable in general, so two searches take turns.
 *
 * The sets that are won grow from the targets back, and are exact if they become stable. Meanwhile the hope
 * shrinks: first to where a target can be forced at all, and then by what is over budget after so many moves.
 * Where no weight is positive that shows nothing, but the budget only rises, so it is enough that the won sets
 * become stable above the budget of interest.
 */
import type { Polyhedron } from '../../math/polyhedron.js';
import { INFINITY, MINUS_INFINITY, type Rational, ZERO } from '../../math/rational.js';
import type { Arena } from './arena.js';
import type { Effort } from './effort.js';
import { type Goals, Growth, Shrinkage } from './fixpoint.js';
import { budgetAtLeast, budgetsFromZero, costGoals, hasWeightOfSign, leastCosts } from './goals.js';
import type { Method } from './method.js';
import type { Rule } from './predecessor.js';
import type { Aim, Limit } from './question.js';
import { BudgetSpace } from './space.js';
import { ZoneMethod } from './zone-method.js';

type CostAim = Extract<Aim, { kind: 'cost' | 'window' }>;

/** The share of the work that goes to shrinking the hope. */
const DOUBT = 1 / 3;

export class CostMethod implements Method {
  private readonly space: BudgetSpace;
  private readonly high: Limit;
  private readonly growth: Growth<Polyhedron>;
  private readonly growing: Iterator<void>;
  private readonly doubting: Iterator<void>;
  private hoped: (state: number) => readonly Polyhedron[];

  constructor(
    private readonly arena: Arena,
    private readonly aim: CostAim,
    withinSteps: bigint | undefined,
    private readonly effort: Effort,
  ) {
    this.space = new BudgetSpace(arena, aim.kind === 'window' ? budgetsFromZero(arena) : []);
    this.high = aim.kind === 'window' ? aim.high : { value: ZERO, strict: aim.strict };
    this.growth = new Growth(this.space, this.goalsIn(this.space), effort.tick);
    this.growing = withinSteps === undefined ? this.growth.run() : this.growth.runInRounds(withinSteps);
    this.doubting = this.doubt();
    this.hoped = (state) => [this.space.domain(state) ?? []].flat();
  }

  get exact(): boolean {
    return this.growth.stable;
  }

  advance(amount: number): void {
    this.effort.advance(this.growing, amount * (1 - DOUBT));
    if (!this.exact) this.effort.advance(this.doubting, amount * DOUBT);
  }

  won(state: number): readonly Polyhedron[] {
    return this.growth.sets[state];
  }

  hope(state: number): readonly Polyhedron[] {
    return this.exact ? this.won(state) : this.hoped(state);
  }

  rules(state: number): readonly Rule<Polyhedron>[] {
    return this.growth.rules[state];
  }

  private goalsIn(space: BudgetSpace): Goals<Polyhedron> {
    return costGoals(space, this.high, this.aim.kind === 'window' ? this.aim.low : undefined);
  }

  private *doubt(): Generator<void> {
    const { arena, space, aim, effort } = this;
    const reach = new ZoneMethod(arena, { aim: { kind: 'reach' } }, effort).growth;
    yield* reach.run();

    const least = leastCosts(arena);
    const affordable = (state: number): Polyhedron[] => {
      if (least[state] === INFINITY) return [];
      const faces =
        least[state] === MINUS_INFINITY ? [] : [budgetAtLeast(arena, least[state].sub(this.high.value))];
      return space.lift(reach.sets[state]).flatMap((set) => set.where(faces) ?? []);
    };
    const shrinkage = new Shrinkage(space, this.goalsIn(space), affordable, effort.tick);
    this.hoped = (state) => shrinkage.sets[state];
    if (aim.kind === 'cost' && aim.limit && hasWeightOfSign(arena, -1) && !hasWeightOfSign(arena, 1)) {
      yield* this.settleAbove(aim.limit);
    } else {
      yield* shrinkage.run();
    }
  }

  private *settleAbove(limit: Rational): Generator<void> {
    const space = new BudgetSpace(this.arena, [budgetAtLeast(this.arena, limit)]);
    const above = new Growth(space, this.goalsIn(space), this.effort.tick);
    yield* above.run();
    const budget = this.arena.game.clocks.length;
    this.hoped = (state) =>
      above.sets[state].flatMap((set) => [set, set.fix(budget, limit)?.extended() ?? []].flat());
  }
}
