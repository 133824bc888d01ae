/** Expressions, with the precedence of today's UPPAAL, where `not`, `and` and `or` bind as `!`, `&&` and `||`. */
import { readNumber } from '../../expression/parser.js';
import type { Cursor } from './cursor.js';
import { binding } from './declarations.js';
import { Grouping } from './grouping.js';
import { refusal } from './refusals.js';
import type { Arithmetic, BinaryOperator, Expression, Quantifier } from './tree.js';

type Infix = BinaryOperator | 'and' | 'or' | 'xor' | 'imply';

/** From the loosest to the tightest. All group to the left. */
const LEVELS: readonly (readonly Infix[])[] = [
  ['||', 'or', 'xor', 'imply'],
  ['&&', 'and'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '<=', '>=', '>'],
  ['<?', '>?'],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];
const INFIXES: ReadonlyMap<string, { operator: Infix; level: number }> = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, { operator, level }] as const)),
);
const COMPOUND: readonly Arithmetic[] = ['+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>'];
const ASSIGNMENTS: ReadonlyMap<string, Arithmetic | null> = new Map([
  ['=', null],
  ...COMPOUND.map((operator) => [`${operator}=`, operator] as const),
]);
const QUANTIFIERS: readonly Quantifier[] = ['forall', 'exists', 'sum'];

export function expression(
  cursor: Cursor,
  grouping: Grouping = new Grouping(cursor.ambiguities),
): Expression {
  const first = infixes(cursor, 0, grouping);
  const { offset } = first;
  const rest = (): Expression => cursor.nested(() => expression(cursor, grouping));
  if (cursor.at('?')) {
    grouping.loosest(cursor.advance());
    const then = cursor.nested(() => expression(cursor));
    cursor.expect(':');
    return { kind: 'choice', offset, condition: first, then, otherwise: rest() };
  }
  const operator = ASSIGNMENTS.get(cursor.peek().text);
  if (operator === undefined) return first;
  grouping.loosest(cursor.advance());
  return { kind: 'assignment', offset, operator, target: first, value: rest() };
}

export function expressions(cursor: Cursor): Expression[] {
  return cursor.list(() => expression(cursor));
}

/** The test of an `if` or a loop, before which others may stand. */
export function commaExpression(cursor: Cursor): Expression {
  const all = expressions(cursor);
  const last = all[all.length - 1];
  return all.length === 1 ? last : { kind: 'comma', offset: all[0].offset, before: all.slice(0, -1), last };
}

function infixes(cursor: Cursor, loosest: number, grouping: Grouping): Expression {
  return cursor.chain(
    () => prefixed(cursor, grouping),
    (left) => {
      const infix = INFIXES.get(cursor.peek().text);
      if (!infix || infix.level < loosest) return undefined;
      const sign = cursor.advance();
      grouping.infix(sign);
      const right = cursor.nested(() => infixes(cursor, infix.level + 1, grouping));
      return joined(left, infix.operator, sign.offset, right);
    },
  );
}

export function joined(
  left: Expression,
  operator: Infix,
  operatorOffset: number,
  right: Expression,
): Expression {
  switch (operator) {
    case 'and':
      return joined(left, '&&', operatorOffset, right);
    case 'or':
      return joined(left, '||', operatorOffset, right);
    case 'imply':
      return joined(negated(left), '||', operatorOffset, right);
    case 'xor':
      return joined(negated(left), '!=', operatorOffset, negated(right));
    default:
      return { kind: 'binary', offset: left.offset, operator, operatorOffset, left, right };
  }
}

function negated(operand: Expression): Expression {
  return { kind: 'unary', offset: operand.offset, operator: '!', operand };
}

function prefixed(cursor: Cursor, grouping: Grouping): Expression {
  const token = cursor.peek();
  const { offset } = token;
  const operand = (): Expression => cursor.nested(() => prefixed(cursor, grouping));
  if (cursor.accept('not')) {
    const inner = operand();
    const next = cursor.peek();
    if (INFIXES.has(next.text) || ASSIGNMENTS.has(next.text) || next.text === '?')
      grouping.negation(token, next);
    return { kind: 'unary', offset, operator: '!', operand: inner };
  }
  const sign = cursor.acceptOneOf(['-', '+', '!']);
  if (sign) return { kind: 'unary', offset, operator: sign, operand: operand() };
  const step = cursor.acceptOneOf(['++', '--']);
  if (step) return { kind: 'increment', offset, operator: step, prefix: true, target: operand() };
  const quantifier = QUANTIFIERS.find((word) => cursor.at(word));
  if (!quantifier || (quantifier === 'sum' && !bindingFollows(cursor))) return postfixed(cursor);
  cursor.advance();
  const bound = cursor.enclosed('(', ')', () => binding(cursor));
  const body = cursor.nested(() => expression(cursor));
  return { kind: 'quantifier', offset, quantifier, binding: bound, body };
}

/** Whether the next word is followed by `( i :`. */
export function bindingFollows(cursor: Cursor): boolean {
  return cursor.peek(1).text === '(' && cursor.atName(2) && cursor.peek(3).text === ':';
}

export function postfixed(cursor: Cursor): Expression {
  return cursor.chain(
    () => atom(cursor),
    (inner): Expression | undefined => {
      const { offset } = inner;
      if (cursor.at('[')) {
        const index = cursor.enclosed('[', ']', () => expression(cursor));
        return { kind: 'index', offset, array: inner, index };
      }
      if (cursor.accept('.')) {
        const member = cursor.name();
        if (!cursor.at('(')) return { kind: 'member', offset, owner: inner, member };
        const operands = cursor.parenthesisedList(() => expression(cursor));
        return { kind: 'call', ...member, owner: inner, operands };
      }
      if (cursor.accept("'")) return { kind: 'rate', offset, operand: inner };
      const operator = cursor.acceptOneOf(['++', '--']);
      return operator && { kind: 'increment', offset, operator, prefix: false, target: inner };
    },
  );
}

function atom(cursor: Cursor): Expression {
  const { kind, text, offset } = cursor.peek();
  if (kind === 'decimal' || kind === 'string') return { kind, offset: cursor.advance().offset };
  if (cursor.at('(')) return cursor.enclosed('(', ')', () => expression(cursor));
  if (cursor.acceptOneOf(['true', 'false'])) return { kind: 'boolean', offset, value: text === 'true' };
  if (kind === 'number') return { kind, offset, value: readNumber(cursor.advance().text, offset) };
  if (kind !== 'name') throw cursor.needs('a value');
  if (text === 'spawn' && cursor.atName(1)) throw refusal(text, offset);
  if (text === 'foreach' && bindingFollows(cursor)) throw refusal(text, offset);
  cursor.advance();
  if (!cursor.at('(')) return { kind, offset, name: text };
  return { kind: 'call', offset, name: text, operands: cursor.parenthesisedList(() => expression(cursor)) };
}
