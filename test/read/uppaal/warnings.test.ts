import { describe, expect, it } from 'vitest';
import { solve } from '../../../src/index.js';
import type { Ambiguity } from '../../../src/read/uppaal/syntax/grouping.js';
import { parseExpression } from '../../../src/read/uppaal/syntax/parse.js';
import { dice } from '../../reference/dice.js';
import type { NetworkSketch } from '../../support/uppaal.js';
import { checked, lineOf, modelOf, problemsOf, valueOf } from '../../model/network/support.js';
import { show } from './syntax/show.js';

function ambiguities(text) {
  const found: Ambiguity[] = [];
  parseExpression(text, found);
  return found.map(({ word, sign }) => `${word.text} ${sign.text}`);
}

const plant = (declarations: string, edge = {}, template = {}): NetworkSketch => ({
  declarations,
  templates: { P: { edges: [{ from: 'a', to: 'b', ...edge }], ...template } },
});

/** The precedence of UPPAAL 4.0. */
const OLD = { or: 1, imply: 1, and: 2, not: 3, '=': 4, '?': 5, '||': 6, '&&': 7, '==': 8, '+': 9, '!': 10 };

/** The same tokens, with parentheses for the old grouping. */
function groupedAsOfOld(tokens: string[], loosest = 0): string {
  const first = tokens.shift() ?? '';
  let left = first in OLD ? `(${first} ${groupedAsOfOld(tokens, OLD[first])})` : first;
  while (OLD[tokens[0]] >= loosest) {
    const sign = tokens.shift() ?? '';
    const middle = sign === '?' ? `${groupedAsOfOld(tokens)} ${tokens.shift()}` : '';
    const right = groupedAsOfOld(tokens, OLD[sign] + ('=?'.includes(sign) ? 0 : 1));
    left = `(${left} ${sign} ${middle} ${right})`;
  }
  return left;
}

/** A tree with its runs of `&&` and of `||` laid flat. */
function flat(node, outer?) {
  if (node.kind === 'unary') return `!(${flat(node.operand)})`;
  if (node.kind === 'choice')
    return `?(${[node.condition, node.then, node.otherwise].map((n) => flat(n)).join()})`;
  if (node.kind === 'assignment') return `=(${flat(node.target)},${flat(node.value)})`;
  if (node.kind !== 'binary') return show(node);
  const run = ['&&', '||'].includes(node.operator) ? node.operator : undefined;
  const operands = `${flat(node.left, run)},${flat(node.right, run)}`;
  return run && run === outer ? operands : `${node.operator}(${operands})`;
}

