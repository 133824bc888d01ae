import { ExpressionError } from '../../../diagnostics/fault.js';
import type { Cursor } from './cursor.js';
import type { Parameter, Type } from './tree.js';
import { constantInteger, declared, type } from './types.js';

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
