import { totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../problems.js';
import type { Input, Outcome, Reply, TaskName, Update } from './protocol.js';

/** Not the user's limit, which is for models: however short that is, the report has to list the checks. */
const SECONDS_TO_READ_A_SPEC = 120;
/** Solvers watch the clock themselves. This is their time to hand in the bounds that they found. */
const GRACE_SECONDS = 2;
/** A longer delay would overflow, and the timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const LARGEST_HEAP_MB = 4096;
/** Exact arithmetic makes many short-lived numbers. With more room for them, fewer live to be copied. */
const LARGEST_YOUNG_HEAP_MB = 96;

/** Stays below what the machine has, or the system would kill the whole process. */
export function memoryMb(): number {
  const available = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return (available * 0.75) / 2 ** 20;
}

/** The heap of a worker that may use this much memory. Node's own flag overrides it. */
export function heapLimitMb(shareMb: number): number {
  return Math.min(LARGEST_HEAP_MB, Math.floor(shareMb));
}

function spawn(entry: URL | string, heapMb: number): Worker {
  const resourceLimits = {
    maxOldGenerationSizeMb: heapMb,
    maxYoungGenerationSizeMb: Math.min(LARGEST_YOUNG_HEAP_MB, heapMb / 10),
  };
  return new Worker(entry, { resourceLimits });
}

let early: { readonly worker: Worker; readonly entry: string; readonly heapMb: number } | undefined;

/** Lets a worker load while the main thread does. The first supervisor that wants such a worker takes it over. */
export function startWorkerEarly(entry: string): void {
  const heapMb = heapLimitMb(memoryMb());
  const forget = (): void => (early = undefined);
  const worker = spawn(entry, heapMb).on('error', forget).on('exit', forget);
  // The run may end without needing it.
  worker.unref();
  early = { worker, entry, heapMb };
}

function takeWorker(entry: URL | string, heapMb: number): Worker {
  if (early?.entry !== entry || early.heapMb !== heapMb) return spawn(entry, heapMb);
  const { worker } = early;
  early = undefined;
  worker.ref();
  return worker;
}

/** Runs tasks one at a time in a worker, under limits of time and memory, and replaces a worker that is lost. */
export class Supervisor {
  timesOutOfMemory = 0;
  private worker: Worker | undefined;

  /** Starts the worker at once, so that it loads while the caller looks for files. */
  constructor(
    private readonly entry: URL | string,
    private readonly heapMb = heapLimitMb(memoryMb()),
  ) {
    this.worker = this.start();
  }

  run<Name extends TaskName>(
    task: Name,
    input: Input<Name>,
    seconds = SECONDS_TO_READ_A_SPEC,
    onUpdate?: (update: Update<Name>) => void,
  ): Promise<Outcome<Name>> {
    const worker = (this.worker ??= this.start());
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const finish = (outcome: Outcome<Name>): void => {
        clearTimeout(timer);
        worker.off('message', onReply).off('error', onError).off('exit', onExit);
        if (outcome.kind !== 'done') this.close();
        if (outcome.kind === 'stopped' && outcome.limit === 'memory') this.timesOutOfMemory++;
        resolve(outcome);
      };
      const onReply = (reply: Reply<Name>): void => {
        if (reply.kind === 'started') {
          const delay = Math.min((seconds + GRACE_SECONDS) * 1000, LONGEST_TIMER_MS);
          timer = setTimeout(() => finish({ kind: 'stopped', limit: 'time' }), delay);
        } else if (reply.kind === 'update') onUpdate?.(reply.update);
        else finish(reply);
      };
      const onError = (error: NodeJS.ErrnoException | undefined): void =>
        finish(
          error?.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? { kind: 'stopped', limit: 'memory' }
            : { kind: 'crashed', cause: messageOf(error) },
        );
      const onExit = (status: number): void =>
        finish({ kind: 'crashed', cause: `the worker ended with status ${status}` });
      worker.on('message', onReply).on('error', onError).on('exit', onExit).postMessage({ task, input });
    });
  }

  close(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }

  private start(): Worker {
    const worker = takeWorker(this.entry, this.heapMb);
    // Between tasks nobody else listens, and an unheard error would end the process.
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    return worker.on('error', forget).on('exit', forget);
  }
}
