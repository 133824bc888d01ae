/** Thrown by `TimeLimit.spend` when time is up. A solver catches it and returns the bounds it has. */
export class OutOfTime extends Error {}

/** Must stay under the time for which a worker is spared after its deadline. */
const MOST_OVERTIME = 1;
const SLOW_AFTER = 1;
/** Each pause comes this many times later than the last, and may last that fraction of the time spent so far. */
const PAUSE_RATIO = 4;

const now = (): number => performance.now() / 1000;

interface Watch {
  readonly since: number;
  readonly onSlow: (pause: TimeLimit) => void;
  due: number;
}

/** The time that a piece of work may take, in seconds. */
export class TimeLimit {
  private readonly start = now();
  private watch: Watch | undefined;

  constructor(private readonly seconds = Infinity) {}

  get elapsed(): number {
    return now() - this.start;
  }

  get isSpent(): boolean {
    return this.elapsed >= this.seconds;
  }

  /** Called in every loop that may run long. One turn can take seconds, so every call reads the clock. */
  spend(): void {
    const { elapsed, watch } = this;
    if (elapsed >= this.seconds) throw new OutOfTime();
    if (!watch || elapsed - watch.since < watch.due) return;
    watch.onSlow(this.portion(watch.due / PAUSE_RATIO));
    watch.due *= PAUSE_RATIO;
  }

  /** So many seconds from now, or what is left if that is less. */
  portion(seconds: number): TimeLimit {
    return new TimeLimit(Math.min(seconds, this.seconds - this.elapsed));
  }

  /** Time past the deadline in which to find bounds. Each call gets half of what is left of it. */
  overtime(): TimeLimit {
    const extra = Math.min(MOST_OVERTIME, this.seconds);
    return new TimeLimit(Math.min(extra, this.seconds + extra - this.elapsed) / 2);
  }

  /** This budget with all of its overtime: when that is spent, nothing more is begun. */
  withOvertime(): TimeLimit {
    return new TimeLimit(this.seconds + MOST_OVERTIME - this.elapsed);
  }

  /** The result of work that calls `checkpoint`, or nothing if this budget runs out first. */
  attempt<Result>(work: () => Result): Result | undefined {
    return unlessInterrupted(() => inTime(() => enforce(this, work)));
  }

  /** Does some work and, if it is slow, pauses it now and then for `onSlow`. */
  watching<Result>(work: () => Result, onSlow: (pause: TimeLimit) => void): Result {
    this.watch = { since: this.elapsed, due: SLOW_AFTER, onSlow };
    try {
      return work();
    } finally {
      this.watch = undefined;
    }
  }
}

/** The result of some work, or nothing if its time runs out. */
export function inTime<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}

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
