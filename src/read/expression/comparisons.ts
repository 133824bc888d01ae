/** Comparisons and choices, whose operands have to agree in type. */
import * as ir from '../../model/expression/tree.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { type Comparison, NO_CLOCK } from '../../game/game.js';
import {
  asNamed,
  asNumber,
  asTruth,
  connect,
  firstClock,
  fixedName,
  isTruth,
  plain,
  type Term,
} from './terms.js';

const MIRRORED = { '<': '>', '<=': '>=', '==': '==', '!=': '!=', '>=': '<=', '>': '<' } as const;

type Link = ir.Link<Comparison, unknown>;

const isEquality = ({ operator }: Link): boolean => operator === '==' || operator === '!=';

/** There is one more term than links. */
export function comparison(written: readonly Term[], links: readonly Link[], offset: number): Term {
  const chain = (trees: readonly ir.Expression[]): Term => ({
    type: 'boolean',
    offset,
    tree: {
      kind: 'comparison',
      first: trees[0],
      links: links.map((link, i) => ({ ...link, operand: trees[i + 1] })),
    },
  });
  if (written.some(({ type }) => type === 'named')) return chain(namedSides(written, links));
  if (written.every((term) => term.type === 'open') && links.every(isEquality))
    return chain(written.map((term) => term.read('either')));

  const ofTruths = written.some(isTruth);
  const terms = written.map((term): Term => {
    if (term.type !== 'open') return term;
    return ofTruths ? asTruth(term) : { type: 'number', offset: term.offset, tree: asNumber(term) };
  });
  const pairs = links.map((link, i) => comparePair(terms[i], link, terms[i + 1]));
  if (ofTruths) {
    return connect(terms, offset, ([first, ...rest]) => ({
      kind: 'comparison',
      first,
      links: rest.map((operand, i) => ({
        operator: links[i].operator === '==' ? '==' : '!=',
        operand,
        offset,
      })),
    }));
  }
  const clockAt = firstClock(terms);
  if (clockAt === undefined) return chain(terms.map(plain));
  const operands = pairs.filter((pair) => pair !== undefined);
  return { type: 'condition', offset, clockAt, tree: { kind: 'logic', operator: '&&', operands } };
}

/** A fixed name that no variable on the other side has is a slip, since it could never be equal. */
function namedSides(terms: readonly Term[], links: readonly Link[]): ir.Expression[] {
  const ordering = links.find((link) => !isEquality(link));
  if (ordering) {
    const message = 'named values have no order; compare them with == or !=';
    throw new ExpressionError('expression-type', ordering.offset, message);
  }
  const named = terms.filter((term) => term.type === 'named');
  const varying = named.filter((term) => fixedName(term) === undefined);
  const names = [...new Set((varying.length > 0 ? varying : named).flatMap((term) => term.names))];
  const isLenient = varying.length === 0 && named.some(({ isText }) => isText);
  return terms.map((term) => asNamed(term, names, isLenient));
}

/** Checks one link of a chain of comparisons. Where both sides are numbers or clocks, it gives that link alone. */
function comparePair(left: Term, { operator, offset }: Link, right: Term): ir.Condition | undefined {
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
    plus: clock.plus,
    minus: clock.minus ?? ir.number(NO_CLOCK),
    comparison,
    bound: plain(other),
  };
}

/** There is one more result than tests. */
export function choice(tests: readonly Term[], results: readonly Term[], offset: number): Term {
  const join = <Operand>(operands: readonly Operand[]): ir.Connective<Operand, never> => ({
    kind: 'choice',
    branches: tests.map((_, i) => ({ when: operands[i], value: operands[tests.length + i] })),
    otherwise: operands[operands.length - 1],
  });
  const clockAt = firstClock(tests);
  const typed = results.find(({ type }) => type !== 'open');
  if (typed ? isTruth(typed) : clockAt !== undefined)
    return connect([...tests, ...results.map(asTruth)], offset, join);

  const among = (values: readonly ir.Expression[]): ir.Expression => {
    if (clockAt === undefined) return join([...tests.map(plain), ...values]);
    const message = 'a number cannot depend on a clock; write a transition or a condition for each case';
    throw new ExpressionError('misplaced-clock', clockAt, message);
  };
  if (typed?.type === 'named') {
    const names = [...new Set(results.flatMap((term) => (term.type === 'named' ? term.names : [])))];
    return { type: 'named', offset, names, tree: among(results.map((term) => asNamed(term, names))) };
  }
  if (typed) return { type: 'number', offset, tree: among(results.map(asNumber)) };
  // Where constants decide between tables, the result is one of them.
  const outcomes = tests.map(plain).map((test) => (test.kind === 'number' ? test.value !== 0 : undefined));
  const decisive = [...outcomes, true].findIndex((outcome) => outcome !== false);
  if (decisive === tests.length || outcomes[decisive]) return results[decisive];
  return {
    type: 'open',
    offset,
    read: (want) => among(results.flatMap((term) => (term.type === 'open' ? term.read(want) : []))),
  };
}
