/** Reads YAML and JSON. It stands apart from parse.ts so that a run need not load the reader of UPPAAL's XML. */
import { type Diagnostic, diagnosticAt, type Loaded, loaded } from '../diagnostics/diagnostic.js';
import type { ModelFile } from '../model/model-file.js';
import type { Spec } from '../model/spec.js';
import { isTimeUnit } from '../model/units.js';
import type { TimeUnit } from '../results/report.js';
import { dataPath, type DataSource, isDataPath } from './data/files.js';
import type { Document } from './document/document.js';
import { Field } from './document/field.js';
import { readDocument } from './document/read.js';
import { MAX_PROBLEMS } from './document/source.js';
import { formatOf } from './limits.js';
import { readSpec } from './spec.js';
import { readModel } from './yaml/model.js';

export type ModelParser = (
  file: string,
  content: Uint8Array | string,
  open?: DataSource,
) => Loaded<ModelFile>;

const NO_FILES: DataSource = () => ({
  code: 'bad-data',
  problem: 'was not given',
});

export const parseModelDocument: ModelParser = (file, content, open = NO_FILES) =>
  interpret(readDocument(file, content, 'model'), (document, diagnostics) =>
    readModel(document, open, diagnostics),
  );

/** The paths under a model's `data`. The model need not be valid. */
export function dataPathsIn(file: string, content: Uint8Array): string[] {
  const { document } = readDocument(file, content, 'model');
  const section = document && Field.root(document).get('data');
  return (section?.entries ?? []).map(([, { text }]) => dataPath(text)).filter(isDataPath);
}

/** A model's `time-unit`. Most have none, and are not parsed for it. */
export function timeUnitIn(file: string, content: Uint8Array): TimeUnit | undefined {
  const isNamed =
    formatOf(file) !== 'xml' &&
    new TextDecoder('latin1').decode(content).replaceAll('\0', '').includes('time-unit');
  const unit = isNamed && readDocument(file, content, 'model').document?.data['time-unit'];
  return typeof unit === 'string' && isTimeUnit(unit) ? unit : undefined;
}

/** Reads a spec from YAML or JSON. `file` names it in diagnostics, and its ending gives the format. */
export function parseSpec(file: string, content: Uint8Array | string): Loaded<Spec> {
  return interpret(readDocument(file, content, 'spec'), readSpec);
}

function interpret<T>(
  { document, diagnostics: ofShape }: ReturnType<typeof readDocument>,
  read: (document: Document, diagnostics: Diagnostic[]) => T | undefined,
): Loaded<T> {
  const ofMeaning: Diagnostic[] = [];
  const value = document && read(document, ofMeaning);
  return loaded(value, combine(ofShape, ofMeaning));
}

/** In the order of the file. A second problem at one place follows from the first, or came by way of an alias. */
export function combine(
  ofShape: readonly Diagnostic[],
  ofMeaning: readonly Diagnostic[],
): readonly Diagnostic[] {
  if (ofShape.some(({ code }) => code === 'too-many-problems')) return ofShape;
  const position = ({ file, line, column }: Diagnostic): string => `${file}:${line}:${column}`;
  const taken = new Set(ofShape.map(position));
  const found = [...ofShape];
  const isBroken = ofShape.concat(ofMeaning).some(({ severity }) => severity === 'error');
  for (const diagnostic of ofMeaning) {
    if (!taken.has(position(diagnostic))) found.push(diagnostic);
    taken.add(position(diagnostic));
  }
  found.sort((a, b) => a.line - b.line || a.column - b.column);
  if (found.length <= MAX_PROBLEMS || !isBroken) return found.slice(0, MAX_PROBLEMS);
  const message = `only the first ${MAX_PROBLEMS} problems of this file are listed; mend them and run again`;
  return [...found.slice(0, MAX_PROBLEMS), diagnosticAt(found[MAX_PROBLEMS], 'too-many-problems', message)];
}
