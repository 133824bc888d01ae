/** Arithmetic on 32-bit integers. A double holds every such result exactly, and any other is a fault. */
import type { BinaryOperator } from '../syntax/tree.js';
import type { Fail } from './machine.js';

export type Operation = (a: number, b: number) => number;

export function operation(operator: Exclude<BinaryOperator, '&&' | '||'>, fail: Fail): Operation {
  const exact = (value: number): number =>
    (value | 0) === value
      ? value | 0
      : fail('out-of-range', 'this result does not fit in a 32-bit integer; use smaller numbers');
  const divisor = (value: number): number =>
    value || fail('division-by-zero', 'this divides by zero; change the divisor');
  const bits = (count: number): number =>
    count >= 0 && count < 32 ? count : fail('out-of-range', `this shifts by ${count} bits; shift by 0 to 31`);
  switch (operator) {
    case '+':
      return (a, b) => exact(a + b);
    case '-':
      return (a, b) => exact(a - b);
    case '*':
      return (a, b) => exact(a * b);
    case '/':
      return (a, b) => exact((a - (a % divisor(b))) / b);
    case '%':
      return (a, b) => (a % divisor(b)) | 0;
    case '<<':
      return (a, b) => exact(a * 2 ** bits(b));
    case '>>':
      return (a, b) => a >> bits(b);
    case '&':
      return (a, b) => a & b;
    case '|':
      return (a, b) => a | b;
    case '^':
      return (a, b) => a ^ b;
    case '<?':
      return Math.min;
    case '>?':
      return Math.max;
    case '<':
      return (a, b) => Number(a < b);
    case '<=':
      return (a, b) => Number(a <= b);
    case '==':
      return (a, b) => Number(a === b);
    case '!=':
      return (a, b) => Number(a !== b);
    case '>=':
      return (a, b) => Number(a >= b);
    case '>':
      return (a, b) => Number(a > b);
  }
}
