/** What an expression compiles to, and the conversions between its forms. A boolean is the number 0 or 1. */
import { ALWAYS, NEVER } from '../../../game/conditions.js';
import type { ClockCondition } from '../../../game/game.js';
import { Fault } from '../../expansion/system.js';
import type { Expression } from '../syntax/tree.js';
import { type Context, failAt } from './context.js';
import { STATIC } from './machine.js';
import { describeType, isNumeric, type Type } from './types.js';

export type TreeOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;
export type Code<T = number> = () => T;

interface Computed<Kind, T> {
  readonly kind: Kind;
  readonly evaluate: Code<T>;
  /** Whether it is the same in every state, and changes nothing. */
  readonly constant: boolean;
}

export type NumberTerm = Computed<'number', number>;
export type Condition = Computed<'condition', ClockCondition>;

export interface Span {
  readonly start: number;
  readonly size: number;
}

/** Something in memory. `evaluate` gives its address. */
export interface Place extends Computed<'place', number> {
  readonly type: Type;
  /** Whether the address is the same every time. */
  readonly fixed: boolean;
  readonly writable: boolean;
  /** The cells that it lies among, unless it belongs to a function. */
  readonly span?: Span | undefined;
  /** The position of the reference parameter through which it is reached. */
  readonly parameter?: number;
}

/** The clocks numbered `plus`, less those numbered `minus`, plus the number that `evaluate` gives. */
export interface ClockSum extends Computed<'clocks', number> {
  readonly plus: readonly Code[];
  readonly minus: readonly Code[];
}

export type Term = NumberTerm | Condition | Place | ClockSum | Computed<'void', unknown>;

export const literal = (value: number): NumberTerm => ({
  kind: 'number',
  constant: true,
  evaluate: () => value,
});

/** A constant that meets a Fault keeps it for when it is run, since a test before it may rule that out. */
export function folded<T extends Term>(context: Context, term: T): T {
  if (!term.constant) return term;
  const value = context.machine.run<unknown>(term.evaluate);
  return value instanceof Fault ? term : { ...term, evaluate: () => value };
}

/** The value of a constant, unless it meets a Fault. */
export function known({ machine }: Context, term: NumberTerm): number | undefined {
  const value = term.constant ? machine.run(term.evaluate) : undefined;
  return value instanceof Fault ? undefined : value;
}

export function placeAt(address: number, type: Type, traits: Partial<Place>): Place {
  return {
    kind: 'place',
    type,
    evaluate: () => address,
    fixed: true,
    constant: false,
    writable: false,
    ...traits,
  };
}

export function noteRead({ usage }: Context, { span }: Place): void {
  if (span) usage.reads.add(span);
}

export function noteWrite({ usage }: Context, { span, parameter }: Place, offset: number): void {
  usage.assigns = true;
  if (span) usage.changeAt ??= offset;
  if (parameter !== undefined) usage.assignedParameters.add(parameter);
}

/** What one cell holds: a number, or which clock or channel it is. */
export function contentOf(context: Context, place: Place): NumberTerm {
  noteRead(context, place);
  const { machine } = context;
  const { evaluate: address, constant } = place;
  if (!place.fixed || constant) {
    return folded(context, { kind: 'number', constant, evaluate: () => machine.load(address()) });
  }
  const at = address();
  const { statics } = machine;
  return {
    kind: 'number',
    constant,
    evaluate: at < STATIC ? () => machine.vector[at] : () => statics[at - STATIC],
  };
}

export const isClock = (term: Term): boolean =>
  term.kind === 'clocks' || (term.kind === 'place' && term.type.kind === 'clock');

export function describeTerm(term: Term): string {
  if (term.kind === 'place') return describeType(term.type);
  const descriptions = {
    number: 'a number',
    condition: 'a clock constraint',
    clocks: 'a clock',
    void: 'no value',
  };
  return descriptions[term.kind];
}

export function asNumber(context: Context, term: Term, offset: number): NumberTerm {
  if (term.kind === 'number') return term;
  if (term.kind === 'place' && isNumeric(term.type)) return contentOf(context, term);
  const fail = failAt(context, offset);
  if (isClock(term) || term.kind === 'condition') {
    fail(
      'unsupported',
      'reading a clock as a number is not supported; compare it in a guard or an invariant, as in x <= 5 or x - y < 2',
    );
  }
  return fail('expression-type', `this gives ${describeTerm(term)}; write a number or a boolean here`);
}

export function asCondition(context: Context, term: Term, offset: number): Condition {
  if (term.kind === 'condition') return term;
  const { evaluate, constant } = asNumber(context, term, offset);
  return { kind: 'condition', constant, evaluate: () => (evaluate() === 0 ? NEVER : ALWAYS) };
}
