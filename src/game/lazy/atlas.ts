import { Fault } from '../../diagnostics/fault.js';
import { remembered } from '../../util/collections.js';
import type { ClockBounds, Edge, State } from '../game.js';
import { LazyValuation, type Valuation } from '../valuation.js';
import { edgeOf, stateFrom } from './flatten.js';
import { type Atlas, type LazyGame, TooManyStates } from './game.js';
import { type Vector, VectorSet } from './vectors.js';

/** The part of a lazy game that has been asked for, numbered as a flat game is. */

export function atlasOf(lazy: LazyGame): Atlas {
  const { clocks, endsByMarker, starts: chosen } = lazy;
  const vectors = new VectorSet(chosen.vectors.width);
  const bounds = lazy.clockBounds();
  const [states, edges]: [State[], Edge[]] = [[], []];
  const [stateFaults, faults] = [new Map<number, Fault>(), new Map<number, Fault>()];
  const outgoing = new Map<number, readonly number[]>();
  const variablesOf = (state: number): Valuation => lazy.variables(vectors.at(state));

  // Work may be interrupted, so nothing is noted until all of it is known.
  const stateOf = (vector: Vector): number => {
    const known = vectors.indexOf(vector);
    if (known >= 0) return known;
    const situation = lazy.situation(vector);
    bounds.cover(vector);
    if (situation.fault) stateFaults.set(states.length, situation.fault);
    states.push(stateFrom(situation, new LazyValuation(variablesOf, states.length), situation.invariant));
    return vectors.add(vector);
  };

  const expand = (from: number): number[] => {
    if (states[from].target || states[from].avoided) return [];
    if (outgoing.size >= lazy.maxStates) throw new TooManyStates(lazy.multipliers(vectors));
    const steps = lazy.steps(vectors.at(from));
    const ends = steps.map(({ to }) => (to ? stateOf(to) : from));
    return steps.map((step, position) => {
      const fault = step.fault ?? stateFaults.get(ends[position]);
      if (fault) faults.set(edges.length, fault);
      return edges.push(edgeOf(from, step.to ? step : { ...step, resets: [] }, ends[position])) - 1;
    });
  };
  const allEdgesFrom = (state: number): readonly number[] => remembered(outgoing, state, () => expand(state));

  const sorted = chosen.vectors.sorted();
  const starts = chosen.clocks.map((_, index) => {
    const vector = sorted.at(index);
    return { state: stateOf(vector), clocks: chosen.clocks[chosen.vectors.indexOf(vector)] };
  });
  const clockBounds: ClockBounds = {
    get scale() {
      return bounds.scale;
    },
    get diagonals() {
      return bounds.diagonals;
    },
    at: (state) => bounds.at(vectors.at(state)),
  };
  return {
    lazy,
    clocks,
    endsByMarker,
    states,
    edges,
    starts,
    faults,
    stateOf,
    vectorOf: (state) => vectors.at(state),
    allEdgesFrom,
    edgesFrom(state) {
      const all = allEdgesFrom(state);
      return faults.size === 0 ? all : all.filter((edge) => !faults.has(edge));
    },
    clockBounds: () => clockBounds,
  };
}
