/** Runs the checks of one model within its limits, and keeps the caller told of what is known so far. */
import { type Diagnostic, distinct } from '../diagnostics/diagnostic.js';
import type { Instance } from '../game/lazy/game.js';
import type { ModelFile } from '../model/model-file.js';
import type { Spec } from '../model/spec.js';
import type { Sketchbook } from '../report/drawing/sketchbook.js';
import { nameOf } from '../report/words/name.js';
import { skipNotices } from '../report/words/regression.js';
import type { CheckResult, Limit, Multiplier } from '../results/report.js';
import { isRegression } from '../solve/claim.js';
import { excused, type Finding, hasPlay, nothingKnown } from '../solve/finding.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT, type Limits } from '../util/limits.js';
import { enforce, TimeLimit } from '../util/time-limit.js';
import { batchesOf, type Case, casesOf, scenarioOf, writtenConstants } from './cases.js';
import { counterexample } from './counterexample.js';
import { Ledger, type Listeners } from './ledger.js';
import { Planner, type Question, questionOf, skipReason } from './planner.js';
import { type Baseline, NO_BASE } from './regression/baseline.js';
import { Comparison } from './regression/comparison.js';
import { unsolvedResult } from './result.js';
import { faultAt, setbackIn, troubleIn } from './trouble.js';
import { Turns, type Work } from './turns.js';

export interface CheckOptions extends Limits, Listeners {
  /** By default there is none. */
  readonly base?: Baseline;
  /** Given where drawings are wanted. */
  readonly sketchbook?: Sketchbook;
  /** For tests: use the several-clock solver even where the one-clock solver would do. */
  readonly forceManyClocks?: boolean;
  /** Whether times and steps are to be found exactly, even where a verdict needs less. */
  readonly wantsFigures?: boolean;
  /** Called once for each case that is planned, with its states if they were built, and whether it is solved without them. */
  readonly onPlanned?: (planned: Case, instance: Instance | undefined, isLazy: boolean) => void;
  /** Called after each turn that a claim has had. */
  readonly onFindings?: (planned: Case, work: Work) => void;
  /** Called once verdicts and plays are in, before the work that only adds old values and causes. */
  readonly onDecided?: (
    results: ReadonlyMap<number, CheckResult>,
    diagnostics: readonly Diagnostic[],
  ) => void;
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
  private readonly ledger: Ledger;
  private readonly findings = new Map<Case, Finding[]>();
  private readonly solvable = new Set<Case>();
  private readonly lastBatch = new Map<Case, Work>();
  private readonly timeLimit: TimeLimit;
  private readonly cutOff: TimeLimit;
  private readonly planner: Planner;
  private readonly turns: Turns;
  private base: Baseline;
  private comparison: Comparison | undefined;

  constructor(
    model: ModelFile,
    private readonly cases: readonly Case[],
    private readonly options: CheckOptions,
  ) {
    this.ledger = new Ledger(options);
    this.timeLimit = new TimeLimit(options.timeout ?? DEFAULT_TIMEOUT);
    this.cutOff = this.timeLimit.withOvertime();
    this.planner = new Planner(model, this.timeLimit, options.maxStates ?? DEFAULT_MAX_STATES, options);
    this.turns = new Turns(
      this.planner,
      (work) => {
        this.ledger.publishFindings(work);
        options.onFindings?.(cases[work.index], work);
      },
      ({ index }, step) => this.attempt(index, 'verdict', step),
    );
    this.base = options.base ?? NO_BASE;
  }

  run(): Checked {
    // If work is cut off, no combination may be missing from the report.
    for (const each of this.cases) {
      if (each.overrides.length > 0) this.publishUnsolved(each, questionOf(this.planner.model, each), 'time');
    }
    for (const [position, batch] of batchesOf(this.cases).entries()) {
      if (position === 0 || !this.timeLimit.isSpent) this.decide(batch);
    }
    this.turns.run(
      Infinity,
      this.timeLimit.portion(SHARE_AT_FIRST * (this.options.timeout ?? DEFAULT_TIMEOUT)),
    );
    this.decideRegressions();
    this.revisit(
      'play',
      (findings) => findings.some(hasPlay),
      (_, work) => this.addPlay(work),
    );
    this.decideHardClaims();
    const trouble = troubleIn(() => this.options.onDecided?.(this.ledger.results, this.found().diagnostics));
    if (trouble?.kind === 'crashed')
      this.ledger.addFault(
        faultAt({ file: this.planner.model.file, line: 1, column: 1 }, trouble.cause, 'the warnings'),
      );
    this.addOldValues();
    this.addCauses();
    return this.found();
  }

  private found(): Checked {
    const decided = [...this.findings].map(([each, findings]) => ({
      ...each,
      constants: writtenConstants(each.overrides, each.spec.timeUnit),
      findings,
    }));
    return {
      checks: this.cases.flatMap(({ index }) => this.ledger.results.get(index) ?? []),
      diagnostics: distinct([...this.ledger.problems, ...skipNotices(decided)]),
    };
  }

  /** Says whether the step was done. None is begun once the overtime is spent. */
  private attempt(index: number, part: Part, step: () => void): boolean {
    return !this.cutOff.isSpent && this.contain(index, part, step);
  }

