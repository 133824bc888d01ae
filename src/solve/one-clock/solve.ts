/**
 * The exact solver for games with one clock: strongly connected parts, from the targets back, so that all that a part
 * leads to is exact. A state on no cycle takes one step. Otherwise resets/ finds the values at resets, and calls on
 * sweep/ for the cycles between them. docs/method.md has the argument and the papers.
 */
import type { Game } from '../../game/game.js';
import type { Piecewise } from '../../math/piecewise.js';
import { inTime, type TimeLimit } from '../../util/time-limit.js';
import { type Arena, buildArena, isAcyclic, partsOf, valuesWithoutMoves } from './arena.js';
import { plainBounds, type Progress, tightenBounds, tightenBoundsWithinSteps } from './bounds.js';
import { iterate, settleGuarantees } from './iteration.js';
import { solveResets } from './resets/descent.js';
import { Round } from './resets/round.js';
import type { Solution } from './solution.js';
import { outcomeUnder, step } from './step.js';

/** Hears of bounds while solving is slow, so that they outlive a solver that runs out of memory. */
export type OnBounds = (bounds: Solution) => void;

function solveParts(progress: Progress, timeLimit: TimeLimit): Piecewise[] {
  const { arena, parts, values } = progress;
  for (const part of parts) {
    timeLimit.spend();
    if (isAcyclic(arena, part)) {
      values[part[0]] = step(arena[part[0]], outcomeUnder(values));
    } else {
      progress.round = new Round(arena, part, values, timeLimit);
      solveResets(progress.round);
      settleGuarantees(arena, part, values, timeLimit);
    }
    progress.solved++;
  }
  return values;
}

function solveOrBound(
  solve: () => Piecewise[],
  tighten: (known: Solution | undefined, timeLimit: TimeLimit) => Solution,
  timeLimit: TimeLimit,
  onBounds: OnBounds | undefined,
): Solution {
  let known: Solution | undefined;
  const values = inTime(() =>
    timeLimit.watching(solve, (pause) => onBounds?.((known = tighten(known, pause)))),
  );
  return values ? { exact: true, lower: values, upper: values } : tighten(known, timeLimit.overtime());
}

export function solveArena(arena: Arena, timeLimit: TimeLimit, onBounds?: OnBounds): Solution {
  const parts = partsOf(arena);
  const progress: Progress = { arena, parts, solved: 0, values: valuesWithoutMoves(arena) };
  return solveOrBound(
    () => solveParts(progress, timeLimit),
    (known, pause) => tightenBounds(progress, known ?? plainBounds(arena, parts), pause),
    timeLimit,
    onBounds,
  );
}

export function solveOneClock(game: Game, timeLimit: TimeLimit, onBounds?: OnBounds): Solution {
  return solveArena(buildArena(game), timeLimit, onBounds);
}

/** The values when the controller must reach a target within so many transitions. */
export function solveWithinSteps(
  game: Game,
  steps: bigint,
  timeLimit: TimeLimit,
  onBounds?: OnBounds,
): Solution {
  const arena = buildArena(game);
  const values = valuesWithoutMoves(arena);
  const tighten = (known: Solution | undefined, pause: TimeLimit): Solution => {
    const parts = partsOf(arena);
    const withoutLimit: Progress = { arena, parts, solved: 0, values };
    // A limit on steps can only raise the value, and fewer steps raise it further.
    const { lower } = known ?? tightenBounds(withoutLimit, plainBounds(arena, parts), pause);
    return tightenBoundsWithinSteps(arena, steps, { exact: false, lower, upper: values }, pause);
  };
  return solveOrBound(() => iterate(arena, values, steps, timeLimit), tighten, timeLimit, onBounds);
}
