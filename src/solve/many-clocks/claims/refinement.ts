/** Refines an analysis until a claim's verdict is proved, and then for a bounded while to sharpen the finding. */
import { inTime, type TimeLimit } from '../../../util/time-limit.js';
import { type Finding, isViolated, type Pursuit } from '../../finding.js';

export interface Refinable {
  readonly exact: boolean;
  readonly work: number;
  refine(): void;
}

/** About a second's worth. */
const LEAST_EXTRA_WORK = 8000;

/** Slices double, so half as much again takes one more, which is as much again. */
export const workToSharpen = (done: number): number => done + Math.max(LEAST_EXTRA_WORK, done / 2);

const isProved = (finding: Finding): boolean => finding.complete || isViolated(finding);

export class Refinement implements Pursuit {
  isOver = false;
  private hasLooked = false;
  private stopAt = Infinity;

  /** `judge` says what the analysis shows as it stands. Others may refine it too. */
  constructor(
    private readonly analysis: Refinable,
    private readonly judge: () => Finding,
    private readonly timeLimit: TimeLimit,
  ) {}

  advance(quota: number): Finding {
    const { analysis, timeLimit } = this;
    let finding = this.look();
    while (!this.isOver && analysis.work < quota) {
      const hadTime = inTime(() => {
        timeLimit.spend();
        analysis.refine();
        return true;
      });
      finding = this.look();
      if (!hadTime) this.isOver = true;
    }
    return finding;
  }

  private look(): Finding {
    const { exact, work } = this.analysis;
    const finding = this.judge();
    // A verdict that others' work has proved earns no more than the least, or each claim would double the work.
    if (isProved(finding)) this.stopAt = Math.min(this.stopAt, workToSharpen(this.hasLooked ? work : 0));
    const isSharp = finding.complete && finding.lower.equals(finding.upper);
    this.isOver = exact || isSharp || work >= this.stopAt;
    this.hasLooked = true;
    return work >= this.stopAt ? { ...finding, isSetAside: true } : finding;
  }
}
