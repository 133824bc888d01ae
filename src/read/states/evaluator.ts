/**
 * Evaluates a model's formulas on state vectors, for one setting of its constants.
 *
 * A vector is a location's index, then a code for each variable's value. Codes are handed out as values turn up,
 * so they stay small however wide a range is. A formula is evaluated once for each combination of the variables
 * that it reads, and equal conditions are one object, which all their states share.
 */
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { ALWAYS, conjunctionKey, NEVER } from '../../game/conditions.js';
import type { ClockCondition, Conjunction, Valuation } from '../../game/game.js';
import { type Rational, ZERO } from '../../math/rational.js';
import { Fault, type Vector } from '../expansion/system.js';
import type { Compiled } from '../expression/compiler.js';
import type { Value } from '../expression/scope.js';
import type { Assignment, Formula } from './definition.js';
import type { Settings } from './settings.js';

/** A few small codes make one exact key. Results for other vectors, or past this many, are not kept. */
const CODES_IN_KEY = 5;
const CODE_RANGE = 1024;
const MOST_RESULTS = 65_536;

interface Memo {
  /** The entries of a vector that the formula reads. */
  readonly entries: readonly number[];
  readonly results: Map<number, unknown>;
}

/** The values that one variable has been given, in its range or not. */
interface Codes {
  readonly values: Value[];
  readonly inRange: boolean[];
  readonly byText: Map<string, number>;
}

export class Evaluator {
  private readonly codes: readonly Codes[];
  private readonly memos = new Map<Compiled<unknown>, Memo>();
  private readonly conditions = new Map<string, ClockCondition>();
  private readonly conjunctions = new Map<string, Conjunction>();
  /** The constants, then room for the variables. */
  private readonly scratch: Value[];

  constructor(readonly settings: Settings) {
    this.codes = settings.variables.map(() => ({ values: [], inRange: [], byText: new Map() }));
    this.scratch = [...settings.constants, ...settings.variables.map(({ initial }) => initial)];
  }

  vectorOf(location: number, values: readonly Value[]): Vector {
    return [location, ...values.map((value, variable) => this.codeOf(variable, value))];
  }

  initialVector(location: number): Vector {
    return this.vectorOf(
      location,
      this.settings.variables.map(({ initial }) => initial),
    );
  }

  variables(vector: Vector): Valuation {
    const valuation = new Map<string, Value>();
    this.settings.variables.forEach(({ name }, i) =>
      valuation.set(name, this.codes[i].values[vector[i + 1]]),
    );
    return valuation;
  }

  compare(entry: number, a: number, b: number): number {
    if (entry === 0) return a - b;
    const { values } = this.codes[entry - 1];
    const [left, right] = [values[a], values[b]];
    return typeof left === 'boolean' || typeof right === 'boolean'
      ? Number(left) - Number(right)
      : left.compare(right);
  }

  number(formula: Formula<Rational> | undefined, vector: Vector): Rational | Fault {
    return formula ? this.read(formula, vector, unchanged) : ZERO;
  }

  condition(formula: Formula<ClockCondition> | undefined, vector: Vector): ClockCondition | Fault {
    return formula ? this.read(formula, vector, this.sharedCondition) : ALWAYS;
  }

  invariant(formula: Formula<Conjunction> | undefined, vector: Vector): Conjunction | Fault {
    return formula ? this.read(formula, vector, this.sharedConjunction) : ALWAYS[0];
  }

  /** Changes the vector, even to a value that the variable cannot hold, which is a fault. */
  assign({ variable, value: formula, source }: Assignment, vector: number[]): Fault | undefined {
    const value = this.read(formula, vector, unchanged);
    if (value instanceof Fault) return value;
    const code = this.codeOf(variable, value);
    vector[variable + 1] = code;
    if (typeof value === 'boolean' || this.codes[variable].inRange[code]) return undefined;
    const { name, min, max } = this.settings.variables[variable];
    const problem = value.isInteger
      ? `outside its range ${min.toString()}..${max.toString()}; add a guard that prevents it, or widen the range`
      : 'which is not a whole number; round with floor or ceil';
    return new Fault(
      source,
      0,
      'out-of-range',
      `this sets ${quoted(name)} to ${value.toString()}, ${problem}`,
    );
  }

  private codeOf(variable: number, value: Value): number {
    const { values, inRange, byText } = this.codes[variable];
    const text = value.toString();
    const known = byText.get(text);
    if (known !== undefined) return known;
    const { min, max } = this.settings.variables[variable];
    inRange.push(
      typeof value === 'boolean' || (value.isInteger && value.compare(min) >= 0 && value.compare(max) <= 0),
    );
    byText.set(text, values.length);
    return values.push(value) - 1;
  }

  private read<T>({ compiled, source }: Formula<T>, vector: Vector, share: (result: T) => T): T | Fault {
    if (compiled.used.length === 0) return compiled.evaluate(this.scratch);
    const { entries, results } = this.memoOf(compiled);
    let key = entries.length <= CODES_IN_KEY ? 0 : NaN;
    for (const entry of entries) key = vector[entry] < CODE_RANGE ? key * CODE_RANGE + vector[entry] : NaN;
    const isKept = !Number.isNaN(key);
    let result = (isKept ? results.get(key) : undefined) as T | ExpressionError | undefined;
    if (result === undefined) {
      const offset = this.settings.constants.length - 1;
      for (const entry of entries) this.scratch[offset + entry] = this.codes[entry - 1].values[vector[entry]];
      try {
        result = share(compiled.evaluate(this.scratch));
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
        result = error;
      }
      if (isKept && results.size < MOST_RESULTS) results.set(key, result);
    }
    return result instanceof ExpressionError
      ? new Fault(source, result.offset, result.code, result.message)
      : result;
  }

  private memoOf(compiled: Compiled<unknown>): Memo {
    let memo = this.memos.get(compiled);
    if (!memo) {
      memo = { entries: this.variablesIn(compiled).map((variable) => variable + 1), results: new Map() };
      this.memos.set(compiled, memo);
    }
    return memo;
  }

  /** The positions of the variables that an expression names. */
  variablesIn({ used }: Compiled<unknown>): number[] {
    const first = this.settings.constants.length;
    return used
      .filter(({ type, index }) => type !== 'clock' && index >= first)
      .map(({ index }) => index - first);
  }

  private readonly sharedConjunction = (conjunction: Conjunction): Conjunction =>
    shared(this.conjunctions, conjunctionKey(conjunction), conjunction);

  private readonly sharedCondition = (condition: ClockCondition): ClockCondition =>
    condition.length === 0
      ? NEVER
      : shared(this.conditions, condition.map(conjunctionKey).join('|'), condition);
}

function unchanged<T>(result: T): T {
  return result;
}

function shared<T>(known: Map<string, T>, key: string, value: T): T {
  const first = known.get(key);
  if (first === undefined && known.size < MOST_RESULTS) known.set(key, value);
  return first ?? value;
}
