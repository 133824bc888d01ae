/** Checks the types of an expression and turns it into a closure over the machine. Constants are worked out once. */
import { complement } from '../../../game/conditions.js';
import { Fault } from '../../expansion/system.js';
import type { Expression } from '../syntax/tree.js';
import { compileAssignment, compileIncrement } from './assignments.js';
import { compileCall } from './calls.js';
import { allHold, clockOperation, limited, someHolds } from './clocks.js';
import { type Context, failAt, nested } from './context.js';
import { operation } from './operators.js';
import { compileIndex, compileMember, lookUp, MissingProcess, valueOf } from './places.js';
import { rangeOf } from './resolve.js';
import {
  asCondition,
  asNumber,
  type Code,
  describeTerm,
  folded,
  isClock,
  known,
  literal,
  noteRead,
  type NumberTerm,
  type Place,
  type Term,
  type TreeOf,
} from './terms.js';
import { countOf, fits, INT32, isData, isNumeric, valuesIn } from './types.js';

const MAX_COPIES = 100_000;

export function compile(context: Context, tree: Expression): Term {
  switch (tree.kind) {
    case 'number':
      if (tree.value.numerator > INT32.max) {
        failAt(context, tree.offset)(
          'out-of-range',
          'this number does not fit in a 32-bit integer; use a smaller one',
        );
      }
      return literal(Number(tree.value.numerator));
    case 'boolean':
      return literal(Number(tree.value));
    case 'name':
      return valueOf(context, lookUp(context, tree), tree);
    case 'index':
      return compileIndex(context, tree);
    case 'member':
      return compileMember(context, tree);
    case 'call':
      return compileCall(context, tree);
    case 'assignment':
      return compileAssignment(context, tree);
    case 'increment':
      return compileIncrement(context, tree);
    case 'unary':
      return folded(context, unary(context, tree));
    case 'binary':
      return folded(context, binary(context, tree));
    case 'choice':
      return folded(context, choice(context, tree));
    case 'quantifier':
      return folded(context, quantifier(context, tree));
    case 'rate': {
      const isCost = tree.operand.kind === 'name' && lookUp(context, tree.operand).kind === 'cost';
      const message = isCost
        ? "a cost rate is not supported here; write cost' == e in an invariant, joined to the rest by &&"
        : 'stopwatches and other clock rates are not supported; let every clock run at rate 1';
      return failAt(context, tree.offset)('unsupported', message);
    }
  }
}

export const compileNumber = (context: Context, tree: Expression): NumberTerm =>
  asNumber(context, compile(context, tree), tree.offset);

export function constantOf(context: Context, tree: Expression): number {
  const { constant, evaluate } = compileNumber(context, tree);
  if (!constant) {
    failAt(context, tree.offset)(
      'expression-type',
      'this must be known before the model runs; use only constants here',
    );
  }
  const value = context.machine.run(evaluate);
  if (value instanceof Fault) throw value;
  return value;
}

function unary(context: Context, { operator, operand, offset }: TreeOf<'unary'>): Term {
  const term = compile(context, operand);
  if (operator === '!' && term.kind === 'condition') {
    return { ...term, evaluate: limited(context, offset, () => complement(term.evaluate())) };
  }
  const number = asNumber(context, term, operand.offset);
  const { evaluate } = number;
  const apply = operation(operator === '!' ? '==' : operator, failAt(context, offset));
  return { ...number, evaluate: () => apply(0, evaluate()) };
}

const isCompound = (term: Term): term is Place => term.kind === 'place' && !isNumeric(term.type);

function binary(context: Context, tree: TreeOf<'binary'>): Term {
  const { operator } = tree;
  const left = compile(context, tree.left);
  if (operator === '&&' || operator === '||') {
    const right = secondOperand(context, tree, left);
    return joined(context, operator, [left, right], [tree.left.offset, tree.right.offset]);
  }
  const right = compile(context, tree.right);
  if (isClock(left) || isClock(right)) return clockOperation(context, tree, left, right);
  if ((operator === '==' || operator === '!=') && isCompound(left))
    return equality(context, tree, left, right);
  const a = asNumber(context, left, tree.left.offset);
  const b = asNumber(context, right, tree.right.offset);
  const [first, second] = [a.evaluate, b.evaluate];
  const apply = operation(operator, failAt(context, tree.operatorOffset));
  return { kind: 'number', constant: a.constant && b.constant, evaluate: () => apply(first(), second()) };
}

