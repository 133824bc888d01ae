/**
 * Value iteration: repeating the step. The step is monotone, so functions at or above the value stay so.
 * Iteration alone need not arrive at the value (Brihaye et al., "Simple Priced Timed Games Are Not That Simple").
 */
import { sameGuarantees, sameValues } from '../../math/envelope.js';
import { compareEnds, compareStarts, type Interval } from '../../math/interval.js';
import type { Piecewise } from '../../math/piecewise.js';
import { INFINITY } from '../../math/rational.js';
import { ensure } from '../../util/self-check.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { components } from '../components.js';
import { type Arena, indexOfStates, type Part } from './arena.js';
import { outcomeUnder, step } from './step.js';

/**
 * Steps all states together, so that `values` become those within 1, 2, 3… more transitions, even if it is stopped.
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
  /** Steps these states, and returns the predecessors of those that changed. */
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

interface Relaxation {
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

/** Repeats the step in place on the states of one part, each time on those whose successors have changed. */
export function relax(
  arena: Arena,
  part: Part,
  values: Piecewise[],
  timeLimit: TimeLimit,
  { improves, stepsPerState = Infinity, isDone }: Relaxation,
): void {
  const indexOf = indexOfStates(part);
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
      if (left-- <= 0) return;
      timeLimit.spend();
      stale[index] = 0;
      const state = part[index];
      const next = step(arena[state], outcome);
      if (!improves(state, next)) continue;
      values[state] = next;
      if (isDone?.()) return;
      for (const predecessor of predecessors[index]) stale[predecessor] = 1;
    }
  }
}

function coversExactly(pieces: Piecewise, domain: Interval): boolean {
  return (
    compareStarts(pieces[0], domain) === 0 &&
    compareEnds(pieces[pieces.length - 1], domain) === 0 &&
    pieces.every(
      ({ from, fromClosed }, index) =>
        index === 0 || (pieces[index - 1].to.equals(from) && pieces[index - 1].toClosed !== fromClosed),
    )
  );
}

/**
 * Repeats the step on solved states until no guarantee improves. Every step must also give the same values
 * back: that proves them a fixed point, and so not too high.
 */
export function settleGuarantees(
  arena: Arena,
  states: readonly number[],
  values: Piecewise[],
  timeLimit: TimeLimit,
  beforeImproving?: (state: number, next: Piecewise) => void,
): void {
  for (const state of states) {
    ensure(coversExactly(values[state], arena[state].invariant), 'a value function covers its invariant');
  }
  relax(arena, states, values, timeLimit, {
    improves(state, next) {
      ensure(sameValues(next, values[state]), 'the values are a fixed point of one move');
      if (sameGuarantees(next, values[state])) return false;
      beforeImproving?.(state, next);
      return true;
    },
  });
}
