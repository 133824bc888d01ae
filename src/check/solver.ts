/** One model within one budget: its tasks, and an engine for each of its games. */
import type { Game } from '../game/game.js';
import type { ModelFile } from '../model/model-file.js';
import { Router } from '../solve/router.js';
import type { TimeLimit } from '../util/time-limit.js';
import type { Case } from './cases.js';
import { planCheck, questionOf } from './plan.js';

export class Solver {
  /** Called when slow solving has found better bounds. */
  onBounds: (() => void) | undefined;
  /** An engine, with all that it has solved, lasts as long as the model keeps the game. */
  private engines = new WeakMap<Game, Router>();

  constructor(
    readonly model: ModelFile,
    private readonly timeLimit: TimeLimit,
    readonly maxStates: number,
    private readonly forceManyClocks = false,
  ) {}

  plan(planned: Case): ReturnType<typeof planCheck> {
    const { model, timeLimit, maxStates } = this;
    return (
      timeLimit.attempt(() => planCheck(model, planned, maxStates)) ?? {
        value: { ...questionOf(model, planned), limit: 'time', multipliers: [] },
        diagnostics: [],
      }
    );
  }

  /** Work that was broken off may have left an engine half changed, and no verdict may rest on that. */
  forget(): void {
    this.engines = new WeakMap();
  }

  engineFor(game: Game): Router {
    const { timeLimit, forceManyClocks } = this;
    const engine =
      this.engines.get(game) ??
      new Router(game, { timeLimit, forceManyClocks, onBounds: () => this.onBounds?.() });
    this.engines.set(game, engine);
    return engine;
  }
}