/** In `forall (i : id) i > 0 imply P(i - 1).done`, there is no process to look up for i = 0, and no need of one. */
function secondOperand(context: Context, { operator, right }: TreeOf<'binary'>, left: Term): Term {
  try {
    return compile(context, right);
  } catch (error) {
    const value = left.kind === 'number' ? known(context, left) : undefined;
    const settled = value !== undefined && (value === 0) === (operator === '&&');
    if (settled && error instanceof MissingProcess) return left;
    throw error;
  }
}

/** Evaluates the operands in order, and no more of them than it must. */
export function joined(
  context: Context,
  operator: '&&' | '||',
  terms: readonly Term[],
  offsets: readonly number[],
): Term {
  const constant = terms.every((term) => term.constant);
  if (terms.some(({ kind }) => kind === 'condition')) {
    const conditions = terms.map((term, i) => asCondition(context, term, offsets[i]));
    const join = operator === '&&' ? allHold : someHolds;
    return { kind: 'condition', constant, evaluate: limited(context, offsets[0], () => join(conditions)) };
  }
  const operands = terms.map((term, i) => asNumber(context, term, offsets[i]).evaluate);
  const decisive = operator === '||';
  const evaluate = (): number => {
    for (const operand of operands) if ((operand() !== 0) === decisive) return Number(decisive);
    return Number(!decisive);
  };
  return { kind: 'number', constant, evaluate };
}

function equality(context: Context, tree: TreeOf<'binary'>, left: Place, right: Term): Term {
  if (right.kind !== 'place' || !fits(left.type, right.type) || !isData(left.type)) {
    const message = `${describeTerm(left)} cannot be compared with ${describeTerm(right)}; compare values of one type, without clocks or channels`;
    return failAt(context, tree.operatorOffset)('expression-type', message);
  }
  noteRead(context, left);
  noteRead(context, right);
  const { machine } = context;
  const whenEqual = Number(tree.operator === '==');
  const evaluate = (): number => {
    const [a, b] = [left.evaluate(), right.evaluate()];
    for (let i = 0; i < left.type.size; i++)
      if (machine.load(a + i) !== machine.load(b + i)) return 1 - whenEqual;
    return whenEqual;
  };
  return { kind: 'number', constant: left.constant && right.constant, evaluate };
}

function choice(context: Context, tree: TreeOf<'choice'>): Term {
  const test = compileNumber(context, tree.condition);
  const [then, otherwise] = [compile(context, tree.then), compile(context, tree.otherwise)];
  const constant = test.constant && then.constant && otherwise.constant;
  const pick =
    <T>(a: { evaluate: Code<T> }, b: { evaluate: Code<T> }): Code<T> =>
    () =>
      test.evaluate() === 0 ? b.evaluate() : a.evaluate();
  if (then.kind === 'void' || otherwise.kind === 'void') {
    return { kind: 'void', constant, evaluate: pick<unknown>(then, otherwise) };
  }
  if (isCompound(then) && isCompound(otherwise) && fits(then.type, otherwise.type)) {
    noteRead(context, then);
    noteRead(context, otherwise);
    return {
      kind: 'place',
      type: then.type,
      constant,
      fixed: false,
      writable: false,
      evaluate: pick(then, otherwise),
    };
  }
  const [first, second] = [tree.then.offset, tree.otherwise.offset];
  if (then.kind === 'condition' || otherwise.kind === 'condition') {
    const evaluate = pick(asCondition(context, then, first), asCondition(context, otherwise, second));
    return { kind: 'condition', constant, evaluate };
  }
  return {
    kind: 'number',
    constant,
    evaluate: pick(asNumber(context, then, first), asNumber(context, otherwise, second)),
  };
}

/** The body is compiled once for each value, which may then pick a process. */
function quantifier(
  context: Context,
  { quantifier: kind, binding, body, offset }: TreeOf<'quantifier'>,
): Term {
  const fail = failAt(context, offset);
  const range = rangeOf(context, binding.type);
  const copies = context.copies * countOf(range);
  if (copies > MAX_COPIES) {
    fail(
      'expression-limit',
      `this ranges over more values than the limit of ${MAX_COPIES}; narrow the types`,
    );
  }
  const terms = valuesIn(range).map((value) => {
    const inner = nested({ ...context, copies });
    inner.names.own.set(binding.name, literal(value));
    return compile(inner, body);
  });
  if (kind !== 'sum')
    return joined(
      context,
      kind === 'forall' ? '&&' : '||',
      terms,
      terms.map(() => body.offset),
    );
  const numbers = terms.map((term) => asNumber(context, term, body.offset));
  const add = operation('+', fail);
  const evaluate = (): number => numbers.reduce((total, one) => add(total, one.evaluate()), 0);
  return { kind: 'number', constant: numbers.every((one) => one.constant), evaluate };
}
