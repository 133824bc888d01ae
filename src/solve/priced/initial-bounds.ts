/** The value of a several-clock game with every clock at 0, or bounds on it. */
import type { Game } from '../../game/game.js';
import type { Polyhedron } from '../../math/polyhedron.js';
import { INFINITY, type Rational, ZERO } from '../../math/rational.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { refineInTime, workToSharpen } from '../solver.js';
import type { Analysis } from './analysis.js';

export interface InitialBounds {
  readonly lower: Rational;
  readonly upper: Rational;
  /** Whether the rules found so far keep to `upper` itself. */
  readonly upperIsKept: boolean;
  /** Undefined while it is not known. */
  readonly attained: boolean | undefined;
}

/** The least budget that is enough with every clock at 0. */
function leastBudget(sets: readonly Polyhedron[], { clocks }: Game): { least: Rational; isEnough: boolean } {
  const budgets = sets.flatMap(
    (set) => clocks.reduce<Polyhedron | undefined>((rest) => rest?.fix(0, ZERO), set) ?? [],
  );
  const least = budgets.reduce((best, set) => best.min(set.range(0).least), INFINITY);
  return { least, isEnough: least.isFinite && budgets.some((set) => set.contains([least])) };
}

function boundsOf(game: Game, start: number, analysis: Analysis): InitialBounds {
  const notLost = leastBudget(analysis.possibly(start), game);
  const proof = leastBudget(analysis.surely(start), game);
  const isSettled = notLost.least.equals(proof.least) && notLost.isEnough === proof.isEnough;
  return {
    lower: notLost.least,
    upper: proof.least,
    upperIsKept: proof.isEnough,
    attained: isSettled ? proof.isEnough : undefined,
  };
}

/** Refines until the bounds meet or time is up. Attainment may never be settled, so it gets only a little longer. */
export function narrowBounds(
  game: Game,
  start: number,
  analysis: Analysis,
  timeLimit: TimeLimit,
  onBounds: (bounds: InitialBounds) => void,
): InitialBounds {
  let stopAt = Infinity;
  for (;;) {
    const hadTime = refineInTime(analysis, timeLimit);
    const bounds = boundsOf(game, start, analysis);
    if (bounds.lower.equals(bounds.upper)) stopAt = Math.min(stopAt, workToSharpen(analysis.work));
    if (!hadTime || bounds.attained !== undefined || analysis.work >= stopAt) return bounds;
    onBounds(bounds);
  }
}
