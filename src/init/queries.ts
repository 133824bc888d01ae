/** Finds what a model's queries give today, and the optimal time or cost of those that name states to force. */
import { checkSpecs } from '../check/check.js';
import { type Diagnostic, distinct, type Place, type Written } from '../diagnostics/diagnostic.js';
import type { Game } from '../game/game.js';
import { INFINITY } from '../math/rational.js';
import type { ModelFile } from '../model/model-file.js';
import type { Asked, Query } from '../model/query.js';
import type { Check } from '../model/spec.js';
import { endsOfGoal, goalOf } from '../read/aim.js';
import { checkOfQuery, oneLine, specOfChecks } from '../read/spec-query.js';
import { readQuery } from '../read/uppaal/queries.js';
import { conditionWarnings } from '../read/uppaal/warnings.js';
import type { CheckResult, ExactNumber } from '../results/report.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT, type Limits } from '../util/limits.js';
import { TimeLimit } from '../util/time-limit.js';
import { type Draft, draftChecks, holds, isAnswered, type Probe } from './draft.js';

/** The best time or cost with which the states of a query can be forced. */
export interface Optimum {
  readonly quantity: Extract<Probe, 'time' | 'cost'>;
  /** State conditions. */
  readonly to: string;
  readonly avoid: string | undefined;
  readonly draft: Draft;
  /** Why no check can ask for it. */
  readonly reason?: string;
}

export interface DraftedQuery {
  /** On one line. */
  readonly formula: string;
  readonly file: string;
  readonly line: number;
  /** Whether its file says that it is satisfied. */
  readonly expect: boolean;
  /** Why it gets no check. */
  readonly reason?: string;
  /** Whether it is satisfied, or the number that it gives. Undefined while that is not known. */
  readonly answer?: boolean | ExactNumber;
  /** Set where `control_t*` has limits that are no constants. */
  readonly ignoresLimits?: boolean;
  readonly optimum?: Optimum;
}

/** With `queries`, they hold all that is proved. */
export interface ModelDraft extends Draft {
  readonly queries?: readonly DraftedQuery[];
}

/** No file has this name, so a problem with a query cannot be taken for one of the model. */
const IN_QUERY = '';
const placeOf = (index: number): Place => ({ file: IN_QUERY, line: index + 1, column: 1 });

const refusalOf = (index: number, diagnostics: readonly Diagnostic[]): string | undefined =>
  diagnostics.find(
    ({ file, line, severity }) => file === IN_QUERY && line === index + 1 && severity === 'error',
  )?.message;

/** Whether no limit left anything open. */
export function isComplete(draft: ModelDraft): boolean {
  const isSettled = ({ reason, answer, optimum }: DraftedQuery): boolean =>
    reason !== undefined ||
    (answer !== undefined &&
      (!optimum || optimum.reason !== undefined || isAnswered(optimum.draft, [optimum.quantity])));
  return draft.queries ? draft.queries.every(isSettled) : isAnswered(draft);
}

/** A check bounds one number, so a `sup` or an `inf` gives a formula for each of its expressions. */
function formulasOf({ formula, asked }: Query): string[] {
  if ('reason' in asked || !asked.measured || asked.measured.length === 1) return [formula.text];
  const where = asked.to && asked.to.text !== 'true' ? `{${asked.to.text}}` : '';
  return asked.measured.map(({ text }) => `${asked.form}${where}: ${text}`);
}

function warningsOf({ asked }: Query): Diagnostic[] {
  if ('reason' in asked) return [];
  const { to, avoid, after, often, measured = [] } = asked;
  return [to, avoid, after, often, ...measured].flatMap((each) => (each ? conditionWarnings(each) : []));
}

function hasCosts({ states, edges }: Game): boolean {
  return states.some(({ rate }) => rate.sign !== 0) || edges.some(({ cost }) => cost.sign !== 0);
}

const givesNumber = ({ asked }: Query): boolean => 'form' in asked && asked.measured !== undefined;

const probeOf = (query: Query): Check =>
  checkOfQuery(query, givesNumber(query) ? [{ relation: 'at-most', limit: INFINITY }] : []);

const answerOf = (query: Query, result: CheckResult): DraftedQuery['answer'] =>
  givesNumber(query) ? (result.measures.at(0)?.value ?? undefined) : holds(result);

class Drafter {
  private readonly drafted: DraftedQuery[] = [];
  /** Each is read from the text that the spec will hold. */
  private readonly asked: Query[] = [];
  private readonly results = new Map<number, CheckResult>();
  private readonly diagnostics: Diagnostic[];
  private readonly timeLimit: TimeLimit;
  private readonly timeout: number;

  constructor(
    private readonly model: ModelFile,
    queries: readonly Query[],
    private readonly limits: Limits,
    private readonly onDraft: (draft: ModelDraft) => void,
  ) {
    this.timeout = limits.timeout ?? DEFAULT_TIMEOUT;
    this.timeLimit = new TimeLimit(this.timeout);
    this.diagnostics = queries.flatMap(warningsOf);
    for (const query of queries) for (const text of formulasOf(query)) this.add(query, oneLine(text));
  }

