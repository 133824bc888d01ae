/**
 * `regression` where a revision has several clocks. Clocks correspond by name, and one that only the base has is 0.
 *
 * A start surely rose too far if its lower bound today is too far above its upper bound at the base, and surely
 * did not if its upper bound today is near enough to its lower bound at the base.
 */
import { asClockSet, asPolyhedron, clockForm, facesWithin } from '../../../game/clock-sets.js';
import { type ClockConstraint, type Conjunction, type Game, NO_CLOCK } from '../../../game/game.js';
import { type Region, startRegions, uniteRegions } from '../../../game/regions.js';
import { point } from '../../../math/interval.js';
import type { Polyhedron } from '../../../math/polyhedron.js';
import { ZERO } from '../../../math/rational.js';
import { covers } from '../../../math/union.js';
import { indexBy } from '../../../util/collections.js';
import { ensure } from '../../../util/self-check.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import type { Claim } from '../../claims.js';
import { type Engine, type Finding, nothingKnown, type StartPair } from '../../finding.js';
import { startSetsOf } from './analyses.js';
import { type Cell, level, valueAt, whereSign } from './cells.js';
import { enclose, type Enclosure } from './enclosure.js';
import { type Refinable, Refinement } from './refinement.js';
import { highestRise, type Stretch, stretchesOf, type Summit, whereRise } from './stretches.js';

type Values = (pair: StartPair, starts: Polyhedron) => Cell[];

/** A condition on the clocks of one game, for another. A clock that the other lacks is taken for 0. */
export function renameClocks(conjunction: Conjunction, from: Game, to: Game): Conjunction {
  const renamed = (clock: number): number => {
    const index = clock === NO_CLOCK ? -1 : to.clocks.indexOf(from.clocks[clock]);
    return index < 0 ? NO_CLOCK : index;
  };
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

const regionOf = ({ state, clocks }: Region<Polyhedron>): Region => ({ state, clocks: asClockSet(clocks) });

export class RiseJudge {
  /** The worst start, once both of its values are known. */
  private exactSummit: Summit | undefined;

  constructor(
    private readonly claim: Claim,
    private readonly game: Game,
    private readonly pairs: readonly StartPair[],
  ) {}

  /** A model that has not changed needs no solving. */
  unchanged(): Finding {
    const same: Values = (_, clocks) => [{ clocks, value: level(ZERO, clocks.dimension) }];
    const stretches = this.stretches(same, same);
    return this.finding(stretches, stretches).finding;
  }

  /** `engine` is that of today's game. */
  against(base: Game, engine: Engine, timeLimit: TimeLimit): Finding {
    const { claim, game, pairs } = this;
    const now = enclose(
      game,
      pairs.map(({ start }) => start),
      game.clocks,
      timeLimit,
    );
    const old = enclose(base, baseStarts(game, base, pairs), game.clocks, timeLimit);
    const refinement = new Refinement(
      inTurns([now.solving, old.solving]),
      () => this.judge(now, old),
      timeLimit,
    );
    const finding = refinement.advance(Infinity);
    if (!this.exactSummit) return finding;

    const { stretch, region, towards } = this.exactSummit;
    const at = region.clocks.sample();
    const change = { old: valueAt(stretch.old, at), now: valueAt(stretch.now, at) };
    if (finding.violations.length === 0) return towards ? finding : { ...finding, change };
    // At one violating start, the claim comes to a plain ceiling on today's value, which a play can break.
    const limit = change.old.add(valueAt(stretch.unit, at).mul(claim.limit));
    const only = region.clocks.where(
      at.flatMap((value, clock) => facesWithin(clockForm(clock, at.length), point(value))),
    );
    ensure(only !== undefined, 'a sample lies in its set');
    const ceiling: Claim = { quantity: 'value', relation: 'at-most', limit, objective: claim.objective };
    const witness = engine.decide(ceiling, [regionOf({ state: region.state, clocks: only })]);
    return { ...finding, ...(!towards && { change }), witness };
  }

  private judge(now: Enclosure, old: Enclosure): Finding {
    const [nowLower, nowUpper] = (['lower', 'upper'] as const).map(
      (side): Values =>
        ({ start }, clocks) =>
          now[side](start.state, clocks),
    );
    const [oldLower, oldUpper] = (['lower', 'upper'] as const).map(
      (side): Values =>
        ({ baseState }, clocks) =>
          old[side](baseState, clocks),
    );
    const isOldExact = this.agree(oldUpper, oldLower);
    // A percentage does not move one way with the old value, so bounds on that prove nothing.
    if (this.claim.unit && !isOldExact) return nothingKnown(this.claim);
    const isExact = isOldExact && this.agree(nowUpper, nowLower);
    const atBest = this.stretches(nowLower, oldUpper);
    const { finding, summit } = this.finding(atBest, isExact ? atBest : this.stretches(nowUpper, oldLower));
    if (isExact) this.exactSummit = summit;
    return finding;
  }

  private agree(upper: Values, lower: Values): boolean {
    return this.stretches(upper, lower).every(({ clocks, rise }) => !whereSign(clocks, rise, 1));
  }

  private stretches(now: Values, old: Values): Stretch[] {
    return this.pairs.flatMap((pair) => {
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

  private finding(
    atBest: readonly Stretch[],
    atWorst: readonly Stretch[],
  ): { finding: Finding; summit: Summit } {
    const { claim, game } = this;
    const [proved, suspect] = [atBest, atWorst].map((stretches) =>
      stretches.flatMap((stretch) => whereRise(stretch, 1, claim.limit) ?? []),
    );
    const provedIn = indexBy(proved, ({ state }) => state);
    const complete = suspect.every(({ state, clocks }) =>
      covers(
        (provedIn.get(state) ?? []).map((each) => each.clocks),
        clocks,
      ),
    );
    const least = highestRise(proved.length > 0 ? proved : atBest, game.clocks);
    const most = atWorst === atBest ? least : highestRise(atWorst, game.clocks);
    const summit = proved.length > 0 ? least : most;
    const finding = {
      claim,
      violations: uniteRegions(proved.map(regionOf)),
      complete,
      lower: least.value,
      upper: most.value,
      extreme: { ...summit, region: regionOf(summit.region) },
    };
    return { finding, summit };
  }
}
