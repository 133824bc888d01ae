/** `ptg solve` for one check of a spec: the value of that check's own objective, and a strategy for it. */
import { type Diagnostic, diagnosticAt, type Loaded, loaded, quoted } from '../diagnostics/diagnostic.js';
import { listNames, suggestion } from '../diagnostics/names.js';
import { withDeadline } from '../game/deadline.js';
import { demandNoFaultWhenFlat } from '../game/lazy/faults.js';
import { type Flattening, isAtlas } from '../game/lazy/game.js';
import { startSetsOf } from '../game/regions.js';
import { reweigh } from '../game/weights.js';
import { claimsOf } from '../model/claims.js';
import { type ModelFile, UNUSED_PARTS } from '../model/model-file.js';
import { type Check, EVERY_LOCATION, type Spec } from '../model/spec.js';
import { usedBy } from '../read/unused.js';
import { nameOf } from '../report/words/name.js';
import type { InitialValue, SolveReport } from '../results/report.js';
import { type Claim, isStrict } from '../solve/claim.js';
import { isViolated } from '../solve/finding.js';
import { Duel } from '../solve/zones/duel.js';
import { buildSafetyStrategy } from '../strategy/safety/build.js';
import { safetyPlan } from '../strategy/safety/plan.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT } from '../util/limits.js';
import { ensure } from '../util/self-check.js';
import { enforce, OutOfTime, TimeLimit } from '../util/time-limit.js';
import { type Case, scenarioOf } from './cases.js';
import { Planner, skipReason, type Task } from './planner.js';
import { faultAt, setbackIn } from './trouble.js';
import { solveAndWarn, type SolveRequest } from './values.js';

type Goal = NonNullable<SolveReport['objective']>;

const USE_CHECK = 'run "ptg check" for its verdict';

function pick({ file, checks }: Spec, only: string | undefined): Loaded<Check> {
  const names = [...new Set(checks.map((check) => nameOf(check)))];
  const named = checks.filter((check) => only === undefined || nameOf(check) === only);
  if (named.length === 1) return loaded(named[0], []);
  let message = `"ptg solve" takes one check; pick it with --only, from ${listNames(names)}`;
  if (only !== undefined) {
    message =
      named.length === 0
        ? `no check is called ${quoted(only)}; ${suggestion(only, names) ?? `the spec has ${listNames(names)}`}`
        : `${named.length} checks are called ${quoted(only)}; give each a name of its own`;
  }
  return { value: undefined, diagnostics: [diagnosticAt({ file, line: 1, column: 1 }, 'usage', message)] };
}

const obstacle = (check: Check, key: string, message: string): Diagnostic =>
  diagnosticAt(check.at(key), 'usage', `"ptg solve" ${message}`);

/** What to solve the check for, or why that cannot be done. */
function goalOf(check: Check): Goal | Diagnostic {
  const { from, combinations, query } = check;
  if (combinations.length > 1)
    return obstacle(
      check,
      'constants',
      'takes one value for each constant; copy the check, and leave one in each list',
    );
  if (
    from &&
    (from.length > 1 ||
      from[0].where ||
      from[0].locations.length > 1 ||
      from[0].locations[0].text === EVERY_LOCATION)
  )
    return obstacle(
      check,
      'from',
      'starts from one configuration; name one location in "from", without "where", or leave "from" out',
    );

  const claims = claimsOf(check);
  if (skipReason(check) || claims.some(({ isSolo }) => isSolo))
    return obstacle(check, 'query', `needs a game, and this check has no controller; ${USE_CHECK}`);
  const kinds = new Set(claims.map(({ objective }) => objective.kind));
  kinds.delete('reach');
  // Beside `cost`, `time` is a deadline.
  if (check.cost.length > 0 && check.value.length === 0 && !check.regression) kinds.delete('time');
  const isTimed = query && 'form' in query.asked && query.asked.limits?.length;
  const [goal = isTimed ? 'time' : 'cost'] = kinds;
  if (goal !== 'cost' && goal !== 'time' && goal !== 'steps' && goal !== 'safe' && goal !== 'keep')
    return obstacle(
      check,
      'cost',
      `finds the least cost, time or steps, or a way to keep safe, and this check asks for something else; ${USE_CHECK}`,
    );
  return kinds.size > 1
    ? obstacle(
        check,
        'cost',
        `has one objective at a time; copy the check with one claim, or with "cost" and "time", or ${USE_CHECK}`,
      )
    : goal;
}

