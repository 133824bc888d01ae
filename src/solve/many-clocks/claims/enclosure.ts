/** Bounds on the value of one revision's game, as functions of today's clocks. */
import { facesWithin } from '../../../game/clock-sets.js';
import type { Game } from '../../../game/game.js';
import { reduceGame } from '../../../game/reduce.js';
import type { Region } from '../../../game/regions.js';
import type { Piecewise } from '../../../math/piecewise.js';
import { faceOf, Polyhedron } from '../../../math/polyhedron.js';
import { INFINITY, ONE, ZERO } from '../../../math/rational.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { solveOneClock } from '../../one-clock/solve.js';
import { Analysis } from '../analysis.js';
import { startSetsOf } from './analyses.js';
import { type Cell, leastBudgets } from './cells.js';
import type { WinningSets } from './judge.js';
import { Lifting } from './lifting.js';
import type { Refinable } from './refinement.js';

export interface Enclosure {
  readonly solving: Refinable;
  lower(state: number, starts: Polyhedron): Cell[];
  upper(state: number, starts: Polyhedron): Cell[];
}

/** The clock values and budgets on or above a function. */
function epigraph(pieces: Piecewise): Polyhedron[] {
  return pieces.flatMap((piece) => {
    const { slope, offset } = piece;
    if (offset.equals(INFINITY)) return [];
    const floor = offset.isFinite ? [faceOf(offset.neg(), [slope.neg(), ONE], false)] : [];
    return Polyhedron.everything(2).where([...facesWithin([ONE, ZERO], piece), ...floor]) ?? [];
  });
}

/** The one-clock solver does all that it can at once. */
function solved(game: Game, timeLimit: TimeLimit): Refinable & WinningSets {
  const { lower, upper } = solveOneClock(game, timeLimit);
  return {
    exact: true,
    work: 0,
    refine: () => undefined,
    surely: (state) => epigraph(upper[state]),
    possibly: (state) => epigraph(lower[state]),
  };
}

/** `names` are today's clocks. One of the game's that is not among them is 0 at every start. */
export function enclose(
  game: Game,
  starts: readonly Region[],
  names: readonly string[],
  timeLimit: TimeLimit,
): Enclosure {
  const lifting = game.clocks.length > 1 ? new Lifting([game], starts) : undefined;
  const reduced = lifting ? reduceGame(game, lifting.reduction) : game;
  const solving =
    reduced.clocks.length <= 1
      ? solved(reduced, timeLimit)
      : new Analysis(
          reduced,
          startSetsOf(reduced, lifting?.lowerAll(starts) ?? starts),
          { aim: { kind: 'cost', strict: false } },
          timeLimit,
        );
  const sources = names.map((name) => reduced.clocks.indexOf(name));
  const renamed = ({ faces, dimension }: Polyhedron): Polyhedron | [] => {
    const moved = faces.map(({ terms, strict }) => ({
      terms: [terms[0], ...sources.map((source) => (source < 0 ? 0n : terms[source + 1])), terms[dimension]],
      strict,
    }));
    return Polyhedron.everything(names.length + 1).where(moved) ?? [];
  };
  const values = (sets: readonly Polyhedron[], within: Polyhedron): Cell[] =>
    leastBudgets(sets.flatMap(renamed), within);
  return {
    solving,
    lower: (state, within) => values(solving.possibly(state), within),
    upper: (state, within) => values(solving.surely(state), within),
  };
}
