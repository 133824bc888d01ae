/**
 * Follows a strategy for a caller who holds only plain data. The memory keeps the promised total and the
 * configuration the cost so far, so a player need not be told of the other's moves.
 */
import type { TimedMove } from '../../game/play.js';
import { formatInterval } from '../../math/format.js';
import { unite } from '../../math/interval.js';
import { lineAt, type Piece, pieceAt } from '../../math/piecewise.js';
import { INFINITY, MINUS_INFINITY, type Rational, ZERO } from '../../math/rational.js';
import type {
  ControllerRunner,
  EnvironmentRunner,
  Strategy,
  StrategyMove,
  StrategyRunner,
} from '../../results/strategy.js';
import { controllerMove, environmentMove, promiseAt } from '../../solve/one-clock/strategy/run.js';
import { Argument } from '../argument.js';
import { type ReadStrategy, readStrategy } from './read.js';

/** Each approach halves a distance, so a count far beyond any play's would fill the memory with digits. */
const MAX_APPROACHES = 1_000_000;

interface Position {
  readonly state: number;
  readonly x: Rational;
  readonly value: Piece;
  readonly cost: Rational | undefined;
}

function readPosition({ stateOf, states, clock }: ReadStrategy, data: unknown, needsCost = false): Position {
  const configuration = new Argument(data, 'configuration');
  const state = stateOf(configuration);
  const reading = configuration.field('clocks', clock);
  const x = reading.notNegative();
  const value = pieceAt(states[state].value, x);
  if (!value) {
    const invariant = unite(states[state].value).map((range) => formatInterval(range, clock));
    return reading.outOfRange(`within the location's invariant (${invariant.at(0) ?? 'which never holds'})`);
  }
  const cost = configuration.field('cost');
  if (needsCost && !cost.optional)
    cost.wrongType('the total paid so far, because this strategy keeps a budget');
  return { state, x, value, cost: cost.optional?.finite() };
}

export function readOption(options: unknown, key: string): Argument {
  return new Argument(options ?? {}, 'options').field(key);
}

function readBound(
  strategy: ReadStrategy,
  options: unknown,
  neededFor: string | false,
): Rational | undefined {
  const given = readOption(options, 'bound');
  const bound = given.optional?.finite() ?? strategy.bound;
  if (!bound && neededFor) given.wrongType(neededFor);
  return bound;
}

function reportMove<Memory>(
  { states, clock }: ReadStrategy,
  { state, x, cost }: Position,
  { delay, edge }: TimedMove,
  memory: Memory,
): StrategyMove<Memory> {
  const { rate, edges } = states[state];
  const taken = edges[edge];
  const { location, variables, forced, target, value } = states[taken.to];
  const after = taken.reset ? ZERO : x.add(delay);
  const final = target ? pieceAt(value, after) : undefined;
  const paid = rate
    .mul(delay)
    .add(taken.cost)
    .add(final ? lineAt(final, after) : ZERO);
  return {
    delay: delay.toString(),
    transition: taken.transition,
    ...(taken.name !== undefined && { name: taken.name }),
    ...taken.step,
    next: {
      location,
      variables: { ...variables },
      ...(forced && { forced }),
      clocks: { [clock]: after.toString() },
      ...(cost && { cost: cost.add(paid).toString() }),
    },
    memory,
  };
}

function controllerRunner(strategy: ReadStrategy): ControllerRunner {
  const { controller, states } = strategy;
  const { tables } = controller;
  const keepsBudget =
    tables.length > 1 || tables.some(({ rules }) => rules.flat().some(({ untilBudget }) => untilBudget));
  return {
    start(configuration, options) {
      const { x, value, cost = ZERO } = readPosition(strategy, configuration);
      const unbounded = value.offset.equals(MINUS_INFINITY);
      const bound = readBound(
        strategy,
        options,
        unbounded && 'the total to keep to, as the value here is -inf',
      );
      return { promise: (unbounded && bound ? bound : cost.add(promiseAt(controller, value, x))).toString() };
    },
    move(configuration, data) {
      const position = readPosition(strategy, configuration, keepsBudget);
      const { state, x, cost = ZERO } = position;
      const memory = new Argument(data, 'memory');
      const promise = memory.field('promise').exact();
      const turn = controllerMove(controller, states[state].rate, state, x, {
        budget: promise.sub(cost),
        table: memory.field('table').optional?.count(),
        margin: memory.field('margin').optional?.notNegative(),
      });
      if (!turn) return null;
      const { table, margin } = turn.memory;
      const kept = tables.length > 1 && { table, margin: margin?.toString() };
      return reportMove(strategy, position, turn.move, { promise: promise.toString(), ...kept });
    },
  };
}

function environmentRunner(strategy: ReadStrategy): EnvironmentRunner {
  const { environment, states } = strategy;
  const keepsBudget = environment.replies.flat().some(({ moment }) => moment.kind === 'late');
  return {
    start(configuration, options) {
      const { x, value, cost = ZERO } = readPosition(strategy, configuration);
      const unbounded = value.offset.equals(INFINITY);
      const neededFor = unbounded && keepsBudget && 'the total to exceed, as the value here is inf';
      const bound = readBound(strategy, options, neededFor);
      return { bound: (unbounded && bound ? bound : cost.add(lineAt(value, x))).toString(), approaches: 0 };
    },
    move(configuration, data, options) {
      const position = readPosition(strategy, configuration, keepsBudget);
      const { state, x, cost = ZERO } = position;
      const { owner, rate } = states[state];
      const memory = new Argument(data, 'memory');
      const bound = memory.field('bound').exact();
      const approaches = memory.field('approaches');
      if (approaches.count() > MAX_APPROACHES) approaches.outOfRange(`at most ${MAX_APPROACHES}`);
      const controllerDelay = readOption(options, 'controllerDelay').optional?.notNegative();
      const turn = environmentMove(
        environment,
        rate,
        state,
        x,
        { approaches: approaches.count(), budget: bound.sub(cost) },
        owner === 'controller' ? controllerDelay : undefined,
      );
      if (!turn) return null;
      const next = { bound: bound.toString(), approaches: turn.memory.approaches };
      return reportMove(strategy, position, turn.move, next);
    },
  };
}

export function strategyRunner(data: Strategy): StrategyRunner {
  const strategy = readStrategy(data);
  return { controller: controllerRunner(strategy), environment: environmentRunner(strategy) };
}
