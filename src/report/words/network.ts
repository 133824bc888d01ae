/** The steps of a network in words. */
import type { NetworkStep, UnforcedStep } from '../../results/play.js';

const MOST_EDGES_NAMED = 3;

/** Such as `Train: Far → Near & Gate: Up → Down on approach`. `shown` may shorten each name. */
export function describeEdges(
  { edges = [], channel }: NetworkStep,
  shown: (name: string) => string = (name) => name,
): string {
  const moves = edges.map(
    ({ process, from, to, name }) =>
      `${shown(process)}: ${shown(from)} → ${shown(to)}${name === undefined ? '' : ` (${shown(name)})`}`,
  );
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

/** `shown` may shorten each name. */
export function describeUnforced(step: UnforcedStep, shown?: (name: string) => string): string {
  const { cancelledBy } = step;
  const reason = cancelledBy
    ? `the controller's edge ${describeEdges({ edges: [cancelledBy] }, shown)} (line ${cancelledBy.line}) is enabled within its process, which cancels the forced move, partner or no partner`
    : 'no process that takes part in it is at a deadline while it is enabled';
  return `the controller has no move, and the environment need not take ${describeEdges(step, shown)} (${describeLines(step)}), since ${reason}`;
}
