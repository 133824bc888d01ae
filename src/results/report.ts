/** What a run found, as plain data: these types are the JSON output. */
import type { Diagnostic } from './diagnostic.js';
import type { Drawing, GameDrawing } from './drawing.js';
import type { ReportedPlay } from './play.js';
import type { RuleStrategy } from './rule-strategy.js';
import type { Strategy } from './strategy.js';

/** An exact number in lowest terms: `-19/2`, `3`, `inf` or `-inf`. */
export type ExactNumber = string;

/** Each value is a number, a boolean, or one of the names under a variable's `values`. */
export type NamedValues = Readonly<Record<string, ExactNumber | boolean>>;

export type TimeUnit = 'ms' | 's' | 'min' | 'h' | 'd';

/** What a model says that its times and costs are in. Every number of a report is in these. */
export interface Units {
  readonly time?: TimeUnit;
  readonly cost?: string;
}

/** Only a check that claims nothing but `regression` can be skipped. */
export type Verdict = 'pass' | 'fail' | 'unknown' | 'skipped';

/** The limit that left something unknown. */
export type Limit = 'time' | 'memory' | 'states';

/** A variable that multiplied the states, and how many values it had taken when the limit was reached. */
export interface Multiplier {
  readonly name: string;
  readonly values: number;
}

/** Some configurations of one state. */
export interface Configurations {
  readonly location: string;
  readonly variables: NamedValues;
  /** Such as `x == 0` or `3/4 < x <= 1`. */
  readonly clocks: string;
  /** Where the model declares the location. */
  readonly line: number;
  readonly column: number;
}

export type Relation = 'at-most' | 'below' | 'at-least' | 'above' | 'exactly';

/** One bound of a check, at the start that is worst for it. */
export interface Measure {
  /** `regression` measures by how much the value rose since the base; `recurrent`, how far from 0 the total gets at a target. */
  readonly quantity: 'cost' | 'time' | 'steps' | 'value' | 'regression' | 'recurrent';
  /** Set where all the numbers here are percentages of the old value's magnitude. */
  readonly unit?: '%';
  readonly relation: Relation;
  readonly limit: ExactNumber;
  /** Null when it is only known to lie between `lower` and `upper`. */
  readonly value: ExactNumber | null;
  readonly lower: ExactNumber;
  readonly upper: ExactNumber;
  /** The room left before the limit; negative when the limit is missed. */
  readonly margin: ExactNumber | null;
}

/** What today's check gives on the base's model. */
export interface BaseResult {
  readonly verdict: Exclude<Verdict, 'skipped'>;
  /** One for each of the check's measures, in their order. That of `regression` is the rise of 0. */
  readonly measures: readonly Measure[];
}

/** How a check comes out on a model with some changes undone. */
export type Outcome = Pick<CheckResult, 'verdict' | 'measures'>;

/** One difference in meaning between the base's model and today's. */
export interface BlamedChange {
  /** Only for a change to a data file: that file, which `line` and `column` are then in. */
  readonly file?: string;
  /** In today's model. For something removed, the nearest line to where it stood. */
  readonly line: number;
  readonly column: number;
  /** Such as `transition evict`, `location spot` or `constant SPOT`. */
  readonly subject: string;
  /** Such as `cost`. Null when the change is to the subject as a whole. */
  readonly key: string | null;
  /** Null for something added. */
  readonly old: string | null;
  /** Null for something removed. */
  readonly new: string | null;
}

/** Changes that break a check together. */
export interface Cause {
  /** At least one. The first is where to look first. */
  readonly changes: readonly BlamedChange[];
  /** With these changes undone and all others kept. Absent if it was not worked out. */
  readonly undone?: Outcome;
  /** False if a limit cut the search short: undoing these changes mends the check, but some may be harmless. */
  readonly complete: boolean;
}

/** How much of a game a search on zones has seen. A zone is a convex set of clock values in one state. */
export interface Explored {
  readonly states: number;
  readonly zones: number;
}

