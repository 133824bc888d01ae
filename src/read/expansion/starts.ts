/** The configurations that the plays of a scenario start from. */
import { compareClocks } from '../../game/conditions.js';
import { type ClockCondition, type Conjunction, NO_CLOCK } from '../../game/game.js';
import { ZERO } from '../../math/rational.js';
import type { Vector } from './system.js';
import type { VectorSet } from './vector-set.js';

export interface Starts {
  readonly vectors: VectorSet;
  /** By vector. */
  readonly clocks: ClockCondition[];
  /** Set where there were too many to list: the variables that ranged. */
  unfinished?: readonly number[];
}

export function addStart(starts: Starts, vector: Vector, clocks: ClockCondition): void {
  const index = starts.vectors.add(vector);
  starts.clocks[index] = index < starts.clocks.length ? [...starts.clocks[index], ...clocks] : clocks;
}

/** Every clock is 0, except those that are free. */
export function atZero(clocks: readonly string[], free: readonly number[] = []): Conjunction {
  return clocks.flatMap((_, clock) =>
    free.includes(clock) ? [] : compareClocks(clock, NO_CLOCK, '==', ZERO)[0],
  );
}
