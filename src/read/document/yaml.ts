// The yaml package's nodes → data. An alias shares its anchor's data instead of copying it, and is charged
// for its size and depth as if written out, so a bomb is refused before anything walks it.

import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { quoted } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/names.js';
import { MAX_BYTES, MAX_DEPTH, MEGABYTE } from '../limits.js';
import type { Data } from './document.js';
import { Refusal, type Source } from './source.js';
import { isDataMap, MapMaker, reportDuplicate, type Spot, tooDeep, type Tree } from './tree.js';
import { isPlain, rejoinItems, rejoinPairs } from './yaml-commas.js';
import { CURLY_QUOTES, parseYaml, SIGN_AS_BOUND } from './yaml-syntax.js';

/** What a value takes besides its text, at the least: a comma, colon or bracket, and a space. */
const PUNCTUATION = 2;
const PROSE_KEYS = new Set(['name', 'description']);
const CURLY_QUOTED = /^[“”„‘’].*[“”‘’]$/s;

class Value implements Spot {
  constructor(
    readonly data: Data,
    readonly start: number,
    readonly key: number | undefined,
    readonly children?: ReadonlyMap<string | number, Value>,
    /** How many lists and maps nest in it, itself included. */
    readonly height = 0,
  ) {}

  child(step: string | number): Value | undefined {
    return this.children?.get(step);
  }
}

/** Gives undefined for a file with no content, or with errors that it has reported. */
export function readYaml(source: Source): Tree | undefined {
  const contents = parseYaml(source)?.contents;
  if (!contents) return undefined;
  const reader = new NodeReader(source);
  const root = reader.read(contents, 1);
  return { data: root.data, root, maps: reader.maps };
}

class NodeReader {
  readonly maps = new MapMaker();
  private readonly anchors = new Map<string, { value: Value; size: number } | 'open'>();
  private expandedSize = 0;

  constructor(private readonly source: Source) {}

  read(node: ParsedNode, depth: number, key?: number): Value {
    if (isAlias(node)) return this.alias(node, depth, key);
    if (!node.anchor) return this.content(node, depth, key);
    const sizeBefore = this.expandedSize;
    this.anchors.set(node.anchor, 'open');
    const value = this.content(node, depth, key);
    // An anchor of the same name inside this one comes later in the file, and so wins.
    if (this.anchors.get(node.anchor) === 'open') {
      this.anchors.set(node.anchor, { value, size: this.expandedSize - sizeBefore });
    }
    return value;
  }

  private content(node: Exclude<ParsedNode, Alias.Parsed>, depth: number, key: number | undefined): Value {
    this.expandedSize += PUNCTUATION;
    if (isScalar(node)) return this.scalar(node, key);
    // A pair that stands alone in [ ] becomes a map that may have no range.
    const start = (node.range as typeof node.range | undefined)?.[0] ?? key ?? 0;
    if (depth > MAX_DEPTH) throw tooDeep(start);
    const children = isMap(node) ? this.entries(node, depth) : this.items(node, depth);
    let height = 0;
    for (const child of children.values()) height = Math.max(height, child.height);
    return new Value(this.collect(children, isMap(node)), start, key, children, height + 1);
  }

  private collect(children: ReadonlyMap<string | number, Value>, asMap: boolean): Data {
    if (!asMap) return Array.from(children.values(), (child) => child.data);
    const map = this.maps.create();
    for (const [name, child] of children) this.maps.add(map, String(name), child.data);
    return map;
  }

  private scalar({ source: text, range: [start], type, tag }: Scalar.Parsed, key: number | undefined): Value {
    this.expandedSize += text.length;
    // `>2` is a valid header for a block of text.
    if (type === 'BLOCK_FOLDED' && text === '' && /\d/.test(this.source.text.slice(start, start + 3))) {
      this.source.report(start, 'bare-bound', SIGN_AS_BOUND);
    }
    // `!ready` is all tag. That has been reported, so the value must not also count as empty.
    return new Value(text === '' && tag ? tag : text, start, key);
  }

  private items(node: YAMLSeq.Parsed, depth: number): Map<number, Value> {
    const items = node.flow ? rejoinItems(this.source, node.items) : node.items;
    return new Map(items.map((item, index) => [index, this.read(this.straighten(item), depth + 1)]));
  }

  private entries(node: YAMLMap.Parsed, depth: number): Map<string, Value> {
    const entries = new Map<string, Value>();
    const written = new Map<string, number>();
    for (const { key, value } of node.flow ? rejoinPairs(this.source, node.items) : node.items) {
      const [offset] = key.range;
      const name = this.read(this.straighten(key), depth + 1).data;
      const isProse = typeof name === 'string' && PROSE_KEYS.has(name);
      const entry = value
        ? this.read(isProse ? value : this.straighten(value), depth + 1, offset)
        : new Value('', offset, offset);
      if (typeof name !== 'string' || name === '') {
        const message =
          'a key must be a name; write one before the colon, in quotes if it has brackets in it';
        this.source.report(offset, 'syntax', message);
        continue;
      }
      const first = written.get(name);
      if (first !== undefined) {
        reportDuplicate(this.source, name, offset, first);
        continue;
      }
      written.set(name, offset);
      if (name === '<<' && isPlain(key)) this.merge(entries, entry, offset);
      else entries.set(name, entry);
    }
    return entries;
  }

  /** A map's own keys win over merged ones, and an earlier merged map over a later one. */
  private merge(entries: Map<string, Value>, merged: Value, offset: number): void {
    const parts = Array.isArray(merged.data) ? (merged.children?.values() ?? []) : [merged];
    for (const part of parts) {
      if (!isDataMap(part.data)) {
        this.source.report(
          offset,
          'wrong-type',
          '"<<" merges maps only; write `<<: *name`, where &name marks a map',
        );
        continue;
      }
      for (const [name, entry] of part.children ?? []) {
        if (!entries.has(String(name))) entries.set(String(name), entry);
      }
    }
  }

  private alias(
    { source: name, range: [start] }: Alias.Parsed,
    depth: number,
    key: number | undefined,
  ): Value {
    const anchor = this.anchors.get(name);
    if (anchor === undefined) {
      const near = didYouMean(name, this.anchors.keys());
      const remedy = near
        ? `did you mean ${quoted(`*${near}`)}?`
        : 'mark a value with it first, or put this text in quotes';
      throw new Refusal(
        start,
        'bad-alias',
        `there is no anchor ${quoted(`&${name}`)} above this alias; ${remedy}`,
      );
    }
    if (anchor === 'open') {
      const message = `the alias ${quoted(`*${name}`)} is inside the value that it stands for, which would never end; move it out`;
      throw new Refusal(start, 'bad-alias', message);
    }
    const { value, size } = anchor;
    this.expandedSize += size;
    if (this.expandedSize > MAX_BYTES.yaml) {
      const message = `the aliases expand past the size limit of ${MAX_BYTES.yaml / MEGABYTE} MB; use fewer aliases inside anchors`;
      throw new Refusal(start, 'too-large', message);
    }
    if (depth + value.height - 1 > MAX_DEPTH) throw tooDeep(start);
    return new Value(value.data, value.start, key, value.children, value.height);
  }

  /** Reports curly quotes around a value, and takes them off so that they cause no further errors. */
  private straighten(node: ParsedNode): ParsedNode {
    if (isPlain(node) && CURLY_QUOTED.test(node.source)) {
      this.source.report(node.range[0], 'curly-quotes', CURLY_QUOTES);
      node.source = node.source.slice(1, -1);
    }
    return node;
  }
}
