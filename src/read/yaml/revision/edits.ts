/** The edits that lead from the base's entries to today's, and how each reads to a reviewer. */
import type { Place } from '../../../diagnostics/diagnostic.js';
import type { Change } from '../../../model/revision.js';
import type { Field } from '../../document/field.js';
import { differingKeys, type Entry, identityOf, type Value, WHOLE } from './entries.js';
import { matchEntries } from './match.js';

const ENDS = ['from', 'to'] as const;

export interface Edit {
  /** Absent for an entry that was added. */
  readonly old: Entry | undefined;
  /** Absent for an entry that was removed. */
  readonly now: Entry | undefined;
  /** Absent when the whole entry changed. */
  readonly key?: string;
  readonly change: Change & { readonly needs: number[] };
}

function textOf(field: Field): string {
  return field.isList ? `[${field.items.map(textOf).join(', ')}]` : field.text.trim().replace(/\s+/g, ' ');
}

function textIn(entry: Entry | undefined, key: string | undefined): string | null {
  if (!entry) return null;
  const value = entry.values.get(key ?? WHOLE);
  if (value || key !== undefined) return value ? textOf(value.field) : null;
  if (entry.values.size === 0 && entry.kind !== 'location') return entry.name;
  return `{ ${[...entry.values].map(([name, { field }]) => `${name}: ${textOf(field)}`).join(', ')} }`;
}

function subjectOf(entry: Entry): string {
  const { kind, owner, name, values } = entry;
  if (kind === 'setting') return owner ? `${name} of ${owner}` : name;
  if (kind !== 'transition') return `${kind} ${owner && `${owner}.`}${name}`;
  const [from, to] = ENDS.map((end) => [values.get(end)?.data ?? []].flat().join(', '));
  return `${kind} ${owner && `${owner}: `}${name || `${from} → ${to}`}`;
}

function edit(
  old: Entry | undefined,
  now: Entry | undefined,
  named: Entry,
  place: Place,
  key?: string,
): Edit {
  const texts = { old: textIn(old, key), new: textIn(now, key) };
  const change = { place, subject: subjectOf(named), key: key || null, ...texts, needs: [] };
  return { old, now, change, ...(key !== undefined && { key }) };
}

/** In a list, the first item that differs, since each may have a line of its own. */
function placeOfValue({ field }: Value, old: Value | undefined): Place {
  const before = old?.field.items.map(textOf) ?? [];
  const { items } = field;
  return (items.find((item, index) => textOf(item) !== before[index]) ?? items.at(-1) ?? field).at();
}

/** A diff shows the lines around a removal, so the key that followed will do, or else the last one. */
function placeOfKey(old: Entry, now: Entry, key: string): Place {
  const value = now.values.get(key);
  if (value) return placeOfValue(value, old.values.get(key));
  const keys = [...old.values.keys()];
  const next = keys.slice(keys.indexOf(key)).find((other) => now.values.has(other));
  return next === undefined ? endPlace(now) : (now.values.get(next)?.field.keyAt() ?? now.place);
}

function endPlace({ values, place }: Entry): Place {
  return [...values.values()].at(-1)?.field.keyAt() ?? place;
}

function editsWithin(old: Entry, now: Entry): Edit[] {
  const keys = differingKeys(old, now);
  // A target and an ordinary location take different keys, so they cannot be undone one at a time.
  if (keys.includes('target')) return [edit(old, now, now, placeOfKey(old, now, 'target'))];
  return keys.map((key) => edit(old, now, now, placeOfKey(old, now, key), key));
}

/** Each is placed at the next entry of its kind that is left, or else at the end of the one before it. */
function removals(olds: readonly Entry[], successors: ReadonlyMap<Entry, Entry>, start: Entry): Edit[] {
  const edits: Edit[] = [];
  let before = start;
  let waiting: Entry[] = [];
  const settle = (next?: Entry): void => {
    for (const old of waiting)
      edits.push(
        edit(
          old,
          undefined,
          old,
          next?.kind === old.kind && next.owner === old.owner ? next.place : endPlace(before),
        ),
      );
    waiting = [];
  };
  for (const old of olds) {
    const now = successors.get(old);
    if (now) {
      settle(now);
      before = now;
    } else {
      waiting.push(old);
    }
  }
  settle();
  return edits;
}

