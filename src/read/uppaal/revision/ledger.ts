/** Collects the changes between two networks, and works out which can be undone only along with others. */
import type { Place, Written } from '../../../diagnostics/diagnostic.js';
import type { Change } from '../../../model/revision.js';
import { differingPart, meaningOf, namesIn, shown } from './words.js';

/** A part of today's network, with some changes undone. */
export type Undoable<T> = (undone: ReadonlySet<Entry>) => T;

/** The names in a change, at the base and today. */
type Names = readonly [old: readonly string[], now: readonly string[]];

export interface Entry extends Omit<Change, 'needs'> {
  /** The steps to it from the network: its template, and then its edge. */
  readonly scope: readonly object[];
  readonly uses?: Names;
  /** These can be used in all of its scope. */
  readonly declares?: Names;
}

/** What a text belongs to. `place` is for a text that is no longer there. */
export type Owner = Pick<Entry, 'scope' | 'subject' | 'place'>;

const onlyIn = (some: readonly string[], others: readonly string[]): string[] =>
  some.filter((name) => !others.includes(name));

export class Ledger {
  private readonly needs = new Map<Entry, Set<Entry>>();

  add(entry: Entry): Entry {
    this.needs.set(entry, new Set());
    return entry;
  }

  /** A whole location, edge or template that has come or gone. */
  addWhole(owner: Owner, isGone: boolean, text: string, used: string[], declared: string[] = []): Entry {
    const onItsSide = (names: string[]): Names => (isGone ? [names, []] : [[], names]);
    const [old, now] = isGone ? [text, null] : [null, text];
    return this.add({
      ...owner,
      key: null,
      old,
      new: now,
      uses: onItsSide(used),
      declares: onItsSide(declared),
    });
  }

  /** Undoing `entry` takes undoing `needed` too. */
  tie(entry: Entry | undefined, needed: Entry | undefined): void {
    if (entry && needed && entry !== needed) this.needs.get(entry)?.add(needed);
  }

  /** Undefined if the two mean the same. */
  compareTexts(
    owner: Owner,
    key: string | null,
    [old, now]: readonly [Written | undefined, Written | undefined],
    declared: (text: Written | undefined) => string[] = () => [],
  ): Entry | undefined {
    const [was, is] = [meaningOf(old), meaningOf(now)];
    if (was === is) return undefined;
    const part = old && now && was && is ? differingPart(old.text, now.text) : undefined;
    const place: Place = now && is ? now.at(part?.offset) : owner.place;
    return this.add({
      ...owner,
      place,
      key,
      old: part?.old ?? (shown(old?.text ?? '') || null),
      new: part?.new ?? (shown(now?.text ?? '') || null),
      uses: [namesIn(old), namesIn(now)],
      declares: [declared(old), declared(now)],
    });
  }

  /** The narrowest first: what declares a name comes after the rest, and a key before a whole. */
  close(): { entries: Entry[]; changes: Change[] } {
    const width = ({ declares = [[], []], key }: Entry): number =>
      2 * Number(declares.flat().length > 0) + Number(key === null);
    const entries = [...this.needs.keys()].sort((a, b) => width(a) - width(b));
    for (const entry of entries) this.tieToUses(entry, entries);
    const indices = new Map(entries.map((entry, index) => [entry, index]));
    const changes = entries.map((entry) => {
      const { place, subject, key, old, new: now } = entry;
      const needs = [...(this.needs.get(entry) ?? [])].flatMap((needed) => indices.get(needed) ?? []);
      return { place, subject, key, old, new: now, needs };
    });
    return { entries, changes };
  }

  private tieToUses(declaration: Entry, entries: readonly Entry[]): void {
    const [old, now] = declaration.declares ?? [[], []];
    const [gone, come] = [onlyIn(old, now), onlyIn(now, old)];
    if (gone.length + come.length === 0) return;
    for (const entry of entries) {
      if (!entry.uses || declaration.scope.some((step, depth) => entry.scope[depth] !== step)) continue;
      const [used, uses] = entry.uses;
      if (gone.some((name) => used.includes(name))) this.tie(entry, declaration);
      if (come.some((name) => uses.includes(name))) this.tie(declaration, entry);
    }
  }
}
