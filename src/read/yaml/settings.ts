/** A model's memory: the values of its constants, some of them overridden, and the ranges that its variables then have. */
import { type Diagnostic, diagnosticAt, quoted } from '../../diagnostics/diagnostic.js';
import { Fault } from '../../diagnostics/fault.js';
import type { Valuation } from '../../game/game.js';
import type { Rational } from '../../math/rational.js';
import { compareScalars, isWhole, type Scalar, scalarOf } from '../../math/scalar.js';
import { Evaluator } from '../../model/expression/evaluator.js';
import { addCell, type Cell, emptyMemory, type Memory, STATIC } from '../../model/expression/memory.js';
import type { Expression, Label } from '../../model/expression/tree.js';
import type { Override } from '../../model/spec.js';
import { readPlainValue, unknownConstant } from '../expression/overrides.js';
import type { Declarations, Variable } from './declarations.js';

const ADVICE = { known: 'the model\'s "constants" are', none: 'declare it under "constants" in the model' };

export function readOverrides(
  declarations: Declarations,
  overrides: readonly Override[],
  diagnostics: Diagnostic[],
): Valuation {
  const { constants } = declarations;
  const values = new Map<string, Rational | boolean>();
  for (const { name, value: source } of overrides) {
    const constant = constants.find((one) => one.name === name.text);
    if (!constant) {
      const names = constants.map((one) => one.name);
      diagnostics.push(unknownConstant(name, names, declarations.namesOf('variable'), ADVICE));
      continue;
    }
    const value = readPlainValue(source, diagnostics);
    if (value === undefined) continue;
    if (constant.isBoolean === (typeof value === 'boolean')) {
      values.set(name.text, value);
    } else {
      const kind = constant.isBoolean ? 'true or false' : 'a number';
      const message = `the constant ${quoted(name.text)} is ${kind} in the model; write ${kind} here too`;
      diagnostics.push(diagnosticAt(source.at(), 'expression-type', message));
    }
  }
  return values;
}

/** The vector's first entry is the location, whose cell and first value the caller gives. */
export function settle(
  { constants, variables }: Declarations,
  location: readonly [Cell, number],
  overridden: Valuation,
  diagnostics: Diagnostic[],
): Memory | undefined {
  const memory = emptyMemory();
  const evaluator = new Evaluator(memory);
  const evaluate: Evaluate = (label) => {
    const value = evaluator.value(label);
    return value instanceof Fault ? void diagnostics.push(value.report()) : value;
  };
  for (const { name, address, isBoolean, value: label } of constants) {
    const other = overridden.get(name);
    const value =
      other === undefined ? evaluate(label) : typeof other === 'boolean' ? Number(other) : scalarOf(other);
    if (value === undefined) return undefined;
    memory.statics.cells[address - STATIC] = {
      name,
      kind: isBoolean ? 'boolean' : 'number',
      min: value,
      max: value,
    };
    memory.statics.values[address - STATIC] = value;
  }
  addCell(memory, 'state', ...location);
  const settled = variables.flatMap((variable) => settleVariable(variable, evaluate, diagnostics) ?? []);
  for (const { cell, initial } of settled) addCell(memory, 'state', cell, initial);
  return settled.length === variables.length ? memory : undefined;
}

type Evaluate = (label: Label<Expression>) => Scalar | undefined;

function settleVariable(
  variable: Variable,
  evaluate: Evaluate,
  diagnostics: Diagnostic[],
): { cell: Cell; initial: Scalar } | undefined {
  const { name, range } = variable;
  if (!range) {
    const initial = evaluate(variable.initial);
    return initial === undefined ? undefined : { cell: { name, kind: 'boolean', min: 0, max: 1 }, initial };
  }
  const refuse = ({ source }: Label<Expression>, message: string): undefined =>
    void diagnostics.push(diagnosticAt(source.at(), 'bad-variable', message));
  const [min, max, initial] = [range.min, range.max, variable.initial].map((label) => {
    const value = evaluate(label);
    if (value === undefined || isWhole(value)) return value;
    const message = `${quoted(name)} holds whole numbers, and this is ${value.toString()}; count in smaller units, or round with floor or ceil`;
    return refuse(label, message);
  });
  if (min === undefined || max === undefined || initial === undefined) return undefined;
  const span = `${min.toString()}..${max.toString()}`;
  if (compareScalars(min, max) > 0)
    return refuse(range.max, `the range of ${quoted(name)}, ${span}, is empty; make "max" at least "min"`);
  if (compareScalars(initial, min) < 0 || compareScalars(initial, max) > 0) {
    const message = `${quoted(name)} starts at ${initial.toString()}, outside its range ${span}; change "initial" or widen the range`;
    return refuse(variable.initial, message);
  }
  return { cell: { name, kind: 'number', min, max }, initial };
}
