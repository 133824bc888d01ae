import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stoppedBy } from '../../../src/report/words/limits.js';
import { countVerdicts } from '../../../src/report/tally.js';
import { check, parseModel, parseSpec } from '../../../src/index.js';
import { annotations } from '../../../src/report/ci/github.js';
import { renderText } from '../../../src/report/text/check.js';
import { violating } from '../support.js';
import { baseOf, chunks, compare, line } from './support.js';

const ALL = 'from: { location: a, where: x >= 0 }';
const NONE = { kind: 'none', reason: 'this is a manual run' };
const UNREADABLE = { kind: 'unreadable', reason: 'the commit is gone' };
const rise = (limit) => `regression: { at-most: ${limit} }`;
const one = (old, now, claim) => compare(baseOf(old), now, [claim]).checks[0];

function worth(value) {
  if (value === 'inf') return line(0).replace('x == 2', 'x == 3');
  return value === '-inf' ? `${line(0)}  - { from: a, to: a, cost: -1 }\n` : line(value);
}

describe('regression', () => {
  test.each([
    [10, 11, 1, 'pass', '1'],
    [10, 11, 0.99, 'fail', '1'],
    [10, 11, '10%', 'pass', '10'],
    [10, 11, '9.9 %', 'fail', '10'],
    [-10, -9, '10%', 'pass', '10'],
    [-10, -8, '10%', 'fail', '20'],
    [10, 9, -1, 'pass', '-1'],
    [10, 10, -1, 'fail', '0'],
    [0, 0, '5%', 'pass', '0'],
    [0, -1, '5%', 'pass', '-inf'],
    [0, '1e-9', '1000%', 'fail', 'inf'],
    ['inf', 'inf', '0%', 'pass', '0'],
    ['-inf', '-inf', 0, 'pass', '0'],
    ['inf', 5, '0%', 'pass', '-inf'],
    [5, '-inf', 0, 'pass', '-inf'],
    [5, 'inf', '1000%', 'fail', 'inf'],
    ['-inf', 5, '1000%', 'fail', 'inf'],
    ['-inf', 'inf', 1000, 'fail', 'inf'],
  ])('%s → %s with at most %s: %s', (old, now, limit, verdict, value) => {
    const result = one(`# before\n${worth(old)}`, worth(now), rise(limit));
    expect([result.verdict, result.measures[0].value]).toEqual([verdict, value]);
  });

  test('fails at the starts that rose, although the worst case fell', () => {
    const result = one(line(0, 3), line(2, 1), `${ALL}, ${rise(1)}`);
    expect(violating(result)).toEqual(['a: 3/2 < x <= 2']);
    expect(result.message).toBe('the value rose by 2 from 0 to 2, over the allowed rise of 1');
    expect(result.play.cost).toBe('2');
  });

  test('agrees with plain arithmetic at every eighth of the clock', () => {
    const small = fc.integer({ min: -4, max: 4 });
    const limits = fc.tuple(fc.constantFrom(0, 1, 2, 50, 100, 300), fc.constantFrom('', '%'));
    const property = fc.property(small, small, small, small, limits, (c, r, d, s, [limit, unit]) => {
      const result = one(line(c, r), line(d, s), `${ALL}, ${rise(limit + unit)}`);
      const eighths = (text) => text.split('/').reduce((a, b, i) => (i ? a / b : a * b), 8);
      const isListed = (x) =>
        result.violations.some(({ clocks }) => {
          const [from, left, , right, to] = clocks.replace(/^x == (.*)/, '$1 <= x <= $1').split(' ');
          const [a, b] = [eighths(from), eighths(to)];
          return (a < x || (a === x && left === '<=')) && (x < b || (x === b && right === '<='));
        });
      for (let x = 0; x <= 16; x++) {
        const [old, now] = [8 * c + r * (16 - x), 8 * d + s * (16 - x)];
        expect(isListed(x)).toBe(unit ? 100 * (now - old) > limit * Math.abs(old) : now - old > 8 * limit);
      }
      expect(result.measures[0].margin.startsWith('-')).toBe(result.verdict === 'fail');
    });
    fc.assert(property, { seed: 5, numRuns: 100 });
  });

  test('compares initial values that changed, and ranging variables value by value', () => {
    const { checks } = compare(
      baseOf(chunks(2)),
      chunks(3),
      ['', 'from: a, ', 'from: { location: a, where: left >= 0 }, '].map((from) => from + rise(0)),
    );
    expect(checks.map(({ verdict }) => verdict)).toEqual(['fail', 'fail', 'pass']);
    expect(checks[2].message).toContain('the base lacks all or some of: a, left = 3');
  });

  test('compares the starts that the base has', () => {
    expect(violating(one(line(1, 0, 1), line(2), `${ALL}, ${rise(0)}`))).toEqual(['a: 0 <= x <= 1']);
    expect(violating(one(line(1), chunks(2), `from: [a, b], ${rise(0)}`))).toEqual(['a: x == 0']);
    const parts = `from: [a, { location: a, where: left == 2 }], ${rise(0)}`;
    expect(one(line(1), chunks(2), parts).verdict).toBe('fail');
  });

  test('is decided for each combination of constants', () => {
    const { checks } = compare(baseOf(chunks(2)), chunks(3), [`constants: { PRICE: [1, 2] }, ${rise(1)}`]);
    expect(checks.map(({ verdict, change }) => [verdict, change])).toEqual([
      ['pass', { old: '2', new: '3' }],
      ['fail', { old: '4', new: '6' }],
    ]);
  });

  test.each(['-1%', 'five%', '%', 'inf'])('refuses the limit %s', (limit) => {
    expect(() => parseSpec(`checks:\n  - regression: { at-most: "${limit}" }`)).toThrow(/:2:\d+: /);
  });
});

