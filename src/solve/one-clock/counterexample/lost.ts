/**
 * A play from a start where no target can be forced. Every move is made at once, at the first moment of a piece,
 * or at the controller's own moment. Those are finitely many, so the play gets stuck or comes back to where it was.
 */
import type { Play } from '../../../game/play.js';
import { INFINITY } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import { Course, detour, type Field, type Position, positionAfter } from './course.js';
import {
  ahead,
  earliest,
  type Pick,
  type Prospect,
  prospectsOf,
  repliesTo,
  type Values,
} from './prospects.js';

const keyOf = ({ state, x }: Position): string => `${state} ${x.toString()}`;
const isLost = ({ offset }: Prospect): boolean => offset.equals(INFINITY);
const soonest = (prospect: Prospect): Pick => ({ move: prospect.move, moment: earliest(prospect) });

/** The controller goes for a move that would win if it were let through, or else for the shortest way to a target. */
function bestTry({ node, here, field }: Course, values: Values): Pick | undefined {
  const own = node.moves.filter((move) => !move.byEnvironment);
  const best = prospectsOf(node, here.x, own, ahead(node, here.x), values)
    .sort(
      (a, b) =>
        Number(isLost(a)) - Number(isLost(b)) || detour(field, node, a.move) - detour(field, node, b.move),
    )
    .at(0);
  return best && soonest(best);
}

/** `values` is `inf` exactly where no target can be forced. */
export function lostPlay(field: Field, start: Position, values: Values): Play {
  const course = new Course(field, start);
  const visited = new Map<string, number>();
  const endsPlay = (pick: Pick): boolean =>
    field.arena[pick.move.to].moves.length === 0 || visited.has(keyOf(positionAfter(pick)));

  for (;;) {
    const { node, here } = course;
    const loopFrom = visited.get(keyOf(here));
    if (loopFrom !== undefined) return course.finish('loop', loopFrom);
    visited.set(keyOf(here), course.moves.length);

    const attempt = bestTry(course, values);
    const replies = attempt || node.environment ? repliesTo(attempt, node, here.x, values) : [];
    if (replies.length === 0) return course.finish('stuck');
    if (course.isFull) return course.finish('truncated');
    const losing = replies.filter(isLost).map(soonest);
    ensure(losing.length > 0, 'the environment can keep a lost game lost');
    course.take(losing.find((pick) => !pick.move.handover && endsPlay(pick)) ?? losing[0]);
  }
}
