import { quoted } from '../../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../../diagnostics/fault.js';
import { MAX_DEPTH } from '../../limits.js';
import type { Ambiguity } from './grouping.js';
import { refusal, type Refused } from './refusals.js';
import { nextToken, type Token } from './tokens.js';
import type { Name } from './tree.js';

/** `a + b + c` is written flat, but its tree grows by a level with each operator. */
const MAX_CHAIN = 1000;

/** A position among the tokens of a text. It also keeps the trees that are read within the limits. */
export class Cursor {
  private current: Token;
  private previous: Token | undefined;
  private depth = 0;
  /** The longest run of operators, one upon the other, in the chain that is being read. */
  private height = 0;

  /** `ambiguities` gathers those of the expressions that are read. */
  constructor(
    private readonly text: string,
    readonly ambiguities: Ambiguity[] = [],
  ) {
    this.current = nextToken(text, 0);
  }

  get offset(): number {
    return this.current.offset;
  }

  peek(distance: number = 0): Token {
    let token = this.current;
    for (let step = 0; step < distance; step++) token = nextToken(this.text, token.end);
    return token;
  }

  /** Whether these are the next tokens. */
  at(...texts: readonly string[]): boolean {
    return texts.every((text, distance) => this.peek(distance).text === text);
  }

  atName(distance: number = 0): boolean {
    return this.peek(distance).kind === 'name';
  }

  atEnd(): boolean {
    return this.current.kind === 'end';
  }

  /** Which of these comes first from here on. */
  firstOf(...texts: readonly string[]): string | undefined {
    let token = this.current;
    while (token.kind !== 'end' && !texts.includes(token.text)) token = nextToken(this.text, token.end);
    return token.kind === 'end' ? undefined : token.text;
  }

  advance(): Token {
    this.previous = this.current;
    this.current = nextToken(this.text, this.current.end);
    return this.previous;
  }

  accept(text: string): boolean {
    if (this.current.text !== text) return false;
    this.advance();
    return true;
  }

  acceptOneOf<Text extends string>(texts: readonly Text[]): Text | undefined {
    return texts.find((text) => this.accept(text));
  }

  /** What is missing is blamed on the token that it should follow, as the next may be lines away. */
  expect(text: string): void {
    if (this.accept(text)) return;
    const { previous } = this;
    if (!previous) throw this.needs(`"${text}"`);
    const rest = this.atEnd() ? '' : ` and before ${this.typed(this.current)}`;
    const message = `"${text}" is missing after ${this.typed(previous)}${rest}; add it`;
    throw new ExpressionError('syntax', previous.offset, message);
  }

  name(): Name {
    if (!this.atName()) throw this.needs('a name');
    const { text, offset } = this.advance();
    return { name: text, offset };
  }

  /** One item or more, with commas between them. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  enclosed<Inner>(opening: string, closing: string, inner: () => Inner): Inner {
    const { offset } = this;
    this.expect(opening);
    const result = this.nested(inner);
    if (this.atEnd()) {
      throw new ExpressionError('syntax', offset, `this "${opening}" is never closed; add a "${closing}"`);
    }
    this.expect(closing);
    return result;
  }

  /** `( a, b )`, or `( )`. */
  parenthesisedList<Item>(item: () => Item): Item[] {
    return this.enclosed('(', ')', () => (this.at(')') ? [] : this.list(item)));
  }

  /** `{ a b c }`, where each part gives some items. */
  braced<Item>(part: () => readonly Item[]): Item[] {
    return this.enclosed('{', '}', () => {
      const parts: (readonly Item[])[] = [];
      while (!this.at('}') && !this.atEnd()) parts.push(part());
      return parts.flat();
    });
  }

  nested<Inner>(inner: () => Inner): Inner {
    if (++this.depth > MAX_DEPTH) {
      const message = `this is nested deeper than the limit of ${MAX_DEPTH} levels; write it flatter`;
      throw new ExpressionError('expression-limit', this.offset, message);
    }
    const result = inner();
    this.depth--;
    return result;
  }

  /** Reads a first tree, then builds on it for as long as `extend` gives a larger one. */
  chain<Tree>(first: () => Tree, extend: (tree: Tree) => Tree | undefined): Tree {
    const outer = this.height;
    this.height = 0;
    let tree = first();
    for (let larger = extend(tree); larger; larger = extend(tree)) {
      tree = larger;
      if (++this.height > MAX_CHAIN) {
        const message = `this has more operators in a row than the limit of ${MAX_CHAIN}; split it up`;
        throw new ExpressionError('expression-limit', this.offset, message);
      }
    }
    this.height = Math.max(outer, this.height);
    return tree;
  }

  /** Refuses the next token if it is one of these words. */
  refuse(...words: readonly Refused[]): void {
    const word = words.find((text) => this.at(text));
    if (word) throw refusal(word, this.offset);
  }

  needs(what: string): ExpressionError {
    const { current, previous } = this;
    if (!this.atEnd()) {
      const reserved = current.kind === 'sign' && /^[a-z]/.test(current.text) ? 'the reserved word ' : '';
      return this.error(`${what} is needed in place of ${reserved}${this.typed(current)}; write one here`);
    }
    if (!previous) return this.error(`this is blank; write ${what}`);
    const message = `the text stops after ${this.typed(previous)}; add ${what}`;
    return new ExpressionError('syntax', previous.offset, message);
  }

  expectEnd(remedy: string): void {
    if (!this.atEnd()) throw this.error(`${this.typed(this.current)} is not expected here; ${remedy}`);
  }

  error(message: string): ExpressionError {
    return new ExpressionError('syntax', this.offset, message);
  }

  private typed({ offset, end }: Token): string {
    return quoted(this.text.slice(offset, end));
  }
}
