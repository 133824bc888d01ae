import type { Conjunction, Game, StartSet } from '../../../game/game.js';
import { describePath, explainedBy, FaultReached } from '../../../game/lazy/faults.js';
import type { Atlas, LazyClockBounds } from '../../../game/lazy/game.js';
import { MAX_PLAY_LENGTH, type Play } from '../../../game/play.js';
import { polyhedronOf } from '../../../game/polyhedra.js';
import { compareStarts } from '../../../math/interval.js';
import { intersection } from '../../../math/union.js';
import { Zone } from '../../../math/zone.js';
import type { Explored } from '../../../results/report.js';
import { checkpoint } from '../../../util/time-limit.js';
import { earliest } from '../../one-clock/counterexample/prospects.js';
import { Board } from '../board.js';
import { Walk } from '../plays/walk.js';
import { type Precision, Unpackable } from './encoder.js';
import { type Lead, type OnTarget, Search } from './search.js';

/** Runs quick searches, each more precise than the last, until one finds nothing or its lead turns out to be a play. */

/** A search that is stale is begun again at this many zones, and then whenever it is so many times larger than the last. */
const [FIRST_RESTART, RESTART_GROWTH] = [500, 3];

export class Scout {
  private readonly bounds: LazyClockBounds;
  private isSymmetric = false;
  private restartAt = FIRST_RESTART;
  private latest: Search | undefined;

  constructor(private readonly atlas: Atlas) {
    this.bounds = atlas.lazy.clockBounds();
  }

  get explored(): Explored | undefined {
    return this.latest?.explored;
  }

  /** After a search that found nothing: an edge for each transition of a network that a play may take. */
  takenEdges(): number[] {
    const { atlas } = this;
    return [...(this.latest?.samples.values() ?? [])].map(
      ({ vector, step }) => atlas.allEdgesFrom(atlas.stateOf(vector))[step],
    );
  }

  /** A play to a target, or `none`. It is `unsure` where differences of clocks or large constants defeat the search. */
  *findPlay(wantsTargets = true): Generator<void, Play | 'none' | 'unsure'> {
    for (;;) {
      const lead = yield* this.search(() => () => wantsTargets);
      if (typeof lead === 'string') return lead;
      const play = this.realise(lead);
      if (play) return play;
      if (!this.sharpen()) return 'unsure';
    }
  }

  /** One search to its end. `begin` is called for it, and again if it has to be begun again. */
  *search(
    begin: (scale: () => bigint) => OnTarget,
    watched?: Precision['watched'],
  ): Generator<void, Lead | 'none' | 'unsure'> {
    try {
      for (;;) {
        const onTarget = begin(() => search.encoder.scale);
        const search: Search = new Search(
          this.atlas.lazy,
          this.bounds,
          { isSymmetric: this.isSymmetric, watched },
          onTarget,
        );
        this.latest = search;
        const task = search.run();
        while (!search.isStale || search.explored.zones < this.restartAt) {
          const { done, value } = task.next();
          if (done) return value ?? 'none';
          yield;
        }
        this.restartAt = RESTART_GROWTH * search.explored.zones;
      }
    } catch (error) {
      if (error instanceof Unpackable) return 'unsure';
      throw error;
    }
  }

  /** After a lead that was no play: whether the next search will be more precise. */
  sharpen(): boolean {
    if (this.latest?.isStale) return true;
    return !this.isSymmetric && (this.isSymmetric = true);
  }

  /** The play that follows a lead and ends with the clocks in `ending`, if there is one. Throws if it meets a fault. */
  realise({ start, steps }: Lead, ending: Conjunction = []): Play | undefined {
    const { atlas } = this;
    const first = atlas.stateOf(start);
    let state = first;
    const way = steps.map((position) => {
      const edge = atlas.allEdgesFrom(state)[position];
      state = atlas.edges[edge].to;
      return edge;
    });
    const play = playAlong(
      atlas,
      atlas.starts.filter((each) => each.state === first),
      way,
      ending,
    );
    const fault = atlas.faults.get(way.at(-1) ?? -1);
    if (play && fault)
      throw new FaultReached(explainedBy(atlas.lazy.constants, [fault.report(describePath(atlas, way))]));
    return play;
  }
}

/** Goes back from the end with exact zones, and then forwards with exact numbers. */
function playAlong(
  game: Game,
  starts: readonly StartSet[],
  way: readonly number[],
  ending: Conjunction,
): Play | undefined {
  const [{ state, clocks }] = starts;
  const board = new Board(game, [...starts, { state, clocks: [ending] }], { goal: 'reach' });
  const { zones } = board;
  const moments: Zone[][] = [];
  let ahead = zones.within(zones.invariant(way.length > 0 ? game.edges[way[way.length - 1]].to : state), [
    ending,
  ]);
  for (let index = way.length - 1; index >= 0 && ahead.length > 0; index--) {
    checkpoint();
    const edge = game.edges[way[index]];
    const at = intersection(
      ahead.flatMap((zone) => zone.beforeReset(board.resets(edge)) ?? []),
      board.enabled(edge),
    );
    if (index < MAX_PLAY_LENGTH) moments[index] = at;
    const { urgent, invariant } = game.states[edge.from];
    ahead = urgent ? at : at.flatMap((zone) => zones.within(zone.past(), [invariant]));
  }
  const begun = ahead.flatMap((zone) => zones.within(zone, clocks)).at(0);
  const point = begun && polyhedronOf(zones.conjunctionOf(begun), game.clocks.length)?.sample();
  if (!point) return undefined;

  const walk = new Walk(board, { state, clocks: point });
  for (const [index, at] of moments.entries())
    walk.take({ edge: way[index], delay: earliest(walk.delaysInto(at).sort(compareStarts)[0]) });
  return walk.finish(way.length > MAX_PLAY_LENGTH ? 'truncated' : 'target');
}
