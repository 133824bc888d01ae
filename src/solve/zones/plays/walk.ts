import { guardFor, isHandover } from '../../../game/forced.js';
import { canWaitForEver, type Conjunction, NO_CLOCK, type State } from '../../../game/game.js';
import { type Configuration, MAX_PLAY_LENGTH, type Play, type TimedMove } from '../../../game/play.js';
import type { Departure } from '../../../game/rules.js';
import {
  ALL_TIME,
  compareEnds,
  intersect,
  type Interval,
  isEmpty,
  neatest,
  point,
  span,
  without,
} from '../../../math/interval.js';
import { Rational, ZERO } from '../../../math/rational.js';
import { Zone } from '../../../math/zone.js';
import type { PlayEnd, Player } from '../../../results/play.js';
import { ensure } from '../../../util/self-check.js';
import { checkpoint } from '../../../util/time-limit.js';
import { Board } from '../board.js';
import { Laps } from './laps.js';

/** A play in the making on a board, and the moves that are open at its end. */

/** An edge, and one stretch of delays after which it may be taken. */
export interface Option {
  readonly edge: number;
  readonly delays: Interval;
}

/** The controller makes no move, and lets time pass as far as it can. */
export const REST = 'rest';
export type Choice = TimedMove | typeof REST | undefined;

const NARROW = Rational.of(1, 1000);
const SHARE_OF_NARROW = Rational.of(1, 10 * MAX_PLAY_LENGTH);

/**
 * The first moment of an interval or, where it has none, a short number in it. Of a narrow one it takes very little,
 * or a play that has to squeeze its waits in before some bound would need more digits at every step.
 */
export function soonest(moments: Interval): Rational {
  const { from, fromClosed, to } = moments;
  if (fromClosed) return from;
  const isNarrow = to.isFinite && to.sub(from).compare(NARROW) < 0;
  return neatest(isNarrow ? { ...moments, to: from.add(to.sub(from).mul(SHARE_OF_NARROW)) } : moments);
}

/** How far a point may go, with the clocks that `moves` picks, and be in a conjunction. It may be empty. */
export function stretchIn(
  conjunction: Conjunction,
  clocks: readonly Rational[],
  moves: (clock: number) => boolean = () => true,
): Interval {
  const reading = (clock: number): Rational => (clock === NO_CLOCK ? ZERO : clocks[clock]);
  const speed = (clock: number): number => Number(clock !== NO_CLOCK && moves(clock));
  let stretch = ALL_TIME;
  for (const { plus, minus, bound, strict } of conjunction) {
    const slack = bound.sub(reading(plus)).add(reading(minus));
    const slope = speed(plus) - speed(minus);
    if (slope > 0) stretch = intersect(stretch, { ...ALL_TIME, to: slack, toClosed: !strict });
    else if (slope < 0) stretch = intersect(stretch, { ...ALL_TIME, from: slack.neg(), fromClosed: !strict });
    else if (slack.sign < Number(strict)) return { ...ALL_TIME, to: ZERO };
  }
  return stretch;
}

export class Walk {
  here: Configuration;
  time = ZERO;
  readonly laps: Laps;

  constructor(
    readonly board: Board,
    private readonly start: Configuration,
  ) {
    this.here = start;
    this.laps = new Laps(board.game);
  }

  get state(): State {
    return this.board.game.states[this.here.state];
  }

  get isFull(): boolean {
    return this.laps.steps.length >= MAX_PLAY_LENGTH;
  }

  /** `reading` is the stopwatch's, if the zones have one. `adapt` may change what each zone asks. */
  delaysInto(
    zones: readonly Zone[],
    reading = ZERO,
    adapt = (conjunction: Conjunction): Conjunction => conjunction,
  ): Interval[] {
    const allowed = this.state.urgent ? point(ZERO) : ALL_TIME;
    return zones
      .map((zone) =>
        intersect(allowed, stretchIn(adapt(this.board.conjunctionOf(zone)), [...this.here.clocks, reading])),
      )
      .filter((delays) => !isEmpty(delays));
  }

