// Text → the yaml package's nodes. Expressions use several of YAML's own signs, so most syntax errors
// are a missing pair of quotes, and are worded as such.

import { Composer, CST, Lexer, type ParsedNode, Parser, type YAMLError } from 'yaml';
import { type DiagnosticCode, quoted } from '../../diagnostics/diagnostic.js';
import { MAX_DEPTH } from '../limits.js';
import { Refusal, type Source } from './source.js';
import { tooDeep } from './tree.js';

/** Besides the open lists and maps, the parser's stack holds the document and a scalar. */
const MAX_STACK = MAX_DEPTH + 2;
/** The yaml package builds an Error for each stray token, which is slow on a file that is not YAML. */
const MAX_STRAY_TOKENS = 100;
/** Only so much of a line is searched for the cause of an error. */
const LONGEST_LINE = 1000;

interface Cause {
  /** Matches a line, ending where the mistake starts. */
  readonly pattern: RegExp;
  readonly code: DiagnosticCode;
  readonly message: string;
}

export const SIGN_AS_BOUND =
  'YAML reads a leading ">" as the start of a block of text; write a bound in words, as `{ at-least: 2 }` or `{ above: 2 }`, and a condition in full, as `x >= 2`';
export const CURLY_QUOTES = 'YAML does not take curly quotes for quotes; replace them with straight ones (")';

const CONTINUED =
  'this line does not continue the value above; indent it deeper than the key, and put no comment between the lines';
const NOT_A_PAIR =
  'this line is not of the form `key: value`; check the colon, the space after it, and the indentation: a value that goes on from the line above must be indented deeper than its key';

const CAUSES: readonly Cause[] = [
  { pattern: /^ *(?=\t)/, code: 'tab-indent', message: 'YAML cannot be indented with tabs; use spaces' },
  { pattern: /: +(?=>=|> *-?[\d.])/, code: 'bare-bound', message: SIGN_AS_BOUND },
  { pattern: /: +(?=[“„‘])/, code: 'curly-quotes', message: CURLY_QUOTES },
  {
    pattern: /: +(?=[^\s"'{[#][^:#]*\?[^:#]*:\s)/,
    code: 'needs-quotes',
    message: 'YAML reads the ":" of "? :" as the end of a key; put the whole expression in quotes',
  },
  {
    pattern: /[{[][^#"']*[\p{L}\p{N}_)](?=\[)/u,
    code: 'needs-quotes',
    message:
      'inside { } or [ ], YAML takes a square bracket for the start of a list; write the index in ( ), as in T(i), or put the whole expression in quotes',
  },
  { pattern: /^ *(?=\/[/*])/, code: 'syntax', message: 'this is not a comment in YAML; start it with #' },
  {
    pattern: /^[^:#"']*(?=：)/,
    code: 'syntax',
    message: 'this colon is full-width; write a plain ":" and a space',
  },
  {
    pattern: /^ *(?=[–—•] )/,
    code: 'syntax',
    message: 'this dash or bullet does not start a list item; write a plain "-"',
  },
  { pattern: /^ *(?=(?:and|or) |\|\|)/i, code: 'syntax', message: CONTINUED },
];

/** Gives undefined when errors, which it reports, leave the structure in doubt. */
export function parseYaml(source: Source): { contents: ParsedNode | null } | undefined {
  const explainedLines = new Set<number>();
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: false });
  const documents = [...composer.compose(tokens(source, explainedLines), true, source.text.length)];
  const errors = documents.flatMap((document) => document.errors);
  reportErrors(source, errors, explainedLines);
  if (errors.length > 0) return undefined;

  const [first, second] = documents.filter(
    ({ contents }) => contents && contents.range[0] < contents.range[1],
  );
  if (second) {
    const message =
      'a second YAML document starts here, and a file holds only one; move it to a file of its own, or remove the "---"';
    throw new Refusal(second.range[0], 'several-documents', message);
  }
  return { contents: first?.contents ?? null };
}

/** Drives the parser word by word, to stop at the nesting limit and to see signs that leave no trace in the nodes. */
function* tokens(source: Source, explainedLines: Set<number>): Generator<CST.Token> {
  const parser = new Parser();
  let isText = false;
  let strays = 0;
  for (const lexeme of new Lexer().lex(source.text)) {
    const { offset } = parser;
    const misread = isText ? undefined : explainSign(lexeme);
    if (misread) {
      source.report(offset, misread.code, misread.message);
      explainedLines.add(source.lineAround(offset).line);
    }
    isText = lexeme === CST.SCALAR;
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error' && ++strays > MAX_STRAY_TOKENS) return;
    }
    if (parser.stack.length > MAX_STACK) throw tooDeep(offset);
  }
  yield* parser.end();
}

function explainSign(lexeme: string): Omit<Cause, 'pattern'> | undefined {
  if (lexeme[0] === '!') {
    const message = `YAML reads ${quoted(lexeme)} as a tag and drops it, so tags are refused; put the expression in quotes, or write "not" for "!"`;
    return { code: 'yaml-tag', message };
  }
  if (lexeme === '*') {
    const message = `YAML reads a bare * as an alias; to select every location, put it in quotes: '*'`;
    return { code: 'needs-quotes', message };
  }
  if (lexeme === '&') {
    const message =
      'YAML reads a leading "&" as an anchor; join conditions with &&, and indent a second line deeper than the key';
    return { code: 'syntax', message };
  }
  if (lexeme.startsWith('&&')) {
    const message =
      'YAML reads a leading "&&" as an anchor and drops it; write the whole condition in one pair of quotes, or, to go on from the line above, indent this one deeper than the key';
    return { code: 'needs-quotes', message };
  }
  return undefined;
}

/** One mistake derails the parser, so after the first only those with a known cause are worth showing. */
function reportErrors(source: Source, errors: YAMLError[], explainedLines: Set<number>): void {
  let isFirst = true;
  for (const error of errors.sort((a, b) => a.pos[0] - b.pos[0])) {
    const offset = Math.min(error.pos[0], source.text.length);
    const { line, start, end } = source.lineAround(offset);
    if (!explainedLines.has(line)) {
      explainedLines.add(line);
      const isKnown = reportCause(source, start, Math.min(end, start + LONGEST_LINE));
      if (!isKnown && isFirst) source.report(offset, 'syntax', describe(error));
    }
    isFirst = false;
  }
}

function reportCause(source: Source, start: number, end: number): boolean {
  const line = source.text.slice(start, end);
  for (const { pattern, code, message } of CAUSES) {
    const match = pattern.exec(line);
    if (!match) continue;
    source.report(start + match.index + match[0].length, code, message);
    return true;
  }
  return false;
}

function describe({ code, message }: YAMLError): string {
  if (message.startsWith('Implicit map keys need')) return NOT_A_PAIR;
  switch (code) {
    case 'BLOCK_AS_IMPLICIT_KEY':
      return 'a second key starts inside this value; put the value in quotes if it has a ": " in it, or else indent the next line like this one';
    case 'BLOCK_IN_FLOW':
      return 'a key or a "-" starts inside this value; add the missing comma or closing bracket, or put the value in quotes';
    case 'MULTILINE_IMPLICIT_KEY':
      return NOT_A_PAIR;
    case 'BAD_DQ_ESCAPE':
      return 'a backslash inside double quotes starts an escape; use single quotes, or / in a path';
    case 'BAD_SCALAR_START':
      return 'a value cannot start with this character; put the value in quotes';
    default:
      return `invalid YAML: ${message.slice(0, 120)}; check the indentation, quotes and brackets here and just above`;
  }
}
