/**
 * A parser for each kind of text in a UPPAAL file. Each throws an `ExpressionError` at the first problem, and adds
 * to `found` what older versions of UPPAAL group differently.
 */
import { Cursor } from './cursor.js';
import { binding, declaration, systemSection, templateParameters } from './declarations.js';
import { expression, expressions, joined, postfixed } from './expressions.js';
import type { Ambiguity } from './grouping.js';
import { refusal } from './refusals.js';
import type { Binding, Declaration, Expression, Synchronisation } from './tree.js';

const JOIN_CONDITIONS = 'remove it, or put an operator such as && before it';

export type Parser<Tree> = (text: string, found?: Ambiguity[]) => Tree;

/** `remedy` is for text that is left over. `blank` is the tree of a text that may hold nothing, or only comments. */
function parser<Tree>(read: (cursor: Cursor) => Tree, remedy: string, blank?: Tree): Parser<Tree> {
  return (text, found) => {
    const cursor = new Cursor(text, found);
    const tree = blank !== undefined && cursor.atEnd() ? blank : read(cursor);
    cursor.expectEnd(remedy);
    return tree;
  };
}

/** In a guard or an invariant a comma means "and", as in 3.x. */
function conjunction(cursor: Cursor): Expression {
  return cursor.chain(
    () => expression(cursor),
    (left) => (cursor.at(',') ? joined(left, '&&', cursor.advance().offset, expression(cursor)) : undefined),
  );
}

function synchronisation(cursor: Cursor): Synchronisation | null {
  const channel = postfixed(cursor);
  if (cursor.atEnd()) throw refusal('undirected', channel.offset);
  const sign = cursor.acceptOneOf(['!', '?']);
  if (!sign) throw cursor.needs('"!" or "?"');
  return { channel, direction: sign === '!' ? 'send' : 'receive' };
}

const bindings = (cursor: Cursor): Binding[] => cursor.list(() => binding(cursor));

export function parseDeclarations(text: string, found?: Ambiguity[]): Declaration[] {
  const cursor = new Cursor(text, found);
  const parts: Declaration[][] = [];
  while (!cursor.atEnd()) parts.push(declaration(cursor));
  return parts.flat();
}

export const parseParameters = parser(templateParameters, 'put commas between parameters', []);
export const parseSystem = parser(systemSection, 'move it above the "system" line, or remove it');
export const parseExpression = parser(expression, JOIN_CONDITIONS);
export const parseGuard = parser(conjunction, JOIN_CONDITIONS, { kind: 'boolean', offset: 0, value: true });
export const parseUpdates = parser(expressions, 'put commas between updates, and nothing after the last', []);
export const parseSelect = parser(bindings, 'write a list as in i : int[0, 3], j : id_t', []);
export const parseSynchronisation = parser(
  synchronisation,
  'an edge takes one channel, as in go! or go?',
  null,
);
