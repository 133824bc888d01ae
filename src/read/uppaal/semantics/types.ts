/** Types with their bounds worked out. A value takes `size` consecutive cells, one for each of its leaves. */

export interface Range {
  readonly min: number;
  readonly max: number;
}

export type Leaf = { readonly size: 1 } & (
  | ({ readonly kind: 'int' | 'bool' } & Range)
  | { readonly kind: 'clock' }
  | { readonly kind: 'chan'; readonly urgent: boolean; readonly broadcast: boolean }
);

export interface Field {
  readonly name: string;
  readonly type: Type;
}

export type Type =
  | Leaf
  | ({ readonly kind: 'array'; readonly size: number; readonly element: Type } & Range)
  | { readonly kind: 'struct'; readonly size: number; readonly fields: readonly Field[] };

export const integers = (min: number, max: number): Leaf & Range => ({ kind: 'int', size: 1, min, max });

export const INT: Leaf = integers(-32768, 32767);
export const INT32: Leaf & Range = integers(-(2 ** 31), 2 ** 31 - 1);
export const BOOL: Leaf = { kind: 'bool', size: 1, min: 0, max: 1 };

export const countOf = ({ min, max }: Range): number => max - min + 1;

export const valuesIn = (range: Range): number[] =>
  Array.from({ length: countOf(range) }, (_, i) => range.min + i);

export function isNumeric(type: Type): type is Leaf & Range {
  return type.kind === 'int' || type.kind === 'bool';
}

export function someLeaf(type: Type, test: (leaf: Leaf) => boolean): boolean {
  if (type.kind === 'array') return someLeaf(type.element, test);
  return type.kind === 'struct' ? type.fields.some((field) => someLeaf(field.type, test)) : test(type);
}

/** Whether it holds no clock and no channel, so that it can be copied and compared. */
export const isData = (type: Type): boolean => !someLeaf(type, (leaf) => !isNumeric(leaf));

export function leavesOf(type: Type, name: string): { name: string; type: Leaf }[] {
  if (type.kind === 'array') return valuesIn(type).flatMap((i) => leavesOf(type.element, `${name}[${i}]`));
  if (type.kind === 'struct') return type.fields.flatMap((one) => leavesOf(one.type, `${name}.${one.name}`));
  return [{ name, type }];
}

/** Ranges are left out of it: they are checked whenever a value is stored. */
export function fits(wanted: Type, given: Type): boolean {
  switch (wanted.kind) {
    case 'int':
    case 'bool':
      return isNumeric(given);
    case 'clock':
      return given.kind === 'clock';
    case 'chan':
      return given.kind === 'chan' && wanted.broadcast === given.broadcast && wanted.urgent === given.urgent;
    case 'array':
      return (
        given.kind === 'array' && countOf(wanted) === countOf(given) && fits(wanted.element, given.element)
      );
    case 'struct':
      return (
        given.kind === 'struct' &&
        wanted.fields.length === given.fields.length &&
        wanted.fields.every(
          ({ name, type }, i) => name === given.fields[i].name && fits(type, given.fields[i].type),
        )
      );
  }
}

export function describeType(type: Type): string {
  switch (type.kind) {
    case 'int':
      return 'an integer';
    case 'bool':
      return 'a boolean';
    case 'clock':
      return 'a clock';
    case 'chan':
      return `${type.urgent ? 'an urgent' : 'a'} ${type.broadcast ? 'broadcast ' : ''}channel`;
    case 'array':
      return `an array of ${countOf(type)} (each ${describeType(type.element)})`;
    case 'struct':
      return `a struct of ${type.fields.map(({ name }) => name).join(', ')}`;
  }
}
