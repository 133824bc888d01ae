import { clockForm, facesWithin } from '../../../game/clock-sets.js';
import type { Game } from '../../../game/game.js';
import type { Play } from '../../../game/play.js';
import { asSpan, type Region } from '../../../game/regions.js';
import { reweigh } from '../../../game/weights.js';
import type { Piecewise } from '../../../math/piecewise.js';
import { Polyhedron } from '../../../math/polyhedron.js';
import { remembered } from '../../../util/collections.js';
import { inTime, TimeLimit } from '../../../util/time-limit.js';
import type { Cell } from '../../cells.js';
import { type Claim, type Objective, weightingOf } from '../../claim.js';
import { explainLoss, type Finding, isViolated } from '../../finding.js';
import { type Enclosure, type Pursuit, type Solver, timeForPlays } from '../../solver.js';
import type { Solution } from '../solution.js';
import { solveOneClock, solveWithinSteps } from '../solve.js';
import { judge } from './judge.js';
import { PlayFinder } from './plays.js';

const keyOf = ({ kind, withinSteps }: Objective): string => `${kind} ${withinSteps}`;

/** A function of the clock on one axis of a set, or at 0 if the axis is -1. */
function cellsOf(pieces: Piecewise, within: Polyhedron, axis: number): Cell[] {
  const form = clockForm(axis, within.dimension);
  return pieces.flatMap((piece) => {
    const clocks = within.where(facesWithin(form, piece));
    const factors = form.map((factor) => factor.mul(piece.slope));
    return clocks ? { clocks, value: { constant: piece.offset, factors } } : [];
  });
}

/** Decides claims from value functions, and solves the game once for each objective. */
export class OneClockSolver implements Solver {
  private readonly solutions = new Map<string, Solution>();
  private finder: PlayFinder | undefined;

  /** `onBounds` is called when slow solving has more for a pursuit's `estimate`. */
  constructor(
    private readonly game: Game,
    private readonly timeLimit: TimeLimit,
    private readonly onBounds?: () => void,
  ) {}

  /** A deadline needs a second clock, and a window or a recurrence the cost so far. */
  static takes(objective: Objective): boolean {
    return !objective.deadline && weightingOf(objective) === objective.kind;
  }

  pursue(claim: Claim, starts: readonly Region[]): Pursuit {
    const estimate = (): Finding | undefined => {
      const solution = this.solutions.get(keyOf(claim.objective));
      return solution && judge(claim, solution, starts);
    };
    return { advance: () => this.decide(claim, starts), isOver: true, estimate };
  }

  refute(claim: Claim, starts: readonly Region[]): Play | undefined {
    if (!this.finder) {
      const timeLimit = timeForPlays(this.timeLimit);
      this.finder = new PlayFinder(this.game, (objective) => this.solve(objective, timeLimit), timeLimit);
    }
    const { finder } = this;
    const finding = this.decide(claim, starts);
    const worst = isViolated(finding) ? finding.extreme : undefined;
    return worst && inTime(() => finder.find(claim, asSpan(worst.region)));
  }

  enclose({ objective }: Claim): Enclosure {
    const solution = this.solve(objective);
    return {
      exact: solution.exact,
      cells: (bound, state, within, [axis]) => cellsOf(solution[bound][state], within, axis),
    };
  }

  functions(objective: Objective): readonly Piecewise[] | undefined {
    const solution = OneClockSolver.takes(objective) ? this.solutions.get(keyOf(objective)) : undefined;
    return solution?.exact ? solution.upper : undefined;
  }

  private decide(claim: Claim, starts: readonly Region[]): Finding {
    const look = (asked: Claim): Finding => judge(asked, this.solve(asked.objective), starts);
    return explainLoss(look(claim), look);
  }

  private solve(objective: Objective, timeLimit = this.timeLimit): Solution {
    const key = keyOf(objective);
    const onBounds = (bounds: Solution): void => {
      this.solutions.set(key, bounds);
      this.onBounds?.();
    };
    return remembered(this.solutions, key, () => {
      const game = reweigh(this.game, weightingOf(objective));
      return objective.withinSteps === undefined
        ? solveOneClock(game, timeLimit, onBounds)
        : solveWithinSteps(game, objective.withinSteps, timeLimit, onBounds);
    });
  }
}
