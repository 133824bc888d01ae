/**
 * Checks the types of a Tree and turns it into a closure over a vector of values.
 *
 * A truth value is a clock condition, `ALWAYS` or `NEVER` where it reads no clock. Each operand is evaluated
 * at most once, and not at all where the result is already settled, so `n != 0 && 1/n < 2` is safe.
 */
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { suggestion } from '../../diagnostics/names.js';
import { ALWAYS, anyOf, both, complement, isAlways, NEVER } from '../../game/conditions.js';
import { type ClockCondition, NO_CLOCK } from '../../game/game.js';
import type { Rational } from '../../math/rational.js';
import { readBoolean } from '../document/words.js';
import { calculate, FUNCTIONS } from './arithmetic.js';
import type { Binding, Scope, Value } from './scope.js';
import {
  asBoolean,
  asCondition,
  asNumber,
  comparer,
  type Condition,
  type Evaluate,
  firstClock,
  type Side,
  type Term,
  truth,
} from './terms.js';
import type { Tree, TreeOf } from './tree.js';

const NOT_FINITE = /^(\.?(inf|nan)|infinity|∞)$/i;

/** Compiles one expression. */
export class Compilation {
  /** What the expression names. */
  readonly used = new Set<Binding>();

  /** Whether `value` met a truth value. */
  isCondition = false;

  constructor(private readonly scope: Scope) {}

  number(tree: Tree): Evaluate<Rational> {
    return asNumber(this.term(tree));
  }

  condition(tree: Tree): Condition {
    return asCondition(this.term(tree));
  }

  /** A number or a truth value, whichever it is. */
  value(tree: Tree): Evaluate<Value> {
    const term = this.term(tree);
    if (term.type !== 'condition') return asNumber(term);
    this.isCondition = true;
    return asBoolean(term);
  }

  private term(tree: Tree): Term {
    const { offset } = tree;
    switch (tree.kind) {
      case 'number': {
        const { value } = tree;
        return { type: 'number', offset, evaluate: () => value };
      }
      case 'sign': {
        const operand = this.number(tree.operand);
        return {
          type: 'number',
          offset,
          evaluate: tree.negative ? (values) => operand(values).neg() : operand,
        };
      }
      case 'not': {
        const operand = this.condition(tree.operand);
        return { ...operand, offset, evaluate: (values) => complement(operand.evaluate(values)) };
      }
      case 'name':
        return this.name(tree);
      case 'call':
        return this.call(tree);
      case 'arithmetic':
        return this.arithmetic(tree);
      case 'comparison':
        return this.comparison(tree);
      case 'logic':
        return this.logic(tree);
      case 'choice':
        return this.choice(tree);
    }
  }

  private name({ name, offset }: TreeOf<'name'>): Term {
    const binding = this.scope.names.get(name);
    if (binding) {
      this.used.add(binding);
      const { type, index } = binding;
      if (type === 'clock') return { type, offset, plus: index, minus: NO_CLOCK, clockAt: offset };
      if (type === 'number') return { type, offset, evaluate: (values) => values[index] as Rational };
      return { type: 'condition', offset, evaluate: (values) => truth(values[index] === true) };
    }
    const literal = readBoolean(name);
    if (literal !== undefined) return { type: 'condition', offset, evaluate: () => truth(literal) };
    if (NOT_FINITE.test(name)) {
      const message = `${quoted(name)} is not a finite number, and one is needed here; only a whole bound on "value" may be inf or -inf`;
      throw new ExpressionError('not-finite', offset, message);
    }
    const remedy = suggestion(name, this.scope.names.keys()) ?? this.scope.advice;
    throw new ExpressionError('unknown-name', offset, `unknown name ${quoted(name)}; ${remedy}`);
  }

  private call({ name, offset, operands: trees }: TreeOf<'call'>): Term {
    const called = FUNCTIONS.get(name.toLowerCase());
    if (!called) {
      const remedy = suggestion(name, FUNCTIONS.keys()) ?? `use one of ${[...FUNCTIONS.keys()].join(', ')}`;
      throw new ExpressionError('unknown-name', offset, `unknown function ${quoted(name)}; ${remedy}`);
    }
    if (called.takesSeveral !== trees.length > 1) {
      const needs = called.takesSeveral
        ? `two or more numbers; write ${name}(a, b)`
        : `one number; write ${name}(a)`;
      throw new ExpressionError('expression-type', offset, `${name} takes ${needs}`);
    }
    const operands = trees.map((tree) => this.number(tree));
    return { type: 'number', offset, evaluate: (values) => called.apply(operands.map((one) => one(values))) };
  }