function usesOf(entry: Entry | undefined, key: string | undefined): readonly string[] {
  if (key !== undefined) return entry?.values.get(key)?.uses ?? [];
  return [...(entry?.values.values() ?? [])].flatMap(({ uses }) => uses);
}

const ownerOf = (entry: Entry | undefined): string[] =>
  entry?.owner ? [identityOf({ kind: 'component', owner: '', name: entry.owner })] : [];

/** The identity of the location at one end of a transition, if the edit sets that end. `initial` is a way in. */
function endSet(entry: Entry | undefined, key: string | undefined, end: 'from' | 'to'): string | undefined {
  if (entry?.kind === 'setting' && entry.name === 'initial')
    return end === 'to' ? entry.values.get(WHOLE)?.uses[0] : undefined;
  return key === undefined || key === end ? entry?.values.get(end)?.uses[0] : undefined;
}

/** The identities of what only one side declares, each with the edit that adds or removes it. */
function declaredOnlyIn(side: 'old' | 'now', edits: readonly Edit[]): Map<string, Edit> {
  return new Map(
    edits.flatMap((each) => {
      const entry = each[side];
      if (!entry || (each.old && each.now) || entry.kind === 'transition') return [];
      return [[identityOf(entry), each]];
    }),
  );
}

/**
 * Sorts the edits and says what each needs. A new name cannot go while its uses stay, nor an old use come back
 * without its name. Nor may undoing leave a way into a location without the ways out that it always had.
 */
function arrange(edits: Edit[]): void {
  const [added, removed] = [declaredOnlyIn('now', edits), declaredOnlyIn('old', edits)];
  const breadthOf = ({ old, now, key }: Edit): number => {
    const isWhole = !old || !now;
    if (isWhole && (old ?? now)?.kind !== 'transition') return old ? 3 : 4;
    const reroutes = ENDS.some(
      (end) => added.has(endSet(now, key, end) ?? '') || removed.has(endSet(old, key, end) ?? ''),
    );
    return reroutes ? 2 : Number(isWhole);
  };
  edits.sort((a, b) => breadthOf(a) - breadthOf(b));

  const indices = new Map(edits.map((each, index) => [each, index]));
  const link = (from: Edit | undefined, to: Edit | undefined): void => {
    const index = to && indices.get(to);
    if (index !== undefined && from !== to) from?.change.needs.push(index);
  };
  const waysIn = new Map([...added.keys()].map((name): [string | undefined, Edit[]] => [name, []]));
  const waysOut = new Map([...removed.keys()].map((name): [string | undefined, Edit[]] => [name, []]));
  for (const each of edits) {
    waysIn.get(endSet(each.now, each.key, 'to'))?.push(each);
    waysOut.get(endSet(each.old, each.key, 'from'))?.push(each);
  }
  for (const each of edits) {
    const { old, now, key } = each;
    for (const name of new Set([...usesOf(now, key), ...ownerOf(now)])) link(added.get(name), each);
    for (const name of new Set([...usesOf(old, key), ...ownerOf(old)])) link(each, removed.get(name));
    // A component comes and goes as a whole.
    for (const name of ownerOf(now)) link(each, added.get(name));
    for (const name of ownerOf(old)) link(removed.get(name), each);
    for (const wayIn of waysIn.get(endSet(now, key, 'from')) ?? []) link(each, wayIn);
    for (const wayOut of waysOut.get(endSet(old, key, 'to')) ?? []) link(each, wayOut);
  }
}

export function editsBetween(olds: readonly Entry[], news: readonly Entry[]): Edit[] {
  const matches = matchEntries(olds, news);
  const successors = new Map([...matches].map(([now, old]) => [old, now]));
  const edits = news
    .flatMap((now) => {
      const old = matches.get(now);
      return old ? editsWithin(old, now) : edit(undefined, now, now, now.place);
    })
    .concat(removals(olds, successors, news[0]));
  arrange(edits);
  return edits;
}
