import type { Rational } from '../math/rational.js';
import type { PlayEnd } from '../results/play.js';

export interface Configuration {
  readonly state: number;
  /** A value for each of the game's clocks. */
  readonly clocks: readonly Rational[];
}

/** Wait, then take an edge. */
export interface TimedMove {
  readonly delay: Rational;
  readonly edge: number;
}

/** A play as a solver proposes it. Only replaying it by the rules shows that it is one, and what it costs. */
export interface Play {
  readonly start: Configuration;
  readonly moves: readonly TimedMove[];
  /** A play may get stuck by waiting until its last chance has gone by. */
  readonly wait?: Rational | undefined;
  readonly end: PlayEnd;
  /** In a loop, the index of the move that the last one leads back to. */
  readonly loopFrom?: number;
  /** It goes on through targets: `target` is then the last one entered, and a loop passes through none. */
  readonly recurrent?: boolean;
  /** The controller need not move, so an interrupt may come after its last chance. */
  readonly endless?: boolean;
}

/** A longer play is cut off. */
export const MAX_PLAY_LENGTH = 10_000;
