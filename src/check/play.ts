/** Turns a play that a solver proposes into one that a report may show. */
import type { Edge, Game } from '../game/game.js';
import { networkStep, stepKey } from '../game/network-step.js';
import type { Configuration, Play } from '../game/play.js';
import { namedValues } from '../game/regions.js';
import { IllegalPlay, type Replay, replay, type Step } from '../game/rules.js';
import { type Rational, ZERO } from '../math/rational.js';
import type {
  LocationShare,
  ReportedConfiguration,
  ReportedPlay,
  ReportedStep,
  ReportedTransition,
  TransitionShare,
} from '../results/play.js';
import type { ExactNumber } from '../results/report.js';
import { groupBy } from '../util/collections.js';
import { SelfCheckFailure } from '../util/self-check.js';
import { unforcedAt } from './unforced.js';

function reportConfiguration(game: Game, { state, clocks }: Configuration): ReportedConfiguration {
  const { location, variables } = game.states[state];
  return {
    location,
    variables: namedValues(variables),
    clocks: Object.fromEntries(game.clocks.map((name, clock) => [name, clocks[clock].toString()])),
  };
}

function reportTransition({ states }: Game, edge: Edge): ReportedTransition {
  const { transition, name, to, origin } = edge;
  return {
    transition,
    ...(name !== undefined && { name }),
    to: states[to].location,
    line: origin.line,
    ...networkStep(edge),
  };
}

function reportStep(game: Game, step: Step): ReportedStep {
  const edge = game.edges[step.edge];
  return {
    ...reportConfiguration(game, step.from),
    delay: step.delay.toString(),
    ...reportTransition(game, edge),
    by: edge.by ?? edge.player,
    waitCost: step.waitCost.toString(),
    transitionCost: edge.cost.toString(),
    total: step.total.toString(),
  };
}

function sum(steps: readonly Step[], amount: (step: Step) => Rational): ExactNumber {
  return steps.reduce((total, step) => total.add(amount(step)), ZERO).toString();
}

function locationShares({ states }: Game, steps: readonly Step[]): LocationShare[] {
  return groupBy(steps, ({ from }) => states[from.state].location).map((visits) => {
    const { location, origin, parts } = states[visits[0].from.state];
    return {
      location,
      line: origin.line,
      ...(parts && { lines: parts.map((part) => part.origin.line) }),
      time: sum(visits, ({ delay }) => delay),
      cost: sum(visits, ({ waitCost }) => waitCost),
    };
  });
}

function transitionShares(game: Game, steps: readonly Step[]): TransitionShare[] {
  const { states, edges } = game;
  const keyOf = ({ from, edge }: Step): string =>
    `${states[from.state].location} ${edges[edge].name} ${stepKey(reportTransition(game, edges[edge]))}`;
  return groupBy(steps, keyOf).map((uses) => ({
    from: states[uses[0].from.state].location,
    ...reportTransition(game, edges[uses[0].edge]),
    count: uses.length,
    cost: sum(uses, ({ edge }) => edges[edge].cost),
  }));
}

function replayOrFail(game: Game, play: Play): Replay {
  try {
    return replay(game, play);
  } catch (error) {
    if (!(error instanceof IllegalPlay)) throw error;
    throw new SelfCheckFailure(`self-check failed: a play breaks the rule that ${error.message}`);
  }
}

/** A marker is no step. The wait before it becomes part of the next step's, or else ends the play. */
function withoutMarkers(
  { edges }: Game,
  steps: readonly Step[],
): { steps: Step[]; ending: Step | undefined } {
  const kept: Step[] = [];
  let held: Step | undefined;
  for (const step of steps) {
    const joined = held
      ? {
          ...step,
          from: held.from,
          delay: held.delay.add(step.delay),
          waitCost: held.waitCost.add(step.waitCost),
        }
      : step;
    held = edges[step.edge].marker ? joined : undefined;
    if (!held) kept.push(joined);
  }
  return { steps: kept, ending: held?.delay.sign ? held : undefined };
}

/** The game has the model's own weights, whatever the play was found with. */
export function reportPlay(game: Game, play: Play): ReportedPlay {
  const { steps: edges, last, time, finalCost, cost } = replayOrFail(game, play);
  const { steps, ending } = withoutMarkers(game, edges);
  const loopFrom = play.loopFrom && withoutMarkers(game, edges.slice(0, play.loopFrom)).steps.length;
  const { origin, avoided } = game.states[last.state];
  const unforced = play.end === 'stuck' && !avoided && unforcedAt(game, last);
  return {
    steps: steps.map((step) => reportStep(game, step)),
    end: play.end,
    ...(loopFrom !== undefined && { loopFrom }),
    ...(play.recurrent && {
      arrivals: steps.flatMap(({ edge }, index) => (game.states[game.edges[edge].to].target ? index : [])),
    }),
    ...((ending ?? play.wait) && { wait: (ending?.delay ?? ZERO).add(play.wait ?? ZERO).toString() }),
    last: { ...reportConfiguration(game, last), line: origin.line },
    avoided,
    ...(unforced && { unforced }),
    time: time.toString(),
    ...(finalCost && { finalCost: finalCost.toString() }),
    cost: cost.toString(),
    byLocation: locationShares(game, ending ? [...steps, ending] : steps),
    byTransition: transitionShares(game, steps),
  };
}
