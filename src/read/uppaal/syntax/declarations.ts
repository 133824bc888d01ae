import { ExpressionError } from '../../../diagnostics/fault.js';
import type { Cursor } from './cursor.js';
import { expression } from './expressions.js';
import { refusal } from './refusals.js';
import { block } from './statements.js';
import type { Declaration, Instantiation, Parameter, SystemSection, Type } from './tree.js';
import {
  atOldConstants,
  constantInteger,
  declared,
  oldConstants,
  type,
  typedefs,
  variables,
} from './types.js';

/** What one declaration declares. */
export function declaration(cursor: Cursor): Declaration[] {
  if (cursor.accept(';')) return [];
  cursor.refuse('import', 'dynamic', 'process', 'before_update', 'after_update');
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
  // These only guide UPPAAL's search and draw its charts.
  while (cursor.acceptOneOf(['progress', 'gantt'])) cursor.braced(() => [cursor.advance()]);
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

export function parameter(cursor: Cursor): Parameter {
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
