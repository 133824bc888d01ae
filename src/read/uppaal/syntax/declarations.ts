import type { Cursor } from './cursor.js';
import { expression } from './expressions.js';
import { parameter } from './parameters.js';
import { refusal } from './refusals.js';
import { block } from './statements.js';
import type { Declaration, Instantiation, SystemSection } from './tree.js';
import { type } from './types.js';
import { atOldConstants, oldConstants, typedefs, variables } from './variables.js';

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
