/** Why the parser cannot go on, and what was likely meant. */
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import type { Token } from './tokens.js';

export const COMMA_IN_NUMBER =
  'a number cannot hold a comma; write decimals with a point (0.5) and thousands plainly (1000)';

const typed = (text: string, { offset, end }: Token): string => quoted(text.slice(offset, end));

const errorsAt =
  (token: Token) =>
  (message: string, offset = token.offset): ExpressionError =>
    new ExpressionError('bad-expression', offset, message);

export function missingOperand(text: string, token: Token, previous: Token | undefined): ExpressionError {
  const error = errorsAt(token);
  if (token.text === '[')
    return error(
      'a list cannot stand in an expression; group with ( and ), or put the list under "constants"',
    );
  if (previous && token.text === '==' && /^[<>=!]/.test(previous.text)) {
    return error(
      'this comparison is split in two; write <=, >=, == or != with no space inside',
      previous.offset,
    );
  }
  if (token.kind !== 'end') {
    return error(`a number or a name is needed before ${typed(text, token)}; add one, or remove the sign`);
  }
  if (!previous) return error('this expression is blank; write one, or remove its key');
  const remedy =
    previous.text === '%' ? 'write a percentage as a fraction, as in 0.05' : 'add a number or a name';
  return error(`the expression stops after ${typed(text, previous)}; ${remedy}`, previous.offset);
}

/** A whole operand has been read, and what follows it does not go on from there. */
export function leftOver(text: string, token: Token, previous: Token | undefined): ExpressionError {
  const error = errorsAt(token);
  const afterNumber = previous?.kind === 'number';
  if (token.text === ',') {
    return error(
      afterNumber && /\d/.test(text.charAt(token.end))
        ? COMMA_IN_NUMBER
        : 'a comma only separates arguments; join conditions with && or "and"',
    );
  }
  if (token.text === ')') return error('this ")" closes nothing; remove it, or add its "("');
  if (token.text === ']') return error('this "]" closes nothing; remove it, or add its "["');
  if (token.text === '..')
    return error(
      'a range cannot stand here; write it after "in" or under "duration", or compare with both ends, as in 1 <= n <= 5',
    );
  if (token.kind === 'name' && token.text === 'for')
    return error(
      'a "for" needs a function of its own round it, as in all(any(e for j in 1..3) for i in 1..2)',
    );
  if (token.kind === 'name' && token.text === 'if')
    return error('there is no "if"; write condition ? a : b, or join conditions with "and"');
  if (token.kind === 'name' && token.text === 'in')
    return error(
      '"in" only follows "for" and a name; to test a range, compare with both ends, as in 1 <= n <= 5',
    );
  if (text.startsWith(':=', token.offset)) {
    return error('":=" has no meaning here; compare with ==, and set a variable under "update", as in v = 1');
  }
  if (token.text === ':' && afterNumber && /^\d\d/.test(text.slice(token.end))) {
    return error('hours and minutes are not read; write one number in one unit, as in 90 or 1.5');
  }
  if (afterNumber && /^[_.]?\d{3}(?!\d)/.test(text.slice(token.offset))) {
    return error('a number cannot hold a separator; write thousands plainly (1000), and products with *');
  }
  if (token.text === ':') return error('this ":" has no "?" before it; write condition ? a : b');
  const remedy = afterNumber
    ? 'write numbers in plain decimals, with no unit but ms, s, min, h or d, products with *, and join conditions with &&'
    : 'add one, such as <=, + or &&';
  return error(`an operator is missing before ${typed(text, token)}; ${remedy}`);
}
