/** Carries starts down to a game with fewer clocks, and what was found there back up. */
import { asClockSet, asPolyhedron, clockForm, facesWithin } from '../../../game/clock-sets.js';
import type { Game } from '../../../game/game.js';
import type { Play } from '../../../game/play.js';
import { type Reduction, reductionOf } from '../../../game/reduce.js';
import { type Region, uniteRegions } from '../../../game/regions.js';
import { point } from '../../../math/interval.js';
import { Polyhedron } from '../../../math/polyhedron.js';
import { ZERO } from '../../../math/rational.js';
import { indexBy } from '../../../util/collections.js';
import { ensure } from '../../../util/self-check.js';
import type { Extreme, Finding } from '../../finding.js';

/** The same faces on other axes: `sources` gives each new axis its old one, or -1 to leave it free. */
function rearranged({ faces }: Polyhedron, sources: readonly number[]): Polyhedron {
  const moved = faces.map(({ terms, strict }) => ({
    terms: [terms[0], ...sources.map((source) => (source < 0 ? 0n : terms[source + 1]))],
    strict,
  }));
  const set = Polyhedron.everything(sources.length).where(moved);
  ensure(set !== undefined, 'moving axes empties no set');
  return set;
}

export class Lifting {
  readonly reduction: Reduction;
  private readonly clocks: readonly string[];
  private readonly startsByState: ReadonlyMap<number, readonly Region[]>;

  /** The games must have the same clocks, and at least one. */
  constructor(games: readonly Game[], starts: readonly Region[]) {
    this.clocks = games[0].clocks;
    this.startsByState = indexBy(starts, ({ state }) => state);
    const { length } = this.clocks;
    this.reduction = reductionOf(games, (a, b) => {
      const difference = clockForm(a, length).map((factor, axis) => factor.sub(clockForm(b, length)[axis]));
      const equal = Polyhedron.everything(length).where(facesWithin(difference, point(ZERO)));
      return starts.every(({ clocks }) => equal?.includes(asPolyhedron(clocks, length)));
    });
  }

  lower({ state, clocks }: Region): Region {
    const { kept } = this.reduction;
    const dropped = [...this.clocks.keys()].filter((clock) => !kept.includes(clock));
    const keptFirst = rearranged(asPolyhedron(clocks, this.clocks.length), [...kept, ...dropped]);
    return { state, clocks: asClockSet(dropped.reduce((set) => set.project(), keptFirst)) };
  }

  lowerAll(regions: readonly Region[]): Region[] {
    return uniteRegions(regions.map((region) => this.lower(region)));
  }

  liftFinding(finding: Finding): Finding {
    const { violations, extreme, witness } = finding;
    const lifted = violations.flatMap((region) => this.startsAbove(region));
    ensure(lifted.length >= violations.length, 'every violation is a start');
    return {
      ...finding,
      violations: uniteRegions(lifted),
      extreme: extreme && this.liftExtreme(extreme),
      witness: witness && this.liftFinding(witness),
    };
  }

  liftPlay(play: Play): Play {
    const { state, clocks: values } = play.start;
    const faces = values.flatMap((value, clock) =>
      facesWithin(clockForm(clock, values.length), point(value)),
    );
    const only = Polyhedron.everything(values.length).where(faces);
    const start = only && this.startsAbove({ state, clocks: only }).at(0);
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
