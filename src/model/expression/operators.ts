/** Arithmetic. Languages that divide or overflow differently use different operators. */
import { ExpressionError } from '../../diagnostics/fault.js';
import type { Rational } from '../../math/rational.js';
import { compareScalars, isWhole, rationalOf, type Scalar, scalarOf } from '../../math/scalar.js';

/** Room for the product of any two numbers that can be written. */
const MAX_DIGITS = 4000;
const TOO_LARGE = 10n ** BigInt(MAX_DIGITS);
const TOO_SMALL = -TOO_LARGE;

/** `offset` is where to show a fault. */
export type Operation = (a: Scalar, b: Scalar, offset: number) => Scalar;

function tooLong(offset: number): ExpressionError {
  const message = `this result has more digits than the limit of ${MAX_DIGITS}; use rounder numbers`;
  return new ExpressionError('expression-limit', offset, message);
}

/** By squaring, so that a result that is too long is refused after a few products. */
function power(base: Scalar, exponent: Scalar, offset: number): Scalar {
  if (!isWhole(exponent)) {
    const message = `the exponent ${exponent.toString()} is not whole, so the power may not be exact; round it, or list the values in a table`;
    throw new ExpressionError('out-of-range', offset, message);
  }
  const { numerator } = rationalOf(exponent);
  const factor = numerator < 0n ? OPERATIONS['/'](1, base, offset) : base;
  let result: Scalar = 1;
  for (const bit of (numerator < 0n ? -numerator : numerator).toString(2)) {
    result = OPERATIONS['*'](result, result, offset);
    if (bit === '1') result = OPERATIONS['*'](result, factor, offset);
  }
  return result;
}

/** `whole` works on plain numbers. Where its result is no safe integer, fractions take over. */
function exact(
  whole: (a: number, b: number) => number,
  fraction: (a: Rational, b: Rational) => Rational,
): Operation {
  return (a, b, offset) => {
    const quick = typeof a === 'number' && typeof b === 'number' ? whole(a, b) : NaN;
    // Adding 0 turns -0 into 0.
    if (Number.isSafeInteger(quick)) return quick + 0;
    const result = fraction(rationalOf(a), rationalOf(b));
    const { numerator, denominator } = result;
    if (numerator < TOO_LARGE && numerator > TOO_SMALL && denominator < TOO_LARGE) return scalarOf(result);
    throw tooLong(offset);
  };
}

/** For operands of 32 bits. A double holds every result that fits exactly, and any other is a fault. */
function int32(operation: (a: number, b: number) => number): Operation {
  return (a, b, offset) => {
    const result = operation(a as number, b as number);
    if ((result | 0) === result) return result | 0;
    const message = 'this result does not fit in a 32-bit integer; use smaller numbers';
    throw new ExpressionError('out-of-range', offset, message);
  };
}

function dividing(operation: Operation): Operation {
  return (a, b, offset) => {
    if (b !== 0) return operation(a, b, offset);
    throw new ExpressionError('division-by-zero', offset, 'this divides by zero; change the divisor');
  };
}

function shifting(operation: Operation): Operation {
  return (a, bits, offset) => {
    if (typeof bits === 'number' && bits >= 0 && bits < 32) return operation(a, bits, offset);
    throw new ExpressionError(
      'out-of-range',
      offset,
      `this shifts by ${bits.toString()} bits; shift by 0 to 31`,
    );
  };
}

function wholePower(base: Scalar, exponent: Scalar, offset: number): Scalar {
  if (compareScalars(exponent, 0) < 0)
    throw new ExpressionError(
      'out-of-range',
      offset,
      'this exponent is negative, so the power is not whole; divide instead',
    );
  // Rounding mends an inexact power of doubles, whose error is far below 1 wherever the result fits.
  return int32((a, b) => Math.round(a ** b))(base, exponent, offset);
}

export const OPERATIONS = {
  '+': exact(
    (a, b) => a + b,
    (a, b) => a.add(b),
  ),
  '-': exact(
    (a, b) => a - b,
    (a, b) => a.sub(b),
  ),
  '*': exact(
    (a, b) => a * b,
    (a, b) => a.mul(b),
  ),
  '/': dividing(
    exact(
      (a, b) => (a % b === 0 ? a / b : NaN),
      (a, b) => a.div(b),
    ),
  ),
  // Takes the divisor's sign, so that (i - 1) % n wraps round.
  '%': dividing(
    exact(
      (a, b) => (a % b) + (Math.sign(a % b) === -Math.sign(b) ? b : 0),
      (a, b) => a.sub(b.mul(a.div(b).floor())),
    ),
  ),
  '**': power,
  min: (a, b) => (compareScalars(a, b) <= 0 ? a : b),
  max: (a, b) => (compareScalars(a, b) >= 0 ? a : b),
  'int+': int32((a, b) => a + b),
  'int-': int32((a, b) => a - b),
  'int*': int32((a, b) => a * b),
  'int/': dividing(int32((a, b) => (a - (a % b)) / b)),
  'int%': dividing(int32((a, b) => a % b)),
  'int**': wholePower,
  'int<<': shifting(int32((a, b) => a << b)),
  'int>>': shifting(int32((a, b) => a >> b)),
  'int&': int32((a, b) => a & b),
  'int|': int32((a, b) => a | b),
  'int^': int32((a, b) => a ^ b),
} as const satisfies Record<string, Operation>;

export type Operator = keyof typeof OPERATIONS;

/** Each is also the name of a method of Rational. */
export type UnaryOperator = 'neg' | 'abs' | 'floor' | 'ceil';

export function applyUnary(operator: UnaryOperator, value: Scalar): Scalar {
  if (typeof value !== 'number') return scalarOf(value[operator]());
  return operator === 'neg' || (operator === 'abs' && value < 0) ? 0 - value : value;
}
