/** Spreads independent work over several workers, which share the machine's memory. */
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { heapLimitMb, memoryMb, Supervisor } from './supervisor.js';

/** With less than this each, more workers would only get in one another's way. */
const SMALLEST_SHARE_MB = 512;
/** A new worker has to load and warm up, so small runs are over sooner with the first alone. */
const HEAD_START_MS = 300;

export class Pool {
  /** For work that comes one piece at a time. It has as much memory as a worker can get. */
  readonly solo: Supervisor;

  constructor(
    private readonly entry: URL | string,
    private readonly size = availableParallelism(),
    private readonly totalMb = memoryMb(),
    private readonly headStartMs = HEAD_START_MS,
  ) {
    this.solo = new Supervisor(entry, this.shareOf(1));
  }

  /**
   * The results, in the order of the items. An item that exhausts a mere share of the memory is done again at the
   * end, alone, so that the number of workers decides no verdict.
   */
  async map<Item, Result>(
    items: readonly Item[],
    work: (item: Item, supervisor: Supervisor) => Promise<Result>,
  ): Promise<Result[]> {
    const affordable = Math.floor(this.totalMb / SMALLEST_SHARE_MB);
    const count = Math.max(1, Math.min(this.size, items.length, affordable));
    const share = this.shareOf(count);
    const isReduced = share < this.shareOf(1);

    const results = new Array<Result>(items.length);
    const starved: number[] = [];
    const queue = [...items.keys()].reverse();
    let dismissed: Supervisor | undefined;
    const drain = async (supervisor: Supervisor): Promise<void> => {
      for (let index = queue.pop(); index !== undefined; index = queue.pop()) {
        const before = supervisor.timesOutOfMemory;
        results[index] = await work(items[index], supervisor);
        if (supervisor === dismissed) return void queue.push(index);
        if (isReduced && supervisor !== this.solo && supervisor.timesOutOfMemory > before)
          starved.push(index);
      }
    };
    const startLane = (supervisor: Supervisor): Promise<void> =>
      drain(supervisor)
        .catch((error: unknown) => {
          // After a fault in one lane, the others take nothing new.
          queue.length = 0;
          throw error;
        })
        .finally(() => supervisor !== this.solo && supervisor.close());

    const lanes = [startLane(this.solo)];
    await Promise.race([lanes[0], sleep(this.headStartMs, 0, { ref: false })]);
    if (isReduced && queue.length > 0) {
      // Its heap leaves too little for the others, so its item goes back into the queue.
      dismissed = this.solo;
      this.solo.close();
      await lanes.pop();
    }
    while (lanes.length < count && queue.length > 0) lanes.push(startLane(new Supervisor(this.entry, share)));
    for (const lane of await Promise.allSettled(lanes)) if (lane.status === 'rejected') throw lane.reason;
    for (const index of starved) results[index] = await work(items[index], this.solo);
    return results;
  }

  close(): void {
    this.solo.close();
  }

  private shareOf(workers: number): number {
    return heapLimitMb(this.totalMb / workers);
  }
}
