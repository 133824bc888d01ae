/** Plays that break a claim, from the sets that refuted it. */
import type { Game, StartSet } from '../../../game/game.js';
import type { Configuration, Play, TimedMove } from '../../../game/play.js';
import { ONE, type Rational, ZERO } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import type { Aim } from '../../zones/board.js';
import { Escort } from '../../zones/plays/escort.js';
import { Analysis } from '../analysis.js';
import type { Question } from '../question.js';
import type { Recurrence } from '../recurrence.js';
import { byState, Chart, type Sets } from './chart.js';
import { bestTry, byRules, Follower } from './controller.js';
import { Course, type Option } from './course.js';
import { escapes, repliesTo, Spender } from './environment.js';

/** Both players, for as long as a target can be forced. */
interface Sides {
  isOver(): boolean;
  /** Whether the controller is known to force a target, without asking the zones. */
  leads(): boolean;
  pick(): TimedMove | undefined;
  reply(options: readonly Option[]): TimedMove | undefined;
}

/** Only for a question within some steps, which is sure to end. */
function solved(game: Game, starts: readonly StartSet[], question: Question, timeLimit: TimeLimit): Analysis {
  const analysis = new Analysis(game, starts, question, timeLimit);
  while (!analysis.exact) analysis.refine();
  return analysis;
}

function answer(course: Course, pick: TimedMove | undefined): Option[] {
  const { owner } = course.game.states[course.here.state];
  return pick || owner === 'environment' ? repliesTo(course, pick) : [];
}

const controllerIsToMove = ({ game, here }: Course): boolean =>
  game.states[here.state].owner === 'controller';

/** Adds the rest of a play from where no target can be forced. */
function lose(course: Course, { moves, end, loopFrom }: Play): Play {
  const { made } = course.here;
  for (const move of moves) {
    if (course.isFull) return course.finish('truncated');
    course.take(move);
  }
  return course.finish(end, loopFrom === undefined ? undefined : made + loopFrom);
}

function playOut(course: Course, sides: Sides, timeLimit: TimeLimit): Play {
  const hurrying = new Escort(course.game, { goal: 'reach' }, timeLimit);
  while (!sides.isOver()) {
    const { here } = course;
    if (!sides.leads() && !hurrying.leads(here, here.time)) return lose(course, hurrying.lose(here));
    // A play may go on through a target, but there is nothing to hurry to from one.
    const hurry = (): TimedMove | undefined =>
      course.game.states[here.state].target ? undefined : hurrying.pick(here, here.time);
    const pick = controllerIsToMove(course) ? (sides.pick() ?? hurry()) : undefined;
    const options = answer(course, pick);
    if (options.length === 0) return course.finish('stuck');
    if (course.isFull) return course.finish('truncated');
    const reply = sides.reply(options);
    ensure(reply !== undefined, 'the environment can stay outside the sets where the controller may win');
    course.take(reply);
  }
  return course.finish('target');
}

/** Where the cost cannot be kept finite within a deadline or some steps, the controller still tries to keep to those. */
function secondBest({ deadline, withinSteps }: Question): Aim | undefined {
  if (deadline) return { goal: 'reach', stopwatch: { strict: false, limit: ONE } };
  return withinSteps === undefined ? undefined : { goal: 'reach', rounds: { most: undefined } };
}

/** `start` is one of `starts`, and is outside the analysis's over-approximation with the budget `limit`. */
export function breakingPlay(
  analysis: Analysis,
  starts: readonly StartSet[],
  start: Configuration,
  limit: Rational,
  timeLimit: TimeLimit,
): Play {
  const { game, question } = analysis;
  const course = new Course(game, start, timeLimit);
  const chart = new Chart(question);
  const [best, spender] = [new Follower(analysis, limit), new Spender(chart, limit)];
  const second = secondBest(question);
  const fallback = second && new Escort(game, second, timeLimit);
  let notLost: Sets = byState((state) => analysis.notLost(state));

  const reply = (options: readonly Option[]): TimedMove | undefined => {
    const outlook = chart.outlook(notLost, course.here);
    const attempt = (aim: Rational): TimedMove | undefined =>
      question.kind === 'window'
        ? escapes(course, options, notLost, chart.with(limit)).at(0)
        : spender.reply(course, options, notLost, aim);
    const found = attempt(outlook);
    if (found || question.withinSteps === undefined) return found ?? attempt(limit);
    // Sets for more steps than are left serve for as long as some reply stays outside them.
    const withinSteps = question.withinSteps - BigInt(course.here.made + 1);
    const after =
      withinSteps < 0n ? undefined : solved(game, starts, { ...question, withinSteps }, timeLimit);
    notLost = byState((state) => after?.notLost(state) ?? []);
    return attempt(outlook) ?? attempt(limit);
  };
  const sides: Sides = {
    isOver: () => game.states[course.here.state].target,
    leads: () => best.leads(course),
    pick: () => best.pick(course) ?? fallback?.pick(course.here, course.here.time),
    reply,
  };
  return playOut(course, sides, timeLimit);
}

/** Each target that is entered within the band takes the play outside an earlier round, and outside the first there is no other. */
export function driftingPlay(
  recurrence: Recurrence,
  start: Configuration,
  within: Rational,
  timeLimit: TimeLimit,
): Play {
  const { game, rounds } = recurrence;
  const course = new Course(game, start, timeLimit);
  const chart = new Chart({ kind: 'cost' });
  const locate = chart.with(ZERO);
  const sets = rounds.map(
    (round): Sets =>
      (state) =>
        round.sets[state],
  );
  const isInTarget = (): boolean => game.states[course.here.state].target;
  /** The earliest round that excludes the position. */
  const rank = (): number => sets.findIndex((round) => !chart.holds(round, course.here, ZERO));
  const sides: Sides = {
    isOver: () => isInTarget() && course.here.paid.abs().compare(within) > 0,
    leads: () => isInTarget() || rank() > 0,
    pick: () => {
      if (isInTarget()) return bestTry(course, sets.toReversed(), locate);
      for (const { rules } of rounds.slice(0, rank()).reverse()) {
        const move = byRules(course, rules[course.here.state], locate);
        if (move) return move;
      }
      return undefined;
    },
    reply: (options) => {
      const latest = rank() - Number(isInTarget());
      if (latest < 0) return undefined;
      // Leaving an earlier round ends the play sooner.
      for (const round of sets.slice(0, latest + 1)) {
        const move = escapes(course, options, round, locate).at(0);
        if (move) return move;
      }
      return undefined;
    },
  };
  return { ...playOut(course, sides, timeLimit), recurrent: true };
}
