/** Reads a transition's `update`: `v = e`, `v += e` or `v -= e`, or a list of them. */
import { type Diagnostic, quoted, type Written } from '../../diagnostics/diagnostic.js';
import { attempt, ExpressionError } from '../../diagnostics/fault.js';
import { listNames, suggestion } from '../../diagnostics/names.js';
import { type Expression, type Label, number } from '../../model/expression/tree.js';
import type { Field } from '../document/field.js';
import type { Compiled, Compiler } from '../expression/compiler.js';
import type { Binding } from '../expression/resolve.js';
import type { Declarations } from './declarations.js';

type Assignment = Label<Expression>;

const NO_UPDATE: readonly Assignment[] = [];
const HEAD = /^(\s*)([\p{L}_][\p{L}\p{M}\p{N}_]*)\s*(?:([-+−]?)=(?!=))?/u;
/** What follows the `=` of `v =+ 1` and `v =- 1`. `v=-1` is an ordinary assignment. */
const SWAPPED_SIGN = /^(?:\+|[-−]\s)/;
/** `a = true and b = false` could be read as one assignment, but is never meant as one. */
const SECOND_ASSIGNMENT =
  /;|,\s*[\p{L}\p{N}_]+\s*[-+−]?=(?!=)[^)]*$|^\s*(?:true|false|yes|no|\d+)\s*(?:&&|and\s)/iu;

export function readUpdate(
  field: Field | undefined,
  declarations: Declarations,
  compiler: Compiler,
  diagnostics: Diagnostic[],
): readonly Assignment[] {
  if (!field) return NO_UPDATE;
  return field.items.flatMap((item) => {
    if (!item.text) return [];
    return attempt(item, diagnostics, () => readAssignment(item, declarations, compiler)) ?? [];
  });
}

function readAssignment(
  source: Written,
  declarations: Declarations,
  compiler: Compiler,
): Assignment | undefined {
  const match = HEAD.exec(source.text);
  const [head = '', indent = '', name = 'v', sign] = match ?? [];
  if (sign === undefined) {
    const message = `an update sets one variable; write ${name} = …, ${name} += … or ${name} -= …`;
    throw new ExpressionError('bad-update', head.length, message);
  }
  if (declarations.isUnread(name)) return undefined;
  const binding = findVariable(name, indent.length, declarations);
  declarations.use(name);
  const text = source.text.slice(head.length);
  if (!text.trim())
    throw new ExpressionError('bad-update', head.length - 1, 'a value is needed after "="; add one');
  if (!sign && SWAPPED_SIGN.test(text)) {
    const message = `"=${text[0]}" would set ${quoted(name)}, not change it; write ${name} ${text[0]}= … to change it, or put a space after "=" to set it`;
    throw new ExpressionError('bad-update', head.length - 1, message);
  }
  const second = SECOND_ASSIGNMENT.exec(text);
  if (second) {
    const message = 'an update sets one variable; write several as a list, as in [a = 1, b += 2]';
    throw new ExpressionError('bad-update', head.length + second.index, message);
  }
  if (binding.type === 'boolean' && sign) {
    const message = `${quoted(name)} is true or false, so it cannot be counted up or down; write ${name} = true or ${name} = false`;
    throw new ExpressionError('expression-type', indent.length, message);
  }

  // Blanks in place of the head keep the offsets those of the whole text.
  const right: Written = { text: text.padStart(source.text.length), at: (offset) => source.at(offset) };
  const value = declarations.formula(right, (padded): Compiled<Expression> => {
    const compiled = binding.type === 'number' ? compiler.number(padded) : compiler.value(padded);
    if (binding.type === 'number' || compiled.isCondition) return compiled;
    const message = `${quoted(name)} is true or false, and this is a number; write true, false or a condition`;
    throw new ExpressionError('expression-type', padded.length - padded.trimStart().length, message);
  });
  if (!value) return undefined;
  const operator = sign === '' ? undefined : sign === '+' ? '+' : '-';
  const address = number(binding.index);
  return {
    tree: { kind: 'store', address, operator, value: value.tree, offset: 0, check: 'on-arrival' },
    source,
  };
}

function findVariable(name: string, offset: number, declarations: Declarations): Binding {
  const kind = declarations.kindOf(name);
  const binding = declarations.scope.names.get(name);
  if (binding && kind === 'variable') return binding;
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
  const variables = declarations.namesOf('variable');
  const remedy =
    suggestion(name, variables) ??
    (variables.length > 0
      ? `the model's "variables" are ${listNames(variables)}`
      : 'declare it under "variables"');
  throw new ExpressionError('unknown-name', offset, `unknown variable ${quoted(name)}; ${remedy}`);
}
