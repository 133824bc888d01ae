/** A play in the making, and the moves that are open at its end. */
import { guardFor } from '../../../game/forced.js';
import {
  type Conjunction,
  type Game,
  outgoingEdges,
  type Player,
  withoutTargets,
} from '../../../game/game.js';
import { type Configuration, MAX_PLAY_LENGTH, type Play, type TimedMove } from '../../../game/play.js';
import { polyhedronOf } from '../../../game/polyhedra.js';
import { ALL_TIME, intersect, type Interval, isEmpty, point } from '../../../math/interval.js';
import type { Polyhedron } from '../../../math/polyhedron.js';
import { ONE, type Rational, ZERO } from '../../../math/rational.js';
import { remembered } from '../../../util/collections.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { fewestMoves } from '../../one-clock/counterexample/reach.js';

/** An edge, and one stretch of delays after which it may be taken. */
export interface Option {
  readonly edge: number;
  readonly delays: Interval;
  /** It stands for a handover, or is a reply to one. */
  readonly handover?: boolean;
}

export type Reply = TimedMove & Pick<Option, 'handover'>;

/** Where a play stands, with all that it has used up. */
export interface Position extends Configuration {
  readonly time: Rational;
  readonly paid: Rational;
  readonly made: number;
}

/** A position as a point of some sets. It must be linear in the delay of the move before. */
export type Locate = (position: Position) => readonly Rational[];

export class Course {
  here: Position;
  private readonly moves: TimedMove[] = [];
  private readonly outgoing: readonly number[][];
  private readonly distances: readonly number[];
  private readonly conditions = new Map<Conjunction, readonly Polyhedron[]>();

  /** `game` has the weights that the claim is about. */
  constructor(
    readonly game: Game,
    private readonly start: Configuration,
    private readonly timeLimit: TimeLimit,
  ) {
    this.here = { ...start, time: ZERO, paid: ZERO, made: 0 };
    this.outgoing = outgoingEdges(withoutTargets(game));
    this.distances = fewestMoves(
      this.outgoing.map((edges) => edges.map((edge) => game.edges[edge].to)),
      (state) => game.states[state].target,
    );
  }

  get isFull(): boolean {
    return this.here.made >= MAX_PLAY_LENGTH;
  }

  /** Ranks options by how far they leave a target. A handover comes just after the nearest of the interrupts. */
  detour({ edge, handover }: Omit<Option, 'delays'>): number {
    const { edges } = this.game;
    if (!handover) return this.distances[edges[edge].to];
    const interrupts = this.outgoing[this.here.state].filter((each) => edges[each].player === 'environment');
    return 1 + interrupts.reduce((least, each) => Math.min(least, this.distances[edges[each].to]), Infinity);
  }

  /** The controller's handovers come after its own edges. */
  optionsOf(player: Player, within: Interval = ALL_TIME): Option[] {
    const { state } = this.here;
    const { urgent, avoided } = this.game.states[state];
    const allowed = urgent ? intersect(within, point(ZERO)) : within;
    const isOwn = (edge: number): number => Number(this.game.edges[edge].player === player);
    return (avoided ? [] : this.outgoing[state])
      .toSorted((a, b) => isOwn(b) - isOwn(a))
      .flatMap((edge) =>
        this.delaysOf(edge, player).map((delays) => ({
          edge,
          delays: intersect(delays, allowed),
          handover: !isOwn(edge),
        })),
      )
      .filter(({ delays }) => !isEmpty(delays));
  }

  /** The delays after which an edge leads into some sets, whose axes are what `locate` gives. */
  delaysInto(edge: number, sets: readonly Polyhedron[], locate: Locate): Interval[] {
    const [origin, later] = [ZERO, ONE].map((delay) => locate(this.after({ delay, edge })));
    const direction = later.map((value, axis) => value.sub(origin[axis]));
    return sets.flatMap((set) => set.delays(origin, direction) ?? []);
  }

  waited(delay: Rational): Position {
    const { state, clocks, time, paid, made } = this.here;
    return {
      state,
      clocks: clocks.map((reading) => reading.add(delay)),
      time: time.add(delay),
      paid: paid.add(this.game.states[state].rate.mul(delay)),
      made,
    };
  }

  after({ delay, edge }: TimedMove): Position {
    const { clocks, time, paid, made } = this.waited(delay);
    const { to, resets, cost } = this.game.edges[edge];
    return {
      state: to,
      clocks: clocks.map((reading, clock) => (resets.includes(clock) ? ZERO : reading)),
      time,
      paid: paid.add(cost),
      made: made + 1,
    };
  }

  take(move: TimedMove): void {
    this.timeLimit.spend();
    this.moves.push({ delay: move.delay, edge: move.edge });
    this.here = this.after(move);
  }

  finish(end: Play['end'], loopFrom?: number): Play {
    return {
      start: this.start,
      moves: this.moves,
      end,
      loopFrom,
    };
  }

  private delaysOf(edge: number, player: Player): Interval[] {
    const { states, edges } = this.game;
    const { from, to } = edges[edge];
    const guard = guardFor(player, edges[edge]);
    if (guard.length === 0) return [];
    const { clocks } = this.here;
    const setsOf = (conjunction: Conjunction): readonly Polyhedron[] =>
      remembered(this.conditions, conjunction, () => [polyhedronOf(conjunction, clocks.length) ?? []].flat());
    const ticking = clocks.map(() => ONE);
    const waits = (conjunction: Conjunction): Interval[] =>
      setsOf(conjunction).flatMap((set) => set.delays(clocks, ticking) ?? []);
    const arrivals = this.delaysInto(edge, setsOf(states[to].invariant), (after) => after.clocks);
    return waits(states[from].invariant)
      .flatMap((stays) => arrivals.map((arrives) => intersect(stays, arrives)))
      .flatMap((open) => guard.flatMap(waits).map((holds) => intersect(holds, open)));
  }
}