  /** The controller's options include the edges by which it may hand over. */
  optionsOf(player: Player, within: Interval = ALL_TIME): Option[] {
    const { board } = this;
    return board.edgesFrom(this.here.state).flatMap((index) => {
      const edge = board.game.edges[index];
      const enabled = board.enabled(edge);
      const zones =
        edge.player === player
          ? enabled
          : enabled.flatMap((zone) => board.zones.within(zone, guardFor(player, edge)));
      return this.delaysInto(zones)
        .map((delays) => ({ edge: index, delays: intersect(delays, within) }))
        .filter(({ delays }) => !isEmpty(delays));
    });
  }

  /** What may happen next: the controller's pick if it is let through, and then what the environment may do. */
  repliesTo(pick: Choice): Option[] {
    const { edges } = this.board.game;
    if (this.state.owner === 'environment') {
      const all = this.optionsOf('environment');
      const chances = all.filter(({ edge }) => !edges[edge].marker).map(({ delays }) => delays);
      if (chances.length === 0) return pick === REST ? all : [];
      const inTime = span(ALL_TIME, chances.sort(compareEnds)[chances.length - 1]);
      return this.optionsOf('environment', inTime);
    }
    if (pick === undefined) return [];
    if (pick === REST) return this.optionsOf('environment');
    const moment = point(pick.delay);
    const standing = isHandover(edges[pick.edge])
      ? this.optionsOf('environment', moment)
      : [{ edge: pick.edge, delays: moment }];
    return [...standing, ...this.optionsOf('environment', span(ALL_TIME, moment))];
  }

  /** How long it takes until the controller has no step left, if it still has one. */
  waitForDeadEnd(): Rational | undefined {
    const { board } = this;
    const chances = this.optionsOf('controller').flatMap(({ edge, delays }) => {
      const { marker, player } = board.game.edges[edge];
      return marker || player === 'environment' ? [] : delays;
    });
    const last = chances.sort(compareEnds).at(-1);
    const afterwards =
      last && without(stretchIn(this.state.invariant, this.here.clocks), span(ALL_TIME, last)).at(0);
    return afterwards && soonest(afterwards);
  }

  take(move: TimedMove): void {
    checkpoint();
    const { to, resets } = this.board.game.edges[move.edge];
    this.laps.add({ ...move, from: this.here });
    this.time = this.time.add(move.delay);
    const clocks = this.here.clocks.map((reading, clock) =>
      resets.includes(clock) ? ZERO : reading.add(move.delay),
    );
    this.here = { state: to, clocks };
  }

  finish(end: PlayEnd, loopFrom?: number): Play {
    return {
      start: this.start,
      moves: this.laps.moves,
      end,
      loopFrom,
      endless: this.board.aim.rest !== undefined,
    };
  }
}

/** Both players. */
export interface Sides {
  pick(): Choice;
  /** Nothing, where the environment is content to let a play rest. */
  reply(options: readonly Option[]): TimedMove | undefined;
  /** Whether a lap that can be repeated ends the play. */
  isLap(lap: readonly Departure[]): boolean;
}

export function playOut(walk: Walk, sides: Sides): Play {
  for (;;) {
    const { state } = walk;
    if (state.target) return walk.finish('target');
    if (state.avoided) return walk.finish('stuck');
    const loopFrom = walk.laps.loopStart(walk.here, sides.isLap);
    if (loopFrom !== undefined) return walk.finish('loop', loopFrom);
    const mayIdle = walk.board.aim.rest !== undefined && canWaitForEver(state);
    const pick = state.owner === 'controller' ? sides.pick() : mayIdle ? REST : undefined;
    const options = walk.repliesTo(pick);
    if (options.length > 0 && walk.isFull) return walk.finish('truncated');
    const reply = options.length > 0 ? sides.reply(options) : undefined;
    if (!reply) {
      ensure(options.length === 0 || pick === REST, 'the environment can keep a lost game lost');
      return mayIdle ? walk.finish('idle') : { ...walk.finish('stuck'), wait: walk.waitForDeadEnd() };
    }
    walk.take(reply);
  }
}
