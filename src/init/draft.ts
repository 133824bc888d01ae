/** Checks that hold on a model today, found by asking the checker itself, so that they pass once written down. */
import { checkSpecs } from '../check/check.js';
import {
  type Diagnostic,
  diagnosticAt,
  distinct,
  type Loaded,
  type Place,
} from '../diagnostics/diagnostic.js';
import type { Game } from '../game/game.js';
import type { ModelFile } from '../model/model-file.js';
import { conditionsOf, type Goal, type Query, statesWhere } from '../model/query.js';
import type { Scenario } from '../model/scenario.js';
import type { Selector, Spec } from '../model/spec.js';
import { parseSpec } from '../read/parse.js';
import { conditionWarnings } from '../read/uppaal/warnings.js';
import type { CheckResult, ExactNumber, Limit } from '../results/report.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT, type Limits } from '../util/limits.js';
import { ensure } from '../util/self-check.js';
import { TimeLimit } from '../util/time-limit.js';

/** The best worst case of one quantity, from the initial configuration. */
export interface Level {
  readonly value: ExactNumber;
  /** Whether one strategy guarantees it; undefined when that is not known. */
  readonly attained: boolean | undefined;
}

/** What is proved of a model. Whatever a limit left open is undefined. */
export interface Draft {
  readonly reachable?: boolean;
  readonly cost?: Level;
  /** Where the cost is not known: a finite number that the value is proved not to exceed. */
  readonly ceiling?: ExactNumber;
  readonly time?: Level;
  readonly steps?: Level;
  readonly limit?: Limit;
  /** Says which variables are to blame, where the limit is that on states. */
  readonly tooManyStates?: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Loose, because a check that fails spends time on finding its play. */
const PROBES = {
  reachable: '{ reachable: true }',
  cost: '{ value: { at-most: inf } }',
  time: '{ time: { at-most: 1e100 } }',
  steps: '{ steps: { at-most: 1e100 } }',
};

type Probe = keyof typeof PROBES;

/** What to find out, and about which targets. */
interface Focus extends Pick<Scenario, 'to' | 'avoid'> {
  readonly probes: readonly Probe[];
}

const EVERYTHING: Focus = { probes: ['reachable', 'cost', 'time', 'steps'] };

/** The name only has to differ from the model's, and to mean YAML. */
function specOf(model: ModelFile, checks: readonly string[]): Loaded<Spec> {
  return parseSpec(`${model.file}.yaml`, `checks: [${checks.join(', ')}]`);
}

function focused(spec: Spec, { to, avoid }: Focus): Spec {
  return { ...spec, checks: spec.checks.map((check) => ({ ...check, to, avoid })) };
}

function levelOf(result: CheckResult | undefined, attained?: boolean): Level | undefined {
  const value = result?.measures[0]?.value;
  return typeof value === 'string' ? { value, attained } : undefined;
}

function holds(result: CheckResult | undefined): boolean | undefined {
  return result && result.verdict !== 'unknown' ? result.verdict === 'pass' : undefined;
}

function draftOf(
  { probes }: Focus,
  results: readonly CheckResult[],
  diagnostics: readonly Diagnostic[],
): Draft {
  const [reachable, cost, time, steps] = EVERYTHING.probes.map((probe) =>
    probes.includes(probe) ? results.at(probes.indexOf(probe)) : undefined,
  );
  const { value, upper } = cost?.measures.at(0) ?? {};
  return {
    reachable: holds(reachable),
    cost: levelOf(cost),
    ceiling: value === null && upper !== 'inf' ? upper : undefined,
    time: levelOf(time),
    steps: levelOf(steps, true),
    limit: results.find(({ limit }) => limit)?.limit,
    tooManyStates: results.find(({ limit }) => limit === 'states')?.message,
    diagnostics,
  };
}

/** `onDraft` hears what would stand if the work were stopped now. */
export function draftChecks(
  model: ModelFile,
  limits: Limits,
  onDraft: (draft: Draft) => void,
  focus = EVERYTHING,
): Draft {
  const { timeout = DEFAULT_TIMEOUT } = limits;
  const timeLimit = new TimeLimit(timeout);
  const probes = specOf(
    model,
    focus.probes.map((probe) => PROBES[probe]),
  ).value;
  ensure(probes !== undefined, 'the probes are a valid spec');
  const latest: CheckResult[] = [];
  const { checks, diagnostics } = checkSpecs(model, [focused(probes, focus)], {
    ...limits,
    wantsFigures: true,
    onProgress: ({ index, result }) => {
      latest[index] = result;
      onDraft(draftOf(focus, latest, []));
    },
  });
  const wholeModel = { file: model.file, line: 1, column: 1 };
  // The probes are no file of the user's: what stops them is the model's fault, and warnings about them are nobody's.
  const ofModel = diagnostics.flatMap((found) => {
    if (found.file !== probes.file) return [found];
    return found.severity === 'error' ? [diagnosticAt(wholeModel, found.code, found.message)] : [];
  });
  const draft = draftOf(focus, checks, ofModel);
  const isWritable = (value?: ExactNumber): boolean =>
    !value || specOf(model, [`{ value: { at-most: ${value} } }`]).value !== undefined;
  if (![draft.cost?.value, draft.ceiling, draft.time?.value].every(isWritable)) {
    const message =
      "the model's cost or time has more digits than a spec can hold; write a rounded bound by hand";
    return { diagnostics: [...ofModel, diagnosticAt(wholeModel, 'unsupported', message)] };
  }
  onDraft(draft);

  const withAttainment = (quantity: 'cost' | 'time'): Level | undefined => {
    const level = draft[quantity];
    const secondsLeft = timeout - timeLimit.elapsed;
    if (!level || level.value.endsWith('inf') || secondsLeft <= 0) return level;
    const { value: spec } = specOf(model, [`{ ${quantity}: { at-most: ${level.value} } }`]);
    const found = spec && checkSpecs(model, [focused(spec, focus)], { ...limits, timeout: secondsLeft });
    return { ...level, attained: holds(found?.checks[0]) };
  };
  return { ...draft, time: withAttainment('time'), cost: withAttainment('cost') };
}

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

/** Each query becomes checks, or gets a reason why it cannot. Each goal gets an equal share of the time that is left. */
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