  private arithmetic({ first, links, offset }: TreeOf<'arithmetic'>): Term {
    const head = this.term(first);
    if (head.type === 'clock' && head.minus === NO_CLOCK && links.length === 1 && links[0].operator === '-') {
      const other = this.term(links[0].operand);
      if (other.type === 'clock' && other.minus === NO_CLOCK) return { ...head, minus: other.plus };
    }
    const start = asNumber(head);
    const operands = links.map((link) => this.number(link.operand));
    const evaluate: Evaluate<Rational> = (values) =>
      links.reduce(
        (a, link, i) => calculate(a, link.operator, operands[i](values), link.offset),
        start(values),
      );
    return { type: 'number', offset, evaluate };
  }

  private comparison({ first, links, offset }: TreeOf<'comparison'>): Term {
    const terms = [this.term(first), ...links.map((link) => this.term(link.operand))];
    const tests = links.map((link, i) => comparer(terms[i], link, terms[i + 1]));
    const sides = terms.map((term): Evaluate<Side> =>
      term.type === 'clock' ? () => undefined : term.evaluate,
    );
    const evaluate: Evaluate<ClockCondition> = (values) => {
      let result = ALWAYS;
      let left = sides[0](values);
      for (let i = 0; i < tests.length && result.length > 0; i++) {
        const right = sides[i + 1](values);
        result = both(result, tests[i](left, right));
        left = right;
      }
      return result;
    };
    return { type: 'condition', offset, evaluate, clockAt: firstClock(terms) };
  }

  private logic({ operator, operands: trees, offset }: TreeOf<'logic'>): Term {
    const operands = trees.map((tree) => this.condition(tree));
    const all: Evaluate<ClockCondition> = (values) =>
      operands.reduce(
        (result, next) => (result.length > 0 ? both(result, next.evaluate(values)) : NEVER),
        ALWAYS,
      );
    const some: Evaluate<ClockCondition> = (values) => {
      const alternatives: ClockCondition[] = [];
      for (const operand of operands) {
        const alternative = operand.evaluate(values);
        if (isAlways(alternative)) return ALWAYS;
        alternatives.push(alternative);
      }
      return anyOf(alternatives);
    };
    return {
      type: 'condition',
      offset,
      evaluate: operator === '&&' ? all : some,
      clockAt: firstClock(operands),
    };
  }

  private choice({ branches, otherwise, offset }: TreeOf<'choice'>): Term {
    const tests = branches.map(({ when }) => this.condition(when));
    const results = [...branches.map(({ value }) => this.term(value)), this.term(otherwise)];
    if (results[0].type !== 'condition') {
      const numbers = results.map(asNumber);
      const clockAt = firstClock(tests);
      if (clockAt !== undefined) {
        const message = 'a number cannot depend on a clock; write a transition or a condition for each case';
        throw new ExpressionError('misplaced-clock', clockAt, message);
      }
      const evaluate: Evaluate<Rational> = (values) => {
        const chosen = tests.findIndex((test) => test.evaluate(values).length > 0);
        return numbers[chosen < 0 ? tests.length : chosen](values);
      };
      return { type: 'number', offset, evaluate };
    }
    const conditions = results.map(asCondition);
    const evaluate: Evaluate<ClockCondition> = (values) => {
      const alternatives: ClockCondition[] = [];
      let undecided = ALWAYS;
      for (let i = 0; i < conditions.length && undecided.length > 0; i++) {
        const test = i < tests.length ? tests[i].evaluate(values) : ALWAYS;
        const chosen = both(undecided, test);
        if (chosen.length > 0) alternatives.push(both(chosen, conditions[i].evaluate(values)));
        undecided = both(undecided, complement(test));
      }
      return anyOf(alternatives);
    };
    return { type: 'condition', offset, evaluate, clockAt: firstClock([...tests, ...conditions]) };
  }
}
