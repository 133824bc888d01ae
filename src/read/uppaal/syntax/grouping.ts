/**
 * Finds the expressions that versions of UPPAAL group differently.
 *
 * Today `not` binds as `!`, `and` as `&&`, and `or` and `imply` as `||`. Up to 4.0, and in Tiga 0.17, the words bound
 * more loosely than any sign, even `?` and `=`. A difference that associativity hides, as in `a or b || c`, is none.
 */
import type { Token } from './tokens.js';

/** Today the word binds more tightly than the sign, and formerly the sign did. */
export interface Ambiguity {
  readonly word: Token;
  readonly sign: Token;
}

const WORDS: readonly string[] = ['and', 'or', 'imply'];
/** Under either reading, these end the operands of `and` and of `||`. */
const SEPARATORS: readonly string[] = ['or', 'imply', 'xor'];

/** Watches the operators of one expression that no brackets separate, and reports the first ambiguity among them. */
export class Grouping {
  private word: Token | undefined;
  private loosestSign: Token | undefined;
  private and: Token | undefined;
  private bars: Token | undefined;
  private isReported = false;

  constructor(private readonly found: Ambiguity[]) {}

  infix(operator: Token): void {
    const { text } = operator;
    if (WORDS.includes(text)) this.word ??= operator;
    if (SEPARATORS.includes(text)) this.and = this.bars = undefined;
    if (text === 'and') this.and = operator;
    if (text === '||') this.bars = operator;
    this.report(this.and, this.bars);
    this.report(this.word, this.loosestSign);
  }

  /** A `?` or an assignment. */
  loosest(sign: Token): void {
    this.loosestSign = sign;
    this.report(this.word, sign);
  }

  /** `next` is the operator that follows the operand of `not`. */
  negation(not: Token, next: Token): void {
    if (next.text !== 'and' && !SEPARATORS.includes(next.text)) this.report(not, next);
  }

  private report(word: Token | undefined, sign: Token | undefined): void {
    if (!word || !sign || this.isReported) return;
    this.found.push({ word, sign });
    this.isReported = true;
  }
}
