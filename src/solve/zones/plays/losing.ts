import { isHandover } from '../../../game/forced.js';
import { canWaitForEver, type Conjunction } from '../../../game/game.js';
import type { Configuration, Play, TimedMove } from '../../../game/play.js';
import type { Departure } from '../../../game/rules.js';
import { contains, intersect, type Interval, isEmpty, without } from '../../../math/interval.js';
import { Rational, ZERO } from '../../../math/rational.js';
import { Zone } from '../../../math/zone.js';
import { fewestMoves } from '../../one-clock/counterexample/reach.js';
import { Contest } from '../contest.js';
import type { Arc, Node } from '../graph.js';
import { Move } from '../move.js';
import { follow, Pilot } from './pilot.js';
import { type Choice, type Option, playOut, REST, type Sides, soonest, stretchIn, Walk } from './walk.js';

/** Plays that the controller loses, or wins too late, though it does its best. */

/** Follows a play through a contest's graph. It is lost where the play takes an arc that is shut. */
class Cursor {
  node: Node | undefined;

  constructor(
    readonly contest: Contest,
    private readonly walk: Walk,
  ) {
    const { state } = walk.here;
    const isHere = (zone: Zone): boolean => walk.delaysInto([zone]).some((delays) => contains(delays, ZERO));
    this.node = contest.roots.find((root) => root.state === state && isHere(root.zone))?.node;
  }

  arcOf(edge: number): Arc | undefined {
    return this.node?.arcs.find(({ index }) => index === edge);
  }

  /** Where in this node an edge leads into some zones. */
  into(edge: number, zones: readonly Zone[]): readonly Zone[] {
    const arc = this.arcOf(edge);
    return arc ? this.contest.graph.into(arc, zones, this.contest.board.everything) : [];
  }

  after(move: TimedMove | undefined): TimedMove | undefined {
    if (move) this.node = this.arcOf(move.edge)?.to;
    return move;
  }
}

function outside(delays: Interval, inside: readonly Interval[]): Interval[] {
  return inside.reduce((rest, each) => rest.flatMap((part) => without(part, each)), [delays]);
}

/** Its end if only that is closed, since the numbers then stay short. */
const momentIn = (delays: Interval): Rational =>
  delays.toClosed && !delays.fromClosed ? delays.to : soonest(delays);

/** A move, with what speaks against it, the weightiest first. */
interface Candidate extends TimedMove {
  readonly marks: readonly number[];
}

function best(candidates: readonly Candidate[]): TimedMove | undefined {
  const order = (a: Candidate, b: Candidate): number => {
    const at = a.marks.findIndex((mark, index) => mark !== b.marks[index]);
    return at < 0 ? 0 : a.marks[at] < b.marks[at] ? -1 : 1;
  };
  const first = candidates.toSorted(order).at(0);
  return first && { edge: first.edge, delay: first.delay };
}

/** The environment always answers with a configuration that was given up no later than this one. */
class Defeat implements Sides {
  private readonly cursor: Cursor;
  private distances: readonly number[] | undefined;

  constructor(
    private readonly contest: Contest,
    private readonly walk: Walk,
  ) {
    this.cursor = new Cursor(contest, walk);
  }

  pick(): Choice {
    const { contest, walk } = this;
    const { goal, rest } = contest.board.aim;
    const lasting = goal === 'reach' ? undefined : this.longestResistance();
    if (lasting) return lasting;
    const tries = walk.optionsOf('controller').flatMap((option) => this.triesOf(option));
    const mayRest = rest === 'maximal' || (rest !== undefined && canWaitForEver(walk.state));
    return best(tries.sort((a, b) => a.delay.compare(b.delay))) ?? (mayRest ? REST : undefined);
  }

  reply(options: readonly Option[]): TimedMove | undefined {
    const { edges } = this.contest.board.game;
    const losses = options.flatMap((option) => {
      const { to, progress } = edges[option.edge];
      const loss = this.firstLoss(option);
      const marks = loss && [loss.stamp + (progress ? 1 / 2 : 0), Number(!this.walk.laps.hasLeft(to))];
      return loss && marks ? { edge: option.edge, delay: momentIn(loss.delays), marks } : [];
    });
    return this.cursor.after(best(losses));
  }

  readonly isLap = (lap: readonly Departure[]): boolean => {
    const { aim, game } = this.contest.board;
    return aim.goal !== 'keep' && !lap.some(({ edge }) => game.edges[edge].progress);
  };

