/** Assignments to variables, to clocks, and to Cora's cost and hints. */
import { Rational } from '../../../math/rational.js';
import type { Expression } from '../syntax/tree.js';
import { type Context, failAt, Usage } from './context.js';
import { compile, compileNumber } from './expressions.js';
import type { Fail } from './machine.js';
import { operation } from './operators.js';
import {
  asNumber,
  type Code,
  contentOf,
  describeTerm,
  known,
  noteRead,
  noteWrite,
  type Place,
  type Term,
  type TreeOf,
} from './terms.js';
import { describeType, fits, isData, isNumeric, type Type } from './types.js';

type Assignment = TreeOf<'assignment'>;

export function refuseClockValue(value: number, fail: Fail): void {
  if (value === 0) return;
  fail(
    'unsupported',
    `setting a clock to a value other than 0 (here ${value}) is not supported; reset it to 0 and shift the bounds on it`,
  );
}

/** Code that evaluates a term, and copies its value to an address. */
export function compileCopy(context: Context, type: Type, value: Term, offset: number): (to: number) => void {
  const { machine } = context;
  const fail = failAt(context, offset);
  if (isNumeric(type)) {
    const { evaluate } = asNumber(context, value, offset);
    return (to) => machine.store(to, evaluate(), fail);
  }
  if (!isData(type))
    return fail('expression-type', `${describeType(type)} cannot be copied; pass it by reference, with &`);
  if (value.kind !== 'place' || !fits(type, value.type)) {
    return fail('expression-type', `this gives ${describeTerm(value)}; write ${describeType(type)} here`);
  }
  noteRead(context, value);
  return (to) => machine.copy(to, value.evaluate(), type.size, fail);
}

export function compileAssignment(context: Context, tree: Assignment): Term {
  const builtIn = tree.target.kind === 'name' ? context.names.find(tree.target.name)?.kind : undefined;
  if (builtIn === 'cost') return addCost(context, tree);
  if (builtIn === 'hint') return ignoreHint(context, tree);
  const fail = failAt(context, tree.offset);
  const target = compile(context, tree.target);
  if (target.kind !== 'place' || !target.writable) {
    return fail(
      'bad-update',
      'this is a constant or a computed value, so it cannot be assigned; assign to a variable',
    );
  }
  noteWrite(context, target, tree.offset);
  if (target.type.kind === 'clock') return changing(reset(context, tree, target));
  if (isNumeric(target.type)) return changing(assignNumber(context, tree, target));
  if (tree.operator || !isData(target.type)) {
    fail(
      'expression-type',
      `${describeTerm(target)} cannot be assigned like this; assign to its numbers one by one`,
    );
  }
  const copy = compileCopy(context, target.type, compile(context, tree.value), tree.value.offset);
  const evaluate = (): number => {
    const address = target.evaluate();
    copy(address);
    return address;
  };
  return { ...target, fixed: false, writable: false, evaluate };
}

export function compileIncrement(
  context: Context,
  { operator, prefix, target, offset }: TreeOf<'increment'>,
): Term {
  const value: Expression = { kind: 'number', offset, value: Rational.ONE };
  const rises = operator === '++';
  const term = compileAssignment(context, {
    kind: 'assignment',
    offset,
    operator: rises ? '+' : '-',
    target,
    value,
  });
  if (prefix || term.kind !== 'number') return term;
  return changing(() => term.evaluate() + (rises ? -1 : 1));
}

const changing = (evaluate: Code): Term => ({ kind: 'number', constant: false, evaluate });

function assignNumber(context: Context, { operator, value, offset }: Assignment, target: Place): Code {
  const { machine } = context;
  const fail = failAt(context, offset);
  const [address, operand] = [target.evaluate, compileNumber(context, value).evaluate];
  if (!operator) return () => machine.store(address(), operand(), fail);
  if (target.type.kind === 'bool' && (operator === '+' || operator === '-')) {
    fail('expression-type', 'a boolean cannot be counted up or down; assign true or false');
  }
  noteRead(context, target);
  const apply = operation(operator, fail);
  return () => {
    const at = address();
    const right = operand();
    return machine.store(at, apply(machine.load(at), right), fail);
  };
}

function reset(context: Context, { operator, value, offset }: Assignment, target: Place): Code {
  const { machine } = context;
  const fail = failAt(context, offset);
  if (operator) fail('unsupported', 'setting a clock to a value other than 0 is not supported; write x = 0');
  const clock = contentOf(context, target).evaluate;
  const number = compileNumber(context, value);
  refuseClockValue(known(context, number) ?? 0, fail);
  return () => {
    const which = clock();
    refuseClockValue(number.evaluate(), fail);
    const { resets } = machine.effects;
    if (!resets.includes(which)) resets.push(which);
    return 0;
  };
}

function addCost(context: Context, { operator, value, offset }: Assignment): Term {
  if (operator !== '+' && operator !== '-') {
    failAt(context, offset)('unsupported', 'setting "cost" is not supported; add to it, as in cost += 2');
  }
  const { machine, usage } = context;
  usage.changeAt ??= offset;
  const amount = compileNumber(context, value).evaluate;
  const evaluate = (): void => {
    const change = Rational.of(amount());
    const { effects } = machine;
    effects.cost = operator === '+' ? effects.cost.add(change) : effects.cost.sub(change);
  };
  return { kind: 'void', constant: false, evaluate };
}

function ignoreHint(context: Context, { value }: Assignment): Term {
  const usage = new Usage();
  compile({ ...context, usage, inHint: true }, value);

  if (usage.assigns || usage.changeAt !== undefined) {
    const message = "a side effect in one of Cora's hints is not supported; make it an update of its own";
    failAt(context, value.offset)('unsupported', message);
  }
  return { kind: 'void', constant: false, evaluate: () => undefined };
}
