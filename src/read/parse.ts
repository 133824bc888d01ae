import { type Loaded, loaded } from '../diagnostics/diagnostic.js';
import type { ModelFile } from '../model/model-file.js';
import type { DataSource } from './data/files.js';
import { formatOf } from './limits.js';
import { combine, parseModelDocument } from './parse-document.js';
import { buildModel } from './uppaal/model.js';
import { readNetwork } from './uppaal/xml/read.js';

export { parseSpec } from './parse-document.js';

/** Reads a model from YAML, JSON or UPPAAL's XML. `file` names it in diagnostics, and its ending gives the format. */
export function parseModel(file: string, content: Uint8Array | string, open?: DataSource): Loaded<ModelFile> {
  if (formatOf(file) !== 'xml') return parseModelDocument(file, content, open);
  const network = readNetwork(file, content);
  const model = network.value && buildModel(network.value);
  return loaded(model?.value, combine([], [...network.diagnostics, ...(model?.diagnostics ?? [])]));
}
