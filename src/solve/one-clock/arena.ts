/** A one-clock game in the form that the solver works on: intervals for conditions, and moves by state. */
import type { CostPoint, Game, State } from '../../game/game.js';
import { conditionIntervals, conjunctionInterval, enabledIntervals } from '../../game/one-clock.js';
import { append } from '../../math/envelope.js';
import { compareEnds, intersect, type Interval, isEmpty, span } from '../../math/interval.js';
import { ATTAINED, lineOf, type Piece, pieceOn, type Piecewise, TOP } from '../../math/piecewise.js';
import { INFINITY, MINUS_INFINITY, type Rational, ZERO } from '../../math/rational.js';
import { components } from '../components.js';

/** An edge, during one interval in which it can be taken. */
export interface Move {
  readonly edge: number;
  readonly to: number;
  readonly when: Interval;
  readonly cost: Rational;
  readonly resets: boolean;
  readonly byEnvironment: boolean;
  /** The controller's pick of a due edge, by which it hands over to the environment. */
  readonly handover?: true;
}

export interface Node {
  readonly environment: boolean;
  readonly rate: Rational;
  readonly urgent: boolean;
  readonly invariant: Interval;
  readonly moves: readonly Move[];
  /** The value of a state where the play is over. Such a state has no moves. */
  readonly final: Piecewise | undefined;
}

/** A node for each state. */
export type Arena = readonly Node[];

function finalCost(points: readonly CostPoint[], invariant: Interval): Piecewise {
  const pieces: Piece[] = [];
  for (let index = 0; index <= points.length; index++) {
    const left = index > 0 ? points[index - 1] : { at: MINUS_INFINITY, cost: points[0].cost };
    const right = points.at(index) ?? { at: INFINITY, cost: left.cost };
    const slope = left.cost.equals(right.cost) ? ZERO : right.cost.sub(left.cost).div(right.at.sub(left.at));
    const on = intersect({ from: left.at, fromClosed: true, to: right.at, toClosed: false }, invariant);
    if (!isEmpty(on)) append(pieces, pieceOn(on, lineOf(slope, left.cost.sub(slope.mul(left.at)), ATTAINED)));
  }
  return pieces;
}

function finalValue(state: State, invariant: Interval): Piecewise | undefined {
  if (isEmpty(invariant)) return [];
  if (state.target) return finalCost(state.finalCost, invariant);
  return state.avoided ? [pieceOn(invariant, TOP)] : undefined;
}

function handovers({ edges }: Game, move: Move): Move[] {
  const { due } = edges[move.edge];
  if (!due) return [];
  return conditionIntervals(due, move.when).map((when) => ({
    ...move,
    when,
    byEnvironment: false,
    handover: true,
  }));
}

export function buildArena(game: Game): Arena {
  const nodes = game.states.map((state) => {
    const { owner, rate, urgent } = state;
    const invariant = conjunctionInterval(state.invariant);
    const moves: Move[] = [];
    const final = finalValue(state, invariant);
    return { environment: owner === 'environment', rate, urgent, invariant, moves, final };
  });
  game.edges.forEach((edge, index) => {
    const { from, to, cost } = edge;
    if (nodes[from].final) return;
    const resets = edge.resets.length > 0;
    const byEnvironment = edge.player === 'environment';
    for (const when of enabledIntervals(game, edge)) {
      nodes[from].moves.push({ edge: index, to, when, cost, resets, byEnvironment });
    }
  });
  for (const { moves } of nodes) moves.push(...moves.flatMap((move) => handovers(game, move)));
  return nodes;
}

/** The values when no move may be made: final costs in targets, and `inf` elsewhere. */
export function valuesWithoutMoves(arena: Arena): Piecewise[] {
  return arena.map((node) => node.final ?? [pieceOn(node.invariant, TOP)]);
}

/** The clock values from which a node's last move is still to come. The node has moves. */
export function untilLastMove({ invariant, moves }: Node): Interval {
  return span(
    invariant,
    moves.map((move) => move.when).reduce((a, b) => (compareEnds(a, b) >= 0 ? a : b)),
  );
}

/** States that can all reach each other. */
export type Part = readonly number[];

/** Each part comes after all that it leads to. */
export function partsOf(arena: Arena): Part[] {
  return components(arena.length, (state) => arena[state].moves.map((move) => move.to));
}

export function isAcyclic(arena: Arena, part: Part): boolean {
  return part.length === 1 && arena[part[0]].moves.every((move) => move.to !== part[0]);
}

/** The position of each state in a part. */
export function indexOfStates(part: Part): Map<number, number> {
  const indexOf = new Map<number, number>();
  part.forEach((state, index) => indexOf.set(state, index));
  return indexOf;
}
