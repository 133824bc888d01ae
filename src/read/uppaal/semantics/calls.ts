/** Calls. Each keeps its arguments and its result in cells of its own, so that `f(f(1), f(2))` is safe. */
import { quoted } from '../../../diagnostics/diagnostic.js';
import type { Expression } from '../syntax/tree.js';
import { compileCopy } from './assignments.js';
import { type Context, failAt, type Formal, type Usage } from './context.js';
import { compile, compileNumber } from './expressions.js';
import { STATIC } from './machine.js';
import { operation } from './operators.js';
import { lookUp } from './places.js';
import {
  type Code,
  describeTerm,
  folded,
  noteRead,
  noteWrite,
  type Place,
  type Term,
  type TreeOf,
} from './terms.js';
import { describeType, fits, isData, isNumeric, type Type } from './types.js';

const MAX_CALL_DEPTH = 32;

/** `evaluate` gives the address of the value. */
type Passed = Pick<Place, 'evaluate' | 'constant'>;

/** What a reference parameter stands for. Nothing, if a constant one is given a computed number. */
export function referredTo(
  context: Context,
  { name, type, constant }: Pick<Formal, 'name' | 'type' | 'constant'>,
  term: Term,
  offset: number,
): Place | undefined {
  const fail = failAt(context, offset);
  if (constant && isNumeric(type) && term.kind === 'number') return undefined;
  if (term.kind !== 'place' || !fits(type, term.type)) {
    return fail(
      'expression-type',
      `${quoted(name)} refers to ${describeType(type)}, and this is ${describeTerm(term)}; pass a variable of that type`,
    );
  }
  if (!constant && !term.writable && isData(type)) {
    fail(
      'expression-type',
      `${quoted(name)} is a reference, and this cannot be assigned; pass a variable, or make the parameter const`,
    );
  }
  return term;
}

export function compileCall(context: Context, tree: TreeOf<'call'>): Term {
  const { machine, usage } = context;
  const { name, operands, offset } = tree;
  const fail = failAt(context, offset);
  if (name === 'abs' && operands.length === 1 && !context.names.find(name))
    return absolute(context, operands[0]);
  const routine = lookUp(context, tree);
  if (routine.kind === 'unfinished')
    fail('unsupported', `recursion is not supported; write ${quoted(name)} with a loop`);
  if (routine.kind !== 'function')
    return fail('expression-type', `${quoted(name)} is not a function; remove the brackets`);
  const { parameters, result, run, usage: inner } = routine;
  if (operands.length !== parameters.length) {
    fail(
      'expression-type',
      `${quoted(name)} takes ${parameters.length} argument(s), and this gives ${operands.length}; give one for each parameter`,
    );
  }
  usage.depth = Math.max(usage.depth, inner.depth + 1);
  if (usage.depth > MAX_CALL_DEPTH) {
    fail(
      'expression-limit',
      `calls nest deeper here than the limit of ${MAX_CALL_DEPTH}; merge some functions`,
    );
  }
  for (const span of inner.reads) usage.reads.add(span);
  if (inner.changeAt !== undefined) usage.changeAt ??= offset;

  const passed = parameters.map((formal, i) =>
    pass(context, formal, operands[i], inner.assignedParameters.has(i) ? offset : undefined),
  );
  const constant = isSelfContained(inner) && passed.every((one) => one.constant);
  const addresses = passed.map(() => 0);
  const call = (): void => {
    machine.step(fail);
    for (let i = 0; i < passed.length; i++) addresses[i] = passed[i].evaluate();
    parameters.forEach(({ reference, address, type }, i) => {
      if (reference) machine.statics[address - STATIC] = addresses[i];
      else machine.copy(address, addresses[i], type.size, fail);
    });
    run();
  };
  if (!result) return { kind: 'void', constant: false, evaluate: call };
  if (isNumeric(result.type)) {
    const evaluate: Code = () => {
      call();
      return machine.load(result.address);
    };
    return folded(context, { kind: 'number', constant, evaluate });
  }
  const evaluate = kept(context, name, result.type, offset, (to) => {
    call();
    machine.copy(to, result.address, result.type.size, fail);
  });
  return { kind: 'place', type: result.type, constant, fixed: false, writable: false, evaluate };
}

function isSelfContained({ changeAt, assignedParameters, reads }: Usage): boolean {
  return (
    changeAt === undefined &&
    assignedParameters.size === 0 &&
    [...reads].every(({ start }) => start >= STATIC)
  );
}

function kept(context: Context, name: string, type: Type, offset: number, fill: (to: number) => void): Code {
  const address = context.machine.allocate(name, type, false, failAt(context, offset));
  return () => {
    fill(address);
    return address;
  };
}

/** `assignedAt` is the offset of the call, if the function assigns to this parameter. */
function pass(context: Context, formal: Formal, tree: Expression, assignedAt: number | undefined): Passed {
  const term = compile(context, tree);
  const place = formal.reference ? referredTo(context, formal, term, tree.offset) : undefined;
  if (!place) {
    const copy = compileCopy(context, formal.type, term, tree.offset);
    return { constant: term.constant, evaluate: kept(context, formal.name, formal.type, tree.offset, copy) };
  }
  noteRead(context, place);
  if (assignedAt === undefined) return place;
  if (!place.writable) {
    failAt(context, tree.offset)(
      'bad-update',
      `the function assigns to ${quoted(formal.name)}; pass a variable or a clock by its name`,
    );
  }
  noteWrite(context, place, assignedAt);
  return place;
}

function absolute(context: Context, tree: Expression): Term {
  const operand = compileNumber(context, tree);
  const subtract = operation('-', failAt(context, tree.offset));
  const evaluate = (): number => {
    const value = operand.evaluate();
    return value < 0 ? subtract(0, value) : value;
  };
  return folded(context, { ...operand, evaluate });
}
