/** One model within one budget: its tasks, and an engine for each of its games. */
import type { Game } from '../game/game.js';
import type { Model } from '../input/model.js';
import type { Budget } from '../solve/budget.js';
import type { Case } from './cases.js';
import { planCheck, questionOf } from './plan.js';
import { Router } from './router.js';

export class Solver {
  /** Called when slow solving has found better bounds. */
  onBounds: (() => void) | undefined;
  /** An engine, with all that it has solved, lasts as long as the model keeps the game. */
  private engines = new WeakMap<Game, Router>();

  constructor(
    readonly model: Model,
    private readonly budget: Budget,
    readonly maxStates: number,
    private readonly forceManyClocks = false,
  ) {}

  plan(planned: Case): ReturnType<typeof planCheck> {
    const { model, budget, maxStates } = this;
    return (
      budget.attempt(() => planCheck(model, planned, maxStates)) ?? {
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
    const { budget, forceManyClocks } = this;
    const engine =
      this.engines.get(game) ??
      new Router(game, { budget, forceManyClocks, onBounds: () => this.onBounds?.() });
    this.engines.set(game, engine);
    return engine;
  }
}
