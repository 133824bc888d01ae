/** What a step of a network consists of, as plain data and in words. */
import type { Edge, EdgePart } from '../game/game.js';
import type { NetworkStep, ProcessEdge } from '../results/play.js';

export function processEdge({ process, from, to, origin }: EdgePart): ProcessEdge {
  return { process, from, to, line: origin.line };
}

export function networkStep({ parts, channel }: Edge): NetworkStep {
  if (!parts) return {};
  return {
    edges: parts.map(processEdge),
    ...(channel !== undefined && { channel }),
  };
}

/** The same for steps that take the same transition, or the same edges of the same processes. */
export function stepKey(step: NetworkStep & { readonly transition: number | null }): string {
  return JSON.stringify([step.transition, step.edges, step.channel]);
}

const MOST_EDGES_NAMED = 3;

/** Such as `Train: Far → Near & Gate: Up → Down on approach`. `shown` may shorten each name. */
export function describeEdges(
  { edges = [], channel }: NetworkStep,
  shown: (name: string) => string = (name) => name,
): string {
  const moves = edges.map(({ process, from, to }) => `${shown(process)}: ${shown(from)} → ${shown(to)}`);
  const rest = moves.length - MOST_EDGES_NAMED;
  if (rest > 1) moves.splice(MOST_EDGES_NAMED, rest, `${rest} more`);
  return `${moves.join(' & ')}${channel === undefined ? '' : ` on ${shown(channel)}`}`;
}

/** Such as `line 7`, or `lines 7, 31` where several processes have a part in it. */
export function describeLines({
  line,
  edges,
  lines,
}: NetworkStep & { readonly line: number; readonly lines?: readonly number[] }): string {
  const distinct = [...new Set(lines ?? edges?.map((edge) => edge.line) ?? [line])];
  return `${distinct.length > 1 ? 'lines' : 'line'} ${distinct.join(', ')}`;
}
