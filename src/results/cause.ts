/** Why a check newly fails, as plain data: these types are part of the JSON output. */
import type { CheckResult } from './report.js';

/** How a check comes out on a model with some changes undone. */
export type Outcome = Pick<CheckResult, 'verdict' | 'measures'>;

/** One difference in meaning between the base's model and today's. */
export interface BlamedChange {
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