describe('ambiguous-grouping', () => {
  it.each([
    ['not a || b', 'not ||'],
    ['not a && b', 'not &&'],
    ['not n == 1', 'not =='],
    ['not a ? b : c', 'not ?'],
    ['a and b ? c : d', 'and ?'],
    ['a ? b : c imply d', 'imply ?'],
    ['a and b || c', 'and ||'],
    ['a || b and c', 'and ||'],
    ['a = b or c', 'or ='],
    ['f(a[not b + 1])', 'not +'],
    ['forall (i : T) not a[i] || b', 'not ||'],
  ])('is found in %s', (text, pair) => {
    expect(ambiguities(text)).toEqual([pair]);
  });

  it.each([
    'not a and b',
    '(not a) || b',
    'not (n == 1)',
    'a && not b',
    'a or b || c',
    'a and b && c',
    'a and b or c || d',
    'a ? b and c : d',
    'a and (b || c)',
    'a and forall (i : T) b || c',
    'a xor b ? c : d',
  ])('is not found in %s', (text) => {
    expect(ambiguities(text)).toEqual([]);
  });

  it('is found exactly where a parser of the old grammar groups differently', () => {
    const { between, percent, pick } = dice('grouping');
    const signs = ['and', 'or', 'imply', '&&', '||', '==', '+', '=', '? m :', '? m and n :'];
    const operand = (i) => `${percent(20) ? pick(['not ', '! ', '! not ']) : ''}v${i}`;
    for (let round = 0; round < 3000; round++) {
      const rest = Array.from({ length: between(1, 4) }, (_, i) => `${pick(signs)} ${operand(i + 1)}`);
      const text = [operand(0), ...rest].join(' ');
      // Neither version can assign to a choice.
      if (/\?.* = /.test(text)) continue;
      const [today, old] = [text, groupedAsOfOld(text.split(' '))].map((each) => flat(parseExpression(each)));
      expect(ambiguities(text).length > 0, text).toBe(today !== old);
    }
  });

  it("keeps today's reading", () => {
    expect(valueOf(plant('bool a, b = true;', { guard: 'not a || b' }), 'P.b')).toBe('0');
    expect(valueOf(plant('int n = 2;', { guard: 'not n == 1' }), 'P.b')).toBe('inf');
  });

  it('is given once for each text of a template that is used', () => {
    const odd = 'not a || a';
    const P = {
      parameters: `const int[0, ${odd}] id`,
      declarations: `bool f() { return ${odd}; }`,
      locations: { a: odd },
      edges: [
        {
          from: 'a',
          to: 'b',
          select: `i : int[0, ${odd}]`,
          guard: odd,
          sync: `c[${odd}]!`,
          update: `n = ${odd}`,
        },
      ],
    };
    const problems = problemsOf({
      declarations: `const bool a = true; chan c[2]; int n = ${odd};`,
      templates: { P, Unused: P },
      system: `int m = ${odd}; system P;`,
    });
    expect(problems).toMatchObject(Array(9).fill({ severity: 'warning', code: 'ambiguous-grouping' }));
  });

  it('stands beside the error that the new reading causes', () => {
    const problems = problemsOf(plant('clock x;', { guard: 'not x > 5' }));
    expect(problems.map(({ severity }) => severity)).toEqual(['warning', 'error']);
  });

  it.each(['from', 'to', 'avoid'])('is given for a "where" in %s', (key) => {
    const where = { location: key === 'from' ? 'P.a' : 'P.b', where: 'not a || a' };
    const { checks, diagnostics } = checked(plant('bool a;'), { to: 'P.b', [key]: where, reachable: true });
    expect(checks[0].verdict).toBe('pass');
    expect(diagnostics).toMatchObject([{ code: 'ambiguous-grouping', file: 'plant.ptg-spec.json' }]);
  });

  it('hides no error about an empty selector', () => {
    const { diagnostics } = checked(plant('bool a;'), {
      from: { where: 'not a && a' },
      to: 'P.b',
      reachable: true,
    });
    expect(diagnostics.map(({ code }) => code).sort()).toEqual(['ambiguous-grouping', 'empty-selector']);
  });

  it('is given once for the query that is solved', () => {
    const sketch = { ...plant('bool a, b;'), queries: ['control: A[ not a || b U P.b ]'] };
    expect(solve(modelOf(sketch)).diagnostics).toMatchObject([
      { code: 'ambiguous-grouping', line: lineOf(sketch, 'control:'), column: 29 },
    ]);
  });
});

describe('hidden-cost', () => {
  it.each([
    ['a global variable', plant('int cost;', { update: 'cost += 50' })],
    ['a clock that is read', plant('clock x, cost;', { guard: 'cost > 1' })],
    ['a variable of a process', plant('', {}, { declarations: 'meta int cost;' })],
    ['a parameter of a template', plant('', {}, { parameters: 'int[0,1] cost' })],
    ['a parameter of a function', plant('void pay(int cost) { cost += 1; }')],
    ['a variable of a function', plant('void pay() { if (true) { int cost; cost += 1; } }')],
    ['the system section', { ...plant(''), system: 'int cost; system P;' }],
  ])('is given for %s', (_, sketch) => {
    expect(problemsOf(sketch)).toMatchObject([{ severity: 'warning', code: 'hidden-cost' }]);
  });

  it('is not given for a field, or for using the cost', () => {
    expect(problemsOf(plant('struct { int cost; } job; void pay() { cost += job.cost; }'))).toEqual([]);
  });
});
