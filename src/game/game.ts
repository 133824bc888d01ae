import type { Origin } from '../diagnostics/diagnostic.js';
import type { Rational } from '../math/rational.js';
import type { Player } from '../results/play.js';
import type { Valuation } from './valuation.js';

export type { Player };

/** In a constraint, stands for a clock that is always 0. */
export const NO_CLOCK = -1;

/** `plus - minus <= bound`, or `<` when strict, where `plus` and `minus` index the game's clocks. */
export interface ClockConstraint {
  readonly plus: number;
  readonly minus: number;
  readonly bound: Rational;
  readonly strict: boolean;
}

/** Holds when all of its constraints do. */
export type Conjunction = readonly ClockConstraint[];

/** Holds when one of its conjunctions does. */
export type ClockCondition = readonly Conjunction[];

export type { Valuation };

export type Comparison = '<' | '<=' | '==' | '!=' | '>=' | '>';

/** A corner of a final cost. Corners are joined by straight lines; the cost is level outside them. */
export interface CostPoint {
  readonly at: Rational;
  readonly cost: Rational;
}

/** A location with its variables filled in. */
export interface State {
  readonly location: string;
  readonly variables: Valuation;
  /** A location written without an owner is the controller's, and has no edges. */
  readonly owner: Player;
  readonly rate: Rational;
  readonly urgent: boolean;
  readonly invariant: Conjunction;
  readonly target: boolean;
  /** Entering it loses, and no edge leaves it. Never true of a target. */
  readonly avoided: boolean;
  /** At least one point, in strictly rising order of `at`. Counts only in a target. */
  readonly finalCost: readonly CostPoint[];
  readonly origin: Origin;
  /** In a network: where each process is, in the order of the system's declaration. */
  readonly parts?: readonly StatePart[];
  /** Where a play may end without a target, this says with which clock values that wins. By default all do. */
  readonly rests?: ClockCondition | undefined;
}

/** The location of one process of a network. */
export interface StatePart {
  readonly process: string;
  readonly location: string;
  /** Of the location in its template, so the same in all instances. */
  readonly origin: Origin;
}

/** The edge that one process takes in a step of a network. */
export interface EdgePart {
  readonly process: string;
  /** Locations of the process. */
  readonly from: string;
  readonly to: string;
  readonly name: string | undefined;
  /** The index into the model's `transitions`. */
  readonly transition: number;
  readonly origin: Origin;
  /** In a step of the environment: why this process's deadline does not force it. */
  readonly waivers?: readonly Waiver[];
}

/** An edge of the controller that is enabled at its process's deadline, and so cancels a forced move. */
export interface Waiver {
  readonly edge: EdgePart;
  /** Where the process can wait no longer and the edge is enabled. */
  readonly clocks: ClockCondition;
}

/** A transition between two states. An edge that leaves a target is never taken: the play has ended. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  /** Who may take it. The environment's edge out of a controller's state is an interrupt. */
  readonly player: Player;
  readonly guard: ClockCondition;
  readonly resets: readonly number[];
  readonly cost: Rational;
  /** The index into the model's `transitions`. Null in a network, where a step has `parts`. */
  readonly transition: number | null;
  readonly name: string | undefined;
  readonly origin: Origin;
  /** In a network: the edges taken together, the sender's first. */
  readonly parts?: readonly EdgePart[];
  /** With its indices filled in: `go[2]`. */
  readonly channel?: string;
  /**
   * Of an interrupt: the clock values at which it is enabled and a deadline of one of its processes forces it.
   * forced.ts has the rule.
   */
  readonly due?: ClockCondition | undefined;
  /** Whose it is in the model, where the game gives it to the other player. */
  readonly by?: Player | undefined;
  /** It is no step of the model. It only notes that the clocks have met a condition of the check. */
  readonly marker?: true | undefined;
  /** Where the goal is to do something again and again: this edge does it. */
  readonly progress?: true | undefined;
}

/** A priced timed game, flat: states and edges refer to each other by index. */
export interface Game {
  readonly clocks: readonly string[];
  readonly states: readonly State[];
  readonly edges: readonly Edge[];
  /** Worked out when first asked for. */
  readonly clockBounds: () => ClockBounds;
  /** Whether every target is entered by a marker, so that a play has one edge more than it has steps. */
  readonly endsByMarker?: boolean;
  /** Set where the lists above grow as they are needed. It adds the edges that leave a state, and their ends. */
  readonly edgesFrom?: (state: number) => readonly number[];
}

/** What the clocks can be compared with. A search on zones may forget whatever these numbers cannot tell apart. */
export interface ClockBounds {
  /** A common denominator of all the numbers that clocks are compared with. */
  readonly scale: bigint;
  /** The comparisons of one clock with another. */
  readonly diagonals: Conjunction;
  /** By clock: no comparison before its next reset has a larger number. Undefined where there is none at all. */
  at(state: number): readonly (Rational | undefined)[];
}

/** Some configurations of one state: those whose clocks satisfy the condition and the invariant. */
export interface StartSet {
  readonly state: number;
  readonly clocks: ClockCondition;
}

/** The same states and edges, for following plays that go on through targets. */
export function withoutTargets(game: Game): Game {
  return {
    ...game,
    states: game.states.map((state) => (state.target ? { ...state, target: false } : state)),
  };
}

/** By state: the indices of the edges that leave it. None leaves a target, where the play has ended. */
export function outgoingEdges({ states, edges }: Game): number[][] {
  const outgoing = states.map((): number[] => []);
  edges.forEach(({ from }, index) => {
    if (!states[from].target) outgoing[from].push(index);
  });
  return outgoing;
}

/** As `outgoingEdges`, for a game that may still be growing. */
export function edgeLookup(game: Game): (state: number) => readonly number[] {
  let outgoing: number[][] | undefined;
  return game.edgesFrom ?? ((state) => (outgoing ??= outgoingEdges(game))[state]);
}

export function canWaitForEver({ urgent, invariant }: State): boolean {
  return !urgent && invariant.every(({ minus }) => minus !== NO_CLOCK);
}
