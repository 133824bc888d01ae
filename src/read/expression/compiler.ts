/** Text to the model's trees, each distinct text once. Problems are thrown as `ExpressionError`. */
import * as ir from '../../model/expression/tree.js';
import type { Written } from '../../diagnostics/diagnostic.js';
import { ExpressionError, Fault } from '../../diagnostics/fault.js';
import type { Rational } from '../../math/rational.js';
import { rationalOf, scalarOf } from '../../math/scalar.js';
import { Evaluator } from '../../model/expression/evaluator.js';
import { emptyMemory } from '../../model/expression/memory.js';
import { parseExpression, readNumber } from './parser.js';
import { type Binding, Resolver, type Scope } from './resolve.js';

export interface Compiled<Tree> {
  readonly tree: Tree;
  /** What the expression names. */
  readonly used: readonly Binding[];
  /** Of a `value`: whether it is true or false, not a number. */
  readonly isCondition: boolean;
}

export type Compile<Tree> = (text: string) => Compiled<Tree>;

const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;
/** A text's faults are thrown with their offsets, and the caller knows its place. */
const source: Written = { text: '', at: () => ({ file: '', line: 1, column: 1 }) };

function orThrow<Result>(result: Result | Fault): Result {
  if (result instanceof Fault) throw new ExpressionError(result.code, result.offset, result.message);
  return result;
}

/** An expression that names no value is worked out at once, so its faults are errors wherever it stands. */
export class Compiler {
  private readonly evaluator = new Evaluator(emptyMemory());

  constructor(private readonly scope: Scope) {}

  readonly number: Compile<ir.Expression> = this.cached(
    (text, resolver) =>
      PLAIN_NUMBER.test(text)
        ? ir.number(scalarOf(readNumber(text, 0)))
        : resolver.number(parseExpression(text)),
    (tree) => ir.number(orThrow(this.evaluator.value({ tree, source }))),
  );

  readonly value: Compile<ir.Expression> = this.cached(
    (text, resolver) => resolver.value(parseExpression(text)),
    (tree) => ir.number(orThrow(this.evaluator.value({ tree, source }))),
  );

  readonly condition: Compile<ir.Condition> = this.conditions('condition');
  readonly invariant: Compile<ir.Condition> = this.conditions('invariant');

  /** The value of a text, in a scope without names. */
  evaluate(kind: 'number', text: string): Rational;
  evaluate(kind: 'value', text: string): Rational | boolean;
  evaluate(kind: 'number' | 'value', text: string): Rational | boolean {
    const { tree, isCondition } = this[kind](text);
    const value = orThrow(this.evaluator.value({ tree, source }));
    return isCondition ? value !== 0 : rationalOf(value);
  }

  private conditions(kind: 'condition' | 'invariant'): Compile<ir.Condition> {
    return this.cached<ir.Condition>(
      (text, resolver) => resolver.condition(parseExpression(text)),
      (tree) => ({ kind: 'known', clocks: orThrow(this.evaluator[kind]({ tree, source })) }),
    );
  }

  private cached<Tree>(
    resolve: (text: string, resolver: Resolver) => Tree,
    fold: (tree: Tree) => Tree,
  ): Compile<Tree> {
    const known = new Map<string, Compiled<Tree> | ExpressionError>();
    const compileOnce = (text: string): Compiled<Tree> | ExpressionError => {
      try {
        const resolver = new Resolver(this.scope);
        const tree = resolve(text, resolver);
        const used = [...resolver.used];
        const isFixed = used.every(({ type }) => type === 'clock');
        return { tree: isFixed ? fold(tree) : tree, used, isCondition: resolver.isCondition };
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
