/**
 * A lazy game to a flat one, in two passes. The first finds the vectors that the starts lead to and keeps little else,
 * so that a game with too many is given up cheaply. The second builds their states and edges.
 *
 * Clocks are considered one step at a time, so the game may hold some states that no play reaches.
 */
import type { Fault } from '../../diagnostics/fault.js';
import { remembered } from '../../util/collections.js';
import { checkpoint } from '../../util/time-limit.js';
import { ALWAYS, beforeReset, fromConjunction, IMPOSSIBLE } from '../conditions.js';
import type { ClockBounds, ClockCondition, Conjunction, Edge, Game, State, Valuation } from '../game.js';
import { LazyValuation } from '../valuation.js';
import type { LazyGame, Situation, Stay, Step } from './game.js';
import { type Vector, VectorSet } from './vectors.js';

const NO_VARIABLES: Valuation = new Map();
/** A copy, so that its identity marks the states with a fault. */
const FAULTY = [...IMPOSSIBLE];

export interface Expansion {
  /** Numbered as the game's states. */
  readonly vectors: VectorSet;
  readonly game: Game;
  readonly traps: readonly Trap[];
  /** The game's, and those of the states that its traps lead to. */
  readonly clockBounds: () => ClockBounds;
}

/** An edge that was left out of the game because taking it meets a fault. */
export interface Trap {
  readonly from: number;
  readonly step: Step;
  /** What must hold after the step for it to be taken. */
  readonly invariant: Conjunction;
  readonly fault: Fault;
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

const endsPlay = ({ recurrent }: LazyGame, { target, avoided }: Stay | State): boolean =>
  avoided || (target && !recurrent);

/** Under a lower limit than the game's own, only a small game is wanted, so its steps are limited too. */
const STEPS_PER_STATE = 10;

/** Stops as soon as it has more than `maxStates` vectors. No start may have a fault. */
export function discover(
  lazy: LazyGame,
  starts: readonly Vector[],
  maxStates: number,
): { found: VectorSet; isWhole: boolean } {
  const found = new VectorSet(starts[0].length);
  for (const vector of lazy.allStates ?? starts) found.add(vector);
  if (lazy.allStates) return { found, isWhole: true };

  const feasibility = new Feasibility();
  let stepsLeft = maxStates < lazy.maxStates ? STEPS_PER_STATE * maxStates : Infinity;
  const fits = (): boolean => found.size <= maxStates && stepsLeft >= 0;
  for (let next = 0; next < found.size && fits(); next++) {
    checkpoint();
    const vector = found.at(next);
    const here = lazy.stay(vector);
    if (endsPlay(lazy, here)) continue;
    for (const step of lazy.steps(vector)) {
      checkpoint();
      stepsLeft--;
      if (step.fault || !step.to || step.guard.length === 0 || found.indexOf(step.to) >= 0) continue;
      const there = lazy.stay(step.to);
      if (!there.fault && feasibility.allows(here.invariant, step, there.invariant)) found.add(step.to);
    }
  }
  return { found, isWhole: fits() };
}

export function build(lazy: LazyGame, found: VectorSet): Expansion {
  const { clocks, allStates, endsByMarker } = lazy;
  const vectors = allStates ? found : found.sorted();
  const variablesOf = (state: number): Valuation => lazy.variables(vectors.at(state));
  const hasVariables = variablesOf(0).size > 0;
  const states: State[] = [];
  for (let index = 0; index < vectors.size; index++) {
    checkpoint();
    const variables = hasVariables ? new LazyValuation(variablesOf, index) : NO_VARIABLES;
    const situation = lazy.situation(vectors.at(index));
    // A state with a fault is kept only among `allStates`, and then nothing can be in it.
    states.push(stateFrom(situation, variables, situation.fault ? FAULTY : situation.invariant));
  }

  const feasibility = new Feasibility();
  const edges: Edge[] = [];
  const traps: Trap[] = [];
  states.forEach((state, from) => {
    checkpoint();
    const { invariant: before, avoided } = state;
    const isLast = endsPlay(lazy, state);
    if (avoided || (isLast && !allStates)) return;
    for (const step of lazy.steps(vectors.at(from))) {
      checkpoint();
      const to = step.to && !step.fault ? vectors.indexOf(step.to) : -1;
      if (to >= 0 && states[to].invariant !== FAULTY) {
        if (allStates || feasibility.allows(before, step, states[to].invariant))
          edges.push(edgeOf(from, step, to));
        continue;
      }
      const there = step.to && lazy.stay(step.to);
      const fault = step.fault ?? there?.fault;
      const invariant = there?.invariant ?? ALWAYS[0];
      if (fault && !isLast && feasibility.allows(before, step, invariant))
        traps.push({ from, step, invariant, fault });
    }
  });
  edges.sort((a, b) => (a.transition ?? 0) - (b.transition ?? 0));
  let bounds: ClockBounds | undefined;
  const clockBounds = (): ClockBounds => (bounds ??= boundsOver(lazy, vectors, traps));
  return {
    vectors,
    game: { clocks, states, edges, clockBounds, ...(endsByMarker && { endsByMarker }) },
    traps,
    clockBounds,
  };
}

function boundsOver(lazy: LazyGame, vectors: VectorSet, traps: readonly Trap[]): ClockBounds {
  const bounds = lazy.clockBounds();
  for (let state = 0; state < vectors.size; state++) bounds.cover(vectors.at(state));
  for (const { step } of traps) if (step.to) bounds.cover(step.to);
  return { scale: bounds.scale, diagonals: bounds.diagonals, at: (state) => bounds.at(vectors.at(state)) };
}

export function stateFrom(situation: Situation, variables: Valuation, invariant: Conjunction): State {
  const { location, owner, rate, urgent, target, avoided, finalCost, origin, parts, rests } = situation;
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
    ...(rests && { rests }),
  };
}

export function edgeOf(from: number, step: Step, to: number): Edge {
  const { player, guard, resets, cost, transition, name, origin, parts, channel, due, by, marker, progress } =
    step;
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
    ...(by && { by }),
    ...(marker && { marker }),
    ...(progress && { progress }),
  };
}

/** What a check may change about an edge. */
const EDGE_TRAITS = ['to', 'player', 'guard', 'progress'] as const;

/** For two expansions of one model. */
export function isSameGame(a: Expansion, b: Expansion): boolean {
  const [ours, theirs] = [a.game.states, b.game.states];
  return (
    ours.length === theirs.length &&
    a.game.edges.length === b.game.edges.length &&
    a.vectors.width === b.vectors.width &&
    a.game.edges.every((edge, index) => EDGE_TRAITS.every((key) => edge[key] === b.game.edges[index][key])) &&
    ours.every(
      ({ target, avoided, rests }, index) =>
        rests === theirs[index].rests &&
        target === theirs[index].target &&
        avoided === theirs[index].avoided &&
        b.vectors.indexOf(a.vectors.at(index)) === index,
    )
  );
}
