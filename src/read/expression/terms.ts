/** What an expression is read as, and the conversions between the kinds. */
import * as ir from '../../model/expression/tree.js';
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError, Fault } from '../../diagnostics/fault.js';
import { listNames, suggestion } from '../../diagnostics/names.js';
import type { Sort, Template } from './scope.js';
import type { Table } from './table.js';

/** A `boolean` reads no clock, and a `condition` does. `clockAt` is the offset of the first one. */
export type Term = { readonly offset: number } & (
  | { readonly type: 'number' | 'boolean'; readonly tree: ir.Expression }
  /** The tree gives an index into `names`. `isText` marks text in quotes, which need not be a variable's value. */
  | {
      readonly type: 'named';
      readonly tree: ir.Expression;
      readonly names: readonly string[];
      readonly isText?: true;
    }
  | { readonly type: 'condition'; readonly tree: ir.Condition; readonly clockAt: number }
  | {
      readonly type: 'clock';
      readonly plus: ir.Expression;
      readonly minus?: ir.Expression;
      readonly clockAt: number;
    }
  /** Its use decides its type. `path` is set where it is part of a table, and holds the keys that depend on the state. */
  | {
      readonly type: 'open';
      readonly read: (want: ir.Want | 'length') => ir.Expression;
      readonly path?: Path;
    }
  | { readonly type: 'range'; readonly from: ir.Expression; readonly to: ir.Expression }
  | {
      readonly type: 'array';
      readonly name: string;
      readonly sort: Sort;
      readonly address: ir.Expression;
      readonly size: number;
      readonly slots: readonly number[];
    }
  | {
      readonly type: 'component';
      readonly name: string;
      readonly template: Template;
      readonly indexes: readonly ir.Expression[];
    }
);

export interface Path {
  readonly table: Table;
  readonly keys: readonly ir.Key[];
}

export type TermOf<Type extends Term['type']> = Term & { readonly type: Type };

export const isTruth = ({ type }: Term): boolean => type === 'boolean' || type === 'condition';

export const firstClock = (terms: readonly Term[]): number | undefined =>
  terms.find((term) => term.type === 'clock' || term.type === 'condition')?.clockAt;

export function termOf(sort: Sort, tree: ir.Expression, offset: number): Term {
  return typeof sort === 'string'
    ? { type: sort, tree, offset }
    : { type: 'named', names: sort, tree, offset };
}

/** What is thrown becomes an error only for a play that gets there. */
export function orFault<Result>(work: () => Result, otherwise: (tree: ir.Expression) => Result): Result {
  try {
    return work();
  } catch (fault) {
    if (fault instanceof ExpressionError || fault instanceof Fault)
      return otherwise({ kind: 'fault', fault });
    throw fault;
  }
}

export const faultyTerm = (tree: ir.Expression, offset: number): Term => ({
  type: 'open',
  offset,
  read: () => tree,
});

function mismatch(term: Term, needed: string, remedy: string): ExpressionError {
  const error = (found: string, advice = remedy): ExpressionError =>
    new ExpressionError('expression-type', term.offset, `${needed} is needed here, not ${found}; ${advice}`);
  switch (term.type) {
    case 'array':
      return error(`the whole array ${quoted(term.name)}`, `pick an entry, as in ${term.name}(0)`);
    case 'component': {
      const index = term.indexes.length < term.template.arity ? '(i)' : '';
      return error(
        `the component ${quoted(term.name)}`,
        `name a location or a variable of it, as in ${term.name}${index}.${term.template.locations[0]}`,
      );
    }
    case 'range':
      return error('a range', 'write one value, or use the range after "in" or under "duration"');
    case 'named':
      return error(
        term.isText ? 'text' : 'a named value',
        term.isText ? 'remove the quotes' : `compare it with == or !=, as in v == ${term.names[0]}`,
      );
    default:
      return error(`a ${isTruth(term) ? 'condition' : term.type}`);
  }
}

export function asNumber(term: Term): ir.Expression {
  if (term.type === 'number') return term.tree;
  if (term.type === 'open') return term.read('number');
  if (term.type !== 'clock')
    throw mismatch(term, 'a number', 'to choose between numbers, write "condition ? a : b"');
  const message =
    'a clock can only be compared with a number, as in x <= 3 or x - y < 1; ' +
    'keep arithmetic on the other side, and use "rate" for a cost that grows with time';
  throw new ExpressionError('misplaced-clock', term.clockAt, message);
}

export function asTruth(term: Term): TermOf<'boolean' | 'condition'> {
  if (term.type === 'open') return { type: 'boolean', offset: term.offset, tree: term.read('boolean') };
  if (term.type === 'boolean' || term.type === 'condition') return term as TermOf<'boolean' | 'condition'>;
  throw mismatch(term, 'a condition', 'write a comparison, as in x <= 3');
}

export function asCondition(term: Term): ir.Condition {
  const truth = asTruth(term);
  return truth.type === 'condition' ? truth.tree : { kind: 'holds', test: truth.tree };
}

/** For a number or a truth value that reads no clock. */
export const plain = (term: Term): ir.Expression => (term.type === 'boolean' ? term.tree : asNumber(term));

/** The name of a named value that does not depend on the state. */
export const fixedName = (term: Term): string | undefined =>
  term.type === 'named' && term.tree.kind === 'number' ? term.names[term.tree.value as number] : undefined;

/** Its index among `names`. One that depends on the state gives -1 where it is not among them. */
export function asNamed(term: Term, names: readonly string[], isLenient = false): ir.Expression {
  if (term.type === 'open') return term.read({ names, isLenient });
  if (term.type !== 'named') throw mismatch(term, 'a named value', `write one of ${listNames(names)}`);
  const name = fixedName(term);
  if (name !== undefined) {
    if (names.includes(name) || isLenient) return ir.number(names.indexOf(name));
    const remedy = suggestion(name, names) ?? `write one of ${listNames(names)}`;
    throw new ExpressionError(
      'expression-type',
      term.offset,
      `${quoted(name)} is not among the values here; ${remedy}`,
    );
  }
  if (term.names.every((own, index) => own === names[index])) return term.tree;
  const branches = term.names.map((own, index) => ({
    when: ir.compare(term.tree, '==', ir.number(index)),
    value: ir.number(names.indexOf(own)),
  }));
  return { kind: 'choice', branches, otherwise: ir.number(-1) };
}

/** Joins terms by a connective, over numbers where none of them reads a clock, and over conditions otherwise. */
export function connect(
  terms: readonly Term[],
  offset: number,
  join: <Operand>(operands: readonly Operand[]) => ir.Connective<Operand, '==' | '!='>,
): Term {
  const clockAt = firstClock(terms);
  return clockAt === undefined
    ? { type: 'boolean', offset, tree: join(terms.map(plain)) }
    : { type: 'condition', offset, clockAt, tree: join(terms.map(asCondition)) };
}

/** As a value for a variable. */
export function asSort(term: Term, sort: Sort): ir.Expression {
  if (sort === 'number') return asNumber(term);
  if (sort !== 'boolean') return asNamed(term, sort);
  const truth = asTruth(term);
  if (truth.type !== 'condition') return truth.tree;
  const message = 'a variable cannot be set from a clock; write a transition with a guard for each case';
  throw new ExpressionError('misplaced-clock', truth.clockAt, message);
}
