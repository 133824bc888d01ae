/** Turns a check into a task, or into the reasons why it cannot run. */
import { diagnosticAt, type Loaded } from '../diagnostics/diagnostic.js';
import type { Game } from '../game/game.js';
import type { Overflow } from '../game/lazy/game.js';
import { namedValues, type Region, startRegions } from '../game/regions.js';
import type { ModelFile } from '../model/model-file.js';
import { nameOf } from '../report/words/name.js';
import { describeRegions } from '../report/words/regions.js';
import { type Claim, claimsOf } from '../solve/claims.js';
import { type Case, writtenConstants } from './cases.js';
import type { Heading } from './result.js';

const NO_TARGETS =
  'a UPPAAL model has no targets of its own; say what this check is to reach, as in "to: Process.location"';

/** What is asked for one result. */
export interface Question {
  readonly heading: Heading;
  readonly claims: readonly Claim[];
}

/** The work behind one result. */
export interface Task extends Question {
  readonly game: Game;
  readonly starts: readonly Region[];
}

/** A question whose game has more states than the limit, or was not built in time. */
export interface Oversized extends Question {
  readonly limit: Overflow['limit'];
  readonly multipliers: Overflow['variables'];
}

/** As much as can be said before the model's states are built. */
export function questionOf(model: ModelFile, { spec, check, overrides }: Case): Question {
  const claims = claimsOf(check);
  const heading = {
    name: nameOf(check),
    spec: spec.file,
    line: check.place.line,
    model: model.file,
    severity: check.severity,
    constants: writtenConstants(overrides),
    starts: 'not yet determined',
  };
  return { heading, claims };
}

export function planCheck(model: ModelFile, planned: Case, maxStates: number): Loaded<Task | Oversized> {
  const { check, overrides } = planned;
  const { from, to, avoid } = check;
  if (!to && model.lacksTargets)
    return { value: undefined, diagnostics: [diagnosticAt(check.place, 'no-target', NO_TARGETS)] };
  const {
    value: instance,
    overflow,
    diagnostics,
  } = model.instantiate({
    from,
    to,
    avoid,
    recurrent: check.recurrent !== undefined,
    constants: overrides,
    maxStates,
  });
  const { heading: known, claims } = questionOf(model, planned);
  if (overflow) {
    const heading = { ...known, constants: namedValues(overflow.constants) };
    return {
      value: { heading, claims, limit: overflow.limit, multipliers: overflow.variables },
      diagnostics,
    };
  }
  if (!instance) return { value: undefined, diagnostics };

  const { game, constants } = instance;
  const starts = startRegions(game, instance.starts);
  const heading = { ...known, constants: namedValues(constants), starts: describeRegions(game, starts) };
  const work =
    game.states.length > maxStates ? { limit: 'states' as const, multipliers: [] } : { game, starts };
  return { value: { heading, claims, ...work }, diagnostics };
}
