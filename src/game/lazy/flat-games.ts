/** Flattens the lazy games of one model. Each distinct flat game is built once, so that its solutions can be shared. */
import { type Diagnostic, hasError, type Loaded, loaded } from '../../diagnostics/diagnostic.js';
import { type Game, withoutTargets } from '../game.js';
import { faultsAtStart, reachedFaults } from './faults.js';
import { build, discover, type Expansion, isSameGame } from './flatten.js';
import type { Instance, LazyGame, Overflow } from './game.js';
import type { Vector, VectorSet } from './vectors.js';

/** The search for faults may visit this many zones for each state that the limit allows, and never fewer in all. */
const ZONES_PER_STATE = 4;
const LEAST_ZONES = 4_000_000;

type Multipliers = Overflow['variables'];

/** Where the controller need not move, an interrupt may come at any time. */
function withoutTurns(expansion: Expansion): Expansion {
  const { game, traps } = expansion;
  if (traps.length === 0) return expansion;
  const player = 'controller';
  return {
    ...expansion,
    game: {
      ...game,
      states: game.states.map((state) => ({ ...state, owner: player })),
      edges: game.edges.map((edge) => ({ ...edge, player })),
    },
    traps: traps.map((trap) => ({ ...trap, step: { ...trap.step, player } })),
  };
}

export class FlatGames {
  /** Where there were too many states, only the variables to blame. */
  private readonly known = new Map<string, Expansion | Multipliers>();

  /** `blame` counts the values of the variables in some vectors. The entries in `ranging` count in full. */
  constructor(private readonly blame: (vectors: VectorSet, ranging: readonly number[]) => Multipliers) {}

  /**
   * Games with the same `key` have the same states and edges. `inspect` says what else is wrong with the flat game.
   * Past the limit on states, it gives the variables to blame.
   */
  of(
    lazy: LazyGame,
    key: string,
    maxStates: number,
    inspect: (game: Game) => Diagnostic[],
  ): Loaded<Instance> | Multipliers {
    const { starts: chosen, constants } = lazy;
    if (chosen.unfinished) return this.blame(chosen.vectors, chosen.unfinished);
    const roots = chosen.clocks.map((_, index) => chosen.vectors.at(index));
    const atStart = faultsAtStart(lazy, roots);
    if (hasError(atStart)) return { value: undefined, diagnostics: atStart };

    const expansion = this.known.get(key) ?? this.expand(lazy, roots, maxStates);
    this.known.set(key, expansion);
    if (!('game' in expansion)) return expansion;
    const { game, vectors } = expansion;
    const unfit = inspect(game);
    if (hasError(unfit)) return { value: undefined, diagnostics: unfit };
    const starts = roots
      .map((vector, index) => ({ state: vectors.indexOf(vector), clocks: chosen.clocks[index] }))
      .sort((a, b) => a.state - b.state);
    const played = lazy.recurrent
      ? { ...expansion, game: withoutTargets(game) }
      : lazy.endless
        ? withoutTurns(expansion)
        : expansion;
    const faults = reachedFaults(played, starts, Math.max(ZONES_PER_STATE * maxStates, LEAST_ZONES));
    return faults ? loaded({ game, starts, constants }, faults) : this.blame(vectors, []);
  }

  private expand(lazy: LazyGame, roots: readonly Vector[], maxStates: number): Expansion | Multipliers {
    const { found, isWhole } = discover(lazy, roots, maxStates);
    if (!isWhole) return this.blame(found, []);
    const expansion = build(lazy, found);
    for (const earlier of this.known.values()) {
      if ('game' in earlier && isSameGame(earlier, expansion))
        return { ...expansion, vectors: earlier.vectors, game: earlier.game };
    }
    return expansion;
  }
}
