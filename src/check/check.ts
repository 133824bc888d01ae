/** Runs the checks of one model within its limits, and keeps the caller told of what is known so far. */
import { type Diagnostic, distinct } from '../diagnostics/diagnostic.js';
import type { ModelFile } from '../model/model-file.js';
import type { Spec } from '../model/spec.js';
import type { Sketchbook } from '../report/drawing/sketchbook.js';
import { nameOf } from '../report/words/name.js';
import type { CheckResult, Limit, Multiplier } from '../results/report.js';
import { excused, type Finding, isViolated, nothingKnown } from '../solve/finding.js';
import { enforce, TimeLimit } from '../util/time-limit.js';
import { batchesOf, type Case, casesOf } from './cases.js';
import { counterexample } from './counterexample.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT, type Limits, stoppedBy } from './limits.js';
import { type Question, questionOf } from './plan.js';
import { type Baseline, NO_BASE } from './regression/baseline.js';
import { Comparison } from './regression/comparison.js';
import { skipNotices } from './regression/notices.js';
import { isRegression } from './regression/regression.js';
import { resultOf, unsolvedResult } from './result.js';
import { Solver } from './solver.js';
import { faultAt, faulted, type Trouble, troubleIn } from './trouble.js';
import { Turns, type Work } from './turns.js';

export interface CheckOptions extends Limits {
  /** By default there is none. */
  readonly base?: Baseline;
  /** Given where drawings are wanted. */
  readonly sketchbook?: Sketchbook;
  /** For tests: use the several-clock solver even where the one-clock solver would do. */
  readonly forceManyClocks?: boolean;
  /** Called for every result before it is solved, and again whenever more is known of it. */
  readonly onProgress?: (ifStoppedNow: { index: number; result: CheckResult }) => void;
  /** Called for each fault in ptg itself, as it is met. The diagnostics that are returned hold it too. */
  readonly onFault?: (fault: Diagnostic) => void;
  /** Called once verdicts and plays are in, before the work that only adds old values and causes. */
  readonly onDecided?: (found: Checked) => void;
}

export interface Checked {
  readonly checks: CheckResult[];
  readonly diagnostics: Diagnostic[];
}

/** Old values and causes only explain, so each gets this long, or twice the time that came before if that is more. */
const LEAST_SECONDS_TO_EXPLAIN = 20;
/** A claim that needs more work than this waits until every combination of constants has had its turn. */
const WORK_AT_FIRST = 64_000;
/** Claims that may never end get this share of the time before the others' `regression` and plays. */
const SHARE_AT_FIRST = 1 / 8;

/** What a piece of work adds to a result. Trouble in any part but the verdict leaves the verdict as it is. */
type Part = 'verdict' | 'play' | 'old value' | 'causes' | 'drawing';

/**
 * Works in rounds, so that none can take time from one that matters more: today's claims, `regression`, plays,
 * old values, causes. Only the last combination of constants keeps its games; the others are solved again.
 */
class Checker {
  /** By the index of the case. */
  private readonly results = new Map<number, CheckResult>();
  private readonly problems: Diagnostic[] = [];
  private readonly findings = new Map<Case, Finding[]>();
  private readonly solvable = new Set<Case>();
  private readonly lastBatch = new Map<Case, Work>();
  /** By the index of the case: what went wrong on the way to its verdict. */
  private readonly troubles = new Map<number, Trouble>();
  private readonly timeLimit: TimeLimit;
  private readonly cutOff: TimeLimit;
  private readonly solver: Solver;
  private readonly turns: Turns;
  private base: Baseline;
  private comparison: Comparison | undefined;

  constructor(
    model: ModelFile,
    private readonly cases: readonly Case[],
    private readonly options: CheckOptions,
  ) {
    this.timeLimit = new TimeLimit(options.timeout ?? DEFAULT_TIMEOUT);
    this.cutOff = this.timeLimit.withOvertime();
    this.solver = new Solver(
      model,
      this.timeLimit,
      options.maxStates ?? DEFAULT_MAX_STATES,
      options.forceManyClocks,
    );
    this.turns = new Turns(
      this.solver,
      (work) => this.publishFindings(work),
      ({ index }, step) => this.attempt(index, 'verdict', step),
    );
    this.base = options.base ?? NO_BASE;
  }

