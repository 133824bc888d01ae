/** Finds what today's locations and edges were at the base. Ids say nothing: the editor renumbers them as it saves. */
import { pairUp } from '../../pair-up.js';
import type { Template, TemplateEdge, TemplateLocation } from '../xml/network.js';
import { meaningOf } from './words.js';

export const LABELS = ['select', 'guard', 'synchronisation', 'update', 'weight'] as const;

/** All that an edge says, but for its ends. */
export function contentOfEdge(edge: TemplateEdge): string[] {
  return [String(edge.controllable), ...LABELS.map((label) => meaningOf(edge[label]))];
}

export function contentOfLocation({ kind, invariant }: TemplateLocation): string {
  return `${kind} ${meaningOf(invariant)}`;
}

/** For each location, its edges: with their labels, and with the names at their far ends that both revisions have. */
function surroundings(
  { locations, edges, initial }: Template,
  lasting: ReadonlySet<string>,
): [TemplateLocation, { labels: string; ends: string }][] {
  const around = locations.map(() => ({ labels: [] as string[], ends: [] as string[] }));
  for (const edge of edges) {
    const content = contentOfEdge(edge).join('\n');
    for (const [near, far] of [
      ['from', 'to'],
      ['to', 'from'],
    ] as const) {
      const { name } = locations[edge[far]];
      around[edge[near]].labels.push(`${far} ${content}`);
      around[edge[near]].ends.push(`${far} ${lasting.has(name) ? name : ''}`);
    }
  }
  around.at(initial)?.ends.push('initial');
  return around.map(({ labels, ends }, index) => [
    locations[index],
    { labels: labels.sort().join('\n'), ends: ends.sort().join('\n') },
  ]);
}

/** The names of the locations that have one. */
export const givenNames = ({ locations }: Template): string[] =>
  locations.flatMap(({ name, isNamed }) => (isNamed ? name : []));

export function matchLocations(old: Template, now: Template): Map<TemplateLocation, TemplateLocation> {
  const oldNames = new Set(givenNames(old));
  const lasting = new Set(givenNames(now).filter((name) => oldNames.has(name)));
  const around = new Map([...surroundings(old, lasting), ...surroundings(now, lasting)]);
  return pairUp(old.locations, now.locations, [
    ({ name, isNamed }) => (isNamed ? name : undefined),
    (location) => JSON.stringify([contentOfLocation(location), around.get(location)]),
    (location) => JSON.stringify(around.get(location)),
    (location) => around.get(location)?.ends,
    (location) => around.get(location)?.labels,
    (location) => (location.isNamed ? undefined : contentOfLocation(location)),
  ]);
}

/** The ends of `olds` must index today's locations. */
export function matchEdges(
  olds: readonly TemplateEdge[],
  news: readonly TemplateEdge[],
): Map<TemplateEdge, TemplateEdge> {
  const contents = new Map([...olds, ...news].map((edge) => [edge, contentOfEdge(edge)]));
  const content = (edge: TemplateEdge): string[] => contents.get(edge) ?? [];
  return pairUp(
    olds,
    news,
    [
      (edge) => JSON.stringify([edge.from, edge.to, content(edge)]),
      (edge) => `${edge.from} ${edge.to}`,
      (edge) => JSON.stringify([edge.from, content(edge)]),
      (edge) => JSON.stringify([edge.to, content(edge)]),
    ],
    (old, now) => content(old).filter((part, index) => part !== content(now)[index]).length,
  );
}
