/**
 * A parser for each kind of text in a UPPAAL file. Each throws an `ExpressionError` at the first problem, and adds
 * to `found` what older versions of UPPAAL group differently.
 */
import { Cursor } from './cursor.js';
import { declaration, systemSection, templateParameters } from './declarations.js';
import { expression, expressions, joined, postfixed } from './expressions.js';
import type { Ambiguity } from './grouping.js';
import { refusal } from './refusals.js';
import type { Binding, Declaration, Expression, Parameter, Synchronisation, SystemSection } from './tree.js';
import { binding } from './types.js';

const JOIN_CONDITIONS = 'remove it, or put an operator such as && before it';

function whole<Tree>(cursor: Cursor, remedy: string, read: (cursor: Cursor) => Tree): Tree {
  const tree = read(cursor);
  cursor.expectEnd(remedy);
  return tree;
}

/** For a label that may hold nothing, or only comments. */
function optional<Tree>(cursor: Cursor, blank: Tree, remedy: string, read: (cursor: Cursor) => Tree): Tree {
  return whole(cursor, remedy, () => (cursor.atEnd() ? blank : read(cursor)));
}

export function parseDeclarations(text: string, found?: Ambiguity[]): Declaration[] {
  const cursor = new Cursor(text, found);
  const parts: Declaration[][] = [];
  while (!cursor.atEnd()) parts.push(declaration(cursor));
  return parts.flat();
}

export function parseParameters(text: string, found?: Ambiguity[]): Parameter[] {
  return optional(new Cursor(text, found), [], 'put commas between parameters', templateParameters);
}

export function parseSystem(text: string, found?: Ambiguity[]): SystemSection {
  return whole(new Cursor(text, found), 'move it above the "system" line, or remove it', systemSection);
}

export function parseExpression(text: string, found?: Ambiguity[]): Expression {
  return whole(new Cursor(text, found), JOIN_CONDITIONS, expression);
}

/** A guard or an invariant. A blank one is `true`, and a comma means "and", as in 3.x. */
export function parseGuard(text: string, found?: Ambiguity[]): Expression {
  return optional<Expression>(
    new Cursor(text, found),
    { kind: 'boolean', offset: 0, value: true },
    JOIN_CONDITIONS,
    (cursor) =>
      cursor.chain(
        () => expression(cursor),
        (left) =>
          cursor.at(',') ? joined(left, '&&', cursor.advance().offset, expression(cursor)) : undefined,
      ),
  );
}

export function parseUpdates(text: string, found?: Ambiguity[]): Expression[] {
  return optional(
    new Cursor(text, found),
    [],
    'put commas between updates, and nothing after the last',
    expressions,
  );
}

export function parseSelect(text: string, found?: Ambiguity[]): Binding[] {
  return optional(new Cursor(text, found), [], 'write a list as in i : int[0, 3], j : id_t', (cursor) =>
    cursor.list(() => binding(cursor)),
  );
}

/** A blank label gives null. */
export function parseSynchronisation(text: string, found?: Ambiguity[]): Synchronisation | null {
  return optional<Synchronisation | null>(
    new Cursor(text, found),
    null,
    'an edge takes one channel, as in go! or go?',
    (cursor) => {
      const channel = postfixed(cursor);
      if (cursor.atEnd()) throw refusal('undirected', channel.offset);
      const sign = cursor.acceptOneOf(['!', '?']);
      if (!sign) throw cursor.needs('"!" or "?"');
      return { channel, direction: sign === '!' ? 'send' : 'receive' };
    },
  );
}