/** The model whose own game is the check's, with the objective as its cost. */
function weightedModel(model: ModelFile, planned: Case, goal: 'cost' | 'time' | 'steps'): ModelFile {
  const { check } = planned;
  const scenario = scenarioOf(planned, DEFAULT_MAX_STATES);
  const deadline = goal === 'cost' ? check.time : undefined;
  return {
    ...usedBy(model, [scenario]),
    // A play stops at the check's ends, so it is no mistake that what lies behind them goes unused.
    ignored: new Set([...model.ignored, ...UNUSED_PARTS]),
    instantiate(more) {
      const built = model.instantiate({ ...scenario, ...more });
      const { value } = built;
      if (!value) return built;
      const { edges, states } = value.game;
      const refusal = (key: string, message: string): Flattening => ({
        value: undefined,
        diagnostics: [obstacle(check, key, `${message}; ${USE_CHECK}`)],
      });
      if (edges.some(({ marker }) => marker))
        return refusal('avoid', 'gives values only where "to" and "avoid" name no clock');
      if (!deadline) return { ...built, value: { ...value, game: reweigh(value.game, goal) } };
      if (states.some(({ target, finalCost }) => target && finalCost.length > 1))
        return refusal('time', 'takes a deadline only where no final cost depends on the clock');
      return {
        ...built,
        value: { ...value, game: withDeadline(value.game, deadline.limit, isStrict(deadline)) },
      };
    },
  };
}

/** The second contest of a strategy may enter states that the first did not, where a step has a mistake. */
function demandNoFault({ game, instance }: Task): void {
  if (instance || !isAtlas(game) || game.faults.size === 0) return;
  demandNoFaultWhenFlat(game.lazy);
}

function solveSafety(
  planner: Planner,
  task: Task,
  blank: SolveReport,
  request: SolveRequest,
  timeLimit: TimeLimit,
): SolveReport {
  const { game, starts } = task;
  const start = starts[0].state;
  const valued = (value: string | null): InitialValue => ({
    location: game.states[start].location,
    value,
    attained: value === null ? null : value === '0',
    lower: value ?? '0',
    upper: value ?? 'inf',
  });
  let report: SolveReport = { ...blank, clocks: game.clocks, initial: valued(null) };
  request.onValues?.(report);
  const setback = setbackIn(() =>
    enforce(timeLimit.withOvertime(), () => {
      const claim: Claim = { ...task.claims[0], negated: false };
      const { zones } = planner.solverFor(game);
      const finding = zones.pursue(claim, starts).advance(Infinity);
      if (!isViolated(finding) && !finding.complete) throw new OutOfTime();
      report = { ...report, initial: valued(isViolated(finding) ? 'inf' : '0') };
      if (!request.strategy || isViolated(finding)) return;
      request.onValues?.(report);
      const duel = zones.inquiryFor(claim, starts);
      ensure(duel instanceof Duel, 'safety is a game');
      const plan = safetyPlan(game, startSetsOf(game, starts), duel);
      if (plan.tick) demandNoFault(task);
      report = { ...report, strategy: buildSafetyStrategy(game, start, plan) };
    }),
  );
  if (!setback) return report;
  if (setback.kind === 'stopped') return { ...report, limit: setback.limit };
  if (setback.kind === 'oversized') return { ...report, limit: 'states', multipliers: setback.multipliers };
  const problems =
    setback.kind === 'invalid'
      ? setback.diagnostics
      : [faultAt({ file: blank.model, line: 1, column: 1 }, setback.cause)];
  return { ...blank, diagnostics: [...blank.diagnostics, ...problems] };
}

/** `only` is the check's name, which a spec with one check does not need. */
export function solveCheck(
  model: ModelFile,
  written: Spec,
  only: string | undefined,
  request: SolveRequest,
): SolveReport {
  const unsolved = (diagnostics: readonly Diagnostic[]): SolveReport => ({
    version: 1,
    model: model.file,
    ...(model.units && { units: model.units }),
    clocks: [],
    initial: null,
    states: [],
    diagnostics,
  });
  const { value: spec, diagnostics: untimely } = written.inTimeUnit(model.units?.time);
  if (!spec) return unsolved(untimely);
  const { value: check, diagnostics: unpicked } = pick(spec, only);
  if (!check) return unsolved(unpicked);
  const objective = goalOf(check);
  if (typeof objective !== 'string') return unsolved([objective]);

  const { timeout = DEFAULT_TIMEOUT, maxStates = DEFAULT_MAX_STATES } = request;
  const isSafety = objective === 'safe' || objective === 'keep';
  const planned: Case = { index: 0, spec, check, overrides: check.combinations[0] };
  const timeLimit = new TimeLimit(timeout);
  // For values, planning only has to find the check's mistakes.
  const planner = new Planner(model, timeLimit, isSafety ? maxStates : 1);
  const { value: task, diagnostics } = planner.plan(planned);
  if (!task) return unsolved(diagnostics);

  const named = (report: SolveReport): SolveReport => ({ ...report, check: nameOf(check), objective });
  if (!isSafety) {
    const onValues = (report: SolveReport): void => request.onValues?.(named(report));
    return named(solveAndWarn(weightedModel(model, planned, objective), { ...request, onValues }));
  }
  const blank = named(unsolved(diagnostics));
  return 'game' in task
    ? solveSafety(planner, task, blank, request, timeLimit)
    : { ...blank, limit: task.limit };
}
