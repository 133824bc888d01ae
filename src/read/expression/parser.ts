/**
 * Text to Tree, by recursive descent. From the loosest to the tightest:
 * `? :`, `||`, `&&`, `not`, comparisons, `+ -`, `* / %`, signs.
 */
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import type { Comparison } from '../../game/game.js';
import { Rational } from '../../math/rational.js';
import type { Link } from '../../model/expression/tree.js';
import { MAX_DEPTH } from '../limits.js';
import { nextToken, type Token } from './tokens.js';

type Arithmetic = '+' | '-' | '*' | '/' | '%';

interface Branch {
  readonly when: Tree;
  readonly value: Tree;
}

/** A parsed expression. Chains are lists, so a tree is only as deep as its text is nested. */
export type Tree = { readonly offset: number } & (
  | { readonly kind: 'number'; readonly value: Rational }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Tree[] }
  | { readonly kind: 'not'; readonly operand: Tree }
  | { readonly kind: 'sign'; readonly negative: boolean; readonly operand: Tree }
  | { readonly kind: 'arithmetic'; readonly first: Tree; readonly links: readonly Link<Arithmetic, Tree>[] }
  | { readonly kind: 'comparison'; readonly first: Tree; readonly links: readonly Link<Comparison, Tree>[] }
  | { readonly kind: 'logic'; readonly operator: '&&' | '||'; readonly operands: readonly Tree[] }
  | { readonly kind: 'choice'; readonly branches: readonly Branch[]; readonly otherwise: Tree }
);

const MAX_DIGITS = 1000;
const MAX_EXPONENT = 1000;
const COMPARISONS: readonly Comparison[] = ['<', '<=', '==', '!=', '>=', '>'];
const SUMS: readonly Arithmetic[] = ['+', '-'];
const PRODUCTS: readonly Arithmetic[] = ['*', '/', '%'];
const COMMA_IN_NUMBER =
  'a number cannot hold a comma; write decimals with a point (0.5) and thousands plainly (1000)';

export function parseExpression(text: string): Tree {
  return new Parser(text).whole();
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

  whole(): Tree {
    const tree = this.choice();
    if (this.token.kind !== 'end') throw this.leftOver();
    return tree;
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
    if (!this.accept('-') && !this.accept('+')) return this.atom();
    return { kind: 'sign', offset, negative: text === '-', operand: this.nested(() => this.signed()) };
  }

  private atom(): Tree {
    const { kind, text, offset } = this.token;
    if (this.accept('(')) {
      const inner = this.nested(() => this.choice());
      this.close(offset);
      return inner;
    }
    if (kind !== 'number' && kind !== 'name') throw this.missingOperand();
    this.advance();
    if (kind === 'number') return { kind, offset, value: readNumber(text, offset) };
    const opening = this.token.offset;
    if (!this.accept('(')) return { kind, offset, name: text };
    const operands = this.operands();
    this.close(opening);
    return { kind: 'call', offset, name: text, operands };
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
    if (this.accept(')')) return;
    throw this.token.kind === 'end'
      ? this.error('this "(" is never closed; add a ")"', opening)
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

  private accept(sign: string): boolean {
    if (this.token.kind !== 'sign' || this.token.text !== sign) return false;
    this.advance();
    return true;
  }

  private missingOperand(): ExpressionError {
    const { token, previous } = this;
    if (previous && token.text === '==' && /^[<>=!]/.test(previous.text)) {
      return this.error(
        'this comparison is split in two; write <=, >=, == or != with no space inside',
        previous.offset,
      );
    }
    if (token.kind !== 'end') {
      return this.error(
        `a number or a name is needed before ${this.typed(token)}; add one, or remove the sign`,
      );
    }
    if (!previous) return this.error('this expression is blank; write one, or remove its key');
    const remedy =
      previous.text === '%' ? 'write a percentage as a fraction, as in 0.05' : 'add a number or a name';
    return this.error(`the expression stops after ${this.typed(previous)}; ${remedy}`, previous.offset);
  }

  /** A whole operand has been read, and what follows it does not go on from there. */
  private leftOver(): ExpressionError {
    const { token, previous } = this;
    const afterNumber = previous?.kind === 'number';
    if (token.text === ',') {
      return this.error(
        afterNumber && /\d/.test(this.text.charAt(token.end))
          ? COMMA_IN_NUMBER
          : 'a comma only separates the arguments of min and max; join conditions with && or "and"',
      );
    }
    if (token.text === ')') return this.error('this ")" closes nothing; remove it, or add its "("');
    if (this.text.startsWith(':=', token.offset)) {
      return this.error(
        '":=" has no meaning here; compare with ==, and set a variable under "update", as in v = 1',
      );
    }
    if (token.text === ':' && afterNumber && /^\d\d/.test(this.text.slice(token.end))) {
      return this.error('hours and minutes are not read; write one number in one unit, as in 90 or 1.5');
    }
    if (afterNumber && /^[_.]?\d{3}(?!\d)/.test(this.text.slice(token.offset))) {
      return this.error(
        'a number cannot hold a separator; write thousands plainly (1000), and products with *',
      );
    }
    if (token.text === ':') return this.error('this ":" has no "?" before it; write condition ? a : b');
    const remedy = afterNumber
      ? 'write numbers in plain decimals without units, products with *, and join conditions with &&'
      : 'add one, such as <=, + or &&';
    return this.error(`an operator is missing before ${this.typed(token)}; ${remedy}`);
  }

  private typed({ offset, end }: Token): string {
    return quoted(this.text.slice(offset, end));
  }

  private error(message: string, offset: number = this.token.offset): ExpressionError {
    return new ExpressionError('bad-expression', offset, message);
  }
}
