/**
 * Zones as matrices of 32-bit entries, changed in place. A search makes millions, and cannot afford an object for each.
 * Entries are as in math/zone.ts: `2c` for `< c`, and `2c + 1` for `<= c`.
 */

export const UNBOUNDED = 2 ** 30 - 1;
const ZERO_ENTRY = 1;
/** Stands for the clock bound of a clock that is not compared on that side. */
export const NO_BOUND = -1;

/** Triples of a row, a column and an entry. */
export type Constraints = readonly number[];

const plus = (a: number, b: number): number => a + b - ((a | b) & 1);

/** One canonical matrix. After an operation that gives false it is empty, and its entries mean nothing. */
export class Matrix {
  readonly entries: Int32Array;
  private readonly ceilings: Int32Array;

  /** `size` is the number of clocks, plus one. */
  constructor(readonly size: number) {
    this.entries = new Int32Array(size * size);
    this.ceilings = new Int32Array(size);
  }

  /** Says only that no clock is negative. */
  clear(): void {
    const { entries, size } = this;
    entries.fill(UNBOUNDED).fill(ZERO_ENTRY, 0, size);
    for (let clock = 1; clock < size; clock++) entries[clock * size + clock] = ZERO_ENTRY;
  }

  /** A quick test: whether one of the constraints alone leaves nothing. */
  contradicts(constraints: Constraints): boolean {
    for (let at = 0; at < constraints.length; at += 3) {
      const back = this.entries[constraints[at + 1] * this.size + constraints[at]];
      if (back !== UNBOUNDED && plus(constraints[at + 2], back) < ZERO_ENTRY) return true;
    }
    return false;
  }

  constrain(constraints: Constraints): boolean {
    const { entries, size } = this;
    for (let at = 0; at < constraints.length; at += 3) {
      const row = constraints[at];
      const column = constraints[at + 1];
      const entry = constraints[at + 2];
      if (entry >= entries[row * size + column]) continue;
      const back = entries[column * size + row];
      if (back !== UNBOUNDED && plus(entry, back) < ZERO_ENTRY) return false;
      for (let i = 0; i < size; i++) {
        const toRow = entries[i * size + row];
        if (toRow !== UNBOUNDED) this.relax(i, plus(toRow, entry), column);
      }
    }
    return true;
  }

  /** Clocks count from 0 here, as in a game. */
  reset(clocks: readonly number[]): void {
    const { entries, size } = this;
    for (const index of clocks) {
      const clock = index + 1;
      for (let other = 0; other < size; other++) {
        entries[clock * size + other] = entries[other];
        entries[other * size + clock] = entries[other * size];
      }
      entries[clock * size + clock] = ZERO_ENTRY;
    }
  }

  /** Lets time pass, unless it is `urgent`, as far as some ceilings on single clocks allow. All go in at once. */
  wait(urgent: boolean, limits: Constraints): boolean {
    const { entries, size, ceilings } = this;
    if (this.contradicts(limits)) return false;
    for (let row = 1; row < size; row++) {
      if (!urgent) entries[row * size] = UNBOUNDED;
      ceilings[row] = UNBOUNDED;
      for (let at = 0; at < limits.length; at += 3) {
        const gap = entries[row * size + limits[at]];
        if (gap !== UNBOUNDED) ceilings[row] = Math.min(ceilings[row], plus(gap, limits[at + 2]));
      }
    }
    for (let row = 1; row < size; row++) if (ceilings[row] !== UNBOUNDED) this.relax(row, ceilings[row], 0);
    return true;
  }

  /**
   * Forgets what no comparison can tell that has at most these numbers as floors and ceilings. Both lists go by row.
   * This is Extra⁺LU of Behrmann, Bouyer, Larsen and Pelánek.
   */
  extrapolate(lower: Int32Array, upper: Int32Array): void {
    const { entries, size } = this;
    const kept: number[] = [0];
    for (let row = 1; row < size; row++) {
      const start = row * size;
      const most = -(entries[row] >> 1) > lower[row] ? -UNBOUNDED : lower[row];
      let hasBound = false;
      for (let column = 0; column < size; column++) {
        if (column === row) continue;
        if (entries[start + column] >> 1 > most || (column > 0 && -(entries[column] >> 1) > upper[column]))
          entries[start + column] = UNBOUNDED;
        else hasBound = true;
      }
      if (hasBound) kept.push(row);
    }
    for (let column = 1; column < size; column++) {
      if (-(entries[column] >> 1) > upper[column])
        entries[column] = upper[column] === NO_BOUND ? ZERO_ENTRY : -2 * upper[column];
    }
    // A row without bounds gains none, and passes none on.
    for (const through of kept) {
      for (const row of kept) {
        const entry = entries[row * size + through];
        if (row !== through && entry !== UNBOUNDED) this.combine(row, entry, through);
      }
    }
  }

  /** Gives a row a new entry for a column, with all that follows, if that is tighter than the one it has. */
  private relax(row: number, entry: number, column: number): void {
    if (entry < this.entries[row * this.size + column]) this.combine(row, entry, column);
  }

  private combine(row: number, entry: number, through: number): void {
    const { entries, size } = this;
    for (let at = row * size, from = through * size, end = at + size; at < end; at++, from++) {
      const onwards = entries[from];
      if (onwards === UNBOUNDED) continue;
      const sum = plus(entry, onwards);
      if (sum < entries[at]) entries[at] = sum;
    }
  }
}

const PAGE_BITS = 10;
const PAGE_MASK = 2 ** PAGE_BITS - 1;
/** These lie outside the heap, whose limit would not stop them. */
const MOST_BYTES = 3 * 2 ** 30;

/** Keeps copies of matrices in numbered slots, a page of them at a time. */
export class MatrixStore {
  private readonly pages: Int32Array[] = [];
  private readonly free: number[] = [];
  private used = 0;

  /** `length` is the number of entries in a matrix. */
  constructor(private readonly length: number) {}

  save({ entries }: Matrix): number {
    const slot = this.free.pop() ?? this.used++;
    if (slot >> PAGE_BITS === this.pages.length) {
      if (slot * entries.byteLength > MOST_BYTES) throw new RangeError('allocation failed: too many zones');
      this.pages.push(new Int32Array(this.length << PAGE_BITS));
    }
    this.pages[slot >> PAGE_BITS].set(entries, (slot & PAGE_MASK) * this.length);
    return slot;
  }

  release(slot: number): void {
    this.free.push(slot);
  }

  load(slot: number, { entries }: Matrix): void {
    const start = (slot & PAGE_MASK) * this.length;
    entries.set(this.pages[slot >> PAGE_BITS].subarray(start, start + this.length));
  }

  includes(slot: number, { entries }: Matrix): boolean {
    const page = this.pages[slot >> PAGE_BITS];
    const start = (slot & PAGE_MASK) * this.length;
    for (let index = 1; index < entries.length; index++)
      if (page[start + index] < entries[index]) return false;
    return true;
  }

  liesWithin(slot: number, { entries }: Matrix): boolean {
    const page = this.pages[slot >> PAGE_BITS];
    const start = (slot & PAGE_MASK) * this.length;
    for (let index = 1; index < entries.length; index++)
      if (page[start + index] > entries[index]) return false;
    return true;
  }
}
