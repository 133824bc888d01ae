/** Carries starts down to a game with fewer clocks, and what was found there back up. */
import { asClockSet, asPolyhedron, clockForm, facesWithin, onAxes, only } from '../game/clock-sets.js';
import type { Game } from '../game/game.js';
import type { Play } from '../game/play.js';
import { type Reduction, reductionOf } from '../game/reduce.js';
import { type Region, uniteRegions } from '../game/regions.js';
import { point } from '../math/interval.js';
import { Polyhedron } from '../math/polyhedron.js';
import { ZERO } from '../math/rational.js';
import { indexBy } from '../util/collections.js';
import { ensure } from '../util/self-check.js';
import type { Extreme, Finding } from './finding.js';
import type { Enclosure } from './solver.js';

function rearranged(set: Polyhedron, sources: readonly number[]): Polyhedron {
  const moved = onAxes(set, sources);
  ensure(moved !== undefined, 'moving axes empties no set');
  return moved;
}

export class Lifting {
  readonly reduction: Reduction;
  private readonly clocks: readonly string[];
  private readonly startsByState: ReadonlyMap<number, readonly Region[]>;

  constructor(game: Game, starts: readonly Region[]) {
    this.clocks = game.clocks;
    this.startsByState = indexBy(starts, ({ state }) => state);
    const { length } = this.clocks;
    this.reduction = reductionOf(game, (a, b) => {
      const difference = clockForm(a, length).map((factor, axis) => factor.sub(clockForm(b, length)[axis]));
      const equal = Polyhedron.everything(length).where(facesWithin(difference, point(ZERO)));
      return starts.every(({ clocks }) => equal?.includes(asPolyhedron(clocks, length)));
    });
  }

  lower(regions: readonly Region[]): Region[] {
    const { kept } = this.reduction;
    const dropped = [...this.clocks.keys()].filter((clock) => !kept.includes(clock));
    const lowered = regions.map(({ state, clocks }) => {
      const keptFirst = rearranged(asPolyhedron(clocks, this.clocks.length), [...kept, ...dropped]);
      return { state, clocks: asClockSet(dropped.reduce((set) => set.project(), keptFirst)) };
    });
    return uniteRegions(lowered);
  }

  liftFinding(finding: Finding): Finding {
    const { violations, extreme } = finding;
    const lifted = violations.flatMap((region) => this.startsAbove(region));
    ensure(lifted.length >= violations.length, 'every violation is a start');
    return { ...finding, violations: uniteRegions(lifted), extreme: extreme && this.liftExtreme(extreme) };
  }

  liftEnclosure(enclosure: Enclosure): Enclosure {
    const { kept } = this.reduction;
    return {
      solving: enclosure.solving,
      get exact(): boolean {
        return enclosure.exact;
      },
      cells: (bound, state, within, axes) =>
        enclosure.cells(
          bound,
          state,
          within,
          kept.map((clock) => axes[clock]),
        ),
    };
  }

  liftPlay(play: Play): Play {
    const { state, clocks } = play.start;
    const start = this.startsAbove({ state, clocks: only(clocks) }).at(0);
    ensure(start !== undefined, 'a play begins at a start');
    return { ...play, start: { state, clocks: start.clocks.sample() } };
  }

  private liftExtreme(extreme: Extreme): Extreme {
    const { towards, moving = this.clocks[this.reduction.kept[0]] } = extreme;
    const region = this.startsAbove(extreme.region).at(0);
    ensure(region !== undefined, 'the worst start is a start');
    return { ...extreme, region, ...(towards && { moving }) };
  }

  private startsAbove({ state, clocks }: Region): Region<Polyhedron>[] {
    const { kept } = this.reduction;
    const sources = this.clocks.map((_, clock) => kept.indexOf(clock));
    const above = rearranged(asPolyhedron(clocks, kept.length), sources);
    return (this.startsByState.get(state) ?? []).flatMap((start) => {
      const shared = asPolyhedron(start.clocks, sources.length).intersect(above);
      return shared ? { state, clocks: shared } : [];
    });
  }
}
