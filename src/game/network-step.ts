/** What a step of a network consists of, as the plain data of a report. */
import type { NetworkStep, ProcessEdge } from '../results/play.js';
import type { Edge, EdgePart } from './game.js';

export function processEdge({ process, from, to, origin, name }: EdgePart): ProcessEdge {
  return { process, from, to, line: origin.line, ...(name !== undefined && { name }) };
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
