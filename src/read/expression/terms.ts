/** The types of the parts of an expression, and what may be compared with what. */
import { ExpressionError } from '../../diagnostics/fault.js';
import { ALWAYS, anyOf, both, compareClocks, complement, NEVER } from '../../game/conditions.js';
import type { ClockCondition } from '../../game/game.js';
import type { Rational } from '../../math/rational.js';
import { HOLDS } from './arithmetic.js';
import type { Values } from './scope.js';
import type { Comparison, Link } from './tree.js';

export type Evaluate<T> = (values: Values) => T;

/** `clockAt` is the offset of the first clock that a term reads. */
export type Term = { readonly offset: number } & (
  | { readonly type: 'number'; readonly evaluate: Evaluate<Rational> }
  | { readonly type: 'condition'; readonly evaluate: Evaluate<ClockCondition>; readonly clockAt?: number }
  | { readonly type: 'clock'; readonly plus: number; readonly minus: number; readonly clockAt: number }
);
export type Condition = Extract<Term, { type: 'condition' }>;

/** What a side of a comparison evaluates to. A clock has no value yet. */
export type Side = Rational | ClockCondition | undefined;

const MIRRORED: Readonly<Record<Comparison, Comparison>> = {
  '<': '>',
  '<=': '>=',
  '==': '==',
  '!=': '!=',
  '>=': '<=',
  '>': '<',
};

export const truth = (holds: boolean): ClockCondition => (holds ? ALWAYS : NEVER);

export const firstClock = (terms: readonly Term[]): number | undefined =>
  terms.map((term) => (term.type === 'number' ? undefined : term.clockAt)).find((at) => at !== undefined);

function misplacedClock(offset: number): ExpressionError {
  const message =
    'a clock can only be compared with a number, as in x <= 3 or x - y < 1; ' +
    'keep arithmetic on the other side, and use "rate" for a cost that grows with time';
  return new ExpressionError('misplaced-clock', offset, message);
}

export function asNumber(term: Term): Evaluate<Rational> {
  if (term.type === 'number') return term.evaluate;
  if (term.type === 'clock') throw misplacedClock(term.clockAt);
  const message =
    'a number is needed here, not a condition; to choose between numbers, write "condition ? a : b"';
  throw new ExpressionError('expression-type', term.offset, message);
}

export function asCondition(term: Term): Condition {
  if (term.type === 'condition') return term;
  const message = `a condition is needed here, not a ${term.type}; write a comparison, as in x <= 3`;
  throw new ExpressionError('expression-type', term.offset, message);
}

export function asBoolean({ evaluate, clockAt }: Condition): Evaluate<boolean> {
  if (clockAt === undefined) return (values) => evaluate(values).length > 0;
  const message = 'a variable cannot be set from a clock; write a transition with a guard for each case';
  throw new ExpressionError('misplaced-clock', clockAt, message);
}

/** Checks one link of a chain of comparisons, and gives its test on the values of the two sides. */
export function comparer(
  left: Term,
  { operator, offset }: Link<Comparison>,
  right: Term,
): (a: Side, b: Side) => ClockCondition {
  if (left.type === 'number' && right.type === 'number') {
    return (a, b) => truth(HOLDS[operator]((a as Rational).compare(b as Rational)));
  }
  if (left.type === 'clock' && right.type === 'number') {
    return (_, bound) => compareClocks(left.plus, left.minus, operator, bound as Rational);
  }
  if (left.type === 'number' && right.type === 'clock') {
    return (bound) => compareClocks(right.plus, right.minus, MIRRORED[operator], bound as Rational);
  }
  if (left.type === 'clock' && right.type === 'clock') {
    const message = `two clocks cannot be compared directly; compare their difference, as in x - y ${operator} 0`;
    throw new ExpressionError('misplaced-clock', right.clockAt, message);
  }
  if (left.type === right.type && (operator === '==' || operator === '!=')) {
    return (a, b) => agreement(a as ClockCondition, b as ClockCondition, operator === '==');
  }
  const message = 'a condition can only be compared with another, by == or !=; join conditions with && or ||';
  throw new ExpressionError('expression-type', offset, message);
}

function agreement(a: ClockCondition, b: ClockCondition, same: boolean): ClockCondition {
  const notB = complement(b);
  return anyOf([both(a, same ? b : notB), both(complement(a), same ? notB : b)]);
}
