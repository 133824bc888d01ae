import type { Cursor } from './cursor.js';
import { expression } from './expressions.js';
import { refusal } from './refusals.js';
import type {
  Binding,
  Declared,
  Dimension,
  Initialiser,
  Qualifier,
  Type,
  Typedef,
  Variable,
} from './tree.js';

const QUALIFIERS: readonly Qualifier[] = ['const', 'meta', 'urgent', 'broadcast'];
const PLAIN = ['bool', 'clock', 'chan', 'void'] as const;
const TYPE_WORDS: readonly string[] = [...QUALIFIERS, ...PLAIN, 'int', 'struct'];

/** Whether a type starts here that cannot be mistaken for an expression. */
export function atTypeWord(cursor: Cursor): boolean {
  return TYPE_WORDS.includes(cursor.peek().text);
}

export function type(cursor: Cursor): Type {
  const { offset } = cursor;
  const qualifiers: Qualifier[] = [];
  for (let word = cursor.acceptOneOf(QUALIFIERS); word; word = cursor.acceptOneOf(QUALIFIERS)) {
    if (!qualifiers.includes(word)) qualifiers.push(word);
  }
  cursor.refuse('double', 'hybrid', 'string', 'scalar');
  if (cursor.at('chan', 'priority') && cursor.atName(2)) throw refusal('channelPriority', cursor.offset);
  const plain = cursor.acceptOneOf(PLAIN);
  if (plain) return { kind: plain, offset, qualifiers };
  if (cursor.accept('struct')) {
    return { kind: 'struct', offset, qualifiers, fields: cursor.braced(() => declaredNames(cursor)) };
  }
  if (cursor.accept('int')) {
    if (!cursor.at('[')) return { kind: 'int', offset, qualifiers, range: null };
    const range = cursor.enclosed('[', ']', () => {
      const low = expression(cursor);
      if (cursor.at(']')) throw cursor.error('a range has two ends, as in int[0, 5]; an array is int a[5]');
      cursor.expect(',');
      return { low, high: expression(cursor) };
    });
    return { kind: 'int', offset, qualifiers, range };
  }
  if (!cursor.atName()) throw cursor.needs('a type (such as int or clock)');
  return { kind: 'named', offset, qualifiers, name: cursor.name().name };
}

/** The type that 3.x leaves unsaid after `const`. */
export function constantInteger(offset: number): Type {
  return { kind: 'int', offset, qualifiers: ['const'], range: null };
}

/** `a[2][T]` */
export function declared(cursor: Cursor, itsType: Type): Declared {
  const name = cursor.name();
  const dimensions: Dimension[] = [];
  // Each dimension is a level of the array's type.
  const more = (): void => {
    if (!cursor.at('[')) return;
    dimensions.push(cursor.enclosed('[', ']', () => dimension(cursor)));
    cursor.nested(more);
  };
  more();
  return { ...name, type: itsType, dimensions };
}

function dimension(cursor: Cursor): Dimension {
  const { offset } = cursor;
  return atTypeWord(cursor) || cursor.at('scalar', '[')
    ? { kind: 'type', offset, type: type(cursor) }
    : { kind: 'size', offset, size: expression(cursor) };
}

/** `int a, b[2];` */
export function declaredNames(cursor: Cursor): Declared[] {
  const shared = type(cursor);
  const names = cursor.list(() => declared(cursor, shared));
  cursor.expect(';');
  return names;
}

export function binding(cursor: Cursor): Binding {
  const name = cursor.name();
  cursor.expect(':');
  return { ...name, type: type(cursor) };
}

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
