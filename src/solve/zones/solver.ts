import type { Game } from '../../game/game.js';
import { demandNoFaultWhenFlat, FaultReached } from '../../game/lazy/faults.js';
import { type Atlas, isAtlas } from '../../game/lazy/game.js';
import type { Play } from '../../game/play.js';
import { type Region, startSetsOf } from '../../game/regions.js';
import { ONE, Rational } from '../../math/rational.js';
import { intersection } from '../../math/union.js';
import { contentKey, remembered } from '../../util/collections.js';
import { TimeLimit } from '../../util/time-limit.js';
import { type Claim, isStrict, isYesOrNo, needsStrategy, type Objective } from '../claim.js';
import { Effort, finish } from '../effort.js';
import { explainLoss, type Finding, isViolated, nothingKnown } from '../finding.js';
import {
  type Pursuit,
  type Refinable,
  Refinement,
  type Settings,
  type Solver,
  timeForPlays,
  workToSharpen,
} from '../solver.js';
import { Board } from './board.js';
import { Duel } from './duel.js';
import type { Node } from './graph.js';
import type { Inquiry } from './inquiry.js';
import { Extremes } from './search/extremes.js';
import { Scout } from './search/scout.js';

/** Decides the claims that involve no costs, on zones. It explores a game only as far as each claim needs. */

/** A figure is worth more work after the verdict than other solvers give it, since this one is sure to end. */
const WEIGHT_WHILE_MEASURING = 1 / 5;
const WORK_PER_REPORT = 5_000;

/** An inquiry that is run in slices. */
class Sliced implements Refinable {
  exact = false;
  private readonly task: Iterator<void>;

  constructor(
    readonly inquiry: Inquiry,
    private readonly effort: Effort,
    private readonly weight: number,
    private readonly onWork: (() => void) | undefined,
  ) {
    this.task = inquiry.run();
  }

  get work(): number {
    return this.effort.work * this.weight;
  }

  refine(): void {
    for (let left = this.effort.nextSlice(); left > 0 && !this.exact; left -= WORK_PER_REPORT) {
      this.exact = this.effort.advance(this.task, Math.min(left, WORK_PER_REPORT));
      if (left > WORK_PER_REPORT) this.onWork?.();
    }
  }
}

export class ZoneSolver implements Pick<Solver, 'pursue' | 'refute'> {
  private readonly inquiries = new Map<string, Sliced>();
  private isFaultless = false;
  private playTime: TimeLimit | undefined;

  constructor(
    private readonly game: Game,
    private readonly settings: Settings,
  ) {}

  static takes({ kind }: Objective): boolean {
    return kind !== 'cost' && kind !== 'gain' && kind !== 'window' && kind !== 'recurrent';
  }

  pursue(claim: Claim, starts: readonly Region[]): Pursuit {
    const { timeLimit, wantsFigures } = this.settings;
    const sliced = this.slicedFor(claim, starts);
    const { inquiry } = sliced;
    let latest = nothingKnown(claim);
    const counted = (): Finding => ({
      ...latest,
      explored: inquiry.explored,
      takenEdges: inquiry.takenEdges,
    });
    const look = (): Finding => {
      latest = inquiry.finding(claim, starts);
      if (isViolated(latest) && inquiry instanceof Duel && isAboutReaching(claim))
        latest = explainLoss(latest, (reach) =>
          this.pursue(reach, starts).advance(workToSharpen(sliced.work)),
        );
      return counted();
    };
    const refinement = new Refinement(sliced, look, timeLimit, wantsFigures && inquiry instanceof Duel);
    return Object.assign(refinement, { estimate: counted });
  }

  refute(claim: Claim, starts: readonly Region[]): Play | undefined {
    const timeLimit = (this.playTime ??= timeForPlays(this.settings.timeLimit));
    const pursuit = this.pursue(claim, starts);
    // The work has to be done again if the game was not kept.
    const known = pursuit.advance(0);
    if (!known.complete && !isViolated(known)) pursuit.advance(Infinity);
    return timeLimit.attempt(() => this.slicedFor(claim, starts).inquiry.play(claim, starts, timeLimit));
  }

  /** Claims that ask the same question from the same starts share one. */
  inquiryFor(claim: Claim, starts: readonly Region[]): Inquiry {
    return this.slicedFor(claim, starts).inquiry;
  }

  private slicedFor(claim: Claim, starts: readonly Region[]): Sliced {
    const { game, settings } = this;
    const { objective } = claim;
    const strict = needsStrategy(claim) && isStrict(claim);
    const limit = objective.kind === 'time' ? Rational.of(1, claim.limit.denominator) : ONE;
    return remembered(
      this.inquiries,
      contentKey([objective, strict, limit, startSetsOf(game, starts)]),
      () => {
        const gauge = isAtlas(game) ? game.lazy.measure : undefined;
        const inspect = (board: Board, node: Node): void => this.watchFaults(board, node);
        const inquiry =
          gauge && isAtlas(game)
            ? new Extremes(game, gauge, objective.kind === 'sup', inspect)
            : new Duel(game, starts, { objective, strict, limit }, inspect);
        const weight = isYesOrNo(claim) ? 1 : WEIGHT_WHILE_MEASURING;
        return new Sliced(inquiry, new Effort(settings.timeLimit), weight, settings.onBounds);
      },
    );
  }

  /** An atlas leaves out the edges that meet a fault. That is right only if no play takes one. */
  private watchFaults(board: Board, { state, zone }: Node): void {
    const { game } = this;
    if (this.isFaultless || !isAtlas(game) || game.faults.size === 0) return;
    const mayTake = (edge: number): boolean =>
      intersection(board.enabled(game.edges[edge]), [zone]).length > 0;
    if (!game.allEdgesFrom(state).some((edge) => game.faults.has(edge) && mayTake(edge))) return;
    demandNoFault(game, this.settings.timeLimit);
    this.isFaultless = true;
  }
}

const isAboutReaching = ({ objective: { kind }, negated, isSolo }: Claim): boolean =>
  !negated && !isSolo && (kind === 'reach' || kind === 'time' || kind === 'steps');

/** The quick search lets the environment interrupt at any time. Where that is more than the rules allow, the flat game decides. */
function demandNoFault(atlas: Atlas, timeLimit: TimeLimit): void {
  const { lazy } = atlas;
  let found: FaultReached | undefined;
  try {
    if (finish(new Scout(atlas).findPlay(false), () => timeLimit.spend()) === 'none') return;
  } catch (error) {
    if (!(error instanceof FaultReached) || lazy.endless || !lazy.hasOpponent) throw error;
    found = error;
  }
  demandNoFaultWhenFlat(lazy, found);
}
