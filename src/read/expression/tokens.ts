import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { durationAt } from './durations.js';

export interface Token {
  readonly kind: 'number' | 'duration' | 'name' | 'text' | 'sign' | 'end';
  /** A sign has its usual spelling here, however it was typed. A text has lost its quotes. */
  readonly text: string;
  readonly offset: number;
  readonly end: number;
}

const SPACE = /\s*/y;
const NUMBER = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:e[-+−]?\d+)?/iy;
const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
/** Read as names, so that the message can say that a finite number is needed. */
const NOT_FINITE = /\.(?:inf|nan)\b|∞/iy;
/** How ≤, ≥, ≠ and − start once their UTF-8 has been taken for Windows-1252. */
const GARBLED = /â‰|âˆ’/y;
const SIGN = /&&|\|\||\/\/|\*\*|\.{1,3}|[=!]==|=[<>]|<>|[<>=!]=|[-+*/%<>=!?:()[\],≤≥≠−]/y;
const TEXT = /'[^']*'|"[^"]*"/y;
/** What a key's dot comes right after. */
const BEFORE_A_KEY = /[\p{L}\p{M}\p{N}_)\]]/u;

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
  ['^', 'write a power as in 2 ** n'],
  ['...', 'write a range with two dots, as in 1..5; both ends are included'],
  ['…', 'write a range with two dots, as in 1..5'],
  ["'", 'close the quotes'],
  ['"', 'close the quotes'],
  ['#', 'put a space before a comment, and keep it outside quotes and blocks of text'],
  ['//', 'start a comment with #, or divide with / or floor(a / b)'],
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
  if (/\p{No}/u.test(stray)) return 'write a fraction as in 1/2, and a power as in 2 ** n';
  if (/[‘’“”]/.test(stray)) return 'write straight quotes';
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

  const followsName = BEFORE_A_KEY.test(text.charAt(offset - 1));
  if (text[offset] === '.' && followsName && matchAt(NAME, text, offset + 1))
    return { kind: 'sign', text: '.', offset, end: offset + 1 };
  const number = matchAt(NUMBER, text, offset);
  // `PT30S` may be a model's own name, so only what cannot be one is taken for a length of time here.
  const end =
    number || /^P\w*\.\d/i.test(text.slice(offset, offset + 40)) ? durationAt(text, offset)?.end : undefined;
  if (end) return { kind: 'duration', text: text.slice(offset, end), offset, end };
  if (number) return { kind: 'number', text: number.replace('−', '-'), offset, end: offset + number.length };

  const inQuotes = matchAt(TEXT, text, offset);
  if (inQuotes) return { kind: 'text', text: inQuotes.slice(1, -1), offset, end: offset + inQuotes.length };

  const garbled = matchAt(GARBLED, text, offset);
  if (garbled) {
    const message = `${quoted(garbled)} starts a sign that was saved in the wrong encoding; type it again, as <=, >=, != or -`;
    throw new ExpressionError('bad-expression', offset, message);
  }

  const name = matchAt(NAME, text, offset) ?? matchAt(NOT_FINITE, text, offset);
  if (name) {
    const isKey = text[offset - 1] === '.' && text[offset - 2] !== '.';
    const word = isKey ? undefined : SPELLINGS.get(name.toLowerCase());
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

/** The tokens up to the first that cannot be read. What is wrong is reported when the text is compiled. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  try {
    for (let token = nextToken(text, 0); token.kind !== 'end'; token = nextToken(text, token.end))
      tokens.push(token);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
  }
  return tokens;
}

/** The names in an expression, with those of functions and keys unless only `bare` ones are wanted. */
export function namesIn(text: string, bare = false): string[] {
  return tokensOf(text).flatMap(({ kind, text: name }, index, all) =>
    kind === 'name' && !(bare && (all.at(index + 1)?.text === '(' || all[index - 1]?.text === '.'))
      ? name
      : [],
  );
}