  private contain(index: number, part: Part, step: () => void): boolean {
    const trouble = setbackIn(() => enforce(this.cutOff, step));
    if (!trouble) return true;
    this.planner.forget();
    this.comparison = undefined;
    this.turns.restart();
    const planned = this.cases[index];
    if (trouble.kind === 'crashed')
      this.ledger.addFault(
        faultAt(planned.check.place, trouble.cause, `the ${part} of "${nameOf(planned.check)}"`),
      );
    if (part !== 'verdict') return false;
    if (trouble.kind === 'invalid') {
      this.ledger.problems.push(...trouble.diagnostics.filter((found) => !this.ledger.isReported(found)));
      this.drop(planned);
      return false;
    }
    this.ledger.addTrouble(index, trouble);
    if (!this.ledger.results.has(index))
      this.publishUnsolved(planned, questionOf(this.planner.model, planned), 'time');
    return false;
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
      sketchbook.note(
        scenarioOf(planned, this.planner.maxStates),
        work,
        this.planner.solverFor(work.game).view(work.starts),
      ),
    );
  }

  private sketchBase(planned: Case): void {
    const { sketchbook } = this.options;
    if (sketchbook)
      this.attempt(planned.index, 'drawing', () => this.comparison?.sketch(planned, sketchbook));
  }

  private plan(planned: Case): Work | undefined {
    const { index, overrides } = planned;
    const { value: task, diagnostics } = this.planner.plan(planned);
    this.options.onPlanned?.(planned, task?.instance, task !== undefined && 'game' in task);
    // One mistake may show under every combination. The first to meet it is enough.
    this.ledger.problems.push(
      ...diagnostics.filter((found) => overrides.length === 0 || !this.ledger.isReported(found)),
    );
    if (task && 'game' in task) {
      const work = { ...task, index, findings: this.begin(planned, task) };
      this.solvable.add(planned);
      this.ledger.publishFindings(work);
      return work;
    }
    if (task) this.publishUnsolved(planned, task, task.limit, task.multipliers);
    else this.drop(planned);
    return undefined;
  }

  /** A case that cannot run has a diagnostic in place of a result. */
  private drop(planned: Case): void {
    this.ledger.withdraw(planned.index);
    this.findings.delete(planned);
  }

  /** What is known before any solving. */
  private begin(planned: Case, { claims }: Question): Finding[] {
    const { base } = this;
    const reason = skipReason(planned.check);
    const findings = claims.map((claim) => {
      if (reason) return excused(claim, { verdict: 'skipped', reason });
      return isRegression(claim) && 'reason' in base ? excused(claim, base) : nothingKnown(claim);
    });
    this.findings.set(planned, findings);
    return findings;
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
        const task = this.lastBatch.get(each) ?? (!this.timeLimit.isSpent && this.planner.plan(each).value);
        if (task && 'game' in task) visit(each, { ...task, index: each.index, findings });
      });
    }
  }

  /** The first caller's time limit is the one for solving the base. */
  private compare(timeLimit: TimeLimit): Comparison | undefined {
    if (this.comparison || 'reason' in this.base) return this.comparison;
    const model = this.base.load();
    if (typeof model === 'object' && 'reason' in model) this.base = model;
    else {
      this.base = { load: () => model };
      this.comparison = new Comparison(this.planner, model, timeLimit);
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
        this.ledger.publishFindings(work);
        this.sketch(planned, work);
        this.sketchBase(planned);
      },
    );
  }

  private addPlay({ index, game, starts, findings }: Work): void {
    const play = counterexample(this.planner.solverFor(game), starts, findings);
    if (play) this.ledger.add(index, { play });
  }

  private addOldValues(): void {
    const timeLimit = this.timeToExplain();
    for (const [planned, findings] of this.decided()) {
      if (timeLimit.isSpent) return;
      this.attempt(planned.index, 'old value', () => {
        const base = this.compare(timeLimit)?.atBase(planned, findings);
        if (!base) return;
        this.ledger.add(planned.index, { base });
        this.sketchBase(planned);
      });
    }
  }

  private addCauses(): void {
    const timeLimit = this.timeToExplain();
    for (const [planned, findings] of this.decided()) {
      const base = this.ledger.results.get(planned.index)?.base;
      if (!base) continue;
      this.attempt(planned.index, 'causes', () => {
        const causes = this.compare(timeLimit)?.causes(planned, findings, base, timeLimit);
        if (causes?.length) this.ledger.add(planned.index, { causes });
      });
    }
  }

  private timeToExplain(): TimeLimit {
    return this.timeLimit.portion(Math.max(LEAST_SECONDS_TO_EXPLAIN, 2 * this.timeLimit.elapsed));
  }

  private publishUnsolved(
    planned: Case,
    question: Question,
    limit: Limit,
    multipliers?: readonly Multiplier[],
  ): void {
    const findings = this.begin(planned, question);
    this.ledger.publish(
      planned.index,
      unsolvedResult(question.heading, findings, limit, this.options, multipliers),
    );
  }
}

/** Results come in the order of the checks and their combinations. One that cannot run has a diagnostic instead. */
export function checkSpecs(model: ModelFile, specs: readonly Spec[], options: CheckOptions): Checked {
  return new Checker(model, casesOf(specs), options).run();
}
