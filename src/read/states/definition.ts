import type { Place, Written } from '../../diagnostics/diagnostic.js';
import type { ClockCondition, Conjunction, Player } from '../../game/game.js';
import type { Rational } from '../../math/rational.js';
import type { Compiled } from '../expression/compiler.js';
import type { Scope, Value } from '../expression/scope.js';

/** A compiled expression, and where to report a problem that shows only once it has values. */
export interface Formula<T> {
  readonly compiled: Compiled<T>;
  readonly source: Written;
}

export interface ConstantDefinition {
  readonly name: string;
  /** Its entry in `Values`, where the constants come first. */
  readonly index: number;
  readonly value: Formula<Value>;
}

export interface VariableDefinition {
  readonly name: string;
  /** A boolean has none. */
  readonly range: { readonly min: Formula<Rational>; readonly max: Formula<Rational> } | undefined;
  readonly initial: Formula<Value>;
}

export interface Assignment {
  /** Its position among the variables. */
  readonly variable: number;
  readonly value: Formula<Value>;
  /** The whole of it, as written. */
  readonly source: Written;
}

export interface CornerDefinition {
  readonly at: Formula<Rational> | undefined;
  readonly cost: Formula<Rational> | undefined;
}

/** A formula that is missing has its default. */
export interface LocationDefinition {
  readonly name: string;
  readonly owner: Player | undefined;
  readonly rate: Formula<Rational> | undefined;
  readonly invariant: Formula<Conjunction> | undefined;
  readonly urgent: boolean;
  readonly target: boolean;
  readonly finalCost: readonly CornerDefinition[];
  readonly place: Place;
}

export interface TransitionDefinition {
  /** Its position among the transitions as written. */
  readonly index: number;
  readonly name: string | undefined;
  readonly from: number;
  readonly to: number;
  readonly guard: Formula<ClockCondition> | undefined;
  readonly resets: readonly number[];
  readonly cost: Formula<Rational> | undefined;
  readonly update: readonly Assignment[];
  readonly uncontrollable: boolean;
  readonly place: Place;
}

/** A model as it was written, with its names resolved and its expressions compiled but not evaluated. */
export interface Definition {
  readonly clocks: readonly string[];
  /** Each after those that it uses. */
  readonly constants: readonly ConstantDefinition[];
  readonly variables: readonly VariableDefinition[];
  readonly scope: Scope;
  readonly initial: number;
  readonly locations: readonly LocationDefinition[];
  readonly transitions: readonly TransitionDefinition[];
}
