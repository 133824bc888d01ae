/** The variables of a model or a component: their cells in the memory, and their first values. */
import { diagnosticAt, quoted } from '../../diagnostics/diagnostic.js';
import { compareScalars, isWhole, type Scalar } from '../../math/scalar.js';
import { addCell, type Cell } from '../../model/expression/memory.js';
import type { Expression } from '../../model/expression/tree.js';
import type { DiagnosticCode } from '../../results/diagnostic.js';
import { readBoolean } from '../document/document.js';
import type { Field } from '../document/field.js';
import { tableTerm } from '../expression/members.js';
import { NOT_FINITE } from '../expression/resolve.js';
import type { Binding, Sort } from '../expression/scope.js';
import { asSort, type Term } from '../expression/terms.js';
import { isName } from '../expression/tokens.js';
import type { Names, Reading } from './names.js';

const KEYS = ['min', 'max', 'initial', 'size', 'values'];

/** Every expression of the model may use them, so they come before any is read. */
export function declareNamedValues(
  sections: readonly (Field | undefined)[],
  { context, diagnostics }: Reading,
): void {
  for (const [, variable] of sections.flatMap((section) => section?.entries ?? [])) {
    const own = new Set<string>();
    for (const item of variable.get('values')?.items.filter(({ text }) => text) ?? []) {
      const { text } = item;
      const refuse = (message: string): unknown =>
        diagnostics.push(diagnosticAt(item.at(), 'bad-variable', message));
      if (readBoolean(text) !== undefined)
        refuse(
          `${quoted(text)} is true or false already; remove "values" to make the variable a boolean, or choose another name`,
        );
      else if (!isName(text) || NOT_FINITE.test(text))
        refuse(
          `${quoted(text)} cannot name a value; use letters, digits and _, and start with a letter; for numbers, give "min" and "max"`,
        );
      else if (own.has(text)) refuse(`${quoted(text)} is listed twice; remove one`);
      own.add(text);
    }
    const list = [...own];
    for (const name of own) {
      const others = context.namedValues.get(name);
      context.namedValues.set(name, others ? [...new Set([...others, ...list])] : list);
    }
  }
}

/** The `size` of an array of variables or channels. */
export function readSize(field: Field, { reading, fixed }: Names, code: DiagnosticCode): number | undefined {
  const size = field.text ? reading.attempt(field, () => fixed.run(fixed.number(field.text))) : undefined;
  if (size === undefined) return undefined;
  if (!isWhole(size) || compareScalars(size, 0) < 0)
    return reading.report(
      field.at(),
      code,
      `"size" is how many entries there are, and this is ${size.toString()}; make it a whole number, 0 or more`,
    );
  const count = typeof size === 'number' ? size : Infinity;
  return reading.allowance.take('entries', count, () => field.at()) ? count : undefined;
}

/** `prefix` goes before their names in reports. Says whether all could be read. */
export function declareVariables(section: Field | undefined, names: Names, prefix: string): boolean {
  const declared = (section?.entries ?? []).map(([name, field]) => {
    const place = field.keyAt();
    const binding = new VariableReader(name, field, names).read(prefix);
    return (
      names.declare(name, {
        kind: 'variable',
        place,
        hasParts: field.keys.includes('size'),
        bind: () => binding,
      }) && binding
    );
  });
  return declared.every(Boolean);
}

/** One first value, and where it was written. */
interface Initial {
  readonly source: Field;
  readonly term: Term;
}

class VariableReader {
  constructor(
    private readonly name: string,
    private readonly field: Field,
    private readonly names: Names,
  ) {}

  read(prefix: string): Binding | undefined {
    const { field, names } = this;
    const written = field.get('size');
    const size = written && readSize(written, names, 'bad-variable');
    const initials = written && size === undefined ? undefined : this.initials(size);
    const sort = this.sortOf(initials?.at(0));
    const cell = sort && this.cellOf(sort);
    if (!sort || !cell || !initials) return undefined;
    const values: Scalar[] = [];
    for (const initial of initials) {
      const value = this.valueOf(initial, sort, cell);
      if (value === undefined) return undefined;
      values.push(value);
    }
    const { memory } = names.reading.context;
    const address = memory.state.cells.length;
    for (let index = 0; index < (size ?? 1); index++) {
      const name = `${prefix}${this.name}${size === undefined ? '' : `(${index})`}`;
      addCell(memory, 'state', { ...cell, name }, values[index % values.length]);
    }
    return { type: 'variable', sort, address, size };
  }

