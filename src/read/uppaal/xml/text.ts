/** The text within elements, which knows where each of its characters stands in the file. */
import { XmlCdata, type XmlElement, XmlText } from '@rgrove/parse-xml';
import type { Written } from '../../../diagnostics/diagnostic.js';
import type { Source } from '../../document/source.js';

/** From the character `offset` of a text on, it runs in step with the file from `position`. */
interface Anchor {
  readonly offset: number;
  readonly position: number;
}

export function textOf(source: Source, element: XmlElement): Written {
  const nodes = element.children.filter((node) => node instanceof XmlText);
  let anchors: Anchor[] | undefined;
  return {
    // These can only have come as character references.
    text: nodes
      .map(({ text }) => text)
      .join('')
      .replace(/[\r\u00a0]/g, ' '),
    at(offset = 0) {
      anchors ??= anchorsOf(source.text, nodes);
      const anchor = anchors.findLast((each) => each.offset <= offset);
      return source.placeAt(anchor ? anchor.position + offset - anchor.offset : element.start);
    },
  };
}

function anchorsOf(file: string, nodes: readonly XmlText[]): Anchor[] {
  const anchors: Anchor[] = [];
  let before = 0;
  for (const node of nodes) {
    const isLiteral = node instanceof XmlCdata;
    let anchor = { offset: before, position: node.start + (isLiteral ? '<![CDATA['.length : 0) };
    anchors.push(anchor);
    const references = isLiteral ? [] : file.slice(node.start, node.end).matchAll(/&[^;]*;/g);
    for (const { 0: reference, index } of references) {
      const offset = anchor.offset + node.start + index - anchor.position;
      const width = (node.text.codePointAt(offset - before) ?? 0) > 0xffff ? 2 : 1;
      anchor = { offset: offset + width, position: node.start + index + reference.length };
      anchors.push(anchor);
    }
    before += node.text.length;
  }
  return anchors;
}

export function slice(written: Written, start: number, end: number): Written {
  return { text: written.text.slice(start, end), at: (offset = 0) => written.at(start + offset) };
}

export function trimmed(written: Written): Written {
  return slice(written, Math.max(0, written.text.search(/\S/)), written.text.trimEnd().length);
}

/** On lines of their own, so that a comment at the end of the first stays there. */
export function joined(first: Written, second: Written): Written {
  const start = first.text.length + 1;
  return {
    text: `${first.text}\n${second.text}`,
    at: (offset = 0) => (offset < start ? first.at(offset) : second.at(offset - start)),
  };
}

export function isAllComment({ text }: Written): boolean {
  for (const [piece] of text.matchAll(/\/\/[^\n]*|\/\*[^]*?\*\/|\S/g)) if (piece.length === 1) return false;
  return true;
}
