// JSON.parse rounds numbers and hides duplicate keys, so JSON has a reader of its own. It keeps no
// positions: a list or map is scanned again when something asks for a place inside it.

import { quoted } from '../../diagnostics/diagnostic.js';
import { MAX_DEPTH } from '../limits.js';
import type { Data } from './document.js';
import { Refusal, type Source } from './source.js';
import { MapMaker, reportDuplicate, type Spot, tooDeep, type Tree } from './tree.js';

const [TAB, NEWLINE, SPACE, QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = [
  ...'\t\n "\\,:[]{}',
].map((character) => character.charCodeAt(0));
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.])/y;

export function readJson(source: Source): Tree | undefined {
  const reader = new JsonReader(source, 0);
  if (reader.atEnd()) return undefined;
  const root = new JsonSpot(source, reader.at, undefined);
  const data = reader.value(1);
  if (!reader.atEnd()) throw reader.unexpected('the end of the file');
  return { data, root, maps: reader.maps };
}

interface Child {
  readonly step: string | number;
  readonly spot: Spot;
}

class JsonSpot implements Spot {
  private scan: { found: Map<string | number, Spot>; rest: Iterator<Child, void> } | undefined;

  constructor(
    private readonly source: Source,
    readonly start: number,
    readonly key: number | undefined,
  ) {}

  /** Scans no further than it must, since what follows may be most of a large file. */
  child(step: string | number): Spot | undefined {
    this.scan ??= { found: new Map(), rest: new JsonReader(this.source, this.start).children() };
    const { found, rest } = this.scan;
    while (!found.has(step)) {
      const { value: next } = rest.next();
      if (!next) break;
      if (!found.has(next.step)) found.set(next.step, next.spot);
    }
    return found.get(step);
  }
}

class JsonReader {
  readonly maps = new MapMaker();
  private readonly text: string;

  constructor(
    private readonly source: Source,
    public at: number,
  ) {
    this.text = source.text;
  }

  atEnd(): boolean {
    return Number.isNaN(this.peek());
  }

  value(depth: number): Data {
    const first = this.peek();
    if (first === QUOTE) return this.string();
    if (first !== OPEN_MAP && first !== OPEN_LIST) return this.literal();
    if (depth > MAX_DEPTH) throw tooDeep(this.at);
    this.at++;
    return first === OPEN_MAP ? this.map(depth) : this.list(depth);
  }

  /** The spots directly inside the value here, which has been read once already. */
  *children(): Generator<Child, void> {
    const isMap = this.take(OPEN_MAP);
    if (!isMap && !this.take(OPEN_LIST)) return;
    if (this.take(isMap ? CLOSE_MAP : CLOSE_LIST)) return;
    let index = 0;
    do {
      this.peek();
      const keyOffset = isMap ? this.at : undefined;
      const step = isMap ? this.key() : index++;
      this.peek();
      yield { step, spot: new JsonSpot(this.source, this.at, keyOffset) };
      this.skipValue();
    } while (this.take(COMMA));
  }

  unexpected(expected: string): Refusal {
    const rest = this.text.slice(this.at, this.at + 40);
    const found = rest === '' ? 'the end of the file' : quoted(/^[\w.+-]+|^./su.exec(rest)?.[0] ?? '');
    const message = `invalid JSON: expected ${expected}, but found ${found}; ${remedyFor(rest)}`;
    return new Refusal(rest === '' ? this.text.trimEnd().length : this.at, 'syntax', message);
  }

  private map(depth: number): Data {
    const map = this.maps.create();
    const start = this.at - 1;
    if (this.take(CLOSE_MAP)) return map;
    let duplicates: { key: string; offset: number }[] | undefined;
    do {
      this.peek();
      const offset = this.at;
      const key = this.key();
      const value = this.value(depth + 1);
      if (map[key] === undefined) this.maps.add(map, key, value);
      else (duplicates ??= []).push({ key, offset });
    } while (this.continues(CLOSE_MAP));
    if (duplicates && !this.source.isFull) {
      const spot = new JsonSpot(this.source, start, undefined);
      for (const { key, offset } of duplicates) {
        reportDuplicate(this.source, key, offset, spot.child(key)?.key ?? start);
      }
    }
    return map;
  }

