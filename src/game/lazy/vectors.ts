import { compareScalars, type Scalar } from '../../math/scalar.js';
import { remembered } from '../../util/collections.js';
import { checkpoint } from '../../util/time-limit.js';

/** A state: where each component is, and what each variable holds. All the vectors of one game have one length. */
export type Vector = readonly Scalar[];

const FIRST_CAPACITY = 16;
/** Values from here up to 32 bits are stored as they are. The codes below stand for all others. */
const LEAST_PLAIN = -(2 ** 30);

/** Numbers distinct vectors from 0. They lie end to end in one array, so that millions take little room. */
export class VectorSet {
  size = 0;
  private entries: Int32Array;
  /** A hash table with open addressing, at most half full. A slot holds a vector's number plus 1. */
  private slots = new Int32Array(2 * FIRST_CAPACITY);

  private readonly rare: Scalar[] = [];
  private readonly rareCodes = new Map<string, number>();
  /** The codes of the vector that was last looked up. */
  private readonly sought: Int32Array;

  constructor(readonly width: number) {
    this.sought = new Int32Array(width);
    this.entries = new Int32Array(width * FIRST_CAPACITY);
  }

  /** -1 if it is not here. */
  indexOf(vector: Vector): number {
    return this.slots[this.slotOf(vector)] - 1;
  }

  add(vector: Vector): number {
    if (2 * this.size === this.slots.length) this.grow();
    const slot = this.slotOf(vector);
    if (this.slots[slot] === 0) {
      this.entries.set(this.sought, this.size * this.width);
      this.slots[slot] = ++this.size;
    }
    return this.slots[slot] - 1;
  }

  entry(index: number, entry: number): Scalar {
    const code = this.entries[index * this.width + entry];
    return code >= LEAST_PLAIN ? code : this.rare[LEAST_PLAIN - 1 - code];
  }

  at(index: number): Vector {
    const vector: Scalar[] = [];
    for (let entry = 0; entry < this.width; entry++) vector.push(this.entry(index, entry));
    return vector;
  }

  /** How many different values one entry has. */
  spread(entry: number): number {
    const values = new Set<Scalar>();
    for (let index = 0; index < this.size; index++) values.add(this.entry(index, entry));
    return values.size;
  }

  /** The same vectors, numbered in the order of their entries. */
  sorted(): VectorSet {
    const order = Array.from({ length: this.size }, (_, index) => index).sort((a, b) => {
      checkpoint();
      let entry = 0;
      while (entry < this.width - 1 && this.entry(a, entry) === this.entry(b, entry)) entry++;
      return compareScalars(this.entry(a, entry), this.entry(b, entry));
    });
    const sorted = new VectorSet(this.width);
    for (const index of order) sorted.add(this.at(index));
    return sorted;
  }

  private codeOf(value: Scalar): number {
    if (typeof value === 'number' && value >= LEAST_PLAIN && value < 2 ** 31) return value;
    return remembered(this.rareCodes, value.toString(), () => LEAST_PLAIN - this.rare.push(value));
  }

  private slotOf(vector: Vector): number {
    let hash = 0;
    for (let entry = 0; entry < this.width; entry++) {
      hash = Math.imul(hash ^ (this.sought[entry] = this.codeOf(vector[entry])), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    while (this.slots[slot] !== 0 && !this.holds(this.slots[slot] - 1)) slot = (slot + 1) & mask;
    return slot;
  }

  private holds(index: number): boolean {
    for (let entry = 0; entry < this.width; entry++)
      if (this.entries[index * this.width + entry] !== this.sought[entry]) return false;
    return true;
  }

  private grow(): void {
    const entries = new Int32Array(2 * this.entries.length);
    entries.set(this.entries);
    this.entries = entries;
    this.slots = new Int32Array(2 * this.slots.length);
    for (let index = 0; index < this.size; index++) this.slots[this.slotOf(this.at(index))] = index + 1;
  }
}
