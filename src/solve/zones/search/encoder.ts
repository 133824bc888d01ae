import { type ClockCondition, type Conjunction, NO_CLOCK } from '../../../game/game.js';
import type { LazyClockBounds, SidedBound, Stay } from '../../../game/lazy/game.js';
import type { Vector } from '../../../game/lazy/vectors.js';
import { commonDenominator, Rational } from '../../../math/rational.js';
import { remembered } from '../../../util/collections.js';
import { type Constraints, NO_BOUND, UNBOUNDED } from './matrices.js';

/** A game's conditions and clock bounds in the whole numbers of a packed matrix. */

/** A constant is too large for 32 bits. */
export class Unpackable extends Error {}

/** What the search needs of a state. Many states share one. */
export interface Profile {
  /** The part of the invariant that has to hold on entering. */
  readonly entry: Constraints;
  /** The part that ends a wait. */
  readonly limits: Constraints;
  readonly urgent: boolean;
  readonly end: 'target' | 'avoided' | 'fault' | undefined;
}

export interface Precision {
  /** Whether a clock's floors and ceilings count alike, which keeps more than reachability. */
  readonly isSymmetric: boolean;
  /** A clock to tell exactly up to a number, in every state. */
  readonly watched?: { readonly clock: number; readonly upTo: Rational } | undefined;
}

export class Encoder {
  /** Units of a matrix in one unit of time. */
  readonly scale: bigint;
  /** By row, for the state that was last asked for. */
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  private readonly known = new Map<Conjunction, Constraints>();
  private readonly profiles = new Map<Conjunction, Profile[]>();
  private readonly lists = new Map<readonly SidedBound[], readonly number[]>();
  private readonly wholes = new Map<Rational, number>();
  private readonly watched: readonly SidedBound[];

  constructor(
    private readonly size: number,
    starts: readonly ClockCondition[],
    private readonly bounds: LazyClockBounds,
    private readonly precision: Precision,
  ) {
    this.scale = commonDenominator([
      Rational.of(1, bounds.scale),
      ...starts.flat(2).map(({ bound }) => bound),
    ]);
    [this.lower, this.upper] = [new Int32Array(size), new Int32Array(size)];
    const { watched } = precision;
    this.watched = watched
      ? (['lower', 'upper'] as const).map((side) => ({ clock: watched.clock, side, bound: watched.upTo }))
      : [];
  }

  /** A constant that is not whole in these units is rounded so that more clock values meet it. */
  constraints(conjunction: Conjunction): Constraints {
    let encoded = this.known.get(conjunction);
    if (!encoded) {
      encoded = this.encode(conjunction);
      this.known.set(conjunction, encoded);
    }
    return encoded;
  }

  profile({ invariant, urgent, target, avoided, fault }: Stay): Profile {
    const end = fault ? 'fault' : target ? 'target' : avoided ? 'avoided' : undefined;
    const alike = remembered(this.profiles, invariant, () => []);
    const known = alike.find((each) => each.urgent === urgent && each.end === end);
    if (known) return known;
    const [entry, limits] = [false, true].map((isLimit) =>
      this.encode(invariant.filter(({ minus }) => (minus === NO_CLOCK) === isLimit)),
    );
    return alike[alike.push({ entry, limits, urgent, end }) - 1];
  }

  /** Fills `lower` and `upper`. */
  readBounds(vector: Vector): void {
    const { lower, upper } = this;
    lower.fill(NO_BOUND);
    upper.fill(NO_BOUND);
    this.raiseBy(this.watched);
    for (const list of this.bounds.listsAt(vector)) this.raiseBy(list);
  }

  private encode(conjunction: Conjunction): Constraints {
    const encoded: number[] = [];
    for (const { plus, minus, bound, strict } of conjunction)
      encoded.push(plus + 1, minus + 1, 2 * this.whole(bound) + Number(!strict));
    return encoded;
  }

  private raiseBy(list: readonly SidedBound[]): void {
    if (list.length === 0) return;
    let encoded = this.lists.get(list);
    if (!encoded) {
      encoded = list.flatMap(({ clock, side, bound }) => [
        clock + 1,
        Number(side === 'upper'),
        this.whole(bound),
      ]);
      this.lists.set(list, encoded);
    }
    const { lower, upper, precision } = this;
    for (let at = 0; at < encoded.length; at += 3) {
      const row = encoded[at];
      const isUpper = encoded[at + 1] === 1;
      if (isUpper || precision.isSymmetric) upper[row] = Math.max(upper[row], encoded[at + 2]);
      if (!isUpper || precision.isSymmetric) lower[row] = Math.max(lower[row], encoded[at + 2]);
    }
  }

  /** An entry is a sum of a few constants for each clock, and two entries get added. */
  private whole(bound: Rational): number {
    const units = remembered(this.wholes, bound, () =>
      Number(bound.mul(Rational.of(this.scale)).ceil().numerator),
    );
    if (Math.abs(units) * 16 * this.size >= UNBOUNDED) throw new Unpackable();
    return units;
  }
}
