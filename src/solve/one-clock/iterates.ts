/** The values when a target must be reached within 1, 2, 3… transitions. Each lies at or below the one before. */
import { sameGuarantees, sameValues } from '../../math/envelope.js';
import type { Piecewise } from '../../math/piecewise.js';
import type { TimeLimit } from '../../util/time-limit.js';
import type { Arena } from './arena.js';
import { outcomeUnder, step } from './step.js';

/**
 * Takes `values` through so many steps. Stopped early, it leaves those of fewer steps.
 * `keep` sees each function that has changed, and says what to go on with.
 */
export function iterate(
  arena: Arena,
  values: Piecewise[],
  steps: bigint,
  timeLimit: TimeLimit,
  keep: (next: Piecewise, state: number, taken: bigint) => Piecewise = (next) => next,
): Piecewise[] {
  const predecessors = arena.map((): number[] => []);
  arena.forEach(({ moves }, state) => moves.forEach(({ to }) => predecessors[to].push(state)));
  const outcome = outcomeUnder(values);
  /** Gives the states that lead to one that changed. */
  const update = (states: readonly number[], taken: bigint): number[] => {
    const changes = states.flatMap((state) => {
      timeLimit.spend();
      const next = step(arena[state], outcome);
      const same = sameValues(next, values[state]) && sameGuarantees(next, values[state]);
      return same ? [] : [{ state, next: keep(next, state, taken) }];
    });
    for (const { state, next } of changes) values[state] = next;
    return changes.flatMap(({ state }) => predecessors[state]);
  };
  let stale = new Set(arena.keys());
  for (let taken = 1n; taken <= steps && stale.size > 0; taken++) {
    stale = new Set(update([...stale], taken));
  }
  return values;
}
