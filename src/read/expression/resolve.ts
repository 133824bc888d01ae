/** Checks the names and types in a parsed expression, and turns it into the model's tree. Constants are worked out. */
import * as ir from '../../model/expression/tree.js';
import { quoted, type Written } from '../../diagnostics/diagnostic.js';
import { ExpressionError, Fault } from '../../diagnostics/fault.js';
import { suggestion } from '../../diagnostics/names.js';
import { ZERO } from '../../math/rational.js';
import { scalarOf } from '../../math/scalar.js';
import { emptyFold, wholeEnd } from '../../model/expression/faults.js';
import { addCell } from '../../model/expression/memory.js';
import { checkpoint } from '../../util/time-limit.js';
import { readBoolean } from '../document/document.js';
import { choice, comparison } from './comparisons.js';
import { durationAt, inTimeUnit } from './durations.js';
import { Members } from './members.js';
import { type Binding, type Context, type Scope, withName } from './scope.js';
import type { Tree } from './syntax.js';
import { asNumber, asTruth, connect, orFault, plain, type Term, termOf } from './terms.js';

export const NOT_FINITE = /^(\.?(inf|nan)|infinity|∞)$/i;
const FUNCTIONS = ['min', 'max', 'abs', 'floor', 'ceil', 'len', 'indices'] as const;
const FOLDS = { all: '&&', any: '||', count: '+', sum: '+', min: 'min', max: 'max' } as const;
/** The terms that the ranges of one model's `all`, `sum` and the like may be written out to. */
const MAX_UNROLLED = 1_000_000;
/** A fault keeps its offset, and the caller knows the text. */
export const NOWHERE: Written = { text: '', at: () => ({ file: '', line: 1, column: 1 }) };

/** Resolves one expression. */
export class Resolver {
  readonly members: Members;
  /** Whether it names anything but clocks. */
  namesValue = false;

  constructor(
    private readonly text: string,
    private scope: Scope,
    private readonly context: Context,
    isListing = false,
  ) {
    this.members = new Members(text, isListing);
  }

  term(tree: Tree): Term {
    const { reads } = this.members;
    const term = this.build(tree);
    const isValue = term.type === 'number' || term.type === 'boolean' || term.type === 'named';
    if (!isValue || term.tree.kind === 'number' || this.members.reads > reads) return term;
    const { machine } = this.context;
    const value = machine.run(machine.compile(term.tree), NOWHERE, []);
    return value instanceof Fault ? term : { ...term, tree: ir.number(value) };
  }

  range(tree: Tree): Term & { type: 'range' } {
    const term = this.term(tree);
    if (term.type === 'range') return term;
    const fault = term.type === 'open' && !term.path ? term.read('number') : undefined;
    if (fault?.kind === 'fault') return { type: 'range', offset: term.offset, from: fault, to: fault };
    const remedy =
      term.type === 'open' || term.type === 'array'
        ? 'to go through its entries, write indices(…) round it'
        : 'write its two ends, as in 0..N - 1, or indices(TABLE)';
    throw new ExpressionError('bad-loop', tree.offset, `a range is needed here; ${remedy}`);
  }

  private number(tree: Tree): ir.Expression {
    return asNumber(this.term(tree));
  }

  private build(tree: Tree): Term {
    const { offset } = tree;
    switch (tree.kind) {
      case 'number':
        return termOf('number', ir.number(scalarOf(tree.value)), offset);
      case 'duration':
        return this.duration(tree.text, offset);
      case 'text':
        return textTerm(tree.text, offset);
      case 'sign': {
        const operand = this.number(tree.operand);
        return termOf(
          'number',
          tree.negative ? { kind: 'unary', operator: 'neg', operand } : operand,
          offset,
        );
      }
      case 'not': {
        const operand = asTruth(this.term(tree.operand));
        return operand.type === 'condition'
          ? { ...operand, offset, tree: { kind: 'not', operand: operand.tree } }
          : termOf('boolean', ir.compare(plain(operand), '==', ir.number(0)), offset);
      }
      case 'logic': {
        const terms = tree.operands.map((operand) => asTruth(this.term(operand)));
        return connect(terms, offset, (operands) => ({ kind: 'logic', operator: tree.operator, operands }));
      }
      case 'name':
        return this.name(tree, false);
      case 'member':
        return this.members.part(this.head(tree.head), textTerm(tree.name, tree.nameOffset));
      case 'call':
        return this.call(tree);
      case 'over':
        return this.over(tree);
      case 'range':
        return { type: 'range', offset, from: this.number(tree.from), to: this.number(tree.to) };
      case 'arithmetic':
        return this.arithmetic(tree);
      case 'comparison': {
        const sides = [tree.first, ...tree.links.map(({ operand }) => operand)];
        return comparison(
          sides.map((side) => this.term(side)),
          tree.links,
          offset,
        );
      }
      case 'choice': {
        const tests = tree.branches.map(({ when }) => asTruth(this.term(when)));
        const results = [...tree.branches.map(({ value }) => value), tree.otherwise];
        return choice(
          tests,
          results.map((result) => this.term(result)),
          offset,
        );
      }
    }
  }

