/**
 * The time limit, for code that outlives any one budget, such as a model's compiled functions, or that lies too
 * deep to be handed one. All work is synchronous, so one limit is enforced at a time.
 */

/** It may come at any point and leave data half changed, so no solver catches it to return bounds. */
export class Interrupted extends Error {}

interface Limit {
  readonly isSpent: boolean;
}

/** `checkpoint` is called in the tightest loops, so it reads the clock only once in so many calls. */
const CALLS_PER_READING = 32;

let enforced: Limit | undefined;
let callsToReading = CALLS_PER_READING;

/** Does some work in which `checkpoint` throws once the limit is spent. */
export function enforce<Result>(limit: Limit, work: () => Result): Result {
  const outer = enforced;
  enforced = limit;
  callsToReading = CALLS_PER_READING;
  try {
    return work();
  } finally {
    enforced = outer;
  }
}

/** Called in a loop that may run long. Outside `enforce` it does nothing. */
export function checkpoint(): void {
  if (--callsToReading > 0) return;
  callsToReading = CALLS_PER_READING;
  if (enforced?.isSpent) throw new Interrupted();
}

/** The result of some work, or nothing if a checkpoint stops it. */
export function unlessInterrupted<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Interrupted) return undefined;
    throw error;
  }
}