  run(): Checked {
    // If work is cut off, no combination may be missing from the report.
    for (const each of this.cases) {
      if (each.overrides.length > 0) this.publishUnsolved(each, questionOf(this.solver.model, each), 'time');
    }
    for (const [position, batch] of batchesOf(this.cases).entries()) {
      if (position === 0 || this.hasTime()) this.decide(batch);
    }
    this.turns.run(
      Infinity,
      this.timeLimit.portion(SHARE_AT_FIRST * (this.options.timeout ?? DEFAULT_TIMEOUT)),
    );
    this.decideRegressions();
    this.revisit(
      'play',
      (findings) => findings.some(isViolated),
      (_, work) => this.addPlay(work),
    );
    this.decideHardClaims();
    const trouble = troubleIn(() => this.options.onDecided?.(this.found()));
    if (trouble?.kind === 'crashed')
      this.addFault(
        faultAt({ file: this.solver.model.file, line: 1, column: 1 }, trouble.cause, 'the warnings'),
      );
    this.addOldValues();
    this.addCauses();
    return this.found();
  }

  private found(): Checked {
    return {
      checks: this.cases.flatMap(({ index }) => this.results.get(index) ?? []),
      diagnostics: distinct([...this.problems, ...skipNotices(this.findings)]),
    };
  }

  /** Says whether the step was done. None is begun once the overtime is spent. */
  private attempt(index: number, part: Part, step: () => void): boolean {
    return !this.cutOff.isSpent && this.contain(index, part, step);
  }

  private contain(index: number, part: Part, step: () => void): boolean {
    const trouble = troubleIn(() => enforce(this.cutOff, step));
    if (!trouble) return true;
    this.solver.forget();
    this.comparison = undefined;
    this.turns.restart();
    const planned = this.cases[index];
    if (trouble.kind === 'crashed')
      this.addFault(faultAt(planned.check.place, trouble.cause, `the ${part} of "${nameOf(planned.check)}"`));
    if (part !== 'verdict') return false;
    if (this.troubles.get(index)?.kind !== 'crashed') this.troubles.set(index, trouble);
    const result = this.results.get(index);
    if (result) this.publish(index, result);
    else this.publishUnsolved(planned, questionOf(this.solver.model, planned), 'time');
    return false;
  }

  private addFault(fault: Diagnostic): void {
    this.problems.push(fault);
    this.options.onFault?.(fault);
  }

  private decide(batch: readonly Case[]): void {
    this.lastBatch.clear();
    for (const each of batch) {
      // However late it is, each check needs a result, and may have a mistake to report.
      this.contain(each.index, 'verdict', () => {
        const work = this.plan(each);
        if (work) this.lastBatch.set(each, work);
      });
    }
    this.turns.add([...this.lastBatch.values()]);
    this.turns.run(WORK_AT_FIRST);
    for (const [each, work] of this.lastBatch) this.sketch(each, work);
  }

  private decideHardClaims(): void {
    for (let hard = this.turns.unfinished; hard.length > 0; hard = this.turns.unfinished) {
      this.turns.round();
      const left = this.turns.unfinished;
      for (const work of hard)
        if (!left.includes(work)) this.attempt(work.index, 'play', () => this.addPlay(work));
    }
  }

  private sketch(planned: Case, work: Work): void {
    const { sketchbook } = this.options;
    if (!sketchbook) return;
    this.attempt(planned.index, 'drawing', () =>
      sketchbook.note(planned, work, work.findings, this.solver.engineFor(work.game)),
    );
  }

  private sketchBase(planned: Case): void {
    const { sketchbook } = this.options;
    if (sketchbook)
      this.attempt(planned.index, 'drawing', () => this.comparison?.sketch(planned, sketchbook));
  }

  private plan(planned: Case): Work | undefined {
    const { index, overrides } = planned;
    const { value: task, diagnostics } = this.solver.plan(planned);
    // One mistake may show under every combination. The first to meet it is enough.
    this.problems.push(...diagnostics.filter((found) => overrides.length === 0 || !this.isReported(found)));
    if (task && 'game' in task) {
      const work = { ...task, index, findings: this.begin(planned, task) };
      this.solvable.add(planned);
      this.publishFindings(work);
      return work;
    }
    if (task) this.publishUnsolved(planned, task, task.limit, task.multipliers);
    else {
      this.results.delete(index);
      this.findings.delete(planned);
    }
    return undefined;
  }

  /** What is known before any solving. */
  private begin(planned: Case, { claims }: Question): Finding[] {
    const { base } = this;
    const findings = claims.map((claim) =>
      isRegression(claim) && 'reason' in base ? excused(claim, base) : nothingKnown(claim),
    );
    this.findings.set(planned, findings);
    return findings;
  }

  private isReported({ file, line, column, code }: Diagnostic): boolean {
    return this.problems.some(
      (other) => other.file === file && other.line === line && other.column === column && other.code === code,
    );
  }

