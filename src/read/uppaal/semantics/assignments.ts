/** Assignments to variables, to clocks, and to Cora's cost and hints. */
import * as ir from '../../../model/expression/tree.js';
import { Rational } from '../../../math/rational.js';
import type { Expression } from '../syntax/tree.js';
import { isCost, setClock } from './clocks.js';
import { type Context, failAt } from './context.js';
import { compile, compileFor, compileNumber, operatorOf } from './expressions.js';
import {
  asNumber,
  describeTerm,
  noteRead,
  noteWrite,
  type Place,
  store,
  type Term,
  varying,
} from './terms.js';
import { describeType, fits, isData, isNumeric, type Type } from './types.js';
import { apart } from './unread.js';

type Assignment = ir.Of<Expression, 'assignment'>;

/** Gives the tree that evaluates a term and copies its value to an address. */
export function compileCopy(
  context: Context,
  type: Type,
  value: Term,
  offset: number,
): (to: ir.Expression) => ir.Expression {
  const fail = failAt(context, offset);
  if (isNumeric(type)) {
    const { tree } = asNumber(context, value, offset);
    return (to) => store(to, tree, offset);
  }
  if (type.kind === 'unread' && value.kind === 'number') return (to) => ir.sequence(value.tree, to);
  if (!isData(type))
    return fail('expression-type', `${describeType(type)} cannot be copied; pass it by reference, with &`);
  if (value.kind !== 'place' || !fits(type, value.type))
    return fail('expression-type', `this gives ${describeTerm(value)}; write ${describeType(type)} here`);
  noteRead(context, value);
  return (to) => ({ kind: 'copy', to, from: value.tree, size: type.size, offset });
}

export function compileAssignment(context: Context, tree: Assignment): Term {
  const builtIn = tree.target.kind === 'name' ? context.names.find(tree.target.name)?.kind : undefined;
  if (builtIn === 'cost') return addCost(context, tree);
  if (builtIn === 'hint') return ignoreHint(context, tree);

  const fail = failAt(context, tree.offset);
  const target = compile(context, tree.target);
  if (target.kind !== 'place' || !target.writable)
    return fail(
      'bad-update',
      'this is a constant or a computed value, so it cannot be assigned; assign to a variable',
    );
  if (target.type.kind === 'unread') {
    const effects = compileCopy(
      context,
      target.type,
      compileFor(context, target.type, tree.value),
      tree.offset,
    );
    return { ...target, constant: false, writable: false, tree: effects(target.tree) };
  }
  if (target.type.size > 0) noteWrite(context, target, tree.offset);
  if (target.type.kind === 'clock') return setClock(context, tree, target);
  if (isNumeric(target.type)) return varying(assignNumber(context, tree, target));
  if (tree.operator || !isData(target.type))
    fail(
      'expression-type',
      `${describeTerm(target)} cannot be assigned like this; assign to its numbers one by one`,
    );
  const copy = compileCopy(context, target.type, compile(context, tree.value), tree.value.offset);
  return { ...target, writable: false, tree: copy(target.tree) };
}

export function compileIncrement(
  context: Context,
  { operator, prefix, target, offset }: ir.Of<Expression, 'increment'>,
): Term {
  const value: Expression = { kind: 'number', offset, value: Rational.ONE };
  const [sign, inverse] = operator === '++' ? (['+', '-'] as const) : (['-', '+'] as const);
  const term = compileAssignment(context, { kind: 'assignment', offset, operator: sign, target, value });
  if (prefix || term.kind !== 'number') return term;
  return varying(ir.apply(term.tree, inverse, ir.number(1), offset));
}

function assignNumber(
  context: Context,
  { operator, value, offset }: Assignment,
  target: Place,
): ir.Expression {
  const plain = store(target.tree, compileNumber(context, value).tree, offset);
  if (!operator) return plain;
  if (target.type.kind === 'bool' && (operator === '+' || operator === '-'))
    failAt(context, offset)(
      'expression-type',
      'a boolean cannot be counted up or down; assign true or false',
    );
  noteRead(context, target);
  return { ...plain, operator: operatorOf(operator) };
}

/** What `cost + a - b` adds to the cost. */
function addedIn(context: Context, tree: Expression): Expression | undefined {
  if (isCost(context, tree)) return { kind: 'number', offset: tree.offset, value: Rational.of(0) };
  if (tree.kind !== 'binary' || (tree.operator !== '+' && tree.operator !== '-')) return undefined;
  const left = addedIn(context, tree.left);
  return left && { ...tree, left };
}

function addCost(context: Context, tree: Assignment): Term {
  context.layout.addsCost = true;
  const { operator, value, offset } = tree;
  const added = operator ? undefined : addedIn(context, value);
  if (added) return addCost(context, { ...tree, operator: '+', value: added });
  if (operator !== '+' && operator !== '-')
    failAt(context, offset)('unsupported', 'setting "cost" is not supported; add to it, as in cost += 2');
  context.usage.changeAt ??= offset;
  const { tree: operand } = compileNumber(context, value);
  const amount: ir.Expression = operator === '+' ? operand : { kind: 'unary', operator: 'neg', operand };
  return { kind: 'void', constant: false, tree: { kind: 'pay', amount } };
}

function ignoreHint(context: Context, { value }: Assignment): Term {
  const [, usage] = apart({ ...context, inHint: true }, (inner) => compile(inner, value));
  if (usage.hasEffects) {
    const message = "a side effect in one of Cora's hints is not supported; make it an update of its own";
    failAt(context, value.offset)('unsupported', message);
  }
  return { kind: 'void', constant: false, tree: ir.number(0) };
}
