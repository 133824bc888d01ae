/**
 * Interval arithmetic: bounds on an expression's value while each entry of the vector stays within bounds of its own.
 * A condition counts as 0 or 1, so one whose upper bound is 0 holds nowhere.
 */
import { ALWAYS } from '../../game/conditions.js';
import { type Comparison, NO_CLOCK } from '../../game/game.js';
import { INFINITY, MINUS_INFINITY, ONE, type Rational, ZERO } from '../../math/rational.js';
import { rationalOf } from '../../math/scalar.js';
import { type Memory, STATIC, valueAt } from './memory.js';
import type { Operator, UnaryOperator } from './operators.js';
import type { Condition, Expression, Of } from './tree.js';

export type Span = readonly [least: Rational, most: Rational];

const ANYTHING: Span = [MINUS_INFINITY, INFINITY];

export const exactly = (value: Rational): Span => [value, value];
export const isPoint = ([least, most]: Span): boolean => least.equals(most);

const truth = (surely: boolean, possibly: boolean): Span => [surely ? ONE : ZERO, possibly ? ONE : ZERO];
const not = ([least, most]: Span): Span => [ONE.sub(most), ONE.sub(least)];
const lesser = (a: Span, b: Span): Span => [a[0].min(b[0]), a[1].min(b[1])];
const greater = (a: Span, b: Span): Span => [a[0].max(b[0]), a[1].max(b[1])];
const negated = ([least, most]: Span): Span => [most.neg(), least.neg()];
const hull = (values: readonly Rational[]): Span => [
  values.reduce((a, b) => a.min(b)),
  values.reduce((a, b) => a.max(b)),
];

export class Estimate {
  /** Set once something was met that intervals cannot follow, such as a call. */
  isOpaque = false;

  constructor(
    private readonly memory: Memory,
    private readonly spanOf: (slot: number) => Span,
  ) {}

  of(tree: Expression | Condition): Span {
    switch (tree.kind) {
      case 'number':
        return exactly(rationalOf(tree.value));
      case 'load':
        return this.load(tree.address);
      case 'unary':
        return unary(tree.operator, this.of(tree.operand));
      case 'arithmetic':
        return tree.links.reduce(
          (a, { operator, operand }) => calculate(a, operator, this.of(operand)) ?? this.unknown(),
          this.of(tree.first),
        );
      case 'comparison': {
        const sides = [this.of(tree.first), ...tree.links.map(({ operand }) => this.of(operand))];
        return tree.links.map(({ operator }, i) => compare(sides[i], operator, sides[i + 1])).reduce(lesser);
      }
      case 'logic':
        return tree.operands
          .map((operand) => this.truthOf(operand))
          .reduce(tree.operator === '&&' ? lesser : greater);
      case 'choice':
        return this.choose(tree);
      case 'holds':
        return this.truthOf(tree.test);
      case 'not':
        return not(this.of(tree.operand));
      case 'borrowed':
        return this.of(tree.label.tree);
      case 'known':
        return truth(tree.clocks === ALWAYS, tree.clocks.length > 0);
      case 'clocks': {
        const isLone = tree.minus.kind === 'number' && tree.minus.value === NO_CLOCK;
        return compare(isLone ? [ZERO, INFINITY] : ANYTHING, tree.comparison, this.of(tree.bound));
      }
      default:
        return this.unknown();
    }
  }

  private unknown(): Span {
    this.isOpaque = true;
    return ANYTHING;
  }

  private truthOf(tree: Expression | Condition): Span {
    return compare(this.of(tree), '!=', exactly(ZERO));
  }

  private load(address: Expression): Span {
    if (address.kind !== 'number') return this.unknown();
    const at = address.value as number;
    return at < STATIC ? this.spanOf(at) : exactly(rationalOf(valueAt(this.memory, at)));
  }

  private choose({ branches, otherwise }: Of<Expression | Condition, 'choice'>): Span {
    const ends: Rational[] = [];
    for (const { when, value } of branches) {
      const [surely, possibly] = this.truthOf(when);
      if (possibly.sign > 0) ends.push(...this.of(value));
      if (surely.sign > 0) return hull(ends);
    }
    return hull([...ends, ...this.of(otherwise)]);
  }
}

function unary(operator: UnaryOperator, span: Span): Span {
  if (operator === 'neg') return negated(span);
  if (operator === 'abs') return greater(greater(span, negated(span)), exactly(ZERO));
  return [span[0][operator](), span[1][operator]()];
}

function calculate(a: Span, operator: Operator, b: Span): Span | undefined {
  switch (operator) {
    case '+':
    case 'int+':
      return sum(a, b);
    case '-':
    case 'int-':
      return sum(a, negated(b));
    case '*':
    case 'int*':
      return product(a, b);
    case 'min':
      return lesser(a, b);
    case 'max':
      return greater(a, b);
    case '/':
      return quotient(a, b) ?? ANYTHING;
    case '%': {
      const ratio = quotient(a, b);
      if (!ratio) return ANYTHING;
      const whole = unary('floor', ratio);
      return isPoint(whole) ? sum(a, negated(product(b, whole))) : hull([ZERO, ...b]);
    }
    default:
      return undefined;
  }
}

const sum = (a: Span, b: Span): Span => [a[0].add(b[0]), a[1].add(b[1])];
const product = (a: Span, b: Span): Span => hull(a.flatMap((left) => b.map((right) => left.mul(right))));

/** Nothing where the divisor may be 0 or is unbounded. */
function quotient(a: Span, b: Span): Span | undefined {
  if (b[0].sign !== b[1].sign || b[0].sign === 0 || !b.every(({ isFinite }) => isFinite)) return undefined;
  return product(a, [ONE.div(b[1]), ONE.div(b[0])]);
}

function compare(a: Span, operator: Comparison, b: Span): Span {
  switch (operator) {
    case '<':
      return truth(a[1].compare(b[0]) < 0, a[0].compare(b[1]) < 0);
    case '>':
      return compare(b, '<', a);
    case '<=':
      return not(compare(b, '<', a));
    case '>=':
      return not(compare(a, '<', b));
    case '!=':
      return greater(compare(a, '<', b), compare(b, '<', a));
    case '==':
      return not(compare(a, '!=', b));
  }
}
