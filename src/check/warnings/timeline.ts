/**
 * Sets of values of a game's only clock, as bits. The constants, 0 first, cut time into points and the open
 * intervals after them, and each of those has a bit, from the lowest up.
 */
import { clockTests } from '../../game/forced.js';
import type { ClockCondition, Conjunction, Game, StartSet } from '../../game/game.js';
import { conjunctionInterval } from '../../game/one-clock.js';
import { type Interval, isEmpty } from '../../math/interval.js';
import { type Rational, ZERO } from '../../math/rational.js';

export type Moments = bigint;

export const NEVER: Moments = 0n;
export const AT_ZERO: Moments = 1n;

/** With more, a set for each edge would take too much memory. */
const MAX_CONSTANTS = 1000;

/** From the first of the moments on. It has no highest bit, so cut it to an invariant. */
export const future = (moments: Moments): Moments => moments | -moments;

/** Up to the last of the moments. */
export const past = (moments: Moments): Moments =>
  moments === NEVER ? NEVER : (1n << BigInt(moments.toString(2).length)) - 1n;

export class Timeline {
  /** All that comes after the last constant. */
  readonly endless: Moments;
  private readonly known = new Map<Conjunction, Moments>();

  private constructor(intervals: ReadonlyMap<Conjunction, Interval>, constants: readonly Rational[]) {
    const points = new Map(constants.map((constant, rank) => [constant.toString(), 1n << BigInt(2 * rank)]));
    const afterAll = 1n << BigInt(2 * constants.length);
    const bitOf = (at: Rational): Moments => points.get(at.toString()) ?? afterAll;
    this.endless = afterAll >> 1n;
    for (const [conjunction, { from, fromClosed, to, toClosed }] of intervals) {
      const first = fromClosed ? bitOf(from) : bitOf(from) << 1n;
      const afterLast = toClosed ? bitOf(to) << 1n : bitOf(to);
      this.known.set(conjunction, afterLast - first);
    }
  }

  /** Nothing if the game has several clocks, or very many constants. */
  static of({ clocks, states, edges }: Game, starts: readonly StartSet[]): Timeline | undefined {
    if (clocks.length !== 1) return undefined;
    const conjunctions = new Set<Conjunction>();
    for (const { invariant } of states) conjunctions.add(invariant);
    for (const edge of edges) for (const conjunction of clockTests(edge)) conjunctions.add(conjunction);
    for (const start of starts) for (const conjunction of start.clocks) conjunctions.add(conjunction);

    const intervals = new Map<Conjunction, Interval>();
    const constants = new Map([[ZERO.toString(), ZERO]]);
    for (const conjunction of conjunctions) {
      const interval = conjunctionInterval(conjunction);
      if (isEmpty(interval)) continue;
      intervals.set(conjunction, interval);
      for (const end of [interval.from, interval.to]) if (end.isFinite) constants.set(end.toString(), end);
      if (constants.size > MAX_CONSTANTS) return undefined;
    }
    return new Timeline(
      intervals,
      [...constants.values()].sort((a, b) => a.compare(b)),
    );
  }

  /** The conjunction is one of the game's or the starts'. */
  whenAll(conjunction: Conjunction): Moments {
    return this.known.get(conjunction) ?? NEVER;
  }

  when(condition: ClockCondition): Moments {
    let moments = NEVER;
    for (const conjunction of condition) moments |= this.whenAll(conjunction);
    return moments;
  }
}
