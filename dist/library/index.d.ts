type DiagnosticCode = "usage" | "unknown-option" | "no-spec" | "missing-model" | "unreadable-file" | "outside-workspace" | "bad-report" | "bad-shards" | "internal-error" | "unsupported" | "unreachable-location" | "dead-transition" | "stuck" | "zero-time-loop" | "unbounded-wait" | "endless-stay" | "vacuous-cost" | "instant-laps" | "stops-time" | "model-without-spec" | "unused-constant" | "unused-clock" | "unused-variable" | "unused-channel" | "starts-at-target" | "ambiguous-grouping" | "hidden-cost" | "regression-skipped" | "start-not-compared" | "weakened-check" | "removed-check" | "removed-spec" | "unreadable-base" | "changed-only" | "syntax" | "too-large" | "too-deep" | "too-many-problems" | "encoding" | "lfs-pointer" | "empty-file" | "merge-conflict" | "tab-indent" | "several-documents" | "yaml-tag" | "needs-quotes" | "curly-quotes" | "decimal-comma" | "duplicate-key" | "bad-alias" | "missing-key" | "wrong-type" | "unknown-word" | "empty-value" | "bare-bound" | "unknown-key" | "unknown-clock" | "unknown-name" | "bad-expression" | "expression-type" | "expression-limit" | "misplaced-clock" | "division-by-zero" | "not-finite" | "bad-clock" | "bad-name" | "constant-cycle" | "bad-variable" | "bad-update" | "out-of-range" | "bad-invariant" | "bad-final-cost" | "missing-owner" | "bad-component" | "bad-channel" | "bad-loop" | "bad-duration" | "no-time-unit" | "bad-data" | "model-limit" | "start-outside-invariant" | "no-claim" | "reachable-false" | "conflicting-bounds" | "bad-recurrent" | "bad-safe" | "bad-query" | "mixed-claims" | "too-many-combinations" | "empty-selector" | "no-target" | "unknown-location";
type Severity = "error" | "warning" | "notice";
/** A problem with the input, as plain data. */
export interface Diagnostic {
	readonly severity: Severity;
	readonly code: DiagnosticCode;
	readonly file: string;
	readonly line: number;
	readonly column: number;
	/** The cause, then the remedy. */
	readonly message: string;
	/** The source line, where there is one. */
	readonly excerpt?: Excerpt;
}
interface Excerpt {
	readonly text: string;
	readonly column: number;
}
type Player = "controller" | "environment";
type PlayEnd = "target" | "stuck" | "loop" | "truncated" | "idle";
interface ProcessEdge {
	readonly process: string;
	readonly from: string;
	readonly to: string;
	readonly line: number;
	readonly name?: string;
}
interface NetworkStep {
	/** The sender's comes first. */
	readonly edges?: readonly ProcessEdge[];
	readonly channel?: string;
}
interface UnforcedStep extends NetworkStep {
	readonly line: number;
	/** The controller's edge but for which its process's deadline would force the step. */
	readonly cancelledBy?: ProcessEdge;
}
interface ReportedConfiguration {
	readonly location: string;
	readonly variables: NamedValues;
	readonly clocks: Readonly<Record<string, ExactNumber>>;
}
interface ReportedTransition extends NetworkStep {
	/** The index into the model's `transitions`. Null in a network. */
	readonly transition: number | null;
	readonly name?: string;
	readonly to: string;
	/** Where the model declares the transition. */
	readonly line: number;
}
interface ReportedStep extends ReportedConfiguration, ReportedTransition {
	readonly delay: ExactNumber;
	readonly by: Player;
	readonly waitCost: ExactNumber;
	readonly transitionCost: ExactNumber;
	/** The cost of the play up to and including this step. */
	readonly total: ExactNumber;
}
interface LocationShare {
	readonly location: string;
	readonly line: number;
	/** Only in a network: the line of each process's location. Their rates add up. */
	readonly lines?: readonly number[];
	readonly time: ExactNumber;
	readonly cost: ExactNumber;
}
interface TransitionShare extends ReportedTransition {
	readonly from: string;
	readonly count: number;
	readonly cost: ExactNumber;
}
type PlaySubject = "forbidden" | "sought" | "unsafe" | "run";
interface ReportedPlay {
	readonly shows?: PlaySubject;
	readonly steps: readonly ReportedStep[];
	readonly end: PlayEnd;
	/** In a loop, the index of the step that the last one leads back to. */
	readonly loopFrom?: number;
	/** Only for `recurrent`, whose plays go on through targets: the indices of the steps that enter one. */
	readonly arrivals?: readonly number[];
	/** Where the play ends in the middle of a wait, as the clocks meet a condition: how long that wait was. */
	readonly wait?: ExactNumber;
	/** Where the last step and `wait` lead, or else the start. The line is that of the location. */
	readonly last: ReportedConfiguration & {
		readonly line: number;
	};
	/** Whether the play is `stuck` because it entered a state that the check avoids. */
	readonly avoided: boolean;
	/** Only in a network, where the play is `stuck` because the environment need not move. */
	readonly unforced?: UnforcedStep;
	readonly time: ExactNumber;
	/** Only in a target. */
	readonly finalCost?: ExactNumber;
	/** With the final cost; `inf` unless the play ends in a target. */
	readonly cost: ExactNumber;
	/** Both lists are in the order of the play. With the final cost, they add up to all that it pays. */
	readonly byLocation: readonly LocationShare[];
	readonly byTransition: readonly TransitionShare[];
}
interface StateName {
	readonly location: string;
	readonly variables: NamedValues;
	/** In a network: the controller has waited until the environment has to move, which it now does at once. */
	readonly forced?: true;
}
interface Choice {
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
interface ReportedInterval {
	readonly from: ExactNumber;
	readonly fromClosed: boolean;
	readonly to: ExactNumber;
	readonly toClosed: boolean;
}
interface ReportedScaled {
	readonly base: ExactNumber;
	readonly perMargin: ExactNumber;
}
interface ReportedRule extends Choice {
	readonly from: ReportedScaled;
	readonly fromClosed: boolean;
	readonly to: ReportedScaled;
	readonly toClosed: boolean;
	readonly until: {
		readonly slope: ExactNumber;
		readonly offset: ReportedScaled;
	} | null;
	readonly untilBudget: ExactNumber | null;
}
interface ReportedNeed extends ReportedInterval {
	readonly slope: ExactNumber;
	readonly offset: ExactNumber;
}
type ReportedMoment = {
	readonly kind: "now";
} | {
	readonly kind: "at";
	readonly at: ExactNumber;
} | {
	readonly kind: "before" | "after";
	readonly at: ExactNumber;
	readonly room: ExactNumber;
	readonly pace: ExactNumber;
} | {
	readonly kind: "late";
	readonly after: ExactNumber;
	readonly rest: ExactNumber;
};
interface ReportedReply extends ReportedInterval, Choice {
	readonly moment: ReportedMoment;
}
interface ReportedTransition$1 extends NetworkStep {
	/** The index into the model's `transitions`. Null in a network. */
	readonly transition: number | null;
	readonly name: string | null;
	readonly line: number;
	readonly by: "controller" | "environment";
	readonly to: StateName;
	readonly cost: ExactNumber;
	readonly reset: boolean;
}
interface StrategyState extends StateName {
	readonly owner: "controller" | "environment";
	readonly target: boolean;
	readonly rate: ExactNumber;
	readonly value: readonly ReportedPiece[];
	/** The clock values with which some play from `start` enters it. Earlier versions' strategies lack it. */
	readonly entered?: readonly ReportedInterval[];
	readonly transitions: readonly ReportedTransition$1[];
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
			readonly kind: "finish" | "steady" | "optimal";
			readonly margin: {
				readonly most: ExactNumber;
				readonly cost: ExactNumber;
			} | null;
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
interface StartOptions {
	/** The total to keep to where the value is `-inf`, or to exceed where it is `inf`. Default: the strategy's. */
	readonly bound?: ExactNumber;
}
interface ControllerRunner {
	/** The memory for a play that starts here. */
	start(configuration: StrategyConfiguration, options?: StartOptions): ControllerMemory;
	/** Null where it is not the controller's turn, or no move keeps the promise. */
	move(configuration: StrategyConfiguration, memory: ControllerMemory): StrategyMove<ControllerMemory> | null;
}
interface EnvironmentRunner {
	/** The memory for a play that starts here. */
	start(configuration: StrategyConfiguration, options?: StartOptions): EnvironmentMemory;
	/**
	 * Null where the environment has no move or does not interrupt. In a controller's location,
	 * `controllerDelay` is how long the controller means to wait.
	 */
	move(configuration: StrategyConfiguration, memory: EnvironmentMemory, options?: {
		readonly controllerDelay?: ExactNumber;
	}): StrategyMove<EnvironmentMemory> | null;
}
export interface StrategyRunner {
	readonly controller: ControllerRunner;
	readonly environment: EnvironmentRunner;
}
interface GraphLocation {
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
interface GraphTransition extends NetworkStep {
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
interface Graph {
	readonly locations: readonly GraphLocation[];
	readonly transitions: readonly GraphTransition[];
	readonly omittedLocations: number;
	readonly omittedTransitions: number;
}
interface Curve {
	readonly pieces: readonly ReportedPiece[];
	/** Where pieces were dropped to keep the curve small, how many it had. */
	readonly thinnedFrom?: number;
}
interface Plot {
	readonly location: string;
	readonly variables: NamedValues;
	readonly clock: string;
	readonly quantity: Measure["quantity"] | "reachable";
	readonly relation: Measure["relation"];
	readonly limit: ExactNumber;
	readonly curve: Curve;
	/** The same function in the base revision. */
	readonly base?: Curve;
	readonly starts: readonly ReportedInterval[];
	readonly violations: readonly ReportedInterval[];
}
interface GameDrawing {
	/** Set where there is no graph because the game has too many states. */
	readonly isTooLarge?: true;
	readonly graph?: Graph;
	readonly strategy?: Strategy;
}
interface Drawing extends GameDrawing {
	readonly plots: readonly Plot[];
	/** How many of the check's start states have no plot. */
	readonly omittedStates: number;
}
interface ReportedInequality {
	readonly constant: ExactNumber;
	/** A factor for each of the strategy's clocks. */
	readonly clocks: readonly ExactNumber[];
	readonly budget: ExactNumber;
	readonly strict: boolean;
}
interface BudgetRule extends Choice {
	readonly when: readonly ReportedInequality[];
	readonly until: readonly ReportedInequality[];
	/** Only with an `objective`: make no move, however long that lasts. */
	readonly idle?: true;
}
interface RuleTransition extends Omit<ReportedTransition$1, "reset"> {
	readonly resets: readonly string[];
}
interface RuleState extends StateName {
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
	readonly kind: "rules";
	/** Set where the rules keep out of what a check avoids, and promise no cost. Under `safe` they also let time pass. */
	readonly objective?: "safe" | "keep";
	readonly clocks: readonly string[];
	/** One of `clocks` that the model lacks. Any transition of either player resets it once it has reached `length`. */
	readonly tick?: {
		readonly clock: string;
		readonly length: ExactNumber;
	};
	readonly start: StrategyConfiguration;
	readonly bound: ExactNumber | null;
	readonly controller: {
		/** From `start`, no play costs more. */
		readonly promise: ExactNumber;
		/** What the promise is, before `epsilon` is added. */
		readonly basis: "value" | "upper" | "bound";
		readonly epsilon: ExactNumber;
	};
	readonly states: readonly RuleState[];
}
type ExactNumber = string;
type NamedValues = Readonly<Record<string, ExactNumber | boolean>>;
type TimeUnit = "ms" | "s" | "min" | "h" | "d";
interface Units {
	readonly time?: TimeUnit;
	readonly cost?: string;
}
type Verdict = "pass" | "fail" | "unknown" | "skipped";
type Limit = "time" | "memory" | "states";
interface Multiplier {
	readonly name: string;
	readonly values: number;
}
interface Configurations {
	readonly location: string;
	readonly variables: NamedValues;
	/** Such as `x == 0` or `3/4 < x <= 1`. */
	readonly clocks: string;
	/** Where the model declares the location. */
	readonly line: number;
	readonly column: number;
}
type Relation = "at-most" | "below" | "at-least" | "above" | "exactly";
interface Measure {
	/** `regression` measures by how much the value rose since the base; `recurrent`, how far from 0 the total gets at a target. */
	readonly quantity: "cost" | "time" | "steps" | "value" | "regression" | "recurrent";
	/** Set where all the numbers here are percentages of the old value's magnitude. */
	readonly unit?: "%";
	readonly relation: Relation;
	readonly limit: ExactNumber;
	/** Null when it is only known to lie between `lower` and `upper`. */
	readonly value: ExactNumber | null;
	readonly lower: ExactNumber;
	readonly upper: ExactNumber;
	/** The room left before the limit; negative when the limit is missed. */
	readonly margin: ExactNumber | null;
}
interface BaseResult {
	readonly verdict: Exclude<Verdict, "skipped">;
	/** One for each of the check's measures, in their order. That of `regression` is the rise of 0. */
	readonly measures: readonly Measure[];
}
type Outcome = Pick<CheckResult, "verdict" | "measures">;
interface BlamedChange {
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
interface Cause {
	/** At least one. The first is where to look first. */
	readonly changes: readonly BlamedChange[];
	/** With these changes undone and all others kept. Absent if it was not worked out. */
	readonly undone?: Outcome;
	/** False if a limit cut the search short: undoing these changes mends the check, but some may be harmless. */
	readonly complete: boolean;
}
interface Explored {
	readonly states: number;
	readonly zones: number;
}
export interface CheckResult {
	readonly name: string;
	readonly spec: string;
	readonly line: number;
	readonly model: string;
	readonly severity: "error" | "warning";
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
	readonly change?: {
		readonly old: ExactNumber;
		readonly new: ExactNumber;
	};
}
interface ReportedShard {
	/** From 1 to `count`. */
	readonly index: number;
	readonly count: number;
	/** A digest of the whole run's specs, grouped by model. Shards belong together only if it is the same. */
	readonly split: string;
}
export interface CheckReport {
	readonly version: 1;
	readonly verdict: Exclude<Verdict, "skipped"> | "error";
	readonly shard?: ReportedShard;
	/** The revision that was compared with, where one was read. */
	readonly base?: {
		readonly label: string;
		readonly commit: string;
	};
	readonly checks: readonly CheckResult[];
	readonly diagnostics: readonly Diagnostic[];
}
interface ReportedPiece {
	readonly from: ExactNumber;
	readonly fromClosed: boolean;
	readonly to: ExactNumber;
	readonly toClosed: boolean;
	readonly slope: ExactNumber;
	readonly offset: ExactNumber;
	readonly attained: boolean;
}
interface StateValues {
	readonly location: string;
	readonly variables: NamedValues;
	readonly pieces: readonly ReportedPiece[];
}
interface InitialValue {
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
	readonly objective?: "cost" | "time" | "steps" | "safe" | "keep";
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
declare const opaque: unique symbol;
/** A valid model. Only `loadModel` and `parseModel` make one. */
export interface Model {
	readonly [opaque]: "model";
	/** What reports call it. */
	readonly file: string;
}
/** A valid spec. Only `loadSpec` and `parseSpec` make one. */
export interface Spec {
	readonly [opaque]: "spec";
	/** What reports call it. */
	readonly file: string;
}
export interface ParseOptions {
	/** What reports call the text. A name that ends in `.json` means JSON, and in `.xml` or `.xta` a UPPAAL model; the default means YAML. */
	readonly file?: string;
}
export interface ParseModelOptions extends ParseOptions {
	/** The contents of the files under the model's `data`, by their paths as it writes them. No file is opened. */
	readonly data?: Readonly<Record<string, string | Uint8Array>>;
}
export interface CheckOptions {
	/** Seconds after which what is undecided is reported as unknown. Default: 120. */
	readonly timeout?: number;
	/** The number of states beyond which the answer is unknown. Default: 1,000,000. */
	readonly maxStates?: number;
	/** An earlier revision of the model, for `regression` claims, old values and causes. Without it, `regression` is skipped. */
	readonly base?: Model;
}
export interface SolveOptions extends Omit<CheckOptions, "base"> {
	/** The location to reach, in place of the model's targets. In a UPPAAL model: `Process.location`. */
	readonly to?: string;
	/** A condition that the states to reach must meet. With neither, a UPPAAL model's first embedded query gives the goal. */
	readonly where?: string;
	/** Whether the report should hold strategies: both players' on one clock, the controller's on several. */
	readonly strategy?: boolean;
	/** How far from the value a strategy may stay: an exact number above 0. Implies `strategy`. Default: `'1/100'`. */
	readonly epsilon?: string;
	/** The cost to promise where the value is infinite or, on several clocks, not found: an exact number. Implies `strategy`. */
	readonly bound?: string;
}
/** A model or a spec could not be read, or has mistakes. */
export declare class InputError extends Error {
	readonly name = "InputError";
	/** All of the file's problems. */
	readonly diagnostics: readonly Diagnostic[];
	constructor(diagnostics: readonly Diagnostic[]);
}
/** Reads a model from a file, and its data files from beside it. Throws an `InputError` if it is not valid. */
export declare function loadModel(path: string | URL): Model;
/** Reads a spec from a file. Throws an `InputError` if it is not valid. */
export declare function loadSpec(path: string | URL): Spec;
/** Reads a model from text or bytes. Throws an `InputError` if it is not valid. */
export declare function parseModel(content: string | Uint8Array, options?: ParseModelOptions): Model;
/** Reads a spec from text or bytes. Throws an `InputError` if it is not valid. */
export declare function parseSpec(content: string | Uint8Array, options?: ParseOptions): Spec;
/** The model's values, and strategies if asked for, as `ptg solve --format json` prints them. */
export declare function solve(model: Model, options?: SolveOptions): SolveReport;
/**
 * Makes the `strategy` of a solve report ready to run, also after it has been through JSON. The model is not needed.
 * This function and the runner's throw a `TypeError` or a `RangeError` that names a wrong argument.
 */
export declare function loadStrategy(strategy: Strategy | RuleStrategy): StrategyRunner;
/**
 * The verdicts of the spec's checks on the model, as `ptg check --format json` prints them.
 * The spec's own `model` key is not consulted. Only a `verdict` of `pass` means that the checks hold.
 */
export declare function check(model: Model, spec: Spec, options?: CheckOptions): CheckReport;

export {};
