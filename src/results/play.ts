/** A play as plain data: these types are the `play` of the JSON output. */
import type { ExactNumber, NamedValues } from './report.js';

export type Player = 'controller' | 'environment';

/** A play that enters an avoided state is `stuck`. One that is `idle` waits for ever after its last step. */
export type PlayEnd = 'target' | 'stuck' | 'loop' | 'truncated' | 'idle';

/** The edge that one process takes. */
export interface ProcessEdge {
  readonly process: string;
  readonly from: string;
  readonly to: string;
  readonly line: number;
  readonly name?: string;
}

/** Both fields are absent unless the model is a network. */
export interface NetworkStep {
  /** The sender's comes first. */
  readonly edges?: readonly ProcessEdge[];
  readonly channel?: string;
}

/** A step that the environment could take, now or after a wait, and that nothing forces. */
export interface UnforcedStep extends NetworkStep {
  readonly line: number;
  /** The controller's edge but for which its process's deadline would force the step. */
  readonly cancelledBy?: ProcessEdge;
}

export interface ReportedConfiguration {
  readonly location: string;
  readonly variables: NamedValues;
  readonly clocks: Readonly<Record<string, ExactNumber>>;
}

export interface ReportedTransition extends NetworkStep {
  /** The index into the model's `transitions`. Null in a network. */
  readonly transition: number | null;
  readonly name?: string;
  readonly to: string;
  /** Where the model declares the transition. */
  readonly line: number;
}

/** The configuration is the one before the delay. */
export interface ReportedStep extends ReportedConfiguration, ReportedTransition {
  readonly delay: ExactNumber;
  readonly by: Player;
  readonly waitCost: ExactNumber;
  readonly transitionCost: ExactNumber;
  /** The cost of the play up to and including this step. */
  readonly total: ExactNumber;
}

/** All the waiting that a play does in one location. */
export interface LocationShare {
  readonly location: string;
  readonly line: number;
  /** Only in a network: the line of each process's location. Their rates add up. */
  readonly lines?: readonly number[];
  readonly time: ExactNumber;
  readonly cost: ExactNumber;
}

/** All the times that a play takes one transition. In a network: from the same locations. */
export interface TransitionShare extends ReportedTransition {
  readonly from: string;
  readonly count: number;
  readonly cost: ExactNumber;
}

/**
 * What a play shows, where that is not how the way to a target goes. It gets to a condition that is `forbidden`, or
 * merely `sought`, and its end `target` is that condition. Or it breaks `safe`, or is a whole `run` that a query is about.
 */
export type PlaySubject = 'forbidden' | 'sought' | 'unsafe' | 'run';

export interface ReportedPlay {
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
  readonly last: ReportedConfiguration & { readonly line: number };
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
