/**
 * How the environment replies. Invariant: the position is outside some sets that one move of the game does not
 * enlarge. So whatever the controller picks, some reply is outside them too.
 */
import { isHandover } from '../../../game/forced.js';
import type { TimedMove } from '../../../game/play.js';
import { ALL_TIME, contains, type Interval, point, without } from '../../../math/interval.js';
import type { Rational } from '../../../math/rational.js';
import { shareOf } from '../../one-clock/counterexample/costly.js';
import { earliest, TOLERANCE } from '../../one-clock/counterexample/prospects.js';
import type { Chart, Sets } from './chart.js';
import type { Course, Locate, Option, Reply } from './course.js';

/** Letting the controller's pick stand, if there is one, and then the environment's own moves. */
export function repliesTo(course: Course, pick: TimedMove | undefined): Option[] {
  if (!pick) return course.optionsOf('environment');
  const inTime = { ...ALL_TIME, to: pick.delay, toClosed: true };
  const delays = point(pick.delay);
  const standing = isHandover(course.game.edges[pick.edge])
    ? course.optionsOf('environment', delays).map((option) => ({ ...option, handover: true }))
    : [{ edge: pick.edge, delays }];
  return [...standing, ...course.optionsOf('environment', inTime)];
}

function entering(course: Course, edge: number, sets: Sets, locate: Locate): Interval[] {
  return course.delaysInto(edge, sets(course.game.edges[edge].to), locate);
}

function outside(course: Course, options: readonly Option[], sets: Sets, locate: Locate): Option[] {
  return options.flatMap(({ edge, delays, handover }) =>
    entering(course, edge, sets, locate)
      .reduce((rest, inside) => rest.flatMap((part) => without(part, inside)), [delays])
      .map((rest) => ({ edge, delays: rest, handover })),
  );
}

/** The first moment of each stretch of replies that stays outside the sets, those nearest to a target first. */
export function escapes(course: Course, options: readonly Option[], sets: Sets, locate: Locate): Reply[] {
  return outside(course, options, sets, locate)
    .map(({ edge, delays, handover }) => ({
      edge,
      handover,
      delay: delays.toClosed && !delays.fromClosed ? delays.to : earliest(delays),
    }))
    .sort((a, b) => course.detour(a) - course.detour(b));
}

/** Runs the total up to the value, where the sets are closed upwards in the budget. */
export class Spender {
  private approaches = 0;

  /** The play is outside the sets with the allowance `limit`. */
  constructor(
    private readonly chart: Chart,
    private readonly limit: Rational,
  ) {}

  /** A reply that keeps to `outlook`, or gives away at most a share of its lead on the limit. */
  reply(course: Course, options: readonly Option[], sets: Sets, outlook: Rational): TimedMove | undefined {
    const { chart, limit } = this;
    const isGraded = outlook.isFinite && outlook.compare(limit) >= 0;
    const peak = isGraded ? outlook : limit;
    const aim = peak.sub(peak.sub(limit).min(TOLERANCE).mul(shareOf(this.approaches)));
    const best = outside(course, options, sets, chart.with(aim))
      .flatMap(({ edge, delays, handover }) => {
        // The dearest moment is at an end of the stretch, or where the sets begin or end with just enough budget.
        const edges = entering(course, edge, sets, chart.with(peak)).flatMap(({ from, to }) => [from, to]);
        return [earliest(delays), delays.to, ...edges]
          .filter((delay) => delay.isFinite && contains(delays, delay))
          .map((delay) => ({
            move: { edge, delay, handover },
            total: chart.outlook(sets, course.after({ edge, delay })),
          }));
      })
      .sort((a, b) => b.total.compare(a.total) || course.detour(a.move) - course.detour(b.move))
      .at(0);
    if (best && isGraded && best.total.compare(outlook) < 0) this.approaches++;
    return best?.move;
  }
}
