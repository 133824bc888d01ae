import type { EdgePart } from '../../../game/game.js';
import { type LazyClockBounds, type LazyGame, TooManyStates } from '../../../game/lazy/game.js';
import { type Vector, VectorSet } from '../../../game/lazy/vectors.js';
import type { Explored } from '../../../results/report.js';
import { Encoder, type Precision, type Profile } from './encoder.js';
import { Matrix, MatrixStore } from './matrices.js';

/**
 * A quick search for a target or a fault, breadth first, with one player taking every step.
 *
 * It only ever adds clock values to the true ones. So if it finds nothing, there is nothing, whatever its clock bounds
 * were. What it does find is a lead, and proves nothing until it has been gone over exactly.
 */

/** A way through the game: a start, and the position of each step among those of its state. */
export interface Lead {
  readonly start: Vector;
  readonly steps: readonly number[];
}

/** Sees the clock values with which a target is entered, and says whether the search is to end there. */
export type OnTarget = (vector: Vector, zone: Matrix, lead: () => Lead) => boolean;

const NONE = -1;
const NODES_PER_YIELD = 4;

export class Search {
  readonly encoder: Encoder;
  /** For each transition of a network that was taken: one state and step that takes it. */
  readonly samples = new Map<EdgePart, { readonly vector: Vector; readonly step: number }>();
  private readonly vectors: VectorSet;
  private readonly store: MatrixStore;
  private readonly source: Matrix;
  private readonly work: Matrix;
  /** By state. Its nodes form a list. */
  private readonly profiles: Profile[] = [];
  private readonly firsts: number[] = [];
  /** By node. One that a larger zone has replaced has no slot. */
  private readonly stateOf: number[] = [];
  private readonly slots: number[] = [];
  private readonly nexts: number[] = [];
  private readonly parents: number[] = [];
  private readonly positions: number[] = [];
  private readonly raisesAtStart: number;
  private lead: Lead | undefined;

  constructor(
    private readonly lazy: LazyGame,
    private readonly bounds: LazyClockBounds,
    precision: Precision,
    private readonly onTarget: OnTarget,
  ) {
    const size = lazy.clocks.length + 1;
    bounds.cover(lazy.starts.vectors.at(0));
    bounds.listsAt(lazy.starts.vectors.at(0));
    this.raisesAtStart = bounds.raises;
    this.encoder = new Encoder(size, lazy.starts.clocks, bounds, precision);
    this.vectors = new VectorSet(lazy.starts.vectors.width);
    this.store = new MatrixStore(size * size);
    [this.source, this.work] = [new Matrix(size), new Matrix(size)];
  }

  get explored(): Explored {
    return { states: this.vectors.size, zones: this.stateOf.length };
  }

  /** Whether the game has shown constants that the search did not know from its start. Another would be more precise. */
  get isStale(): boolean {
    return this.bounds.raises > this.raisesAtStart || this.encoder.scale % this.bounds.scale !== 0n;
  }

  *run(): Generator<void, Lead | undefined> {
    const { lazy, work, encoder } = this;
    for (const [index, condition] of lazy.starts.clocks.entries()) {
      for (const conjunction of condition) {
        work.clear();
        if (work.constrain(encoder.constraints(conjunction)))
          this.enter(lazy.starts.vectors.at(index), NONE, NONE);
        if (this.lead) return this.lead;
      }
    }
    for (let node = 0; node < this.slots.length; node++) {
      if (this.slots[node] !== NONE) this.expand(node);
      if (this.lead) return this.lead;
      if (node % NODES_PER_YIELD === 0) yield;
    }
    return undefined;
  }

  private expand(node: number): void {
    const { source, work, encoder, samples } = this;
    const vector = this.vectors.at(this.stateOf[node]);
    const steps = this.lazy.steps(vector);
    this.store.load(this.slots[node], source);
    for (let position = 0; position < steps.length && !this.lead; position++) {
      const { guard, resets, to, fault, parts } = steps[position];
      for (const conjunction of guard) {
        const constraints = encoder.constraints(conjunction);
        if (source.contradicts(constraints)) continue;
        work.entries.set(source.entries);
        if (!work.constrain(constraints)) continue;
        work.reset(resets);
        if (to && !this.enter(to, node, position, fault !== undefined)) continue;
        if (fault) this.lead = this.leadTo(vector, node, position);
        if (parts)
          for (const part of parts) if (!samples.has(part)) samples.set(part, { vector, step: position });
      }
    }
  }

  /** With the clock values in `work`. False if the state's invariant allows none of them. */
  private enter(vector: Vector, parent: number, position: number, isLast = false): boolean {
    const { work, store, slots, nexts, firsts } = this;
    const state = this.numberOf(vector);
    const { entry, limits, urgent, end } = this.profiles[state];
    if (!work.constrain(entry) || !work.wait(urgent, limits)) return false;
    if (end || isLast) {
      const lead = (): Lead => this.leadTo(vector, parent, position);
      if (end === 'fault' || (end === 'target' && !isLast && this.onTarget(vector, work, lead)))
        this.lead = lead();
      return true;
    }
    for (let node = firsts[state]; node !== NONE; node = nexts[node])
      if (store.includes(slots[node], work)) return true;

    this.encoder.readBounds(vector);
    work.extrapolate(this.encoder.lower, this.encoder.upper);
    let first = NONE;
    for (let node = firsts[state], last = NONE; node !== NONE; node = nexts[node]) {
      if (store.liesWithin(slots[node], work)) {
        store.release(slots[node]);
        slots[node] = NONE;
        if (last !== NONE) nexts[last] = nexts[node];
      } else {
        if (last === NONE) first = node;
        last = node;
      }
    }
    firsts[state] = slots.push(store.save(work)) - 1;
    nexts.push(first);
    this.stateOf.push(state);
    this.parents.push(parent);
    this.positions.push(position);
    return true;
  }

  private numberOf(vector: Vector): number {
    const { lazy, vectors, profiles } = this;
    const state = vectors.add(vector);
    if (state < profiles.length) return state;
    if (state >= lazy.maxStates) throw new TooManyStates(lazy.multipliers(vectors));
    this.bounds.cover(vector);
    profiles.push(this.encoder.profile(lazy.stay(vector)));
    this.firsts.push(NONE);
    return state;
  }

  /** `entered` is the start, where there is no parent. */
  private leadTo(entered: Vector, parent: number, position: number): Lead {
    if (parent === NONE) return { start: entered, steps: [] };
    const steps = [position];
    let node = parent;
    for (; this.parents[node] !== NONE; node = this.parents[node]) steps.push(this.positions[node]);
    return { start: this.vectors.at(this.stateOf[node]), steps: steps.reverse() };
  }
}
