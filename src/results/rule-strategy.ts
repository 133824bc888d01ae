/** The controller's strategy on several clocks, as plain data. The schema explains each field. */
import type { ExactNumber } from './report.js';
import type { Choice, ReportedTransition, StateName, StrategyConfiguration } from './strategy.js';

/** The sum of `constant`, the clocks and the budget left, each times its factor, is at least 0, or above it if strict. */
export interface ReportedInequality {
  readonly constant: ExactNumber;
  /** A factor for each of the strategy's clocks. */
  readonly clocks: readonly ExactNumber[];
  readonly budget: ExactNumber;
  readonly strict: boolean;
}

export interface BudgetRule extends Choice {
  readonly when: readonly ReportedInequality[];
  readonly until: readonly ReportedInequality[];
  /** Only with an `objective`: make no move, however long that lasts. */
  readonly idle?: true;
}

export interface RuleTransition extends Omit<ReportedTransition, 'reset'> {
  readonly resets: readonly string[];
}

export interface RuleState extends StateName {
  readonly rate: ExactNumber;
  /** Null unless it is a target. */
  readonly finalCost: ExactNumber | null;
  /** Those that the rules take. */
  readonly transitions: readonly RuleTransition[];
  /** The first whose `when` holds is followed. */
  readonly rules: readonly BudgetRule[];
}

export interface RuleStrategy {
  readonly version: 1;
  /** The one-clock form has no `kind`. */
  readonly kind: 'rules';
  /** Set where the rules keep out of what a check avoids, and promise no cost. Under `safe` they also let time pass. */
  readonly objective?: 'safe' | 'keep';
  readonly clocks: readonly string[];
  /** One of `clocks` that the model lacks. Any transition of either player resets it once it has reached `length`. */
  readonly tick?: { readonly clock: string; readonly length: ExactNumber };
  readonly start: StrategyConfiguration;
  readonly bound: ExactNumber | null;
  readonly controller: {
    /** From `start`, no play costs more. */
    readonly promise: ExactNumber;
    /** What the promise is, before `epsilon` is added. */
    readonly basis: 'value' | 'upper' | 'bound';
    readonly epsilon: ExactNumber;
  };
  readonly states: readonly RuleState[];
}
