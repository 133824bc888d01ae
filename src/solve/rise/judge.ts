/**
 * `regression`: today's value against the base's, start by start. Clocks correspond by name, and one that only the
 * base has is 0. A lone clock corresponds to a lone clock, whatever they are called.
 *
 * A start surely rose too far if its lower bound today is too far above its upper bound at the base, and surely
 * did not if its upper bound today is near enough to its lower bound at the base.
 */
import { asPolyhedron, isInterval, only } from '../../game/clock-sets.js';
import { type ClockConstraint, type Conjunction, type Game, NO_CLOCK } from '../../game/game.js';
import {
  type Region,
  regionOf,
  startRegions,
  startSetsOf,
  uncovered,
  uniteRegions,
} from '../../game/regions.js';
import { sample } from '../../math/interval.js';
import { Polyhedron } from '../../math/polyhedron.js';
import { ZERO } from '../../math/rational.js';
import { covers } from '../../math/union.js';
import { ensure } from '../../util/self-check.js';
import { checkpoint } from '../../util/time-limit.js';
import { type Cell, level, scaled, valueAt, whereSign } from '../cells.js';
import type { Claim } from '../claim.js';
import { type Finding, nothingKnown, type StartPair } from '../finding.js';
import { Router } from '../router.js';
import { type Enclosure, type Refinable, Refinement } from '../solver.js';
import { highestRise, type Stretch, stretchesOf, whereRise } from './stretches.js';

type Values = (pair: StartPair, starts: Polyhedron) => Cell[];
type Bounds = Readonly<Record<'lower' | 'upper', Values>>;

/** For each clock of one game, the corresponding one of another, or -1. */
function correspondence(from: Game, to: Game): number[] {
  return from.clocks.length === 1 && to.clocks.length === 1
    ? [0]
    : from.clocks.map((name) => to.clocks.indexOf(name));
}

/** A condition on the clocks of one game, for another. A clock that the other lacks is taken for 0. */
export function renameClocks(conjunction: Conjunction, from: Game, to: Game): Conjunction {
  const images = correspondence(from, to);
  const renamed = (clock: number): number =>
    clock === NO_CLOCK || images[clock] < 0 ? NO_CLOCK : images[clock];
  return conjunction.map((each) => ({ ...each, plus: renamed(each.plus), minus: renamed(each.minus) }));
}

/** At least the base's configurations that today's starts are compared with. */
function baseStarts(now: Game, old: Game, pairs: readonly StartPair[]): Region[] {
  const isShared = (clock: number): boolean => clock === NO_CLOCK || old.clocks.includes(now.clocks[clock]);
  const atZero = old.clocks.flatMap((name, plus): ClockConstraint | [] =>
    now.clocks.includes(name) ? [] : { plus, minus: NO_CLOCK, bound: ZERO, strict: false },
  );
  const sets = startSetsOf(
    now,
    pairs.map(({ start }) => start),
  ).map(({ clocks }, index) => ({
    state: pairs[index].baseState,
    clocks: clocks.map((conjunction) => [
      ...renameClocks(
        conjunction.filter(({ plus, minus }) => isShared(plus) && isShared(minus)),
        now,
        old,
      ),
      ...atZero,
    ]),
  }));
  return startRegions(old, sets);
}

/** Refines whichever has had less work. */
function inTurns(both: readonly Refinable[]): Refinable {
  return {
    get exact() {
      return both.every(({ exact }) => exact);
    },
    get work() {
      return both.reduce((sum, { work }) => sum + work, 0);
    },
    refine: () =>
      both
        .filter(({ exact }) => !exact)
        .sort((a, b) => a.work - b.work)
        .at(0)
        ?.refine(),
  };
}

class RiseJudge {
  constructor(
    private readonly claim: Claim,
    private readonly game: Game,
    private readonly pairs: readonly StartPair[],
  ) {}

  /** Where the model has not changed, any function will do for both values. */
  unchanged(values: Values, isExact: boolean): Finding {
    const stretches = this.stretches(values, values);
    return this.finding(stretches, stretches, isExact);
  }

  judge(now: Bounds, old: Bounds, isSolved: boolean): Finding {
    const isOldExact = isSolved || this.agree(old);
    // A percentage does not move one way with the old value, so bounds on that prove nothing.
    if (this.claim.unit && !isOldExact) return nothingKnown(this.claim);
    const isExact = isSolved || (isOldExact && this.agree(now));
    const atBest = this.stretches(now.lower, old.upper);
    return this.finding(atBest, isExact ? atBest : this.stretches(now.upper, old.lower), isExact);
  }

