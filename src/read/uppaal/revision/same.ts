/** Decides whether a UPPAAL file was only redrawn. Checks are skipped on its word, so in any doubt it says no. */
import type { Network, Template, TemplateLocation } from '../xml/network.js';
import { contentOfEdge, contentOfLocation, matchLocations } from './match.js';
import { meaningOf } from './words.js';

/** `spec` is the text of the spec to be skipped: a location without a name may stand in it under its id. */
export function isOnlyRedrawn(old: Network, now: Network, spec: string): boolean {
  const olds = new Map(old.templates.map((template) => [template.name.text, template]));
  return (
    meaningOf(old.declarations) === meaningOf(now.declarations) &&
    meaningOf(old.system) === meaningOf(now.system) &&
    olds.size === now.templates.length &&
    now.templates.every((template) => {
      const was = olds.get(template.name.text);
      return was !== undefined && isSameTemplate(was, template, spec);
    })
  );
}

/** The matching is only a guess. Comparing everything under it shows that it is right. */
function isSameTemplate(old: Template, now: Template, spec: string): boolean {
  const former = matchLocations(old, now);
  const inTodaysOrder = now.locations.flatMap((location) => former.get(location) ?? []);
  return (
    old.locations.length === now.locations.length &&
    describe(old, inTodaysOrder, spec) === describe(now, now.locations, spec)
  );
}

function describe(template: Template, order: readonly TemplateLocation[], spec: string): string {
  const ranks = new Map(order.map((location, rank) => [location, rank]));
  const rankOf = (index: number): number | undefined => ranks.get(template.locations[index]);
  return JSON.stringify([
    meaningOf(template.parameters),
    meaningOf(template.declarations),
    order.map((location) => [
      location.isNamed || spec.includes(location.name) ? location.name : '',
      contentOfLocation(location),
    ]),
    rankOf(template.initial),
    template.edges
      .map((edge) => JSON.stringify([rankOf(edge.from), rankOf(edge.to), contentOfEdge(edge)]))
      .sort(),
    template.refusals.map(({ message }) => message),
  ]);
}
