/** Checks the types of an expression and turns it into the model's tree. Constants are worked out once. */
import * as ir from '../../../model/expression/tree.js';
import { Fault } from '../../../diagnostics/fault.js';
import { HOLDS } from '../../../game/conditions.js';
import { type Comparison, NO_CLOCK } from '../../../game/game.js';
import type { Operator } from '../../../model/expression/operators.js';
import { checkpoint } from '../../../util/time-limit.js';
import type { Arithmetic, Expression } from '../syntax/tree.js';
import { compileAssignment, compileIncrement } from './assignments.js';
import { compileCall } from './calls.js';
import { compileRate, isCost, rateIn, readClock } from './clocks.js';
import { type Context, failAt } from './context.js';
import { rangeOf } from './declarations.js';
import { compileEffects } from './functions.js';
import { compileIndex, compileMember, compileName, MissingProcess } from './places.js';
import {
  asCondition,
  asNumber,
  type ClockSum,
  describeTerm,
  folded,
  isClock,
  known,
  literal,
  noteRead,
  numberFrom,
  type NumberTerm,
  type Place,
  type Term,
  varying,
} from './terms.js';
import { countOf, fits, INT32, isData, isNumeric, type Type, unreadIn, valuesIn } from './types.js';
import { apart, causeOf, unread, UNREAD, unsupported } from './unread.js';

const MAX_COPIES = 100_000;

type Binary = ir.Of<Expression, 'binary'>;

export const operatorOf = (sign: Arithmetic | '**' | '<?' | '>?'): Operator =>
  sign === '<?' ? 'min' : sign === '>?' ? 'max' : `int${sign}`;

const isComparison = (sign: string): sign is Comparison => sign in HOLDS;

export function compile(context: Context, tree: Expression): Term {
  checkpoint();
  switch (tree.kind) {
    case 'number':
      if (tree.value.numerator > INT32.max)
        failAt(context, tree.offset)(
          'out-of-range',
          'this number does not fit in a 32-bit integer; use a smaller one',
        );
      return literal(Number(tree.value.numerator));
    case 'decimal':
    case 'string':
      return unread(context, unsupported(context, tree.offset, UNREAD[tree.kind]));
    case 'comma': {
      const before = compileEffects(context, tree.before);
      return varying(ir.sequence(before, compileNumber(context, tree.last).tree));
    }
    case 'boolean':
      return literal(Number(tree.value));
    case 'name':
      return compileName(context, tree);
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
      const message = isCost(context, tree.operand)
        ? "a cost rate is not supported here; write cost' == e in an invariant, joined to the rest by &&"
        : "a clock's rate is not supported here; write x' == e in an invariant";
      return failAt(context, tree.offset)('unsupported', message);
    }
  }
}

export const compileNumber = (context: Context, tree: Expression): NumberTerm =>
  asNumber(context, compile(context, tree), tree.offset);

/** A value for something of this type. If that is passed over, only the effects of the expression count. */
export function compileFor(context: Context, type: Type, written: Expression): Term {
  if (type.kind !== 'unread') return compile(context, written);
  const [term, usage] = apart(context, (inner) => compile(inner, written));
  if (!usage.hasEffects) return literal(0);
  context.usage.include(usage);
  return varying(term.kind === 'place' ? term.tree : asNumber(context, term, written.offset).tree);
}

export function constantOf(context: Context, written: Expression): number {
  const { constant, tree } = compileNumber(context, written);
  if (tree.kind === 'fault') throw tree.fault;
  if (!constant)
    failAt(context, written.offset)(
      'expression-type',
      'this must be known before the model runs; use only constants here',
    );
  const value = context.layout.evaluator.value({ tree, source: context.source });
  if (value instanceof Fault) throw value;
  return value as number;
}

function unary(context: Context, { operator, operand, offset }: ir.Of<Expression, 'unary'>): Term {
  if (operator === '-' && operand.kind === 'number' && operand.value.numerator === BigInt(-INT32.min))
    return literal(INT32.min);
  const term = compile(context, operand);
  if (operator === '!' && term.kind === 'condition')
    return { ...term, tree: { kind: 'not', operand: term.tree } };
  const number = asNumber(context, term, operand.offset);
  const zero = ir.number(0);
  const tree =
    operator === '!'
      ? ir.compare(number.tree, '==', zero)
      : ir.apply(zero, operatorOf(operator), number.tree, offset);
  return { ...number, tree };
}

const isCompound = (term: Term): term is Place =>
  term.kind === 'place' && !isNumeric(term.type) && term.type.kind !== 'unread';

