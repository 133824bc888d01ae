/** One model within one deadline: turns each check into a task, and keeps a solver for each game. */
import { diagnosticAt, type Loaded, loaded } from '../diagnostics/diagnostic.js';
import type { Game } from '../game/game.js';
import type { Instance, LazyGame, Overflow } from '../game/lazy/game.js';
import { namedValues, type Region, startRegions } from '../game/regions.js';
import { claimsOf } from '../model/claims.js';
import type { ModelFile } from '../model/model-file.js';
import { isAboutTargets } from '../model/scenario.js';
import type { Check } from '../model/spec.js';
import { nameOf } from '../report/words/name.js';
import { describeRegions } from '../report/words/regions.js';
import type { Heading } from '../results/report.js';
import type { Claim } from '../solve/claim.js';
import { Router } from '../solve/router.js';
import type { Settings } from '../solve/solver.js';
import { ZoneSolver } from '../solve/zones/solver.js';
import { remembered } from '../util/collections.js';
import { TimeLimit } from '../util/time-limit.js';
import { type Case, scenarioOf, writtenConstants } from './cases.js';
import { unlessUnfit } from './trouble.js';

const NO_TARGETS =
  'a UPPAAL model has no targets of its own; say what this check is to reach, as in "to: Process.location"';

const NO_QUERIES =
  '"query" takes UPPAAL\'s queries, and this model is not UPPAAL\'s; write "never", "possible", "safe" or "reachable"';

/** A game with no more states is built in full even where no claim needs that, so that all of its mistakes are found. */
const SMALL = 2_000;
const QUICK_WORK = 1;

/** Why a check is not tried at all. */
export const skipReason = ({ query }: Check): string | undefined =>
  query && 'reason' in query.asked ? query.asked.reason : undefined;

/** What is asked for one result. */
export interface Question {
  readonly heading: Heading;
  readonly claims: readonly Claim[];
  /** The flat game. It is missing if that could not be built, or is large and not needed. */
  readonly instance?: Instance | undefined;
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
    private readonly options: Pick<Settings, 'forceManyClocks' | 'wantsFigures'> = {},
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
    const { timeLimit } = this;
    const { forceManyClocks, wantsFigures } = this.options;
    const onBounds = (): void => this.onBounds?.();
    return remembered(
      this.solvers,
      game,
      () => new Router(game, { timeLimit, forceManyClocks, wantsFigures, onBounds }),
    );
  }

  private build(planned: Case, question: Question): Loaded<Task | Oversized> {
    const { model, maxStates } = this;
    const { check } = planned;
    const scenario = scenarioOf(planned, maxStates);
    if (check.query && !model.queries)
      return loaded<Task>(undefined, [diagnosticAt(check.at('query'), 'bad-query', NO_QUERIES)]);
    if (skipReason(check)) return loaded({ ...question, limit: 'time', multipliers: [] }, []);
    if (model.lacksTargets && isAboutTargets(scenario) && !scenario.to)
      return loaded<Task>(undefined, [diagnosticAt(check.place, 'no-target', NO_TARGETS)]);

    const opened = model.open(scenario);
    if (!opened.value) return { value: undefined, diagnostics: opened.diagnostics };
    const lazy = opened.value;
    const claims = question.claims.map((claim) => this.withDeadline(claim, planned));
    const { value, diagnostics } = this.taskOn(
      lazy,
      { ...question, claims },
      isAboutTargets(scenario) && !check.query,
    );
    return { value, diagnostics: [...opened.diagnostics, ...diagnostics] };
  }

  /** `control_t*(u, g)` allows the time u - g, where both are constants. */
  private withDeadline(claim: Claim, { check: { query }, overrides }: Case): Claim {
    const limits = query && 'form' in query.asked ? (query.asked.limits ?? []) : [];
    const values = limits.flatMap((limit) => this.model.constantOf(limit, overrides) ?? []);
    if (limits.length === 0 || values.length < limits.length) return claim;
    const deadline = { value: values.reduce((u, g) => u.sub(g)), strict: false };
    return { ...claim, objective: { ...claim.objective, deadline } };
  }

  /** `suitsAll`: whether every solver knows the claims, and not just the zone engine. */
  private taskOn(lazy: LazyGame, question: Question, suitsAll: boolean): Loaded<Task | Oversized> {
    const { maxStates } = this;
    const heading = { ...question.heading, constants: namedValues(lazy.constants) };
    const on = ({ game, starts: sets }: Pick<Instance, 'game' | 'starts'>, instance?: Instance): Task => {
      const starts = startRegions(game, sets);
      return {
        ...question,
        heading: { ...heading, starts: describeRegions(game, starts) },
        instance,
        game,
        starts,
      };
    };
    const needsAll =
      lazy.starts.unfinished || !question.claims.every(({ objective }) => ZoneSolver.takes(objective));
    const {
      value: instance,
      overflow,
      diagnostics,
    } = lazy.flatten(needsAll ? maxStates : Math.min(maxStates, SMALL));
    if (!instance && !overflow) return { value: undefined, diagnostics };
    if (overflow && (needsAll || overflow.limit === 'time'))
      return loaded(
        { ...question, heading, limit: overflow.limit, multipliers: overflow.variables },
        diagnostics,
      );
    if (instance && suitsAll && instance.game.states.length <= maxStates)
      return loaded(on(instance, instance), diagnostics);
    if (instance && needsAll) {
      const { heading: named, claims } = on(instance);
      return loaded({ heading: named, claims, instance, limit: 'states', multipliers: [] }, diagnostics);
    }

    const atlas = lazy.unfold();
    const task = on({ game: atlas, starts: atlas.starts }, instance);
    // On one clock, the solver that needs every state is far quicker than a search that visits them all.
    if (!suitsAll || lazy.clocks.length > 1 || maxStates <= SMALL || this.isQuick(task))
      return loaded(task, diagnostics);
    const whole = lazy.flatten();
    return loaded(whole.value ? on(whole.value, whole.value) : whole.overflow && task, whole.diagnostics);
  }

  private isQuick({ game, starts, claims }: Task): boolean {
    const solver = new Router(game, { timeLimit: this.timeLimit, wantsFigures: true });
    const isDecided = (claim: Claim): boolean => {
      const pursuit = solver.pursue(claim, starts);
      return pursuit.advance(QUICK_WORK).complete && pursuit.isOver;
    };
    return unlessUnfit(() => claims.every(isDecided)) ?? false;
  }
}
