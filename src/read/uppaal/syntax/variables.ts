import type { Cursor } from './cursor.js';
import { expression } from './expressions.js';
import { refusal } from './refusals.js';
import type { Initialiser, Type, Typedef, Variable } from './tree.js';
import { constantInteger, declared, declaredNames } from './types.js';

/** What follows the type in `int a = 1, b[2];`. */
export function variables(cursor: Cursor, type: Type): Variable[] {
  return variableList(cursor, type, () => (cursor.accept('=') ? initialiser(cursor) : null));
}

/** Whether this is `const N 5;`, as 3.x has it, with no type and no `=`. */
export function atOldConstants(cursor: Cursor): boolean {
  if (!cursor.at('const') || !cursor.atName(1)) return false;
  const isFunction = cursor.atName(2) && cursor.peek(3).text === '(';
  return !isFunction && cursor.firstOf('=', ';') !== '=';
}

export function oldConstants(cursor: Cursor): Variable[] {
  const type = constantInteger(cursor.advance().offset);
  cursor.refuse('double', 'string');
  return variableList(cursor, type, () => initialiser(cursor));
}

function variableList(cursor: Cursor, type: Type, value: () => Initialiser | null): Variable[] {
  const all = cursor.list((): Variable => ({
    kind: 'variable',
    ...declared(cursor, type),
    initialiser: value(),
  }));
  cursor.expect(';');
  return all;
}

/** What follows the word `typedef`. */
export function typedefs(cursor: Cursor): Typedef[] {
  return declaredNames(cursor).map((each) => ({ kind: 'typedef', ...each }));
}

function initialiser(cursor: Cursor): Initialiser {
  const { offset } = cursor;
  if (cursor.atName() && cursor.peek(1).text === ':') throw refusal('namedField', offset);
  if (!cursor.at('{')) return expression(cursor);
  return {
    kind: 'list',
    offset,
    items: cursor.enclosed('{', '}', () => cursor.list(() => initialiser(cursor))),
  };
}
