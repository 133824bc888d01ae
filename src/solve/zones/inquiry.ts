import type { Play } from '../../game/play.js';
import type { Region } from '../../game/regions.js';
import type { Explored } from '../../results/report.js';
import { TimeLimit } from '../../util/time-limit.js';
import type { Claim } from '../claim.js';
import type { Finding } from '../finding.js';

/** The work on one question. */
export interface Inquiry {
  /** Whether the work is done, and has left nothing open. */
  readonly exact: boolean;
  readonly explored: Explored | undefined;
  readonly takenEdges?: (() => number[]) | undefined;
  /** It yields after each small piece of work. */
  run(): Iterator<void>;
  finding(claim: Claim, starts: readonly Region[]): Finding;
  /** Throws `OutOfTime`. */
  play(claim: Claim, starts: readonly Region[], timeLimit: TimeLimit): Play | undefined;
}
