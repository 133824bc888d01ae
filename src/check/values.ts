/** A model's value functions, or on several clocks its initial value, as `ptg solve` reports them. */
import { type Game, NO_CLOCK } from '../game/game.js';
import { reduceGame, reductionOf } from '../game/reduce.js';
import { namedValues } from '../game/regions.js';
import { span } from '../math/interval.js';
import { APPROACHED, lineAt, type Piece, pieceAt, type Piecewise } from '../math/piecewise.js';
import { ZERO } from '../math/rational.js';
import type { ModelFile } from '../model/model-file.js';
import type {
  InitialValue,
  Limit,
  Multiplier,
  ReportedPiece,
  SolveReport,
  StateValues,
} from '../results/report.js';
import { Analysis } from '../solve/many-clocks/analysis.js';
import { type InitialBounds, narrowBounds } from '../solve/many-clocks/initial-bounds.js';
import type { Solution } from '../solve/one-clock/solution.js';
import { solveOneClock } from '../solve/one-clock/solve.js';
import { type StrategyGame, withForcedStates } from '../strategy/forced-states.js';
import type { StrategyRequest } from '../strategy/request.js';
import { buildRuleStrategy } from '../strategy/rules/build.js';
import { buildStrategy } from '../strategy/table/build.js';
import { ensure } from '../util/self-check.js';
import { OutOfTime, TimeLimit } from '../util/time-limit.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT, type Limits } from './limits.js';

function isAttained({ guarantee, offset }: Piece): boolean {
  return guarantee !== APPROACHED && offset.isFinite;
}

/** Whether a piece lies on another's line. A single point lies on many. */
function liesOn(piece: Piece, line: Piece): boolean {
  return piece.from.equals(piece.to)
    ? lineAt(piece, piece.from).equals(lineAt(line, piece.from))
    : piece.slope.equals(line.slope) && piece.offset.equals(line.offset);
}

function joined(left: Piece, right: Piece): Piece | undefined {
  if (isAttained(left) !== isAttained(right)) return undefined;
  if (liesOn(right, left)) return { ...left, ...span(left, right) };
  return liesOn(left, right) ? { ...right, ...span(left, right) } : undefined;
}

/** The report does not say whether plays stay strictly under the value, so pieces that differ only in that are one. */
export function reportPieces(pieces: Piecewise): ReportedPiece[] {
  const merged: Piece[] = [];
  for (const piece of pieces) {
    const longer = merged.length > 0 && joined(merged[merged.length - 1], piece);
    if (longer) merged[merged.length - 1] = longer;
    else merged.push(piece);
  }
  // A single point lies on many lines. The level one is the easiest to read.
  const levelled = merged.map((piece) =>
    piece.from.equals(piece.to) ? { ...piece, slope: ZERO, offset: lineAt(piece, piece.from) } : piece,
  );
  return levelled.map((piece) => ({
    from: piece.from.toString(),
    fromClosed: piece.fromClosed,
    to: piece.to.toString(),
    toClosed: piece.toClosed,
    slope: piece.slope.toString(),
    offset: piece.offset.toString(),
    attained: isAttained(piece),
  }));
}

export function stateValues({ states }: Game, values: readonly Piecewise[]): StateValues[] {
  return states.map(({ location, variables }, index) => ({
    location,
    variables: namedValues(variables),
    pieces: reportPieces(values[index]),
  }));
}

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
  try {
    return {
      ...solved,
      strategy: buildStrategy({ game, start, values: upper, states }, strategy, timeLimit),
    };
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return { ...solved, limit: 'time' };
  }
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
  const analysis = new Analysis(
    game,
    [{ state: start, clocks: [atZero] }],
    { aim: { kind: 'cost', strict: false } },
    timeLimit,
  );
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
  const reduction = reductionOf([game], () => true);
  if (reduction.kept.length > 1) return solveOnSeveralClocks(game, start, blank, request, timeLimit);
  const reduced = reduceGame(game, reduction);
  return solveOnOneClock(reduced, start, { ...blank, clock: reduced.clocks[0] }, request, timeLimit);
}

export function solveModel(model: ModelFile, request: SolveRequest): SolveReport {
  const { timeout = DEFAULT_TIMEOUT, maxStates = DEFAULT_MAX_STATES } = request;
  const timeLimit = new TimeLimit(timeout);
  const built = timeLimit.attempt(() => model.instantiate({ maxStates }));
  const { value: instance, overflow, diagnostics = [] } = built ?? {};
  const clocks = (instance?.game ?? overflow)?.clocks ?? [];
  const blank: SolveReport = {
    version: 1,
    model: model.file,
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
