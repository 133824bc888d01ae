/** Sends each claim, on as few clocks as it needs, to the exact one-clock solver if that can decide it. */
import type { Game } from '../game/game.js';
import type { Play } from '../game/play.js';
import { reduceGame } from '../game/reduce.js';
import { clockName, type Region } from '../game/regions.js';
import type { TimeLimit } from '../util/time-limit.js';
import type { Claim, Objective } from './claims.js';
import {
  type Engine,
  type Extreme,
  type Finding,
  nothingKnown,
  type Pursuit,
  type StartPair,
  type View,
} from './finding.js';
import { ManyClockEngine } from './many-clocks/claims/engine.js';
import { Lifting } from './many-clocks/claims/lifting.js';
import { workToSharpen } from './many-clocks/claims/refinement.js';
import { RiseJudge } from './many-clocks/claims/rise.js';
import { OneClockEngine } from './one-clock/claims/engine.js';

export interface Settings {
  readonly timeLimit: TimeLimit;
  /** Called when slow solving has more for `estimate`. */
  readonly onBounds: () => void;
  /** For tests, which hold one solver against the other: nothing is reduced, or sent to the one-clock solver. */
  readonly forceManyClocks: boolean;
}

/** The same question on fewer clocks. */
interface Detour {
  readonly lifting: Lifting;
  readonly router: Router;
  readonly starts: readonly Region[];
}

export class Router implements Engine {
  private readonly oneClock: OneClockEngine | undefined;
  private manyClockEngine: ManyClockEngine | undefined;
  private readonly reduced = new Map<string, Router>();
  private readonly detours = new WeakMap<readonly Region[], Detour | undefined>();
  /** For a finding that was lifted, by its extreme: how to get its play from the game that it was found in. */
  private readonly liftedPlays = new WeakMap<Extreme, () => Play | undefined>();

  constructor(
    private readonly game: Game,
    private readonly settings: Settings,
  ) {
    const { timeLimit, onBounds, forceManyClocks } = settings;
    if (game.clocks.length <= 1 && !forceManyClocks)
      this.oneClock = new OneClockEngine(game, timeLimit, onBounds);
  }

  pursue(claim: Claim, starts: readonly Region[]): Pursuit {
    const detour = this.detour(starts);
    if (detour) {
      const pursuit = detour.router.pursue(claim, detour.starts);
      return {
        advance: (quota) => this.lift(pursuit.advance(quota), detour),
        get isOver(): boolean {
          return pursuit.isOver;
        },
      };
    }
    const exact = this.exactFor(claim.objective);
    return exact
      ? { advance: () => exact.decide(claim, starts), isOver: true }
      : this.manyClocks.pursue(claim, starts);
  }

  decide(claim: Claim, starts: readonly Region[]): Finding {
    return this.pursue(claim, starts).advance(claim.implied ? workToSharpen(0) : Infinity);
  }

  estimate(claim: Claim, starts: readonly Region[]): Finding | undefined {
    const detour = this.detour(starts);
    if (!detour) return this.exactFor(claim.objective)?.estimate(claim, starts);
    const finding = detour.router.estimate(claim, detour.starts);
    return finding && this.lift(finding, detour);
  }

  compare(claim: Claim, base: Engine, pairs: readonly StartPair[]): Finding {
    if (!(base instanceof Router)) return nothingKnown(claim);
    if (this.oneClock && base.oneClock) return this.oneClock.compare(claim, base.oneClock, pairs);
    const hasSameClocks = this.game.clocks.join() === base.game.clocks.join();
    const detour =
      hasSameClocks &&
      this.detourFor(
        [this.game, base.game],
        pairs.map(({ start }) => start),
      );
    if (!detour) {
      const judge = new RiseJudge(claim, this.game, pairs);
      const isSame = base === this && pairs.every(({ start, baseState }) => start.state === baseState);
      return isSame ? judge.unchanged() : judge.against(base.game, this, this.settings.timeLimit);
    }
    const { lifting, router } = detour;
    const lowered = pairs.map((pair) => ({ ...pair, start: lifting.lower(pair.start) }));
    return this.lift(router.compare(claim, base.reducedBy(lifting), lowered), detour);
  }

  view(starts: readonly Region[]): View {
    const detour = this.detour(starts);
    if (detour) {
      const view = detour.router.view(detour.starts);
      return { ...view, lower: (regions) => view.lower(detour.lifting.lowerAll(regions)) };
    }
    return {
      clock: clockName(this.game),
      functions: (objective) => this.exactFor(objective)?.functions(objective),
      lower: (regions) => regions,
    };
  }

  refute(finding: Finding): Play | undefined {
    const lifted = finding.extreme && this.liftedPlays.get(finding.extreme);
    return lifted ? lifted() : (this.exactFor(finding.claim.objective) ?? this.manyClocks).refute(finding);
  }

  private get manyClocks(): ManyClockEngine {
    return (this.manyClockEngine ??= new ManyClockEngine(this.game, this.settings.timeLimit));
  }

  private exactFor({ deadline, window, recurrent }: Objective): OneClockEngine | undefined {
    return deadline || window || recurrent ? undefined : this.oneClock;
  }

  private detour(starts: readonly Region[]): Detour | undefined {
    if (!this.detours.has(starts)) this.detours.set(starts, this.detourFor([this.game], starts));
    return this.detours.get(starts);
  }

  private detourFor(games: readonly Game[], starts: readonly Region[]): Detour | undefined {
    const { length } = this.game.clocks;
    if (length <= 1 || this.settings.forceManyClocks) return undefined;
    const lifting = new Lifting(games, starts);
    if (lifting.reduction.kept.length === length) return undefined;
    return { lifting, router: this.reducedBy(lifting), starts: lifting.lowerAll(starts) };
  }

  private reducedBy({ reduction }: Lifting): Router {
    const key = JSON.stringify([reduction.kept, ...reduction.images]);
    const router = this.reduced.get(key) ?? new Router(reduceGame(this.game, reduction), this.settings);
    this.reduced.set(key, router);
    return router;
  }

  private lift(finding: Finding, { lifting, router }: Detour): Finding {
    const lifted = lifting.liftFinding(finding);
    const [found, shown] = [finding.witness ?? finding, lifted.witness ?? lifted];
    if (shown.extreme) {
      this.liftedPlays.set(shown.extreme, () => {
        const play = router.refute(found);
        return play && lifting.liftPlay(play);
      });
    }
    return lifted;
  }
}
