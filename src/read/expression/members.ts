/** Indexes and keys: the parts of tables, arrays and components. */
import * as ir from '../../model/expression/tree.js';
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { listNames, suggestion } from '../../diagnostics/names.js';
import type { Scalar } from '../../math/scalar.js';
import { STATIC } from '../../model/expression/memory.js';
import type { Binding, TemplateInstance } from './scope.js';
import {
  asNumber,
  faultyTerm,
  fixedName,
  orFault,
  type Path,
  type Term,
  type TermOf,
  termOf,
} from './terms.js';

export function tableTerm(path: Path, offset: number): Term {
  const { table, keys } = path;
  const read = (want: ir.Want | 'length'): ir.Expression => {
    // No play could make a list a number.
    if (keys.length === 0 && !table.isSingle && want !== 'length') table.read(want, offset);
    return keys.length > 0
      ? { kind: 'lookup', table, keys, want, offset }
      : orFault(
          () => ir.number(table.read(want, offset)),
          (fault) => fault,
        );
  };
  return { type: 'open', offset, path, read };
}

/** Reads the parts of one expression, and notes what of the state it reads. */
export class Members {
  /** The entries of the vector, and the clocks, that it may read. */
  readonly slots = new Set<number>();
  readonly clocks = new Set<number>();
  /** Goes up with each, so a part during which it stands still is a constant. */
  reads = 0;

  /** Only if `isListing` does `slots` get every entry of an array that the state picks from, which takes time. */
  constructor(
    private readonly text: string,
    private readonly isListing: boolean,
  ) {}

  /** What a name stands for. For a member of an instance that the state picks, there is a binding for each instance. */
  bound(
    name: string,
    offset: number,
    bindings: readonly Binding[],
    pick = (trees: readonly ir.Expression[]): ir.Expression => trees[0],
  ): Term {
    const [binding] = bindings;
    const picked = (numbers: readonly Scalar[]): ir.Expression => pick(numbers.map(ir.number));
    switch (binding.type) {
      case 'clock': {
        const indexes = bindings.flatMap((each) => (each.type === 'clock' ? each.index : []));
        for (const index of indexes) this.clocks.add(index);
        return { type: 'clock', offset, plus: picked(indexes), clockAt: offset };
      }
      case 'variable': {
        const variables = bindings.filter((each) => each.type === 'variable');
        const [{ sort, size }, slots] = [binding, variables.map(({ address }) => address)];
        if (variables.some((each) => each.size !== size)) {
          const message = `${quoted(name)} has another size in each instance, so a variable cannot pick one; use a constant or a "for" value`;
          throw new ExpressionError('expression-type', offset, message);
        }
        if (size !== undefined)
          return { type: 'array', offset, name, sort, size, address: picked(slots), slots };
        return termOf(sort, this.load(picked(slots), slots), offset);
      }
      case 'constant':
        return termOf(
          binding.sort,
          picked(bindings.flatMap((each) => (each.type === 'constant' ? each.value : []))),
          offset,
        );
      case 'range':
        return { type: 'range', offset, from: ir.number(binding.from), to: ir.number(binding.to) };
      case 'table':
        return tableTerm({ table: binding.table, keys: [] }, offset);
      case 'component':
        return { type: 'component', offset, name, template: binding.template, indexes: [] };
    }
  }

