/**
 * What the declarations and labels of a network mean. `createProgram(overrides, diagnostics)` in program.ts
 * makes a Program.
 *
 * A problem in the text goes to the program's diagnostics, and the method that met it gives nothing. A problem that
 * shows only with certain values is a Fault. A label that is absent or blank means what it does in UPPAAL.
 */
import type { Written } from '../../../diagnostics/diagnostic.js';
import type { ClockCondition, Conjunction, Valuation } from '../../../game/game.js';
import type { Rational } from '../../../math/rational.js';
import type { Fault, Vector } from '../../expansion/system.js';
import type { Declaration, Expression, Parameter } from '../syntax/tree.js';

export type OnState<T> = (vector: Vector) => T | Fault;

export interface Invariant {
  /** Unsatisfiable where the variables alone break the invariant. */
  readonly clocks: Conjunction;
  readonly rate: Rational;
}

/** What the updates of one step have done so far. Each update adds to it, the sender's first. */
export interface Effects {
  readonly vector: number[];
  /** No clock twice. */
  readonly resets: number[];
  cost: Rational;
}

export type Update = (effects: Effects) => Fault | undefined;

export interface Channel {
  /** As in `go[2]`. There is one object for each channel. */
  readonly name: string;
  readonly urgent: boolean;
  readonly broadcast: boolean;
}

export interface Synchronisation {
  readonly sends: boolean;
  readonly urgent: boolean;
  readonly broadcast: boolean;
  readonly channel: OnState<Channel>;
}

export interface Guard {
  readonly evaluate: OnState<ClockCondition>;
  readonly readsClocks: boolean;
}

/** An entry of the vector that holds a variable. A boolean ranges from 0 to 1. */
export interface Variable {
  /** As in `n`, `P.n` or `a[2].f`. */
  readonly name: string;
  readonly slot: number;
  readonly min: number;
  readonly max: number;
  readonly isBoolean: boolean;
}

/** A condition on states, with all that it may read. */
export interface Where {
  readonly evaluate: OnState<ClockCondition>;
  readonly clocks: readonly number[];
  readonly variables: readonly Variable[];
  /** The slots of the processes whose locations it names. */
  readonly processes: readonly number[];
}

/** An expression as written in `source`, with the scope that gives its names their meaning. */
export interface Argument {
  readonly scope: Scope;
  readonly source: Written;
  readonly tree: Expression;
}

export interface Scope {
  /** Parses `source`, unless its declarations are given. Whether all were valid. */
  declare(source: Written | undefined, declarations?: readonly Declaration[]): boolean;
  /** A scope inside this one, as for the parameters of a partial instantiation. Its variables are shown as `name.n`. */
  inner(name: string): Scope;
  /** Declares a parameter that is written in `source`. A number is one of `valuesOf`. Whether it fits. */
  bind(source: Written, parameter: Parameter, argument: Argument | number): boolean;
  /** The values of a parameter that the system line leaves open. */
  valuesOf(source: Written, parameter: Parameter): readonly number[] | undefined;
  /** A scope for each combination of values. */
  select(source: Written | undefined): readonly Scope[] | undefined;
  guard(source: Written | undefined): Guard | undefined;
  invariant(source: Written | undefined): OnState<Invariant> | undefined;
  update(source: Written | undefined): Update | undefined;
  /** Also nothing where the label is blank. */
  synchronisation(source: Written | undefined): Synchronisation | undefined;
}

export interface Program {
  readonly global: Scope;
  /**
   * Lets conditions read `name.location` and `name.variable`, for a name such as `P` or `P(1,2)`.
   * Gives the slot of the vector that holds the index of the process's location.
   */
  addProcess(name: string, scope: Scope, locations: readonly (string | undefined)[], initial: number): number;
  /** Call it once all is declared: it reports the overrides that met no constant, and gives the others' values. */
  overridden(): Valuation;
  /** Call it once all is declared: it runs UPPAAL's special functions, which may change `initial`. */
  start(): void;
  /** The value of an expression of global constants. Anything else gives nothing, and is not reported. */
  constant(source: Written): number | undefined;
  /** These three grow with each declaration. */
  readonly clocks: readonly string[];
  readonly variables: readonly Variable[];
  readonly initial: Vector;
  valuation(vector: Vector): Valuation;
  /** `scope` gives the names that stand alone; by default, the global one. */
  where(source: Written, scope?: Scope): Where | undefined;
}
