/**
 * One round of a strongly connected part of the game: play until the clock is reset, and then pay an agreed
 * price. This is a monotone map from the prices to the values at x = 0 of the states that resets enter,
 * and the true values there are its greatest fixed point.
 * After Bouyer, Larsen, Markey and Rasmussen, "Almost Optimal Strategies in One-Clock Priced Timed Games".
 */
import { sameValues } from '../../../math/envelope.js';
import { APPROACHED, lineOf, type Piecewise } from '../../../math/piecewise.js';
import { INFINITY, type Rational, ZERO } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { components } from '../../components.js';
import { type Arena, indexOfStates, type Move } from '../arena.js';
import { type Outcome, outcomeOfReset, outcomeUnder, step } from '../step.js';
import { sweep } from '../sweep/sweep.js';

/** A number for each of a round's entries. */
export type Prices = readonly Rational[];

export const samePrices = (a: Prices, b: Prices): boolean =>
  a.every((price, entry) => price.equals(b[entry]));

/** States that reach each other without a reset. */
interface Block {
  readonly states: readonly number[];
  readonly cyclic: boolean;
  stale: boolean;
}

export class Round {
  /** The states that resets enter from within the part. */
  readonly entries: number[] = [];
  /** The lowest prices proved so far to be at or above the true ones. */
  upper: Prices;
  private readonly entryIndex = new Map<number, number>();
  private readonly blocks: Block[];
  private readonly readersOfPrice: Block[][] = [];
  private readonly readersOfState = new Map<number, Block[]>();
  private readonly outcome: Outcome;
  private prices: Prices = [];

  /** `values` holds the value of every state that the part leads to, and receives the part's own. */
  constructor(
    readonly arena: Arena,
    readonly states: readonly number[],
    readonly values: Piecewise[],
    readonly timeLimit: TimeLimit,
  ) {
    const indexOf = indexOfStates(states);
    const resets = states.some((state) =>
      arena[state].moves.some((move) => move.resets && indexOf.has(move.to)),
    );
    this.blocks = resets ? this.blocksBetweenResets(indexOf) : [{ states, cyclic: true, stale: true }];
    this.upper = this.entries.map(() => INFINITY);
    const ordinary = outcomeUnder(values);
    this.outcome = (move) => {
      const entry = move.resets ? this.entryIndex.get(move.to) : undefined;
      return entry === undefined
        ? ordinary(move)
        : outcomeOfReset(move, lineOf(ZERO, this.prices[entry], APPROACHED));
    };
  }

  /** The blocks, each after those it leads to. Fills in `entries` and the readers of each price and state. */
  private blocksBetweenResets(indexOf: ReadonlyMap<number, number>): Block[] {
    const { arena, states } = this;
    const successors = states.map((state) =>
      arena[state].moves
        .filter((move) => !move.resets)
        .map((move) => indexOf.get(move.to))
        .filter((index) => index !== undefined),
    );
    return components(states.length, (index) => successors[index]).map((members) => {
      const cyclic = members.length > 1 || successors[members[0]].includes(members[0]);
      const block = { states: members.map((index) => states[index]), cyclic, stale: true };
      for (const state of block.states) {
        for (const move of arena[state].moves) {
          if (!indexOf.has(move.to)) continue;
          const readers = this.readersOf(move);
          if (readers.at(-1) !== block) readers.push(block);
        }
      }
      return block;
    });
  }

  private readersOf({ to, resets }: Move): Block[] {
    if (resets) {
      const entry = this.entryIndex.get(to) ?? this.entries.push(to) - 1;
      this.entryIndex.set(to, entry);
      return (this.readersOfPrice[entry] ??= []);
    }
    const readers = this.readersOfState.get(to) ?? [];
    this.readersOfState.set(to, readers);
    return readers;
  }

  /** Plays the round, solving again only the blocks that the change of prices reaches. */
  play(prices: Prices): Prices {
    prices.forEach((price, entry) => {
      if (!this.prices.at(entry)?.equals(price))
        for (const block of this.readersOfPrice[entry]) block.stale = true;
    });
    this.prices = prices;
    this.timeLimit.spend();
    for (const block of this.blocks) if (block.stale) this.solve(block);
    return this.entries.map((state) => this.values[state][0].offset);
  }

  private solve(block: Block): void {
    const { arena, values, outcome, timeLimit } = this;
    timeLimit.spend();
    const solved = block.cyclic
      ? sweep(arena, block.states, outcome, timeLimit)
      : [step(arena[block.states[0]], outcome)];
    block.states.forEach((state, index) => {
      const readers = this.readersOfState.get(state);
      if (readers && !sameValues(values[state], solved[index]))
        for (const reader of readers) reader.stale = true;
      values[state] = solved[index];
    });
    block.stale = false;
  }

  /** Checks the last round against the rules of one move. */
  confirm(): void {
    for (const state of this.states) {
      this.timeLimit.spend();
      ensure(
        sameValues(step(this.arena[state], this.outcome), this.values[state]),
        'a round obeys the rules of a move',
      );
    }
  }
}