  /** `head(key)`. For `head.key`, the key is a text. */
  part(head: Term, key: Term): Term {
    if (head.type === 'open') return this.entry(head, key);
    if (head.type === 'array') return this.element(head, key);
    if (head.type === 'component') {
      const name = fixedName(key);
      if (name !== undefined) return this.member(head, name, key.offset);
      if (head.indexes.length < head.template.arity)
        return { ...head, indexes: [...head.indexes, asNumber(key)] };
      const cause =
        head.template.arity === 0 ? 'has no "for", so it takes no index' : 'takes no further index';
      throw new ExpressionError('expression-type', key.offset, `${quoted(head.name)} ${cause}; remove it`);
    }
    const [whole] = this.text.slice(head.offset, key.offset).split(/\s*[.([]\s*$/);
    const message = `${quoted(whole)} is a single value, so it has no parts; remove the index or key, write a product with *, or give a variable a "size"`;
    throw new ExpressionError('expression-type', head.offset, message);
  }

  private load(address: ir.Expression, slots: readonly number[]): ir.Expression {
    this.reads++;
    for (const slot of slots) if (slot < STATIC) this.slots.add(slot);
    return ir.load(address);
  }

  private entry(head: TermOf<'open'>, key: Term): Term {
    const { path, offset } = head;
    if (!path) {
      if (head.read('length').kind === 'fault') return head;
      const message =
        'a variable chooses between these tables, so the choice has no parts; put the key or index in each branch';
      throw new ExpressionError('expression-type', key.offset, message);
    }
    const fixedKey =
      key.type === 'open' && key.path?.keys.length === 0 ? key.path.table.asKey() : fixedName(key);
    const names = fixedKey !== undefined ? [fixedKey] : key.type === 'named' ? key.names : undefined;
    const value = fixedKey !== undefined ? ir.number(0) : key.type === 'named' ? key.tree : asNumber(key);
    if (fixedKey !== undefined)
      this.refuseHyphen(fixedKey, key.offset, () => path.table.keysAfter(path.keys.length));
    if (path.keys.length > 0 || value.kind !== 'number')
      return tableTerm({ ...path, keys: [...path.keys, { value, names, offset: key.offset }] }, offset);
    return orFault(
      () => tableTerm({ table: path.table.entry(fixedKey ?? value.value, key.offset), keys: [] }, offset),
      (fault) => faultyTerm(fault, offset),
    );
  }

  private element({ name, sort, address: array, size, slots, offset }: TermOf<'array'>, key: Term): Term {
    const index = asNumber(key);
    const at = index.kind === 'number' && typeof index.value === 'number' ? index.value : undefined;
    if (at !== undefined && at >= 0 && at < size && array.kind === 'number')
      return termOf(sort, this.load(ir.number(slots[0] + at), [slots[0] + at]), offset);
    const all = this.isListing
      ? slots.flatMap((first) => Array.from({ length: size }, (_, i) => first + i))
      : [];
    const address = {
      kind: 'element',
      name,
      array,
      index,
      min: 0,
      max: size - 1,
      size: 1,
      offset: key.offset,
    } as const;
    return termOf(sort, this.load(address, all), offset);
  }

  private member(
    { name: owner, template, indexes, offset }: TermOf<'component'>,
    name: string,
    at: number,
  ): Term {
    const { arity, locations, instances } = template;
    if (indexes.length < arity) {
      const message = `${quoted(owner)} has several instances; say which, as in ${owner}(i).${name}`;
      throw new ExpressionError('expression-type', offset, message);
    }
    const values = indexes.flatMap((index) => (index.kind === 'number' ? index.value.toString() : []));
    const isFixed = values.length === arity;
    const among: TemplateInstance[] = isFixed
      ? [instances.get(values.join()) ?? []].flat()
      : [...instances.values()];
    const which = isFixed ? `${owner}(${values.join(', ')})` : `${owner} with this index`;
    const fault = new ExpressionError(
      'out-of-range',
      offset,
      `there is no ${which}; keep to the range of its "for"`,
    );
    if (among.length === 0) return faultyTerm({ kind: 'fault', fault }, offset);
    const pick = (trees: readonly ir.Expression[]): ir.Expression => {
      if (isFixed) return trees[0];
      this.reads++;
      const branches = among.map((instance, position) => ({
        when: {
          kind: 'logic',
          operator: '&&',
          operands: indexes.map((index, i) => ir.compare(index, '==', ir.number(instance.values[i]))),
        } as const,
        value: trees[position],
      }));
      return { kind: 'choice', branches, otherwise: { kind: 'fault', fault } };
    };

    this.refuseHyphen(name, at, () => locations);
    const bindings = among.flatMap(({ members }) => members.lookup(name) ?? []);
    const location = locations.indexOf(name);
    if (location < 0 && bindings.length > 0) return this.bound(`${owner}.${name}`, offset, bindings, pick);
    if (location < 0 || bindings.length > 0) {
      const known = [...locations, ...among[0].members.names()];
      const message =
        location < 0
          ? `${quoted(owner)} has no location, variable or clock ${quoted(name)}; ${suggestion(name, known) ?? `it has ${listNames(known)}`}`
          : `${quoted(name)} is a location of ${quoted(owner)}, and a name that it declares too; rename one`;
      throw new ExpressionError('unknown-name', at, message);
    }
    const slots = among.map(({ slot }) => slot);
    const here = this.load(pick(slots.map(ir.number)), slots);
    return { type: 'boolean', offset, tree: ir.compare(here, '==', ir.number(location)) };
  }

  /** `T.read-timeout` would be a subtraction. */
  private refuseHyphen(name: string, offset: number, known: () => readonly string[]): void {
    if (this.text[offset - 1] !== '.' || this.text[offset + name.length] !== '-') return;
    const meant = known().find((key) => key.startsWith(`${name}-`) && this.text.startsWith(key, offset));
    if (meant === undefined) return;
    const message = `the "-" in ${quoted(meant)} reads as a minus sign; write ('${meant}') in place of .${meant}`;
    throw new ExpressionError('bad-expression', offset, message);
  }
}
