import { ExpressionError } from '../../diagnostics/fault.js';
import { asConjunction } from '../../game/conditions.js';
import type { ClockCondition, Conjunction } from '../../game/game.js';
import type { Rational } from '../../math/rational.js';
import { readNumber } from './arithmetic.js';
import { Compilation } from './compile.js';
import { parseExpression } from './parser.js';
import { type Binding, NO_VALUES, type Scope, type Value } from './scope.js';
import type { Evaluate } from './terms.js';

export interface Compiled<T> {
  readonly evaluate: Evaluate<T>;
  /** What the expression names. */
  readonly used: readonly Binding[];
  /** Of a `value`: whether it is true or false, not a number. */
  readonly isCondition: boolean;
}

const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;

/** Compiles the expressions of one scope, each distinct text once. Problems are thrown as `ExpressionError`. */
export class Compiler {
  constructor(private readonly scope: Scope) {}

  readonly number: (text: string) => Compiled<Rational> = this.cached((text, compilation) => {
    if (!PLAIN_NUMBER.test(text)) return compilation.number(parseExpression(text));
    const value = readNumber(text, 0);
    return () => value;
  });

  readonly condition: (text: string) => Compiled<ClockCondition> = this.cached(
    (text, compilation) => compilation.condition(parseExpression(text)).evaluate,
  );

  readonly value: (text: string) => Compiled<Value> = this.cached((text, compilation) =>
    compilation.value(parseExpression(text)),
  );

  readonly invariant: (text: string) => Compiled<Conjunction> = this.cached((text, compilation) => {
    const { evaluate } = compilation.condition(parseExpression(text));
    return (values) => {
      const conjunction = asConjunction(evaluate(values));
      if (conjunction) return conjunction;
      const message =
        'an invariant must be one unbroken range of clock values; ' +
        'join its bounds with && alone, or use a location for each range';
      throw new ExpressionError('bad-invariant', 0, message);
    };
  });

  private cached<T>(
    compile: (text: string, compilation: Compilation) => Evaluate<T>,
  ): (text: string) => Compiled<T> {
    const known = new Map<string, Compiled<T> | ExpressionError>();
    const compileOnce = (text: string): Compiled<T> | ExpressionError => {
      try {
        const compilation = new Compilation(this.scope);
        const evaluate = compile(text, compilation);
        const used = [...compilation.used];
        const { isCondition } = compilation;
        if (used.some(({ type }) => type !== 'clock')) return { evaluate, used, isCondition };
        // It reads no value, so every state can share one result.
        const result = evaluate(NO_VALUES);
        return { evaluate: () => result, used, isCondition };
      } catch (error) {
        if (error instanceof ExpressionError) return error;
        throw error;
      }
    };
    return (text) => {
      let compiled = known.get(text);
      if (!compiled) known.set(text, (compiled = compileOnce(text)));
      if (compiled instanceof ExpressionError) throw compiled;
      return compiled;
    };
  }
}
