/** Warns where a change to a spec makes the gate easier to pass. */
import { type Diagnostic, diagnosticAt } from '../../diagnostics/diagnostic.js';
import { inOtherUnit, type Spec } from '../../model/spec.js';
import { parseSpec, timeUnitIn } from '../../read/parse-document.js';
import { nameOf } from '../../report/words/name.js';
import type { TimeUnit } from '../../results/report.js';
import { normalisedPath } from '../../util/paths.js';
import type { TimeLimit } from '../../util/time-limit.js';
import type { Planner } from '../planner.js';
import type { BaseInput } from '../regression/baseline.js';
import { Coverage } from './coverage.js';
import { matchChecks } from './match.js';
import { weakenings } from './weakenings.js';

const REMEDY = 'make sure that this is meant';

/** A spec, today and at the base. */
export interface Revisions {
  readonly now: Spec;
  readonly old: Spec;
  readonly label: string;
  /** What today's model was called at the base, if it has been renamed. */
  readonly oldModel: string | undefined;
  /** The unit of time of the base's model. */
  readonly oldUnit?: TimeUnit | undefined;
}

/** A spec that is new, or was not valid, promised nothing. A base's model that is still there was not renamed. */
export function revisionsOf(
  specs: readonly Spec[],
  base: BaseInput | undefined,
  isStillThere: (name: string) => boolean,
): Revisions[] {
  if (base?.kind !== 'read') return [];
  const oldModel = base.model && !isStillThere(base.model.name) ? base.model.name : undefined;
  const oldUnit = base.model && timeUnitIn(base.model.name, base.model.content);
  return specs.flatMap((now) => {
    const file = base.specs.find(({ spec }) => spec === now.file)?.file;
    const old = file && parseSpec(file.name, file.content).value;
    return old ? [{ now, old, label: base.label, oldModel, oldUnit }] : [];
  });
}

const normalised = (path: string): string => normalisedPath(path.replaceAll('\\', '/'));

function isAbout({ file, model }: Spec, name: string): boolean {
  if (model) return normalised(`${file}/../${model.text.trim()}`) === normalised(name);
  const stem = (path: string): string => normalised(path).replace(/\.ptg(-spec)?\.\w+$|\.(?:xml|xta)$/i, '');
  return stem(file) === stem(name);
}

function changedModel({ now, old, label, oldModel }: Revisions, model: string): Diagnostic[] {
  const isUntouched = old.file === now.file && old.model?.text === now.model?.text;
  if (isUntouched || isAbout(old, oldModel ?? model)) return [];
  const was = old.model?.text ?? 'the model with its stem';
  const message = `this spec now checks ${model}, but checked ${was} at ${label}; ${REMEDY}`;
  const place = now.model?.at() ?? { file: now.file, line: 1, column: 1 };
  return [diagnosticAt(place, 'weakened-check', message, 'warning')];
}

export function guardSpec(revisions: Revisions, planner: Planner, timeLimit: TimeLimit): Diagnostic[] {
  const { label, oldUnit } = revisions;
  const unit = planner.model.units?.time;
  const [now, before] = [
    revisions.now.inTimeUnit(unit).value,
    revisions.old.inTimeUnit(oldUnit ?? unit).value,
  ];
  if (!now || !before) return [];
  const old = { ...before, checks: before.checks.map((check) => inOtherUnit(check, oldUnit, unit)) };
  const unitNote =
    unit && oldUnit && unit !== oldUnit
      ? ` (both in ${unit}, since "time-unit" was ${oldUnit} and is now ${unit})`
      : '';
  const coverage = new Coverage(now, planner, timeLimit);
  const heirs = matchChecks(
    old.checks,
    now.checks,
    (a, b) => weakenings(a, b, coverage).next().done === true,
  );
  const ofChecks = old.checks.flatMap((was) => {
    const heir = heirs.get(was);
    if (!heir) {
      const message = `the check "${nameOf(was)}" (line ${was.place.line} at ${label}) was removed; ${REMEDY}`;
      return diagnosticAt({ file: now.file, line: 1, column: 1 }, 'removed-check', message, 'warning');
    }
    const subject = `compared with ${label}, "${nameOf(heir)}"`;
    return [...weakenings(was, heir, coverage)].map(({ key, text }) =>
      diagnosticAt(
        heir.at(key),
        'weakened-check',
        `${subject} ${text}${key === 'time' ? unitNote : ''}; ${REMEDY}`,
        'warning',
      ),
    );
  });
  return [...changedModel(revisions, planner.model.file), ...ofChecks];
}
