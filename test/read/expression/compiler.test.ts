import { describe, expect, it } from 'vitest';
import { Compiler } from '../../../src/read/expression/compiler.js';
import { ExpressionError, Fault } from '../../../src/diagnostics/fault.js';
import { Rational, ZERO } from '../../../src/math/rational.js';
import { Evaluator } from '../../../src/model/expression/evaluator.js';
import { emptyMemory } from '../../../src/model/expression/memory.js';

const NAMES = new Map([
  ['x', { type: 'clock', index: 0 }],
  ['y', { type: 'clock', index: 1 }],
  ['left', { type: 'variable', sort: 'number', address: 0 }],
  ['warned', { type: 'variable', sort: 'boolean', address: 1 }],
]);
const compiler = new Compiler({
  lookup: (name) => NAMES.get(name),
  names: () => NAMES.keys(),
  advice: 'declare it',
});
const evaluator = new Evaluator(emptyMemory());

function evaluate(kind, text, vector = [3, 0]) {
  const label = {
    tree: kind === 'number' ? compiler.number(text) : compiler.condition(text, kind),
    source: { text },
  };
  const result = evaluator[kind === 'number' ? 'value' : kind](label, vector);
  if (result instanceof Fault) throw new ExpressionError(result.code, result.offset, result.message);
  return result;
}

const holds = (condition, clocks) =>
  condition.some((conjunction) =>
    conjunction.every(
      ({ plus, minus, bound, strict }) =>
        (clocks[plus] ?? ZERO).sub(clocks[minus] ?? ZERO).compare(bound) < (strict ? 0 : 1),
    ),
  );

function problem(kind, text) {
  try {
    evaluate(kind, text);
  } catch (error) {
    if (error instanceof ExpressionError) return [error.code, error.offset];
    throw error;
  }
  return undefined;
}

describe('numbers', () => {
  it.each([
    ['0.1 + 0.2', '3/10'],
    ['1e-9', '1/1000000000'],
    ['−.5', '-1/2'],
    ['-0.25', '-1/4'],
    ['1 - 2 - 3', '-4'],
    ['2 + 3 * 4 / 8', '7/2'],
    ['-1 % 3', '2'],
    ['7.5 % 2', '3/2'],
    ['9007199254740993 + 2', '9007199254740995'],
    ['min(3, 1/2, 2) + MAX(1, left)', '7/2'],
    ['floor(-1.5) * ceil(1.2) * abs(-3)', '-12'],
    ['warned ? 1 : left > 2 ? 2 : 3', '2'],
    ['left == 3 ? 0 : 1 / (left - 3)', '0'],
    ['1 < left <= 3 AND not warned ? 1 : 0', '1'],
    ['warned == !yes ? 1 : 0', '1'],
    ['left != 3 && 1 / (left - 3) > 0 ? 1 : 0', '0'],
  ])('%s is %s', (text, value) => {
    expect(evaluate('number', text).toString()).toBe(value);
  });

  it('reads the values it is given each time', () => {
    expect([1, 5].map((left) => evaluate('number', 'left * 2', [left, 1]).toString())).toEqual(['2', '10']);
  });
});

describe('problems', () => {
  it.each([
    ['condition', 'x >= ', 'bad-expression', 2],
    ['condition', 'x > 1 & x < 2', 'bad-expression', 6],
    ['condition', 'x => 1', 'bad-expression', 2],
    ['condition', 'x > 1, x < 2', 'bad-expression', 5],
    ['condition', '(x > 1', 'bad-expression', 0],
    ['condition', 'x > 1)', 'bad-expression', 5],
    ['condition', 'x < 5s', 'no-time-unit', 4],
    ['condition', 'x < 5k', 'bad-expression', 5],
    ['condition', 'x', 'expression-type', 0],
    ['condition', 'warned < 1', 'expression-type', 7],
    ['condition', 'x + 1 < 2', 'misplaced-clock', 0],
    ['condition', '2 * x < 2', 'misplaced-clock', 4],
    ['condition', 'x - y - 1 < 2', 'misplaced-clock', 0],
    ['condition', 'x < y', 'misplaced-clock', 4],
    ['condition', 'x < (y > 1 ? 1 : 2)', 'misplaced-clock', 5],
    ['condition', 'x < inf', 'not-finite', 4],
    ['condition', 'false && lefy > 0', 'unknown-name', 9],
    ['invariant', 'x != 1', 'bad-invariant', 0],
    ['invariant', 'x < 1 || y < 1', 'bad-invariant', 0],
    ['number', '0,7', 'bad-expression', 1],
    ['number', '1 < 2', 'expression-type', 0],
    ['number', 'abs(1, 2)', 'expression-type', 0],
    ['number', 'sqrt(2)', 'unknown-name', 0],
    ['number', 'constructor', 'unknown-name', 0],
    ['number', '1 % (left - 3)', 'division-by-zero', 2],
  ])('%s %s is %s at %i', (kind, text, code, offset) => {
    expect(problem(kind, text)).toEqual([code, offset]);
  });
});