  /** The part of an option that was given up first, and when that was. */
  private firstLoss({ edge, delays }: Option): { stamp: number; delays: Interval } | undefined {
    const arc = this.cursor.arcOf(edge);
    if (!arc?.to) return arc?.end === 'avoided' ? { stamp: -1, delays } : undefined;
    for (const { stamp, area } of this.contest.descent.setbacks(arc.to)) {
      const lost = outside(delays, this.walk.delaysInto(this.cursor.into(edge, area.zones))).at(0);
      if (lost) return { stamp, delays: lost };
    }
    return undefined;
  }

  /** A move that would win if it were let through comes first, and then the one that leads nearest to a target. */
  private triesOf(option: Option): Candidate[] {
    const { contest, cursor, walk } = this;
    const { edge, delays } = option;
    const arc = cursor.arcOf(edge);
    const distance = arc ? this.distanceAfter(arc) + Number(isHandover(arc.edge)) : Infinity;
    const winning = walk
      .delaysInto(cursor.into(edge, arc ? contest.below.after(arc).zones : []))
      .map((into) => intersect(into, delays))
      .filter((into) => !isEmpty(into));
    const lateness = -(this.firstLoss(option)?.stamp ?? Infinity);
    return [...winning, delays].map((stretch) => ({
      edge,
      delay: soonest(stretch),
      marks: [Number(stretch === delays), distance, lateness],
    }));
  }

  private distanceAfter({ to, end }: Arc): number {
    const { nodes } = this.contest.graph;
    this.distances ??= fewestMoves(
      nodes.map(({ arcs }) => arcs.flatMap((arc) => arc.to?.id ?? [])),
      (id) => nodes[id].arcs.some((arc) => arc.end === 'target'),
    );
    return end === 'target' ? 0 : to ? 1 + this.distances[to.id] : Infinity;
  }

  /** The move that looked safe for longest. */
  private longestResistance(): Choice {
    const { graph, descent, board } = this.contest;
    const { node } = this.cursor;
    if (!node) return undefined;
    const { clocks } = this.walk.here;
    const stamps = node.arcs.flatMap(({ to }) => (to ? descent.setbacks(to).map(({ stamp }) => stamp) : []));
    for (const stamp of [...new Set([0, ...stamps])].sort((a, b) => b - a)) {
      for (const rule of new Move(graph, node, descent.afterAt(stamp)).rules()) {
        if (!isEmpty(stretchIn(board.conjunctionOf(rule.when), clocks, () => false)))
          return follow(board, rule, clocks);
      }
    }
    return undefined;
  }
}

/** The start is one of the contest's, and outside its hope. */
export function lostPlay(contest: Contest, start: Configuration): Play {
  const walk = new Walk(contest.board, start);
  return playOut(walk, new Defeat(contest, walk));
}

/** What the environment makes a play use more of. */
export interface Excess {
  /** The times to exceed, the highest first. With `isReached` the play need only get to it. The last one is sure. */
  readonly times: readonly { readonly amount: Rational; readonly isReached?: boolean }[];
  /** Or else the play takes more edges than this. */
  readonly edges: number | undefined;
}

/** `contest` has shown that the start cannot keep within the excess, and `pilot` can still force a target. */
export function latePlay(
  contest: Contest,
  pilot: Pilot,
  start: Configuration,
  { times, edges }: Excess,
): Play {
  const { board } = contest;
  const ascent = (contest.exact ? undefined : contest.above) ?? contest.below;
  const walk = new Walk(board, start);
  const cursor = new Cursor(contest, walk);
  const stopwatch = start.clocks.length;
  const justLater = (conjunction: Conjunction): Conjunction =>
    conjunction.map((each) => (each.plus === stopwatch ? { ...each, strict: true } : each));
  const fence = (edge: number): Zone[] => {
    const arc = cursor.arcOf(edge);
    if (!arc) return [];
    const zones =
      edges === undefined
        ? ascent.after(arc).zones
        : ascent.afterWithin(arc, edges - walk.laps.steps.length - 1);
    return cursor.into(edge, zones).map((zone) => board.orEarlier(zone));
  };
  const reply = (options: readonly Option[]): TimedMove | undefined => {
    for (const { amount, isReached } of times) {
      const reading = board.readingWith(amount).add(walk.time);
      for (const { edge, delays } of options) {
        const late = outside(
          delays,
          walk.delaysInto(fence(edge), reading, isReached ? justLater : undefined),
        ).at(0);
        if (late) return cursor.after({ edge, delay: momentIn(late) });
      }
    }
    return undefined;
  };
  return playOut(walk, { pick: () => pilot.pick(walk.here, walk.time), reply, isLap: () => false });
}
