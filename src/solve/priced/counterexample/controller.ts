/** The ways in which the controller does its best in a counterexample. */
import type { TimedMove } from '../../../game/play.js';
import { compareStarts, contains, intersect, type Interval, isEmpty } from '../../../math/interval.js';
import type { Polyhedron } from '../../../math/polyhedron.js';
import { ONE, type Rational, TWO, ZERO } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import { earliest, TOLERANCE } from '../../one-clock/counterexample/prospects.js';
import type { Analysis } from '../analysis.js';
import type { Rule } from '../predecessor.js';
import { byState, Chart, type Sets } from './chart.js';
import type { Course, Locate, Option } from './course.js';

/** The move of the first rule that holds the position. */
export function byRules(
  course: Course,
  rules: readonly Rule<Polyhedron>[],
  locate: Locate,
): TimedMove | undefined {
  const { here } = course;
  const point = locate(here);
  const rule = rules.find(({ when }) => when.contains(point));
  if (!rule) return undefined;
  const flow = locate(course.waited(ONE)).map((value, axis) => value.sub(point[axis]));
  const delays = rule.until.delays(point, flow);
  ensure(delays !== undefined, 'waiting leads to the end of a rule');
  return { edge: rule.edge, delay: earliest(delays) };
}

/** The member that is nearest to `wanted` or, at an open end, one just inside. */
function nearest(interval: Interval, wanted: Rational): Rational {
  if (contains(interval, wanted)) return wanted;
  const { from, fromClosed, to, toClosed } = interval;
  const slack = TOLERANCE.min(to.isFinite && from.isFinite ? to.sub(from).div(TWO) : TOLERANCE);
  if (from.compare(wanted) >= 0) return fromClosed ? from : from.add(slack);
  return toClosed ? to : to.sub(slack);
}

/** Follows an analysis's rules from the first position where they win, with the allowance nearest to the one wanted. */
export class Follower {
  private readonly chart: Chart;
  private readonly won: Sets;
  private readonly rules: (state: number) => readonly Rule<Polyhedron>[];
  private promise: Rational | undefined;

  constructor(
    analysis: Analysis,
    private readonly wanted = ZERO,
  ) {
    this.chart = new Chart(analysis.question);
    this.won = byState((state) => analysis.won(state));
    this.rules = byState((state) => analysis.rules(state));
  }

  /** Whether the rules force a target from here. */
  leads(course: Course): boolean {
    return this.offers(course).length > 0;
  }

  pick(course: Course): TimedMove | undefined {
    const gap = (allowance: Rational): Rational => allowance.sub(this.wanted).abs();
    this.promise ??= this.offers(course)
      .sort((a, b) => gap(a).compare(gap(b)))
      .at(0);
    if (!this.promise) return undefined;
    const move = byRules(course, this.rules(course.here.state), this.chart.with(this.promise));
    ensure(move !== undefined, 'some rule applies while the controller is within its promise');
    return move;
  }

  private offers({ here }: Course): Rational[] {
    return this.chart.allowances(this.won, here).map((allowances) => nearest(allowances, this.wanted));
  }
}

/** Goes for a move that would land in the best of some sets if it were let through, or else for the shortest way. */
export function bestTry(course: Course, goals: readonly Sets[], locate: Locate): TimedMove | undefined {
  const options = course.optionsOf('controller');
  const soonest = (among: readonly Option[]): TimedMove | undefined =>
    among
      .toSorted((a, b) => course.detour(a) - course.detour(b) || compareStarts(a.delays, b.delays))
      .map(({ edge, delays }) => ({ edge, delay: earliest(delays) }))
      .at(0);
  for (const sets of goals) {
    const landing = options.flatMap(({ edge, delays, handover }) =>
      course
        .delaysInto(edge, sets(course.game.edges[edge].to), locate)
        .map((into) => ({ edge, handover, delays: intersect(into, delays) })),
    );
    const move = soonest(landing.filter(({ delays }) => !isEmpty(delays)));
    if (move) return move;
  }
  return soonest(options);
}
