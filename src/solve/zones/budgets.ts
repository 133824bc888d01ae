import { clockForm } from '../../game/clock-sets.js';
import { faceOfConstraint, polyhedronOf } from '../../game/polyhedra.js';
import { type Face, faceOf } from '../../math/face.js';
import { Polyhedron } from '../../math/polyhedron.js';
import { ONE, Rational, ZERO } from '../../math/rational.js';
import { intersection } from '../../math/union.js';
import { Zone } from '../../math/zone.js';
import { indexBy } from '../../util/collections.js';
import type { WinningSets } from '../judge.js';
import { Ascent } from './ascent.js';
import { Contest, type Root } from './contest.js';

/** What a contest shows of its starts, as sets over the game's clocks and the time or the steps allowed. */

export interface Reading {
  /** How many clocks the game has without any that the solver added. */
  readonly clocks: number;
  /** Set where the budget counts steps: whether one has to be left over, and how many edges of a play are no steps. */
  readonly steps?: { readonly strict: boolean; readonly spare: number } | undefined;
  /** Set where the time allowed is fixed, and the budget says nothing. */
  readonly deadline?: Rational | undefined;
}

export class Budgets implements WinningSets {
  private readonly roots: ReadonlyMap<number, readonly Root[]>;

  constructor(
    private readonly contest: Contest,
    private readonly reading: Reading,
  ) {
    this.roots = indexBy(contest.roots, ({ state }) => state);
  }

  get exact(): boolean {
    return this.contest.exact;
  }

  surely(state: number): Polyhedron[] {
    const { contest } = this;
    return (this.roots.get(state) ?? []).flatMap((root) => this.lift(root, contest.won(root), contest.below));
  }

  possibly(state: number): Polyhedron[] {
    const { contest } = this;
    if (contest.exact) return this.surely(state);
    const roots = this.roots.get(state);
    if (!roots) return [Polyhedron.everything(this.reading.clocks + 1)];
    return roots.flatMap((root) => this.lift(root, contest.notLost(root), contest.above));
  }

  private lift(
    { zone: start, node }: Root,
    zones: readonly Zone[],
    ascent: Ascent | undefined,
  ): Polyhedron[] {
    const { steps, clocks } = this.reading;
    if (!steps) return intersection(zones, [start]).flatMap((zone) => this.polyhedronOf(zone, []));
    const ranked = node && ascent ? ascent.rules(node) : zones.map((when) => ({ when, rank: 0 }));
    return ranked.flatMap(({ when, rank }) => {
      const least = Rational.of(Math.max(0, rank - steps.spare));
      const zone = when.intersect(start);
      return zone
        ? this.polyhedronOf(zone, [faceOf(least.neg(), clockForm(clocks, clocks + 1), steps.strict)])
        : [];
    });
  }

  private polyhedronOf(zone: Zone, more: readonly Face[]): Polyhedron[] {
    const { board } = this.contest;
    const { clocks, deadline } = this.reading;
    const isTimed = board.stopwatch !== undefined;
    // Any clock that the solver added but the stopwatch starts at 0.
    const started = isTimed
      ? board.orEarlier(zone)
      : zone.size > clocks + 1
        ? zone.beforeReset([clocks + 1])
        : zone;
    if (!started) return [];
    const faces = board.zones.conjunctionOf(started).map((constraint) => {
      const { plus, minus, bound, strict } = constraint;
      if (plus !== clocks) return faceOfConstraint(constraint, clocks + 1);
      // The budget is what the stopwatch leaves of the horizon.
      const factors = Array.from({ length: clocks + 1 }, (_, axis) =>
        axis === clocks || axis === minus ? ONE : ZERO,
      );
      return faceOf(bound.sub(board.readingWith(ZERO)), factors, strict);
    });
    const set = polyhedronOf([], clocks)?.extended().where(faces);
    return [(deadline ? set?.fix(clocks, deadline)?.extended() : set)?.where(more) ?? []].flat();
  }
}
