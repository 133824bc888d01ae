/**
 * Costs, on polyhedra over the clocks and the budget left. This is undecidable in general, so two searches take turns.
 *
 * The sets that are won grow from the targets back, and are exact if they become stable. Meanwhile an
 * over-approximation shrinks: first to where a target can be forced at all, and then by what is over budget after so many moves.
 * Where no weight is positive that shows nothing, but the budget only rises, so it is enough that the won sets
 * become stable above the budget of interest.
 */
import type { Polyhedron } from '../../math/polyhedron.js';
import { INFINITY, MINUS_INFINITY, type Rational, ZERO } from '../../math/rational.js';
import { Zone } from '../../math/zone.js';
import type { Threshold } from '../claim.js';
import type { Effort } from '../effort.js';
import type { Arena } from './arena.js';
import { type Goals, GreatestFixpoint, LeastFixpoint } from './fixpoint.js';
import { budgetAtLeast, budgetsFromZero, costGoals, hasWeightOfSign, leastCosts } from './goals.js';
import type { Rule } from './predecessor.js';
import type { Question } from './question.js';
import { BudgetSpace, ZoneSpace } from './space.js';

/** The share of the work that goes to refining the over-approximation. */
const SHARE_FROM_ABOVE = 1 / 3;

/** Its sets have an axis for each clock, for a deadline if any, and for the budget. */
export class CostMethod {
  private readonly space: BudgetSpace;
  private readonly high: Threshold;
  private readonly below: LeastFixpoint<Polyhedron>;
  private readonly growing: Iterator<void>;
  private readonly refining: Iterator<void>;
  private overApproximation: (state: number) => readonly Polyhedron[];

  constructor(
    private readonly arena: Arena,
    private readonly question: Question,
    private readonly effort: Effort,
  ) {
    const { withinSteps, strict = false } = question;
    this.space = new BudgetSpace(arena, question.kind === 'window' ? budgetsFromZero(arena) : []);
    this.high = question.kind === 'window' ? question.high : { value: ZERO, strict };
    this.below = new LeastFixpoint(this.space, this.goalsIn(this.space), effort.tick);
    this.growing = withinSteps === undefined ? this.below.run() : this.below.runInRounds(withinSteps);
    this.refining = this.refine();
    this.overApproximation = (state) => [this.space.domain(state) ?? []].flat();
  }

  get exact(): boolean {
    return this.below.stable;
  }

  advance(amount: number): void {
    this.effort.advance(this.growing, amount * (1 - SHARE_FROM_ABOVE));
    if (!this.exact) this.effort.advance(this.refining, amount * SHARE_FROM_ABOVE);
  }

  won(state: number): readonly Polyhedron[] {
    return this.below.sets[state];
  }

  notLost(state: number): readonly Polyhedron[] {
    return this.exact ? this.won(state) : this.overApproximation(state);
  }

  rules(state: number): readonly Rule<Polyhedron>[] {
    return this.below.rules[state];
  }

  private goalsIn(space: BudgetSpace): Goals<Polyhedron> {
    return costGoals(space, this.high, this.question.kind === 'window' ? this.question.low : undefined);
  }

  private *refine(): Generator<void> {
    const { arena, space, question, effort } = this;
    const inTime = arena.zones.differences(arena.inTime);
    const targets: Goals<Zone> = (state) =>
      arena.game.states[state].target ? [arena.domains[state]?.where(inTime) ?? []].flat() : undefined;
    const reach = new LeastFixpoint(new ZoneSpace(arena), targets, effort.tick);
    yield* reach.run();

    const least = leastCosts(arena);
    const affordable = (state: number): Polyhedron[] => {
      if (least[state] === INFINITY) return [];
      const faces =
        least[state] === MINUS_INFINITY ? [] : [budgetAtLeast(arena, least[state].sub(this.high.value))];
      return space.lift(reach.sets[state]).flatMap((set) => set.where(faces) ?? []);
    };
    const greatest = new GreatestFixpoint(space, this.goalsIn(space), affordable, effort.tick);
    this.overApproximation = (state) => greatest.sets[state];
    if (
      question.kind === 'cost' &&
      question.limit &&
      hasWeightOfSign(arena, -1) &&
      !hasWeightOfSign(arena, 1)
    ) {
      yield* this.settleAbove(question.limit);
    } else {
      yield* greatest.run();
    }
  }

  private *settleAbove(limit: Rational): Generator<void> {
    const space = new BudgetSpace(this.arena, [budgetAtLeast(this.arena, limit)]);
    const above = new LeastFixpoint(space, this.goalsIn(space), this.effort.tick);
    yield* above.run();
    const budget = this.arena.game.clocks.length;
    this.overApproximation = (state) =>
      above.sets[state].flatMap((set) => [set, set.fix(budget, limit)?.extended() ?? []].flat());
  }
}
