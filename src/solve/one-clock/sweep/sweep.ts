/**
 * Solves states that lie on cycles without resets, from large clock values down to 0.
 * After Brihaye, Geeraerts, Haddad, Lefaucheux and Monmege, "Simple Priced Timed Games Are Not That Simple".
 *
 * At each constant, and just left of each, no time has to pass for a play to go round, so the values are
 * those of an untimed game in which waiting is one more exit. Between constants they are continuous.
 */
import { type Interval, point } from '../../../math/interval.js';
import { APPROACHED, lineAt, lineOf, type Piecewise } from '../../../math/piecewise.js';
import { INFINITY, MINUS_INFINITY, ONE, type Rational, ZERO } from '../../../math/rational.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { longestPath, solveInstant } from '../../untimed/instant.js';
import { findPotential, solveByPotential } from '../../untimed/potential.js';
import type { Arena } from '../arena.js';
import type { Outcome } from '../step.js';
import { type BoardArc, layOut, type Regions, type Square } from './board.js';
import { OpenInterval } from './slopes.js';

const covers = ({ first, last }: Regions, region: number): boolean => first <= region && region <= last;

/** Sets up the untimed game at `x`, or just left of it in an interval, and returns its squares. */
function enterRegion(squares: readonly Square[], region: number, x: Rational): Square[] {
  for (const square of squares) {
    let canMove = false;
    for (const arc of square.moves) {
      arc.open = false;
      arc.active = covers(arc, region);
      canMove ||= arc.active;
      if (arc.active && !arc.to) arc.cost = lineAt(arc.exitAt(x, region % 2 === 1), x);
    }
    square.wait.active = region < square.waitsUntil;
    square.wait.cost = square.value;
    square.controlled = !square.node.environment || square.wait.active || !canMove;
  }
  return squares.filter((square) => covers(square.regions, region));
}

function record(squares: readonly Square[], on: Interval): void {
  for (const square of squares) square.record(on, lineOf(ZERO, square.value, APPROACHED));
}

const worthOf = ({ to, cost }: BoardArc): Rational => (to ? to.value.add(cost) : cost);

/**
 * Past the last constant, an owner whom the rate favours can wait as long as it likes. That makes the
 * environment's state `inf` unless every move leads to `-inf`, and the controller's choice `-inf` if any
 * move leads below `inf`. Both start at `inf` and are lowered until nothing changes.
 */
function solveUnbounded(squares: readonly Square[], solve: () => void): void {
  let patient = squares.filter(({ node }) => !node.urgent && node.rate.sign === (node.environment ? 1 : -1));
  for (const square of patient) {
    square.wait.active = square.controlled = true;
    square.wait.cost = INFINITY;
  }
  for (let before = Infinity; patient.length < before;) {
    solve();
    before = patient.length;
    patient = patient.filter(({ node, moves, wait }) => {
      const own = moves.filter((arc) => arc.active && arc.byEnvironment === node.environment).map(worthOf);
      const falls = node.environment
        ? own.length > 0 && own.every((worth) => worth === MINUS_INFINITY)
        : own.some((worth) => worth !== INFINITY);
      if (falls) wait.cost = MINUS_INFINITY;
      return !falls;
    });
  }
}

/** The value functions of the given states, in their order, with no guarantees worked out. */
export function sweep(
  arena: Arena,
  states: readonly number[],
  outcome: Outcome,
  timeLimit: TimeLimit,
): Piecewise[] {
  const { squares, constants } = layOut(arena, states, outcome);
  const longest = findPotential(squares) ? undefined : longestPath(squares);
  const solve = (present: readonly Square[]): void =>
    longest ? solveInstant(present, longest, timeLimit) : solveByPotential(present, timeLimit);
  for (let index = constants.length - 1; index >= 0; index--) {
    const [start, end] = [constants[index], constants.at(index + 1)];
    const inside = enterRegion(squares, 2 * index + 1, end ?? start.add(ONE));
    if (end) {
      solve(inside);
      new OpenInterval(start, end, timeLimit).cross(inside);
    } else {
      solveUnbounded(inside, () => solve(inside));
      record(inside, { from: start, fromClosed: false, to: INFINITY, toClosed: false });
    }
    const present = enterRegion(squares, 2 * index, start);
    solve(present);
    record(present, point(start));
  }
  return squares.map((square) => square.pieces.reverse());
}
