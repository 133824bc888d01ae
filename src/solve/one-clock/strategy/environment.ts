import type { Game } from '../../../game/game.js';
import { span } from '../../../math/interval.js';
import type { Piecewise } from '../../../math/piecewise.js';
import type { Rational } from '../../../math/rational.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { buildArena } from '../arena.js';
import { outcomeUnder } from '../step.js';
import { choicesOf, interruptsOf } from './choices.js';
import type { EnvironmentStrategy, Moment } from './strategy.js';

/** The environment need not end the play, so it is enough never to let the value fall. */
export function environmentStrategy(
  game: Game,
  values: readonly Piecewise[],
  epsilon: Rational,
  timeLimit: TimeLimit,
): EnvironmentStrategy {
  const outcome = outcomeUnder(values);
  const replies = buildArena(game).map((node) => {
    timeLimit.spend();
    const choices = (node.environment ? choicesOf : interruptsOf)(node, outcome);
    return choices.map((choice) => ({
      ...span(choice, choice),
      edge: choice.move.edge,
      moment: choice.moment,
    }));
  });
  // Moves near an open bound give away up to `epsilon` later on, so a long wait has to run that much further.
  const givesAway = replies.flat().some(({ moment }) => moment.kind === 'before' || moment.kind === 'after');
  const cautious = (moment: Moment): Moment =>
    givesAway && moment.kind === 'late' ? { ...moment, rest: moment.rest.sub(epsilon) } : moment;
  return {
    replies: replies.map((each) => each.map((reply) => ({ ...reply, moment: cautious(reply.moment) }))),
    epsilon,
  };
}
