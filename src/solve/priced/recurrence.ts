/**
 * Entering targets for ever, each time with the total in a band: a greatest fixed point around the least one.
 *
 * Each round keeps, of the entries to a target, those from which the controller can force another that was kept.
 * The inner search for where it can do so may never end, so it is approximated from both sides:
 *
 * - From below, by cutting it short. If a round then keeps all entries, the controller wins wherever it can force one.
 * - From above, by sets that one move does not enlarge. Outside those it loses, and they make up `rounds`.
 */
import { type ClockBounds, type Edge, type Game, NO_CLOCK, type StartSet } from '../../game/game.js';
import { polyhedronOf } from '../../game/polyhedra.js';
import type { Polyhedron } from '../../math/polyhedron.js';
import { type Rational, ZERO } from '../../math/rational.js';
import { type Convex, covers, intersection, simplify } from '../../math/union.js';
import type { Zone } from '../../math/zone.js';
import { inTime, type TimeLimit } from '../../util/time-limit.js';
import { Effort } from '../effort.js';
import { Arena, withStopwatch } from './arena.js';
import { type Goals, GreatestFixpoint, LeastFixpoint } from './fixpoint.js';
import { beforeWeightOfSign, budgetAtLeast, budgetAtMost, budgetsFromZero } from './goals.js';
import { Predecessor, type Rule } from './predecessor.js';
import { BudgetSpace, type Space, ZoneSpace } from './space.js';

const FIRST_PATIENCE = 8;
/** The work that an inner search may take, for each round that the outer one may take after it was cut short. */
const WORK_PER_ROUND = 500;
/** An inner search from above gets this share of the work of one from below. */
const SHARE_FROM_ABOVE = 1 / 4;
const WORK_FOR_A_WARNING = 30_000;

/** By state. */
type Sets<C> = readonly (readonly C[])[];
/** By state, for the targets that count. */
type Entries<C> = readonly (readonly C[] | undefined)[];

interface Round {
  /** In a target, the entries that are still kept. Elsewhere, all that can force one of them, and perhaps more. */
  readonly sets: Sets<Polyhedron>;
  /** By state: the best ways found to force an entry. They need not cover the sets. */
  readonly rules: Sets<Rule<Polyhedron>>;
}

/** Sets have an axis for each clock, and one for the budget, which is the total so far negated. */
export class Recurrence {
  exact = false;
  /** Each lies within the one before. From outside one, the environment can keep to the outside until a target. */
  readonly rounds: Round[] = [];
  private won: Sets<Polyhedron> = [];
  private readonly effort: Effort;
  private readonly task: Iterator<void>;

  /** The states from `firstUncounted` on are copies of targets, which must keep to the band but do not count. */
  constructor(
    readonly game: Game,
    private readonly starts: readonly StartSet[],
    private readonly within: Rational,
    timeLimit: TimeLimit,
    private readonly firstUncounted = Infinity,
  ) {
    this.effort = new Effort(timeLimit);
    this.task = this.search();
  }

  get work(): number {
    return this.effort.work;
  }

  refine(): void {
    this.effort.advance(this.task, this.effort.nextSlice());
  }

  surely(state: number): readonly Polyhedron[] {
    return this.won.at(state) ?? [];
  }

  possibly(state: number): readonly Polyhedron[] {
    return (
      this.rounds.at(-1)?.sets[state] ?? [polyhedronOf([], this.game.clocks.length)?.extended() ?? []].flat()
    );
  }

  private readonly counts = (state: number): boolean =>
    this.game.states[state].target && state < this.firstUncounted;

  private entriesOf<C>(sets: Goals<C>): Entries<C> {
    return this.game.states.map((_, state) => (this.counts(state) ? sets(state) : undefined));
  }

