/** Gives a model the targets that it is to be solved for. */
import { diagnosticAt, type Loaded, loaded, type Written } from '../diagnostics/diagnostic.js';
import { hasEnvironment } from '../model/games.js';
import { type ModelFile, UNUSED_PARTS } from '../model/model-file.js';
import { type Asked, type Query, statesWhere } from '../model/query.js';
import type { Scenario } from '../model/scenario.js';
import { EVERY_LOCATION } from '../model/spec.js';
import { usedBy } from './unused.js';

/** A selector, as a user gives it outside a spec. */
export interface Aim {
  readonly to?: string | undefined;
  readonly where?: string | undefined;
}

const NO_TARGETS =
  'a UPPAAL model has no targets of its own, and no query of this one names states to reach; give --to Process.location or --where CONDITION, or add a query such as "control: A<> Process.done"';

/** An option stands in no file, so a problem with it is reported under the option's name. */
function option(file: string, text: string): Written {
  return { text, isOption: true, at: (offset = 0) => ({ file, line: 1, column: offset + 1 }) };
}

/** What a query asks, if that is to force some states. `E<>` asks it only where no environment could help. */
export function goalOf({ model }: ModelFile, { formula, asked }: Query): Asked | undefined {
  if ('reason' in asked || /\bdeadlock\b/.test(formula.text)) return undefined;
  return asked.form === 'control A<>' || (asked.form === 'E<>' && !hasEnvironment(model)) ? asked : undefined;
}

export function endsOfGoal({ to, avoid }: Asked): Pick<Scenario, 'to' | 'avoid'> {
  return { to: to && statesWhere(to), avoid: avoid && statesWhere(avoid) };
}

function endsOf(model: ModelFile, { to, where }: Aim, queries: readonly Query[]): Scenario | undefined {
  if (to !== undefined || where !== undefined) {
    const locations = [option('--to', to ?? EVERY_LOCATION)];
    return { to: [{ locations, where: where === undefined ? undefined : option('--where', where) }] };
  }
  const goal = queries.flatMap((query) => goalOf(model, query) ?? []).at(0);
  return goal && endsOfGoal(goal);
}

/** Without an aim, the first query that has a goal gives the targets, and otherwise the model itself. */
export function aimed(model: ModelFile, aim: Aim, queries: readonly Query[] = []): Loaded<ModelFile> {
  const ends = endsOf(model, aim, queries);
  // A play stops at the new targets, so it is no mistake that what lies behind them goes unused.
  const ignored = new Set([...model.ignored, ...UNUSED_PARTS]);
  if (ends)
    return loaded(
      {
        ...usedBy(model, [ends]),
        ignored,
        instantiate: (scenario) => model.instantiate({ ...ends, ...scenario }),
      },
      [],
    );
  const start = { file: model.file, line: 1, column: 1 };
  return loaded(model, model.lacksTargets ? [diagnosticAt(start, 'no-target', NO_TARGETS)] : []);
}
