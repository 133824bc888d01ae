/** Asks a model its own queries, so that each becomes checks at today's values, or gets a reason why it cannot. */
import { type Diagnostic, distinct, type Place } from '../diagnostics/diagnostic.js';
import type { Game } from '../game/game.js';
import type { ModelFile } from '../model/model-file.js';
import { conditionsOf, type Goal, type Query, statesWhere } from '../model/query.js';
import type { Selector } from '../model/spec.js';
import { conditionWarnings } from '../read/uppaal/warnings.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT, type Limits } from '../util/limits.js';
import { TimeLimit } from '../util/time-limit.js';
import { type Draft, draftChecks, EVERYTHING, type Probe } from './draft.js';

export interface Answer {
  /** State conditions. */
  readonly to: string;
  readonly avoid: string | undefined;
  readonly deadline: string | undefined;
  readonly probes: readonly Probe[];
  readonly draft: Draft;
}

export interface DraftedQuery {
  readonly formula: string;
  readonly file: string;
  readonly line: number;
  readonly outcome: Answer | { readonly reason: string };
}

/** With `queries`, they hold all that is proved. */
export interface ModelDraft extends Draft {
  readonly queries?: readonly DraftedQuery[];
}

/** No file has this name, so a problem with a query's conditions cannot be taken for one of the model. */
const IN_QUERY = { file: '', line: 1, column: 1 };

/** The same for its goal alone. */
const IN_GOAL = { ...IN_QUERY, line: 2 };
const NEVER_HOLDS = 'it does not hold, since no state meets all that it asks of its goal';

const selectorOf = (text: string, place: Place): Selector => statesWhere({ text, at: () => place });

function hasCosts({ states, edges }: Game): boolean {
  return states.some(({ rate }) => rate.sign !== 0) || edges.some(({ cost }) => cost.sign !== 0);
}

function unanswered(goal: Goal): Answer {
  const { to, avoid } = conditionsOf(goal);
  const probes: Probe[] = goal.isTimed ? ['reachable', 'time'] : ['reachable'];
  return { to: to.text, avoid: avoid?.text, deadline: goal.deadline, probes, draft: { diagnostics: [] } };
}

function answer(
  model: ModelFile,
  asked: Answer,
  limits: Limits,
  onAnswer: (known: Answer) => void,
): DraftedQuery['outcome'] {
  const { maxStates = DEFAULT_MAX_STATES } = limits;
  const to = selectorOf(asked.to, IN_GOAL);
  const avoid = asked.avoid === undefined ? undefined : selectorOf(asked.avoid, IN_QUERY);
  const share = new TimeLimit(limits.timeout);
  const { value: instance, diagnostics = [] } =
    share.attempt(() => model.instantiate({ to, avoid, maxStates })) ?? {};
  const refusal = diagnostics.find(({ file, severity }) => file === IN_QUERY.file && severity === 'error');
  if (refusal?.code === 'empty-selector' && refusal.line === IN_GOAL.line) return { reason: NEVER_HOLDS };
  if (refusal) return { reason: refusal.message };
  const isPriced = instance && !asked.probes.includes('time') && hasCosts(instance.game);
  const probes: readonly Probe[] = isPriced ? [...asked.probes, 'cost'] : asked.probes;
  const planned = { ...asked, probes };
  const onDraft = (draft: Draft): void => onAnswer({ ...planned, draft });
  return { ...planned, draft: draftChecks(model, limits, onDraft, { to, avoid, probes }) };
}

function isAnswered(draft: Draft, probes: readonly Probe[]): boolean {
  return draft.reachable === false || probes.every((probe) => draft[probe] !== undefined);
}

/** Whether no limit left anything open. */
export function isComplete(draft: ModelDraft): boolean {
  if (!draft.queries) return isAnswered(draft, EVERYTHING.probes);
  return draft.queries.every(
    ({ outcome }) => 'reason' in outcome || isAnswered(outcome.draft, outcome.probes),
  );
}

function summaryOf(queries: readonly DraftedQuery[], warnings: readonly Diagnostic[]): ModelDraft {
  const drafts = queries.flatMap(({ outcome }) => ('draft' in outcome ? outcome.draft : []));
  const { limit, tooManyStates } = drafts.find((draft) => draft.limit) ?? {};
  const diagnostics: Diagnostic[] = drafts.flatMap((draft) => draft.diagnostics);
  const ofModel = diagnostics.filter(({ file }) => file !== IN_QUERY.file);
  return { queries, limit, tooManyStates, diagnostics: distinct([...ofModel, ...warnings]) };
}

/** Each goal gets an equal share of the time that is left. `onDraft` hears what would stand if the work were stopped. */
export function draftQueries(
  model: ModelFile,
  queries: readonly Query[],
  limits: Limits,
  onDraft: (draft: ModelDraft) => void,
): ModelDraft {
  const { timeout = DEFAULT_TIMEOUT } = limits;
  const timeLimit = new TimeLimit(timeout);
  const drafted = queries.map(({ formula, meaning }): DraftedQuery => {
    const { file, line } = formula.at();
    return { formula: formula.text, file, line, outcome: 'to' in meaning ? unanswered(meaning) : meaning };
  });
  const warnings = distinct(
    queries
      .flatMap(({ meaning }) => ('to' in meaning ? [meaning.to, meaning.keep ?? []].flat() : []))
      .flatMap(conditionWarnings),
  );
  onDraft(summaryOf(drafted, warnings));
  const goals = drafted.flatMap(({ outcome }, index) => ('to' in outcome ? { asked: outcome, index } : []));
  for (const [done, { asked, index }] of goals.entries()) {
    const share = (timeout - timeLimit.elapsed) / (goals.length - done);
    if (share <= 0) break;
    const record = (outcome: DraftedQuery['outcome']): void => {
      drafted[index] = { ...drafted[index], outcome };
      onDraft(summaryOf(drafted, warnings));
    };
    record(answer(model, asked, { ...limits, timeout: share }, record));
  }
  return summaryOf(drafted, warnings);
}
