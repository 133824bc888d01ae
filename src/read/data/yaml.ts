/**
 * YAML that was written for another program. Tags, templates and repeated keys do no harm until the model uses a
 * value that they touch. Aliases are followed on demand, so none is ever written out.
 */
import {
  type Document as YamlDocument,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseAllDocuments,
  type ParsedNode,
  visit,
  type YAMLMap,
} from 'yaml';
import { type Place, quoted } from '../../diagnostics/diagnostic.js';
import { firstPassing } from '../../util/collections.js';
import { Refusal, Source } from '../document/source.js';
import { Node } from '../expression/node.js';
import { MAX_DEPTH } from '../limits.js';

/** Those of Helm, Jinja and GitHub's workflows, and a shell's `${NAME}`. Comments are matched too, to pass over them. */
const TEMPLATE = /(?<!\S)#.*|\$?\{\{[^]{0,2000}?\}\}|\{%[^]{0,2000}?%\}|\$\{[^{}\n]{0,200}\}/g;
const OPENS_BLOCK = /^\{[{%]-?\s*(?:if|range|with|for|define)\b/;
const CLOSES_BLOCK = /^\{[{%]-?\s*end(?:if|for)?\b/;
const PLAIN_TAG = /^(?:tag:yaml\.org,2002:(?:str|int|float|bool|map|seq)|!)$/;
/** YAML 1.1, which Helm and many others read, takes this for octal. */
const OCTAL = /^[-+]?0+[1-7][0-7]+$/;

type Span = readonly [from: number, to: number];

interface Masked {
  /** As long as the original, with plain text or blanks for each template. */
  readonly text: string;
  readonly templates: readonly Span[];
  /** From each outermost `if` or `range` to its `end`. */
  readonly blocks: readonly Span[];
  /** The lines that hold nothing but templates, and may stand for any number of items. */
  readonly lines: readonly Span[];
}

function masked(original: string): Masked {
  const [templates, blocks, lines]: Span[][] = [[], [], []];
  const open: number[] = [];
  const text = original
    .replace(TEMPLATE, (template, offset: number) => {
      if (template.startsWith('#')) return template;
      if (OPENS_BLOCK.test(template)) open.push(offset);
      const from = CLOSES_BLOCK.test(template) ? open.pop() : undefined;
      if (from !== undefined && open.length === 0) blocks.push([from, offset]);
      templates.push([offset, offset + template.length]);
      return template.replace(/./g, '\0');
    })
    .replace(/^[ \t]*\0[\0 \t]*$/gm, (line, offset: number) => {
      lines.push([offset, offset + line.length]);
      return ' '.repeat(line.length);
    });
  return { text: text.replaceAll('\0', '_'), templates, blocks, lines };
}

function overlaps(spans: readonly Span[], from: number, to: number): boolean {
  const next = spans.at(firstPassing(spans, ([, end]) => end > from));
  return next !== undefined && next[0] < to;
}

/** With the blanks before and after it. */
function widened(text: string, from: number, to: number): Span {
  while (/\s/.test(text.charAt(from - 1))) from--;
  while (/\s/.test(text.charAt(to))) to++;
  return [from, to];
}

/** What each alias stands for. The parser would search the whole document for each. */
function anchoredIn(document: YamlDocument.Parsed): Map<unknown, ParsedNode | undefined> {
  const latest = new Map<string, ParsedNode>();
  const anchored = new Map<unknown, ParsedNode | undefined>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) anchored.set(node, latest.get(node.source));
      else if (node.anchor) latest.set(node.anchor, node as ParsedNode);
    },
  });
  return anchored;
}

class NodeMaker {
  private anchored: Map<unknown, ParsedNode | undefined> | undefined;

  constructor(
    private readonly source: Source,
    private readonly mask: Masked,
    private readonly document: YamlDocument.Parsed,
    private readonly placeAt: (offset: number) => Place,
  ) {}