/** A check may use a condition on clocks wherever a truth value can stand. A model's labels may not. */
const isAsked = ({ processes }: Context, ...terms: Term[]): boolean =>
  processes !== undefined && terms.some(({ kind }) => kind === 'condition');

function isTruth(term: Term): boolean {
  if (term.kind !== 'number')
    return term.kind === 'condition' || (term.kind === 'place' && term.type.kind === 'bool');
  return ['logic', 'comparison'].includes(term.tree.kind) || known(term) === 0 || known(term) === 1;
}

function binary(context: Context, written: Binary): Term {
  const { operator, operatorOffset } = written;
  const rate = context.inInvariant ? rateIn(written) : undefined;
  if (rate && !isCost(context, rate.subject)) return compileRate(context, rate);
  const left = compile(context, written.left);
  if (operator === '&&' || operator === '||') {
    const right = secondOperand(context, written, left);
    return joined(context, operator, [left, right], [written.left.offset, written.right.offset]);
  }
  const right = compile(context, written.right);
  if ((operator === '==' || operator === '!=') && isAsked(context, left, right)) {
    const [first, operand] = [
      asCondition(context, left, written.left.offset),
      asCondition(context, right, written.right.offset),
    ];
    if (![left, right].every(isTruth))
      failAt(context, operatorOffset)(
        'expression-type',
        'this compares a condition with a number; compare it with true or false',
      );
    const links = [{ operator, operand: operand.tree, offset: operatorOffset }];
    return { kind: 'condition', constant: false, tree: { kind: 'comparison', first: first.tree, links } };
  }
  if (isClock(left) || isClock(right)) return clockOperation(context, written, left, right);
  if ((operator === '==' || operator === '!=') && isCompound(left))
    return equality(context, written, left, right);
  const a = asNumber(context, left, written.left.offset);
  const b = asNumber(context, right, written.right.offset);
  const tree = isComparison(operator)
    ? ir.compare(a.tree, operator, b.tree)
    : ir.apply(a.tree, operatorOf(operator), b.tree, operatorOffset);
  return numberFrom([a, b], tree);
}

/** In `forall (i : id) i > 0 imply P(i - 1).done`, there is no process to look up for i = 0, and no need of one. */
function secondOperand(context: Context, { operator, right }: Binary, left: Term): Term {
  try {
    return compile(context, right);
  } catch (error) {
    const value = left.kind === 'number' ? known(left) : undefined;
    const settled = value !== undefined && (value === 0) === (operator === '&&');
    if (settled && error instanceof MissingProcess) return left;
    throw error;
  }
}

export function joined(
  context: Context,
  operator: '&&' | '||',
  terms: readonly Term[],
  offsets: readonly number[],
): Term {
  const constant = terms.every((term) => term.constant);
  if (terms.some(({ kind }) => kind === 'condition')) {
    const operands = terms.map((term, i) => asCondition(context, term, offsets[i]).tree);
    return { kind: 'condition', constant, tree: { kind: 'logic', operator, operands } };
  }
  const operands = terms.map((term, i) => asNumber(context, term, offsets[i]).tree);
  return { kind: 'number', constant, tree: { kind: 'logic', operator, operands } };
}

export function asSum(context: Context, term: Term, offset: number): ClockSum {
  if (term.kind === 'clocks') return term;
  if (term.kind !== 'place' || term.type.kind !== 'clock')
    return { ...asNumber(context, term, offset), kind: 'clocks', plus: [], minus: [] };
  return readClock(context, term);
}

/** At least one of the operands is a clock. */
function clockOperation(context: Context, written: Binary, left: Term, right: Term): Term {
  const { operator, operatorOffset: offset } = written;
  const [a, b] = [asSum(context, left, written.left.offset), asSum(context, right, written.right.offset)];
  const adds = operator === '+';
  const plus = [...a.plus, ...(adds ? b.plus : b.minus)];
  const minus = [...a.minus, ...(adds ? b.minus : b.plus)];
  if (plus.length > 1 || minus.length > 1 || !(adds || isComparison(operator) || operator === '-')) {
    const message =
      'reading a clock as a number is not supported; compare one clock, or the difference of two, with an integer';
    return unread(context, unsupported(context, offset, message));
  }
  const constant = a.constant && b.constant;
  const tree = ir.apply(a.tree, adds ? 'int+' : 'int-', b.tree, offset);
  if (!isComparison(operator)) return { kind: 'clocks', plus, minus, constant, tree };
  const [first, second] = [plus, minus].map((clocks) => clocks.at(0) ?? ir.number(NO_CLOCK));
  const bound: ir.Expression = { kind: 'unary', operator: 'neg', operand: tree };
  return {
    kind: 'condition',
    constant,
    tree: { kind: 'clocks', plus: first, minus: second, comparison: operator, bound },
  };
}

