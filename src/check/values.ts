/** A model's value functions, or on several clocks its initial value, as `ptg solve` reports them. */
import { type Game, NO_CLOCK } from '../game/game.js';
import type { Instance } from '../game/lazy/game.js';
import { reduceGame, reductionOf } from '../game/reduce.js';
import { pieceAt, type Piecewise } from '../math/piecewise.js';
import { ZERO } from '../math/rational.js';
import type { ModelFile } from '../model/model-file.js';
import { unusedWarnings } from '../read/unused.js';
import { isAttained, stateValues } from '../report/pieces.js';
import type { Diagnostic } from '../results/diagnostic.js';
import type { InitialValue, Limit, Multiplier, SolveReport } from '../results/report.js';
import type { Solution } from '../solve/one-clock/solution.js';
import { solveOneClock } from '../solve/one-clock/solve.js';
import { Analysis } from '../solve/priced/analysis.js';
import { type InitialBounds, narrowBounds } from '../solve/priced/initial-bounds.js';
import { type StrategyGame, withForcedStates } from '../strategy/forced-states.js';
import type { StrategyRequest } from '../strategy/request.js';
import { buildRuleStrategy } from '../strategy/rules/build.js';
import { buildStrategy } from '../strategy/table/build.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT, type Limits } from '../util/limits.js';
import { ensure } from '../util/self-check.js';
import { inTime, TimeLimit } from '../util/time-limit.js';
import { apart } from './trouble.js';
import { Inspector } from './warnings/inspector.js';

function initialValue(location: string, lower: Piecewise, upper: Piecewise): InitialValue {
  const [least, most] = [pieceAt(lower, ZERO), pieceAt(upper, ZERO)];
  ensure(least !== undefined && most !== undefined, 'the initial configuration has a value');
  const known = least.offset.equals(most.offset);
  return {
    location,
    value: known ? most.offset.toString() : null,
    attained: known && isAttained(least) === isAttained(most) ? isAttained(most) : null,
    lower: least.offset.toString(),
    upper: most.offset.toString(),
  };
}

export interface SolveRequest extends Limits {
  readonly strategy?: StrategyRequest;
  /** Called with the model's states, or with nothing if they could not be built. */
  readonly onBuilt?: (instance: Instance | undefined) => void;
  /** Gets bounds while solving is slow, and the values before a strategy is built, in case work is cut off. */
  readonly onValues?: (report: SolveReport) => void;
}

function solveOnOneClock(
  game: StrategyGame,
  start: number,
  blank: SolveReport,
  { strategy, onValues }: SolveRequest,
  timeLimit: TimeLimit,
): SolveReport {
  const bounded = ({ lower, upper }: Solution): SolveReport => ({
    ...blank,
    initial: initialValue(game.states[start].location, lower[start], upper[start]),
  });
  const solution = solveOneClock(game, timeLimit, onValues && ((bounds) => onValues(bounded(bounds))));
  if (!solution.exact) return { ...bounded(solution), limit: 'time' };
  const { upper } = solution;
  const states = stateValues(game, upper);
  const solved = { ...bounded(solution), states: states.filter((_, state) => !game.states[state].forced) };
  if (!strategy) return solved;
  onValues?.(solved);
  const built = inTime(() => buildStrategy({ game, start, values: upper, states }, strategy, timeLimit));
  return built ? { ...solved, strategy: built } : { ...solved, limit: 'time' };
}

