import type { Diagnostic, Loaded, Place, Written } from '../diagnostics/diagnostic.js';
import type { Game, StartSet, Valuation } from '../game/game.js';
import type { Query } from './query.js';
import type { Revision } from './revision.js';
import type { Selector } from './spec.js';

/** Another value for one of the model's constants. The value is an expression that names nothing. */
export interface Override {
  readonly name: Written;
  readonly value: Written;
}

/** What a check changes about a model. */
export interface Scenario {
  readonly from?: Selector | undefined;
  readonly to?: Selector | undefined;
  readonly avoid?: Selector | undefined;
  /** Plays go on through targets, which then need owners and have no final cost. */
  readonly recurrent?: boolean | undefined;
  /** One combination. */
  readonly constants?: readonly Override[] | undefined;
  /** Where filling in variables gives up. A model without variables has its locations, however many. */
  readonly maxStates?: number | undefined;
}

export interface Instance {
  /** With `to` and `avoid` applied. Scenarios that come to the same game share one object. */
  readonly game: Game;
  /** At least one, each non-empty, and no state twice. By default, the initial configuration. */
  readonly starts: readonly StartSet[];
  /** The scenario's overrides, evaluated. */
  readonly constants: Valuation;
}

/** What is known of a scenario that has more states than its limit, or whose states were not built in time. */
export interface Overflow {
  readonly limit: 'states' | 'time';
  readonly clocks: readonly string[];
  /** The model's initial location. */
  readonly initial: string;
  /** The scenario's overrides, evaluated. */
  readonly constants: Valuation;
  /** Those that had taken several values by then, the one with the most first. */
  readonly variables: readonly { readonly name: string; readonly values: number }[];
}

/** With `overflow` there is neither a value nor an error: the answer is unknown. */
export interface Instantiation extends Loaded<Instance> {
  readonly overflow?: Overflow;
}

/** A location or a transition as it was written. */
interface Part {
  /** A transition without a name is called `from → to`. */
  readonly name: string;
  readonly place: Place;
}

export interface LocationPart extends Part {
  readonly target: boolean;
}

/** Its ends index the model's `locations`. */
export interface TransitionPart extends Part {
  readonly from: number;
  readonly to: number;
}

/** The warnings about locations and transitions that no play uses. */
export const UNUSED_PARTS: ReadonlySet<string> = new Set(['unreachable-location', 'dead-transition']);

/** A valid model, whatever language it was written in. */
export interface Model {
  readonly file: string;
  readonly name: string | undefined;
  /** The codes of the warnings that it switches off. */
  readonly ignored: ReadonlySet<string>;
  /** By name: the warnings for what it declares and does not use. A selector's `where` may yet use it. */
  readonly unused?: ReadonlyMap<string, Diagnostic>;
  readonly locations: readonly LocationPart[];
  /** `Edge.transition` indexes these. */
  readonly transitions: readonly TransitionPart[];
  /** Set where the language has no targets, so that a scenario without `to` has none. */
  readonly lacksTargets?: true;
  readonly revision: Revision;
  /** In a language where other constants may give further locations: whether these give one of that name. */
  readonly hasLocationWith?: (name: string, constants: readonly Override[]) => boolean;
  /** Under `TimeLimit.attempt` it may throw `Interrupted`, if too little is known by then for an `overflow`. */
  instantiate(scenario: Scenario): Instantiation;
  /** In a language that has queries: the model's own, then those in the text of a query file. */
  readonly queries?: (queryFile: Written | undefined) => readonly Query[];
}
