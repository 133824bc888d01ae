/** Value iteration with every iterate kept, for plays within a limit on steps. */
import { compareAt } from '../../../math/envelope.js';
import type { Piece, Piecewise } from '../../../math/piecewise.js';
import { firstPassing } from '../../../util/collections.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { type Arena, valuesWithoutMoves } from '../arena.js';
import { iterate } from '../iteration.js';
import { pieceHere, type Position } from './course.js';
import type { Values } from './prospects.js';

interface Change {
  readonly steps: bigint;
  readonly value: Piecewise;
}

/** The values within each number of steps up to a limit, kept as the changes of each state. */
export class History {
  private readonly changes: Change[][];

  constructor(arena: Arena, allowed: bigint, timeLimit: TimeLimit) {
    const values = valuesWithoutMoves(arena);
    this.changes = values.map((value) => [{ steps: 0n, value }]);
    iterate(arena, values, allowed, timeLimit, (value, state, steps) => {
      this.changes[state].push({ steps, value });
      return value;
    });
  }

  within(steps: bigint): Values {
    return (state) => {
      const changes = this.changes[state];
      return changes[firstPassing(changes, (change) => change.steps > steps) - 1].value;
    };
  }

  /** The fewest steps with which the value here is as good as with all that are left. */
  fewestSteps(here: Position, left: bigint): bigint {
    const best = pieceHere(this.within(left), here);
    const changes = this.changes[here.state];
    const pieceOf = ({ value }: Change): Piece => pieceHere(() => value, here);
    const isAsGood = (change: Change): boolean => compareAt(pieceOf(change), best, here.x) <= 0;
    return changes[firstPassing(changes, isAsGood)].steps;
  }
}
