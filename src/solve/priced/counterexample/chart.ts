/** Reads winning sets at the positions of a play. */
import type { Interval } from '../../../math/interval.js';
import type { Polyhedron } from '../../../math/polyhedron.js';
import { INFINITY, ONE, Rational, ZERO } from '../../../math/rational.js';
import type { Question } from '../question.js';
import type { Locate, Position } from './course.js';

export type Sets = (state: number) => readonly Polyhedron[];

/** An analysis may build a state's sets anew each time that it is asked. */
export function byState<Item>(build: (state: number) => readonly Item[]): typeof build {
  const known: (readonly Item[])[] = [];
  return (state) => (known[state] ??= build(state));
}

/** How a question sees a play. An allowance is a budget as it stood at the start, before anything was spent. */
export class Chart {
  constructor(private readonly question: Question) {}

  with(allowance: Rational): Locate {
    return (position) => [
      ...position.clocks,
      ...(this.question.deadline ? [position.time] : []),
      allowance.sub(position.paid),
    ];
  }

  holds(sets: Sets, position: Position, allowance: Rational): boolean {
    const point = this.with(allowance)(position);
    return sets(position.state).some((set) => set.contains(point));
  }

  /** The allowances with which a position lies in each of the sets. They may start at `-inf`. */
  allowances(sets: Sets, position: Position): Interval[] {
    const point = this.with(ZERO)(position);
    const along = (step: Rational): Rational[] =>
      point.map((_, axis) => (axis === point.length - 1 ? step : ZERO));
    return sets(position.state).flatMap((set) => {
      const [up, down] = [ONE, ONE.neg()].map((step) => set.delays(point, along(step)));
      if (!down) return up ?? [];
      const end = up ?? { to: down.from.neg(), toClosed: down.fromClosed };
      return { from: down.to.neg(), fromClosed: down.toClosed, to: end.to, toClosed: end.toClosed };
    });
  }

  /** What the whole play comes to, going by the sets. */
  outlook(sets: Sets, position: Position): Rational {
    return this.allowances(sets, position).reduce((least, { from }) => least.min(from), INFINITY);
  }
}
