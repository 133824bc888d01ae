import type { TimeLimit } from '../util/time-limit.js';

/** Ticks are far quicker than reading the clock. */
const TICKS_PER_READING = 16;
const FIRST_SLICE = 2000;

/** Counts work, so that decisions on when to stop come out the same on every machine. */
export class Effort {
  work = 0;
  private ticks = 0;
  private slice = FIRST_SLICE;

  constructor(private readonly timeLimit: TimeLimit) {}

  readonly tick = (units = 1): void => {
    this.work += units;
    if (this.ticks++ % TICKS_PER_READING === 0) this.timeLimit.spend();
  };

  /** Each is twice the last. */
  nextSlice(): number {
    this.timeLimit.spend();
    this.slice *= 2;
    return this.slice / 2;
  }

  /** Does about so much of some work, and says whether it has ended. */
  advance(task: Iterator<void>, amount: number): boolean {
    for (const end = this.work + amount; this.work < end; this.tick()) {
      if (task.next().done) return true;
    }
    return false;
  }
}

/** Does all of some work. `watch` is called before each piece, and may throw to stop it. */
export function finish<Result>(task: Iterator<void, Result>, watch: () => void): Result {
  for (;;) {
    watch();
    const next = task.next();
    if (next.done) return next.value;
  }
}
