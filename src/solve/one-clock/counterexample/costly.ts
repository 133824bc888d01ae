/**
 * A play that reaches a target over a ceiling. Invariant: the cost so far plus the value here breaks the ceiling.
 * The value is a fixed point of one move, so whatever the controller picks, some reply keeps that true.
 */
import type { Play } from '../../../game/play.js';
import { Rational } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import type { Ceiling } from '../ceiling.js';
import { Course, detour, type Field, type Position } from './course.js';
import { dearest, type Pick, repliesTo, type Values } from './prospects.js';

/** Picks the next move in a controller's state. It must force a target. */
export type Controller = (course: Course) => Pick;

/** The values of all states once so many steps have been made. */
export type Outlook = (made: number) => Values;

/** Shares of 1/2, 1/6, 1/12… add up to 1 but, unlike halves, keep the numbers of a long play short. */
export function shareOf(turn: number): Rational {
  return Rational.of(1, (turn + 1) * (turn + 2));
}

export function costlyPlay(
  field: Field,
  start: Position,
  { limit, accepts }: Ceiling,
  outlook: Outlook,
  controller: Controller,
): Play {
  const course = new Course(field, start);
  let approaches = 0;
  while (!course.node.final) {
    if (course.isFull) return course.finish('truncated');
    const { node, here, made, paid } = course;
    const pick = node.environment ? undefined : controller(course);
    const reply = dearest(
      repliesTo(pick, node, here.x, outlook(made + 1)),
      { limit: limit.sub(paid), accepts },
      shareOf(approaches),
      ({ move }) => detour(field, node, move),
    );
    ensure(reply !== undefined, 'the environment can keep the cost over a limit that the value breaks');
    if (reply.approaches) approaches++;
    course.take({ move: reply.option.move, moment: reply.moment });
  }
  return course.finish('target');
}
