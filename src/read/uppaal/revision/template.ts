/** The changes to one template, down to its labels. A location keeps today's name, which is the one the spec uses. */
import type { Place } from '../../../diagnostics/diagnostic.js';
import type { Template, TemplateEdge, TemplateLocation } from '../xml/network.js';
import { compareDeclarations } from './declarations.js';
import type { Entry, Ledger, Owner, Undoable } from './ledger.js';
import { LABELS, matchEdges, matchLocations } from './match.js';
import { declaredIn, namesIn, shown } from './words.js';

/** `today`, with the old value under each key whose change is undone. */
function undoable<T extends object>(today: T, old: T, entries: { [Key in keyof T]?: Entry }): Undoable<T> {
  return (undone) => {
    const result = { ...today };
    for (const key of Object.keys(entries) as (keyof T)[]) {
      const entry = entries[key];
      if (entry && undone.has(entry)) result[key] = old[key];
    }
    return result;
  };
}

export class TemplateComparison {
  /** Today's, then those that have gone. Every index here is into these. */
  private readonly locations: TemplateLocation[];
  private readonly former: Map<TemplateLocation, TemplateLocation>;
  /** By the base's own index. */
  private readonly indices: number[];
  /** The changes that add or remove a location. */
  private readonly wholes = new Map<number, Entry>();

  constructor(
    private readonly old: Template,
    private readonly now: Template,
    private readonly ledger: Ledger,
  ) {
    this.former = matchLocations(old, now);
    this.locations = [...now.locations];
    const lasting = new Map(now.locations.map((location, index) => [this.former.get(location), index]));
    const names = new Set(now.locations.map(({ name }) => name));
    this.indices = old.locations.map((location) => {
      // Its id may have been given to another.
      const name = names.has(location.name) ? `${location.name}_old` : location.name;
      return lasting.get(location) ?? this.locations.push({ ...location, name }) - 1;
    });
  }

  result(): Undoable<Template> {
    const { old, now, ledger } = this;
    const owner = { scope: [now], subject: `template ${now.name.text}`, place: now.place };
    const locations = this.locations.map((location, index) => this.compareLocation(location, index));
    const edges = this.compareEdges();
    const declarations = compareDeclarations(old.declarations, now.declarations, ledger, now);
    const initial = this.indices[old.initial];
    const atStart = { ...owner, place: now.locations[now.initial].place };
    const rest = undoable(
      now,
      { ...old, initial },
      {
        parameters: ledger.compareTexts(owner, 'parameters', [old.parameters, now.parameters], declaredIn),
        initial: this.compareEnd(atStart, 'initial', initial, now.initial),
      },
    );
    return (undone) => {
      const kept: TemplateLocation[] = [];
      const indices = locations.map((undo) => {
        const location = undo(undone);
        return location ? kept.push(location) - 1 : -1;
      });
      const template = rest(undone);
      return {
        ...template,
        declarations: declarations(undone),
        locations: kept,
        initial: indices[template.initial],
        edges: edges
          .flatMap((undo) => undo(undone) ?? [])
          .map((edge) => ({ ...edge, from: indices[edge.from], to: indices[edge.to] })),
      };
    };
  }

  private compareLocation(location: TemplateLocation, index: number): Undoable<TemplateLocation | undefined> {
    const { now, ledger } = this;
    const isGone = index >= now.locations.length;
    const subject = `location ${now.name.text}.${location.name}`;
    const owner = { scope: [now], subject, place: isGone ? now.place : location.place };
    const old = this.former.get(location);
    if (old) {
      return undoable(location, old, {
        kind: this.compareWords(owner, 'kind', old.kind, location.kind),
        invariant: ledger.compareTexts(owner, 'invariant', [old.invariant, location.invariant]),
      });
    }
    const text = [location.kind, ...(location.invariant ? [shown(location.invariant.text)] : [])].join(', ');
    const entry = ledger.addWhole(owner, isGone, text, namesIn(location.invariant));
    this.wholes.set(index, entry);
    return (undone) => (undone.has(entry) === isGone ? location : undefined);
  }

  private compareEdges(): Undoable<TemplateEdge | undefined>[] {
    const { indices, now } = this;
    const olds = this.old.edges.map((edge) => ({ ...edge, from: indices[edge.from], to: indices[edge.to] }));
    const pairs = matchEdges(olds, now.edges);
    const lasting = new Set(pairs.values());
    return [
      ...now.edges.map((edge) => {
        const old = pairs.get(edge);
        return old ? this.compareEdge(old, edge) : this.wholeEdge(edge, false);
      }),
      ...olds.filter((edge) => !lasting.has(edge)).map((edge) => this.wholeEdge(edge, true)),
    ];
  }

  private compareEdge(old: TemplateEdge, edge: TemplateEdge): Undoable<TemplateEdge> {
    const owner = this.ownerOf(edge, edge.place);
    const entries: { -readonly [Key in keyof TemplateEdge]?: Entry } = {
      from: this.compareEnd(owner, 'from', old.from, edge.from),
      to: this.compareEnd(owner, 'to', old.to, edge.to),
      controllable: this.compareWords(owner, 'controllable', `${old.controllable}`, `${edge.controllable}`),
    };
    for (const label of LABELS) {
      const declared = label === 'select' ? declaredIn : undefined;
      entries[label] = this.ledger.compareTexts(owner, label, [old[label], edge[label]], declared);
    }
    return undoable(edge, old, entries);
  }

  private wholeEdge(edge: TemplateEdge, isGone: boolean): Undoable<TemplateEdge | undefined> {
    const { now, ledger } = this;
    const nearest = now.locations.at(edge.from) ?? now.locations.at(edge.to) ?? now;
    const labels = LABELS.flatMap((label) => edge[label] ?? []);
    const player = edge.controllable ? 'controllable' : 'uncontrollable';
    const text = [player, ...labels.map((label) => shown(label.text))].join('; ');
    const owner = this.ownerOf(edge, (isGone ? nearest : edge).place);
    const entry = ledger.addWhole(owner, isGone, text, labels.flatMap(namesIn));
    // A location comes and goes with the edges that leave it, or it would be a dead end.
    ledger.tie(entry, isGone ? this.wholes.get(edge.from) : undefined);
    ledger.tie(this.wholes.get(edge.from), entry);
    if (isGone) ledger.tie(entry, this.wholes.get(edge.to));
    else ledger.tie(this.wholes.get(edge.to), entry);
    return (undone) => (undone.has(entry) === isGone ? edge : undefined);
  }

  private ownerOf(edge: TemplateEdge, place: Place): Owner {
    const [from, to] = [edge.from, edge.to].map((index) => this.locations[index].name);
    return { scope: [this.now, edge], subject: `edge ${this.now.name.text}.${from} → ${to}`, place };
  }

  private compareEnd(owner: Owner, key: string, old: number, now: number): Entry | undefined {
    const entry = this.compareWords(owner, key, this.locations[old].name, this.locations[now].name);
    if (old >= this.now.locations.length) this.ledger.tie(entry, this.wholes.get(old));
    this.ledger.tie(this.wholes.get(now), entry);
    return entry;
  }

  private compareWords(owner: Owner, key: string, old: string, now: string): Entry | undefined {
    return old === now ? undefined : this.ledger.add({ ...owner, key, old, new: now });
  }
}
