/**
 * Convex sets of clock values, as difference bound matrices (Dill; Bengtsson and Yi, "Timed Automata: Semantics,
 * Algorithms and Tools"). Bounds are integers. Clocks count from 1, and clock 0 is always zero.
 */
/**
 * The arithmetic on a zone's matrix. An entry is a plain number while it is a safe integer, which is exact and far
 * quicker, and a bigint beyond that. The language compares the two kinds exactly.
 */

/** A `Bound`, or `UNBOUNDED`. Safe integers are plain numbers, which are far quicker and compare exactly with bigints. */
type Entry = number | bigint;

const UNBOUNDED = Infinity;

/** `<= 0`. A cycle of bounds that adds up to less has no solution. */
const ZERO_ENTRY = 1;

function entryOf(bound: bigint): Entry {
  const small = Number(bound);
  return Number.isSafeInteger(small) ? small : bound;
}

/** The bound on the opposite difference that holds exactly when this finite one does not. */
const opposite = (entry: Entry): Entry =>
  typeof entry === 'number' && entry > Number.MIN_SAFE_INTEGER ? 1 - entry : entryOf(1n - BigInt(entry));

/** The bound on a sum of two differences, each of which has one. */
function plus(a: Entry, b: Entry): Entry {
  if (typeof a === 'number' && typeof b === 'number') {
    const sum = a + b;
    if (Math.abs(sum) < Number.MAX_SAFE_INTEGER) return sum - ((a | b) & 1);
  }
  return largePlus(BigInt(a), BigInt(b));
}

const largePlus = (a: bigint, b: bigint): Entry => entryOf(a + b - ((a | b) & 1n));

/** Tightens one entry of a canonical matrix, and all that follows from it. False if nothing is left. */
function tighten(entries: Entry[], size: number, row: number, column: number, entry: Entry): boolean {
  if (entry >= entries[row * size + column]) return true;
  const back = entries[column * size + row];
  if (back !== UNBOUNDED && plus(entry, back) < ZERO_ENTRY) return false;
  for (let i = 0; i < size; i++) {
    const toRow = entries[i * size + row];
    if (toRow === UNBOUNDED) continue;
    const toColumn = plus(toRow, entry);
    if (toColumn >= entries[i * size + column]) continue;
    for (let j = 0; j < size; j++) {
      const onwards = entries[column * size + j];
      if (onwards === UNBOUNDED) continue;
      const through = plus(toColumn, onwards);
      if (through < entries[i * size + j]) entries[i * size + j] = through;
    }
  }
  return true;
}

const unconstrained: Entry[][] = [];

/** A new matrix that says only that no clock is negative. */
function freshMatrix(size: number): Entry[] {
  unconstrained[size] ??= Array.from({ length: size * size }, (_, index) =>
    index < size || index % (size + 1) === 0 ? ZERO_ENTRY : UNBOUNDED,
  );
  return unconstrained[size].slice();
}

/** `2c` stands for `< c` and `2c + 1` for `<= c`, so a tighter bound is a smaller number. Undefined is no bound. */
export type Bound = bigint | undefined;

export const boundOf = (constant: bigint, strict: boolean): bigint => 2n * constant + (strict ? 0n : 1n);

/** The bound on the opposite difference that holds exactly when this one does not. */
export const negation = (bound: bigint): bigint => 1n - bound;

/** `clock row - clock column` keeps to the bound. */
export interface Difference {
  readonly row: number;
  readonly column: number;
  readonly bound: bigint;
}

/** Never empty, and canonical: every bound is as tight as the others allow. An empty result is undefined. */
export class Zone {
  #faceIndexes: readonly number[] | undefined;

  private constructor(
    /** The number of clocks, plus one. */
    readonly size: number,
    private readonly entries: readonly Entry[],
  ) {}

  static everything(clocks: number): Zone {
    return new Zone(clocks + 1, freshMatrix(clocks + 1));
  }

  at(row: number, column: number): Bound {
    const entry = this.entries[row * this.size + column];
    return entry === UNBOUNDED ? undefined : BigInt(entry);
  }

  where(differences: readonly Difference[]): Zone | undefined {
    if (differences.length === 0) return this;
    const entries = this.entries.slice();
    for (const { row, column, bound } of differences) {
      if (!tighten(entries, this.size, row, column, entryOf(bound))) return undefined;
    }
    return new Zone(this.size, entries);
  }

  intersect(other: Zone): Zone | undefined {
    if (other.includes(this)) return this;
    if (this.isApart(other, ZERO_ENTRY)) return undefined;
    const { size } = this;
    const entries = this.entries.slice();
    for (let row = 0, index = 0; row < size; row++) {
      for (let column = 0; column < size; column++, index++) {
        const entry = other.entries[index];
        if (entry < entries[index] && !tighten(entries, size, row, column, entry)) return undefined;
      }
    }
    return new Zone(size, entries);
  }

