/** The values of a model's constants, some of them overridden, and the ranges that its variables then have. */
import { type Diagnostic, diagnosticAt, quoted } from '../../diagnostics/diagnostic.js';
import { attempt } from '../../diagnostics/fault.js';
import { listNames, suggestion } from '../../diagnostics/names.js';
import type { Valuation } from '../../game/game.js';
import { ONE, type Rational, ZERO } from '../../math/rational.js';
import type { Override } from '../../model/model-file.js';
import { Compiler } from '../expression/compiler.js';
import { NO_VALUES, type Value, type Values } from '../expression/scope.js';
import type { Definition, Formula, VariableDefinition } from './definition.js';

/** A boolean ranges from 0 to 1. */
export interface Variable {
  readonly name: string;
  readonly isBoolean: boolean;
  readonly min: Rational;
  readonly max: Rational;
  readonly initial: Value;
}

export interface Settings {
  readonly constants: Values;
  readonly variables: readonly Variable[];
}

export function readOverrides(
  { constants, variables }: Definition,
  overrides: readonly Override[],
  diagnostics: Diagnostic[],
): Valuation {
  const compiler = new Compiler({ names: new Map(), advice: 'write a number, true or false' });
  const values = new Map<string, Value>();
  for (const { name, value } of overrides) {
    const constant = constants.find((one) => one.name === name.text);
    if (!constant) {
      const known = constants.map((one) => one.name);
      const remedy = variables.some((one) => one.name === name.text)
        ? 'it is a variable, whose starting values "from" can choose with "where"'
        : (suggestion(name.text, known) ??
          (known.length > 0
            ? `the model's "constants" are ${listNames(known)}`
            : 'declare it under "constants" in the model'));
      diagnostics.push(
        diagnosticAt(name.at(), 'unknown-name', `unknown constant ${quoted(name.text)}; ${remedy}`),
      );
      continue;
    }
    const compiled = attempt(value, diagnostics, () => compiler.value(value.text));
    if (!compiled) continue;
    const { isCondition } = constant.value.compiled;
    if (compiled.isCondition === isCondition) {
      values.set(name.text, compiled.evaluate(NO_VALUES));
    } else {
      const kind = isCondition ? 'true or false' : 'a number';
      const message = `the constant ${quoted(name.text)} is ${kind} in the model; write ${kind} here too`;
      diagnostics.push(diagnosticAt(value.at(), 'expression-type', message));
    }
  }
  return values;
}

export function settle(
  definition: Definition,
  overrides: Valuation,
  diagnostics: Diagnostic[],
): Settings | undefined {
  const constants: Value[] = definition.constants.map(() => ZERO);
  for (const { name, index, value: formula } of definition.constants) {
    const value = overrides.get(name) ?? evaluate(formula, constants, diagnostics);
    if (value === undefined) return undefined;
    constants[index] = value;
  }
  const variables = definition.variables.flatMap((one) => settleVariable(one, constants, diagnostics) ?? []);
  return variables.length === definition.variables.length ? { constants, variables } : undefined;
}

function evaluate<T>(
  { compiled, source }: Formula<T>,
  constants: Values,
  diagnostics: Diagnostic[],
): T | undefined {
  return attempt(source, diagnostics, () => compiled.evaluate(constants));
}

function settleVariable(
  variable: VariableDefinition,
  constants: Values,
  diagnostics: Diagnostic[],
): Variable | undefined {
  const { name, range } = variable;
  if (!range) {
    const initial = evaluate(variable.initial, constants, diagnostics);
    return initial === undefined ? undefined : { name, isBoolean: true, min: ZERO, max: ONE, initial };
  }
  const refuse = ({ source }: Formula<Value>, message: string): undefined => {
    diagnostics.push(diagnosticAt(source.at(), 'bad-variable', message));
  };
  const [min, max, initial] = [range.min, range.max, variable.initial].map((formula) => {
    const value = evaluate<Value>(formula, constants, diagnostics) as Rational | undefined;
    if (!value || value.isInteger) return value;
    return refuse(
      formula,
      `${quoted(name)} holds whole numbers, and this is ${value.toString()}; count in smaller units, or round with floor or ceil`,
    );
  });
  if (!min || !max || !initial) return undefined;
  const span = `${min.toString()}..${max.toString()}`;
  if (min.compare(max) > 0)
    return refuse(range.max, `the range of ${quoted(name)}, ${span}, is empty; make "max" at least "min"`);
  if (initial.compare(min) < 0 || initial.compare(max) > 0) {
    return refuse(
      variable.initial,
      `${quoted(name)} starts at ${initial.toString()}, outside its range ${span}; change "initial" or widen the range`,
    );
  }
  return { name, isBoolean: false, min, max, initial };
}
