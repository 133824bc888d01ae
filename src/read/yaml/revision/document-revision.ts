/** The revisions of a YAML or JSON model. Changes are undone in its data, which is then read like any model's. */
import { type Diagnostic, hasError } from '../../../diagnostics/diagnostic.js';
import type { ModelFile } from '../../../model/model-file.js';
import type { Difference, Revision } from '../../../model/revision.js';
import { indexBy } from '../../../util/collections.js';
import { meaningOf } from '../../data/values.js';
import type { Data, DataMap, Document } from '../../document/document.js';
import { Field } from '../../document/field.js';
import { MapMaker } from '../../document/tree.js';
import type { Trees } from '../constants.js';
import { type Edit, editsBetween } from './edits.js';
import { entriesOf, type Entry, type Kind, meaningOfEntry, WHOLE } from './entries.js';
import { findRenames } from './match.js';
import { TableEdits } from './table-edits.js';

type ReadModel = (document: Document, trees: Trees, diagnostics: Diagnostic[]) => ModelFile | undefined;

export class DocumentRevision implements Revision {
  constructor(
    private readonly document: Document,
    private readonly trees: Trees,
    private readonly read: ReadModel,
  ) {}

  since(base: Revision): Difference | undefined {
    if (!(base instanceof DocumentRevision)) return undefined;
    const news = entriesOf(Field.root(this.document));
    const olds = base.entriesNamedAs(news);
    const edits = editsBetween(olds, news);
    const oldTrees = new Map(
      olds.flatMap(({ kind, name, written }) => {
        const tree = kind === 'table' && base.trees.get(written);
        return tree ? [[name, tree]] : [];
      }),
    );
    const tables = new Map(
      [...this.trees].flatMap(([name, now]) => {
        const old = oldTrees.get(name);
        return old
          ? [[name, new TableEdits(name, old, now, now.file === undefined ? meaningOfEntry : meaningOf)]]
          : [];
      }),
    );
    const changes = [...tables.values()].flatMap((table) => table.changes);
    const first = changes.length;
    for (const { change } of edits)
      changes.push({ ...change, needs: change.needs.map((need) => first + need) });
    return {
      changes,
      undo: (chosen) => {
        const undone = new Set(changes.filter((_, index) => chosen.has(index)));
        const trees = new Map([...oldTrees, ...this.trees]);
        for (const [name, tree] of this.trees)
          trees.set(name, { ...tree, root: tables.get(name)?.undo(undone) ?? tree.root });
        const entries = without(
          edits.filter((_, index) => chosen.has(first + index)),
          news,
        );
        const diagnostics: Diagnostic[] = [];
        const model = this.read(documentOf(this.document.file, entries), trees, diagnostics);
        return hasError(diagnostics) ? undefined : model;
      },
    };
  }

  /** The spec speaks in today's names, so the base is read in them too. A renamed component's parts follow in a second round. */
  private entriesNamedAs(news: readonly Entry[]): Entry[] {
    const root = Field.root(this.document);
    const asWritten = entriesOf(root);
    const renames = findRenames(asWritten, news);
    if (renames.size === 0) return asWritten;
    const renamed = entriesOf(root, renames);
    const more = root.get('components') ? findRenames(renamed, news) : undefined;
    return more?.size ? entriesOf(root, new Map([...renames, ...more])) : renamed;
  }
}

function without(edits: readonly Edit[], entries: readonly Entry[]): Entry[] {
  const current = new Map<Entry, Entry | undefined>(entries.map((entry) => [entry, entry]));
  const restored: Entry[] = [];
  for (const { old, now, key } of edits) {
    if (!now) {
      if (old) restored.push(old);
    } else if (key === undefined) {
      current.set(now, old);
    } else {
      const values = new Map(current.get(now)?.values);
      const value = old?.values.get(key);
      if (value) values.set(key, value);
      else values.delete(key);
      current.set(now, { ...now, values });
    }
  }
  return [...current.values(), ...restored].filter((entry) => entry !== undefined);
}

function documentOf(file: string, entries: readonly Entry[]): Document {
  const maps = new MapMaker();
  const mapOf = (pairs: readonly (readonly [string, Data])[]): DataMap => {
    const map = maps.create();
    for (const [key, data] of pairs) maps.add(map, key, data);
    return map;
  };
  const dataOf = ({ values }: Entry): Data =>
    values.get(WHOLE)?.data ?? mapOf([...values].map(([key, { data }]) => [key, data]));
  const byOwner = indexBy(entries, ({ owner }) => owner);
  const partsOf = (owner: string): [string, Data][] => {
    const byKind = indexBy(byOwner.get(owner) ?? [], ({ kind }) => kind);
    const all = (kind: Kind): Entry[] => byKind.get(kind) ?? [];
    const section = (key: string, some: readonly Entry[], valueOf = dataOf): [string, Data][] =>
      some.length > 0 ? [[key, mapOf(some.map((entry) => [entry.name, valueOf(entry)]))]] : [];
    const transitions = all('transition').map(dataOf);
    return [
      ...all('setting').map((entry): [string, Data] => [entry.name, dataOf(entry)]),
      ['clocks', all('clock').map(({ name }) => name)],
      // A table's content is among the trees.
      ...section('constants', [...all('constant'), ...all('table')]),
      ...section('variables', all('variable')),
      ...section('channels', all('channel')),
      ...section('locations', all('location')),
      ...(transitions.length > 0 ? [['transitions', transitions] as [string, Data]] : []),
      ...section('components', all('component'), ({ name, values }) =>
        mapOf([...[...values].map(([key, { data }]): [string, Data] => [key, data]), ...partsOf(name)]),
      ),
    ];
  };
  const data = mapOf(partsOf(''));
  const place = { file, line: 1, column: 1 };
  return { file, data, keys: (map) => maps.keys(map), valueAt: () => place, keyAt: () => place };
}
