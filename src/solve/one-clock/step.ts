/**
 * One move of the game, on whole value functions, guarantees included: the Bellman step.
 * The game's value is its greatest fixed point (Brihaye et al., "Simple Priced Timed Games Are Not That Simple").
 *
 * The controller picks a moment y to act, and the environment may interrupt at any moment up to y. The scan
 * runs from right to left, carrying what it is worth to wait beyond the interval at hand. An environment's
 * state is the case in which the controller never acts and some interrupt has to come.
 */
import { appendExtreme, envelope, LOWER, overlay, pad, type Side, UPPER } from '../../math/envelope.js';
import { intersect, type Interval, isEmpty } from '../../math/interval.js';
import {
  APPROACHED,
  BOTTOM,
  type Guarantee,
  type Line,
  lineOf,
  type Piece,
  pieceOn,
  type Piecewise,
  TOP,
  UNDER,
} from '../../math/piecewise.js';
import { INFINITY, MINUS_INFINITY, type Rational, ZERO } from '../../math/rational.js';
import { type Move, type Node, untilLastMove } from './arena.js';

/** What a move costs, with all that follows it, as a function of the moment at which it is taken. */
export type Outcome = (move: Move) => Piecewise;

export function outcomeOfReset(move: Move, { offset, guarantee }: Line): Piecewise {
  return [pieceOn(move.when, lineOf(ZERO, offset.add(move.cost), guarantee))];
}

export function outcomeUnder(values: readonly Piecewise[]): Outcome {
  return (move) => {
    if (move.resets) return outcomeOfReset(move, values[move.to][0]);
    const pieces: Piece[] = [];
    for (const piece of values[move.to]) {
      if (piece.from.compare(move.when.to) > 0) break;
      const on = intersect(piece, move.when);
      if (!isEmpty(on))
        pieces.push(pieceOn(on, lineOf(piece.slope, piece.offset.add(move.cost), piece.guarantee)));
    }
    return pieces;
  };
}

/** The best that one player's moves offer at each moment. Halving keeps this quick for very many moves. */
export function bestOf(moves: readonly Move[], outcome: Outcome, domain: Interval, side: Side): Piecewise {
  if (moves.length <= 1)
    return pad(moves.length ? outcome(moves[0]) : [], domain, side === LOWER ? TOP : BOTTOM);
  const half = moves.length >> 1;
  const [first, second] = [moves.slice(0, half), moves.slice(half)];
  return envelope(bestOf(first, outcome, domain, side), bestOf(second, outcome, domain, side), side);
}

/** What it is worth to wait for `moment` and then be on the line; `ifOpen` is for a moment only come close to. */
export function waitingFor(
  line: Line,
  moment: Rational,
  closed: boolean,
  rate: Rational,
  ifOpen: Guarantee,
): Line {
  if (!line.offset.isFinite) return line;
  const gain = line.slope.add(rate);
  return lineOf(
    rate.neg(),
    line.offset.add(gain.mul(moment)),
    closed || gain.sign === 0 ? line.guarantee : ifOpen,
  );
}

/** The lower or upper of two parallel lines. */
function extreme(a: Line, b: Line, side: Side): Line {
  return (a.offset.compare(b.offset) || a.guarantee - b.guarantee) * side >= 0 ? a : b;
}

/** An interval on which acting and being interrupted each cost along one line. */
export interface Cell {
  readonly on: Interval;
  /** What it costs to act, an interrupt at that same moment included. */
  readonly act: Line;
  readonly interrupt: Line;
  /** What it costs to wait at least until the cell's end. `findWaits` sets it. */
  wait: Line;
  /** What it costs to wait past the cell's end, with all that the other player can do from then on. Set likewise. */
  beyond: Line;
}

export function findWaits(cells: readonly Cell[], rate: Rational, atTheEnd: Line): void {
  let beyond = atTheEnd;
  for (let index = cells.length - 1; index >= 0; index--) {
    const { on, act, interrupt } = cells[index];
    cells[index].beyond = beyond;
    const passing = extreme(beyond, waitingFor(interrupt, on.to, on.toClosed, rate, UNDER), UPPER);
    const wait = extreme(waitingFor(act, on.to, on.toClosed, rate, APPROACHED), passing, LOWER);
    const entering = extreme(waitingFor(act, on.from, on.fromClosed, rate, APPROACHED), wait, LOWER);
    beyond = extreme(entering, waitingFor(interrupt, on.from, on.fromClosed, rate, UNDER), UPPER);
    cells[index].wait = wait;
  }
}

function withWaiting(acting: Piecewise, interrupts: Piecewise, rate: Rational, atTheEnd: Line): Piecewise {
  const cells: Cell[] = [];
  overlay(acting, interrupts, (on, act, interrupt) =>
    cells.push({ on, act, interrupt, wait: TOP, beyond: TOP }),
  );
  findWaits(cells, rate, atTheEnd);

  const pieces: Piece[] = [];
  for (const { on, act, interrupt, wait } of cells) {
    if (interrupt.offset === MINUS_INFINITY || act.offset === INFINITY) {
      // Only one player has a choice here.
      const alone = act.offset === INFINITY;
      appendExtreme(pieces, on, wait, alone ? interrupt : act, alone ? UPPER : LOWER);
      continue;
    }
    const chosen: Piece[] = [];
    appendExtreme(chosen, on, act, wait, LOWER);
    for (const piece of chosen) appendExtreme(pieces, piece, piece, interrupt, UPPER);
  }
  return pieces;
}

function environmentStep(node: Node, outcome: Outcome): Piecewise {
  const { moves, invariant, urgent, rate } = node;
  if (moves.length === 0) return [pieceOn(invariant, TOP)];
  if (urgent) {
    const anyMove = bestOf(moves, (move) => [pieceOn(move.when, BOTTOM)], invariant, LOWER);
    return envelope(bestOf(moves, outcome, invariant, UPPER), anyMove, UPPER);
  }
  const domain = untilLastMove(node);
  const values = withWaiting([pieceOn(domain, TOP)], bestOf(moves, outcome, domain, UPPER), rate, BOTTOM);
  return pad(values, invariant, TOP);
}

function controllerStep({ moves, invariant, urgent, rate }: Node, outcome: Outcome): Piecewise {
  const own = moves.filter((move) => !move.byEnvironment);
  const replies = moves.filter((move) => move.byEnvironment);
  const interrupts = bestOf(replies, outcome, invariant, UPPER);
  const ownBest = bestOf(own, outcome, invariant, LOWER);
  const acting = own.length === moves.length ? ownBest : envelope(ownBest, interrupts, UPPER);
  return urgent ? acting : withWaiting(acting, interrupts, rate, TOP);
}

/** A node's value function, given the outcome of each of its moves. */
export function step(node: Node, outcome: Outcome): Piecewise {
  return node.final ?? (node.environment ? environmentStep(node, outcome) : controllerStep(node, outcome));
}
