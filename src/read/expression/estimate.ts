/**
 * Interval arithmetic on a well-typed Tree: bounds on its value while each name stays within bounds of its own.
 * A truth value is 0 or 1, so a condition whose upper bound is 0 holds nowhere.
 */
import { INFINITY, MINUS_INFINITY, ONE, type Rational, ZERO } from '../../math/rational.js';
import { readBoolean } from '../document/words.js';
import { FUNCTIONS } from './arithmetic.js';
import type { Arithmetic, Comparison, Tree, TreeOf } from './tree.js';

export type Span = readonly [least: Rational, most: Rational];

const ANYTHING: Span = [MINUS_INFINITY, INFINITY];

const truth = (surely: boolean, possibly: boolean): Span => [surely ? ONE : ZERO, possibly ? ONE : ZERO];
const not = ([least, most]: Span): Span => [ONE.sub(most), ONE.sub(least)];
const lesser = (a: Span, b: Span): Span => [a[0].min(b[0]), a[1].min(b[1])];
const greater = (a: Span, b: Span): Span => [a[0].max(b[0]), a[1].max(b[1])];
const negated = ([least, most]: Span): Span => [most.neg(), least.neg()];
const hull = (values: readonly Rational[]): Span => [
  values.reduce((a, b) => a.min(b)),
  values.reduce((a, b) => a.max(b)),
];

/** `spanOf` knows every name but `true` and `false`. */
export function estimate(tree: Tree, spanOf: (name: string) => Span | undefined): Span {
  const of = (part: Tree): Span => estimate(part, spanOf);
  switch (tree.kind) {
    case 'number':
      return [tree.value, tree.value];
    case 'name': {
      const literal = readBoolean(tree.name) === true;
      return spanOf(tree.name) ?? truth(literal, literal);
    }
    case 'sign':
      return tree.negative ? negated(of(tree.operand)) : of(tree.operand);
    case 'not':
      return not(of(tree.operand));
    case 'logic':
      return tree.operands.map(of).reduce(tree.operator === '&&' ? lesser : greater);
    case 'call':
      return call(tree.name.toLowerCase(), tree.operands.map(of));
    case 'arithmetic':
      return tree.links.reduce(
        (a, { operator, operand }) => calculate(a, operator, of(operand)),
        of(tree.first),
      );
    case 'comparison': {
      const sides = [of(tree.first), ...tree.links.map(({ operand }) => of(operand))];
      return tree.links.map(({ operator }, i) => compare(sides[i], operator, sides[i + 1])).reduce(lesser);
    }
    case 'choice':
      return choose(tree, of);
  }
}

function call(name: string, operands: readonly Span[]): Span {
  if (name === 'abs') return greater(greater(operands[0], negated(operands[0])), [ZERO, ZERO]);
  // The other functions never fall as an operand rises.
  const called = FUNCTIONS.get(name);
  if (!called) return ANYTHING;
  return [called.apply(operands.map(([least]) => least)), called.apply(operands.map(([, most]) => most))];
}

function calculate(a: Span, operator: Arithmetic, b: Span): Span {
  if (operator === '+') return [a[0].add(b[0]), a[1].add(b[1])];
  if (operator === '-') return calculate(a, '+', negated(b));
  if (operator === '*') return hull(a.flatMap((left) => b.map((right) => left.mul(right))));
  if (b[0].sign !== b[1].sign || b[0].sign === 0 || !b.every(({ isFinite }) => isFinite)) return ANYTHING;
  const quotient = calculate(a, '*', [ONE.div(b[1]), ONE.div(b[0])]);
  if (operator === '/') return quotient;
  const whole = call('floor', [quotient]);
  return whole[0].equals(whole[1]) ? calculate(a, '-', calculate(b, '*', whole)) : hull([ZERO, ...b]);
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

function choose({ branches, otherwise }: TreeOf<'choice'>, of: (part: Tree) => Span): Span {
  const ends: Rational[] = [];
  for (const { when, value } of branches) {
    const [surely, possibly] = of(when);
    if (possibly.sign > 0) ends.push(...of(value));
    if (surely.sign > 0) return hull(ends);
  }
  return hull([...ends, ...of(otherwise)]);
}
