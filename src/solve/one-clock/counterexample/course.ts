/** A counterexample while it is built: the moves so far, where they lead and what they cost. */
import { MAX_PLAY_LENGTH, type Play, type TimedMove } from '../../../game/play.js';
import { lineAt, type Piece, pieceAt } from '../../../math/piecewise.js';
import { type Rational, ZERO } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import type { Arena, Move, Node } from '../arena.js';
import type { Pick, Values } from './prospects.js';

export interface Position {
  readonly state: number;
  readonly x: Rational;
}

/** Where plays are sought. */
export interface Field {
  readonly arena: Arena;
  /** For each state, the fewest moves to a target. */
  readonly distances: readonly number[];
  readonly timeLimit: TimeLimit;
}

/** Ranks a node's moves by how far they leave a target. A handover comes just after the nearest of the interrupts. */
export function detour({ distances }: Field, { moves }: Node, { to, handover }: Move): number {
  if (!handover) return distances[to];
  const interrupts = moves.filter((move) => move.byEnvironment);
  return 1 + interrupts.reduce((least, move) => Math.min(least, distances[move.to]), Infinity);
}

export function positionAfter({ move, moment }: Pick): Position {
  return { state: move.to, x: move.resets ? ZERO : moment };
}

export function pieceHere(values: Values, { state, x }: Position): Piece {
  const piece = pieceAt(values(state), x);
  ensure(piece !== undefined, 'every configuration of a play has a value');
  return piece;
}

export function valueHere(values: Values, here: Position): Rational {
  return lineAt(pieceHere(values, here), here.x);
}

/** A play in the making. */
export class Course {
  readonly moves: TimedMove[] = [];
  here: Position;
  paid = ZERO;

  constructor(
    readonly field: Field,
    private readonly start: Position,
  ) {
    this.here = start;
  }

  get node(): Node {
    return this.field.arena[this.here.state];
  }

  get made(): number {
    return this.moves.length;
  }

  get isFull(): boolean {
    return this.made >= MAX_PLAY_LENGTH;
  }

  take(pick: Pick): void {
    this.field.timeLimit.spend();
    const move = { delay: pick.moment.sub(this.here.x), edge: pick.move.edge };
    this.paid = this.paid.add(this.node.rate.mul(move.delay)).add(pick.move.cost);
    this.moves.push(move);
    this.here = positionAfter(pick);
  }

  finish(end: Play['end'], loopFrom?: number): Play {
    return { start: { state: this.start.state, clocks: [this.start.x] }, moves: this.moves, end, loopFrom };
  }
}