  private head(tree: Tree): Term {
    return tree.kind === 'name' ? this.name(tree, true) : this.term(tree);
  }

  /** A component may share its name with a named value, which has no parts. */
  private name({ name, offset }: ir.Of<Tree, 'name'>, hasParts: boolean): Term {
    const { namedValues } = this.context;
    const [binding, names] = [this.scope.lookup(name), namedValues.get(name)];
    this.namesValue ||= binding ? binding.type !== 'clock' : names !== undefined;
    if (binding && (binding.type !== 'component' || hasParts || !names))
      return this.members.bound(name, offset, [binding]);
    if (names) return termOf(names, ir.number(names.indexOf(name)), offset);
    const literal = readBoolean(name);
    if (literal !== undefined) return termOf('boolean', ir.number(Number(literal)), offset);
    if (durationAt(name, 0)) return this.duration(name, offset);
    if (NOT_FINITE.test(name)) {
      const message = `${quoted(name)} is not a finite number, and one is needed here; only a whole bound on "value" may be inf or -inf`;
      throw new ExpressionError('not-finite', offset, message);
    }
    const remedy = suggestion(name, [...this.scope.names(), ...namedValues.keys()]) ?? this.scope.advice;
    throw new ExpressionError('unknown-name', offset, `unknown name ${quoted(name)}; ${remedy}`);
  }

  private duration(text: string, offset: number): Term {
    const [, unit] = /^[\d.]+ (\p{L}+)$/u.exec(text) ?? [];
    if (unit !== undefined && this.scope.lookup(unit)) {
      const message = `${quoted(unit)} is both a unit of time and one of the model's names; write * for a product, or no space for a length of time`;
      throw new ExpressionError('bad-expression', offset, message);
    }
    const amount = inTimeUnit(durationAt(text, 0)?.seconds ?? ZERO, this.context.timeUnit, text, offset);
    return termOf('number', ir.number(scalarOf(amount)), offset);
  }

  private call({ head, operands, offset }: ir.Of<Tree, 'call'>): Term {
    const known =
      head.kind === 'name' ? FUNCTIONS.find((name) => name === head.name.toLowerCase()) : undefined;
    if (head.kind === 'name') {
      const binding = this.scope.lookup(head.name, known !== undefined);
      if (known && !(binding && hasParts(binding))) return this.function(known, head.name, operands, offset);
      if (!binding) throw unknownFunction(head.name, this.scope, offset);
    }
    return operands.reduce((whole, operand) => this.members.part(whole, this.term(operand)), this.head(head));
  }

  private function(
    operator: (typeof FUNCTIONS)[number],
    name: string,
    operands: readonly Tree[],
    offset: number,
  ): Term {
    const misuse = (needs: string): ExpressionError =>
      new ExpressionError('expression-type', offset, `${name} takes ${needs}`);
    if (operator === 'len' || operator === 'indices') {
      const length = operands.length === 1 ? lengthOf(this.term(operands[0])) : undefined;
      if (!length) throw misuse(`one table or array; write ${name}(T)`);
      if (operator === 'len') return termOf('number', length, offset);
      const last =
        length.kind === 'number'
          ? ir.number((length.value as number) - 1)
          : ir.apply(length, '-', ir.number(1), offset);
      return { type: 'range', offset, from: ir.number(0), to: last };
    }
    const takesSeveral = operator === 'min' || operator === 'max';
    if (takesSeveral !== operands.length > 1)
      throw misuse(
        takesSeveral
          ? `two or more numbers; write ${name}(a, b), or ${name}(T(i) for i in indices(T))`
          : `one number; write ${name}(a)`,
      );
    const [first, ...rest] = operands.map((operand) => this.number(operand));
    if (!takesSeveral) return termOf('number', { kind: 'unary', operator, operand: first }, offset);
    const links = rest.map((operand) => ({ operator, operand, offset }));
    return termOf('number', { kind: 'arithmetic', first, links }, offset);
  }

