/** The results and diagnostics of one model's checks as they stand, should the work be stopped now. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { faulted, stoppedBy } from '../report/words/limits.js';
import type { CheckResult } from '../results/report.js';
import type { Limits } from '../util/limits.js';
import { resultOf } from './result.js';
import type { Setback } from './trouble.js';
import type { Work } from './turns.js';

export interface Listeners {
  /** Called for every result before it is solved, and again whenever more is known of it. */
  readonly onProgress?: (ifStoppedNow: { index: number; result: CheckResult }) => void;
  /** Called for each fault in ptg itself, as it is met. The diagnostics that are returned hold it too. */
  readonly onFault?: (fault: Diagnostic) => void;
}

export class Ledger {
  /** By the index of the case. */
  readonly results = new Map<number, CheckResult>();
  readonly problems: Diagnostic[] = [];
  /** By the index of the case: what went wrong on the way to its verdict. */
  private readonly troubles = new Map<number, Exclude<Setback, { kind: 'invalid' }>>();
  private readonly withdrawn = new Set<number>();

  constructor(private readonly options: Listeners & Limits) {}

  publish(index: number, found: CheckResult): void {
    if (this.withdrawn.has(index)) return;
    const trouble = this.troubles.get(index);
    let result = found;
    if (trouble?.kind === 'crashed') result = faulted(found);
    else if (trouble?.kind === 'oversized')
      result = stoppedBy(found, 'states', this.options, trouble.multipliers);
    else if (trouble) result = stoppedBy(found, trouble.limit, this.options);
    this.results.set(index, result);
    this.options.onProgress?.({ index, result });
  }

  publishFindings({ index, heading, game, findings }: Work): void {
    const play = this.results.get(index)?.play;
    this.publish(index, {
      ...resultOf(heading, game, findings, 'time', this.options),
      ...(play && { play }),
    });
  }

  add(index: number, more: Pick<CheckResult, 'play' | 'base' | 'causes'>): void {
    const result = this.results.get(index);
    if (result) this.publish(index, { ...result, ...more });
  }

  /** It shows in every later result of the case. A fault outweighs a limit. */
  addTrouble(index: number, trouble: Exclude<Setback, { kind: 'invalid' }>): void {
    if (this.troubles.get(index)?.kind !== 'crashed') this.troubles.set(index, trouble);
    this.add(index, {});
  }

  withdraw(index: number): void {
    this.results.delete(index);
    this.withdrawn.add(index);
  }

  addFault(fault: Diagnostic): void {
    this.problems.push(fault);
    this.options.onFault?.(fault);
  }

  isReported({ file, line, column, code }: Diagnostic): boolean {
    return this.problems.some(
      (other) => other.file === file && other.line === line && other.column === column && other.code === code,
    );
  }
}
