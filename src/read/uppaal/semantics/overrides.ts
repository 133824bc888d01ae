/** The values that a scenario gives to global constants. */
import { type Diagnostic, diagnosticAt, quoted } from '../../../diagnostics/diagnostic.js';
import { attempt } from '../../../diagnostics/fault.js';
import { listNames, suggestion } from '../../../diagnostics/names.js';
import type { Valuation } from '../../../game/game.js';
import type { Override } from '../../../model/model-file.js';
import { Compiler } from '../../expression/compiler.js';
import { NO_VALUES, type Value } from '../../expression/scope.js';
import { failAt } from './context.js';
import type { Filler } from './declarations.js';
import type { Machine } from './machine.js';
import { describeType, isNumeric, type Type } from './types.js';

export class Overrides {
  private readonly compiler = new Compiler({ names: new Map(), advice: 'write a number, true or false' });
  private readonly constants: string[] = [];
  private readonly values = new Map<string, Value>();

  constructor(
    private readonly overrides: readonly Override[],
    private readonly machine: Machine,
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** Is asked about each global constant as it is declared. */
  fillerFor(name: string, type: Type): Filler | undefined {
    this.constants.push(name);
    const source = this.overrides.find((one) => one.name.text === name)?.value;
    const value =
      source && attempt(source, this.diagnostics, () => this.compiler.value(source.text).evaluate(NO_VALUES));
    if (!source || value === undefined) return undefined;
    const fail = failAt({ source }, 0);
    const isBoolean = typeof value === 'boolean';
    if (!isNumeric(type) || isBoolean !== (type.kind === 'bool') || !(isBoolean || value.isInteger)) {
      const remedy = isNumeric(type)
        ? `write ${type.kind === 'bool' ? 'true or false' : 'a whole number'} here too`
        : 'only integers and booleans can be set, so build it from constants of those types';
      fail(
        'expression-type',
        `the constant ${quoted(name)} is ${describeType(type)} in the model; ${remedy}`,
      );
    }
    this.values.set(name, value);
    const number = Number(isBoolean ? value : value.numerator);
    return { constant: true, fill: (address) => this.machine.store(address, number, fail) };
  }

  /** Reports those that met no constant. */
  finish(): Valuation {
    const { constants, values } = this;
    for (const { name } of this.overrides.filter((one) => !constants.includes(one.name.text))) {
      const remedy = this.machine.variables.some((variable) => variable.name === name.text)
        ? 'it is a variable, whose starting values "from" can choose with "where"'
        : (suggestion(name.text, constants) ??
          (constants.length > 0
            ? `the model's global constants are ${listNames(constants)}`
            : 'declare it with "const" among the global declarations'));
      const message = `unknown constant ${quoted(name.text)}; ${remedy}`;
      this.diagnostics.push(diagnosticAt(name.at(), 'unknown-name', message));
    }
    const order = this.overrides.map(({ name }) => name.text);
    return new Map([...values].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b)));
  }
}