  /** A fixed range is written out, so that its values can pick clocks and instances. Any other is run through. */
  private over({ name, body, loop, offset }: ir.Of<Tree, 'over'>): Term {
    const word = name.toLowerCase();
    if (!Object.hasOwn(FOLDS, word)) {
      const known = Object.keys(FOLDS);
      const remedy = suggestion(name, known) ?? `use one of ${known.join(', ')}`;
      throw new ExpressionError(
        'unknown-name',
        offset,
        `${quoted(name)} does not go over a range; ${remedy}`,
      );
    }
    const operator = FOLDS[word as keyof typeof FOLDS];
    const isLogic = operator === '&&' || operator === '||';
    const bodyWith = (binding: Binding): Term => {
      const outer = this.scope;
      this.scope = withName(outer, loop.name, binding);
      const term = this.term(body);
      this.scope = outer;
      return isLogic || word === 'count' ? asTruth(term) : termOf('number', asNumber(term), offset);
    };
    const clockless = (term: Term): ir.Expression => {
      if (term.type !== 'condition') return plain(term);
      const message =
        'clocks can be compared only under all and any, over a range that constants fix; leave the clock out';
      throw new ExpressionError('misplaced-clock', term.clockAt, message);
    };
    const { from, to } = this.range(loop.range);
    if (from.kind !== 'number' || to.kind !== 'number') {
      const counter = addCell(
        this.context.memory,
        'statics',
        { name: loop.name, kind: 'number', min: 0, max: 0 },
        0,
      );
      const turn = clockless(bodyWith({ type: 'variable', sort: 'number', address: counter }));
      return termOf(
        isLogic ? 'boolean' : 'number',
        { kind: 'fold', operator, counter, from, to, body: turn, offset },
        offset,
      );
    }

    const [first, last] = [from, to].map(({ value }) => wholeEnd(value, loop.range.offset));
    const length = Math.max(0, last - first + 1);
    if ((this.context.unrolled += length) > MAX_UNROLLED) {
      const message = `the ranges of all, any, count, sum, min and max come to more terms than the limit of ${MAX_UNROLLED} for a model; use shorter ranges, or keep a count in a variable`;
      throw new ExpressionError('model-limit', loop.range.offset, message);
    }
    const terms = Array.from(
      { length },
      (_, turn) => (checkpoint(), bodyWith({ type: 'constant', sort: 'number', value: first + turn })),
    );
    if (length === 0)
      return termOf(
        isLogic ? 'boolean' : 'number',
        orFault(
          () => ir.number(emptyFold(operator, offset)),
          (fault) => fault,
        ),
        offset,
      );
    if (isLogic) return connect(terms, offset, (operands) => ({ kind: 'logic', operator, operands }));
    const [head, ...rest] = terms.map(clockless);
    return termOf(
      'number',
      { kind: 'arithmetic', first: head, links: rest.map((operand) => ({ operator, operand, offset })) },
      offset,
    );
  }

  private arithmetic({ first, links, offset }: ir.Of<Tree, 'arithmetic'>): Term {
    const head = this.term(first);
    if (head.type === 'clock' && !head.minus && links.length === 1 && links[0].operator === '-') {
      const other = this.term(links[0].operand);
      if (other.type === 'clock' && !other.minus) return { ...head, minus: other.plus };
    }
    const start = asNumber(head);
    const rest = links.map((link) => ({ ...link, operand: this.number(link.operand) }));
    return termOf('number', { kind: 'arithmetic', first: start, links: rest }, offset);
  }
}

const textTerm = (text: string, offset: number): Term => ({
  type: 'named',
  offset,
  names: [text],
  tree: ir.number(0),
  isText: true,
});

const hasParts = (binding: Binding): boolean =>
  binding.type === 'table' ||
  binding.type === 'component' ||
  (binding.type === 'variable' && binding.size !== undefined);

function lengthOf(term: Term): ir.Expression | undefined {
  if (term.type === 'open') return term.read('length');
  return term.type === 'array' ? ir.number(term.size) : undefined;
}

function unknownFunction(name: string, scope: Scope, offset: number): ExpressionError {
  if (Object.hasOwn(FOLDS, name.toLowerCase())) {
    const message = `${name} goes over a range; write ${name}(… for i in 0..N - 1), or ${name}(… for i in indices(TABLE))`;
    return new ExpressionError('bad-loop', offset, message);
  }
  const remedy =
    suggestion(name, [...FUNCTIONS, ...scope.names()]) ?? `declare it, or use one of ${FUNCTIONS.join(', ')}`;
  return new ExpressionError('unknown-name', offset, `unknown function or table ${quoted(name)}; ${remedy}`);
}
