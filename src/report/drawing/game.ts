/** The graph and the strategies of a game, found after all else in a little of the time that is left. */
import type { Instance } from '../../game/lazy/game.js';
import { pieceAt } from '../../math/piecewise.js';
import { ZERO } from '../../math/rational.js';
import type { ModelFile } from '../../model/model-file.js';
import type { Scenario } from '../../model/scenario.js';
import type { GameDrawing } from '../../results/drawing.js';
import type { ReportedPlay } from '../../results/play.js';
import type { SolveReport } from '../../results/report.js';
import type { Strategy } from '../../results/strategy.js';
import { solveOneClock } from '../../solve/one-clock/solve.js';
import { buildStrategy } from '../../strategy/table/build.js';
import { DEFAULT_TIMEOUT, type Limits } from '../../util/limits.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { stateValues } from '../pieces.js';
import { graphOf } from './graph.js';

const MOST_SECONDS = 3;
const MOST_SECONDS_FOR_A_STRATEGY = 1;
const MOST_STATES_FOR_A_STRATEGY = 300;

/**
 * Building a game again cannot be interrupted, but takes no longer than all that came before.
 * So with under half of the time gone it cannot get the worker stopped, and otherwise it is not begun.
 */
export function timeToDraw(spent: TimeLimit, { timeout = DEFAULT_TIMEOUT }: Limits): TimeLimit {
  return spent.portion(Math.min(MOST_SECONDS, timeout / 2 - spent.elapsed));
}

/** For the cost, from a single start with the clock at 0. */
function strategyOf({ game, starts }: Instance, timeLimit: TimeLimit): Strategy | undefined {
  if (game.clocks.length > 1 || game.states.length > MOST_STATES_FOR_A_STRATEGY) return undefined;
  const start = starts[0].state;
  const { exact, upper: values } = solveOneClock(game, timeLimit);
  if (!exact || !pieceAt(values[start], ZERO)) return undefined;
  return buildStrategy({ game, start, values, states: stateValues(game, values) }, {}, timeLimit);
}

/** Any throw would discard the model's verdicts, so a fault is treated like a lack of time: the picture is left out. */
function orNothing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function drawGame(
  model: ModelFile,
  scenario: Scenario,
  { play, withStrategy }: { readonly play?: ReportedPlay; readonly withStrategy: boolean },
  timeLimit: TimeLimit,
): GameDrawing {
  const { value: instance, overflow } =
    orNothing(() => (timeLimit.spend(), model.instantiate(scenario))) ?? {};
  if (overflow?.limit === 'states') return { isTooLarge: true };
  const graph = instance && orNothing(() => graphOf(model, instance, play, timeLimit));
  const strategy =
    graph &&
    withStrategy &&
    orNothing(() => strategyOf(instance, timeLimit.portion(MOST_SECONDS_FOR_A_STRATEGY)));
  return { ...(graph && { graph }), ...(strategy && { strategy }) };
}

/** `spent` has run since the solving began. */
export function illustrateValues(
  model: ModelFile,
  report: SolveReport,
  limits: Limits,
  spent: TimeLimit,
): SolveReport {
  const withStrategy = !report.strategy && report.states.length > 0;
  const scenario = { maxStates: limits.maxStates };
  return { ...report, drawing: drawGame(model, scenario, { withStrategy }, timeToDraw(spent, limits)) };
}
