import { type Game, NO_CLOCK } from '../../../game/game.js';
import type { Configuration, TimedMove } from '../../../game/play.js';
import { type Departure, lapTest } from '../../../game/rules.js';
import { remembered } from '../../../util/collections.js';

/** The steps of a play in the making, and whether it has come round to where it can repeat itself. */

const RECENT_VISITS = 8;

export class Laps {
  readonly steps: Departure[] = [];
  private readonly visits = new Map<number, number[]>();
  private readonly repeats: ReturnType<typeof lapTest>;

  constructor(private readonly game: Game) {
    this.repeats = lapTest(game);
  }

  add(step: Departure): void {
    const { state } = step.from;
    remembered(this.visits, state, () => []).push(this.steps.length);
    this.steps.push(step);
  }

  hasLeft(state: number): boolean {
    return this.visits.has(state);
  }

  /** The step since which the play could repeat itself for ever. One far visit is tried too, for laps within laps. */
  loopStart(here: Configuration, isWanted: (lap: readonly Departure[]) => boolean): number | undefined {
    const visits = this.visits.get(here.state);
    if (!visits) return undefined;
    const { invariant } = this.game.states[here.state];
    const far = visits[2 ** (31 - Math.clz32(visits.length)) - 1];
    return [...visits.slice(-RECENT_VISITS).reverse(), far].find((visit) => {
      // A clock that the invariant bounds has to come back to its reading. That is seen without going over the lap.
      const { clocks } = this.steps[visit].from;
      if (invariant.some(({ plus, minus }) => minus === NO_CLOCK && !clocks[plus].equals(here.clocks[plus])))
        return false;
      const lap = this.steps.slice(visit);
      return isWanted(lap) && this.repeats(lap, here);
    });
  }

  get moves(): TimedMove[] {
    return this.steps.map(({ delay, edge }) => ({ delay, edge }));
  }
}
