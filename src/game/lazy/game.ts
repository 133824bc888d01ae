/** A game that works out a state's steps when it is asked for them. Its states are known by their vectors. */
import type { Loaded } from '../../diagnostics/diagnostic.js';
import type { Fault } from '../../diagnostics/fault.js';
import type { Rational } from '../../math/rational.js';
import type { ClockBounds, ClockCondition, Edge, Game, StartSet, State, Valuation } from '../game.js';
import type { Vector, VectorSet } from './vectors.js';

export interface LazyGame {
  readonly clocks: readonly string[];
  /** The constants that were given other values than the model's own. */
  readonly constants: Valuation;
  readonly starts: Starts;
  /** Whether plays go on through targets. */
  readonly recurrent: boolean;
  /** Where it is given, the flat game has all these states and all their steps, reachable or not. */
  readonly allStates: readonly Vector[] | undefined;
  situation(vector: Vector): Situation;
  steps(vector: Vector): readonly Step[];
  variables(vector: Vector): Valuation;
  clockBounds(): LazyClockBounds;
  /** For a solver that needs every state. Games that come to the same share one flat game. */
  flatten(): Flattening;
}

/** The configurations that plays start from. */
export interface Starts {
  readonly vectors: VectorSet;
  /** By vector. */
  readonly clocks: ClockCondition[];
  /** Set where there were too many to list: the entries that ranged. */
  unfinished?: readonly number[];
}

/** With a fault, only the invariant counts: it says with which clock values the fault is met. */
export interface Situation extends Omit<State, 'variables'> {
  readonly fault: Fault | undefined;
}

/** With a fault, `to` may be no proper state, and only its invariant counts. */
export interface Step extends Omit<Edge, 'from' | 'to'> {
  readonly to: Vector | undefined;
  readonly fault: Fault | undefined;
}

/** They hold for the states that have been covered. Covering another may raise them. */
export interface LazyClockBounds extends Omit<ClockBounds, 'at'> {
  cover(vector: Vector): void;
  at(vector: Vector): readonly (Rational | undefined)[];
}

export interface Instance {
  readonly game: Game;
  /** At least one, each non-empty, and no state twice. */
  readonly starts: readonly StartSet[];
  readonly constants: Valuation;
}

/** What is known of a game that has more states than its limit, or whose states were not built in time. */
export interface Overflow {
  readonly limit: 'states' | 'time';
  readonly clocks: readonly string[];
  /** The model's initial location. */
  readonly initial: string;
  readonly constants: Valuation;
  /** Those that had taken several values by then, the one with the most first. */
  readonly variables: readonly { readonly name: string; readonly values: number }[];
}

/** Its errors are the faults that a play can meet. With `overflow` there is neither a value nor an error. */
export interface Flattening extends Loaded<Instance> {
  readonly overflow?: Overflow;
}
