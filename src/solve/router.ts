/**
 * The choice of solver. Each claim goes, on as few clocks as it needs, to the exact one-clock solver if that takes it.
 * Otherwise one without costs goes to the zone engine, which alone can work on a game that is not yet all there.
 */
import type { Game } from '../game/game.js';
import { isAtlas } from '../game/lazy/game.js';
import type { Play } from '../game/play.js';
import { reduceGame } from '../game/reduce.js';
import { clockName, type Region } from '../game/regions.js';
import type { Piecewise } from '../math/piecewise.js';
import { remembered } from '../util/collections.js';
import type { Claim, Objective } from './claim.js';
import type { Finding } from './finding.js';
import { Lifting } from './lifting.js';
import { OneClockSolver } from './one-clock/claims/solver.js';
import { PricedSolver } from './priced/solver.js';
import { type Enclosure, type Pursuit, type Settings, type Solver, workToSharpen } from './solver.js';
import { ZoneSolver } from './zones/solver.js';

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

function mapped(pursuit: Pursuit, change: (finding: Finding) => Finding): Pursuit {
  return {
    advance: (quota) => change(pursuit.advance(quota)),
    get isOver(): boolean {
      return pursuit.isOver;
    },
    estimate() {
      const finding = pursuit.estimate?.();
      return finding && change(finding);
    },
  };
}

export class Router implements Solver {
  private readonly oneClock: OneClockSolver | undefined;
  readonly zones: ZoneSolver;
  private priced: PricedSolver | undefined;
  private readonly reduced = new Map<string, Router>();
  private readonly detours = new WeakMap<readonly Region[], Detour | null>();

  constructor(
    readonly game: Game,
    readonly settings: Settings,
  ) {
    this.zones = new ZoneSolver(game, settings);
    if (game.clocks.length <= 1 && !settings.forceManyClocks && !isAtlas(game))
      this.oneClock = new OneClockSolver(game, settings.timeLimit, settings.onBounds);
  }

  decide(claim: Claim, starts: readonly Region[]): Finding {
    return this.pursue(claim, starts).advance(claim.implied ? workToSharpen(0) : Infinity);
  }

  pursue(claim: Claim, starts: readonly Region[]): Pursuit {
    const detour = this.detour(starts);
    if (detour)
      return mapped(detour.router.pursue(claim, detour.starts), (finding) =>
        detour.lifting.liftFinding(finding),
      );
    const asked = this.inEdges(claim);
    const pursuit = this.solverFor(claim).pursue(asked, starts);
    return asked === claim ? pursuit : mapped(pursuit, (finding) => ({ ...finding, claim }));
  }

  refute(claim: Claim, starts: readonly Region[]): Play | undefined {
    const detour = this.detour(starts);
    if (!detour) return this.solverFor(claim).refute(this.inEdges(claim), starts);
    const play = detour.router.refute(claim, detour.starts);
    return play && detour.lifting.liftPlay(play);
  }

  enclose(claim: Claim, starts: readonly Region[]): Enclosure {
    const detour = this.detour(starts);
    if (!detour) return this.costSolverFor(claim).enclose(claim, starts);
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

  private solverFor(claim: Claim): Pick<Solver, 'pursue' | 'refute'> {
    const { objective } = claim;
    const isOneClock = this.oneClock && OneClockSolver.takes(objective);
    return !isOneClock && ZoneSolver.takes(objective) ? this.zones : this.costSolverFor(claim);
  }

  private costSolverFor({ objective }: Claim): Solver {
    if (this.oneClock && OneClockSolver.takes(objective)) return this.oneClock;
    return (this.priced ??= new PricedSolver(this.game, this.settings.timeLimit, this.zones));
  }

  /** Solvers count edges, and a marker is one that is no step. */
  private inEdges(claim: Claim): Claim {
    const { objective } = claim;
    if (!this.game.endsByMarker || objective.withinSteps === undefined) return claim;
    return { ...claim, objective: { ...objective, withinSteps: objective.withinSteps + 1n } };
  }

  private detour(starts: readonly Region[]): Detour | null {
    const { game, settings } = this;
    if (game.clocks.length <= 1 || settings.forceManyClocks || isAtlas(game)) return null;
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
