/** Decides claims from winning sets, which it refines only as far as each claim needs. */
import { onAxes } from '../../game/clock-sets.js';
import type { Game } from '../../game/game.js';
import type { Play } from '../../game/play.js';
import { type Region, startSetsOf } from '../../game/regions.js';
import { reweigh } from '../../game/weights.js';
import { contentKey, remembered } from '../../util/collections.js';
import { inTime, TimeLimit } from '../../util/time-limit.js';
import { leastBudgets } from '../cells.js';
import { type Claim, isRegression, isStrict, needsStrategy, oriented, weightingOf } from '../claim.js';
import { explainLoss, type Finding, isViolated } from '../finding.js';
import { judge } from '../judge.js';
import {
  type Enclosure,
  type Pursuit,
  Refinement,
  type Solver,
  timeForPlays,
  workToSharpen,
} from '../solver.js';
import { Analysis } from './analysis.js';
import { findPlay } from './counterexample/refute.js';
import type { Question } from './question.js';
import { Recurrence } from './recurrence.js';
import { Traits } from './traits.js';

export class PricedSolver implements Solver {
  /** By the starts and the question without its hint, and then by the hint. */
  private readonly analyses = new Map<string, Map<string, Analysis | Recurrence>>();
  private readonly traits: Traits;
  private playTime: TimeLimit | undefined;

  constructor(
    private readonly game: Game,
    private readonly timeLimit: TimeLimit,
    /** It says whether a target can be forced at all. */
    private readonly zones: Pick<Solver, 'pursue'>,
  ) {
    this.traits = new Traits(game, timeLimit);
  }

  pursue(claim: Claim, starts: readonly Region[]): Pursuit {
    const analysis = this.analysisFor(claim, starts);
    const look = (): Finding => {
      const finding = judge(claim, analysis, starts, this.game.clocks);
      if (!finding.complete && !isViolated(finding))
        return { ...finding, mayNeverEnd: !this.traits.isSureToEnd(claim.objective) };
      return explainLoss(finding, (reach) =>
        this.zones.pursue(reach, starts).advance(workToSharpen(analysis.work)),
      );
    };
    return new Refinement(analysis, look, this.timeLimit);
  }

  refute(claim: Claim, starts: readonly Region[]): Play | undefined {
    const timeLimit = (this.playTime ??= timeForPlays(this.timeLimit));
    const pursuit = this.pursue(claim, starts);
    // The work has to be done again if the game was not kept.
    const known = pursuit.advance(0);
    const finding = isViolated(known) ? known : pursuit.advance(Infinity);
    const worst = isViolated(finding) ? finding.extreme : undefined;
    return worst && inTime(() => findPlay(this.analysisFor(claim, starts), claim, worst, timeLimit));
  }

  enclose(claim: Claim, starts: readonly Region[]): Enclosure {
    const solving = this.analysisFor(claim, starts);
    const cells: Enclosure['cells'] = (bound, state, within, axes) => {
      const sources = Array.from({ length: within.dimension }, (_, axis) => axes.indexOf(axis));
      const sets = bound === 'lower' ? solving.possibly(state) : solving.surely(state);
      return leastBudgets(
        sets.flatMap((set) => onAxes(set, [...sources, axes.length]) ?? []),
        within,
      );
    };
    return {
      solving,
      cells,
      get exact(): boolean {
        return solving.exact;
      },
    };
  }

  /** Claims that ask the same question from the same starts share one. */
  analysisFor(claim: Claim, regions: readonly Region[]): Analysis | Recurrence {
    const { objective } = claim;
    const starts = startSetsOf(this.game, regions);
    const strict = needsStrategy(claim) && isStrict(claim);
    const isPriced = objective.kind === 'cost' || objective.kind === 'gain';
    const limit =
      isPriced && claim.limit.isFinite && !isRegression(claim) ? oriented(claim, claim.limit) : undefined;
    const alike = remembered(this.analyses, contentKey([objective, strict, starts]), () => new Map());
    return (
      [...alike.values()].find(({ exact }) => exact) ??
      remembered(alike, String(limit), () => {
        const { game, timeLimit } = this;
        if (objective.kind === 'recurrent') return new Recurrence(game, starts, objective.within, timeLimit);
        if (objective.kind === 'window') return new Analysis(game, starts, objective, timeLimit);
        const question: Question = { ...objective, kind: 'cost', strict, limit };
        return new Analysis(reweigh(game, weightingOf(objective)), starts, question, timeLimit);
      })
    );
  }
}
