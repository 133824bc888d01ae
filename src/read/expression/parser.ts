/**
 * Text to Tree, by recursive descent. From the loosest to the tightest:
 * `..`, `? :`, `||`, `&&`, `not`, comparisons, `+ -`, `* / %`, signs, `**`, then calls, indexes and keys.
 */
import { ExpressionError } from '../../diagnostics/fault.js';
import type { Comparison } from '../../game/game.js';
import { Rational } from '../../math/rational.js';
import type { Link } from '../../model/expression/tree.js';
import { MAX_DEPTH } from '../limits.js';
import { COMMA_IN_NUMBER, leftOver, missingOperand } from './syntax-errors.js';
import type { Arithmetic, Branch, Loop, Tree } from './syntax.js';
import { nextToken, type Token } from './tokens.js';

const MAX_DIGITS = 1000;
const MAX_EXPONENT = 1000;
const COMPARISONS: readonly Comparison[] = ['<', '<=', '==', '!=', '>=', '>'];
const SUMS: readonly Arithmetic[] = ['+', '-'];
const PRODUCTS: readonly Arithmetic[] = ['*', '/', '%'];
export function parseExpression(text: string): Tree {
  const parser = new Parser(text);
  return parser.whole(() => parser.range());
}

/** The value of a `for` key. */
export function parseLoop(text: string): Loop {
  const parser = new Parser(text);
  return parser.whole(() => parser.loop());
}

/** The exact value of a decimal that stands at `offset`. */
export function readNumber(text: string, offset: number): Rational {
  const [mantissa, exponent = '0'] = text.split(/e/i);
  if (mantissa.replace(/[-.]/g, '').length > MAX_DIGITS) {
    const message = `this number has more digits than the limit of ${MAX_DIGITS}; round it`;
    throw new ExpressionError('expression-limit', offset, message);
  }
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
    const message = `this number's exponent is beyond the limit of ±${MAX_EXPONENT}; choose other units`;
    throw new ExpressionError('expression-limit', offset, message);
  }
  const value = Rational.parse(text);
  if (!value) throw new ExpressionError('bad-expression', offset, 'this is not a number; write it as in 0.5');
  return value;
}

class Parser {
  private token: Token;
  private previous: Token | undefined;
  private depth = 0;

  constructor(private readonly text: string) {
    this.token = nextToken(text, 0);
  }

  whole<Result>(parse: () => Result): Result {
    const result = parse();
    if (this.token.kind !== 'end') throw this.leftOver();
    return result;
  }

  range(): Tree {
    const from = this.choice();
    return this.accept('..') ? { kind: 'range', offset: from.offset, from, to: this.choice() } : from;
  }

  loop(): Loop {
    const { kind, text: name, offset } = this.token;
    if (kind === 'name') this.advance();
    if (kind !== 'name' || !this.acceptWord('in')) {
      const message =
        'a loop needs a name, the word "in" and a range; write i in 0..N - 1, or i in indices(TABLE)';
      throw new ExpressionError('bad-loop', offset, message);
    }
    return { name, offset, range: this.nested(() => this.range()) };
  }

  private choice(): Tree {
    const { offset } = this.token;
    const branches: Branch[] = [];
    let last = this.disjunction();
    while (this.accept('?')) {
      branches.push({ when: last, value: this.nested(() => this.choice()) });
      if (this.token.kind === 'end') {
        throw this.error('this "?" has no ":"; write condition ? a : b, all in quotes');
      }
      if (!this.accept(':')) throw this.leftOver();
      last = this.disjunction();
    }
    return branches.length === 0 ? last : { kind: 'choice', offset, branches, otherwise: last };
  }

  private disjunction(): Tree {
    return this.logic('||', () => this.logic('&&', () => this.negation()));
  }

  private logic(operator: '&&' | '||', operand: () => Tree): Tree {
    const { offset } = this.token;
    const operands = [operand()];
    while (this.accept(operator)) operands.push(operand());
    return operands.length === 1 ? operands[0] : { kind: 'logic', offset, operator, operands };
  }

  private negation(): Tree {
    const { offset } = this.token;
    if (this.accept('!')) return { kind: 'not', offset, operand: this.nested(() => this.negation()) };
    const first = this.sum();
    const links = this.links(COMPARISONS, () => this.sum());
    return links.length === 0 ? first : { kind: 'comparison', offset, first, links };
  }

  private sum(): Tree {
    return this.arithmetic(SUMS, () => this.arithmetic(PRODUCTS, () => this.signed()));
  }

  private arithmetic(operators: readonly Arithmetic[], operand: () => Tree): Tree {
    const { offset } = this.token;
    const first = operand();
    const links = this.links(operators, operand);
    return links.length === 0 ? first : { kind: 'arithmetic', offset, first, links };
  }

  private links<Operator extends string>(
    operators: readonly Operator[],
    operand: () => Tree,
  ): Link<Operator, Tree>[] {
    const links: Link<Operator, Tree>[] = [];
    for (;;) {
      const { offset } = this.token;
      const operator = operators.find((sign) => this.accept(sign));
      if (operator === undefined) return links;
      if (operator === '%') this.refusePercentage(offset);
      links.push({ operator, offset, operand: operand() });
    }
  }