describe('without a usable base', () => {
  test.each([
    [undefined, '', 'no base was given'],
    [NONE, '', 'manual run'],
    [baseOf(undefined), '', 'is new since main'],
    [baseOf('initial: ['), '', 'not valid at main'],
    [baseOf(line(1)), 'from: b, ', 'none of the starts'],
    [baseOf(line(1)), 'to: b, ', 'none of the locations'],
    [baseOf(line(1)), 'constants: { PRICE: 2 }, ', 'PRICE'],
  ])('regression is skipped, with a notice (%#)', (base, keys, reason) => {
    const report = compare(base, chunks(1), [keys + rise(0)]);
    expect([report.verdict, countVerdicts(report)]).toEqual([
      'pass',
      { passed: 0, failed: 0, unknown: 0, skipped: 1 },
    ]);
    // Each of these keys names something that a valid base lacks, which is warned of too.
    const levels = keys ? ['notice', 'warning'] : ['notice'];
    expect(annotations(report).shown).toMatchObject(
      levels.map((level) => ({ level, line: 2, message: expect.stringContaining(reason) })),
    );
  });

  test.each([
    [NONE, ['fail', 'pass', 'skipped']],
    [UNREADABLE, ['fail', 'unknown', 'unknown']],
  ])('the other claims still count (%#)', (base, verdicts) => {
    const claims = ['cost: { at-most: 1 }, ', 'cost: { at-most: 2 }, ', ''].map((other) => other + rise(0));
    const { checks } = compare(base, line(2), claims);
    expect(checks.map(({ verdict }) => verdict)).toEqual(verdicts);
    for (const result of checks) expect(stoppedBy(result, 'time', {}).message).toContain(base.reason);
  });

  test('a base that is too large leaves only regression unknown', () => {
    const { checks } = compare(baseOf(chunks(50)), chunks(1), [rise(0), 'reachable: true'], {
      maxStates: 10,
    });
    expect(checks).toMatchObject([{ verdict: 'unknown', limit: 'states' }, { verdict: 'pass' }]);
  });
});

describe('old → new', () => {
  test('is shown with the cause of a new failure, but an old failure has no cause', () => {
    const report = compare(
      baseOf(line(4)),
      line(6),
      [5, 3, 9].map((limit) => `cost: { at-most: ${limit} }`),
    );
    expect(report.checks.map(({ causes }) => causes?.[0].changes[0].line)).toEqual([6, undefined, undefined]);
    expect(renderText(report, { colour: false }).match(/base: .*/g)).toEqual([
      'base: cost 4 → 6',
      'base: cost 4 → 6 (passed there)',
      'base: cost 4 → 6 (failed there)',
    ]);
  });

  test('a rise is blamed even where the cost failed before', () => {
    const { causes } = one(line(4), line(6), `cost: { at-most: 3 }, ${rise(1)}`);
    expect(causes).toMatchObject([{ changes: [{ key: 'cost', old: '4', new: '6' }] }]);
  });

  test("the base is not touched until all of today's verdicts are published", () => {
    const verdicts = [];
    const seen = [];
    const load = () => (seen.push([...verdicts]), 'unchanged');
    const onProgress = ({ index, result }) => (verdicts[index] = result.verdict);
    const checks = [rise(0), 'cost: { at-most: 1 }, constants: { PRICE: [1, 2] }'];
    compare(undefined, chunks(1), checks, { base: { load }, onProgress });
    expect(seen).toEqual([['unknown', 'pass', 'fail']]);
  });

  test('a renamed target, which can hide a rise, is warned of', () => {
    const model = (name, cost) => `initial: a
locations: { a: { owner: controller }, ${name}: { target: true }, slow: { target: true } }
transitions: [{ from: a, to: ${name}, cost: ${cost} }, { from: a, to: slow, cost: 9 }]
`;
    const report = compare(baseOf(model('quick', 1)), model('fast', 5), [`to: [fast, slow], ${rise(0)}`]);
    expect(report.diagnostics).toMatchObject([
      { code: 'start-not-compared', message: expect.stringContaining('the base lacks "fast" under "to"') },
    ]);
  });

  test('the library takes a base model', () => {
    const spec = parseSpec(`checks: [{ ${rise('10%')} }]`);
    const model = parseModel(line(6));
    const verdictWith = (base) => check(model, spec, { base }).checks[0].verdict;
    expect([parseModel(line(4)), model, undefined].map(verdictWith)).toEqual(['fail', 'pass', 'skipped']);
    expect(() => verdictWith('main')).toThrow(TypeError);
  });
});
