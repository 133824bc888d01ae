/** Repeats the move on every state's set until nothing changes, in small pieces of work that a caller can interleave. */
import { type Convex, covers, intersection, mergeInto, type Tick, withoutCovered } from '../../math/union.js';
import { Predecessor, type Rule } from './predecessor.js';
import type { Space } from './space.js';

/** By state: a set that stays as it is, or undefined. */
export type Goals<C> = (state: number) => readonly C[] | undefined;

abstract class Fixpoint<C extends Convex<C> & object> {
  /** By state. */
  readonly sets: (readonly C[])[];
  stable = false;
  protected readonly predecessor: Predecessor<C>;
  protected readonly stale = new Set<number>();
  private readonly fixed = new Set<number>();

  /** A state for which `allowed` gives a set may only be entered within it. */
  constructor(
    protected readonly space: Space<C>,
    goals: Goals<C>,
    initial: (state: number) => readonly C[],
    protected readonly tick: Tick,
    protected readonly allowed?: Goals<C>,
  ) {
    this.sets = space.arena.game.states.map((_, state) => {
      const goal = goals(state);
      (goal || !space.domain(state) ? this.fixed : this.stale).add(state);
      return [...(goal ?? initial(state))];
    });
    this.predecessor = new Predecessor(space, this.sets, tick);
  }

  /** The state's next set, if it differs. */
  protected abstract next(state: number): readonly C[] | undefined;

  protected afterOneMove(state: number): readonly C[] {
    const [set, allowed] = [this.predecessor.of(state), this.allowed?.(state)];
    return allowed ? intersection(set, allowed) : set;
  }

  protected replace(state: number, set: readonly C[]): void {
    this.sets[state] = set;
    for (const from of this.space.arena.predecessors[state]) if (!this.fixed.has(from)) this.stale.add(from);
  }

  /** Works from the targets back. A part that never settles must not starve those before it, so each gets a growing turn. */
  *run(): Generator<void> {
    for (let turns = 4; this.stale.size > 0; turns += turns >> 1) {
      for (const part of this.space.arena.parts) {
        for (let turn = 0; turn < turns && part.some((state) => this.stale.has(state)); turn++) {
          for (const state of part) {
            if (!this.stale.delete(state)) continue;
            const next = this.next(state);
            if (next) this.replace(state, next);
            yield;
          }
        }
      }
    }
    this.stable = true;
  }
}

/** From below: the controller wins in these sets at all times, and nowhere else once they are stable. */
export class LeastFixpoint<C extends Convex<C> & object> extends Fixpoint<C> {
  /** By state, oldest first. Following the first rule that applies leads into older sets, and so to a goal. */
  readonly rules: Rule<C>[][];
  private round = 0;

  constructor(space: Space<C>, goals: Goals<C>, tick: Tick, allowed?: Goals<C>) {
    super(space, goals, () => [], tick, allowed);
    this.rules = this.sets.map(() => []);
  }

  protected next(state: number): readonly C[] | undefined {
    const { predecessor, tick } = this;
    const old = this.sets[state];
    if (this.allowed?.(state) || this.space.arena.game.states[state].owner === 'environment') {
      const next = this.afterOneMove(state);
      return next.every((set) => covers(old, set, tick)) ? undefined : next;
    }
    const next = [...old];
    const added: Rule<C>[] = [];
    for (const rule of predecessor.rules(state, next)) {
      if (covers(next, rule.when, tick)) continue;
      added.push(rule);
      mergeInto(next, rule.when, tick);
    }
    for (const rule of added) this.rules[state].push(rule);
    return added.length > 0 ? withoutCovered(next, tick) : undefined;
  }

  /** All states move at once, so that round k gives what is won within k steps. */
  *runInRounds(most: bigint | undefined): Generator<void> {
    while (this.stale.size > 0 && (most === undefined || this.round < most)) {
      this.round++;
      const changes: { state: number; set: readonly C[] }[] = [];
      for (const state of this.stale) {
        const set = this.next(state);
        if (set) changes.push({ state, set });
        yield;
      }
      this.stale.clear();
      for (const { state, set } of changes) this.replace(state, set);
    }
    this.stable = true;
  }
}

/** From above, starting at sets that one move does not enlarge: outside them the environment can stay outside. */
export class GreatestFixpoint<C extends Convex<C> & object> extends Fixpoint<C> {
  protected next(state: number): readonly C[] | undefined {
    const next = this.afterOneMove(state);
    return this.sets[state].every((set) => covers(next, set, this.tick)) ? undefined : next;
  }
}
