/** Reads YAML and JSON. It stands apart from parse.ts so that a run need not load the reader of UPPAAL's XML. */
import { type Diagnostic, diagnosticAt, type Loaded, loaded } from '../diagnostics/diagnostic.js';
import type { ModelFile } from '../model/model-file.js';
import type { Spec } from '../model/spec.js';
import type { Document } from './document/document.js';
import { readDocument } from './document/read.js';
import { MAX_PROBLEMS } from './document/source.js';
import { readSpec } from './spec.js';
import { readModel } from './yaml/model.js';

export type ModelParser = (file: string, content: Uint8Array | string) => Loaded<ModelFile>;

export const parseModelDocument: ModelParser = (file, content) =>
  interpret(readDocument(file, content, 'model'), readModel);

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
  const position = ({ line, column }: Diagnostic): string => `${line}:${column}`;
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
