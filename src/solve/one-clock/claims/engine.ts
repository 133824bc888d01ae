import { timeForPlays } from '../../../check/play.js';
import type { Game } from '../../../game/game.js';
import type { Play } from '../../../game/play.js';
import { asSpan, type Region } from '../../../game/regions.js';
import { reweigh } from '../../../game/weights.js';
import type { Piecewise } from '../../../math/piecewise.js';
import { inTime, type TimeLimit } from '../../../util/time-limit.js';
import { type Claim, type Objective, reachability } from '../../claims.js';
import { explainLoss, type Finding, isLost, type StartPair } from '../../finding.js';
import type { Solution } from '../solution.js';
import { solveOneClock, solveWithinSteps } from '../solve.js';
import { judge } from './judge.js';
import { PlayFinder } from './plays.js';
import { judgeRise } from './rise.js';

const keyOf = ({ weighting, withinSteps }: Objective): string => `${weighting} ${withinSteps}`;

/** Decides claims from value functions, and solves the game once for each objective. */
export class OneClockEngine {
  private readonly solutions = new Map<string, Solution>();
  private finder: PlayFinder | undefined;

  /** `onBounds` is called when slow solving has more for `estimate`. */
  constructor(
    private readonly game: Game,
    private readonly timeLimit: TimeLimit,
    private readonly onBounds: () => void,
  ) {}

  decide(claim: Claim, starts: readonly Region[]): Finding {
    const finding = judge(claim, this.solve(claim.objective), starts);
    if (!isLost(finding)) return finding;
    const reach = reachability(claim.objective.withinSteps);
    return explainLoss(finding, () => judge(reach, this.solve(reach.objective), starts));
  }

  estimate(claim: Claim, starts: readonly Region[]): Finding | undefined {
    const solution = this.solutions.get(keyOf(claim.objective));
    return solution && judge(claim, solution, starts);
  }

  compare(claim: Claim, base: OneClockEngine, pairs: readonly StartPair[]): Finding {
    return judgeRise(claim, this.solve(claim.objective), base.solve(claim.objective), pairs);
  }

  functions(objective: Objective): readonly Piecewise[] | undefined {
    const solution = this.solutions.get(keyOf(objective));
    return solution?.exact ? solution.upper : undefined;
  }

  refute({ claim, extreme }: Finding): Play | undefined {
    if (!this.finder) {
      const timeLimit = timeForPlays(this.timeLimit);
      this.finder = new PlayFinder(this.game, (objective) => this.solve(objective, timeLimit), timeLimit);
    }
    const { finder } = this;
    return extreme && inTime(() => finder.find(claim, asSpan(extreme.region)));
  }

  private solve(objective: Objective, timeLimit = this.timeLimit): Solution {
    const { weighting, withinSteps } = objective;
    const known = this.solutions.get(keyOf(objective));
    if (known) return known;
    const remember = (solution: Solution): void => void this.solutions.set(keyOf(objective), solution);
    const onBounds = (bounds: Solution): void => {
      remember(bounds);
      this.onBounds();
    };
    const game = reweigh(this.game, weighting);
    const solution =
      withinSteps === undefined
        ? solveOneClock(game, timeLimit, onBounds)
        : solveWithinSteps(game, withinSteps, timeLimit, onBounds);
    remember(solution);
    return solution;
  }
}
