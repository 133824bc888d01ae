/** The choice of solver. Each claim goes, on as few clocks as it needs, to the exact one-clock solver if that takes it. */
import type { Game } from '../game/game.js';
import type { Play } from '../game/play.js';
import { reduceGame } from '../game/reduce.js';
import { clockName, type Region } from '../game/regions.js';
import type { Piecewise } from '../math/piecewise.js';
import { remembered } from '../util/collections.js';
import { TimeLimit } from '../util/time-limit.js';
import type { Claim, Objective } from './claim.js';
import type { Finding } from './finding.js';
import { Lifting } from './lifting.js';
import { OneClockSolver } from './one-clock/claims/solver.js';
import { PricedSolver } from './priced/solver.js';
import { type Enclosure, type Pursuit, type Solver, workToSharpen } from './solver.js';

export interface Settings {
  readonly timeLimit: TimeLimit;
  /** Called when slow solving has more for a pursuit's `estimate`. */
  readonly onBounds?: () => void;
  /** For tests, which hold one solver against the other: nothing is reduced, or sent to the one-clock solver. */
  readonly forceManyClocks?: boolean;
}

/** A game as seen from some starts, on no more clocks than it needs there. */
export interface View {
  /** The first of those clocks. */
  readonly clock: string;
  /** Each state's value by the clock, if there is only one and the values have already been found exactly. */
  functions(objective: Objective): readonly Piecewise[] | undefined;
  /** Some of the starts, on those clocks. */
  lower(regions: readonly Region[]): readonly Region[];
}

/** The same question on fewer clocks. */
interface Detour {
  readonly lifting: Lifting;
  readonly router: Router;
  readonly starts: readonly Region[];
}

export class Router implements Solver {
  private readonly oneClock: OneClockSolver | undefined;
  private priced: PricedSolver | undefined;
  private readonly reduced = new Map<string, Router>();
  private readonly detours = new WeakMap<readonly Region[], Detour | null>();

  constructor(
    readonly game: Game,
    readonly settings: Settings,
  ) {
    if (game.clocks.length <= 1 && !settings.forceManyClocks)
      this.oneClock = new OneClockSolver(game, settings.timeLimit, settings.onBounds);
  }

  decide(claim: Claim, starts: readonly Region[]): Finding {
    return this.pursue(claim, starts).advance(claim.implied ? workToSharpen(0) : Infinity);
  }

  pursue(claim: Claim, starts: readonly Region[]): Pursuit {
    const detour = this.detour(starts);
    if (!detour) return this.solverFor(claim).pursue(claim, starts);
    const { lifting, router } = detour;
    const pursuit = router.pursue(claim, detour.starts);
    return {
      advance: (quota) => lifting.liftFinding(pursuit.advance(quota)),
      get isOver(): boolean {
        return pursuit.isOver;
      },
      estimate() {
        const finding = pursuit.estimate?.();
        return finding && lifting.liftFinding(finding);
      },
    };
  }

  refute(claim: Claim, starts: readonly Region[]): Play | undefined {
    const detour = this.detour(starts);
    if (!detour) return this.solverFor(claim).refute(claim, starts);
    const play = detour.router.refute(claim, detour.starts);
    return play && detour.lifting.liftPlay(play);
  }

  enclose(claim: Claim, starts: readonly Region[]): Enclosure {
    const detour = this.detour(starts);
    if (!detour) return this.solverFor(claim).enclose(claim, starts);
    return detour.lifting.liftEnclosure(detour.router.enclose(claim, detour.starts));
  }

  view(starts: readonly Region[]): View {
    const detour = this.detour(starts);
    if (detour) {
      const view = detour.router.view(detour.starts);
      return { ...view, lower: (regions) => view.lower(detour.lifting.lower(regions)) };
    }
    return {
      clock: clockName(this.game),
      functions: (objective) => this.oneClock?.functions(objective),
      lower: (regions) => regions,
    };
  }

  private solverFor({ objective }: Claim): Solver {
    if (this.oneClock && OneClockSolver.takes(objective)) return this.oneClock;
    return (this.priced ??= new PricedSolver(this.game, this.settings.timeLimit));
  }

  private detour(starts: readonly Region[]): Detour | null {
    const { game, settings } = this;
    if (game.clocks.length <= 1 || settings.forceManyClocks) return null;
    return remembered(this.detours, starts, () => {
      const lifting = new Lifting(game, starts);
      const { reduction } = lifting;
      if (reduction.kept.length === game.clocks.length) return null;
      const key = JSON.stringify([reduction.kept, ...reduction.images]);
      const router = remembered(this.reduced, key, () => new Router(reduceGame(game, reduction), settings));
      return { lifting, router, starts: lifting.lower(starts) };
    });
  }
}
