/** Checking, with the warnings added. They get what time the solving leaves. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { ModelFile } from '../../model/model-file.js';
import type { Spec } from '../../model/spec.js';
import { unusedWarnings, usedBy } from '../../read/unused.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT } from '../../util/limits.js';
import { TimeLimit } from '../../util/time-limit.js';
import { scenarioOf } from '../cases.js';
import { type Checked, type CheckOptions, checkSpecs } from '../check.js';
import { Planner, skipReason } from '../planner.js';
import { apart } from '../trouble.js';
import { guardSpec, type Revisions } from '../weakening/guard.js';
import { withEndlessStays } from './endless-stays.js';
import { HollowPasses } from './hollow-passes.js';
import { Inspector } from './inspector.js';

const SECONDS_TO_GUARD = 10;
const SECONDS_FOR_LAPS = 3;

export interface WarnOptions extends CheckOptions {
  /** The specs that were there at the base. */
  readonly revisions?: readonly Revisions[];
  /** Called with the diagnostics to show if work were stopped now. */
  readonly onDiagnostics?: (diagnostics: readonly Diagnostic[]) => void;
}

export function checkAndWarn(model: ModelFile, written: readonly Spec[], options: WarnOptions): Checked {
  const inUnit = written.map((spec) => spec.inTimeUnit(model.units?.time));
  const specs = inUnit.flatMap(({ value }) => value ?? []);
  const {
    timeout = DEFAULT_TIMEOUT,
    maxStates = DEFAULT_MAX_STATES,
    revisions = [],
    onDiagnostics,
  } = options;
  const timeLimit = new TimeLimit(timeout);
  const inspector = new Inspector(model, timeLimit);
  const hollow = new HollowPasses(model);
  const users = specs.flatMap(({ checks }) => checks);
  // With no spec that could be read, it is not known what they use.
  const unused = specs.length > 0 ? unusedWarnings(usedBy(model, users)) : [];
  const ofText = [...inUnit.flatMap(({ diagnostics }) => diagnostics), ...unused];
  const guardWithin = (portion: TimeLimit): readonly Diagnostic[] =>
    apart(model.file, 'comparing the specs with the base', () =>
      revisions.flatMap((each) => guardSpec(each, new Planner(model, portion, maxStates), portion)),
    );
  // What the text of the specs shows must be reported even if the solving has to be stopped.
  onDiagnostics?.([...ofText, ...guardWithin(new TimeLimit(0))]);
  let warnings = ofText;
  const onPlanned: CheckOptions['onPlanned'] = (planned, instance, isLazy) => {
    if (skipReason(planned.check)) return;
    inspector.note(scenarioOf(planned, maxStates), instance, isLazy);
    hollow.note(planned, instance);
  };
  const onFindings: CheckOptions['onFindings'] = (planned, { game, findings }) =>
    inspector.noteFindings(scenarioOf(planned, maxStates), game, findings);
  const onDecided: CheckOptions['onDecided'] = (results, diagnostics) => {
    const guarded = guardWithin(timeLimit.portion(SECONDS_TO_GUARD));
    warnings = [
      ...ofText,
      ...guarded,
      ...withEndlessStays(model, results.values(), inspector.warnings()),
      ...hollow.plain(results),
    ];
    onDiagnostics?.([...diagnostics, ...warnings]);
    const timeForLaps = timeLimit.portion(SECONDS_FOR_LAPS);
    warnings.push(
      ...hollow.instantLaps(results, maxStates, timeForLaps),
      ...hollow.stoppedTime(results, maxStates, timeForLaps),
    );
    onDiagnostics?.([...diagnostics, ...warnings]);
  };
  const { checks, diagnostics } = checkSpecs(model, specs, { ...options, onPlanned, onFindings, onDecided });
  return { checks, diagnostics: [...diagnostics, ...warnings] };
}
