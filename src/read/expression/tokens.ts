import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';

export interface Token {
  readonly kind: 'number' | 'name' | 'sign' | 'end';
  /** A sign has its usual spelling here, however it was typed. */
  readonly text: string;
  readonly offset: number;
  readonly end: number;
}

const SPACE = /\s*/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[-+−]?\d+)?/iy;
const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
/** Read as names, so that the message can say that a finite number is needed. */
const NOT_FINITE = /\.(?:inf|nan)\b|∞/iy;
/** How ≤, ≥, ≠ and − start once their UTF-8 has been taken for Windows-1252. */
const GARBLED = /â‰|âˆ’/y;
const SIGN = /&&|\|\||\/\/|\*\*|[=!]==|=[<>]|<>|[<>=!]=|[-+*/%<>=!?:(),≤≥≠−]/y;

const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['and', '&&'],
  ['or', '||'],
  ['not', '!'],
  ['=', '=='],
  ['≤', '<='],
  ['≥', '>='],
  ['≠', '!='],
  ['−', '-'],
]);

const REMEDIES: ReadonlyMap<string, string> = new Map([
  ['&', 'write && or "and"'],
  ['∧', 'write && or "and"'],
  ['|', 'write || or "or"'],
  ['∨', 'write || or "or"'],
  ['¬', 'write "not"'],
  ['=<', 'write <='],
  ['=>', 'write >='],
  ['<>', 'write !='],
  ['×', 'write *'],
  ['÷', 'write /'],
  ['–', 'write a plain minus sign, -'],
  ['—', 'write a plain minus sign, -'],
  ['^', 'write a power as a product, or as in 1e6'],
  ['[', 'group with ( and )'],
  ['#', 'put a space before a comment, and keep it outside quotes and blocks of text'],
  ['//', 'start a comment with #, or divide with / or floor(a / b)'],
  ['**', 'write a power as a product, or as in 1e6'],
  ['===', 'write =='],
  ['!==', 'write !='],
  ['⩽', 'write <='],
  ['≦', 'write <='],
  ['⩾', 'write >='],
  ['≧', 'write >='],
  ['·', 'write *'],
  ['~', 'write "not" to negate, or remove the key to leave it unset'],
  [';', 'join conditions with &&, and write several updates as a list'],
  ['\\', 'remove it: an expression goes on in the next line if that is indented deeper'],
]);

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

function remedyFor(stray: string, rest: string): string {
  if (/^&(?:lt|gt|le|ge|amp);/.test(rest))
    return 'this is an HTML escape, so write the sign itself, such as <';
  if (/\p{Sc}/u.test(stray)) return 'write amounts without a currency';
  if (/[\uff01-\uff5e]/.test(stray)) return `it is full-width, so write ${stray.normalize('NFKC')}`;
  if (/\p{No}/u.test(stray)) return 'write a fraction as in 1/2, and a power as a product';
  if (/[‐‑‒]/.test(stray)) return 'write a plain minus sign, -';
  return REMEDIES.get(stray) ?? 'remove it';
}

/** Whether the text can stand for a clock or a value in an expression. */
export function isName(text: string): boolean {
  return matchAt(NAME, text, 0) === text && !SPELLINGS.has(text.toLowerCase());
}

/** The first token at or after `from`. */
export function nextToken(text: string, from: number): Token {
  const offset = from + (matchAt(SPACE, text, from)?.length ?? 0);
  if (offset === text.length) return { kind: 'end', text: '', offset: from, end: offset };

  const number = matchAt(NUMBER, text, offset);
  if (number) return { kind: 'number', text: number.replace('−', '-'), offset, end: offset + number.length };

  const garbled = matchAt(GARBLED, text, offset);
  if (garbled) {
    const message = `${quoted(garbled)} starts a sign that was saved in the wrong encoding; type it again, as <=, >=, != or -`;
    throw new ExpressionError('bad-expression', offset, message);
  }

  const name = matchAt(NAME, text, offset) ?? matchAt(NOT_FINITE, text, offset);
  if (name) {
    const word = SPELLINGS.get(name.toLowerCase());
    return { kind: word ? 'sign' : 'name', text: word ?? name, offset, end: offset + name.length };
  }

  const sign = matchAt(SIGN, text, offset);
  if (sign && !REMEDIES.has(sign)) {
    return { kind: 'sign', text: SPELLINGS.get(sign) ?? sign, offset, end: offset + sign.length };
  }
  const stray = sign ?? String.fromCodePoint(text.codePointAt(offset) ?? 0);
  const remedy = remedyFor(stray, text.slice(offset));
  throw new ExpressionError('bad-expression', offset, `${quoted(stray)} has no meaning here; ${remedy}`);
}