export interface CheckResult {
  readonly name: string;
  readonly spec: string;
  readonly line: number;
  readonly model: string;
  readonly severity: 'error' | 'warning';
  readonly verdict: Verdict;
  /** One line that explains the verdict, without the check's name. */
  readonly message: string;
  readonly constants: NamedValues;
  /** Where the model has any. */
  readonly units?: Units;
  /** The starts that the check covers, in words. */
  readonly starts: string;
  readonly measures: readonly Measure[];
  /** The starts that are proved to violate the check. */
  readonly violations: readonly Configurations[];
  /** True only if every other start is proved to meet every claim. Earlier versions' reports lack it. */
  readonly violationsComplete?: boolean;
  /** On a failure, the start that misses by most. */
  readonly worst?: Configurations;
  /** On a failure, how things go wrong from one of the violating starts. Where something is claimed possible, how it comes about. */
  readonly play?: ReportedPlay;
  /** Where drawings were asked for. */
  readonly drawing?: Drawing;
  /** On a failure that is new since the base revision, the changes to the model that cause it. */
  readonly causes?: readonly Cause[];
  readonly limit?: Limit;
  /** Where the zone engine worked on the check: the most that any of its claims needed. */
  readonly explored?: Explored;
  /** Absent where there is no base, or the check cannot run on it. */
  readonly base?: BaseResult;
  /** For `regression`: the value at the base and now, at the start where it rose by most. */
  readonly change?: { readonly old: ExactNumber; readonly new: ExactNumber };
}

/** Which part of a split run a report covers. */
export interface ReportedShard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
  /** A digest of the whole run's specs, grouped by model. Shards belong together only if it is the same. */
  readonly split: string;
}

export interface CheckReport {
  readonly version: 1;
  readonly verdict: Exclude<Verdict, 'skipped'> | 'error';
  readonly shard?: ReportedShard;
  /** The revision that was compared with, where one was read. */
  readonly base?: { readonly label: string; readonly commit: string };
  readonly checks: readonly CheckResult[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface ReportedPiece {
  readonly from: ExactNumber;
  readonly fromClosed: boolean;
  readonly to: ExactNumber;
  readonly toClosed: boolean;
  readonly slope: ExactNumber;
  readonly offset: ExactNumber;
  readonly attained: boolean;
}

export interface StateValues {
  readonly location: string;
  readonly variables: NamedValues;
  readonly pieces: readonly ReportedPiece[];
}

export interface InitialValue {
  readonly location: string;
  /** Null when it is only known to lie between `lower` and `upper`. */
  readonly value: ExactNumber | null;
  readonly attained: boolean | null;
  readonly lower: ExactNumber;
  readonly upper: ExactNumber;
}

export interface SolveReport {
  readonly version: 1;
  readonly model: string;
  /** Where the model has any. */
  readonly units?: Units;
  /** Where a spec was solved: the name of the check. */
  readonly check?: string;
  /** With `check`: what the values measure. For `safe` and `keep`, the value is 0 if the controller wins, or else `inf`. */
  readonly objective?: 'cost' | 'time' | 'steps' | 'safe' | 'keep';
  readonly clocks: readonly string[];
  /** Where several clocks come down to one: the clock that `states` and `strategy` speak of. */
  readonly clock?: string;
  /** Null when the model could not be read. */
  readonly initial: InitialValue | null;
  /** Empty unless the values are exact and depend on one clock. */
  readonly states: readonly StateValues[];
  /** Where it was asked for, and no limit was reached or, on several clocks, there is an upper bound. */
  readonly strategy?: Strategy | RuleStrategy;
  /** Where drawings were asked for. */
  readonly drawing?: GameDrawing;
  readonly limit?: Limit;
  /** At the limit on states, the variables to blame, the one with the most values first. */
  readonly multipliers?: readonly Multiplier[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The part of a result that is known before any solving. */
export type Heading = Pick<
  CheckResult,
  'name' | 'spec' | 'line' | 'model' | 'severity' | 'constants' | 'units' | 'starts'
>;
