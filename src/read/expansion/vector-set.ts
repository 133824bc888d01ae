import { checkpoint } from '../../util/time-limit.js';
import type { Vector } from './system.js';

const FIRST_CAPACITY = 16;

/** Numbers distinct vectors from 0. They lie end to end in one array, so that millions take little room. */
export class VectorSet {
  size = 0;
  private entries: Int32Array;
  /** A hash table with open addressing, at most half full. A slot holds a vector's number plus 1. */
  private slots = new Int32Array(2 * FIRST_CAPACITY);

  constructor(readonly width: number) {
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
      this.entries.set(vector, this.size * this.width);
      this.slots[slot] = ++this.size;
    }
    return this.slots[slot] - 1;
  }

  entry(index: number, entry: number): number {
    return this.entries[index * this.width + entry];
  }

  at(index: number): Vector {
    const vector: number[] = [];
    for (let entry = 0; entry < this.width; entry++) vector.push(this.entry(index, entry));
    return vector;
  }

  /** How many different values one entry has. */
  spread(entry: number): number {
    const values = new Set<number>();
    for (let index = 0; index < this.size; index++) values.add(this.entry(index, entry));
    return values.size;
  }

  /** The same vectors, numbered in the order of their entries. */
  sorted(compare: (entry: number, a: number, b: number) => number): VectorSet {
    const order = Array.from({ length: this.size }, (_, index) => index).sort((a, b) => {
      checkpoint();
      let entry = 0;
      while (entry < this.width - 1 && this.entry(a, entry) === this.entry(b, entry)) entry++;
      return compare(entry, this.entry(a, entry), this.entry(b, entry));
    });
    const sorted = new VectorSet(this.width);
    for (const index of order) sorted.add(this.at(index));
    return sorted;
  }

  private slotOf(vector: Vector): number {
    let hash = 0;
    for (const value of vector) {
      hash = Math.imul(hash ^ value, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    while (this.slots[slot] !== 0 && !this.holds(this.slots[slot] - 1, vector)) slot = (slot + 1) & mask;
    return slot;
  }

  private holds(index: number, vector: Vector): boolean {
    for (let entry = 0; entry < this.width; entry++)
      if (this.entry(index, entry) !== vector[entry]) return false;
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
