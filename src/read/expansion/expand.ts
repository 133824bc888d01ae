/**
 * System to Game, in two passes. The first finds the vectors that the starts lead to and keeps little else,
 * so that a system with too many is given up cheaply. The second builds their states and edges.
 *
 * Clocks are considered one step at a time, so the game may hold some states that no play reaches.
 */
import { ALWAYS, beforeReset, fromConjunction, IMPOSSIBLE } from '../../game/conditions.js';
import type { ClockCondition, Conjunction, Edge, Game, State, Valuation } from '../../game/game.js';
import { remembered } from '../../util/collections.js';
import { checkpoint } from '../../util/time-limit.js';
import type { Situation, Step, System, Trap, Vector } from './system.js';
import { LazyValuation } from './valuation.js';
import { VectorSet } from './vector-set.js';

const NO_VARIABLES: Valuation = new Map();
/** A copy, so that its identity marks the states with a fault. */
const FAULTY = [...IMPOSSIBLE];

export interface Expansion {
  /** Numbered as the game's states. */
  readonly vectors: VectorSet;
  readonly game: Game;
  readonly traps: readonly Trap[];
}

/** Whether any clock values allow a step. States share their conditions, so few distinct questions come up. */
class Feasibility {
  private readonly known = new Map<
    ClockCondition,
    Map<Conjunction, Map<Conjunction, Map<readonly number[], boolean>>>
  >();

  allows(before: Conjunction, { guard, resets }: Step, after: Conjunction): boolean {
    const byBefore = remembered(this.known, guard, () => new Map());
    const byAfter = remembered(byBefore, before, () => new Map());
    const byResets = remembered(byAfter, after, () => new Map());
    return remembered(byResets, resets, () => {
      const arrival = beforeReset(after, resets);
      return guard.some((conjunction) => fromConjunction([...conjunction, ...before, ...arrival]).length > 0);
    });
  }
}

const endsPlay = ({ recurrent }: System, { target, avoided }: Situation | State): boolean =>
  avoided || (target && !recurrent);

/** Stops as soon as it has more than `maxStates` vectors. No start may have a fault. */
export function discover(system: System, starts: readonly Vector[], maxStates: number): VectorSet {
  const found = new VectorSet(starts[0].length);
  for (const vector of system.allStates ?? starts) found.add(vector);
  if (system.allStates) return found;

  const feasibility = new Feasibility();
  for (let next = 0; next < found.size && found.size <= maxStates; next++) {
    checkpoint();
    const vector = found.at(next);
    const here = system.situation(vector);
    if (endsPlay(system, here)) continue;
    for (const step of system.steps(vector)) {
      checkpoint();
      if (step.fault || !step.to || step.guard.length === 0 || found.indexOf(step.to) >= 0) continue;
      const there = system.situation(step.to);
      if (!there.fault && feasibility.allows(here.invariant, step, there.invariant)) found.add(step.to);
    }
  }
  return found;
}

export function build(system: System, found: VectorSet): Expansion {
  const { clocks, allStates } = system;
  const vectors = allStates ? found : found.sorted((entry, a, b) => system.compare(entry, a, b));
  const variablesOf = (state: number): Valuation => system.variables(vectors.at(state));
  const hasVariables = variablesOf(0).size > 0;
  const states: State[] = [];
  for (let index = 0; index < vectors.size; index++) {
    checkpoint();
    const variables = hasVariables ? new LazyValuation(variablesOf, index) : NO_VARIABLES;
    states.push(stateOf(system.situation(vectors.at(index)), variables));
  }

  const feasibility = new Feasibility();
  const edges: Edge[] = [];
  const traps: Trap[] = [];
  states.forEach((state, from) => {
    checkpoint();
    const { invariant: before, avoided } = state;
    const isLast = endsPlay(system, state);
    if (avoided || (isLast && !allStates)) return;
    for (const step of system.steps(vectors.at(from))) {
      checkpoint();
      const to = step.to && !step.fault ? vectors.indexOf(step.to) : -1;
      if (to >= 0 && states[to].invariant !== FAULTY) {
        if (allStates || feasibility.allows(before, step, states[to].invariant))
          edges.push(edgeOf(from, step, to));
        continue;
      }
      const there = step.to && system.situation(step.to);
      const fault = step.fault ?? there?.fault;
      const invariant = there?.invariant ?? ALWAYS[0];
      if (fault && !isLast && feasibility.allows(before, step, invariant))
        traps.push({ from, step, invariant, fault });
    }
  });
  edges.sort((a, b) => (a.transition ?? 0) - (b.transition ?? 0));
  return { vectors, game: { clocks, states, edges }, traps };
}

/** A state with a fault is kept only among `allStates`, and then nothing can be in it. */
function stateOf(situation: Situation, variables: Valuation): State {
  const { location, owner, rate, urgent, target, avoided, finalCost, origin, parts } = situation;
  const invariant = situation.fault ? FAULTY : situation.invariant;
  return {
    location,
    variables,
    owner,
    rate,
    urgent,
    invariant,
    target,
    avoided,
    finalCost,
    origin,
    ...(parts && { parts }),
  };
}

export function edgeOf(from: number, step: Step, to: number): Edge {
  const { player, guard, resets, cost, transition, name, origin, parts, channel, due } = step;
  return {
    from,
    to,
    player,
    guard,
    resets,
    cost,
    transition,
    name,
    origin,
    ...(parts && { parts }),
    ...(channel !== undefined && { channel }),
    ...(due && { due }),
  };
}

/** For two expansions of systems that differ only in their starts and in which states end a play. */
export function isSameGame(a: Expansion, b: Expansion): boolean {
  const [ours, theirs] = [a.game.states, b.game.states];
  return (
    ours.length === theirs.length &&
    a.game.edges.length === b.game.edges.length &&
    ours.every(
      ({ target, avoided }, index) =>
        target === theirs[index].target &&
        avoided === theirs[index].avoided &&
        b.vectors.indexOf(a.vectors.at(index)) === index,
    )
  );
}
