/** Text to the model's trees, each distinct text once. Problems are thrown as `ExpressionError`. */
import * as ir from '../../model/expression/tree.js';
import { ExpressionError, Fault } from '../../diagnostics/fault.js';
import type { Value } from '../../game/valuation.js';
import { Rational } from '../../math/rational.js';
import { rationalOf, type Scalar, scalarOf } from '../../math/scalar.js';
import type { TimeUnit } from '../../results/report.js';
import { remembered } from '../../util/collections.js';
import { parseExpression, readNumber } from './parser.js';
import { NOWHERE, Resolver } from './resolve.js';
import { type Binding, Context, noNames, type Scope, withName } from './scope.js';
import type { Tree } from './syntax.js';
import { asCondition, asNumber, plain, type Term } from './terms.js';

const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;

/** An expression that names no value is worked out at once, so its faults are errors wherever it stands. */
export class Compiler {
  private readonly known = new Map<string, Map<string, unknown>>();

  constructor(
    readonly scope: Scope,
    readonly context = new Context(),
  ) {}

  /** For text that can name nothing. `advice` is the remedy where it does. */
  static plain(advice: string, timeUnit?: TimeUnit): Compiler {
    return new Compiler(noNames(advice), new Context(timeUnit));
  }

  with(name: string, binding: Binding): Compiler {
    return new Compiler(withName(this.scope, name, binding), this.context);
  }

  /** For a use that the methods below do not cover. Nothing is cached but the parse. */
  resolve<Result>(text: string, use: (resolver: Resolver, tree: Tree) => Result, isListing = false): Result {
    const tree = remembered(this.context.trees, text, () => parseExpression(text));
    return use(new Resolver(text, this.scope, this.context, isListing), tree);
  }

  term(text: string): Term {
    return this.resolve(text, (resolver, tree) => resolver.term(tree));
  }

  number(text: string): ir.Expression {
    if (PLAIN_NUMBER.test(text))
      return this.cached('number', text, () => ir.number(scalarOf(readNumber(text, 0))));
    return this.value('number', text, asNumber);
  }

  /** `kind` names the conversion, for the cache. */
  value(kind: string, text: string, convert: (term: Term) => ir.Expression): ir.Expression {
    return this.cached(kind, text, () =>
      this.resolve(text, (resolver, parsed) => {
        const tree = convert(resolver.term(parsed));
        return resolver.namesValue ? tree : ir.number(this.run(tree));
      }),
    );
  }

  condition(text: string, kind: 'condition' | 'invariant' = 'condition'): ir.Condition {
    return this.cached(kind, text, () =>
      this.resolve(text, (resolver, parsed): ir.Condition => {
        const tree = asCondition(resolver.term(parsed));
        if (resolver.namesValue) return tree;
        const clocks = this.context.evaluator[kind]({ tree, source: NOWHERE });
        if (clocks instanceof Fault) throw new ExpressionError(clocks.code, clocks.offset, clocks.message);
        return { kind: 'known', clocks };
      }),
    );
  }

  /** The value of a tree that reads nothing of the state. */
  run(tree: ir.Expression): Scalar {
    return tree.kind === 'number' ? tree.value : this.context.machine.compile(tree)();
  }

  /** The value of a text, in a scope of constants. */
  evaluate(kind: 'number', text: string): Rational;
  evaluate(kind: 'value', text: string): Value;
  evaluate(kind: 'number' | 'value', text: string): Value {
    if (kind === 'number') return rationalOf(this.run(this.number(text)));
    const term = this.term(text);
    if (term.type === 'named' && !term.isText) return term.names[this.run(term.tree) as number];
    const value = this.run(plain(term));
    return term.type === 'boolean' ? value !== 0 : rationalOf(value);
  }

  private cached<Result extends object>(kind: string, text: string, compile: () => Result): Result {
    const known = remembered(this.known, kind, () => new Map());
    const result = remembered(known, text, () => {
      try {
        return compile();
      } catch (error) {
        if (error instanceof ExpressionError) return error;
        throw error;
      }
    });
    if (result instanceof ExpressionError) throw result;
    return result as Result;
  }
}
