/** Lists the vectors that may meet a condition. It tries values only for the entries that the condition gets to read. */
import type { ClockCondition } from '../../../game/game.js';
import { checkpoint } from '../../../util/time-limit.js';
import { Fault, type Vector } from '../../expansion/system.js';
import type { OnState, Variable } from '../semantics/interface.js';

export type Range = Pick<Variable, 'slot' | 'min' | 'max'>;

export interface Solution {
  readonly vector: Vector;
  /** Not empty. */
  readonly clocks: ClockCondition | Fault;
}

/** Negative values come last, since models seldom use them. */
function* valuesIn({ min, max }: Range): Generator<number> {
  for (let value = Math.max(min, 0); value <= max; value++) yield value;
  for (let value = Math.min(max, -1); value >= min; value--) yield value;
}

/** Entries that are not free are those of `base`. A try in vain gives `undefined`, so that all work can be counted. */
export function solutions(
  condition: OnState<ClockCondition>,
  base: Vector,
  free: readonly Range[],
): Generator<Solution | undefined> {
  const vector = base.slice();
  const open = new Map(free.map((range) => [String(range.slot), range]));
  const openReads: Range[] = [];
  const watched = new Proxy(vector, {
    get(target, key): unknown {
      const range = typeof key === 'string' && open.get(key);
      if (range) openReads.push(range);
      return Reflect.get(target, key);
    },
  });

  function* search(): Generator<Solution | undefined> {
    checkpoint();
    openReads.length = 0;
    const clocks = condition(watched);
    const isHopeless = openReads.length === 0 && !(clocks instanceof Fault) && clocks.length === 0;
    const next = openReads.at(0) ?? open.values().next().value;
    if (isHopeless || !next) return yield isHopeless ? undefined : { vector: vector.slice(), clocks };
    open.delete(String(next.slot));
    for (const value of valuesIn(next)) {
      vector[next.slot] = value;
      yield* search();
    }
    open.set(String(next.slot), next);
  }
  return search();
}
