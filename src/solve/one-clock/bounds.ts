/**
 * Bounds on values that the exact solver has not reached. The step is monotone, so solving a part against
 * functions that are too high gives functions that are too high, and likewise too low. One pass in each
 * direction keeps the functions small, and gives a cycle through a reset only a few rounds.
 */
import { coarsen } from '../../math/coarsen.js';
import { envelope, LOWER, type Side, UPPER } from '../../math/envelope.js';
import { lineAt, lineOf, pieceOn, type Piecewise, UNDER } from '../../math/piecewise.js';
import { INFINITY, MINUS_INFINITY, type Rational, ZERO } from '../../math/rational.js';
import { inTime, type TimeLimit } from '../../util/time-limit.js';
import { type Arena, isAcyclic, type Part, valuesWithoutMoves } from './arena.js';
import { iterate, settleGuarantees } from './iteration.js';
import { type Prices, Round, samePrices } from './resets/round.js';
import type { Solution } from './solution.js';
import { outcomeUnder, step } from './step.js';

const ROUNDS = 8;
/** Beyond this many pieces, it is quicker to find a coarse function afresh than to read the exact one. */
const MOST_PIECES_READ = 2048;
/** A larger part is slow for its size, not its pieces, so a coarse pass over it would only lose time. */
const MOST_STATES_SWEPT = 2048;

/** How far the exact solver has come. */
export interface Progress {
  readonly arena: Arena;
  readonly parts: readonly Part[];
  /** The number of parts, from the first, whose `values` are exact. */
  solved: number;
  readonly values: Piecewise[];
  /** The round of the last part with cycles that was begun. */
  round?: Round;
}

function leastOf(pieces: Piecewise): Rational {
  return pieces.reduce(
    (least, piece) => least.min(lineAt(piece, piece.from)).min(lineAt(piece, piece.to)),
    INFINITY,
  );
}

/** Where staying in a part earns nothing, no play costs less than its cheapest way out. */
function floorOf(arena: Arena, part: Part, floors: readonly Rational[]): Rational {
  const inside = new Set(part);
  let floor = INFINITY;
  for (const { final, rate, urgent, moves } of part.map((state) => arena[state])) {
    if (final) return leastOf(final);
    if (rate.sign < 0 && !urgent) return MINUS_INFINITY;
    for (const { to, cost } of moves) {
      if (!inside.has(to)) floor = floor.min(floors[to].add(cost));
      else if (cost.sign < 0) return MINUS_INFINITY;
    }
  }
  return floor;
}

/** The bounds that need no solving. */
export function plainBounds(arena: Arena, parts: readonly Part[]): Solution {
  const floors = arena.map(() => MINUS_INFINITY);
  for (const part of parts) {
    const floor = floorOf(arena, part, floors);
    for (const state of part) floors[state] = floor;
  }
  const lower = arena.map(
    ({ final, invariant }, state) => final ?? [pieceOn(invariant, lineOf(ZERO, floors[state], UNDER))],
  );
  return { exact: false, lower, upper: valuesWithoutMoves(arena) };
}

/** Whether a few rounds arrive at a fixed point. */
function settles(round: Round, first: Prices): boolean {
  let prices = first;
  for (let played = 0; played < ROUNDS; played++) {
    const next = round.play(prices);
    if (samePrices(next, prices)) return true;
    prices = next;
  }
  return false;
}

/** `values` holds bounds on one side for all states, and receives new ones for the part. */
function boundCycles(round: Round, side: Side, upperPrices: Prices | undefined): void {
  const { arena, states, values, entries, timeLimit } = round;
  const known = entries.map((state) => values[state][0].offset);
  const infinite = entries.map(() => INFINITY);
  // A descent from `inf` that stops has found the greatest fixed point, which serves both sides.
  if (settles(round, infinite)) {
    settleGuarantees(arena, states, values, timeLimit);
  } else if (side === LOWER) {
    settles(round, known);
    for (const state of states)
      values[state] = values[state].map((piece) => pieceOn(piece, lineOf(piece.slope, piece.offset, UNDER)));
  } else if (upperPrices) {
    settles(round, upperPrices);
  }
}

function tighter(a: Piecewise, b: Piecewise, side: Side): Piecewise {
  return envelope(a, b, side === UPPER ? LOWER : UPPER);
}

/** Bounds at least as tight as those known, and exact on what has been solved. */
export function tightenBounds(progress: Progress, known: Solution, timeLimit: TimeLimit): Solution {
  const { arena, parts, solved, values, round } = progress;
  const [lower, upper] = [[...known.lower], [...known.upper]];
  const passes = ([UPPER, LOWER] as const).map((side) => {
    const best = side === UPPER ? upper : lower;
    return { side, best, coarse: [...best] };
  });
  inTime(() =>
    parts.forEach((part, index) => {
      const isRead = index < solved && part.every((state) => values[state].length <= MOST_PIECES_READ);
      const upperPrices = round?.states === part ? round.upper : undefined;
      for (const { side, best, coarse } of passes) {
        timeLimit.spend();
        if (isRead) for (const state of part) coarse[state] = values[state];
        else if (isAcyclic(arena, part)) coarse[part[0]] = step(arena[part[0]], outcomeUnder(coarse));
        else if (part.length <= MOST_STATES_SWEPT)
          boundCycles(new Round(arena, part, coarse, timeLimit), side, upperPrices);
        else continue;
        for (const state of part) {
          if (index >= solved) best[state] = tighter(best[state], coarse[state], side);
          coarse[state] = coarsen(coarse[state], side);
        }
      }
    }),
  );
  // Exact functions go in last: later passes start from these bounds, but replace a function before they read it.
  for (const state of parts.slice(0, solved).flat()) lower[state] = upper[state] = values[state];
  return { exact: false, lower, upper };
}

/** Tightens the bounds on the values within so many steps. A pass from below counts only if it takes them all. */
export function tightenBoundsWithinSteps(
  arena: Arena,
  steps: bigint,
  known: Solution,
  timeLimit: TimeLimit,
): Solution {
  const [above, below] = [valuesWithoutMoves(arena), valuesWithoutMoves(arena)];
  const finished = inTime(() => {
    iterate(arena, above, steps, timeLimit, (next) => coarsen(next, UPPER));
    return iterate(arena, below, steps, timeLimit, (next) => coarsen(next, LOWER));
  });
  const join = (found: readonly Piecewise[], before: readonly Piecewise[], side: Side): Piecewise[] =>
    found.map((pieces, state) =>
      before[state].length > MOST_PIECES_READ ? pieces : tighter(pieces, before[state], side),
    );
  return {
    exact: false,
    lower: finished ? join(finished, known.lower, LOWER) : known.lower,
    upper: join(above, known.upper, UPPER),
  };
}