function equality(context: Context, { operator, operatorOffset }: Binary, left: Place, right: Term): Term {
  if (right.kind !== 'place' || !fits(left.type, right.type) || !isData(left.type)) {
    const message = `${describeTerm(left)} cannot be compared with ${describeTerm(right)}; compare values of one type, without clocks or channels`;
    return failAt(context, operatorOffset)('expression-type', message);
  }
  const passed = unreadIn(left.type);
  if (passed) return unread(context, causeOf(context, passed, operatorOffset));
  noteRead(context, left);
  noteRead(context, right);
  const same: ir.Expression = { kind: 'same', left: left.tree, right: right.tree, size: left.type.size };
  const tree = operator === '==' ? same : ir.compare(same, '==', ir.number(0));
  return numberFrom([left, right], tree);
}

const pick = <Tree>(when: Tree, value: Tree, otherwise: Tree) =>
  ({ kind: 'choice', branches: [{ when, value }], otherwise }) as const;

function choice(context: Context, written: ir.Of<Expression, 'choice'>): Term {
  const [asked, then, otherwise] = [written.condition, written.then, written.otherwise].map((part) =>
    compile(context, part),
  );
  if (isAsked(context, asked)) {
    const [when, a, b] = [asked, then, otherwise].map(
      (term) => asCondition(context, term, written.offset).tree,
    );
    return { kind: 'condition', constant: false, tree: pick(when, a, b) };
  }
  const test = asNumber(context, asked, written.condition.offset);
  const constant = test.constant && then.constant && otherwise.constant;
  if (then.kind === 'void' || otherwise.kind === 'void') {
    const effect = (term: Term): ir.Expression =>
      (term.kind === 'condition' ? asNumber(context, term, written.offset) : term).tree;
    return { kind: 'void', constant, tree: pick(test.tree, effect(then), effect(otherwise)) };
  }
  if (then.kind === 'place' && otherwise.kind === 'place' && fits(then.type, otherwise.type)) {
    const type = isNumeric(then.type) && then.type.kind !== otherwise.type.kind ? INT32 : then.type;
    const [writable, tree] = [
      then.writable && otherwise.writable,
      pick(test.tree, then.tree, otherwise.tree),
    ];
    return { kind: 'place', type, constant, writable, tree, either: [then, otherwise] };
  }
  const [first, second] = [written.then.offset, written.otherwise.offset];
  if (then.kind === 'condition' || otherwise.kind === 'condition') {
    const when = asCondition(context, test, 0);
    const [a, b] = [asCondition(context, then, first), asCondition(context, otherwise, second)];
    return { kind: 'condition', constant, tree: pick(when.tree, a.tree, b.tree) };
  }
  const [a, b] = [asNumber(context, then, first), asNumber(context, otherwise, second)];
  return { kind: 'number', constant, tree: pick(test.tree, a.tree, b.tree) };
}

/** The body is read once for each value, which may then pick a process. */
function quantifier(
  context: Context,
  { quantifier: kind, binding, body, offset }: ir.Of<Expression, 'quantifier'>,
): Term {
  const range = rangeOf(context, binding.type);
  const copies = context.copies * countOf(range);
  limitCopies(context, offset, copies, 'expression-limit');
  const terms = valuesIn(range).map((value) =>
    compile({ ...context, copies, names: context.names.with(binding.name, literal(value)) }, body),
  );
  const offsets = terms.map(() => body.offset);
  if (kind !== 'sum') return joined(context, kind === 'forall' ? '&&' : '||', terms, offsets);
  const numbers = terms.map((term) => asNumber(context, term, body.offset));
  const links = numbers.map(({ tree }) => ({ operator: 'int+' as const, operand: tree, offset }));
  return numberFrom(numbers, { kind: 'arithmetic', first: ir.number(0), links });
}

/** Quantifiers, selects and open parameters each read a text once for each value. */
export function limitCopies(context: Context, offset: number, count: number, code: Fault['code']): void {
  const message = `this ranges over more values than the limit of ${MAX_COPIES}; narrow the types`;
  if (count > MAX_COPIES) failAt(context, offset)(code, message);
}