  /** `offset` is where a value that is missing would stand. */
  node(written: ParsedNode | null, offset: number, isRepeated = false): Node {
    const node = this.resolved(written);
    const [from, to] = node?.range ?? [offset, offset];
    const raw = (): string => this.source.text.slice(from, to);
    const content = {
      at: () => this.placeAt(from),
      doubt: isRepeated ? 'is given twice; remove one' : this.doubtOf(node, from, to),
    };
    if (isMap(node))
      return new Node({ ...content, text: raw, children: () => this.entries(node, new Set()) });
    if (isSeq(node))
      return new Node({
        ...content,
        text: raw,
        children: () => node.items.map((item) => this.node(item, from)),
      });
    return new Node({ ...content, text: () => (isScalar(node) ? String(node.value) : '') });
  }

  private resolved(node: ParsedNode | null): ParsedNode | undefined {
    if (!isAlias(node)) return node ?? undefined;
    return (this.anchored ??= anchoredIn(this.document)).get(node);
  }

  private doubtOf(node: ParsedNode | undefined, from: number, to: number): string | undefined {
    const remedy = 'name a file that holds the value itself';
    if (node?.tag && !PLAIN_TAG.test(node.tag))
      return `has the tag ${quoted(node.tag)}, which only its own program understands; ${remedy}`;
    if (isSeq(node) && overlaps(this.mask.lines, ...widened(this.mask.text, from, node.range[2])))
      return `has items that a template decides on; ${remedy}`;
    if (!isScalar(node)) return undefined;
    // The text round a template is often an address with a password in it.
    if (overlaps(this.mask.templates, from, to)) return `is a template; ${remedy}`;
    if (overlaps(this.mask.blocks, from, to))
      return `stands in a template's "if" or loop, so it may not apply; ${remedy}`;
    const isOctal = node.type === 'PLAIN' && OCTAL.test(node.source);
    return isOctal
      ? `is ${quoted(node.source)}, which some programs read as octal; leave out the leading 0`
      : undefined;
  }

  /** A map's own keys win over merged ones, and an earlier merged map over a later one. */
  private entries(map: YAMLMap.Parsed, seen: Set<ParsedNode>): Map<string, Node> {
    const entries = new Map<string, Node>();
    const merged: (ParsedNode | undefined)[] = [];
    seen.add(map);
    for (const { key, value } of map.items) {
      if (!isScalar(key)) continue;
      const [name, target] = [String(key.value), key.source === '<<' && this.resolved(value)];
      if (target)
        merged.push(...(isSeq(target) ? target.items.map((item) => this.resolved(item)) : [target]));
      else entries.set(name, this.node(value, key.range[0], entries.has(name)));
    }
    for (const other of merged) {
      if (!isMap(other) || seen.has(other) || seen.size > MAX_DEPTH) continue;
      for (const [name, node] of this.entries(other, seen)) if (!entries.has(name)) entries.set(name, node);
    }
    return entries;
  }
}

/** Several documents give a list. `text` may stand in for the source's, if it is as long. */
export function readYamlData(source: Source, placeAt: (offset: number) => Place, text = source.text): Node {
  const mask = masked(text);
  const documents = parseAllDocuments(mask.text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
  });
  const error = documents.flatMap(({ errors }) => errors).at(0);
  if (error) {
    // The parser's own message may quote the file.
    const cause =
      error.code === 'TAB_AS_INDENT'
        ? 'indent with spaces, not tabs'
        : 'check the indentation, quotes and brackets here and just above';
    throw new Refusal(error.pos[0], 'syntax', `this file cannot be read from here on; ${cause}`);
  }
  const roots = documents.flatMap((document) => {
    const { contents } = document;
    const isEmpty = !contents || contents.range[0] === contents.range[1];
    return isEmpty ? [] : new NodeMaker(source, mask, document, placeAt).node(contents, 0);
  });
  if (roots.length === 0)
    throw new Refusal(0, 'empty-file', 'the file is empty; fill it in, or remove it from "data"');
  return roots.length === 1
    ? roots[0]
    : new Node({ text: () => text, at: () => placeAt(0), children: () => roots });
}