  private *search(): Generator<void> {
    const { game, within } = this;
    const states = game.states.map((state) => ({ ...state, target: false }));
    const arena = new Arena({ ...game, states }, this.starts, undefined, this.effort.tick);
    const space = new BudgetSpace(arena, budgetsFromZero(arena));
    const band = [budgetAtLeast(arena, within.neg()), budgetAtMost(arena, within)];
    const banded = game.states.map(({ target }, state) =>
      target ? [space.domain(state)?.where(band) ?? []].flat() : undefined,
    );
    const inBand: Goals<Polyhedron> = (state) => banded[state];
    for (let patience = FIRST_PATIENCE; ; patience *= 2) {
      const rules = yield* this.fromBelow(space, inBand, patience);
      if (!rules) return;
      if (patience === FIRST_PATIENCE) yield* this.cutOnZones(space, inBand, rules);
      yield* this.fromAbove(space, inBand, patience, rules);
    }
  }

  /** The entries from which one move can be forced into the sets, or undefined if that is all of them. */
  private fewer<C extends Convex<C> & object>(
    space: Space<C>,
    entries: Entries<C>,
    sets: Sets<C>,
  ): Entries<C> | undefined {
    const { tick } = this.effort;
    const predecessor = new Predecessor(space, sets, tick);
    const onwards = entries.map((each, state) => (each && each.length > 0 ? predecessor.of(state) : []));
    return entries.every((each = [], state) => each.every((set) => covers(onwards[state], set, tick)))
      ? undefined
      : entries.map((each, state) => each && simplify(intersection(each, onwards[state]), tick));
  }

  private *runFor(task: Iterator<void>, work: number): Generator<void> {
    for (const end = this.effort.work + work; this.effort.work < end && !task.next().done;) yield;
  }

  /** Inner searches that end make rounds. Returns the rules of the first that did not, unless the result is exact. */
  private *fromBelow(
    space: BudgetSpace,
    inBand: Goals<Polyhedron>,
    patience: number,
  ): Generator<void, Round['rules'] | undefined> {
    const last = this.rounds.at(-1);
    let entries = this.entriesOf(last ? (state) => last.sets[state] : inBand);
    let unfinished: Round['rules'] | undefined;
    for (let round = 0; !unfinished || round < patience; round++) {
      const least = new LeastFixpoint(space, (state) => entries[state], this.effort.tick, inBand);
      yield* this.runFor(least.run(), patience * WORK_PER_ROUND);
      const { sets, rules, stable } = least;
      if (!stable) unfinished ??= rules;
      if (!unfinished) this.rounds.push({ sets, rules });

      const kept = this.fewer(space, entries, sets);
      if (!kept) {
        this.won = unfinished ? sets.map((each, state) => simplify([...this.surely(state), ...each])) : sets;
        this.exact = !unfinished;
        break;
      }
      entries = kept;
      yield;
    }
    return unfinished;
  }

  /** Drops what cannot enter targets for ever at any cost, and totals that no weight before the next one can mend. */
  private *cutOnZones(space: BudgetSpace, inBand: Goals<Polyhedron>, rules: Round['rules']): Generator<void> {
    const { arena } = space;
    const [mayEarn, mayPay] = ([-1, 1] as const).map((sign) => beforeWeightOfSign(arena, sign, this.counts));
    const mendable = (state: number): readonly Polyhedron[] => {
      const faces = [
        ...(mayEarn.has(state) ? [] : [budgetAtLeast(arena, this.within.neg())]),
        ...(mayPay.has(state) ? [] : [budgetAtMost(arena, this.within)]),
      ];
      return inBand(state) ?? [space.domain(state)?.where(faces) ?? []].flat();
    };
    const zones = new ZoneSpace(arena);
    let entries: Entries<Zone> | undefined = this.entriesOf((state) => [zones.domain(state) ?? []].flat());
    while (entries) {
      const goals: Entries<Zone> = entries;
      const reach = new LeastFixpoint(zones, (state) => goals[state], this.effort.tick);
      yield* reach.run();
      const last = this.rounds.at(-1);
      const sets = reach.sets.map((each, state) => {
        const cut = intersection(space.lift(each), mendable(state));
        return simplify(last ? intersection(cut, last.sets[state]) : cut, this.effort.tick);
      });
      this.rounds.push({ sets, rules });
      entries = this.fewer(zones, goals, reach.sets);
      yield;
    }
  }

