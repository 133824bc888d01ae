/** Failures that rest on an environment which never leaves its location. In a network, only a deadline makes it. */
import { diagnosticAt } from '../../diagnostics/diagnostic.js';
import { Fault } from '../../diagnostics/fault.js';
import { NEVER } from '../../game/conditions.js';
import { Evaluator } from '../../model/expression/evaluator.js';
import type { ModelFile } from '../../model/model-file.js';
import { type Component, type Location, locationName } from '../../model/model.js';
import { describeEndlessStay } from '../../report/words/warnings.js';
import type { Diagnostic } from '../../results/diagnostic.js';
import type { ReportedPlay } from '../../results/play.js';
import type { CheckResult } from '../../results/report.js';
import { remembered } from '../../util/collections.js';

/** The components that the play leaves for ever in a location of the environment, which they could leave on their own. */
function idlers({ model }: ModelFile, { last, steps, loopFrom }: ReportedPlay): [Component, Location][] {
  const places = new Set(last.location.split(/, (?![^(]*\))/));
  const moving = new Set(
    steps.slice(loopFrom ?? steps.length).flatMap(({ edges = [] }) => edges.map(({ process }) => process)),
  );
  const evaluator = new Evaluator(model.memory);
  return model.components.flatMap((component): [Component, Location][] => {
    const index = component.locations.findIndex((location) =>
      places.has(locationName(model, component, location)),
    );
    const location = component.locations[index];
    if (
      index < 0 ||
      moving.has(component.name) ||
      location.leaver !== 'environment-at-deadline' ||
      location.urgency
    )
      return [];
    const invariant = evaluator.invariant(location.invariant);
    const isUnbounded =
      !(invariant instanceof Fault) &&
      invariant !== NEVER &&
      evaluator.conditions.deadline(invariant) === NEVER;
    const canLeave = component.transitions.some(
      ({ from, to, player }) => from === index && to !== index && player === 'environment',
    );
    return isUnbounded && canLeave ? [[component, location]] : [];
  });
}

/** One of these takes the place of a `stuck` warning about the same location. */
export function withEndlessStays(
  model: ModelFile,
  results: Iterable<CheckResult>,
  others: readonly Diagnostic[],
): readonly Diagnostic[] {
  if (!model.model.isNetwork || model.ignored.has('endless-stay')) return others;
  const warnings = new Map<string, Diagnostic>();
  for (const { name, verdict, play } of results) {
    if (verdict !== 'fail' || !play || !(play.end === 'loop' || play.unforced)) continue;
    for (const [component, location] of idlers(model, play)) {
      const { place } = location;
      const message = describeEndlessStay(name, locationName(model.model, component, location));
      remembered(warnings, `${place.line}:${place.column}`, () =>
        diagnosticAt(place, 'endless-stay', message, 'warning'),
      );
    }
  }
  const isRepeated = ({ code, line, column }: Diagnostic): boolean =>
    code === 'stuck' && warnings.has(`${line}:${column}`);
  return [...others.filter((other) => !isRepeated(other)), ...warnings.values()];
}