  /** Whether a bound of this zone and the opposite one of the other add up to less than `least`. */
  private isApart(other: Zone, least: Entry): boolean {
    const { size } = this;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) {
        const there = this.entries[row * size + column];
        const back = other.entries[column * size + row];
        if (there !== UNBOUNDED && back !== UNBOUNDED && plus(there, back) < least) return true;
      }
    }
    return false;
  }

  includes(other: Zone): boolean {
    if (other === this) return true;
    const mine = this.entries;
    const theirs = other.entries;
    for (let index = 1; index < mine.length; index++) if (mine[index] < theirs[index]) return false;
    return true;
  }

  /** Zones that cover this one outside the other. Overlapping ones are larger, so a union needs fewer of them. */
  minus(other: Zone, disjoint = false): Zone[] {
    if (other.includes(this)) return [];
    if (!this.intersect(other)) return [this];
    const { size } = this;
    const parts: Zone[] = [];
    const rest = this.entries.slice();
    for (const index of other.faceIndexes()) {
      const entry = other.entries[index];
      if (entry >= rest[index]) continue;
      const row = Math.trunc(index / size);
      const column = index % size;
      const outside = rest.slice();
      if (tighten(outside, size, column, row, opposite(entry))) parts.push(new Zone(size, outside));
      if (disjoint) tighten(rest, size, row, column, entry);
    }
    return parts;
  }

  /** The least zone that includes both. */
  hull(other: Zone): Zone {
    const entries = this.entries.slice();
    for (let index = 1; index < entries.length; index++) {
      if (entries[index] < other.entries[index]) entries[index] = other.entries[index];
    }
    return new Zone(this.size, entries);
  }

  /** The union, if it is a zone: then all of the hull beyond any one bound of this zone lies in the other. */
  join(other: Zone): Zone | undefined {
    // Zones that only touch add up to `< 0`, the entry 0.
    if (this.isApart(other, 0)) return undefined;
    const { size } = this;
    const hull = this.hull(other);
    for (let index = 1; index < this.entries.length; index++) {
      if (this.entries[index] >= hull.entries[index]) continue;
      const beyond = hull.entries.slice();
      tighten(beyond, size, index % size, Math.trunc(index / size), opposite(this.entries[index]));
      if (!other.includes(new Zone(size, beyond))) return undefined;
    }
    return hull;
  }

  /** A few differences that, with no clock negative, define the zone. Bounds on single clocks are preferred. */
  faces(): Difference[] {
    return this.faceIndexes().map((index) => ({
      row: Math.trunc(index / this.size),
      column: index % this.size,
      bound: BigInt(this.entries[index]),
    }));
  }

  private faceIndexes(): readonly number[] {
    return (this.#faceIndexes ??= this.findFaces());
  }

  private findFaces(): number[] {
    const { size, entries } = this;
    const implied = freshMatrix(size);
    const indexes: number[] = [];
    const consider = (row: number, column: number): void => {
      const index = row * size + column;
      if (entries[index] >= implied[index]) return;
      tighten(implied, size, row, column, entries[index]);
      indexes.push(index);
    };
    for (let clock = 1; clock < size; clock++) {
      consider(0, clock);
      consider(clock, 0);
    }
    for (let row = 1; row < size; row++) for (let column = 1; column < size; column++) consider(row, column);
    return indexes;
  }

  /** Where waiting leads. */
  future(): Zone {
    const entries = this.entries.slice();
    for (let row = 1; row < this.size; row++) entries[row * this.size] = UNBOUNDED;
    return new Zone(this.size, entries);
  }

  /** From where waiting leads here. */
  past(): Zone {
    const { size } = this;
    const entries = this.entries.slice();
    for (let column = 1; column < size; column++) {
      entries[column] = ZERO_ENTRY;
      for (let row = 1; row < size; row++) {
        if (entries[row * size + column] < entries[column]) entries[column] = entries[row * size + column];
      }
    }
    return new Zone(size, entries);
  }

  /** With these clocks set to 0. */
  reset(clocks: readonly number[]): Zone {
    return this.replace(clocks, true);
  }

  /** With these clocks set to any values. */
  free(clocks: readonly number[]): Zone {
    return this.replace(clocks, false);
  }

  private replace(clocks: readonly number[], withZero: boolean): Zone {
    if (clocks.length === 0) return this;
    const { size } = this;
    const entries = this.entries.slice();
    for (const clock of clocks) {
      for (let other = 0; other < size; other++) {
        if (other === clock) continue;
        entries[clock * size + other] = withZero ? entries[other] : UNBOUNDED;
        entries[other * size + clock] = entries[other * size];
      }
    }
    return new Zone(size, entries);
  }

  /** From where setting these clocks to 0 leads here. */
  beforeReset(clocks: readonly number[]): Zone | undefined {
    if (clocks.length === 0) return this;
    const entries = this.entries.slice();
    for (const clock of clocks) if (!tighten(entries, this.size, clock, 0, ZERO_ENTRY)) return undefined;
    return new Zone(this.size, entries).free(clocks);
  }

  /**
   * Forgets what no comparison of a clock with a number up to its clock bound can tell, which leaves finitely many
   * zones. A clock with no clock bound is never compared. Behrmann, Bouyer, Larsen and Pelánek's Extra+ with maxima.
   */
  extrapolate(clockBounds: readonly (bigint | undefined)[]): Zone {
    const { size, entries } = this;
    const kept = freshMatrix(size);
    /** By clock: `<= clockBound`, unless the clock is past that, or has none. */
    const limits: (Entry | undefined)[] = [ZERO_ENTRY];
    for (let clock = 1; clock < size; clock++) {
      const clockBound = clockBounds[clock - 1];
      const limit = clockBound === undefined ? undefined : entryOf(boundOf(clockBound, false));
      const isPast = limit !== undefined && entries[clock] <= opposite(limit);
      if (isPast) tighten(kept, size, 0, clock, opposite(limit));
      limits.push(isPast ? undefined : limit);
    }
    for (let row = 0; row < size; row++) {
      const limit = limits[row];
      for (let column = 0; limit !== undefined && column < size; column++) {
        const entry = entries[row * size + column];
        if (limits[column] !== undefined && entry <= limit) tighten(kept, size, row, column, entry);
      }
    }
    return new Zone(size, kept);
  }
}
