/** Runs a check with sets of changes undone, each set once. */
import type { ModelFile } from '../../model/model-file.js';
import type { Difference } from '../../model/revision.js';
import type { Outcome } from '../../results/report.js';
import type { TimeLimit } from '../../util/time-limit.js';

/** Runs today's check on another model, within the time limit. Undefined if the check cannot run on it. */
export type Recheck = (model: ModelFile) => Outcome | undefined;

/** Indices into the changes of a difference. */
export type Changes = readonly number[];

export class Trials {
  readonly all: Changes;
  /** The fewest changes whose undoing has been seen to mend the check. */
  smallestMend: Changes | undefined;
  private readonly outcomes = new Map<string, Outcome | undefined>([['', { verdict: 'fail', measures: [] }]]);

  constructor(
    private readonly difference: Difference,
    private readonly recheck: Recheck,
    private readonly timeLimit: TimeLimit,
  ) {
    this.all = difference.changes.map((_, index) => index);
  }

  /** The changes, with all that has to be undone along with them, in order. */
  withNeeds(changes: Changes): Changes {
    const found = new Set(changes);
    for (const index of found) for (const need of this.difference.changes[index].needs) found.add(need);
    return [...found].sort((a, b) => a - b);
  }

  /** All that can be undone while these stay. */
  allBut(kept: Changes): Changes {
    const staying = new Set(kept);
    for (let size = 0; size < staying.size;) {
      size = staying.size;
      this.difference.changes.forEach(({ needs }, index) => {
        if (needs.some((need) => staying.has(need))) staying.add(index);
      });
    }
    return this.all.filter((index) => !staying.has(index));
  }

  /** Undefined if the check cannot run with these undone. Throws `OutOfTime` rather than start a late solve. */
  undoing(changes: Changes): Outcome | undefined {
    const undone = this.withNeeds(changes);
    const key = undone.join();
    if (this.outcomes.has(key)) return this.outcomes.get(key);
    this.timeLimit.spend();
    const model = this.difference.undo(new Set(undone));
    const found = model && this.recheck(model);
    const outcome = found && { verdict: found.verdict, measures: found.measures };
    this.outcomes.set(key, outcome);
    if (outcome?.verdict === 'pass' && undone.length < (this.smallestMend?.length ?? Infinity))
      this.smallestMend = undone;
    return outcome;
  }

  mends(changes: Changes): boolean {
    return this.undoing(changes)?.verdict === 'pass';
  }
}
