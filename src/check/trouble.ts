/** Keeps what goes wrong in one piece of work from taking the others with it. */
import { type Diagnostic, diagnosticAt, type Place } from '../diagnostics/diagnostic.js';
import { FaultReached } from '../game/lazy/faults.js';
import { TooManyStates } from '../game/lazy/game.js';
import type { Multiplier } from '../results/report.js';
import { Interrupted, OutOfTime } from '../util/time-limit.js';

/** How the engine says that one object has outgrown what it can hold. */
const TOO_LARGE =
  /allocation failed|maximum size exceeded|BigInt size|BigInt is too big|Invalid string length/;
const ADVICE = 'The fault is in ptg, not in your files; please report it, with the files that cause it';

export type Trouble =
  | { readonly kind: 'stopped'; readonly limit: 'time' | 'memory' }
  | { readonly kind: 'crashed'; readonly cause: string };

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function troubleOf(error: unknown): Trouble {
  if (error instanceof OutOfTime || error instanceof Interrupted) return { kind: 'stopped', limit: 'time' };
  return error instanceof RangeError && TOO_LARGE.test(error.message)
    ? { kind: 'stopped', limit: 'memory' }
    : { kind: 'crashed', cause: messageOf(error) };
}

/** Nothing, if the work gets done. */
export function troubleIn(work: () => void): Trouble | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    return troubleOf(error);
  }
}

/** It is an error, so no report that holds it can pass. `task` is as in `the play of "budget"`. */
export function faultAt(place: Place, cause: string, task?: string): Diagnostic {
  return diagnosticAt(
    place,
    'internal-error',
    `ptg could not finish${task ? ` ${task}` : ''}: ${cause}. ${ADVICE}`,
  );
}

/** The diagnostics of work that no result depends on. A fault in it becomes one more, and a limit just ends it. */
export function apart(file: string, task: string, work: () => readonly Diagnostic[]): readonly Diagnostic[] {
  try {
    return work();
  } catch (error) {
    const trouble = troubleOf(error);
    return trouble.kind === 'crashed' ? [faultAt({ file, line: 1, column: 1 }, trouble.cause, task)] : [];
  }
}

/** What a solver that builds states as it goes may meet besides: a mistake in the model, or the limit on states. */
export type Setback =
  | Trouble
  | { readonly kind: 'invalid'; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: 'oversized'; readonly multipliers: readonly Multiplier[] };

export function setbackIn(work: () => void): Setback | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof FaultReached) return { kind: 'invalid', diagnostics: error.diagnostics };
    return error instanceof TooManyStates
      ? { kind: 'oversized', multipliers: error.multipliers }
      : troubleOf(error);
  }
}

/** The result of solving, or nothing if the model turns out to have a mistake or too many states. */
export function unlessUnfit<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FaultReached || error instanceof TooManyStates) return undefined;
    throw error;
  }
}
