/** Follows a several-clock strategy. The memory keeps the promised total, and the configuration the cost so far. */
import { sample } from '../../math/interval.js';
import { type Rational, ZERO } from '../../math/rational.js';
import type { RuleStrategy } from '../../results/rule-strategy.js';
import type { ControllerRunner, StrategyRunner } from '../../results/strategy.js';
import { Argument } from '../argument.js';
import { readOption } from '../table/runner.js';
import { readRules, type ReadRules } from './read.js';
import { passingTime } from './use.js';

function readClocks({ clocks }: ReadRules, configuration: Argument): Rational[] {
  return clocks.map((clock) => configuration.field('clocks', clock).notNegative());
}

function controllerRunner(strategy: ReadRules): ControllerRunner {
  const { clocks, states, stateOf, isSafety, tick } = strategy;
  return {
    start(data, options) {
      const configuration = new Argument(data, 'configuration');
      if (
        stateOf(configuration) !== strategy.start ||
        readClocks(strategy, configuration).some(({ sign }) => sign > 0)
      ) {
        throw new RangeError(
          'configuration must be strategy.start: on several clocks the rules cover only plays from there',
        );
      }
      const promise = strategy.promise.add(configuration.field('cost').optional?.finite() ?? ZERO);
      const bound = readOption(options, 'bound').optional;
      if (bound && !isSafety && bound.finite().compare(promise) < 0) {
        bound.outOfRange(
          `at least the promise of ${promise.toString()} (for less, solve again with that bound)`,
        );
      }
      return { promise: promise.toString() };
    },
    move(data, memory) {
      const configuration = new Argument(data, 'configuration');
      const { rate, rules, edges, forced: isForced } = states[stateOf(configuration)];
      const readings = readClocks(strategy, configuration);
      if (tick && !isForced && readings[clocks.indexOf(tick.clock)].compare(tick.length) >= 0) {
        const length = tick.length.toString();
        configuration
          .field('clocks', tick.clock)
          .outOfRange(`below ${length} (set it to 0 at any transition at which it has reached ${length})`);
      }
      const paid = configuration.field('cost');
      const cost = isSafety && !paid.optional ? ZERO : paid.finite();
      const promise = new Argument(memory, 'memory').field('promise').exact();
      if (!promise.isFinite && !isSafety) return null;
      const point = [...readings, isSafety ? ZERO : promise.sub(cost)];
      const rule = rules.find(({ when }) => when.contains(point));
      const delays = rule?.until.delays(point, passingTime(clocks.length, rate));
      if (rule?.edge === undefined || !delays) return null;
      const delay = sample(delays);
      const edge = edges[rule.edge];
      const { location, variables, forced, finalCost = ZERO } = states[edge.to];
      const after = (clock: string, axis: number): [string, string] => {
        const reading = readings[axis].add(delay);
        const hasTicked = clock === tick?.clock && !forced && reading.compare(tick.length) >= 0;
        return [clock, (hasTicked || edge.resets.includes(clock) ? ZERO : reading).toString()];
      };
      return {
        delay: delay.toString(),
        transition: edge.transition,
        ...(edge.name !== undefined && { name: edge.name }),
        ...edge.step,
        next: {
          location,
          variables: { ...variables },
          ...(forced && { forced }),
          clocks: Object.fromEntries(clocks.map(after)),
          cost: cost.add(rate.mul(delay)).add(edge.cost).add(finalCost).toString(),
        },
        memory: { promise: promise.toString() },
      };
    },
  };
}

function noEnvironment(): never {
  throw new RangeError(
    "a strategy on several clocks is the controller's alone; supply the environment's moves yourself",
  );
}

export function ruleRunner(data: RuleStrategy): StrategyRunner {
  return {
    controller: controllerRunner(readRules(data)),
    environment: { start: noEnvironment, move: noEnvironment },
  };
}
