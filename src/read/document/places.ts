import type { Excerpt, Place } from '../../diagnostics/diagnostic.js';
import type { Address, Data, DataMap, Document, Path } from './document.js';
import type { Source } from './source.js';
import type { Spot, Tree } from './tree.js';

/** The length of an escape in double quotes, by the letter after the backslash, where it is not 2. */
const ESCAPE_LENGTHS: Partial<Record<string, number>> = { x: 4, u: 6, U: 10 };

export class PlacedDocument implements Document {
  readonly file: string;

  constructor(
    readonly source: Source,
    private readonly tree: Tree,
    readonly data: DataMap,
  ) {
    this.file = source.file;
  }

  keys(map: DataMap): readonly string[] {
    return this.tree.maps.keys(map);
  }

  valueAt(address: Address, offset?: number): Place {
    return new LazyPlace(this, address, offset ?? 'value');
  }

  keyAt(address: Address): Place {
    return new LazyPlace(this, address, 'key');
  }

  /** A path that leads nowhere gives the last place on it that exists. */
  offsetOf(path: Path, part: Part): number {
    let spot: Spot = this.tree.root;
    let data: Data | undefined = this.data;
    for (const step of path) {
      const child = spot.child(step);
      if (!child) return spot.key ?? spot.start;
      spot = child;
      data = (data as DataMap)[step];
    }
    if (part === 'key') return spot.key ?? spot.start;
    if (part === 'value' || typeof data !== 'string') return spot.start;
    return offsetInScalar(this.source.text, spot.start, data, part);
  }
}

/** An entry's key, its value, or a character of its text. */
type Part = 'key' | 'value' | number;

/** Found when first read. Its fields are getters, so copy them by name: spreading or cloning loses them. */
class LazyPlace implements Place {
  readonly #document: PlacedDocument;
  readonly #address: Address;
  readonly #part: Part;
  #found: Required<Place> | undefined;

  constructor(document: PlacedDocument, address: Address, part: Part) {
    this.#document = document;
    this.#address = address;
    this.#part = part;
  }

  get file(): string {
    return this.#document.file;
  }

  get line(): number {
    return this.#find().line;
  }

  get column(): number {
    return this.#find().column;
  }

  get excerpt(): Excerpt {
    return this.#find().excerpt;
  }

  #find(): Required<Place> {
    if (this.#found) return this.#found;
    const path = 'path' in this.#address ? this.#address.path : this.#address;
    return (this.#found = this.#document.source.placeAt(this.#document.offsetOf(path, this.#part)));
  }
}

/** Walks a scalar's text and its source side by side, past quotes, escapes and folded lines. */
function offsetInScalar(source: string, start: number, text: string, index: number): number {
  const opener = source[start];
  let at = start;
  if (opener === '"' || opener === "'") at++;
  else if (opener === '|' || opener === '>') at = Math.max(start, source.indexOf('\n', start));

  for (let position = 0; position < text.length; position++) {
    const character = text[position];
    if (!isBlank(character)) while (isBlank(source[at])) at++;
    if (position === index) break;
    if (opener === '"' && source[at] === '\\') at += ESCAPE_LENGTHS[source[at + 1]] ?? 2;
    else if (opener === "'" && character === "'") at += 2;
    else if (source[at] === character || isBlank(source[at])) at++;
  }
  return Math.min(at, source.length);
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\n' || character === '\t';
}
