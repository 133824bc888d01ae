/** The solver for costs on several clocks, and for deadlines and windows. It answers in slices, as it may never end. */
import type { Game, StartSet } from '../../game/game.js';
import { polyhedronOf } from '../../game/polyhedra.js';
import type { Polyhedron } from '../../math/polyhedron.js';
import { ONE, type Rational, ZERO } from '../../math/rational.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { Effort } from '../effort.js';
import { Arena, withStopwatch } from './arena.js';
import { CostMethod } from './cost-method.js';
import type { Rule } from './predecessor.js';
import type { Question } from './question.js';

/** The game's clocks, then the time elapsed if there is a deadline, then the budget left. */
export type Point = readonly Rational[];

/**
 * Sets are right on all that the starts can reach. Except for a window, each is closed upwards in the budget.
 * After `refine` has thrown `OutOfTime` they still hold.
 */
export class Analysis {
  private readonly effort: Effort;
  private method: CostMethod | undefined;

  constructor(
    readonly game: Game,
    private readonly starts: readonly StartSet[],
    readonly question: Question,
    timeLimit: TimeLimit,
  ) {
    this.effort = new Effort(timeLimit);
  }

  get exact(): boolean {
    return this.method?.exact ?? false;
  }

  /** The same on every machine. */
  get work(): number {
    return this.effort.work;
  }

  /** One more slice of work, about twice the last. */
  refine(): void {
    const slice = this.effort.nextSlice();
    this.method ??= this.begin();
    this.method.advance(slice);
  }

  /** Where the controller wins, over the game's clocks and the budget, with no time elapsed. */
  surely(state: number): readonly Polyhedron[] {
    return this.atTheStart(this.won(state));
  }

  /** Outside these it loses. */
  possibly(state: number): readonly Polyhedron[] {
    return this.atTheStart(this.notLost(state));
  }

  /** As `surely`, on points. */
  won(state: number): readonly Polyhedron[] {
    return this.method?.won(state) ?? [];
  }

  /** As `possibly`, on points. From outside, the environment can stay outside, if there is no limit on steps. */
  notLost(state: number): readonly Polyhedron[] {
    const axes = this.game.clocks.length + (this.question.deadline ? 1 : 0);
    return this.method?.notLost(state) ?? [polyhedronOf([], axes)?.extended() ?? []].flat();
  }

  /** On points. From where it has won, the controller follows the first rule that applies. */
  rules(state: number): readonly Rule<Polyhedron>[] {
    return this.method?.rules(state) ?? [];
  }

  /** How a point moves while time passes in a state. */
  flow(state: number): Point {
    const { clocks, states } = this.game;
    return [...clocks.map(() => ONE), ...(this.question.deadline ? [ONE] : []), states[state].rate.neg()];
  }

  /** Where an edge takes a point. */
  jump(edge: number, point: Point): Point {
    const { resets, cost } = this.game.edges[edge];
    return point.map((value, axis) =>
      axis === point.length - 1 ? value.sub(cost) : resets.includes(axis) ? ZERO : value,
    );
  }

  private atTheStart(sets: readonly Polyhedron[]): readonly Polyhedron[] {
    return this.question.deadline
      ? sets.flatMap((set) => set.fix(this.game.clocks.length, ZERO) ?? [])
      : sets;
  }

  private begin(): CostMethod {
    const { question, effort } = this;
    const { deadline } = question;
    const { game, starts } = deadline
      ? withStopwatch(this.game, this.starts)
      : { game: this.game, starts: this.starts };
    const arena = new Arena(game, starts, deadline, effort.tick);
    return new CostMethod(arena, question, effort);
  }
}
