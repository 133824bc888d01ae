import { quoted } from '../../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../../diagnostics/fault.js';

export interface Token {
  /** A `sign` is also any reserved word. */
  readonly kind: 'number' | 'decimal' | 'string' | 'name' | 'sign' | 'end';
  readonly text: string;
  readonly offset: number;
  readonly end: number;
}

const BLANK = /\s+|\\(?=[ \t]*[\r\n])|\/\/[^\r\n]*/y;
const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['name', /[A-Za-z_][\w$#]*/y],
  ['decimal', /\d+(?:\.\d+(?:e[-+]?\d+)?|e[-+]?\d+)/iy],
  ['number', /\d+/y],
  ['string', /"[^"\r\n]*"/y],
  ['sign', /<<=?|>>=?|[<>]\?|=[<>]|\+\+|--|&&|\|\||\*\*|[-+*/%&|^<>=!:]=?|[?()[\]{},;.']/y],
];

/** Words that later versions reserved, such as `sum` and `string`, are names in older models. */
const RESERVED: ReadonlySet<string> = new Set(
  [
    'const meta urgent broadcast int bool clock chan void struct typedef system',
    'if else for while do return true false and or not imply forall exists',
  ].flatMap((words) => words.split(' ')),
);

const OLD_SPELLINGS: ReadonlyMap<string, string> = new Map([
  [':=', '='],
  ['=<', '<='],
  ['=>', '>='],
]);

const REMEDIES: ReadonlyMap<string, string> = new Map([
  ['≤', 'write <='],
  ['≥', 'write >='],
  ['≠', 'write !='],
  ['−', 'write a plain minus sign, -'],
  ['–', 'write a plain minus sign, -'],
  ['’', "write a plain apostrophe, '"],
  ['′', "write a plain apostrophe, '"],
  ['#', 'start a comment with //'],
  ['~', 'negate a condition with !, and flip bits with -1 - n'],
]);

function skipBlanks(text: string, from: number): number {
  for (let offset = from; ;) {
    BLANK.lastIndex = offset;
    if (BLANK.test(text)) offset = BLANK.lastIndex;
    else if (text.startsWith('/*', offset)) {
      const closing = text.indexOf('*/', offset + 2);
      if (closing < 0) throw new ExpressionError('syntax', offset, 'this comment is never closed; add a */');
      offset = closing + 2;
    } else return offset;
  }
}

/** The first token at or after `from`. */
export function nextToken(text: string, from: number): Token {
  const offset = skipBlanks(text, from);
  if (offset === text.length) return { kind: 'end', text: '', offset: from, end: offset };
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = offset;
    const typed = pattern.exec(text)?.[0];
    if (typed === undefined) continue;
    const end = offset + typed.length;
    return {
      kind: RESERVED.has(typed) ? 'sign' : kind,
      text: OLD_SPELLINGS.get(typed) ?? typed,
      offset,
      end,
    };
  }
  const stray = String.fromCodePoint(text.codePointAt(offset) ?? 0);
  const remedy =
    REMEDIES.get(stray) ?? (/\p{L}/u.test(stray) ? 'write names with a to z, digits and _' : 'remove it');
  throw new ExpressionError('syntax', offset, `${quoted(stray)} has no meaning here; ${remedy}`);
}
