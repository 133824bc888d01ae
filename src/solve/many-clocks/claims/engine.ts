import { timeForPlays } from '../../../check/play.js';
import type { Game } from '../../../game/game.js';
import type { Play } from '../../../game/play.js';
import type { Region } from '../../../game/regions.js';
import { inTime, type TimeLimit } from '../../../util/time-limit.js';
import { type Claim, reachability } from '../../claims.js';
import { explainLoss, type Extreme, type Finding, isLost, isViolated, type Pursuit } from '../../finding.js';
import { Traits } from '../traits.js';
import { adviceOn } from './advice.js';
import { Analyses } from './analyses.js';
import { isYesOrNo, judge } from './judge.js';
import { findPlay } from './plays.js';
import { Refinement, workToSharpen } from './refinement.js';

/** Decides claims from winning sets, which it refines only as far as each claim needs. */
export class ManyClockEngine {
  private readonly analyses: Analyses;
  private readonly traits: Traits;
  /** By a finding's extreme: the analysis that it was read from. */
  private readonly sources = new WeakMap<Extreme, ReturnType<Analyses['for']>>();
  private playTime: TimeLimit | undefined;

  constructor(
    private readonly game: Game,
    private readonly timeLimit: TimeLimit,
  ) {
    this.analyses = new Analyses(game, timeLimit);
    this.traits = new Traits(game, timeLimit);
  }

  pursue(claim: Claim, starts: readonly Region[]): Pursuit {
    const analysis = this.analyses.for(claim, starts);
    const look = (): Finding => {
      const finding = judge(claim, analysis, starts, this.game.clocks);
      if (!finding.complete && !isViolated(finding))
        return { ...finding, advice: adviceOn(finding, this.traits) };
      if (!isLost(finding) || (isYesOrNo(claim) && claim.quantity !== 'reachable')) return finding;
      return explainLoss(finding, () => this.reach(claim, starts, workToSharpen(analysis.work)));
    };
    const lookAndNote = (): Finding => {
      const finding = look();
      if (finding.extreme) this.sources.set(finding.extreme, analysis);
      return finding;
    };
    return new Refinement(analysis, lookAndNote, this.timeLimit);
  }

  refute({ claim, extreme }: Finding): Play | undefined {
    const analysis = extreme && this.sources.get(extreme);
    const timeLimit = (this.playTime ??= timeForPlays(this.timeLimit));
    return analysis && inTime(() => findPlay(analysis, claim, extreme, timeLimit));
  }

  private reach({ objective }: Claim, starts: readonly Region[], quota: number): Finding {
    const claim = { ...reachability(), objective: { ...objective, weighting: 'nothing' as const } };
    return this.pursue(claim, starts).advance(quota);
  }
}
