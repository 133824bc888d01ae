/** Declarations, types, parameters and the system section, in the syntax of today and of UPPAAL 3. */
import { ExpressionError } from '../../../diagnostics/fault.js';
import type { Cursor } from './cursor.js';
import { expression, postfixed } from './expressions.js';
import { refusal } from './refusals.js';
import { block } from './statements.js';
import type {
  Binding,
  Declaration,
  Declared,
  Dimension,
  External,
  Initialiser,
  Instantiation,
  Parameter,
  Qualifier,
  SystemSection,
  Type,
  Typedef,
  Variable,
} from './tree.js';

/** What one declaration declares. */
export function declaration(cursor: Cursor): Declaration[] {
  if (cursor.accept(';')) return [];
  if (cursor.at('import') && cursor.peek(1).kind === 'string') return imports(cursor);
  cursor.refuse('dynamic', 'process', 'before_update', 'after_update');
  if (cursor.accept('typedef')) return typedefs(cursor);
  if (atOldConstants(cursor)) return oldConstants(cursor);
  if (atInstantiation(cursor)) {
    throw cursor.error(
      'a declaration starts with a type; add one, or move an instantiation to the system section',
    );
  }
  const result = type(cursor);
  if (!cursor.atName() || cursor.peek(1).text !== '(') return variables(cursor, result);
  const name = cursor.name();
  const parameters = cursor.parenthesisedList(() => parameter(cursor));
  return [{ kind: 'function', ...name, result, parameters, body: block(cursor) }];
}

/** `import "library" { int f(int n); g = void h(); };`, in which `h` is the library's name for `g`. */
function imports(cursor: Cursor): External[] {
  const external = (): External => {
    const alias = cursor.peek(1).text === '=' ? cursor.name() : undefined;
    if (alias) cursor.advance();
    type(cursor);
    const name = cursor.name();
    const parameters = cursor.parenthesisedList(() => parameter(cursor));
    cursor.expect(';');
    return { kind: 'external', ...(alias ?? name), parameters };
  };
  cursor.advance();
  cursor.advance();
  return cursor.at('{') ? cursor.braced(() => [external()]) : [external()];
}

export function systemSection(cursor: Cursor): SystemSection {
  const parts: (Declaration | Instantiation)[][] = [];
  while (!cursor.accept('system')) {
    if (cursor.atEnd())
      throw cursor.error('there is no "system" line; list the processes, as in: system A, B;');
    parts.push(atInstantiation(cursor) ? [instantiation(cursor)] : declaration(cursor));
  }
  const processes = cursor.list(() => cursor.name());
  if (cursor.at('<')) throw refusal('processPriority', cursor.offset);
  cursor.expect(';');
  // These only guide UPPAAL's search, draw its charts, and list inputs and outputs for Ecdar's refinement.
  for (let word; (word = cursor.acceptOneOf(['progress', 'gantt', 'IO']));) {
    if (word === 'IO') postfixed(cursor);
    cursor.braced(() => [cursor.advance()]);
  }
  return { declarations: parts.flat(), processes };
}

function atInstantiation(cursor: Cursor): boolean {
  return cursor.atName() && ['=', '('].includes(cursor.peek(1).text);
}

function instantiation(cursor: Cursor): Instantiation {
  const name = cursor.name();
  const parameters = cursor.at('(') ? cursor.parenthesisedList(() => parameter(cursor)) : [];
  cursor.expect('=');
  const template = cursor.name();
  const operands = cursor.parenthesisedList(() => expression(cursor));
  cursor.expect(';');
  return { kind: 'instantiation', ...name, parameters, template, operands };
}

function parameter(cursor: Cursor): Parameter {
  return parameterOf(cursor, type(cursor));
}

function parameterOf(cursor: Cursor, itsType: Type): Parameter {
  const reference = cursor.accept('&');
  return { ...declared(cursor, itsType), reference };
}

/** Whether the name at this distance is a parameter's own, and not that of its type. */
function atBareName(cursor: Cursor, distance: number): boolean {
  if (!cursor.atName(distance) || cursor.peek(distance).text === 'scalar') return false;
  return ['', ',', ';', '['].includes(cursor.peek(distance + 1).text);
}

/**
 * In 3.x, as in `int a, b; const n`, all but constants are references and there is no `&`.
 * A list is read that way if it has no `&`, and has something that only 3.x allows.
 */
export function templateParameters(cursor: Cursor): Parameter[] {
  const parameters: Parameter[] = [];
  let oldAt: number | undefined;
  let shared: Type | undefined;
  for (;;) {
    const { offset } = cursor;
    if (cursor.at('const') && atBareName(cursor, 1)) {
      cursor.advance();
      shared = constantInteger(offset);
      oldAt ??= offset;
    } else if (shared && atBareName(cursor, 0)) oldAt ??= offset;
    else shared = type(cursor);
    parameters.push(parameterOf(cursor, shared));
    if (cursor.at(';')) {
      oldAt ??= cursor.offset;
      shared = undefined;
    }
    if (!cursor.acceptOneOf([',', ';'])) break;
  }
  if (parameters.some(({ reference }) => reference)) {
    if (oldAt === undefined) return parameters;
    const message =
      'this mixes "&" with the syntax of UPPAAL 3; give each parameter a type, with commas between';
    throw new ExpressionError('syntax', oldAt, message);
  }
  const isOld = oldAt !== undefined || parameters.some((each) => ['clock', 'chan'].includes(each.type.kind));
  return parameters.map((each) => ({ ...each, reference: isOld && !each.type.qualifiers.includes('const') }));
}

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
  if (cursor.at('hybrid', 'clock')) {
    cursor.advance();
    cursor.advance();
    return { kind: 'hybrid', offset, qualifiers };
  }
  if (cursor.at('scalar', '[')) {
    cursor.advance();
    return { kind: 'scalar', offset, qualifiers, size: cursor.enclosed('[', ']', () => expression(cursor)) };
  }
  if (cursor.at('chan', 'priority') && cursor.atName(2)) throw refusal('channelPriority', cursor.offset);
  const plain = cursor.acceptOneOf([...PLAIN, 'double', 'string'] as const);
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
function constantInteger(offset: number): Type {
  return { kind: 'int', offset, qualifiers: ['const'], range: null };
}

/** `a[2][T]` */
function declared(cursor: Cursor, itsType: Type): Declared {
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
function declaredNames(cursor: Cursor): Declared[] {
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
function atOldConstants(cursor: Cursor): boolean {
  if (!cursor.at('const') || !cursor.atName(1)) return false;
  const isFunction = cursor.atName(2) && cursor.peek(3).text === '(';
  return !isFunction && cursor.firstOf('=', ';') !== '=';
}

function oldConstants(cursor: Cursor): Variable[] {
  const type = constantInteger(cursor.advance().offset);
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
  const items = cursor.enclosed('{', '}', () => cursor.list(() => initialiser(cursor)));
  return { kind: 'list', offset, items };
}
