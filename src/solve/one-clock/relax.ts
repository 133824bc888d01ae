/** Repeats the step on the states of one part, each time on those whose successors have changed. */
import type { Piecewise } from '../../math/piecewise.js';
import { INFINITY } from '../../math/rational.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { components } from '../components.js';
import type { Arena } from './arena.js';
import type { Part } from './parts.js';
import { outcomeUnder, step } from './step.js';

export interface Relaxation {
  /** Whether a state's next function replaces its present one. */
  improves(state: number, next: Piecewise): boolean;
  /** Stop after so many steps for each state, on average. */
  readonly stepsPerState?: number;
  readonly isDone?: () => boolean;
}

/** Each state after those that its value probably rests on, so that most need only one step. */
function likelyOrder(
  arena: Arena,
  part: Part,
  values: readonly Piecewise[],
  indexOf: ReadonlyMap<number, number>,
): number[] {
  const restsOn = (index: number): number[] => {
    const found: number[] = [];
    let [cheapest, least] = [-1, INFINITY];
    for (const { to, cost, byEnvironment } of arena[part[index]].moves) {
      const worth = values[to][0].offset.add(cost);
      if (byEnvironment) found.push(indexOf.get(to) ?? index);
      else if (cheapest < 0 || worth.compare(least) < 0)
        [cheapest, least] = [indexOf.get(to) ?? index, worth];
    }
    if (cheapest >= 0) found.push(cheapest);
    return found;
  };
  return components(part.length, restsOn).flat();
}

/** Returns whether it came to an end: nothing improves any more, or it is done. */
export function relax(
  arena: Arena,
  part: Part,
  values: Piecewise[],
  timeLimit: TimeLimit,
  { improves, stepsPerState = Infinity, isDone }: Relaxation,
): boolean {
  const indexOf = new Map<number, number>();
  part.forEach((state, index) => indexOf.set(state, index));
  const predecessors = part.map((): number[] => []);
  part.forEach((state, index) => {
    for (const { to } of arena[state].moves) {
      const successor = indexOf.get(to);
      if (successor !== undefined) predecessors[successor].push(index);
    }
  });

  const outcome = outcomeUnder(values);
  const stale = new Uint8Array(part.length).fill(1);
  const order = likelyOrder(arena, part, values, indexOf);
  for (let left = stepsPerState * part.length; stale.includes(1);) {
    for (const index of order) {
      if (!stale[index]) continue;
      if (left-- <= 0) return false;
      timeLimit.spend();
      stale[index] = 0;
      const state = part[index];
      const next = step(arena[state], outcome);
      if (!improves(state, next)) continue;
      values[state] = next;
      if (isDone?.()) return true;
      for (const predecessor of predecessors[index]) stale[predecessor] = 1;
    }
  }
  return true;
}
