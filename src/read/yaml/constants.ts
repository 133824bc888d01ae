/** A model's constants and data files, for one setting of the constants. */
import { diagnosticAt, quoted } from '../../diagnostics/diagnostic.js';
import { attempt, ExpressionError, Fault } from '../../diagnostics/fault.js';
import { listNames } from '../../diagnostics/names.js';
import type { Valuation, Value } from '../../game/valuation.js';
import { rationalOf, scalarOf } from '../../math/scalar.js';
import type { Override } from '../../model/spec.js';
import type { Diagnostic } from '../../results/diagnostic.js';
import { dataValue } from '../data/values.js';
import type { Field } from '../document/field.js';
import { Compiler } from '../expression/compiler.js';
import type { Node } from '../expression/node.js';
import { unknownConstant } from '../expression/overrides.js';
import { type Binding, type Context, noNames, type Sort } from '../expression/scope.js';
import { Table } from '../expression/table.js';
import { plain } from '../expression/terms.js';
import { MAX_DEPTH } from '../limits.js';
import type { Kind, Names } from './names.js';
import { orderConstants } from './order-constants.js';

const ADVICE = { known: 'the model\'s "constants" are', none: 'declare it under "constants" in the model' };

/** A constant that is a list or a map, or a data file. */
export interface Tree {
  readonly root: Node;
  /** The data file's name. */
  readonly file?: string | undefined;
}

/** By name. They are the same for every setting of the constants. One that could not be read is missing. */
export type Trees = ReadonlyMap<string, Tree>;

function bindingOf(value: Value, { namedValues }: Context): Binding | undefined {
  if (typeof value === 'boolean') return { type: 'constant', sort: 'boolean', value: Number(value) };
  if (typeof value === 'object') return { type: 'constant', sort: 'number', value: scalarOf(value) };
  const sort = namedValues.get(value);
  return sort && { type: 'constant', sort, value: sort.indexOf(value) };
}

export function valueOf({ sort, value }: Binding & { type: 'constant' }): Value {
  return sort === 'boolean' ? value !== 0 : sort === 'number' ? rationalOf(value) : sort[value as number];
}

/** A constant may stand for a part of a table, or a range. */
function evaluate(text: string, compiler: Compiler): Binding {
  const term = compiler.term(text);
  if (term.type === 'range')
    return { type: 'range', from: compiler.run(term.from), to: compiler.run(term.to) };
  if (term.type === 'open' && term.path?.keys.length === 0) {
    const { table } = term.path;
    return (table.isSingle && bindingOf(table.value(), compiler.context)) || { type: 'table', table };
  }
  if (term.type === 'named' && !term.isText)
    return { type: 'constant', sort: term.names, value: compiler.run(term.tree) };
  return {
    type: 'constant',
    sort: term.type === 'boolean' ? 'boolean' : 'number',
    value: compiler.run(plain(term)),
  };
}

export function declareConstants(root: Field, trees: Trees, overridden: Valuation, names: Names): void {
  const { reading, fixed } = names;
  const { context } = reading;
  let depth = 0;
  /** Tables are read on demand, so constants that rest on one another through them are too. */
  const nested = <Result>(work: () => Result): Result => {
    if (depth >= MAX_DEPTH / 4) {
      const message = `this goes through more entries of tables, one naming the next, than the limit of ${MAX_DEPTH / 4}; write some as numbers`;
      throw new ExpressionError('model-limit', 0, message);
    }
    depth++;
    try {
      return work();
    } finally {
      depth--;
    }
  };
  const declareTable = (name: string, field: Field, kind: Kind): void => {
    const tree = trees.get(name);
    const valueOfEntry = (text: string, entry: string): Value => {
      if (tree?.file !== undefined) return dataValue(text, entry, context.timeUnit);
      const binding = nested(() => evaluate(text, fixed));
      if (binding.type === 'constant') return valueOf(binding);
      throw new ExpressionError(
        'expression-type',
        0,
        'an entry of a table must be one value, a list or a map; write it out',
      );
    };
    const binding =
      tree &&
      ({
        type: 'table',
        table: new Table(name, tree.root, { file: tree.file, valueOf: valueOfEntry }),
      } as const);
    names.declare(name, { kind, place: field.keyAt(), hasParts: true, bind: () => binding });
  };
  for (const [name, field] of root.get('data')?.entries ?? []) declareTable(name, field, 'data file');

  const singles = new Map<string, Field>();
  const bindings = new Map<string, Binding | 'open' | undefined>();
  const bind = (name: string, field: Field): Binding | undefined => {
    if (!bindings.has(name)) {
      bindings.set(name, 'open');
      const other = overridden.get(name);
      const own = (): Binding => nested(() => evaluate(field.text, fixed));
      bindings.set(
        name,
        other !== undefined
          ? bindingOf(other, context)
          : field.text
            ? reading.attempt(field, own)
            : undefined,
      );
    }
    const binding = bindings.get(name);
    if (binding !== 'open') return binding;
    throw new Fault(
      field,
      0,
      'constant-cycle',
      `the constant ${quoted(name)} depends on itself; give it a value of its own`,
    );
  };
  for (const [name, field] of root.get('constants')?.entries ?? []) {
    if (field.isList || field.isMap) {
      declareTable(name, field, 'constant');
      reading.mention(field.data);
    } else if (
      names.declare(name, { kind: 'constant', place: field.keyAt(), bind: () => bind(name, field) })
    ) {
      singles.set(name, field);
    }
  }
  // In this order, a long chain of constants needs no deep recursion.
  const order = new Set(orderConstants(singles, reading.diagnostics));
  for (const name of singles.keys()) if (!order.has(name)) bindings.set(name, undefined);
  for (const name of order) bind(name, singles.get(name) as Field);
}

function describeSort(sort: Sort): string {
  return sort === 'boolean' ? 'true or false' : sort === 'number' ? 'a number' : `one of ${listNames(sort)}`;
}

/** `names` are those of the model as it was written. */
export function readOverrides(
  names: Names,
  overrides: readonly Override[],
  diagnostics: Diagnostic[],
): Valuation {
  const compiler = new Compiler(noNames('write a number, true or false'), names.reading.context);
  const values = new Map<string, Value>();
  for (const { name, value: source } of overrides) {
    const own = names.kindOf(name.text) === 'variable' ? undefined : names.find(name.text)?.bind();
    if (own?.type === 'table' || own?.type === 'range') {
      const message = `${quoted(name.text)} is a ${own.type}, and only a single value can be given another; name the part to vary in a constant of its own, and use that in the model`;
      diagnostics.push(diagnosticAt(name.at(), 'expression-type', message));
    } else if (own?.type !== 'constant') {
      diagnostics.push(unknownConstant(name, names.namesOf('constant'), names.namesOf('variable'), ADVICE));
    } else {
      const value = attempt(source, diagnostics, () => compiler.evaluate('value', source.text));
      if (value === undefined) continue;
      const { sort } = own;
      const fits =
        typeof value === 'string'
          ? typeof sort === 'object' && sort.includes(value)
          : sort === (typeof value === 'boolean' ? 'boolean' : 'number');
      const message = `the constant ${quoted(name.text)} is ${describeSort(sort)} in the model; write ${describeSort(sort)} here too`;
      if (fits) values.set(name.text, value);
      else diagnostics.push(diagnosticAt(source.at(), 'expression-type', message));
    }
  }
  return values;
}
