/** Finds the queries of a model, which may be kept in a file of their own. */
import { decode } from '../read/document/decode.js';
import { Refusal, Source } from '../read/document/source.js';
import type { Model } from '../model/model-file.js';
import type { Query } from '../model/query.js';
import type { Loaded, Written } from '../diagnostics/diagnostic.js';
import { kindOf, load, type SourceFile } from './files.js';
import { fileProblem } from './problems.js';

const EXTENSION = /\.[^.]*$/;

function textOf(name: string, content: Uint8Array): Loaded<Written> {
  try {
    const source = new Source(name, decode(content, 'yaml'));
    return { value: { text: source.text, at: (offset = 0) => source.placeAt(offset) }, diagnostics: [] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { value: undefined, diagnostics: [fileProblem(name, error.code, error.message)] };
  }
}

/** Its own, and those of the .q file with the same stem. No value where the model's language has no queries. */
export function queriesOf(model: Model, { path, name }: SourceFile): Loaded<readonly Query[]> {
  if (!model.queries) return { value: undefined, diagnostics: [] };
  const beside = ['.q', '.Q']
    .map((ending) => ({ path: path.replace(EXTENSION, ending), name: name.replace(EXTENSION, ending) }))
    .find((file) => kindOf(file.path) === 'file');
  const text = beside && load(beside, textOf);
  return { value: model.queries(text?.value), diagnostics: text?.diagnostics ?? [] };
}
