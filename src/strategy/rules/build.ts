/** Picks the controller's promise on several clocks, and writes the rules that keep it as the data of a report. */
import { type Game, outgoingEdges } from '../../game/game.js';
import { namedValues } from '../../game/regions.js';
import type { Polyhedron } from '../../math/polyhedron.js';
import { INFINITY, MINUS_INFINITY, type Rational, ZERO } from '../../math/rational.js';
import type { ReportedInequality, RuleState, RuleStrategy } from '../../results/rule-strategy.js';
import type { InitialBounds } from '../../solve/priced/initial-bounds.js';
import type { TimeLimit } from '../../util/time-limit.js';
import type { StrategyRequest } from '../request.js';
import { readRequest, reportChoice, reportName, reportTransition } from '../table/build.js';
import { neededRules, type Rules } from './use.js';

const MOST_SECONDS_TO_PRUNE = 5;

interface Pledge {
  readonly promise: Rational;
  readonly basis: RuleStrategy['controller']['basis'];
  readonly epsilon: Rational;
}

function pledgeOf({ lower, upper, upperIsKept }: InitialBounds, request: StrategyRequest): Pledge {
  const { epsilon, bound } = readRequest(request);
  const isKnown = lower.equals(upper);
  if (upper.equals(MINUS_INFINITY)) return { promise: bound ?? ZERO, basis: 'bound', epsilon: ZERO };
  if (!isKnown && bound && bound.compare(upper) >= (upperIsKept ? 0 : 1)) {
    return { promise: bound, basis: 'bound', epsilon: ZERO };
  }
  const slack = upperIsKept || !upper.isFinite ? ZERO : epsilon;
  return { promise: upper.add(slack), basis: isKnown ? 'value' : 'upper', epsilon: slack };
}

export function reportCondition({ faces }: Polyhedron): ReportedInequality[] {
  return faces.map(({ terms, strict }) => {
    const [constant, ...factors] = terms.map(String);
    return { constant, clocks: factors.slice(0, -1), budget: factors[factors.length - 1], strict };
  });
}

function reportState(game: Game, state: number, rules: ReturnType<Rules>): RuleState {
  const { rate, target, finalCost } = game.states[state];
  const taken = [...new Set(rules.map(({ edge }) => edge))];
  return {
    ...reportName(game.states[state]),
    rate: rate.toString(),
    finalCost: target ? finalCost[0].cost.toString() : null,
    transitions: taken.map((edge) => ({
      ...reportTransition(game, game.edges[edge]),
      resets: game.edges[edge].resets.map((clock) => game.clocks[clock]),
    })),
    rules: rules.map(({ when, until, edge }) => ({
      when: reportCondition(when),
      until: reportCondition(until),
      ...reportChoice(game, taken, edge),
    })),
  };
}

/** The start, and the states to which the rules or the environment lead from it. */
function reportStates(game: Game, start: number, rules: Rules): RuleState[] {
  const outgoing = outgoingEdges(game);
  const entered = new Set([start]);
  for (const state of entered) {
    for (const { edge } of rules(state)) entered.add(game.edges[edge].to);
    for (const edge of outgoing[state])
      if (game.edges[edge].player === 'environment') entered.add(game.edges[edge].to);
  }
  return [...entered].sort((a, b) => a - b).map((state) => reportState(game, state, rules(state)));
}

/** Undefined if the value is unknown and has no upper bound yet. */
export function buildRuleStrategy(
  {
    game,
    start,
    bounds,
    rules,
  }: { readonly game: Game; readonly start: number; readonly bounds: InitialBounds; readonly rules: Rules },
  request: StrategyRequest,
  timeLimit: TimeLimit,
): RuleStrategy | undefined {
  const { promise, basis, epsilon } = pledgeOf(bounds, request);
  if (promise.equals(INFINITY) && basis !== 'value') return undefined;
  const time = timeLimit.isSpent ? timeLimit.overtime() : timeLimit.portion(MOST_SECONDS_TO_PRUNE);
  const needed: Rules = promise.isFinite ? neededRules(game, start, promise, rules, time) : () => [];
  const { location, variables } = game.states[start];
  const clocks = Object.fromEntries(game.clocks.map((clock) => [clock, '0']));
  return {
    version: 1,
    kind: 'rules',
    clocks: game.clocks,
    start: { location, variables: namedValues(variables), clocks, cost: '0' },
    bound: readRequest(request).bound?.toString() ?? null,
    controller: { promise: promise.toString(), basis, epsilon: epsilon.toString() },
    states: reportStates(game, start, needed),
  };
}
