/** Checks that hold on a model today, found by asking the checker itself, so that they pass once written down. */
import { checkSpecs } from '../check/check.js';
import { type Diagnostic, diagnosticAt, type Loaded } from '../diagnostics/diagnostic.js';
import type { ModelFile } from '../model/model-file.js';
import type { Scenario } from '../model/scenario.js';
import type { Spec } from '../model/spec.js';
import { parseSpec } from '../read/parse.js';
import type { CheckResult, ExactNumber, Limit } from '../results/report.js';
import { DEFAULT_TIMEOUT, type Limits } from '../util/limits.js';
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

export type Probe = keyof typeof PROBES;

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

export function holds(result: CheckResult | undefined): boolean | undefined {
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

/** Whether no limit left any of the probes open. */
export function isAnswered(draft: Draft, probes = EVERYTHING.probes): boolean {
  return draft.reachable === false || probes.every((probe) => draft[probe] !== undefined);
}
