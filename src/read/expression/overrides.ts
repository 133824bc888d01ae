/** The other values that a check gives to a model's constants, which are written alike for every language. */
import { type Diagnostic, diagnosticAt, quoted, type Written } from '../../diagnostics/diagnostic.js';
import { attempt } from '../../diagnostics/fault.js';
import { listNames, suggestion } from '../../diagnostics/names.js';
import type { Rational } from '../../math/rational.js';
import { Compiler } from './compiler.js';

/** The value of an expression that names nothing. */
export function readPlainValue(source: Written, diagnostics: Diagnostic[]): Rational | boolean | undefined {
  const compiler = Compiler.plain('write a number, true or false');
  const value = attempt(source, diagnostics, () => compiler.evaluate('value', source.text));
  return typeof value === 'string' ? undefined : value;
}

/** `advice` opens the list of the constants, or says how to declare the first. */
export function unknownConstant(
  name: Written,
  constants: readonly string[],
  variables: readonly string[],
  advice: { readonly known: string; readonly none: string },
): Diagnostic {
  const remedy = variables.includes(name.text)
    ? 'it is a variable, whose starting values "from" can choose with "where"'
    : (suggestion(name.text, constants) ??
      (constants.length > 0 ? `${advice.known} ${listNames(constants)}` : advice.none));
  return diagnosticAt(name.at(), 'unknown-name', `unknown constant ${quoted(name.text)}; ${remedy}`);
}
