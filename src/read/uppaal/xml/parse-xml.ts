/** Bytes to elements. The parser reads no DTD and knows only XML's own entities, so nothing is ever loaded. */
import { parseXml, XmlDocumentType, XmlElement, XmlError } from '@rgrove/parse-xml';
import { quoted } from '../../../diagnostics/diagnostic.js';
import { decode, decodeStrictly, refuseDamaged } from '../../document/decode.js';
import { Refusal, type Source } from '../../document/source.js';
import { MAX_DEPTH } from '../../limits.js';

const PROLOG = /^\s*<\?xml\s[^<>]*\?>/;
const EXPECTED = 'a UPPAAL model is an <nta> element, as UPPAAL saves it';
const TOO_DEEP = `elements are nested more than ${MAX_DEPTH} deep; ${EXPECTED}`;
const OPTIONS = {
  includeOffsets: true,
  preserveCdata: true,
  preserveComments: true,
  preserveDocumentType: true,
};

/** A mark, or bytes that are sound UTF-8, outweigh the declared encoding: editors convert a file and leave that. */
export function decodeXml(content: Uint8Array | string): string {
  const text = decode(content, 'xml');
  const declared = /\sencoding\s*=\s*["']([^"']+)/.exec(PROLOG.exec(text)?.[0] ?? '')?.[1];
  if (typeof content === 'string' || declared === undefined) return text;
  const isMarked = content[0] > 0x7f;
  const isUsual = /^(?:utf-?(?:8|16)|(?:us-)?ascii|iso-?8859-1|latin-?1|(?:windows-|cp)1252)$/i.test(
    declared,
  );
  if (isMarked || isUsual || decodeStrictly(content, 'utf-8') !== undefined) return text;
  const asDeclared = decodeStrictly(content, declared);
  if (asDeclared !== undefined) return decode(asDeclared, 'xml');
  const message = `the file says that it is in ${quoted(declared)}, but cannot be read as that; save it as UTF-8`;
  throw new Refusal(0, 'encoding', message);
}

/** The `<nta>` element. */
export function parseRoot(source: Source): XmlElement {
  refuseDamaged(source);
  const start = source.text.search(/\S/);
  if (start < 0) throw new Refusal(0, 'empty-file', `the file is empty; ${EXPECTED}`);
  if (source.text[start] !== '<') throw new Refusal(start, 'wrong-type', `this is not XML; ${EXPECTED}`);
  const { children, root } = parseDocument(source.text);
  if (root?.name !== 'nta') {
    const message = `this XML is not a UPPAAL model: it starts with the element ${quoted(root?.name ?? '')}; ${EXPECTED}`;
    throw new Refusal(root?.start ?? 0, 'wrong-type', message);
  }
  for (const node of children) if (node instanceof XmlDocumentType) refuseDefaults(node);
  refuseDeep(root, 1);
  return root;
}

function parseDocument(text: string): ReturnType<typeof parseXml> {
  try {
    // The prolog has served its purpose. Blanking it keeps the offsets, and forgives a blank line before it.
    return parseXml(
      text.replace(PROLOG, (prolog) => ' '.repeat(prolog.length)),
      OPTIONS,
    );
  } catch (error) {
    // The parser recurses, and has no limit of its own.
    if (error instanceof RangeError) throw new Refusal(0, 'too-deep', TOO_DEEP);
    throw error instanceof XmlError ? explain(error, text) : error;
  }
}

function explain({ message, pos }: XmlError, text: string): Refusal {
  // The parser counts code points.
  let offset = 0;
  for (let count = 0; count < pos; count++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  const cause = message.slice(0, message.indexOf(' (line '));
  const entity = /^Named entity isn't defined: (.*)/.exec(cause)?.[1];
  if (entity !== undefined) {
    const remedy =
      'no DTD is read and no entity of its is expanded, so write out the text that it stands for';
    return new Refusal(offset, 'unsupported', `the entity ${quoted(entity)} is not supported; ${remedy}`);
  }
  const malformed = (at: number, why: string): Refusal =>
    new Refusal(at, 'syntax', `this is not well-formed XML: ${why}`);
  if (cause.startsWith('Unterminated reference')) {
    return malformed(text.lastIndexOf('&', offset - 2), 'a bare "&"; write it as &amp;, or use "and"');
  }
  if (text.slice(offset).trim() === '') {
    return malformed(
      text.trimEnd().length,
      'the file ends too soon; check that it was saved or copied whole',
    );
  }
  if (cause.startsWith('Missing end tag') && !text.startsWith('</', offset)) {
    return malformed(offset, 'a bare "<"; write it as &lt;');
  }
  const found = cause.charAt(0).toLowerCase() + cause.slice(1, 100);
  return malformed(offset, `${found}; mend the tag, and within text write "<" as &lt; and "&" as &amp;`);
}

/** A default for `controllable`, say, would change every edge. */
function refuseDefaults({ internalSubset, start }: XmlDocumentType): void {
  if (!/<!ATTLIST[^<>"']*["']/.test(internalSubset ?? '')) return;
  const message =
    'default values for attributes in a DOCTYPE are not supported, since no DTD is read; write them on the elements';
  throw new Refusal(start, 'unsupported', message);
}

function refuseDeep(element: XmlElement, depth: number): void {
  if (depth > MAX_DEPTH) throw new Refusal(element.start, 'too-deep', TOO_DEEP);
  for (const child of element.children) if (child instanceof XmlElement) refuseDeep(child, depth + 1);
}
