/** What can go wrong while an expression is evaluated. */
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { listNames } from '../../diagnostics/names.js';
import { isWhole, type Scalar } from '../../math/scalar.js';
import type { Cell } from './memory.js';
import type { Expression, Fold, Of, RangeCheck } from './tree.js';

export function requireZeroReset(value: Scalar, offset: number): void {
  if (value === 0) return;
  const message = `setting a clock to a value other than 0 (here ${value.toString()}) is not supported; reset it to 0 and shift the bounds on it`;
  throw new ExpressionError('unsupported', offset, message);
}

export function describeMisfit({ name, min, max, names }: Cell, value: Scalar, check: RangeCheck): string {
  if (names)
    return `this sets ${quoted(name)} to a value that it does not have; its values are ${listNames(names)}`;
  const remedy =
    check === 'at-once'
      ? 'keep it within the range, or widen that'
      : 'add a guard that prevents it, or widen the range';
  const problem = isWhole(value)
    ? `outside its range ${min.toString()}..${max.toString()}; ${remedy}`
    : 'which is not a whole number; round with floor or ceil';
  return `this sets ${quoted(name)} to ${value.toString()}, ${problem}`;
}

export function badIndex({ name, min, max, offset }: Of<Expression, 'element'>, at: Scalar): ExpressionError {
  const range = name === undefined ? "the array's range" : `the range of ${quoted(name)},`;
  const message = `the index ${at.toString()} is outside ${range} ${min}..${max}; test it first, or enlarge the array`;
  return new ExpressionError('out-of-range', offset, message);
}

export function wholeEnd(end: Scalar, offset: number): number {
  if (typeof end === 'number') return end;
  const problem = end.isInteger ? 'too large; use a smaller one' : 'not whole; round it with floor or ceil';
  throw new ExpressionError(
    'bad-loop',
    offset,
    `this range has the end ${end.toString()}, which is ${problem}`,
  );
}

/** What combining no values at all gives. */
export function emptyFold(operator: Fold, offset: number): number {
  if (operator !== 'min' && operator !== 'max') return Number(operator === '&&');
  const message = `the range is empty, so it has no ${operator}; test for that first, with "? :"`;
  throw new ExpressionError('out-of-range', offset, message);
}
