/** Calls. Each keeps its arguments and its result in cells of its own, so that `f(f(1), f(2))` is safe. */
import * as ir from '../../../model/expression/tree.js';
import { quoted } from '../../../diagnostics/diagnostic.js';
import { STATIC } from '../../../model/expression/memory.js';
import type { Expression } from '../syntax/tree.js';
import { compileCopy } from './assignments.js';
import { noteShifted } from './clocks.js';
import { type Context, failAt, type Formal, type Usage } from './context.js';
import { compile, compileFor, compileNumber } from './expressions.js';
import { calleeOf, floating } from './places.js';
import { describeTerm, folded, noteRead, noteWrite, type Place, store, type Term } from './terms.js';
import { describeType, fits, INT32, isData, isNumeric, type Type, unreadIn } from './types.js';

const MAX_CALL_DEPTH = 32;

/** `prepare` evaluates an argument, after which `address` gives where its value is. */
interface Passed {
  readonly constant: boolean;
  readonly prepare: ir.Expression;
  readonly address: ir.Expression;
}

/** A channel may be passed for one that allows less: a plain one for any, and any for an urgent one. */
function servesAs(wanted: Type, given: Type): boolean {
  if (wanted.kind !== 'chan' || given.kind !== 'chan') return false;
  return wanted.urgent || (!given.urgent && (wanted.broadcast || !given.broadcast));
}

/** A reference that may be assigned needs the variable itself. */
export function compileArgument(
  context: Context,
  { type, reference, constant }: Pick<Formal, 'type' | 'reference' | 'constant'>,
  written: Expression,
): Term {
  return reference && !constant ? compile(context, written) : compileFor(context, type, written);
}

/** What a reference parameter stands for. Nothing, if a constant one is given a computed number. */
export function referredTo(
  context: Context,
  { name, type, constant }: Pick<Formal, 'name' | 'type' | 'constant'>,
  term: Term,
  offset: number,
): Place | undefined {
  const fail = failAt(context, offset);
  if (constant && (isNumeric(type) || type.kind === 'unread') && term.kind === 'number') return undefined;
  if (term.kind !== 'place' || !(fits(type, term.type) || servesAs(type, term.type))) {
    const cause = term.kind === 'place' ? unreadIn(term.type)?.cause : undefined;
    if (cause) throw cause;
    const message = `${quoted(name)} refers to ${describeType(type)}, and this is ${describeTerm(term)}; pass a variable of that type`;
    return fail('expression-type', message);
  }
  if (!constant && !term.writable && isData(type)) {
    const message = `${quoted(name)} is a reference, and this cannot be assigned; pass a variable, or make the parameter const`;
    fail('expression-type', message);
  }
  return term;
}

export function compileCall(context: Context, written: ir.Of<Expression, 'call'>): Term {
  const { layout, usage } = context;
  const { name, operands, offset } = written;
  const fail = failAt(context, offset);
  if (name === 'abs' && !written.owner && operands.length === 1 && !context.names.find(name))
    return absolute(context, operands[0]);
  const standIn = written.owner ? undefined : floating(context, written);
  if (standIn) {
    for (const operand of operands) compile(context, operand);
    return standIn;
  }
  const routine = calleeOf(context, written);
  if (routine.kind === 'unfinished')
    fail('unsupported', `recursion is not supported; write ${quoted(name)} with a loop`);
  if (routine.kind !== 'function')
    return fail('expression-type', `${quoted(name)} is not a function; remove the brackets`);
  const { parameters, result, body, usage: inner } = routine;
  if (operands.length !== parameters.length) {
    const message = `${quoted(name)} takes ${parameters.length} argument(s), and this gives ${operands.length}; give one for each parameter`;
    fail('expression-type', message);
  }
  usage.depth = Math.max(usage.depth, inner.depth + 1);
  if (usage.depth > MAX_CALL_DEPTH)
    fail(
      'expression-limit',
      `calls nest deeper here than the limit of ${MAX_CALL_DEPTH}; merge some functions`,
    );
  for (const span of inner.reads) usage.reads.add(span);
  for (const span of inner.writes) usage.writes.add(span);
  usage.unread ??= inner.unread;
  if (inner.changeAt !== undefined) usage.changeAt ??= offset;

  const passed = parameters.map((formal, i) =>
    pass(
      context,
      formal,
      operands[i],
      inner.assignedParameters.has(i) ? offset : undefined,
      inner.setsClocks,
    ),
  );
  const constant = isSelfContained(inner) && passed.every((one) => one.constant);
  const bindings = parameters.map(({ reference, address, type }, i): ir.Expression => {
    const [to, from] = [ir.number(address), passed[i].address];
    return reference ? store(to, from, offset) : { kind: 'copy', to, from, size: type.size, offset };
  });
  const call: ir.Expression[] = [
    ...passed.map(({ prepare }) => prepare),
    ...bindings,
    { kind: 'call', body, offset },
  ];
  if (!result) return { kind: 'void', constant: false, tree: ir.sequence(...call) };

  const { type } = result;
  const from = ir.number(result.address);
  if (isNumeric(type))
    return folded(context, { kind: 'number', constant, tree: ir.sequence(...call, ir.load(from)) });
  const to = ir.number(layout.allocate(name, type, fail));
  const tree = ir.sequence(...call, { kind: 'copy', to, from, size: type.size, offset });
  return { kind: 'place', type, constant, writable: false, tree };
}

function isSelfContained({ changeAt, assignedParameters, reads, unread }: Usage): boolean {
  return (
    !unread &&
    changeAt === undefined &&
    assignedParameters.size === 0 &&
    [...reads].every(({ start }) => start >= STATIC)
  );
}

/** `assignedAt` is the offset of the call, if the function assigns to this parameter. */
function pass(
  context: Context,
  formal: Formal,
  written: Expression,
  assignedAt: number | undefined,
  setsClocks: boolean,
): Passed {
  const { offset } = written;
  const fail = failAt(context, offset);
  const term = compileArgument(context, formal, written);
  const place = formal.reference ? referredTo(context, formal, term, offset) : undefined;
  const cell = ir.number(context.layout.allocate(formal.name, place ? INT32 : formal.type, fail));
  if (!place)
    return {
      constant: term.constant,
      prepare: compileCopy(context, formal.type, term, offset)(cell),
      address: cell,
    };

  noteRead(context, place);
  if (assignedAt !== undefined) {
    if (!place.writable)
      fail(
        'bad-update',
        `the function assigns to ${quoted(formal.name)}; pass a variable or a clock by its name`,
      );
    noteWrite(context, place, assignedAt);
    if (setsClocks) noteShifted(context, place);
  }
  return { constant: place.constant, prepare: store(cell, place.tree, offset), address: ir.load(cell) };
}

/** Adding 0 makes the result a fault where it does not fit in 32 bits. */
function absolute(context: Context, written: Expression): Term {
  const operand = compileNumber(context, written);
  const magnitude: ir.Expression = { kind: 'unary', operator: 'abs', operand: operand.tree };
  return folded(context, { ...operand, tree: ir.apply(magnitude, 'int+', ir.number(0), written.offset) });
}
