/** What every solver offers, and how far one that works in slices is driven. */
import type { Play } from '../game/play.js';
import type { Region } from '../game/regions.js';
import type { Polyhedron } from '../math/polyhedron.js';
import { inTime, type TimeLimit } from '../util/time-limit.js';
import type { Cell } from './cells.js';
import type { Claim } from './claim.js';
import { type Finding, isViolated } from './finding.js';

export interface Settings {
  readonly timeLimit: TimeLimit;
  /** Called when slow solving has more for a pursuit's `estimate`. */
  readonly onBounds?: () => void;
  /** Whether times and steps are to be found exactly, even where a verdict needs less. */
  readonly wantsFigures?: boolean | undefined;
  /** For tests, which hold one solver against the other: nothing is reduced, or sent to the one-clock solver. */
  readonly forceManyClocks?: boolean;
}

/** Decides claims about one game. Claims that ask the same of it share their work. */
export interface Solver {
  pursue(claim: Claim, starts: readonly Region[]): Pursuit;
  /** A play that breaks a claim, if one is found in time. Some of the starts must violate it. */
  refute(claim: Claim, starts: readonly Region[]): Play | undefined;
  /** Bounds on the value under the claim's objective. They hold at the starts. */
  enclose(claim: Claim, starts: readonly Region[]): Enclosure;
}

/** The work on one claim, which can be done a little at a time. */
export interface Pursuit {
  /** Works until it is over or has done so much in all, at about 20,000 to the second. */
  advance(quota: number): Finding;
  /** After `advance`: whether more would add nothing that is worth its time. */
  readonly isOver: boolean;
  /** In a solver that cannot stop between slices: what it shows so far, asked for while it reports bounds. */
  estimate?(): Finding | undefined;
}

export interface Refinable {
  readonly exact: boolean;
  readonly work: number;
  refine(): void;
}

export interface Enclosure {
  /** Whether the two bounds are the same everywhere. */
  readonly exact: boolean;
  /** Missing if more work would not move them. */
  readonly solving?: Refinable;
  /** One bound on a set of clock values. `axes` gives each of the game's clocks its axis there, or -1 if it is 0. */
  cells(bound: 'lower' | 'upper', state: number, within: Polyhedron, axes: readonly number[]): Cell[];
}

/** Plays only explain verdicts, so they get this long, or twice the time that came before them if that is more. */
const LEAST_SECONDS_FOR_PLAYS = 20;

export function timeForPlays(timeLimit: TimeLimit): TimeLimit {
  return timeLimit.portion(Math.max(LEAST_SECONDS_FOR_PLAYS, 2 * timeLimit.elapsed));
}

/** Whether there was time for one more slice. */
export function refineInTime(analysis: Refinable, timeLimit: TimeLimit): boolean {
  return inTime(() => (timeLimit.spend(), analysis.refine(), true)) ?? false;
}

/** About a second's worth. */
const LEAST_EXTRA_WORK = 8000;

/** Slices double, so half as much again takes one more, which is as much again. */
export const workToSharpen = (done: number): number => done + Math.max(LEAST_EXTRA_WORK, done / 2);

const isProved = (finding: Finding): boolean => finding.complete || isViolated(finding);

/** Refines an analysis until a claim's verdict is proved, and then for a bounded while to sharpen the finding. */
export class Refinement implements Pursuit {
  isOver = false;
  private hasLooked = false;
  private stopAt = Infinity;

  /** `judge` says what the analysis shows as it stands. Others may refine it too. */
  constructor(
    private readonly analysis: Refinable,
    private readonly judge: () => Finding,
    private readonly timeLimit: TimeLimit,
    /** Whether to go on until the figure is exact, however long after the verdict. */
    private readonly isThorough = false,
  ) {}

  advance(quota: number): Finding {
    const { analysis, timeLimit } = this;
    let finding = this.look();
    while (!this.isOver && analysis.work < quota) {
      const hadTime = refineInTime(analysis, timeLimit);
      finding = this.look();
      if (!hadTime) this.isOver = true;
    }
    return finding;
  }

  private look(): Finding {
    const { exact, work } = this.analysis;
    const finding = this.judge();
    // A verdict that others' work has proved earns no more than the least, or each claim would double the work.
    if (isProved(finding) && !this.isThorough)
      this.stopAt = Math.min(this.stopAt, workToSharpen(this.hasLooked ? work : 0));
    const isSharp = finding.complete && finding.lower.equals(finding.upper);
    this.isOver = exact || isSharp || work >= this.stopAt;
    this.hasLooked = true;
    return work >= this.stopAt ? { ...finding, isSetAside: true } : finding;
  }
}
