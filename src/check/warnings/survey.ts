/** What the plays of one scenario reach, as the warnings need it. */
import type { DiagnosticCode, Place } from '../../diagnostics/diagnostic.js';
import { type Game, withoutTargets } from '../../game/game.js';
import type { Atlas, Instance } from '../../game/lazy/game.js';
import { explore, type Reach, type Trail } from '../../game/reach.js';
import { subtract } from '../../math/union.js';
import type { Zone } from '../../math/zone.js';
import type { TimeLimit } from '../../util/time-limit.js';

/** A warning that may not be shown. Only one that is shown is put into words, which takes work. */
export interface Warning {
  readonly code: DiagnosticCode;
  /** The location or transition that it is about. Each has one warning of a code. */
  readonly subject: { readonly place: Place };
  readonly describe: () => string;
}

const MAX_ZONES = 200_000;

/** One way into a state. A start has no trail. */
export interface Entry {
  readonly state: number;
  readonly zone: Zone;
  readonly trail: Trail | undefined;
}

/** A scenario, ready to be searched. */
export interface Setting extends Instance {
  /** Where plays go on through targets: those states, which `game` then shows as ordinary ones. */
  readonly lapEnds: ReadonlySet<number>;
  readonly timeLimit: TimeLimit;
}

/** The states and edges that plays use. */
export interface Usage extends Setting {
  /** By state: the edges that leave it. */
  readonly outgoing: readonly (readonly number[])[];
  readonly isEntered: (state: number) => boolean;
  readonly isTaken: (edge: number) => boolean;
}

export type Traces = Pick<Usage, 'game' | 'lapEnds' | 'timeLimit' | 'isEntered' | 'isTaken'>;

export interface Survey extends Usage, Reach {
  /** Shortest plays first. */
  readonly entries: readonly Entry[];
}

export function settingOf(instance: Instance, recurrent: boolean, timeLimit: TimeLimit): Setting {
  const game = recurrent ? withoutTargets(instance.game) : instance.game;
  const lapEnds = new Set(
    recurrent ? instance.game.states.flatMap(({ target }, state) => (target ? state : [])) : [],
  );
  return { ...instance, game, lapEnds, timeLimit };
}

/** Any edge of it can be taken whenever it is enabled. */
export function withOnePlayer(game: Game): Game {
  return {
    ...game,
    states: game.states.map((state) => ({ ...state, owner: 'controller' })),
    edges: game.edges.map((edge) => ({ ...edge, player: 'controller' })),
  };
}

/** From a search that was made anyway. `taken` has an edge for each transition that it took. */
export function usageOf(game: Atlas, taken: readonly number[], timeLimit: TimeLimit): Traces {
  const edges = new Set(taken);
  const states = new Set([
    ...game.starts.map(({ state }) => state),
    ...taken.map((edge) => game.edges[edge].to),
  ]);
  return {
    game,
    lapEnds: new Set(),
    timeLimit,
    isEntered: (state) => states.has(state),
    isTaken: (edge) => edges.has(edge),
  };
}

export function survey(setting: Setting, maxZones = MAX_ZONES): Survey {
  const entries: Entry[] = [];
  const reach = explore(setting.game, setting.starts, {
    maxZones,
    onZone: () => setting.timeLimit.spend(),
    onEnter: (state, zone, trail) => void entries.push({ state, zone, trail }),
  });
  return {
    ...setting,
    ...reach,
    entries,
    outgoing: reach.moves.outgoing,
    isEntered: (state) => reach.entered[state].length > 0,
    isTaken: (edge) => reach.trails[edge] !== undefined,
  };
}

/** `subtract`, which can take long with many clocks, within a time limit. */
export function outside(
  union: readonly Zone[],
  removed: readonly Zone[],
  timeLimit: TimeLimit,
): readonly Zone[] {
  let rest: readonly Zone[] = union.filter((zone) => !removed.some((other) => other.includes(zone)));
  for (const zone of removed) {
    if (rest.length === 0) break;
    timeLimit.spend();
    rest = subtract(rest, [zone]);
  }
  return rest;
}