  private agree({ upper, lower }: Bounds): boolean {
    return this.stretches(upper, lower).every(({ clocks, rise }) => !whereSign(clocks, rise, 1));
  }

  private stretches(now: Values, old: Values): Stretch[] {
    return this.pairs.flatMap((pair) => {
      checkpoint();
      const starts = asPolyhedron(pair.start.clocks, this.game.clocks.length);
      const found = stretchesOf(this.claim, pair.start.state, now(pair, starts), old(pair, starts));
      // A start that no stretch covers would pass unseen.
      ensure(
        covers(
          found.map(({ clocks }) => clocks),
          starts,
        ),
        'every compared start has two values',
      );
      return found;
    });
  }

  private finding(atBest: readonly Stretch[], atWorst: readonly Stretch[], isExact: boolean): Finding {
    const { claim, game } = this;
    const overLimit = (stretch: Stretch): Stretch | [] => whereRise(stretch, 1, claim.limit) ?? [];
    const proved = atBest.flatMap(overLimit);
    const violations = uniteRegions(proved.map(regionOf));
    const complete =
      atWorst === atBest || uncovered(atWorst.flatMap(overLimit).map(regionOf), violations).length === 0;
    const least = highestRise(proved.length > 0 ? proved : atBest, game.clocks);
    const most = atWorst === atBest ? least : highestRise(atWorst, game.clocks);
    const { stretch, ...summit } = proved.length > 0 ? least : most;
    const { state, clocks } = regionOf(summit.region);
    const at = isInterval(clocks) ? [sample(clocks)] : clocks.sample();
    const start = { state, clocks: only(at) };
    const region = isInterval(clocks) && !summit.towards ? start : { state, clocks };
    const finding = {
      claim,
      violations,
      complete,
      lower: least.value,
      upper: most.value,
      extreme: { ...summit, region },
    };
    if (!isExact) return finding;

    const shown = summit.towards ? isInterval(clocks) && summit.towards.isFinite && [summit.towards] : at;
    // At one violating start, the claim comes to a plain ceiling on today's value, which a play can break.
    const limit = valueAt(stretch.old, at).add(valueAt(scaled(stretch.unit, claim.limit), at));
    const ceiling: Claim = { quantity: 'value', relation: 'at-most', limit, objective: claim.objective };
    return {
      ...finding,
      ...(shown && { change: { old: valueAt(stretch.old, shown), now: valueAt(stretch.now, shown) } }),
      ...(proved.length > 0 && { witness: { claim: ceiling, start } }),
    };
  }
}

function boundsOf(
  enclosure: Enclosure,
  axes: readonly number[],
  stateOf: (pair: StartPair) => number,
): Bounds {
  const values =
    (bound: keyof Bounds): Values =>
    (pair, starts) =>
      enclosure.cells(bound, stateOf(pair), starts, axes);
  return { lower: values('lower'), upper: values('upper') };
}

/** There is at least one pair. `today` and `base` are one object where the model has not changed. */
export function judgeRise(claim: Claim, today: Router, base: Router, pairs: readonly StartPair[]): Finding {
  const { game } = today;
  const judge = new RiseJudge(claim, game, pairs);
  const now = today.enclose(
    claim,
    pairs.map(({ start }) => start),
  );
  const nowBounds = boundsOf(now, [...game.clocks.keys()], ({ start }) => start.state);
  if (today === base) {
    const flat: Values = (_, clocks) => [{ clocks, value: level(ZERO, clocks.dimension) }];
    return now.solving ? judge.unchanged(flat, false) : judge.unchanged(nowBounds.lower, now.exact);
  }
  // With one clock, every state is solved whatever the starts.
  const old = base.enclose(claim, base.game.clocks.length > 1 ? baseStarts(game, base.game, pairs) : []);
  const oldBounds = boundsOf(old, correspondence(base.game, game), ({ baseState }) => baseState);
  const solving = inTurns([now, old].flatMap((each) => each.solving ?? []));
  const look = (): Finding => judge.judge(nowBounds, oldBounds, now.exact && old.exact);
  return new Refinement(solving, look, today.settings.timeLimit).advance(Infinity);
}
