/** Checks the types of a parsed expression, and turns it into the model's tree. */
import * as ir from '../../model/expression/tree.js';
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { suggestion } from '../../diagnostics/names.js';
import { type Comparison, NO_CLOCK } from '../../game/game.js';
import { scalarOf } from '../../math/scalar.js';
import { readBoolean } from '../document/document.js';
import type { Tree } from './parser.js';

const NOT_FINITE = /^(\.?(inf|nan)|infinity|∞)$/i;
const FUNCTIONS = ['min', 'max', 'abs', 'floor', 'ceil'] as const;
const MIRRORED = { '<': '>', '<=': '>=', '==': '==', '!=': '!=', '>=': '<=', '>': '<' } as const;

/** What a name stands for: the number of a clock, or the address of a value. */
export interface Binding {
  readonly type: 'clock' | 'number' | 'boolean';
  readonly index: number;
}

/** The names that an expression may use. */
export interface Scope {
  readonly names: ReadonlyMap<string, Binding>;
  /** The remedy for an unknown name. */
  readonly advice: string;
}

/** A `boolean` reads no clock, and a `condition` does. `clockAt` is the offset of the first one. */
type Term = { readonly offset: number } & (
  | { readonly type: 'number' | 'boolean'; readonly tree: ir.Expression; readonly clockAt?: undefined }
  | { readonly type: 'condition'; readonly tree: ir.Condition; readonly clockAt: number }
  | { readonly type: 'clock'; readonly plus: number; readonly minus: number; readonly clockAt: number }
);

const isTruth = ({ type }: Term): boolean => type === 'boolean' || type === 'condition';
const firstClock = (terms: readonly Term[]): number | undefined =>
  terms.find(({ clockAt }) => clockAt !== undefined)?.clockAt;

function asNumber(term: Term): ir.Expression {
  if (term.type === 'number') return term.tree;
  if (term.type === 'clock') {
    const message =
      'a clock can only be compared with a number, as in x <= 3 or x - y < 1; ' +
      'keep arithmetic on the other side, and use "rate" for a cost that grows with time';
    throw new ExpressionError('misplaced-clock', term.clockAt, message);
  }
  const message =
    'a number is needed here, not a condition; to choose between numbers, write "condition ? a : b"';
  throw new ExpressionError('expression-type', term.offset, message);
}

function asCondition(term: Term): ir.Condition {
  if (term.type === 'condition') return term.tree;
  if (term.type === 'boolean') return { kind: 'holds', test: term.tree };
  const message = `a condition is needed here, not a ${term.type}; write a comparison, as in x <= 3`;
  throw new ExpressionError('expression-type', term.offset, message);
}

/** For a term that reads no clock. */
const plain = (term: Term): ir.Expression => (term.type === 'boolean' ? term.tree : asNumber(term));

/** Joins terms by a connective, over numbers where none of them reads a clock, and over conditions otherwise. */
function connect(
  terms: readonly Term[],
  offset: number,
  join: <Operand>(operands: readonly Operand[]) => ir.Connective<Operand, '==' | '!='>,
): Term {
  const clockAt = firstClock(terms);
  return clockAt === undefined
    ? { type: 'boolean', offset, tree: join(terms.map(plain)) }
    : { type: 'condition', offset, clockAt, tree: join(terms.map(asCondition)) };
}

/** Resolves one expression. */
export class Resolver {
  /** What the expression names. */
  readonly used = new Set<Binding>();
  /** Whether `value` met a truth value. */
  isCondition = false;

  constructor(private readonly scope: Scope) {}

  number(tree: Tree): ir.Expression {
    return asNumber(this.term(tree));
  }

  condition(tree: Tree): ir.Condition {
    return asCondition(this.term(tree));
  }

  /** A number or a truth value, whichever it is. */
  value(tree: Tree): ir.Expression {
    const term = this.term(tree);
    this.isCondition = isTruth(term);
    if (term.type !== 'condition') return plain(term);
    const message = 'a variable cannot be set from a clock; write a transition with a guard for each case';
    throw new ExpressionError('misplaced-clock', term.clockAt, message);
  }

  private truth(tree: Tree): Term {
    const term = this.term(tree);
    asCondition(term);
    return term;
  }

  private term(tree: Tree): Term {
    const { offset } = tree;
    switch (tree.kind) {
      case 'number':
        return { type: 'number', offset, tree: ir.number(scalarOf(tree.value)) };
      case 'sign': {
        const operand = this.number(tree.operand);
        return {
          type: 'number',
          offset,
          tree: tree.negative ? { kind: 'unary', operator: 'neg', operand } : operand,
        };
      }
      case 'not': {
        const operand = this.truth(tree.operand);
        return operand.type === 'condition'
          ? { ...operand, offset, tree: { kind: 'not', operand: operand.tree } }
          : { type: 'boolean', offset, tree: ir.compare(plain(operand), '==', ir.number(0)) };
      }
      case 'logic': {
        const terms = tree.operands.map((operand) => this.truth(operand));
        return connect(terms, offset, (operands) => ({ kind: 'logic', operator: tree.operator, operands }));
      }
      case 'name':
        return this.name(tree);
      case 'call':
        return { type: 'number', offset, tree: this.call(tree) };
      case 'arithmetic':
        return this.arithmetic(tree);
      case 'comparison':
        return this.comparison(tree);
      case 'choice':
        return this.choice(tree);
    }
  }

