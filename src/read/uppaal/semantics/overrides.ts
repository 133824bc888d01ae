/** The values that a scenario gives to global constants. */
import * as ir from '../../../model/expression/tree.js';
import { type Diagnostic, quoted } from '../../../diagnostics/diagnostic.js';
import type { Rational } from '../../../math/rational.js';
import { scalarOf } from '../../../math/scalar.js';
import { isVariable, type Memory } from '../../../model/expression/memory.js';
import type { Override } from '../../../model/spec.js';
import { readPlainValue, unknownConstant } from '../../expression/overrides.js';
import { failAt } from './context.js';
import type { Filler } from './declarations.js';
import { store } from './terms.js';
import { describeType, isNumeric, type Type } from './types.js';

const ADVICE = {
  known: "the model's global constants are",
  none: 'declare it with "const" among the global declarations',
};

export class Overrides {
  readonly values = new Map<string, Rational | boolean>();
  private readonly constants: string[] = [];

  constructor(
    private readonly overrides: readonly Override[],
    private readonly memory: Memory,
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** The value that a global constant is overridden with, if any. Call it for each one as it is declared. */
  fillerFor(name: string, type: Type): Filler | undefined {
    this.constants.push(name);
    const source = this.overrides.find((one) => one.name.text === name)?.value;
    const value = source && readPlainValue(source, this.diagnostics);
    if (!source || value === undefined) return undefined;
    const isBoolean = typeof value === 'boolean';
    if (!isNumeric(type) || isBoolean !== (type.kind === 'bool') || !(isBoolean || value.isInteger)) {
      const remedy = isNumeric(type)
        ? `write ${type.kind === 'bool' ? 'true or false' : 'a whole number'} here too`
        : 'only integers and booleans can be set, so build it from constants of those types';
      failAt({ source }, 0)(
        'expression-type',
        `the constant ${quoted(name)} is ${describeType(type)} in the model; ${remedy}`,
      );
    }
    this.values.set(name, value);
    const number = ir.number(isBoolean ? Number(value) : scalarOf(value));
    return { constant: true, source, fill: (address) => store(ir.number(address), number, 0) };
  }

  /** Reports the overrides that name no constant. Call it once all is declared. */
  finish(): void {
    const variables = this.memory.state.cells.filter(isVariable).map(({ name }) => name);
    for (const { name } of this.overrides) {
      if (!this.constants.includes(name.text))
        this.diagnostics.push(unknownConstant(name, this.constants, variables, ADVICE));
    }
  }
}
