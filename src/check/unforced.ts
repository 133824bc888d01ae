/** Tells a dead end of a network from a state that the environment could leave, but need not. */
import { type Edge, type EdgePart, type Game, NO_CLOCK } from '../game/game.js';
import { networkStep, processEdge } from '../game/network-step.js';
import type { Configuration } from '../game/play.js';
import { Zones } from '../game/zones.js';
import { intersection } from '../math/union.js';
import type { Zone } from '../math/zone.js';
import type { UnforcedStep } from '../results/play.js';

function reported(edge: Edge, cancelledBy?: EdgePart): UnforcedStep {
  return {
    ...networkStep(edge),
    line: edge.origin.line,
    ...(cancelledBy && { cancelledBy: processEdge(cancelledBy) }),
  };
}

/** The controller must have no move from the zone. A cancelled step is preferred, since it is the harder to see. */
export function unforcedFrom(zones: Zones, state: number, zone: Zone): UnforcedStep | undefined {
  const { states, edges } = zones.game;
  const ahead = [states[state].urgent ? zone : zone.future()];
  let first: Edge | undefined;
  for (const edge of edges) {
    if (edge.from !== state || edge.player !== 'environment' || !edge.parts) continue;
    const enabled = intersection(ahead, zones.enabled(edge));
    if (enabled.length === 0) continue;
    const waiver = edge.parts
      .flatMap(({ waivers = [] }) => waivers)
      .find(({ clocks }) => enabled.some((some) => zones.within(some, clocks).length > 0));
    if (waiver) return reported(edge, waiver.edge);
    first ??= edge;
  }
  return first && reported(first);
}

/** For the end of a stuck play. */
export function unforcedAt(game: Game, { state, clocks }: Configuration): UnforcedStep | undefined {
  if (!game.states[state].parts) return undefined;
  const point = clocks.flatMap((reading, clock) => [
    { plus: clock, minus: NO_CLOCK, bound: reading, strict: false },
    { plus: NO_CLOCK, minus: clock, bound: reading.neg(), strict: false },
  ]);
  const zones = new Zones(game, [], point);
  const zone = zones.zoneOf(point);
  return zone && unforcedFrom(zones, state, zone);
}