  /** The cases that have a game. Those whose games are still there come first. */
  private *decided(): Generator<[Case, Finding[]]> {
    const others = batchesOf(this.cases.filter((each) => !this.lastBatch.has(each))).flat();
    for (const each of [...this.lastBatch.keys(), ...others]) {
      const findings = this.findings.get(each);
      if (findings && this.solvable.has(each)) yield [each, findings];
    }
  }

  private revisit(
    part: Part,
    isWanted: (findings: readonly Finding[]) => boolean,
    visit: (planned: Case, work: Work) => void,
  ): void {
    for (const [each, findings] of this.decided()) {
      if (!isWanted(findings)) continue;
      this.attempt(each.index, part, () => {
        const task = this.lastBatch.get(each) ?? (this.hasTime() && this.solver.plan(each).value);
        if (task && 'game' in task) visit(each, { ...task, index: each.index, findings });
      });
    }
  }

  /** The first caller's budget is the one for solving the base. */
  private compare(timeLimit: TimeLimit): Comparison | undefined {
    if (this.comparison || 'reason' in this.base) return this.comparison;
    const model = this.base.load();
    if (typeof model === 'object' && 'reason' in model) this.base = model;
    else {
      this.base = { load: () => model };
      this.comparison = new Comparison(this.solver, model, timeLimit);
    }
    return this.comparison;
  }

  private decideRegressions(): void {
    const isOpen = ({ claim, excuse }: Finding): boolean => isRegression(claim) && !excuse;
    this.revisit(
      'verdict',
      (findings) => findings.some(isOpen),
      (planned, work) => {
        const position = work.findings.findIndex(isOpen);
        const claim = work.claims[position];
        const comparison = this.compare(this.timeLimit);
        if (comparison) work.findings[position] = comparison.regression(claim, planned, work);
        else if ('reason' in this.base) work.findings[position] = excused(claim, this.base);
        this.publishFindings(work);
        this.sketch(planned, work);
        this.sketchBase(planned);
      },
    );
  }

  private addPlay({ index, game, findings }: Work): void {
    const play = counterexample(game, this.solver.engineFor(game), findings);
    if (play) this.add(index, { play });
  }

  private addOldValues(): void {
    const timeLimit = this.timeToExplain();
    for (const [planned, findings] of this.decided()) {
      if (timeLimit.isSpent) return;
      this.attempt(planned.index, 'old value', () => {
        const base = this.compare(timeLimit)?.atBase(planned, findings);
        if (!base) return;
        this.add(planned.index, { base });
        this.sketchBase(planned);
      });
    }
  }

  private addCauses(): void {
    const timeLimit = this.timeToExplain();
    for (const [planned, findings] of this.decided()) {
      const base = this.results.get(planned.index)?.base;
      if (!base) continue;
      this.attempt(planned.index, 'causes', () => {
        const causes = this.compare(timeLimit)?.causes(planned, findings, base, timeLimit);
        if (causes?.length) this.add(planned.index, { causes });
      });
    }
  }

  private timeToExplain(): TimeLimit {
    return this.timeLimit.portion(Math.max(LEAST_SECONDS_TO_EXPLAIN, 2 * this.timeLimit.elapsed));
  }

  private hasTime(): boolean {
    return !this.timeLimit.isSpent;
  }

  private publishUnsolved(
    planned: Case,
    question: Question,
    limit: Limit,
    multipliers?: readonly Multiplier[],
  ): void {
    const findings = this.begin(planned, question);
    this.publish(planned.index, unsolvedResult(question.heading, findings, limit, this.options, multipliers));
  }

  private publishFindings({ index, heading, game, findings }: Work): void {
    const play = this.results.get(index)?.play;
    this.publish(index, {
      ...resultOf(heading, game, findings, 'time', this.options),
      ...(play && { play }),
    });
  }

  private add(index: number, more: Pick<CheckResult, 'play' | 'base' | 'causes'>): void {
    const result = this.results.get(index);
    if (result) this.publish(index, { ...result, ...more });
  }

  private publish(index: number, found: CheckResult): void {
    const trouble = this.troubles.get(index);
    let result = found;
    if (trouble?.kind === 'crashed') result = faulted(found);
    else if (trouble) result = stoppedBy(found, trouble.limit, this.options);
    this.results.set(index, result);
    this.options.onProgress?.({ index, result });
  }
}

/** Results come in the order of the checks and their combinations. One that cannot run has a diagnostic instead. */
export function checkSpecs(model: ModelFile, specs: readonly Spec[], options: CheckOptions): Checked {
  return new Checker(model, casesOf(specs), options).run();
}