  /** One for all entries, or one for each. */
  private initials(size: number | undefined): Initial[] | undefined {
    const { reading, fixed } = this.names;
    const field = this.field.get('initial');
    if (!field) return undefined;
    const initials: Initial[] = [];
    for (const source of field.items) {
      const term = source.text ? reading.attempt(source, () => fixed.term(source.text)) : undefined;
      if (!term) return undefined;
      initials.push({ source, term });
    }
    const first = initials.at(0)?.term;
    const table =
      !field.isList && first?.type === 'open' && first.path?.table.isSingle === false
        ? first.path.table
        : undefined;
    if (!table && !field.isList) return initials;
    if (size === undefined)
      return this.refuse(
        field,
        `${quoted(this.name)} is one value, so it cannot start as a list; write one value, or give it a "size"`,
      );
    const entries = !table
      ? initials
      : reading.attempt(field, () =>
          Array.from({ length: table.read('length', 0) as number }, (_, index) => ({
            source: field,
            term: tableTerm({ table: table.entry(index, 0), keys: [] }, 0),
          })),
        );
    if (!entries || entries.length === size) return entries;
    return this.refuse(
      field,
      `${quoted(this.name)} has ${size} entries, and this gives ${entries.length}; list one for each, or write a single value for all`,
    );
  }

  /** Nothing where the declaration leaves it in doubt. */
  private sortOf(initial: Initial | undefined): Sort | undefined {
    const { field, name } = this;
    const [values, missing] = [field.get('values'), ['min', 'max'].filter((key) => !field.get(key))];
    if (values && missing.length < 2)
      return this.refuse(
        values,
        `${quoted(name)} has named values, so it has no range; remove "min" and "max", or "values"`,
      );
    // The schema has reported an empty list.
    if (values) return values.items.length > 0 ? values.items.map(({ text }) => text) : undefined;
    const { term } = initial ?? {};
    const isBoolean =
      term?.type === 'boolean' ||
      (term?.type === 'open' && missing.length === 2 && term.read('number').kind === 'fault');
    if (isBoolean && missing.length === 2) return 'boolean';
    if (isBoolean && initial)
      return this.refuse(
        initial.source,
        `${quoted(name)} starts as true or false, so it has no range; remove "min" and "max", or start it at a number`,
      );
    if (missing.length === 0) return 'number';
    // An unknown key has been reported, and is likely the missing one misspelt.
    if (!term || field.keys.some((key) => !KEYS.includes(key))) return undefined;
    const message =
      term.type === 'named'
        ? `the variable ${quoted(name)} starts as a named value; list those that it can have under "values"`
        : `the variable ${quoted(name)} is a number, so it needs a range; add ${missing.map(quoted).join(' and ')}, as in { min: 0, max: 3, initial: 0 }`;
    return this.names.reading.report(field.keyAt(), 'bad-variable', message);
  }

  private cellOf(sort: Sort): Omit<Cell, 'name'> | undefined {
    if (sort === 'boolean') return { kind: 'boolean', min: 0, max: 1 };
    if (sort !== 'number') return { kind: 'number', min: 0, max: sort.length - 1, names: sort };
    const [least, most] = [this.field.scalar('min'), this.field.scalar('max')];
    const [min, max] = [least, most].map(
      (source) => source && this.whole(source, () => this.names.fixed.number(source.text)),
    );
    if (min === undefined || max === undefined || !most) return undefined;
    if (compareScalars(min, max) <= 0) return { kind: 'number', min, max };
    return this.refuse(
      most,
      `the range of ${quoted(this.name)}, ${min.toString()}..${max.toString()}, is empty; make "max" at least "min"`,
    );
  }

  private valueOf(
    { source, term }: Initial,
    sort: Sort,
    { min, max }: Omit<Cell, 'name'>,
  ): Scalar | undefined {
    const value = this.whole(source, () => asSort(term, sort));
    if (value === undefined || (compareScalars(value, min) >= 0 && compareScalars(value, max) <= 0))
      return value;
    const span = `${min.toString()}..${max.toString()}`;
    return this.refuse(
      source,
      `${quoted(this.name)} starts at ${value.toString()}, outside its range ${span}; change "initial" or widen the range`,
    );
  }

  private whole(source: Field, compile: () => Expression): Scalar | undefined {
    const { reading, fixed } = this.names;
    const value = reading.attempt(source, () => fixed.run(compile()));
    if (value === undefined || isWhole(value)) return value;
    return this.refuse(
      source,
      `${quoted(this.name)} holds whole numbers, and this is ${value.toString()}; count in smaller units, or round with floor or ceil`,
    );
  }

  private refuse(source: Field, message: string): undefined {
    return this.names.reading.report(source.at(), 'bad-variable', message);
  }
}
