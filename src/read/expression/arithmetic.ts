import { ExpressionError } from '../../diagnostics/fault.js';
import { Rational } from '../../math/rational.js';
import type { Arithmetic, Comparison } from './tree.js';

const MAX_DIGITS = 1000;
const MAX_EXPONENT = 1000;
/** Room for the product of any two numbers that can be written. */
const MAX_COMPUTED_DIGITS = 2 * (MAX_DIGITS + MAX_EXPONENT);
const TOO_LARGE = 10n ** BigInt(MAX_COMPUTED_DIGITS);
const TOO_SMALL = -TOO_LARGE;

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

const OPERATIONS: Readonly<Record<Arithmetic, (a: Rational, b: Rational) => Rational>> = {
  '+': (a, b) => a.add(b),
  '-': (a, b) => a.sub(b),
  '*': (a, b) => a.mul(b),
  '/': (a, b) => a.div(b),
  // Takes the divisor's sign, so that (i - 1) % n wraps round.
  '%': (a, b) => a.sub(b.mul(a.div(b).floor())),
};

export function calculate(a: Rational, operator: Arithmetic, b: Rational, offset: number): Rational {
  if (b.sign === 0 && (operator === '/' || operator === '%')) {
    throw new ExpressionError('division-by-zero', offset, 'this divides by zero; change the divisor');
  }
  const result = OPERATIONS[operator](a, b);
  const { numerator, denominator } = result;
  if (numerator >= TOO_LARGE || numerator <= TOO_SMALL || denominator >= TOO_LARGE) {
    const message = `this result has more digits than the limit of ${MAX_COMPUTED_DIGITS}; use rounder numbers`;
    throw new ExpressionError('expression-limit', offset, message);
  }
  return result;
}

/** Whether each comparison holds, given what `compare` returned. */
export const HOLDS: Readonly<Record<Comparison, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '>=': (order) => order >= 0,
  '>': (order) => order > 0,
};

interface NumberFunction {
  readonly takesSeveral: boolean;
  apply(operands: readonly Rational[]): Rational;
}

export const FUNCTIONS: ReadonlyMap<string, NumberFunction> = new Map<string, NumberFunction>([
  ['min', { takesSeveral: true, apply: (operands) => operands.reduce((a, b) => a.min(b)) }],
  ['max', { takesSeveral: true, apply: (operands) => operands.reduce((a, b) => a.max(b)) }],
  ['abs', { takesSeveral: false, apply: ([a]) => a.abs() }],
  ['floor', { takesSeveral: false, apply: ([a]) => a.floor() }],
  ['ceil', { takesSeveral: false, apply: ([a]) => a.ceil() }],
]);
