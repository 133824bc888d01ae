/** The revisions of a YAML or JSON model. Changes are undone in its data, which is then read like any model's. */
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { ModelFile } from '../../../model/model-file.js';
import type { Difference, Revision } from '../../../model/revision.js';
import type { Data, DataMap, Document } from '../../document/document.js';
import { Field } from '../../document/field.js';
import { MapMaker } from '../../document/tree.js';
import { type Edit, editsBetween } from './edits.js';
import { entriesOf, type Entry, type Kind, WHOLE } from './entries.js';
import { findRenames } from './match.js';

type ReadModel = (document: Document, diagnostics: Diagnostic[]) => ModelFile | undefined;

export class DocumentRevision implements Revision {
  constructor(
    private readonly document: Document,
    private readonly clocks: readonly string[],
    private readonly read: ReadModel,
  ) {}

  since(base: Revision): Difference | undefined {
    if (!(base instanceof DocumentRevision)) return undefined;
    const news = entriesOf(Field.root(this.document), this.clocks);
    const baseRoot = Field.root(base.document);
    const asWritten = entriesOf(baseRoot, base.clocks);
    // The spec speaks in today's names, so the base is read in them too.
    const renames = findRenames(asWritten, news);
    const edits = editsBetween(
      renames.size > 0 ? entriesOf(baseRoot, base.clocks, renames) : asWritten,
      news,
    );
    return {
      changes: edits.map(({ change }) => change),
      undo: (changes) => {
        const undone = edits.filter((_, index) => changes.has(index));
        const diagnostics: Diagnostic[] = [];
        const model = this.read(documentOf(this.document.file, without(undone, news)), diagnostics);
        return diagnostics.some(({ severity }) => severity === 'error') ? undefined : model;
      },
    };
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
  const all = (kind: Kind): Entry[] => entries.filter((entry) => entry.kind === kind);
  const section = (kind: Kind): DataMap => mapOf(all(kind).map((entry) => [entry.name, dataOf(entry)]));
  const data = mapOf([
    ['initial', dataOf(all('initial')[0])],
    ['clocks', all('clock').map(({ name }) => name)],
    ['constants', section('constant')],
    ['variables', section('variable')],
    ['locations', section('location')],
    ['transitions', all('transition').map(dataOf)],
  ]);
  const place = { file, line: 1, column: 1 };
  return { file, data, keys: (map) => maps.keys(map), valueAt: () => place, keyAt: () => place };
}
