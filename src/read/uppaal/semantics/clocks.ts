/**
 * Setting clocks, and their rates. The solvers only reset clocks to 0. So a clock that may be set to more is kept as
 * the time since then, beside a variable with the value that it was set to, and is read as the sum of the two.
 */
import * as ir from '../../../model/expression/tree.js';
import type { Fault } from '../../../diagnostics/fault.js';
import { cellAt } from '../../../model/expression/memory.js';
import type { Expression } from '../syntax/tree.js';
import { type Context, failAt } from './context.js';
import { compile, compileFor, compileNumber } from './expressions.js';
import { type ClockSum, contentOf, known, literal, type Place, store, type Term } from './terms.js';
import { INT32 } from './types.js';
import { apart, unread, unsupported } from './unread.js';

const IF_READ = 'not supported for a clock that a guard, an invariant or a check reads';
export const OTHER_RATE = `stopwatches and other clock rates are ${IF_READ}; let it run at rate 1`;
export const OTHER_START = `a first value other than 0 is ${IF_READ}; set it on the first edge`;
const ADDED_TO = `computing with its own value is ${IF_READ}; set it to a whole number`;

const ZERO = ir.number(0);

/** The names of the clocks that a place may stand for, but for those behind a reference parameter. */
function clocksAt(context: Context, { span, either = [] }: Place): string[] {
  const cells = Array.from({ length: span?.size ?? 0 }, (_, i) =>
    cellAt(context.layout.memory, (span?.start ?? 0) + i),
  );
  return [
    ...cells.flatMap(({ kind, name }) => (kind === 'clock' ? name : [])),
    ...either.flatMap((place) => clocksAt(context, place)),
  ];
}

const isParameter = ({ parameter, either = [] }: Place): boolean =>
  parameter !== undefined || either.some(isParameter);

export function noteShifted(context: Context, place: Place): void {
  for (const name of clocksAt(context, place)) context.layout.findings.shifted.add(name);
  context.usage.setsClocks ||= isParameter(place);
}

/** The next reading passes over these clocks, and fails only if something needs them. */
function irregular(context: Context, place: Place, cause: Fault): Term {
  const { irregular: found } = context.layout.findings;
  for (const name of clocksAt(context, place)) if (!found.has(name)) found.set(name, cause);
  return unread(context, cause);
}

/** `shifted` if the clock with this number is, and otherwise `plain`. */
function ifShifted(
  { layout }: Context,
  clock: ir.Expression,
  shifted: ir.Expression,
  plain: ir.Expression,
): ir.Expression {
  const { size } = layout.shifted;
  if (clock.kind === 'number' || size === 0)
    return clock.kind === 'number' && (clock.value as number) < size ? shifted : plain;
  return {
    kind: 'choice',
    branches: [{ when: ir.compare(clock, '<', ir.number(size)), value: shifted }],
    otherwise: plain,
  };
}

export function readClock(context: Context, place: Place): ClockSum {
  const { tree: clock, constant } = contentOf(context, place);
  const shift = ifShifted(context, clock, ir.load(clock), ZERO);
  return { kind: 'clocks', constant: constant && shift === ZERO, plus: [clock], minus: [], tree: shift };
}

/** As in `x = y = 0`. */
function isZero(tree: ir.Expression): boolean {
  if (tree.kind === 'sequence') return tree.parts.slice(-1).some(isZero);
  return tree.kind === 'reset' || (tree.kind === 'number' && tree.value === 0);
}

export function setClock(
  context: Context,
  { operator, value: written, offset }: ir.Of<Expression, 'assignment'>,
  target: Place,
): Term {
  const [{ tree: value }, usage] = apart(context, (inner) => compileNumber(inner, written));
  context.usage.include(usage);
  const cause = operator ? unsupported(context, offset, ADDED_TO) : usage.unread;
  if (cause) return irregular(context, target, cause);
  if (!isZero(value)) noteShifted(context, target);

  const clock = contentOf(context, target).tree;
  const reset = (which: ir.Expression, to: ir.Expression): ir.Expression => ({
    kind: 'reset',
    clock: which,
    value: to,
    offset,
  });
  if (ifShifted(context, clock, clock, ZERO) === ZERO)
    return { kind: 'number', constant: false, tree: reset(clock, value) };

  // Each is used more than once below, and may have effects.
  const parts: ir.Expression[] = [];
  const [which, to] = [clock, value].map((tree) => {
    if (tree.kind === 'number') return tree;
    const cell = ir.number(context.layout.allocate('', INT32, failAt(context, offset)));
    parts.push(store(cell, tree, offset));
    return ir.load(cell);
  });
  const rest = ifShifted(context, which, ir.sequence(store(which, to, offset), ZERO), to);
  return {
    kind: 'number',
    constant: false,
    tree: ir.sequence(...parts, reset(which, rest), isZero(value) ? ZERO : to),
  };
}

export interface Rate {
  readonly subject: Expression;
  readonly value: Expression;
}

/** Reads `subject' == value`, either way round. */
export function rateIn(tree: Expression): Rate | undefined {
  if (tree.kind !== 'binary' || tree.operator !== '==') return undefined;
  if (tree.left.kind === 'rate') return { subject: tree.left.operand, value: tree.right };
  return tree.right.kind === 'rate' ? { subject: tree.right.operand, value: tree.left } : undefined;
}

export const isCost = ({ names }: Context, tree: Expression): boolean =>
  tree.kind === 'name' && names.find(tree.name)?.kind === 'cost';

/** As a part of an invariant, a rate always holds. */
export function compileRate(context: Context, { subject, value }: Rate): Term {
  const clock = compile(context, subject);
  if (clock.kind !== 'place' || (clock.type.kind !== 'clock' && clock.type.kind !== 'unread'))
    return failAt(context, subject.offset)('expression-type', "only a clock has a rate; remove the '");
  if (clock.type.kind === 'unread') compileFor(context, clock.type, value);
  else if (known(apart(context, (inner) => compileNumber(inner, value))[0]) !== 1)
    return irregular(context, clock, unsupported(context, subject.offset, OTHER_RATE));
  return literal(1);
}
