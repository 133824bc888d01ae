/** Some states of an arena, laid out as an untimed game whose arcs come and go as the clock runs. */
import { prepend } from '../../../math/envelope.js';
import type { Interval } from '../../../math/interval.js';
import { type Line, lineAt, type Piece, pieceOn, type Piecewise } from '../../../math/piecewise.js';
import { INFINITY, type Rational, ZERO } from '../../../math/rational.js';
import { Arc, Vertex } from '../../untimed/graph.js';
import { type Arena, indexOfStates, type Node } from '../arena.js';
import type { Outcome } from '../step.js';

/**
 * The board's constants cut the clock's range into regions, numbered from the left:
 * region 2i is constant i, and region 2i + 1 is the open interval after it.
 */
export interface Regions {
  readonly first: number;
  readonly last: number;
}

const NO_EXIT: Piecewise = [];

export class Square extends Vertex<BoardArc> {
  /** The arcs of the state's moves: `out` without `wait`. */
  readonly moves: BoardArc[] = [];
  /** An exit worth the value just to the right. It counts as the controller's, as the alternative to any move of the environment. */
  readonly wait: BoardArc;
  /** The value function as far as it is known, from right to left. */
  readonly pieces: Piece[] = [];
  /** The last region that waiting can lead to. */
  waitsUntil = -1;

  // Inside an interval the value is `offset - pace * x`, from the moment at hand up to `since`.
  pace: Rational = ZERO;
  offset: Rational = ZERO;
  since: Rational = ZERO;
  unsettled = false;

  constructor(
    readonly node: Node,
    readonly regions: Regions,
  ) {
    super();
    this.wait = new BoardArc(this, undefined, false, INFINITY, regions);
    this.out.push(this.wait);
  }

  /** Extends the value function to the left. */
  record(on: Interval, line: Line): void {
    prepend(this.pieces, pieceOn(on, line));
  }
}

export class BoardArc extends Arc implements Regions {
  readonly first: number;
  readonly last: number;
  declare readonly from: Square;
  declare readonly to: Square | undefined;
  /** The piece of `exit` at the moment at hand. */
  cursor: number;
  /** The sign of the slack just left of the moment at hand. */
  slack = 0;
  /** The next moment, going left, at which the arc becomes tight or its exit turns. */
  due: Rational | undefined = undefined;

  constructor(
    from: Square,
    to: Square | undefined,
    byEnvironment: boolean,
    cost: Rational,
    regions: Regions,
    readonly exit: Piecewise = NO_EXIT,
  ) {
    super(from, to, byEnvironment, cost);
    this.first = regions.first;
    this.last = regions.last;
    this.cursor = exit.length - 1;
  }

  /** The exit's piece at `x`, or just left of it. Later calls may not ask further right. */
  exitAt(x: Rational, justLeft: boolean): Piece {
    for (; ; this.cursor--) {
      const piece = this.exit[this.cursor];
      if (x.compare(piece.from) >= (piece.fromClosed && !justLeft ? 0 : 1)) return piece;
    }
  }
}

export interface Board {
  readonly squares: readonly Square[];
  /** In rising order, from 0. Between them, nothing changes but the slopes of exits. */
  readonly constants: readonly Rational[];
}

function jumpsOf(exit: Piecewise): Rational[] {
  if (exit.length === 1) return [];
  const jumps = exit
    .filter(
      (piece, index) => index > 0 && !lineAt(piece, piece.from).equals(lineAt(exit[index - 1], piece.from)),
    )
    .map((piece) => piece.from);
  const last = exit[exit.length - 1];
  return last.to.isFinite ? jumps : [...jumps, last.from];
}

/** Inserts a constant into a sorted list unless it is there, and returns its index. */
function place(constants: Rational[], constant: Rational): number {
  let [low, high] = [0, constants.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = constants[middle].compare(constant);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  if (constant.isFinite) constants.splice(low, 0, constant);
  return low;
}

/** A move is an exit, worth its outcome, if it resets the clock or leaves the given states. */
export function layOut(arena: Arena, states: readonly number[], outcome: Outcome): Board {
  const indexOf = indexOfStates(states);
  /** For each move in turn: the square that it leads to, or its outcome. */
  const ends: (number | Piecewise)[] = [];
  const constants = [ZERO];
  const note = ({ from, to }: Interval): void => {
    place(constants, from);
    place(constants, to);
  };
  const regionsOf = ({ from, fromClosed, to, toClosed }: Interval): Regions => ({
    first: 2 * place(constants, from) + (fromClosed ? 0 : 1),
    last: 2 * place(constants, to) - (toClosed ? 0 : 1),
  });

  for (const state of states) {
    note(arena[state].invariant);
    for (const move of arena[state].moves) {
      note(move.when);
      const end = (move.resets ? undefined : indexOf.get(move.to)) ?? outcome(move);
      ends.push(end);
      if (typeof end !== 'number') for (const jump of jumpsOf(end)) place(constants, jump);
    }
  }

  const squares = states.map((state) => new Square(arena[state], regionsOf(arena[state].invariant)));
  let next = 0;
  for (const square of squares) {
    const { moves, urgent, environment } = square.node;
    for (const move of moves) {
      const end = ends[next++];
      const to = typeof end === 'number' ? squares[end] : undefined;
      const exit = typeof end === 'number' ? NO_EXIT : end;
      const arc = new BoardArc(square, to, move.byEnvironment, move.cost, regionsOf(move.when), exit);
      square.moves.push(arc);
      square.out.push(arc);
      to?.into.push(arc);
      if (!urgent) square.waitsUntil = Math.max(square.waitsUntil, (environment ? arc : square.regions).last);
    }
  }
  return { squares, constants };
}
