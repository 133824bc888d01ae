/** What a modelling language gives the expansion: states as vectors of small integers, and the steps between them. */
import type { DiagnosticCode, Written } from '../../diagnostics/diagnostic.js';
import type { Conjunction, Edge, State, Valuation } from '../../game/game.js';

/** 32-bit integers, whose meaning is the system's own. All the vectors of one system have one length. */
export type Vector = readonly number[];

/** A problem that shows only with certain values. It is an error if some play gets there. */
export class Fault {
  constructor(
    readonly source: Pick<Written, 'at'>,
    readonly offset: number,
    readonly code: DiagnosticCode,
    readonly message: string,
  ) {}
}

export const faultOf = (result: unknown): Fault | undefined => (result instanceof Fault ? result : undefined);

/** Whether a selector picks a state. */
export type Picks = (vector: Vector) => boolean | Fault;

/** With a fault, only the invariant counts: it says with which clock values the fault is met. */
export interface Situation extends Omit<State, 'variables'> {
  readonly fault: Fault | undefined;
}

/** With a fault, `to` may be no proper state, and only its invariant counts. */
export interface Step extends Omit<Edge, 'from' | 'to'> {
  readonly to: Vector | undefined;
  readonly fault: Fault | undefined;
}

export interface System {
  readonly clocks: readonly string[];
  /** Where it is given, the game has all these states and all their steps, reachable or not. */
  readonly allStates: readonly Vector[] | undefined;
  /** Whether plays go on through targets. */
  readonly recurrent: boolean;
  situation(vector: Vector): Situation;
  steps(vector: Vector): readonly Step[];
  variables(vector: Vector): Valuation;
  /** Orders two values of one entry of the vectors. The game lists its states in that order. */
  compare(entry: number, a: number, b: number): number;
}

/** An edge that was left out of the game because taking it meets a fault. */
export interface Trap {
  readonly from: number;
  readonly step: Step;
  /** What must hold after the step for it to be taken. */
  readonly invariant: Conjunction;
  readonly fault: Fault;
}
