/** Types with their bounds worked out. A value takes `size` consecutive cells, one for each leaf that is read. */
import type { Fault } from '../../../diagnostics/fault.js';

export interface Range {
  readonly min: number;
  readonly max: number;
}

export type Leaf = { readonly size: 1 } & (
  | ({ readonly kind: 'int' | 'bool' } & Range)
  | { readonly kind: 'clock' }
  | { readonly kind: 'chan'; readonly urgent: boolean; readonly broadcast: boolean }
);

/** A value that is passed over, and so takes no cell. */
export interface Unread {
  readonly kind: 'unread';
  readonly size: 0;
  readonly what: 'double' | 'hybrid' | 'string';
  /** For a clock that was not declared hybrid: what it does that a plain one cannot. */
  readonly cause?: Fault;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
}

export type Type =
  | Leaf
  | Unread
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

export function someLeaf(type: Type, test: (leaf: Leaf | Unread) => boolean): boolean {
  if (type.kind === 'array') return someLeaf(type.element, test);
  return type.kind === 'struct' ? type.fields.some((field) => someLeaf(field.type, test)) : test(type);
}

/** Whether it holds no clock and no channel, so that it can be copied and compared. */
export const isData = (type: Type): boolean =>
  !someLeaf(type, ({ kind }) => kind === 'clock' || kind === 'chan');

export function leavesOf(type: Type, name: string): { name: string; type: Leaf }[] {
  if (type.kind === 'unread' || type.size === 0) return [];
  if (type.kind === 'array') return valuesIn(type).flatMap((i) => leavesOf(type.element, `${name}[${i}]`));
  if (type.kind === 'struct') return type.fields.flatMap((one) => leavesOf(one.type, `${name}.${one.name}`));
  return [{ name, type }];
}

export function unreadIn(type: Type): Unread | undefined {
  if (type.kind === 'array') return unreadIn(type.element);
  if (type.kind === 'struct') return type.fields.map((field) => unreadIn(field.type)).find(Boolean);
  return type.kind === 'unread' ? type : undefined;
}

/** The type with `unread` in place of each clock. */
export function withoutClocks(type: Type, unread: Unread): Type {
  if (type.kind === 'array') {
    const element = withoutClocks(type.element, unread);
    return { ...type, element, size: element.size * countOf(type) };
  }
  if (type.kind !== 'struct') return type.kind === 'clock' ? unread : type;
  return structOf(type.fields.map((field) => ({ ...field, type: withoutClocks(field.type, unread) })));
}

export function structOf(fields: readonly Field[]): Type {
  return { kind: 'struct', fields, size: fields.reduce((total, { type }) => total + type.size, 0) };
}

/** Ranges are left out of it: they are checked whenever a value is stored. */
export function fits(wanted: Type, given: Type): boolean {
  switch (wanted.kind) {
    case 'int':
    case 'bool':
      return isNumeric(given);
    case 'clock':
    case 'unread':
      return given.kind === wanted.kind;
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
    case 'unread':
      return type.what === 'hybrid' ? 'a hybrid clock' : `a ${type.what}`;
    case 'chan':
      return `${type.urgent ? 'an urgent' : 'a'} ${type.broadcast ? 'broadcast ' : ''}channel`;
    case 'array':
      return `an array of ${countOf(type)} (each ${describeType(type.element)})`;
    case 'struct':
      return `a struct of ${type.fields.map(({ name }) => name).join(', ')}`;
  }
}
