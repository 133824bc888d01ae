/** A play in the making, and the moves that are open at its end. */
import {
  type ClockCondition,
  type Game,
  outgoingEdges,
  type Player,
  withoutTargets,
} from '../../../game/game.js';
import { type Configuration, MAX_PLAY_LENGTH, type Play, type TimedMove } from '../../../game/play.js';
import { polyhedronOf } from '../../../game/polyhedra.js';
import { type Departure, lapTest } from '../../../game/rules.js';
import { ALL_TIME, intersect, type Interval, isEmpty, point } from '../../../math/interval.js';
import type { Polyhedron } from '../../../math/polyhedron.js';
import { ONE, type Rational, ZERO } from '../../../math/rational.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { fewestMoves } from '../../one-clock/counterexample/reach.js';

/** An edge, and one stretch of delays after which it may be taken. */
export interface Option {
  readonly edge: number;
  readonly delays: Interval;
}

/** Where a play stands, with all that it has used up. */
export interface Position extends Configuration {
  readonly time: Rational;
  readonly paid: Rational;
  /** The steps, which a silent edge is not. */
  readonly made: number;
}

/** A position as a point of some sets. It must be linear in the delay of the move before. */
export type Locate = (position: Position) => readonly Rational[];

const RECENT_VISITS = 8;

export class Course {
  here: Position;
  private readonly steps: Departure[] = [];
  private readonly visits = new Map<number, number[]>();
  private readonly outgoing: readonly number[][];
  private readonly distances: readonly number[];
  private readonly conditions: Record<'leaving' | 'arriving', readonly Polyhedron[]>[] = [];
  private readonly repeats: ReturnType<typeof lapTest>;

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
    this.repeats = lapTest(game);
  }

  get isFull(): boolean {
    return this.here.made >= MAX_PLAY_LENGTH;
  }

  /** The fewest moves to a target once the edge is taken, whatever the clocks read. */
  distanceAfter(edge: number): number {
    return this.distances[this.game.edges[edge].to];
  }

  /** Whether the edge leads to a dead end, or back to where the play has been. */
  mayEndAfter(edge: number): boolean {
    const { to } = this.game.edges[edge];
    return this.outgoing[to].length === 0 || this.visits.has(to);
  }

  optionsOf(player: Player, within: Interval = ALL_TIME): Option[] {
    const { state } = this.here;
    const { urgent, avoided } = this.game.states[state];
    const allowed = urgent ? intersect(within, point(ZERO)) : within;
    return (avoided ? [] : this.outgoing[state])
      .filter((edge) => this.game.edges[edge].player === player)
      .flatMap((edge) => this.delaysOf(edge).map((delays) => ({ edge, delays: intersect(delays, allowed) })))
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
    const { to, resets, cost, silent } = this.game.edges[edge];
    return {
      state: to,
      clocks: clocks.map((reading, clock) => (resets.includes(clock) ? ZERO : reading)),
      time,
      paid: paid.add(cost),
      made: silent ? made : made + 1,
    };
  }

  take(move: TimedMove): void {
    this.timeLimit.spend();
    const from = this.here;
    const visits = this.visits.get(from.state) ?? [];
    visits.push(this.steps.length);
    this.visits.set(from.state, visits);
    // No loop passes through a target.
    if (this.game.states[from.state].target) this.visits.clear();
    this.steps.push({ ...move, from });
    this.here = this.after(move);
  }

  /** The step since which the play could repeat itself for ever. One far visit is tried too, for laps within laps. */
  loopStart(): number | undefined {
    const visits = this.visits.get(this.here.state);
    if (!visits) return undefined;
    const far = visits[2 ** (31 - Math.clz32(visits.length)) - 1];
    return [...visits.slice(-RECENT_VISITS).reverse(), far].find((visit) =>
      this.repeats(this.steps.slice(visit), this.here),
    );
  }

  finish(end: Play['end'], loopFrom?: number): Play {
    return {
      start: this.start,
      moves: this.steps.map(({ delay, edge }) => ({ delay, edge })),
      end,
      loopFrom,
    };
  }

  private delaysOf(edge: number): Interval[] {
    const { states, edges } = this.game;
    const { from, to, guard } = edges[edge];
    const { clocks } = this.here;
    const setsOf = (condition: ClockCondition): Polyhedron[] =>
      condition.flatMap((conjunction) => polyhedronOf(conjunction, clocks.length) ?? []);
    const { leaving, arriving } = (this.conditions[edge] ??= {
      leaving: setsOf(guard.map((conjunction) => [...conjunction, ...states[from].invariant])),
      arriving: setsOf([states[to].invariant]),
    });
    const ticking = clocks.map(() => ONE);
    return this.delaysInto(edge, arriving, (after) => after.clocks).flatMap((arrives) =>
      leaving.flatMap((set) => set.delays(clocks, ticking) ?? []).map((leaves) => intersect(leaves, arrives)),
    );
  }
}
