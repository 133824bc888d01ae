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
  /** Whether a play may go on for ever, or come to rest, without having lost. */
  readonly endless: boolean;
  /** False if the environment has no edge that could keep a play from a target. */
  readonly hasOpponent: boolean;
  /** As in `Game`. */
  readonly endsByMarker: boolean;
  /** How many states a solver may visit. */
  readonly maxStates: number;
  /** Where the question is how large or small something gets in the targets. */
  readonly measure?: Gauge | undefined;
  stay(vector: Vector): Stay;
  situation(vector: Vector): Situation;
  steps(vector: Vector): readonly Step[];
  variables(vector: Vector): Valuation;
  clockBounds(): LazyClockBounds;
  /** For a solver that needs every state. Games that come to the same share one flat game. */
  flatten(maxStates?: number): Flattening;
  /** For a solver that asks for states as it needs them. The same scenario gives the same atlas. */
  unfold(): Atlas;
  /** The variables to blame for so many vectors. */
  multipliers(vectors: VectorSet): Overflow['variables'];
}

/** A number that depends on the state and, if it has a `clock`, that clock's reading added to it. */
export interface Gauge {
  readonly clock: number | undefined;
  /** A fault in it is one of the target, whose `Stay` has it. */
  at(vector: Vector): Rational;
}

/** A game that holds only the states and edges that have been asked for. */
export interface Atlas extends Game {
  readonly lazy: LazyGame;
  readonly starts: readonly StartSet[];
  /** It leaves out the edges that meet a fault, and throws `TooManyStates` past the limit. */
  readonly edgesFrom: (state: number) => readonly number[];
  /** One for each of the state's steps, in their order, whether it meets a fault or not. */
  readonly allEdgesFrom: (state: number) => readonly number[];
  /** By edge. */
  readonly faults: ReadonlyMap<number, Fault>;
  readonly stateOf: (vector: Vector) => number;
  readonly vectorOf: (state: number) => Vector;
}

export const isAtlas = (game: Game): game is Atlas => 'lazy' in game;

export class TooManyStates extends Error {
  constructor(readonly multipliers: Overflow['variables']) {
    super();
  }
}

/** The configurations that plays start from. */
export interface Starts {
  readonly vectors: VectorSet;
  /** By vector. */
  readonly clocks: ClockCondition[];
  /** Set where there were too many to list: the entries that ranged. */
  unfinished?: readonly number[];
}

/** What reports call a state. */
export type Names = Pick<State, 'location' | 'parts' | 'origin'>;

/** What a search needs of a state. With a fault, only the invariant counts: it says with which clock values that is met. */
export interface Stay extends Omit<State, 'variables' | keyof Names> {
  readonly fault: Fault | undefined;
}

export type Situation = Stay & Names;

/** With a fault, `to` may be no proper state, and only its invariant counts. */
export interface Step extends Omit<Edge, 'from' | 'to'> {
  readonly to: Vector | undefined;
  readonly fault: Fault | undefined;
}

/** They hold for the states that have been covered. Covering another may raise them. */
export interface LazyClockBounds extends Omit<ClockBounds, 'at'> {
  cover(vector: Vector): void;
  at(vector: Vector): readonly (Rational | undefined)[];
  /** The state's bounds are the largest among these. A list that is handed out never changes. */
  listsAt(vector: Vector): readonly (readonly SidedBound[])[];
  /** How often a bound has been raised. */
  readonly raises: number;
}

/** A number that a clock may have to reach (`lower`), or stay under (`upper`). */
export interface SidedBound {
  readonly clock: number;
  readonly side: 'lower' | 'upper';
  readonly bound: Rational;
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
