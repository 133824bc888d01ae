import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { type Format, formatOf } from '../limits.js';
import { decode, refuseDamaged } from './decode.js';
import type { Document } from './document.js';
import { readJson } from './json.js';
import { PlacedDocument } from './places.js';
import { checkShape, type Kind } from './shape.js';
import { Refusal, Source } from './source.js';
import { isDataMap } from './tree.js';
import { readYaml } from './yaml.js';

const CONTENTS: Record<Kind, string> = {
  model: 'a model has the keys "initial", "locations" and "transitions", or "components"',
  spec: 'a spec has the key "checks", with a list of checks',
};

/**
 * Reads a model or a spec, as JSON if its name ends in `.json`, and checks it against its schema.
 * There is a document whenever the file's structure is clear, even with errors, so that one run finds them all.
 */
export function readDocument(
  file: string,
  content: Uint8Array | string,
  kind: Kind,
): { document: Document | undefined; diagnostics: Diagnostic[] } {
  const format = formatOf(file);
  let source = new Source(file, '');
  let document: Document | undefined;
  try {
    source = new Source(file, decode(content, format));
    document = readSource(source, format, kind);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    source.report(error.offset, error.code, error.message);
  }
  return { document, diagnostics: source.diagnostics() };
}

function readSource(source: Source, format: Format, kind: Kind): Document | undefined {
  if (format === 'xml') {
    throw new Refusal(
      0,
      'wrong-type',
      'only a model can be XML; write a spec in YAML or JSON, as *.ptg-spec.yaml',
    );
  }
  refuseDamaged(source);
  const tree = format === 'json' ? readJson(source) : readYaml(source);
  if (!tree) {
    if (source.diagnostics().length > 0) return undefined;
    throw new Refusal(0, 'empty-file', `the file is empty; ${CONTENTS[kind]}`);
  }
  const { data, root } = tree;
  if (!isDataMap(data)) {
    const found = typeof data === 'string' ? 'only text' : 'a list';
    throw new Refusal(
      root.start,
      'wrong-type',
      `the file holds ${found}, not \`key: value\` pairs; ${CONTENTS[kind]}`,
    );
  }
  const [ownKey, otherKey, other] =
    kind === 'model' ? ['locations', 'checks', 'spec'] : ['checks', 'locations', 'model'];
  const has = (key: string): boolean =>
    (data[key] ?? (key === 'locations' ? data.components : undefined)) !== undefined;
  if (!has(ownKey) && has(otherKey)) {
    const message = `this looks like a ${other}, but is read as a ${kind}; name models *.ptg.${format} and specs *.ptg-spec.${format}`;
    throw new Refusal(root.start, 'wrong-type', message);
  }
  const document = new PlacedDocument(source, tree, data);
  checkShape(document, kind);
  return document;
}