  private list(depth: number): Data {
    const items: Data[] = [];
    if (this.take(CLOSE_LIST)) return items;
    do items.push(this.value(depth + 1));
    while (this.continues(CLOSE_LIST));
    return items;
  }

  /** Reads the comma before another entry, or else the closing bracket. */
  private continues(closer: number): boolean {
    if (this.take(closer)) return false;
    const comma = this.at;
    if (!this.take(COMMA)) throw this.unexpected(`"," or "${String.fromCharCode(closer)}"`);
    if (this.peek() !== closer) return true;
    throw new Refusal(comma, 'syntax', 'JSON allows no comma after the last entry; remove it');
  }

  private key(): string {
    if (this.peek() !== QUOTE) throw this.unexpected('a key in double quotes');
    const key = this.string();
    if (!this.take(COLON)) throw this.unexpected('":"');
    return key;
  }

  private string(): string {
    const start = this.at;
    if (!this.skipString()) return this.text.slice(start + 1, this.at - 1);
    try {
      return JSON.parse(this.text.slice(start, this.at).replaceAll('\t', '\\t')) as string;
    } catch {
      const message = 'this text has a backslash that starts no JSON escape; write \\\\ for a backslash';
      throw new Refusal(start, 'syntax', message);
    }
  }

  /** Moves past a string, and returns whether it has an escape in it. */
  private skipString(): boolean {
    const { text } = this;
    let hasEscape = false;
    for (let at = this.at + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        this.at = at + 1;
        return hasEscape;
      }
      if (code === NEWLINE) break;
      if (code === BACKSLASH) {
        hasEscape = true;
        at++;
      }
    }
    throw new Refusal(this.at, 'syntax', 'this text is not closed on its line; add the closing " mark');
  }

  private literal(): string {
    const start = this.at;
    LITERAL.lastIndex = start;
    if (!LITERAL.test(this.text)) throw this.unexpected('a value');
    this.at = LITERAL.lastIndex;
    return this.text.slice(start, this.at);
  }

  private skipValue(): void {
    for (let depth = 0; ;) {
      const code = this.text.charCodeAt(this.at);
      if (code === QUOTE) {
        this.skipString();
        continue;
      }
      const closes = code === CLOSE_MAP || code === CLOSE_LIST;
      if (depth === 0 && (closes || code === COMMA)) return;
      if (closes) depth--;
      else if (code === OPEN_MAP || code === OPEN_LIST) depth++;
      this.at++;
    }
  }

  private take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  /** Moves to the next character that is not white space, and gives its code. */
  private peek(): number {
    let code = this.text.charCodeAt(this.at);
    while (code === SPACE || code === NEWLINE || code === TAB) code = this.text.charCodeAt(++this.at);
    return code;
  }
}

function remedyFor(rest: string): string {
  if (rest === '') return 'close every bracket, and check that the file is not cut short';
  if (/^(?:\/[/*]|#)/.test(rest)) return 'JSON has no comments: remove this one, or write the file as YAML';
  if (/^[“”„‘’]/.test(rest)) return 'replace the curly quotes with straight double quotes (")';
  if (rest.startsWith("'")) return 'JSON takes only double quotes (")';
  if (/^(?:[\w-]+:|---)/.test(rest))
    return 'put keys in double quotes, or, if this is YAML, end its name in .yaml';
  if (/^[：，｛｝［］]/.test(rest))
    return `this sign is full-width, so write ${quoted(rest[0].normalize('NFKC'))}`;
  if (/^["{}[\],:]/.test(rest)) return 'look for a missing or extra comma or bracket here';
  return 'put names and expressions, such as "1/3", in double quotes, and write decimals like 0.5';
}