  run(): ModelDraft {
    this.onDraft(this.summary());
    const goals = this.asked.flatMap((query, index) => {
      const goal = goalOf(this.model, query);
      return goal && (goal.limits || !this.model.isFree) ? { goal, index } : [];
    });
    // A query that is never decided must leave time for the optima of the others.
    this.decide(goals.length > 0 && this.asked.length > 1 ? this.timeout / 2 : this.timeout);
    // States that cannot be forced within the limits of `control_t*` may still be forced later.
    const open = goals.filter(({ goal, index }) => {
      const { answer } = this.drafted[index];
      return answer === true || (answer === false && goal.limits?.length);
    });
    for (const { goal, index } of open) this.update(index, { optimum: unknownOptimum(goal) });
    for (const [done, { goal, index }] of open.entries()) {
      const share = (this.timeout - this.timeLimit.elapsed) / (open.length - done);
      if (share > 0) this.optimise(index, goal, { ...this.limits, timeout: share });
    }
    return this.summary();
  }

  private add(query: Query, text: string): void {
    const place = placeOf(this.asked.length);
    const formula: Written = { text, at: () => place };
    const asked = readQuery(formula) ?? query.asked;
    const { file, line } = query.formula.at();
    const ignoresLimits = 'form' in asked && asked.limits?.some((limit) => !this.model.constantOf(limit, []));
    const reason = 'reason' in asked ? asked.reason : undefined;
    this.asked.push({ formula, asked, expect: true });
    this.drafted.push({ formula: text, file, line, expect: query.expect, reason, ignoresLimits });
  }

  private decide(timeout: number): void {
    const { diagnostics } = checkSpecs(this.model, [specOfChecks(IN_QUERY, this.asked.map(probeOf))], {
      ...this.limits,
      timeout,
      wantsFigures: true,
      onProgress: ({ index, result }) => {
        if (this.drafted[index].reason !== undefined) return;
        this.results.set(index, result);
        const answer = answerOf(this.asked[index], result);
        if (answer !== this.drafted[index].answer) this.update(index, { answer });
      },
    });
    this.diagnostics.push(...diagnostics);
    for (const index of this.asked.keys()) {
      const reason = refusalOf(index, diagnostics);
      if (reason !== undefined) this.update(index, { reason });
    }
  }

  private optimise(index: number, goal: Asked, limits: Limits): void {
    const { maxStates = DEFAULT_MAX_STATES } = limits;
    const [optimum, ends] = [unknownOptimum(goal), endsOfGoal(goal)];
    const reason = refusalOf(index, this.model.open(ends).diagnostics);
    if (reason !== undefined) return this.update(index, { optimum: { ...optimum, reason } });
    if (optimum.quantity === 'cost') {
      const built = new TimeLimit(limits.timeout).attempt(() =>
        this.model.instantiate({ ...ends, maxStates }),
      );
      if (built?.value && !hasCosts(built.value.game)) return this.update(index, { optimum: undefined });
    }
    const record = (draft: Draft): void => this.update(index, { optimum: { ...optimum, draft } });
    record(draftChecks(this.model, limits, record, { ...ends, probes: ['reachable', optimum.quantity] }));
  }

  private update(index: number, more: Partial<DraftedQuery>): void {
    this.drafted[index] = { ...this.drafted[index], ...more };
    this.onDraft(this.summary());
  }

  private summary(): ModelDraft {
    const queries = [...this.drafted];
    const drafts = queries.flatMap(({ optimum }) => optimum?.draft ?? []);
    const undecided = queries.flatMap(
      ({ answer, reason }, index): Pick<Draft, 'limit' | 'tooManyStates'>[] => {
        const result = answer === undefined && reason === undefined ? this.results.get(index) : undefined;
        const tooManyStates = result?.limit === 'states' ? result.message : undefined;
        return result ? [{ limit: result.limit, tooManyStates }] : [];
      },
    );
    const { limit, tooManyStates } = [...undecided, ...drafts].find((each) => each.limit) ?? {};
    const all = [...this.diagnostics, ...drafts.flatMap(({ diagnostics }) => diagnostics)];
    return {
      queries,
      limit,
      tooManyStates,
      diagnostics: distinct(all.filter(({ file }) => file !== IN_QUERY)),
    };
  }
}

function unknownOptimum({ to, avoid, limits }: Asked): Optimum {
  return {
    quantity: limits ? 'time' : 'cost',
    to: to?.text ?? 'true',
    avoid: avoid?.text,
    draft: { diagnostics: [] },
  };
}

/** The queries are decided side by side. Then each optimum gets an equal share of the time that is left. */
export function draftQueries(
  model: ModelFile,
  queries: readonly Query[],
  limits: Limits,
  onDraft: (draft: ModelDraft) => void,
): ModelDraft {
  return new Drafter(model, queries, limits, onDraft).run();
}