  /** `5% + 1` would otherwise be the remainder of 5 by +1. */
  private refusePercentage(offset: number): void {
    const { text, offset: next } = this.token;
    const signFollows = text === '+' || (text === '-' && next > offset + 1);
    if (signFollows && /\d/.test(this.text.charAt(offset - 1))) {
      throw this.error('"%" takes a remainder; write a percentage as a fraction, as in 0.05', offset);
    }
  }

  private signed(): Tree {
    const { offset, text } = this.token;
    if (this.accept('!')) return { kind: 'not', offset, operand: this.nested(() => this.signed()) };
    if (!this.accept('-') && !this.accept('+')) return this.power();
    return { kind: 'sign', offset, negative: text === '-', operand: this.nested(() => this.signed()) };
  }

  private power(): Tree {
    const first = this.postfix(this.atom());
    const { offset } = this.token;
    if (!this.accept('**')) return first;
    const links = [{ operator: '**', offset, operand: this.nested(() => this.signed()) }] as const;
    return { kind: 'arithmetic', offset: first.offset, first, links };
  }

  private atom(): Tree {
    const { kind, text, offset } = this.token;
    if (this.accept('(')) {
      const inner = this.nested(() => this.range());
      this.close(offset);
      return inner;
    }
    if (kind === 'sign' || kind === 'end') throw missingOperand(this.text, this.token, this.previous);
    this.advance();
    if (kind === 'number') return { kind, offset, value: readNumber(text, offset) };
    return kind === 'name' ? { kind, offset, name: text } : { kind, offset, text };
  }

  private postfix(head: Tree): Tree {
    if (head.kind !== 'name' && head.kind !== 'call' && head.kind !== 'member') return head;
    const [{ offset }, opening] = [head, this.token.offset];
    if (this.accept('.')) {
      const { kind, text: name, offset: nameOffset } = this.token;
      if (kind !== 'name')
        throw this.error("a key is needed after the dot; write T.key, T('odd key') or T(0)", opening);
      this.advance();
      return this.nested(() => this.postfix({ kind: 'member', offset, head, name, nameOffset }));
    }
    if (!this.accept('(') && !this.accept('[')) return head;
    const operands = this.operands();
    const loop = head.kind === 'name' && operands.length === 1 && this.acceptWord('for') && this.loop();
    this.close(opening);
    if (loop) return { kind: 'over', offset, name: head.name, body: operands[0], loop };
    const call: Tree = { kind: 'call', offset, head, operands };
    return ['(', '[', '.'].includes(this.token.text) ? this.nested(() => this.postfix(call)) : call;
  }

  /** `min(1,2)` has two, but `min(0,5, 2)` and `min(1,000)` are hardly meant as they would be read. */
  private operands(): Tree[] {
    const operands = [this.nested(() => this.choice())];
    let betweenDigits: number | undefined;
    let hasSpacedComma = false;
    while (this.token.text === ',') {
      const { offset, end } = this.token;
      const after = this.text.slice(end, end + 3);
      const touchesDigits =
        this.previous?.kind === 'number' && this.previous.end === offset && /^\d/.test(after);
      if (touchesDigits) betweenDigits ??= offset;
      hasSpacedComma ||= /^\s/.test(after);
      if (betweenDigits !== undefined && (hasSpacedComma || (touchesDigits && /^0\d\d/.test(after)))) {
        throw this.error(`${COMMA_IN_NUMBER}, and put a space between arguments`, betweenDigits);
      }
      this.advance();
      operands.push(this.nested(() => this.choice()));
    }
    return operands;
  }

  private close(opening: number): void {
    const [open, close] = this.text[opening] === '[' ? '[]' : '()';
    if (this.accept(close)) return;
    throw this.token.kind === 'end'
      ? this.error(`this "${open}" is never closed; add a "${close}"`, opening)
      : this.leftOver();
  }

  private nested(parse: () => Tree): Tree {
    if (++this.depth > MAX_DEPTH) {
      const message = `this expression is nested deeper than the limit of ${MAX_DEPTH} levels; write it flatter`;
      throw new ExpressionError('expression-limit', this.previous?.offset ?? 0, message);
    }
    const tree = parse();
    this.depth--;
    return tree;
  }

  private advance(): void {
    this.previous = this.token;
    this.token = nextToken(this.text, this.token.end);
  }

  /** No word is reserved, so these are names anywhere else. */
  private acceptWord(word: 'for' | 'in'): boolean {
    if (this.token.kind !== 'name' || this.token.text.toLowerCase() !== word) return false;
    this.advance();
    return true;
  }

  private accept(sign: string): boolean {
    if (this.token.kind !== 'sign' || this.token.text !== sign) return false;
    this.advance();
    return true;
  }

  private leftOver(): ExpressionError {
    return leftOver(this.text, this.token, this.previous);
  }

  private error(message: string, offset: number = this.token.offset): ExpressionError {
    return new ExpressionError('bad-expression', offset, message);
  }
}
