/** Builds both players' strategies, and writes them as the data of a report. */
import { entryIntervals } from '../../game/entries.js';
import { type Edge, type Game, outgoingEdges } from '../../game/game.js';
import { networkStep } from '../../game/network-step.js';
import { clockName, namedValues } from '../../game/regions.js';
import type { Interval } from '../../math/interval.js';
import { APPROACHED, type Piece, pieceAt, type Piecewise } from '../../math/piecewise.js';
import { INFINITY, MINUS_INFINITY, type Rational, ZERO } from '../../math/rational.js';
import type { StateValues } from '../../results/report.js';
import type {
  Choice,
  ReportedInterval,
  ReportedMoment,
  ReportedRule,
  ReportedScaled,
  ReportedTransition,
  StateName,
  Strategy,
  StrategyState,
} from '../../results/strategy.js';
import { environmentStrategy } from '../../solve/one-clock/strategy/choices.js';
import { controllerStrategy } from '../../solve/one-clock/strategy/controller.js';
import { promiseAt } from '../../solve/one-clock/strategy/run.js';
import type { Moment, Rule, Scaled, Table } from '../../solve/one-clock/strategy/strategy.js';
import { ensure } from '../../util/self-check.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { Argument } from '../argument.js';
import type { StrategyGame } from '../forced-states.js';
import { DEFAULT_EPSILON, type StrategyRequest } from '../request.js';

export interface SolvedGame {
  readonly game: Game;
  readonly start: number;
  readonly values: readonly Piecewise[];
  /** The same values, as reported. */
  readonly states: readonly StateValues[];
}

export function reportInterval({ from, fromClosed, to, toClosed }: Interval): ReportedInterval {
  return { from: from.toString(), fromClosed, to: to.toString(), toClosed };
}

function reportScaled({ base, perMargin }: Scaled): ReportedScaled {
  return { base: base.toString(), perMargin: perMargin.toString() };
}

export function reportName({ location, variables, forced }: StrategyGame['states'][number]): StateName {
  return { location, variables: namedValues(variables), ...(forced && { forced }) };
}

/** `listed` are the edges that the report lists for the state. */
export function reportChoice({ edges }: Game, listed: readonly number[], edge: number): Choice {
  const { transition } = edges[edge];
  const isShared = listed.some((other) => other !== edge && edges[other].transition === transition);
  return transition === null || isShared ? { transition, choice: listed.indexOf(edge) } : { transition };
}

function reportRule(choice: Choice, rule: Rule): ReportedRule {
  const { until } = rule;
  return {
    from: reportScaled(rule.from),
    fromClosed: rule.fromClosed,
    to: reportScaled(rule.to),
    toClosed: rule.toClosed,
    ...choice,
    until: until ? { slope: until.slope.toString(), offset: reportScaled(until.offset) } : null,
    untilBudget: rule.untilBudget?.toString() ?? null,
  };
}

function reportTablePart(
  game: Game,
  { needs, rules }: Table,
  state: number,
  listed: readonly number[],
): StrategyState['tables'][number] {
  const needed = rules[state].length > 0 ? needs[state] : [];
  return {
    needs: needed.map((piece) => ({
      ...reportInterval(piece),
      slope: piece.slope.toString(),
      offset: piece.offset.toString(),
    })),
    rules: rules[state].map((rule) => reportRule(reportChoice(game, listed, rule.edge), rule)),
  };
}

function reportMoment(moment: Moment): ReportedMoment {
  const { kind } = moment;
  if (kind === 'now') return { kind };
  if (kind === 'at') return { kind, at: moment.at.toString() };
  if (kind === 'late') return { kind, after: moment.after.toString(), rest: moment.rest.toString() };
  return { kind, at: moment.at.toString(), room: moment.room.toString(), pace: moment.pace.toString() };
}

export function reportTransition({ states }: Game, edge: Edge): Omit<ReportedTransition, 'reset'> {
  return {
    transition: edge.transition,
    name: edge.name ?? null,
    line: edge.origin.line,
    by: edge.player,
    ...networkStep(edge),
    to: reportName(states[edge.to]),
    cost: edge.cost.toString(),
  };
}

function environmentPromise({ offset }: Piece, epsilon: Rational, bound: Rational | undefined): Rational {
  return offset.equals(INFINITY) ? (bound ?? INFINITY) : offset.sub(epsilon);
}

export function readRequest(request: StrategyRequest): { epsilon: Rational; bound: Rational | undefined } {
  return {
    epsilon: new Argument(request.epsilon ?? DEFAULT_EPSILON, 'epsilon').positive(),
    bound: new Argument(request.bound, 'bound').optional?.finite(),
  };
}

/** Throws `OutOfTime` when the budget is spent. */
export function buildStrategy(solved: SolvedGame, request: StrategyRequest, timeLimit: TimeLimit): Strategy {
  const { game, start, values } = solved;
  const { epsilon, bound } = readRequest(request);
  const initial = pieceAt(values[start], ZERO);
  ensure(initial !== undefined, 'the initial configuration has a value');
  const preferNoMemory = request.epsilon !== undefined || initial.guarantee === APPROACHED;
  const controller = controllerStrategy(game, values, { epsilon, preferNoMemory }, timeLimit);
  const environment = environmentStrategy(game, values, epsilon, timeLimit);

  const outgoing = outgoingEdges(game);
  const entered = entryIntervals(game, start, () => timeLimit.spend());
  const transitionOf = (edge: number): ReportedTransition => {
    timeLimit.spend();
    return { ...reportTransition(game, game.edges[edge]), reset: game.edges[edge].resets.length > 0 };
  };
  const states = game.states.map(({ owner, target, rate }, state): StrategyState => {
    timeLimit.spend();
    return {
      ...reportName(game.states[state]),
      owner,
      target,
      rate: rate.toString(),
      value: solved.states[state].pieces,
      entered: entered[state].map(reportInterval),
      transitions: outgoing[state].map(transitionOf),
      tables: controller.tables.map((table) => reportTablePart(game, table, state, outgoing[state])),
      replies: environment.replies[state].map((reply) => ({
        ...reportInterval(reply),
        ...reportChoice(game, outgoing[state], reply.edge),
        moment: reportMoment(reply.moment),
      })),
    };
  });

  const clock = clockName(game);
  const { location, variables } = states[start];
  return {
    version: 1,
    clock,
    start: { location, variables, clocks: { [clock]: '0' }, cost: '0' },
    bound: bound?.toString() ?? null,
    controller: {
      promise: promiseAt(controller, initial, ZERO, bound ?? MINUS_INFINITY).toString(),
      epsilon: controller.epsilon.toString(),
      optimal: controller.optimal,
      tables: controller.tables.map(({ kind, margin }) => ({
        kind,
        margin: margin ? { most: margin.most.toString(), cost: margin.cost.toString() } : null,
      })),
    },
    environment: {
      promise: environmentPromise(initial, environment.epsilon, bound).toString(),
      epsilon: environment.epsilon.toString(),
    },
    states,
  };
}
