/** Lets the open claims take turns, with twice the work in each round, so that one without end starves no other. */
import type { Weighting } from '../game/weights.js';
import { type Claim, isRegression, weightingOf } from '../solve/claim.js';
import { type Finding, verdictOf } from '../solve/finding.js';
import { type Pursuit, workToSharpen } from '../solve/solver.js';
import type { TimeLimit } from '../util/time-limit.js';
import type { Planner, Task } from './planner.js';

/** A task, and what has been found for each of its claims. */
export interface Work extends Task {
  readonly index: number;
  readonly findings: Finding[];
}

interface Entry {
  readonly work: Work;
  readonly claim: Claim;
  readonly position: number;
  pursuit?: Pursuit;
  /** The work allowed up to the end of its next turn. */
  quota: number;
  /** Finite once the check has its verdict, whichever claim gave it. */
  lastQuota: number;
}

/** Weights that are never negative solve quickly. They go first, so that a hard claim cannot use up their time. */
const EFFORT: Readonly<Record<Weighting, number>> = { reach: 0, steps: 0, time: 0, cost: 1, gain: 2 };
const EFFORT_WITHIN_STEPS = 3;
const FIRST_QUOTA = 1_000;

function effortOf({ objective }: Claim): number {
  return objective.withinSteps === undefined ? EFFORT[weightingOf(objective)] : EFFORT_WITHIN_STEPS;
}

/** Decides the claims that need no base. */
export class Turns {
  private readonly open = new Set<Entry>();

  constructor(
    private readonly planner: Planner,
    private readonly publish: (work: Work) => void,
    /** Says whether the step was done. If not, its claim gets no further turn. */
    private readonly attempt: (work: Work, step: () => void) => boolean,
  ) {}

  get unfinished(): Work[] {
    return [...new Set([...this.open].map(({ work }) => work))];
  }

  add(works: readonly Work[]): void {
    const entries = works
      .flatMap((work) => work.claims.map((claim, position) => ({ work, claim, position })))
      .filter(({ claim }) => !isRegression(claim))
      .sort((a, b) => effortOf(a.claim) - effortOf(b.claim));
    for (const entry of entries) this.open.add({ ...entry, quota: FIRST_QUOTA, lastQuota: Infinity });
  }

  /** Goes on until each claim is done or has had so much work, or until a round ends after `pause` is spent. */
  run(mostWork: number, pause?: TimeLimit): void {
    while (this.open.size > 0 && this.leastQuota <= mostWork && !pause?.isSpent) this.round();
  }

  /** A turn for each of the claims that have had the least work. */
  round(): void {
    const { leastQuota } = this;
    this.planner.onBounds = () => this.publishEstimates();
    for (const entry of this.open)
      if (entry.quota === leastQuota) this.advance(entry, () => this.takeTurn(entry));
    this.planner.onBounds = undefined;
  }

  /** Starts the open claims afresh, on whatever solvers the planner has by then. */
  restart(): void {
    for (const entry of this.open) entry.pursuit = undefined;
  }

  private advance(entry: Entry, step: () => void): void {
    if (!this.attempt(entry.work, step)) this.open.delete(entry);
  }

  private get leastQuota(): number {
    return [...this.open].reduce((least, { quota }) => Math.min(least, quota), Infinity);
  }

  private pursuitOf(entry: Entry): Pursuit {
    const { game, starts } = entry.work;
    return (entry.pursuit ??= this.planner.solverFor(game).pursue(entry.claim, starts));
  }

  private takeTurn(entry: Entry): void {
    const { work, position, quota } = entry;
    const pursuit = this.pursuitOf(entry);
    work.findings[position] = pursuit.advance(quota);
    if (verdictOf(work.findings) !== 'unknown')
      entry.lastQuota = Math.min(entry.lastQuota, workToSharpen(quota));
    const isSetAside = !pursuit.isOver && quota >= entry.lastQuota;
    if (isSetAside) work.findings[position] = { ...work.findings[position], isSetAside };
    if (pursuit.isOver || isSetAside) this.open.delete(entry);
    entry.quota *= 2;
    this.publish(work);
  }

  private publishEstimates(): void {
    for (const entry of this.open) {
      const { work, position } = entry;
      this.advance(entry, () => {
        const estimate = this.pursuitOf(entry).estimate?.();
        if (!estimate) return;
        work.findings[position] = estimate;
        this.publish(work);
      });
    }
  }
}
