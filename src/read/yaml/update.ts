/** Reads a transition's `update`: `v = e`, `v += e` or `v -= e`, or a list of them. */
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { listNames, suggestion } from '../../diagnostics/names.js';
import type { Expression } from '../../model/expression/tree.js';
import type { Compiler } from '../expression/compiler.js';
import { asSort } from '../expression/terms.js';
import type { Names } from './names.js';

const NAME = /^(\s*)([\p{L}_][\p{L}\p{M}\p{N}_]*)/u;
const OPERATOR = /^\s*([-+−]?)=(?!=)/;
/** What follows the `=` of `v =+ 1` and `v =- 1`. `v=-1` is an ordinary assignment. */
const SWAPPED_SIGN = /^(?:\+|[-−]\s)/;
/** `a = true and b = false` could be read as one assignment, but is never meant as one. */
const SECOND_ASSIGNMENT =
  /;|,\s*[\p{L}\p{N}_]+(?:\([^()]*\))?\s*[-+−]?=(?!=)[^)]*$|^\s*(?:true|false|yes|no|\d+)\s*(?:&&|and\s)/iu;

/** Where the variable ends, with its indexes and keys. */
function endOfTarget(text: string, start: number): number {
  let [end, depth] = [start, 0];
  for (; end < text.length; end++) {
    if ('(['.includes(text[end])) depth++;
    else if (depth > 0 && ')]'.includes(text[end])) depth--;
    else if (depth === 0 && !/[\p{L}\p{M}\p{N}_. ]/u.test(text[end])) break;
  }
  return text.slice(0, end).trimEnd().length;
}

/** Throws `ExpressionError`. */
export function readAssignment(whole: string, names: Names, compiler: Compiler): Expression {
  const [start = '', indent = '', name = 'v'] = NAME.exec(whole) ?? [];
  const found = start ? endOfTarget(whole, start.length) : 0;
  const left = whole.slice(0, /^\s*[.([]/.test(whole.slice(start.length)) ? found : start.length);
  const [operator = '', sign] = (start && OPERATOR.exec(whole.slice(left.length))) || [];
  const shown = left.trim() || name;
  if (sign === undefined) {
    const message = `an update sets one variable; write ${shown} = …, ${shown} += … or ${shown} -= …`;
    throw new ExpressionError(
      'bad-update',
      whole.length - whole.slice(left.length).trimStart().length,
      message,
    );
  }
  requireVariable(name, indent.length, names, compiler);
  const target = compiler.term(left);
  if (target.type === 'open') return target.read('number');
  const tree =
    target.type === 'number' || target.type === 'boolean' || target.type === 'named'
      ? target.tree
      : undefined;
  if (tree?.kind !== 'load') {
    const remedy =
      target.type === 'array' ? `set one entry at a time, as in ${shown}(0) = …` : 'set a variable';
    throw new ExpressionError(
      'bad-update',
      indent.length,
      `an update cannot set ${quoted(shown)}; ${remedy}`,
    );
  }

  const head = left + operator;
  const text = whole.slice(head.length);
  if (!text.trim())
    throw new ExpressionError('bad-update', head.length - 1, 'a value is needed after "="; add one');
  if (!sign && SWAPPED_SIGN.test(text)) {
    const message = `"=${text[0]}" would set ${quoted(shown)}, not change it; write ${shown} ${text[0]}= … to change it, or put a space after "=" to set it`;
    throw new ExpressionError('bad-update', head.length - 1, message);
  }
  const second = SECOND_ASSIGNMENT.exec(text);
  if (second) {
    const message = 'an update sets one variable; write several as a list, as in [a = 1, b += 2]';
    throw new ExpressionError('bad-update', head.length + second.index, message);
  }
  const sort = target.type === 'named' ? target.names : target.type === 'boolean' ? 'boolean' : 'number';
  if (sort !== 'number' && sign) {
    const [kind, values] =
      sort === 'boolean' ? ['is true or false', ['true', 'false']] : ['has named values', sort.slice(0, 2)];
    const message = `${quoted(shown)} ${kind}, so it cannot be counted up or down; write ${values.map((value) => `${shown} = ${value}`).join(' or ')}`;
    throw new ExpressionError('expression-type', indent.length, message);
  }
  // Blanks in place of the head keep the offsets those of the whole text.
  const value = compiler.value(`as ${String(sort)}`, text.padStart(whole.length), (term) => {
    if (sort !== 'boolean' || term.type !== 'number') return asSort(term, sort);
    const message = `${quoted(shown)} is true or false, and this is a number; write true, false or a condition`;
    throw new ExpressionError('expression-type', term.offset, message);
  });
  const combine = sign === '' ? undefined : sign === '+' ? '+' : '-';
  return { kind: 'store', address: tree.address, operator: combine, value, offset: 0, check: 'on-arrival' };
}

function requireVariable(name: string, offset: number, names: Names, { scope }: Compiler): void {
  const binding = scope.lookup(name);
  if (binding?.type === 'variable' || binding?.type === 'component') return;
  const kind = binding && (names.kindOf(name) ?? 'loop value');
  if (kind) {
    const remedy =
      kind === 'clock'
        ? `to set it to 0, write "reset: [${name}]"`
        : 'to change it, declare it under "variables"';
    throw new ExpressionError(
      'bad-update',
      offset,
      `${quoted(name)} is a ${kind}, which an update cannot set; ${remedy}`,
    );
  }
  const variables = names.namesOf('variable');
  const remedy =
    suggestion(name, variables) ??
    (variables.length > 0
      ? `the model's "variables" are ${listNames(variables)}`
      : 'declare it under "variables"');
  throw new ExpressionError('unknown-name', offset, `unknown variable ${quoted(name)}; ${remedy}`);
}