  private name({ name, offset }: ir.Of<Tree, 'name'>): Term {
    const binding = this.scope.names.get(name);
    if (binding) {
      this.used.add(binding);
      const { type, index } = binding;
      if (type === 'clock') return { type, offset, plus: index, minus: NO_CLOCK, clockAt: offset };
      return { type, offset, tree: ir.load(ir.number(index)) };
    }
    const literal = readBoolean(name);
    if (literal !== undefined) return { type: 'boolean', offset, tree: ir.number(Number(literal)) };
    if (NOT_FINITE.test(name)) {
      const message = `${quoted(name)} is not a finite number, and one is needed here; only a whole bound on "value" may be inf or -inf`;
      throw new ExpressionError('not-finite', offset, message);
    }
    const remedy = suggestion(name, this.scope.names.keys()) ?? this.scope.advice;
    throw new ExpressionError('unknown-name', offset, `unknown name ${quoted(name)}; ${remedy}`);
  }

  private call({ name, offset, operands }: ir.Of<Tree, 'call'>): ir.Expression {
    const operator = FUNCTIONS.find((known) => known === name.toLowerCase());
    if (!operator) {
      const remedy = suggestion(name, FUNCTIONS) ?? `use one of ${FUNCTIONS.join(', ')}`;
      throw new ExpressionError('unknown-name', offset, `unknown function ${quoted(name)}; ${remedy}`);
    }
    const takesSeveral = operator === 'min' || operator === 'max';
    if (takesSeveral !== operands.length > 1) {
      const needs = takesSeveral
        ? `two or more numbers; write ${name}(a, b)`
        : `one number; write ${name}(a)`;
      throw new ExpressionError('expression-type', offset, `${name} takes ${needs}`);
    }
    const [first, ...rest] = operands.map((operand) => this.number(operand));
    if (!takesSeveral) return { kind: 'unary', operator, operand: first };
    return { kind: 'arithmetic', first, links: rest.map((operand) => ({ operator, operand, offset })) };
  }

  private arithmetic({ first, links, offset }: ir.Of<Tree, 'arithmetic'>): Term {
    const head = this.term(first);
    if (head.type === 'clock' && head.minus === NO_CLOCK && links.length === 1 && links[0].operator === '-') {
      const other = this.term(links[0].operand);
      if (other.type === 'clock' && other.minus === NO_CLOCK) return { ...head, minus: other.plus };
    }
    const start = asNumber(head);
    const rest = links.map((link) => ({ ...link, operand: this.number(link.operand) }));
    return { type: 'number', offset, tree: { kind: 'arithmetic', first: start, links: rest } };
  }

  private comparison({ first, links, offset }: ir.Of<Tree, 'comparison'>): Term {
    const terms = [this.term(first), ...links.map((link) => this.term(link.operand))];
    const pairs = links.map((link, i) => comparePair(terms[i], link, terms[i + 1]));
    if (isTruth(terms[0])) {
      return connect(terms, offset, ([head, ...rest]) => ({
        kind: 'comparison',
        first: head,
        links: rest.map((operand, i) => ({
          operator: links[i].operator === '==' ? '==' : '!=',
          operand,
          offset,
        })),
      }));
    }
    const clockAt = firstClock(terms);
    if (clockAt !== undefined) {
      const operands = pairs.filter((pair) => pair !== undefined);
      return { type: 'condition', offset, clockAt, tree: { kind: 'logic', operator: '&&', operands } };
    }
    const rest = links.map((link, i) => ({ ...link, operand: plain(terms[i + 1]) }));
    return { type: 'boolean', offset, tree: { kind: 'comparison', first: plain(terms[0]), links: rest } };
  }

  private choice({ branches, otherwise, offset }: ir.Of<Tree, 'choice'>): Term {
    const tests = branches.map(({ when }) => this.truth(when));
    const results = [...branches.map(({ value }) => this.term(value)), this.term(otherwise)];
    const ofNumbers = !isTruth(results[0]);
    results.forEach(ofNumbers ? asNumber : asCondition);
    const clockAt = firstClock(tests);
    if (ofNumbers && clockAt !== undefined) {
      const message = 'a number cannot depend on a clock; write a transition or a condition for each case';
      throw new ExpressionError('misplaced-clock', clockAt, message);
    }
    const term = connect([...tests, ...results], offset, (operands) => ({
      kind: 'choice',
      branches: tests.map((_, i) => ({ when: operands[i], value: operands[tests.length + i] })),
      otherwise: operands[operands.length - 1],
    }));
    return ofNumbers ? { type: 'number', offset, tree: plain(term) } : term;
  }
}

/** Checks one link of a chain of comparisons. Where both sides are numbers or clocks, it gives that link alone. */
function comparePair(
  left: Term,
  { operator, offset }: ir.Link<Comparison, Tree>,
  right: Term,
): ir.Condition | undefined {
  if (isTruth(left) || isTruth(right)) {
    if (isTruth(left) && isTruth(right) && (operator === '==' || operator === '!=')) return undefined;
    const message =
      'a condition can only be compared with another, by == or !=; join conditions with && or ||';
    throw new ExpressionError('expression-type', offset, message);
  }
  if (left.type === 'clock' && right.type === 'clock') {
    const message = `two clocks cannot be compared directly; compare their difference, as in x - y ${operator} 0`;
    throw new ExpressionError('misplaced-clock', right.clockAt, message);
  }
  const [clock, comparison, other] =
    right.type === 'clock' ? [right, MIRRORED[operator], left] : [left, operator, right];
  if (clock.type !== 'clock') return { kind: 'holds', test: ir.compare(plain(left), operator, plain(right)) };
  return {
    kind: 'clocks',
    plus: ir.number(clock.plus),
    minus: ir.number(clock.minus),
    comparison,
    bound: plain(other),
  };
}
