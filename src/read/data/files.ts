/** The files under a model's `data`. They may hold secrets, so no place in one has an excerpt. */
import { diagnosticAt, type Place, quoted, type Written } from '../../diagnostics/diagnostic.js';
import type { Diagnostic, DiagnosticCode } from '../../results/diagnostic.js';
import { decode, refuseDamaged } from '../document/decode.js';
import type { Data } from '../document/document.js';
import { readJson } from '../document/json.js';
import { Refusal, Source } from '../document/source.js';
import { isDataMap, type Spot, tooDeep } from '../document/tree.js';
import { Node } from '../expression/node.js';
import { readCsv } from './csv.js';
import { readYamlData } from './yaml.js';

export interface DataFile {
  /** What reports call it. */
  readonly name: string;
  readonly content: Uint8Array | string;
}

/** Gives the file at a path from the model, or why it is not read, as in `does not exist; …`. */
export type DataSource = (
  path: string,
) => DataFile | { readonly code: DiagnosticCode; readonly problem: string };

const JSON_COMMENT = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** JSON with comments, trailing commas or repeated keys goes to the slower reader of YAML, which takes them all. */
function readJsonData(source: Source, placeAt: (offset: number) => Place): Node {
  try {
    const tree = readJson(source);
    if (tree && source.diagnostics().length === 0) return nodeOfTree(tree.data, () => tree.root, placeAt);
  } catch (error) {
    if (!(error instanceof Refusal) || error.code === 'too-deep') throw error;
  }
  const text = source.text.replace(JSON_COMMENT, (found) =>
    found[0] === '"' ? found : found.replace(/./g, ' '),
  );
  return readYamlData(source, placeAt, text.replaceAll('\t', ' '));
}

function nodeOfTree(data: Data, spot: () => Spot | undefined, placeAt: (offset: number) => Place): Node {
  const at = (): Place => placeAt(spot()?.start ?? 0);
  if (typeof data === 'string') return new Node({ text: () => data, at });
  const child = (step: string | number, inner: Data = ''): Node =>
    nodeOfTree(inner, () => spot()?.child(step), placeAt);
  const children = (): Node[] | Map<string, Node> =>
    isDataMap(data)
      ? new Map(Object.keys(data).map((key) => [key, child(key, data[key])]))
      : data.map((item, index) => child(index, item));
  return new Node({ text: () => JSON.stringify(data), at, children });
}

const READERS = [
  [/\.ya?ml$/i, readYamlData],
  [/\.jsonc?$/i, readJsonData],
  [/\.[ct]sv$/i, readCsv],
] as const;

/** A path written on Windows has to work on the runner too. */
export const dataPath = (written: string): string => written.trim().replaceAll('\\', '/');

export const isDataPath = (path: string): boolean => READERS.some(([ending]) => ending.test(path));

export function readDataFile(
  written: Written,
  open: DataSource,
  diagnostics: Diagnostic[],
): { name: string; root: Node } | undefined {
  const path = dataPath(written.text);
  const [, read] = READERS.find(([ending]) => ending.test(path)) ?? [];
  const file = read
    ? open(path)
    : ({
        code: 'bad-data',
        problem: 'is in no format that is read; name a .yaml, .yml, .json, .csv or .tsv file',
      } as const);
  if ('problem' in file) {
    diagnostics.push(
      diagnosticAt(written.at(), file.code, `the data file ${quoted(written.text)} ${file.problem}`),
    );
    return undefined;
  }
  const { name, content } = file;
  let source = new Source(name, '');
  const placeAt = (offset: number): Place => {
    const { line, start } = source.lineAround(offset);
    return { file: name, line, column: offset - start + 1 };
  };
  try {
    source = new Source(name, decode(content, 'data'));
    refuseDamaged(source);
    return read && { name, root: read(source, placeAt) };
  } catch (error) {
    const refusal = error instanceof RangeError && /call stack/.test(error.message) ? tooDeep(0) : error;
    if (!(refusal instanceof Refusal)) throw error;
    diagnostics.push(diagnosticAt(placeAt(refusal.offset), refusal.code, refusal.message));
    return undefined;
  }
}
