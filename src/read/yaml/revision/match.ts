/** Finds which entry of the base each of today's entries used to be. A wrong guess only makes for more changes. */
import { pairUp, type Trait } from '../../pair-up.js';
import { differingKeys, endOf, type Entry, identityOf, type Kind, type Renames } from './entries.js';

function pair(
  olds: readonly Entry[],
  news: readonly Entry[],
  traits: readonly Trait<Entry>[],
): Map<Entry, Entry> {
  const withinKind = traits.map((traitOf) => (entry: Entry) => {
    const trait = traitOf(entry);
    return trait === undefined ? undefined : `${entry.kind} ${entry.owner} ${trait}`;
  });
  // The guard says most about which transition is which.
  const distance = (old: Entry, now: Entry): number =>
    differingKeys(old, now).reduce((sum, key) => sum + (key === 'guard' ? 3 : 2), 0);
  return pairUp(olds, news, withinKind, distance);
}

function content({ values }: Entry, except?: string): string {
  const kept = [...values].filter(([key]) => key !== except);
  return JSON.stringify(kept.map(([key, { meaning }]) => `${key} ${meaning}`).sort());
}

function forTransitions(trait: Trait<Entry>): Trait<Entry> {
  return (entry) => (entry.kind === 'transition' ? trait(entry) : undefined);
}

/** Renames must have been applied to `olds`. */
export function matchEntries(olds: readonly Entry[], news: readonly Entry[]): Map<Entry, Entry> {
  return pair(olds, news, [
    ({ kind, name }) => (kind === 'transition' ? undefined : name),
    forTransitions((entry) => (entry.name ? content(entry) + entry.name : undefined)),
    forTransitions(({ name }) => name || undefined),
    forTransitions(content),
    forTransitions((entry) => JSON.stringify([endOf(entry, 'from'), endOf(entry, 'to')])),
    forTransitions((entry) => content(entry, 'to')),
    forTransitions((entry) => content(entry, 'from')),
  ]);
}

const isDeclaration = ({ kind }: Entry): boolean => kind !== 'transition' && kind !== 'setting';

/** The declarations whose names the other revision does not have. */
function missingFrom(others: readonly Entry[], entries: readonly Entry[]): Entry[] {
  const known = new Set(others.filter(isDeclaration).map(identityOf));
  return entries.filter((entry) => isDeclaration(entry) && !known.has(identityOf(entry)));
}

/** For each location among `strays`, the lasting locations that it is joined to. For each component, its locations. */
function neighbourhoods(entries: readonly Entry[], strays: readonly Entry[]): [Entry, string][] {
  const locations = strays.filter(({ kind }) => kind === 'location');
  const joins = new Map(locations.map(({ owner, name }): [string, string[]] => [`${owner} ${name}`, []]));
  for (const entry of entries.filter(({ kind }) => kind === 'transition')) {
    const [from, to] = [`${entry.owner} ${endOf(entry, 'from')}`, `${entry.owner} ${endOf(entry, 'to')}`];
    joins.get(from)?.push(`to ${joins.has(to) ? '' : to}`);
    joins.get(to)?.push(`from ${joins.has(from) ? '' : from}`);
  }
  const components = strays.filter(({ kind }) => kind === 'component');
  const partsOf = ({ name }: Entry): string[] =>
    entries.flatMap((entry) => (entry.owner === name && entry.kind === 'location' ? entry.name : []));
  return [
    ...locations.map((entry): [Entry, string] => [
      entry,
      JSON.stringify(joins.get(`${entry.owner} ${entry.name}`)?.sort()),
    ]),
    ...components.map((entry): [Entry, string] => [entry, JSON.stringify(partsOf(entry).sort())]),
  ];
}

/** A name that went is taken to have become one that came if the two are declared alike, or stand in the same spot. */
export function findRenames(olds: readonly Entry[], news: readonly Entry[]): Renames {
  const [gone, come] = [missingFrom(news, olds), missingFrom(olds, news)];
  const neighbours = new Map([...neighbourhoods(olds, gone), ...neighbourhoods(news, come)]);
  const isSole = (kind: Kind): boolean =>
    [gone, come].every((entries) => entries.filter((entry) => entry.kind === kind).length === 1);
  const hasSoleVariable = isSole('variable');
  const pairs = pair(gone, come, [
    (entry) => content(entry) + (neighbours.get(entry) ?? ''),
    (entry) => neighbours.get(entry),
    (entry) => (entry.kind === 'component' ? undefined : content(entry)),
    ({ kind }) => (kind === 'variable' && hasSoleVariable ? '' : undefined),
  ]);
  return new Map([...pairs].map(([now, old]) => [identityOf(old), now.name]));
}
