/**
 * Typed expression trees, into which every language is read. Names are resolved to addresses in the model's memory,
 * and a truth value is the number 0 or 1. An `offset` is the character of the label's text at which a fault is shown.
 * Chains are lists, so a tree is only as deep as its text is nested.
 */
import type { Written } from '../../diagnostics/diagnostic.js';
import { ExpressionError, Fault } from '../../diagnostics/fault.js';
import type { ClockCondition, Comparison } from '../../game/game.js';
import type { Scalar } from '../../math/scalar.js';
import type { Operator, UnaryOperator } from './operators.js';

/** A tree with the text that it was read from. */
export interface Label<Tree> {
  readonly tree: Tree;
  readonly source: Written;
}

/** An operator and the operand after it. */
export interface Link<Sign, Operand = Expression> {
  readonly operator: Sign;
  readonly operand: Operand;
  readonly offset: number;
}

type Node<Kind, Fields = unknown> = Readonly<{ kind: Kind } & Fields>;

/** Operands are evaluated in order, each at most once, and no more of them than the result needs. */
export type Connective<Operand, Sign> = Logic<Operand> | Choice<Operand> | Chain<Operand, Sign>;

interface Logic<Operand> {
  readonly kind: 'logic';
  readonly operator: '&&' | '||';
  readonly operands: readonly Operand[];
}

interface Choice<Operand> {
  readonly kind: 'choice';
  readonly branches: readonly { readonly when: Operand; readonly value: Operand }[];
  readonly otherwise: Operand;
}

interface Chain<Operand, Sign> {
  readonly kind: 'comparison';
  readonly first: Operand;
  readonly links: readonly Link<Sign, Operand>[];
}

/** Gives a number, which may be an address or the number of a clock or a channel. */
export type Expression =
  | Logic<Expression>
  | Choice<Expression>
  | Chain<Expression, Comparison>
  | Node<'number', { value: Scalar }>
  | Node<'unary', { operator: UnaryOperator; operand: Expression }>
  | Node<'arithmetic', { first: Expression; links: readonly Link<Operator>[] }>
  | Node<'load', { address: Expression }>
  /** The address of an array's element, each of which takes `size` cells. */
  | Node<
      'element',
      {
        array: Expression;
        index: Expression;
        min: number;
        max: number;
        size: number;
        offset: number;
        name?: string;
      }
    >
  /** Follows the keys into a table. */
  | Node<'lookup', { table: Table; keys: readonly Key[]; want: Want | 'length'; offset: number }>
  /** Combines the values of `body` while the cell at `counter` runs through a range. */
  | Node<
      'fold',
      { operator: Fold; counter: number; from: Expression; to: Expression; body: Expression; offset: number }
    >
  /** What could not be worked out. That is an error only if it is evaluated. */
  | Node<'fault', { fault: ExpressionError | Fault }>
  /** Whether the cells at two addresses hold the same. */
  | Node<'same', { left: Expression; right: Expression; size: number }>
  /** Gives what was stored. With an `operator`, the value is combined with what the cell held. */
  | Node<
      'store',
      { address: Expression; operator?: Operator; value: Expression; offset: number; check: RangeCheck }
    >
  /** Gives `to`. */
  | Node<'copy', { to: Expression; from: Expression; size: number; offset: number }>
  | Node<'reset', { clock: Expression; value: Expression; offset: number }>
  | Node<'pay', { amount: Expression }>
  /** Gives what its last part does. */
  | Node<'sequence', { parts: readonly Expression[] }>
  /** Arguments and results lie in cells of their own, which the parts around a call fill and read. */
  | Node<'call', { body: Label<Statement>; offset: number }>;

export type Fold = '+' | 'min' | 'max' | '&&' | '||';

/** A key is a number or, with `names`, the name that has this index. */
export interface Key {
  readonly value: Expression;
  readonly names: readonly string[] | undefined;
  readonly offset: number;
}

/** What an entry of a table is read as. A name gives its index, and if `isLenient`, any other text gives -1. */
export type Want =
  'number' | 'boolean' | 'either' | { readonly names: readonly string[]; readonly isLenient?: boolean };

/** Nested lists and maps of constants. An entry is looked at only when it is asked for, and what is wrong is thrown then. */
export interface Table {
  entry(key: Scalar | string, offset: number): Table;
  read(want: Want | 'length', offset: number): Scalar;
}

/** When a value outside its range is a fault: at once, or only if the next state's invariant lets a play in. */
export type RangeCheck = 'at-once' | 'on-arrival';

/** A part of a function. */
export type Statement =
  | Node<'do', { expression: Expression }>
  | Node<'clear', { address: number; size: number }>
  | Node<'block', { statements: readonly Statement[] }>
  | Node<'if', { test: Expression; then: Statement; otherwise: Statement }>
  | Node<'loop', { test: Expression; testsFirst: boolean; body: Statement; offset: number }>
  | Node<'return'>
  /** The end of a function that should have returned a value by now. */
  | Node<'no-result', { name: string; offset: number }>;

/** Gives the clock values for which it holds. */
export type Condition =
  | Logic<Condition>
  | Choice<Condition>
  | Chain<Condition, '==' | '!='>
  | Node<'known', { clocks: ClockCondition }>
  | Node<'holds', { test: Expression }>
  /** Compares `plus - minus` with the bound. Either may be `NO_CLOCK`. */
  | Node<'clocks', { plus: Expression; minus: Expression; comparison: Comparison; bound: Expression }>
  | Node<'not', { operand: Condition }>
  /** No step is possible, now or after any wait. Only a check's conditions can ask it. */
  | Node<'deadlock'>
  /** One that was read from another text, where its faults are shown. */
  | Node<'borrowed', { label: Label<Condition> }>;

export type Of<Tree extends { kind: string }, Kind extends Tree['kind']> = Extract<Tree, { kind: Kind }>;

export const number = (value: Scalar): Expression => ({ kind: 'number', value });

export const load = (address: Expression): Expression => ({ kind: 'load', address });

export const sequence = (...parts: Expression[]): Expression => ({ kind: 'sequence', parts });

export function apply(
  first: Expression,
  operator: Operator,
  operand: Expression,
  offset: number,
): Expression {
  return { kind: 'arithmetic', first, links: [{ operator, operand, offset }] };
}

export function compare(first: Expression, operator: Comparison, operand: Expression): Expression {
  return { kind: 'comparison', first, links: [{ operator, operand, offset: 0 }] };
}

/** The conditions that a condition is made of. */
export function operandsOf(condition: Condition): readonly Condition[] {
  switch (condition.kind) {
    case 'logic':
      return condition.operands;
    case 'choice':
      return [...condition.branches.flatMap(({ when, value }) => [when, value]), condition.otherwise];
    case 'comparison':
      return [condition.first, ...condition.links.map(({ operand }) => operand)];
    case 'not':
      return [condition.operand];
    case 'borrowed':
      return [condition.label.tree];
    default:
      return [];
  }
}

export const namesDeadlock = (condition: Condition): boolean =>
  condition.kind === 'deadlock' || operandsOf(condition).some(namesDeadlock);
