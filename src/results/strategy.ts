/** Strategies as plain data: these types are the `strategy` of a solve report. The schema explains each field. */
import type { NetworkStep } from './play.js';
import type { ExactNumber, NamedValues, ReportedPiece } from './report.js';

export interface StateName {
  readonly location: string;
  readonly variables: NamedValues;
  /** In a network: the controller has waited until the environment has to move, which it now does at once. */
  readonly forced?: true;
}

/** Which of its state's transitions a row takes. */
export interface Choice {
  /** The index into the model's `transitions`. Null in a network. */
  readonly transition: number | null;
  /** In a network, and where a `for` makes several of one transition: the index into the state's `transitions`. */
  readonly choice?: number;
}

/** A moment of a play. */
export interface StrategyConfiguration {
  readonly location: string;
  /** May be left out where the model has none. */
  readonly variables?: NamedValues;
  /** In a network: the environment has to move, at once. */
  readonly forced?: true;
  readonly clocks: Readonly<Record<string, ExactNumber>>;
  /** The total paid so far. May be left out at the start, and for a strategy that keeps no budget. */
  readonly cost?: ExactNumber;
}

export interface ReportedInterval {
  readonly from: ExactNumber;
  readonly fromClosed: boolean;
  readonly to: ExactNumber;
  readonly toClosed: boolean;
}

/** `base + perMargin * margin`. */
export interface ReportedScaled {
  readonly base: ExactNumber;
  readonly perMargin: ExactNumber;
}

export interface ReportedRule extends Choice {
  readonly from: ReportedScaled;
  readonly fromClosed: boolean;
  readonly to: ReportedScaled;
  readonly toClosed: boolean;
  readonly until: { readonly slope: ExactNumber; readonly offset: ReportedScaled } | null;
  readonly untilBudget: ExactNumber | null;
}

export interface ReportedNeed extends ReportedInterval {
  readonly slope: ExactNumber;
  readonly offset: ExactNumber;
}

export type ReportedMoment =
  | { readonly kind: 'now' }
  | { readonly kind: 'at'; readonly at: ExactNumber }
  | {
      readonly kind: 'before' | 'after';
      readonly at: ExactNumber;
      readonly room: ExactNumber;
      readonly pace: ExactNumber;
    }
  | { readonly kind: 'late'; readonly after: ExactNumber; readonly rest: ExactNumber };

export interface ReportedReply extends ReportedInterval, Choice {
  readonly moment: ReportedMoment;
}

export interface ReportedTransition extends NetworkStep {
  /** The index into the model's `transitions`. Null in a network. */
  readonly transition: number | null;
  readonly name: string | null;
  readonly line: number;
  readonly by: 'controller' | 'environment';
  readonly to: StateName;
  readonly cost: ExactNumber;
  readonly reset: boolean;
}

export interface StrategyState extends StateName {
  readonly owner: 'controller' | 'environment';
  readonly target: boolean;
  readonly rate: ExactNumber;
  readonly value: readonly ReportedPiece[];
  /** The clock values with which some play from `start` enters it. Earlier versions' strategies lack it. */
  readonly entered?: readonly ReportedInterval[];
  readonly transitions: readonly ReportedTransition[];
  /** This state's part of each of the controller's tables. */
  readonly tables: readonly {
    readonly needs: readonly ReportedNeed[];
    readonly rules: readonly ReportedRule[];
  }[];
  readonly replies: readonly ReportedReply[];
}

/** Both players' strategies, with all that it takes to follow them without the model. */
export interface Strategy {
  readonly version: 1;
  readonly clock: string;
  /** The model's initial configuration. */
  readonly start: StrategyConfiguration;
  /** The bound that was asked for. It counts where the value is infinite. */
  readonly bound: ExactNumber | null;
  readonly controller: {
    /** From `start`, no play costs more. `-inf` stands for any bound. */
    readonly promise: ExactNumber;
    readonly epsilon: ExactNumber;
    readonly optimal: boolean;
    readonly tables: readonly {
      readonly kind: 'finish' | 'steady' | 'optimal';
      readonly margin: { readonly most: ExactNumber; readonly cost: ExactNumber } | null;
    }[];
  };
  readonly environment: {
    /** From `start`, no play that ends costs less. `inf` stands for any bound. */
    readonly promise: ExactNumber;
    readonly epsilon: ExactNumber;
  };
  readonly states: readonly StrategyState[];
}

export interface ControllerMemory {
  /** The total that no play will exceed. */
  readonly promise: ExactNumber;
  readonly table?: number;
  readonly margin?: ExactNumber;
}

export interface EnvironmentMemory {
  /** The total that a wait without end has to exceed. */
  readonly bound: ExactNumber;
  readonly approaches: number;
}

export interface StrategyMove<Memory> extends NetworkStep {
  readonly delay: ExactNumber;
  /** The index into the model's `transitions`. Null in a network. */
  readonly transition: number | null;
  /** The transition's name, with the values of its `for`, as in `start, j = 2`. Absent if it has neither. */
  readonly name?: string;
  /** Where the move leads. In a target, `cost` includes the final cost. */
  readonly next: StrategyConfiguration;
  /** For this player's next turn. */
  readonly memory: Memory;
}

export interface StartOptions {
  /** The total to keep to where the value is `-inf`, or to exceed where it is `inf`. Default: the strategy's. */
  readonly bound?: ExactNumber;
}

export interface ControllerRunner {
  /** The memory for a play that starts here. */
  start(configuration: StrategyConfiguration, options?: StartOptions): ControllerMemory;
  /** Null where it is not the controller's turn, or no move keeps the promise. */
  move(configuration: StrategyConfiguration, memory: ControllerMemory): StrategyMove<ControllerMemory> | null;
}

export interface EnvironmentRunner {
  /** The memory for a play that starts here. */
  start(configuration: StrategyConfiguration, options?: StartOptions): EnvironmentMemory;
  /**
   * Null where the environment has no move or does not interrupt. In a controller's location,
   * `controllerDelay` is how long the controller means to wait.
   */
  move(
    configuration: StrategyConfiguration,
    memory: EnvironmentMemory,
    options?: { readonly controllerDelay?: ExactNumber },
  ): StrategyMove<EnvironmentMemory> | null;
}

export interface StrategyRunner {
  readonly controller: ControllerRunner;
  readonly environment: EnvironmentRunner;
}