  /** Shrinks the last round to where the controller can stay inside it for one more move, then two, and so on. */
  private *fromAbove(
    space: BudgetSpace,
    inBand: Goals<Polyhedron>,
    patience: number,
    rules: Round['rules'],
  ): Generator<void> {
    for (let round = 0, isStable = false; round < patience; round++) {
      const { sets } = this.rounds[this.rounds.length - 1];
      const entries = this.entriesOf((state) => sets[state]);
      const kept = this.fewer(space, entries, sets);
      if (!kept && isStable) return;
      const goals = kept ?? entries;
      const greatest: GreatestFixpoint<Polyhedron> = new GreatestFixpoint(
        space,
        (state) => goals[state],
        (state) => sets[state],
        this.effort.tick,
        inBand,
      );
      yield* this.runFor(greatest.run(), patience * WORK_PER_ROUND * SHARE_FROM_ABOVE);
      this.rounds.push({ sets: greatest.sets, rules });
      isStable = greatest.stable;
      yield;
    }
  }
}

/** The game in which entering a target counts only if time has passed since the last entry that did. */
function withTimedLaps(game: Game): Game {
  const lap = game.clocks.length - 1;
  const targets = [...game.states.keys()].filter((state) => game.states[state].target);
  const copyOf = new Map(targets.map((state, index) => [state, game.states.length + index]));
  const when = ({ guard }: Edge, hasPassed: boolean): Edge['guard'] => {
    const [plus, minus] = hasPassed ? [NO_CLOCK, lap] : [lap, NO_CLOCK];
    return guard.map((conjunction) => [...conjunction, { plus, minus, bound: ZERO, strict: hasPassed }]);
  };
  const edges = game.edges
    .flatMap((edge) => {
      const from = copyOf.get(edge.from);
      return from === undefined ? [edge] : [edge, { ...edge, from }];
    })
    .flatMap((edge) => {
      const to = copyOf.get(edge.to);
      if (to === undefined) return [edge];
      return [
        { ...edge, guard: when(edge, true), resets: [...edge.resets, lap] },
        { ...edge, guard: when(edge, false), to },
      ];
    });
  // A copy has the bounds of its target, and the new guards compare the lap's clock with 0.
  const clockBounds = (): ClockBounds => {
    const { at, ...rest } = game.clockBounds();
    const { length } = game.states;
    const withLap: ClockBounds['at'] = (state) => {
      const own = at(state < length ? state : targets[state - length]);
      return game.clocks.map((_, clock) => (clock === lap ? ZERO : own.at(clock)));
    };
    return { ...rest, at: withLap };
  };
  const states = [...game.states, ...targets.map((state) => game.states[state])];
  return { ...game, states, edges, clockBounds };
}

/** Whether it is proved, with little work, that some start loses if laps that take no time do not count. */
export function needsInstantLaps(
  game: Game,
  starts: readonly StartSet[],
  within: Rational,
  timeLimit: TimeLimit,
): boolean {
  const timed = withStopwatch(game, starts);
  const axes = timed.game.clocks.length;
  const search = new Recurrence(
    withTimedLaps(timed.game),
    timed.starts,
    within,
    timeLimit,
    game.states.length,
  );
  const isLost = ({ state, clocks }: StartSet): boolean => {
    const notLost = search.possibly(state).flatMap((set) => set.fix(axes, ZERO) ?? []);
    return clocks.some((conjunction) => {
      const start = polyhedronOf([...conjunction, ...game.states[state].invariant], axes);
      return start !== undefined && !covers(notLost, start);
    });
  };
  inTime(() => {
    while (!search.exact && search.work < WORK_FOR_A_WARNING && !timed.starts.some(isLost)) search.refine();
  });
  return timed.starts.some(isLost);
}