describe('limits', () => {
  it.each([
    ['brackets', (n) => `${'('.repeat(n)}1${')'.repeat(n)}`, 200],
    ['signs', (n) => `${'-'.repeat(n)}1`, 200],
    ['calls', (n) => `${'abs('.repeat(n)}1${')'.repeat(n)}`, 200],
    ['digits', (n) => '9'.repeat(n), 1000],
    ['exponent', (n) => `1e${n}`, 1000],
    ['negative exponent', (n) => `1e-${n}`, 1000],
    ['computed digits', (n) => Array(n).fill('1e1000').join('*'), 3],
  ])('on %s', (_, write, limit) => {
    expect(problem('number', write(limit))).toBeUndefined();
    expect(problem('number', write(limit + 1))?.[0]).toBe('expression-limit');
  });

  it('takes long flat chains', () => {
    const chain = (part, joint) => Array(20_000).fill(part).join(joint);
    expect(evaluate('number', chain('1', '+')).toString()).toBe('20000');
    expect(evaluate('number', `${chain('false ? 1 :', ' ')} 7`).toString()).toBe('7');
    for (const text of [chain('x<1', '&&'), chain('x<1', '||'), `${chain('0', '<=')} < x`]) {
      expect(evaluate('condition', text)).toMatchObject([[{ strict: true }]]);
    }
  });

  it('evaluates a nested operand once', () => {
    let text = 'x < 1';
    for (let i = 0; i < 100; i++) text = `(${text}) ? x < 1 : x > 2`;
    expect(evaluate('condition', text).length).toBeGreaterThan(0);
  });

  it('refuses a condition that multiplies out too far', () => {
    const holes = Array.from({ length: 40 }, (_, i) => `x != ${i} && y != ${i}`);
    expect(problem('condition', holes.join(' && '))).toEqual(['expression-limit', 0]);
  });
});

describe('clock conditions', () => {
  it.each(['x < 1 || x == 1', 'x <= 1/2 || x <= 1', 'not x > 1', 'warned || x <= 1'])(
    'the invariant %s is x <= 1',
    (text) => {
      const [invariant] = evaluate('invariant', text);
      const inside = ['0', '1', '1.01'].map((x) => holds([invariant], [Rational.parse(x)]));
      expect(inside).toEqual([true, true, false]);
    },
  );

  it.each(['x < 0', 'x - y < 0 && y - x <= 0', 'x - x > 0', 'x - y > 1 && x <= 1'])('%s is empty', (text) => {
    expect(evaluate('condition', text)).toEqual([]);
  });

  it('agrees with direct evaluation on seeded random conditions', () => {
    let seed = 1;
    const below = (n) => (seed = (seed * 48271) % 2147483647) % n;
    const pick = (options) => options[below(options.length)];
    const signs = Object.entries({
      '<': (a, b) => a < b,
      '≤': (a, b) => a <= b,
      '=': (a, b) => a === b,
      '!=': (a, b) => a !== b,
      '>=': (a, b) => a >= b,
      '>': (a, b) => a > b,
    });
    const clocks = Object.entries({ x: ([x]) => x, y: ([, y]) => y, 'x - y': ([x, y]) => x - y });
    function random(depth) {
      if (depth === 0) {
        const [[s, first], [t, second], [clock, read]] = [pick(signs), pick(signs), pick(clocks)];
        const [m, n] = [below(4) - 1, below(3)];
        return pick([
          [`${clock} ${s} ${m}`, (at) => first(read(at), m)],
          [`${m} ${s} ${clock}`, (at) => first(m, read(at))],
          [`${m} ${s} ${clock} ${t} ${n}`, (at) => first(m, read(at)) && second(read(at), n)],
        ]);
      }
      const [[a, f], [b, g], [c, h]] = [random(depth - 1), random(below(depth)), random(below(depth))];
      return pick([
        [`!(${a})`, (at) => !f(at)],
        [`(${a}) && (${b})`, (at) => f(at) && g(at)],
        [`(${a}) or (${b})`, (at) => f(at) || g(at)],
        [`(${a}) != (${b})`, (at) => f(at) !== g(at)],
        [`(${a}) ? (${b}) : (${c})`, (at) => (f(at) ? g(at) : h(at))],
      ]);
    }
    // Quarters are exact in binary, and meet every region of these constants.
    const grid = Array.from({ length: 21 * 21 }, (_, i) => [i % 21, Math.floor(i / 21)]).map((point) => ({
      plain: point.map((quarters) => quarters / 4),
      exact: point.map((quarters) => Rational.of(quarters, 4)),
    }));
    for (let round = 0; round < 400; round++) {
      const [text, expected] = random(round % 4);
      const condition = evaluate('condition', text);
      expect(
        grid.find(({ plain, exact }) => holds(condition, exact) !== expected(plain)),
        text,
      ).toBeUndefined();
      expect(
        condition.every((part) => grid.some(({ exact }) => holds([part], exact))),
        text,
      ).toBe(true);
    }
  });
});
