import type { Cursor } from './cursor.js';
import { atTypeWord, binding, type, typedefs, variables } from './declarations.js';
import { bindingFollows, commaExpression, expression, expressions } from './expressions.js';
import type { Block, Expression, Statement } from './tree.js';

export function block(cursor: Cursor): Block {
  return { kind: 'block', offset: cursor.offset, statements: cursor.braced(() => blockItems(cursor)) };
}

function blockItems(cursor: Cursor): Statement[] {
  if (cursor.accept('typedef')) return typedefs(cursor);
  const atTypeName = cursor.atName() && cursor.atName(1) && !cursor.at('assert') && !cursor.at('spawn');
  const declares = atTypeWord(cursor) || atTypeName || cursor.at('scalar', '[');
  return declares ? variables(cursor, type(cursor)) : [statement(cursor)];
}

function statement(cursor: Cursor): Statement {
  const { offset } = cursor;
  cursor.refuse('break', 'continue', 'switch');
  if (cursor.at('{')) return block(cursor);
  if (cursor.at('for')) return forLoop(cursor);
  if (cursor.accept(';')) return { kind: 'block', offset, statements: [] };
  if (cursor.accept('while')) return { kind: 'while', offset, condition: test(cursor), body: body(cursor) };
  if (cursor.accept('if')) {
    const condition = test(cursor);
    const then = body(cursor);
    return { kind: 'if', offset, condition, then, otherwise: cursor.accept('else') ? body(cursor) : null };
  }
  const simple = beforeSemicolon(cursor);
  cursor.expect(';');
  return simple;
}

function beforeSemicolon(cursor: Cursor): Statement {
  const { offset } = cursor;
  if (cursor.accept('return')) {
    return { kind: 'return', offset, value: cursor.at(';') ? null : expression(cursor) };
  }
  if (cursor.accept('assert')) return { kind: 'assert', offset, condition: expression(cursor) };
  if (!cursor.accept('do')) return { kind: 'expressions', offset, expressions: expressions(cursor) };
  const repeated = body(cursor);
  cursor.expect('while');
  return { kind: 'do', offset, body: repeated, condition: test(cursor) };
}

function forLoop(cursor: Cursor): Statement {
  const overType = bindingFollows(cursor);
  const { offset } = cursor.advance();
  if (overType) {
    const bound = cursor.enclosed('(', ')', () => binding(cursor));
    return { kind: 'each', offset, binding: bound, body: body(cursor) };
  }
  const head = cursor.enclosed('(', ')', () => {
    if (atTypeWord(cursor)) {
      throw cursor.error(
        'a "for" cannot declare its counter; declare it above, or write for (i : int[0, 3])',
      );
    }
    const start = cursor.at(';') ? [] : expressions(cursor);
    cursor.expect(';');
    const condition = cursor.at(';') ? null : commaExpression(cursor);
    cursor.expect(';');
    return { start, condition, step: cursor.at(')') ? [] : expressions(cursor) };
  });
  return { kind: 'for', offset, ...head, body: body(cursor) };
}

function test(cursor: Cursor): Expression {
  return cursor.enclosed('(', ')', () => commaExpression(cursor));
}

function body(cursor: Cursor): Statement {
  return cursor.nested(() => statement(cursor));
}
