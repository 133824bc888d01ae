/** Checking, with the warnings added. They get what time the solving leaves. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { ModelFile } from '../../model/model-file.js';
import type { Spec } from '../../model/spec.js';
import { unusedWarnings, usedBy } from '../../read/unused.js';
import { TimeLimit } from '../../util/time-limit.js';
import { type Checked, type CheckOptions, checkSpecs } from '../check.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT } from '../limits.js';
import { guardSpec, type Revisions } from '../regression/guard.js';
import { Solver } from '../solver.js';
import { apart } from '../trouble.js';
import { StartsAtTarget } from './at-target.js';
import { Inspector } from './inspector.js';
import { instantLaps } from './laps.js';
import { vacuousPasses } from './vacuous.js';

const SECONDS_TO_GUARD = 10;
const SECONDS_FOR_LAPS = 3;

export interface WarnOptions extends CheckOptions {
  /** The specs that were there at the base. */
  readonly revisions?: readonly Revisions[];
  /** Called with the diagnostics to show if work were stopped now. */
  readonly onDiagnostics?: (diagnostics: readonly Diagnostic[]) => void;
}

export function checkAndWarn(model: ModelFile, specs: readonly Spec[], options: WarnOptions): Checked {
  const {
    timeout = DEFAULT_TIMEOUT,
    maxStates = DEFAULT_MAX_STATES,
    revisions = [],
    onDiagnostics,
  } = options;
  const timeLimit = new TimeLimit(timeout);
  const inspector = new Inspector(model, timeLimit);
  const atTarget = new StartsAtTarget(inspector.model);
  const users = specs.flatMap(({ checks }) => checks);
  // With no spec that could be read, it is not known what they use.
  const unused = specs.length > 0 ? unusedWarnings(usedBy(model, users)) : [];
  const guardWithin = (portion: TimeLimit): readonly Diagnostic[] =>
    apart(model.file, 'comparing the specs with the base', () =>
      revisions.flatMap((each) => guardSpec(each, new Solver(model, portion, maxStates), portion)),
    );
  // What the text of the specs shows must be reported even if the solving has to be stopped.
  onDiagnostics?.([...unused, ...guardWithin(new TimeLimit(0))]);
  let warnings: Diagnostic[] = [];
  const onDecided = ({ checks, diagnostics }: Checked): void => {
    const vacuous = model.ignored.has('vacuous-cost') ? [] : vacuousPasses(specs, checks);
    warnings = [
      ...unused,
      ...guardWithin(timeLimit.portion(SECONDS_TO_GUARD)),
      ...inspector.warnings(),
      ...vacuous,
      ...atTarget.warnings(specs),
    ];
    onDiagnostics?.([...diagnostics, ...warnings]);
    if (model.ignored.has('instant-laps')) return;
    warnings.push(...instantLaps(model, specs, checks, maxStates, timeLimit.portion(SECONDS_FOR_LAPS)));
    onDiagnostics?.([...diagnostics, ...warnings]);
  };
  const onProgress: CheckOptions['onProgress'] = (progress) => {
    atTarget.note(progress.index, progress.result);
    options.onProgress?.(progress);
  };
  const { checks, diagnostics } = checkSpecs(atTarget.model, specs, { ...options, onProgress, onDecided });
  return { checks, diagnostics: [...diagnostics, ...warnings] };
}
