/** What the HTML page draws, as plain data: these types are the `drawing` of the JSON output. */
import type { NetworkStep, Player } from './play.js';
import type { ExactNumber, Measure, NamedValues, ReportedPiece } from './report.js';
import type { ReportedInterval, Strategy } from './strategy.js';

/** A field is null where it depends on the variables, or where no state of the location was reached. */
export interface GraphLocation {
  readonly name: string;
  readonly line: number;
  readonly owner: Player | null;
  readonly start: boolean;
  readonly target: boolean;
  readonly avoided: boolean;
  readonly urgent: boolean;
  readonly rate: ExactNumber | null;
  /** Empty if it always holds. */
  readonly invariant: string | null;
  /** How many of its transitions, in or out, the graph leaves out. */
  readonly hidden: number;
}

export interface GraphTransition extends NetworkStep {
  /** The index into the model's `transitions`. Null in a network. */
  readonly transition: number | null;
  readonly name?: string;
  readonly line: number;
  readonly from: string;
  readonly to: string;
  readonly by: Player;
  /** Empty if it always holds; null, like the cost, where it depends on the variables. */
  readonly guard: string | null;
  readonly cost: ExactNumber | null;
  readonly resets: readonly string[];
}

/** A game by location. Of a large one, a neighbourhood. */
export interface Graph {
  readonly locations: readonly GraphLocation[];
  readonly transitions: readonly GraphTransition[];
  readonly omittedLocations: number;
  readonly omittedTransitions: number;
}

/** A piecewise-affine function of the clock. */
export interface Curve {
  readonly pieces: readonly ReportedPiece[];
  /** Where pieces were dropped to keep the curve small, how many it had. */
  readonly thinnedFrom?: number;
}

/** The function that one claim is about, in one state. */
export interface Plot {
  readonly location: string;
  readonly variables: NamedValues;
  readonly clock: string;
  readonly quantity: Measure['quantity'] | 'reachable';
  readonly relation: Measure['relation'];
  readonly limit: ExactNumber;
  readonly curve: Curve;
  /** The same function in the base revision. */
  readonly base?: Curve;
  readonly starts: readonly ReportedInterval[];
  readonly violations: readonly ReportedInterval[];
}

/** Either part is missing if there was no time for it; the strategy also if the game is large. */
export interface GameDrawing {
  /** Set where there is no graph because the game has too many states. */
  readonly isTooLarge?: true;
  readonly graph?: Graph;
  readonly strategy?: Strategy;
}

export interface Drawing extends GameDrawing {
  readonly plots: readonly Plot[];
  /** How many of the check's start states have no plot. */
  readonly omittedStates: number;
}
