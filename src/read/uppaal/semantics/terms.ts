/** What an expression is read as: a tree with its type. A boolean is the number 0 or 1. */
import * as ir from '../../../model/expression/tree.js';
import { Fault } from '../../../diagnostics/fault.js';
import { type Context, failAt } from './context.js';
import { describeType, isNumeric, type Type } from './types.js';
import { causeOf, unread, unsupported } from './unread.js';

interface Typed<Kind, Tree = ir.Expression> {
  readonly kind: Kind;
  readonly tree: Tree;
  /** Whether it is the same in every state, and changes nothing. */
  readonly constant: boolean;
}

export type NumberTerm = Typed<'number'>;
export type ConditionTerm = Typed<'condition', ir.Condition>;

type Store = ir.Of<ir.Expression, 'store'>;

export interface Span {
  readonly start: number;
  readonly size: number;
}

/** Something in memory. `tree` gives its address. */
export interface Place extends Typed<'place'> {
  readonly type: Type;
  readonly writable: boolean;
  /** The cells that it lies among, unless it belongs to a function. */
  readonly span?: Span | undefined;
  /** The position of the reference parameter through which it is reached. */
  readonly parameter?: number;
  /** For `c ? a : b`: the places that it may be. */
  readonly either?: readonly Place[];
}

/** The clocks numbered `plus`, less those numbered `minus`, plus the number that `tree` gives. */
export interface ClockSum extends Typed<'clocks'> {
  readonly plus: readonly ir.Expression[];
  readonly minus: readonly ir.Expression[];
}

export type Term = NumberTerm | ConditionTerm | Place | ClockSum | Typed<'void'>;

/** A number that is constant if all its operands are. */
export function numberFrom(operands: readonly Term[], tree: ir.Expression): NumberTerm {
  return { kind: 'number', constant: operands.every(({ constant }) => constant), tree };
}

/** A number that depends on the state, or changes it. */
export const varying = (tree: ir.Expression): NumberTerm => ({ kind: 'number', constant: false, tree });

export const literal = (value: number): NumberTerm => numberFrom([], ir.number(value));

/** Works a constant out. One that meets a Fault keeps it for when it is run, since a test before it may rule that out. */
export function folded<T extends Term>({ layout, source }: Context, term: T): T {
  if (!term.constant) return term;
  if (term.kind === 'condition') {
    const clocks = layout.evaluator.condition({ tree: term.tree, source });
    return clocks instanceof Fault ? term : { ...term, tree: { kind: 'known', clocks } };
  }
  const value = layout.evaluator.value({ tree: term.tree, source });
  return value instanceof Fault ? term : { ...term, tree: ir.number(value) };
}

/** The value of a tree that has been worked out. For a place, that is its address. */
export const known = ({ tree }: Exclude<Term, ConditionTerm>): number | undefined =>
  tree.kind === 'number' ? (tree.value as number) : undefined;

export function placeAt(address: number, type: Type, traits: Partial<Place>): Place {
  return { kind: 'place', type, tree: ir.number(address), constant: false, writable: false, ...traits };
}

export function noteRead(context: Context, { span, either = [] }: Place): void {
  if (span) context.usage.reads.add(span);
  for (const place of either) noteRead(context, place);
}

export function noteWrite(context: Context, { span, parameter, either = [] }: Place, offset: number): void {
  const { usage } = context;
  for (const place of either) noteWrite(context, place, offset);
  usage.assigns = true;
  if (span) usage.writes.add(span);
  if (span) usage.changeAt ??= offset;
  if (parameter !== undefined) usage.assignedParameters.add(parameter);
}

/** What one cell holds: a number, or which clock or channel it is. */
export function contentOf(context: Context, place: Place): NumberTerm {
  noteRead(context, place);
  return folded(context, { kind: 'number', constant: place.constant, tree: ir.load(place.tree) });
}

export function store(address: ir.Expression, value: ir.Expression, offset: number): Store {
  return { kind: 'store', address, value, offset, check: 'at-once' };
}

export const isClock = (term: Term): boolean =>
  term.kind === 'clocks' || (term.kind === 'place' && term.type.kind === 'clock');

export function describeTerm(term: Term): string {
  if (term.kind === 'place') return describeType(term.type);
  return { number: 'a number', condition: 'a clock constraint', clocks: 'a clock', void: 'no value' }[
    term.kind
  ];
}

export function asNumber(context: Context, term: Term, offset: number): NumberTerm {
  if (term.kind === 'number') return term;
  if (term.kind === 'place' && isNumeric(term.type)) return contentOf(context, term);
  if (term.kind === 'place' && term.type.kind === 'unread')
    return unread(context, causeOf(context, term.type, offset));
  if (isClock(term) || term.kind === 'condition') {
    const message =
      'reading a clock as a number is not supported; compare it in a guard or an invariant, as in x <= 5 or x - y < 2';
    return unread(context, unsupported(context, offset, message));
  }
  return failAt(context, offset)(
    'expression-type',
    `this gives ${describeTerm(term)}; write a number or a boolean here`,
  );
}

export function asCondition(context: Context, term: Term, offset: number): ConditionTerm {
  if (term.kind === 'condition') return term;
  const { tree, constant } = asNumber(context, term, offset);
  return { kind: 'condition', constant, tree: { kind: 'holds', test: tree } };
}
