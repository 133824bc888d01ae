import type { Rational } from '../../math/rational.js';

/** What a name stands for: one of the game's clocks, or an entry of `Values`. */
export interface Binding {
  readonly type: 'clock' | 'number' | 'boolean';
  readonly index: number;
}

export type Value = Rational | boolean;
export type Values = readonly Value[];

export const NO_VALUES: Values = [];

/** The names that an expression may use. */
export interface Scope {
  readonly names: ReadonlyMap<string, Binding>;
  /** The remedy for an unknown name. */
  readonly advice: string;
}