function solveOnSeveralClocks(
  game: Game,
  start: number,
  blank: SolveReport,
  request: SolveRequest,
  timeLimit: TimeLimit,
): SolveReport {
  const bounded = ({ lower, upper, attained }: InitialBounds): SolveReport => ({
    ...blank,
    initial: {
      location: game.states[start].location,
      value: lower.equals(upper) ? upper.toString() : null,
      attained: attained ?? null,
      lower: lower.toString(),
      upper: upper.toString(),
    },
  });
  const atZero = game.clocks.map((_, plus) => ({ plus, minus: NO_CLOCK, bound: ZERO, strict: false }));
  const analysis = new Analysis(game, [{ state: start, clocks: [atZero] }], { kind: 'cost' }, timeLimit);
  const bounds = narrowBounds(game, start, analysis, timeLimit, (known) =>
    request.onValues?.(bounded(known)),
  );
  const report: SolveReport = {
    ...bounded(bounds),
    ...(!bounds.lower.equals(bounds.upper) && { limit: 'time' }),
  };
  if (!request.strategy) return report;
  request.onValues?.(report);
  const strategy = buildRuleStrategy(
    { game, start, bounds, rules: (state) => analysis.rules(state) },
    request.strategy,
    timeLimit,
  );
  return { ...report, ...(strategy && { strategy }) };
}

function solveGame(
  game: Game,
  start: number,
  blank: SolveReport,
  request: SolveRequest,
  timeLimit: TimeLimit,
): SolveReport {
  if (game.clocks.length <= 1) return solveOnOneClock(game, start, blank, request, timeLimit);
  const reduction = reductionOf(game, () => true);
  if (reduction.kept.length > 1) return solveOnSeveralClocks(game, start, blank, request, timeLimit);
  const reduced = reduceGame(game, reduction);
  return solveOnOneClock(reduced, start, { ...blank, clock: reduced.clocks[0] }, request, timeLimit);
}

export function solveModel(model: ModelFile, request: SolveRequest): SolveReport {
  const { timeout = DEFAULT_TIMEOUT, maxStates = DEFAULT_MAX_STATES } = request;
  const timeLimit = new TimeLimit(timeout);
  const built = timeLimit.attempt(() => model.instantiate({ maxStates }));
  const { value: instance, overflow, diagnostics = [] } = built ?? {};
  request.onBuilt?.(instance);
  const clocks = (instance?.game ?? overflow)?.clocks ?? [];
  const blank: SolveReport = {
    version: 1,
    model: model.file,
    ...(model.units && { units: model.units }),
    clocks,
    initial: null,
    states: [],
    diagnostics,
  };
  const unsolved = (
    location: string,
    limit: Limit,
    multipliers: readonly Multiplier[] = [],
  ): SolveReport => ({
    ...blank,
    initial: { location, value: null, attained: null, lower: '-inf', upper: 'inf' },
    limit,
    ...(multipliers.length > 0 && { multipliers }),
  });
  if (overflow) return unsolved(overflow.initial, overflow.limit, overflow.variables);
  if (!instance) return built ? blank : { ...blank, limit: 'time' };

  const { game } = instance;
  const start = instance.starts[0].state;
  const { location } = game.states[start];
  if (game.states.length > maxStates) return unsolved(location, 'states');

  let known = unsolved(location, 'time');
  const onValues = (report: SolveReport): void => {
    known = report;
    request.onValues?.(report);
  };
  const solved = timeLimit.withOvertime().attempt(() => {
    const shaped = request.strategy ? withForcedStates(game, start) : { game, start };
    return solveGame(shaped.game, shaped.start, blank, { ...request, onValues }, timeLimit);
  });
  return solved ?? { ...known, limit: 'time' };
}

export function solveAndWarn(model: ModelFile, request: SolveRequest): SolveReport {
  const inspector = new Inspector(model, new TimeLimit(request.timeout ?? DEFAULT_TIMEOUT));
  const withUnused = (found: SolveReport, more: readonly Diagnostic[] = []): SolveReport => ({
    ...found,
    diagnostics: [...unusedWarnings(model), ...found.diagnostics, ...more],
  });
  const report = solveModel(model, {
    ...request,
    onBuilt: (instance) => inspector.note({}, instance),
    onValues: (found) => request.onValues?.(withUnused(found)),
  });
  return withUnused(
    report,
    apart(model.file, 'the warnings', () => inspector.warnings()),
  );
}
