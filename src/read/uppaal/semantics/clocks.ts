/** Sums and comparisons that involve clocks, and the logic that joins them. */
import { ExpressionError } from '../../../diagnostics/fault.js';
import { ALWAYS, anyOf, both, compareClocks, isAlways } from '../../../game/conditions.js';
import { type ClockCondition, NO_CLOCK } from '../../../game/game.js';
import { Rational } from '../../../math/rational.js';
import { HOLDS } from '../../expression/arithmetic.js';
import type { Comparison } from '../syntax/tree.js';
import { type Context, failAt } from './context.js';
import { operation } from './operators.js';
import {
  asNumber,
  type ClockSum,
  type Code,
  type Condition,
  contentOf,
  folded,
  type Term,
  type TreeOf,
} from './terms.js';

function asSum(context: Context, term: Term, offset: number): ClockSum {
  if (term.kind === 'clocks') return term;
  if (term.kind !== 'place' || term.type.kind !== 'clock') {
    return { ...asNumber(context, term, offset), kind: 'clocks', plus: [], minus: [] };
  }
  const { evaluate, constant } = contentOf(context, term);
  return { kind: 'clocks', constant, plus: [evaluate], minus: [], evaluate: () => 0 };
}

/** At least one of the operands is a clock. */
export function clockOperation(context: Context, tree: TreeOf<'binary'>, left: Term, right: Term): Term {
  const { operator } = tree;
  const fail = failAt(context, tree.operatorOffset);
  const [a, b] = [asSum(context, left, tree.left.offset), asSum(context, right, tree.right.offset)];
  const adds = operator === '+';
  const plus = [...a.plus, ...(adds ? b.plus : b.minus)];
  const minus = [...a.minus, ...(adds ? b.minus : b.plus)];
  const compares = operator in HOLDS;
  if (plus.length > 1 || minus.length > 1 || !(adds || compares || operator === '-')) {
    fail(
      'unsupported',
      'reading a clock as a number is not supported; compare one clock, or the difference of two, with an integer',
    );
  }
  const combine = operation(adds ? '+' : '-', fail);
  const constant = a.constant && b.constant;
  const sum: ClockSum = {
    kind: 'clocks',
    plus,
    minus,
    constant,
    evaluate: () => combine(a.evaluate(), b.evaluate()),
  };
  return compares ? folded(context, againstZero(sum, operator as Comparison)) : sum;
}

function againstZero(sum: ClockSum, comparison: Comparison): Condition {
  const none: Code = () => NO_CLOCK;
  const [[plus = none], [minus = none]] = [sum.plus, sum.minus];
  const made = new Map<string, ClockCondition>();
  const evaluate = (): ClockCondition => {
    const [first, second, bound] = [plus(), minus(), 0 - sum.evaluate()];
    const key = `${first} ${second} ${bound}`;
    let condition = made.get(key);
    if (!condition) made.set(key, (condition = compareClocks(first, second, comparison, Rational.of(bound))));
    return condition;
  };
  return { kind: 'condition', constant: sum.constant, evaluate };
}

/** Gives the shared logic's limit on alternatives a place in the text. */
export function limited<T>(context: Context, offset: number, code: Code<T>): Code<T> {
  return () => {
    try {
      return code();
    } catch (error) {
      if (error instanceof ExpressionError) failAt(context, offset)(error.code, error.message);
      throw error;
    }
  };
}

export function allHold(operands: readonly Condition[]): ClockCondition {
  let result = ALWAYS;
  for (let i = 0; i < operands.length && result.length > 0; i++)
    result = both(result, operands[i].evaluate());
  return result;
}

export function someHolds(operands: readonly Condition[]): ClockCondition {
  const alternatives: ClockCondition[] = [];
  for (const operand of operands) {
    const alternative = operand.evaluate();
    if (isAlways(alternative)) return ALWAYS;
    if (alternative.length > 0) alternatives.push(alternative);
  }
  return alternatives.length === 1 ? alternatives[0] : anyOf(alternatives);
}
