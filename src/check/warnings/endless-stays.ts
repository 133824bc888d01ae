/** Failures that rest on an environment which never leaves its location. In a network, only a deadline makes it. */
import { diagnosticAt } from '../../diagnostics/diagnostic.js';
import { Fault } from '../../diagnostics/fault.js';
import { NO_CLOCK } from '../../game/game.js';
import type { Vector } from '../../game/lazy/vectors.js';
import { exactValue } from '../../math/reported.js';
import { type Scalar, scalarOf } from '../../math/scalar.js';
import { Evaluator } from '../../model/expression/evaluator.js';
import type { ModelFile } from '../../model/model-file.js';
import { type Component, type Location, locationName, type Model } from '../../model/model.js';
import { describeEndlessStay } from '../../report/words/warnings.js';
import type { Diagnostic } from '../../results/diagnostic.js';
import type { ReportedPlay } from '../../results/play.js';
import type { CheckResult } from '../../results/report.js';
import { remembered } from '../../util/collections.js';

/** The state that a report names. */
function vectorOf(model: Model, { location, variables }: ReportedPlay['last']): Vector {
  const places = new Set(location.split(/, (?![^(]*\))/));
  const vector = model.memory.state.cells.map(({ name, kind, names }): Scalar => {
    const value = kind === 'location' ? false : (variables[name] ?? false);
    return typeof value === 'boolean'
      ? Number(value)
      : (names?.indexOf(value) ?? scalarOf(exactValue(value)));
  });
  for (const component of model.components)
    vector[component.slot] = component.locations.findIndex((each) =>
      places.has(locationName(model, component, each)),
    );
  return vector;
}

/** The components that the play leaves for ever in a location of the environment, which they could leave on their own. */
function idlers({ model }: ModelFile, { last, steps, loopFrom }: ReportedPlay): [Component, Location][] {
  const moving = new Set(
    steps.slice(loopFrom ?? steps.length).flatMap(({ edges = [] }) => edges.map(({ process }) => process)),
  );
  const [vector, evaluator] = [vectorOf(model, last), new Evaluator(model.memory)];
  return model.components.flatMap((component): [Component, Location][] => {
    const index = vector[component.slot] as number;
    if (index < 0 || moving.has(component.name)) return [];
    const location = component.locations[index];
    if (location.leaver !== 'environment-at-deadline' || location.urgency) return [];
    const invariant = evaluator.invariant(location.invariant, vector);
    // An open bound forces nothing, but it does end the stay.
    const isUnbounded =
      !(invariant instanceof Fault) &&
      invariant.some((bounds) => !bounds.some(({ plus, minus }) => plus !== NO_CLOCK && minus === NO_CLOCK));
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
    if (verdict !== 'fail' || !play || play.shows || !(play.end === 'loop' || play.unforced)) continue;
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
