/** One model within one deadline: turns each check into a task, and keeps a solver for each game. */
import { diagnosticAt, type Loaded } from '../diagnostics/diagnostic.js';
import type { Game } from '../game/game.js';
import type { Instance, Overflow } from '../game/lazy/game.js';
import { namedValues, type Region, startRegions } from '../game/regions.js';
import { claimsOf } from '../model/claims.js';
import type { ModelFile } from '../model/model-file.js';
import { nameOf } from '../report/words/name.js';
import { describeRegions } from '../report/words/regions.js';
import type { Heading } from '../results/report.js';
import type { Claim } from '../solve/claim.js';
import { Router } from '../solve/router.js';
import { remembered } from '../util/collections.js';
import { TimeLimit } from '../util/time-limit.js';
import { type Case, scenarioOf, writtenConstants } from './cases.js';

const NO_TARGETS =
  'a UPPAAL model has no targets of its own; say what this check is to reach, as in "to: Process.location"';

/** What is asked for one result. */
export interface Question {
  readonly heading: Heading;
  readonly claims: readonly Claim[];
  /** Missing if its states could not be built. */
  readonly instance?: Instance;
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
    constants: writtenConstants(overrides, spec.timeUnit),
    ...(model.units && { units: model.units }),
    starts: 'not yet determined',
  };
  return { heading, claims };
}

export class Planner {
  /** Called when slow solving has found better bounds. */
  onBounds: (() => void) | undefined;
  /** A solver, with all that it has solved, lasts as long as the model keeps the game. */
  private solvers = new WeakMap<Game, Router>();

  constructor(
    readonly model: ModelFile,
    private readonly timeLimit: TimeLimit,
    readonly maxStates: number,
    private readonly forceManyClocks = false,
  ) {}

  /** No value if the check cannot run. */
  plan(planned: Case): Loaded<Task | Oversized> {
    const question = questionOf(this.model, planned);
    const late = { value: { ...question, limit: 'time', multipliers: [] }, diagnostics: [] } as const;
    return this.timeLimit.attempt(() => this.build(planned, question)) ?? late;
  }

  /** Work that was broken off may have left a solver half changed, and no verdict may rest on that. */
  forget(): void {
    this.solvers = new WeakMap();
  }

  solverFor(game: Game): Router {
    const { timeLimit, forceManyClocks } = this;
    const onBounds = (): void => this.onBounds?.();
    return remembered(this.solvers, game, () => new Router(game, { timeLimit, forceManyClocks, onBounds }));
  }

  private build(planned: Case, { heading: known, claims }: Question): Loaded<Task | Oversized> {
    const { model, maxStates } = this;
    const { to, place } = planned.check;
    if (!to && model.lacksTargets)
      return { value: undefined, diagnostics: [diagnosticAt(place, 'no-target', NO_TARGETS)] };
    const { value: instance, overflow, diagnostics } = model.instantiate(scenarioOf(planned, maxStates));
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
    return { value: { heading, claims, instance, ...work }, diagnostics };
  }
}
