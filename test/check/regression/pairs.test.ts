import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { casesOf } from '../../../src/check/cases.js';
import { checkSpecs } from '../../../src/check/check.js';
import { Comparison } from '../../../src/check/regression/comparison.js';
import { Sketchbook } from '../../../src/report/drawing/sketchbook.js';
import { verdictOf } from '../../../src/solve/finding.js';
import { questionOf } from '../../../src/check/planner.js';
import { Planner } from '../../../src/check/planner.js';
import { parseModel } from '../../../src/read/parse.js';
import { TimeLimit } from '../../../src/util/time-limit.js';
import { uppaalXml } from '../../support/uppaal.js';
import { specOf } from '../support.js';
import { baseOf, chunks, compare, line } from './support.js';

const NO_RISE = 'regression: { at-most: 0 }';

function read(text) {
  const { value, diagnostics } = parseModel(text.startsWith('<') ? 'm.xml' : 'm.ptg.yaml', text);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return value;
}

function run(old, now, keys, options = {}) {
  const to = now.startsWith('<') ? 'to: P.done, ' : '';
  const base = { load: () => read(old) };
  const { checks, diagnostics } = checkSpecs(read(now), [specOf([to + keys])], { base, ...options });
  const warnings = diagnostics.filter(({ code }) => code === 'start-not-compared');
  return { ...checks[0], checks, warnings };
}

const rise = (old, now, from) => run(old, now, `from: ${from}, ${NO_RISE}`);

/** Worth `price * left * mode`. With two clocks it waits for both, which costs nothing. */
const batch = (left, { price = 10, clocks = 1 } = {}) => `clocks: [${clocks > 1 ? 'x, y' : 'x'}]
variables:
  mode: { min: 0, max: 1, initial: 0 }
  left: { min: 0, max: 3, initial: ${left} }
initial: work
locations:
  work: { owner: controller }
  rest: { owner: controller }
  done: { target: true }
transitions:
  - { from: work, to: rest, reset: x, cost: ${price} * left * mode }
  - { from: rest, to: done, guard: x >= 1${clocks > 1 ? ' && y >= 2' : ''} }
`;

/** `P` pays `price` to finish. Each of the others goes through its locations, from the first. */
function network(price, others = { Q: ['idle', 'busy'] }, { order = undefined, declarations = '' } = {}) {
  const templates = { P: { edges: [{ from: 'work', to: 'done', update: `cost += ${price}` }] } };
  for (const [name, [from, to]] of Object.entries(others)) templates[name] = { edges: [{ from, to }] };
  return uppaalXml({ declarations, templates, system: order && `system ${order};` });
}

describe('each part of "from" is paired on its own', () => {
  const [MODE, EMPTY] = ['mode == 1', 'left == 0'].map((where) => `{ location: work, where: ${where} }`);

  test.each([1, 2])('what one part leaves open has its initial value, on %i clocks', (clocks) => {
    for (const from of [MODE, `[${MODE}, ${EMPTY}]`, `[${EMPTY}, work, ${MODE}]`]) {
      expect(rise(batch(1, { clocks }), batch(3, { clocks }), from)).toMatchObject({
        verdict: 'fail',
        change: { old: '10', new: '30' },
        causes: [{ changes: [{ old: '1', new: '3' }] }],
        warnings: [],
      });
    }
  });

  test.each([1, 2])('a start that two parts select has two counterparts, on %i clocks', (clocks) => {
    const from = `[${MODE}, { location: work, where: mode == 1 && left == 2 }]`;
    const changeFrom = (old) => rise(old, batch(2, { clocks }), from).change;
    expect(changeFrom(batch(1, { clocks }))).toEqual({ old: '10', new: '20' });
    expect(changeFrom(batch(3, { clocks, price: 9 }))).toEqual({ old: '18', new: '20' });
  });

  test('a variable that is held to a constant has the value of each revision', () => {
    const result = rise(chunks(2), chunks(3), '{ location: a, where: left == N }');
    expect(result).toMatchObject({ change: { old: '2', new: '3' }, warnings: [] });
  });

  test('time that runs out while the parts are paired gives no pass', () => {
    const [planned] = casesOf([specOf([`from: [${EMPTY}, ${MODE}], ${NO_RISE}`])]);
    const budget = new TimeLimit();
    const solver = new Planner(read(batch(3)), budget, 1000);
    const task = solver.plan(planned).value;
    const late = {
      value: { ...questionOf(solver.model, planned), limit: 'time', multipliers: [] },
      diagnostics: [],
    };
    vi.spyOn(solver, 'plan').mockImplementationOnce(Planner.prototype.plan).mockReturnValue(late);
    const finding = new Comparison(solver, read(batch(1)), budget).regression(task.claims[0], planned, task);
    expect(finding.excuse).toMatchObject({ verdict: 'unknown', limit: 'time' });
  });

  test('a pass over several parts draws no warning', () => {
    const { checks, diagnostics } = compare(baseOf(batch(3)), batch(1), [
      `from: [${MODE}, ${EMPTY}], ${NO_RISE}`,
    ]);
    expect([checks[0].verdict, diagnostics]).toEqual(['pass', []]);
  });

  test('old values and blame', () => {
    expect(run(batch(1), batch(3), `from: [${MODE}, ${EMPTY}], cost: { at-most: 10 }`)).toMatchObject({
      base: { verdict: 'pass', measures: [{ value: '10' }] },
      causes: [{ changes: [{ old: '1', new: '3' }] }],
    });
  });

  test('the old curve of a plot is that of the counterpart', () => {
    const sketchbook = new Sketchbook({});
    const { checks } = run(batch(1), batch(3), `from: [${MODE}, ${EMPTY}], ${NO_RISE}`, { sketchbook });
    const alone = new Sketchbook({});
    const old = run(batch(1), batch(1), `from: ${MODE}, ${NO_RISE}`, { sketchbook: alone });
    const [plot] = sketchbook.illustrate(read(batch(3)), checks)[0].drawing.plots;
    expect(plot.variables).toEqual({ mode: '1', left: '3' });
    expect(plot.base).toEqual(alone.illustrate(read(batch(1)), old.checks)[0].drawing.plots[0].curve);
  });
});

describe('in a network', () => {
  const Q = ['idle', 'busy'];

  test.each([
    ['the processes are reordered', network(100, { Q }, { order: 'Q, P' })],
    ['a process is added', network(100, { Q, R: Q })],
    ['a process is removed', network(100, {})],
    ['a process is renamed', network(100, { R: Q })],
    ["another's location is renamed", network(100, { Q: ['off', 'busy'] })],
    ['another starts elsewhere', network(100, { Q: ['busy', 'idle'] })],
    ['variables and clocks are added', network(100, { Q }, { declarations: 'int[0, 3] n = 2; clock u, v;' })],
  ])('a rise is found when %s', (_, now) => {
    for (const from of ['P.work', '[P.work, P.done]', '{ where: P.work }']) {
      const result = run(network(1), now, `from: ${from}, cost: { at-most: 1 }, ${NO_RISE}`);
      expect(result).toMatchObject({ change: { old: '1', new: '100' }, warnings: [] });
      expect(result.base).toMatchObject({ verdict: 'pass', measures: [{ value: '1' }, { value: '0' }] });
      expect(result.causes).toMatchObject([{ changes: [{ new: expect.stringContaining('100') }] }]);
    }
  });

  test('under "*", a process that only one revision has counts at its initial location', () => {
    const added = rise(network(1), network(2, { Q, R: Q }), "'*'");
    expect(added.violations.map(({ location }) => location)).toEqual([
      'P.work, Q.idle, R.idle',
      'P.work, Q.busy, R.idle',
    ]);
    expect(added.warnings).toMatchObject([{ message: expect.stringContaining('P.work, Q.idle, R.busy') }]);
    const removed = rise(network(1, { Q, R: Q }), network(2), "'*'");
    expect([removed.violations.length, removed.warnings]).toEqual([2, []]);
  });
});

describe('a start that is not compared gets a warning', () => {
  test.each([
    ['a new location', line(5), chunks(2), '[a, b]', 'pass', 'b, left = 2'],
    ['only new locations', line(5), chunks(2), 'b', 'skipped', 'b, left = 2'],
    ['a new value', chunks(2), chunks(3), '{ location: a, where: left >= 0 }', 'pass', 'a, left = 3'],
    ['a new variable', line(5), chunks(2), '[a, { location: a, where: left == 1 }]', 'pass', 'a, left = 1'],
    ['new clock values', line(1, 0, 1), line(1), '{ location: a, where: x >= 0 }', 'pass', 'a, 0 <= x <= 2'],
    ['only new clock values', line(1, 0, 1), line(1), '{ location: a, where: x > 1 }', 'skipped', 'a, 1 < x'],
    ['a new process', network(1, {}), network(1), '[P.work, Q.busy]', 'pass', 'P.work, Q.busy'],
    ['a renamed location', network(1), network(1, { Q: ['idle', 'on'] }), 'Q.on', 'skipped', 'P.work, Q.on'],
  ])('%s', (_, old, now, from, verdict, starts) => {
    expect(rise(old, now, from)).toMatchObject({
      verdict,
      warnings: [{ severity: 'warning', line: 2, message: expect.stringContaining(`: ${starts}`) }],
    });
  });

  test('where the one location that a condition leaves is another at the base', () => {
    const [old, now] = ['busy', 'on'].map((name) => network(1, { Q: ['idle', name] }));
    const { verdict, warnings } = rise(old, now, '{ where: not Q.idle }');
    expect([verdict, warnings.length]).toEqual(['skipped', 1]);
  });

  test('once for all combinations of constants', () => {
    const keys = `from: { location: a, where: left >= 0 }, constants: { PRICE: [1, 2, 3] }, ${NO_RISE}`;
    expect(run(chunks(2), chunks(3), keys).warnings).toMatchObject([
      { message: expect.stringContaining('with PRICE = 1 (and 2 more combinations) may miss a rise') },
    ]);
  });
});

describe('on random revisions', () => {
  const upTo = (max) => fc.integer({ min: 0, max });
  const revisions = fc.record({
    initial: fc.record({ m: upTo(1), n: upTo(1) }),
    top: fc.integer({ min: 1, max: 2 }),
    prices: fc.record({ a: upTo(2), b: upTo(2), m: upTo(2), n: upTo(2) }),
    clocks: fc.constantFrom(['x'], ['x', 'y']),
    extra: fc.constantFrom('u', 'v'),
  });
  /** `values` are those that a part allows each variable that it names. */
  const parts = fc.record({
    location: fc.constantFrom('a', 'b'),
    values: fc.record(
      { m: fc.constantFrom([0], [1], [0, 1]), n: fc.constantFrom([0], [1], [0, 1, 2]) },
      { requiredKeys: [] },
    ),
    isLate: fc.boolean(),
  });
  const froms = fc.array(parts, { minLength: 1, maxLength: 3 });

  const inOrder = (items, isReversed) => (isReversed ? items.toReversed() : items);
  const guardOf = ({ clocks }) => clocks.map((clock) => `${clock} >= 1`).join(' && ');
  const priceOf = ({ prices }, at) => `${prices[at]} + ${prices.m} * m + ${prices.n} * n`;
  const rangesOf = ({ initial, top, extra }) => [
    ['m', 1, initial.m],
    ['n', top, initial.n],
    [extra, 1, 1],
  ];

  const flat = (revision, isReversed) =>
    JSON.stringify({
      clocks: inOrder(revision.clocks, isReversed),
      variables: Object.fromEntries(
        inOrder(rangesOf(revision), isReversed).map(([name, max, initial]) => [
          name,
          { min: 0, max, initial },
        ]),
      ),
      initial: 'a',
      locations: Object.fromEntries(
        inOrder(['a', 'b', 'c', 'done'], isReversed).map((name) => [
          name,
          name === 'done' ? { target: true } : { owner: 'controller' },
        ]),
      ),
      transitions: [
        ...['a', 'b'].map((from) => ({ from, to: 'c', reset: 'x', cost: priceOf(revision, from) })),
        { from: 'c', to: 'done', guard: guardOf(revision) },
      ],
    });

  function composed(revision, isReversed) {
    const variables = rangesOf(revision).map(
      ([name, max, initial]) => `int[0, ${max}] ${name} = ${initial};`,
    );
    const edges = [
      ...['a', 'b'].map((from) => ({ from, to: 'c', update: `x = 0, cost += ${priceOf(revision, from)}` })),
      { from: 'c', to: 'done', guard: guardOf(revision) },
    ];
    const other = revision.extra.toUpperCase();
    return uppaalXml({
      declarations: inOrder([...variables, ...revision.clocks.map((x) => `clock ${x};`)], isReversed).join(
        ' ',
      ),
      templates: { P: { edges }, [other]: { edges: [{ from: 'off', to: 'on' }] } },
      system: `system ${inOrder(['P', other], isReversed).join(', ')};`,
    });
  }

  function written({ location, values, isLate }, prefix) {
    const named = Object.entries(values).map(
      ([name, all]) => `${name} >= ${all[0]} && ${name} <= ${all.at(-1)}`,
    );
    const where = [...named, isLate ? 'x <= 2' : 'x == 0'].join(' && ');
    return `{ location: ${prefix}${location}, where: ${where} }`;
  }

  /** The largest rise by plain arithmetic, over the starts that both revisions have. */
  function largestRise(old, now, from) {
    const worth = ({ prices, initial }, at, m, n) =>
      prices[at] + prices.m * (m ?? initial.m) + prices.n * (n ?? initial.n);
    const rises = from.flatMap(({ location, values: { m: ms = [null], n: ns = [null] } }) =>
      ms.flatMap((m) =>
        ns
          .filter((n) => n === null || n <= Math.min(old.top, now.top))
          .map((n) => worth(now, location, m, n) - worth(old, location, m, n)),
      ),
    );
    return Math.max(...rises);
  }

  describe.each([
    ['a flat model', flat, ''],
    ['a network', composed, 'P.'],
  ])('of %s', (_, write, prefix) => {
    /** The claim alone: plays and blame would take most of the time. */
    const outcome = (old, now, from, orders = [false, false]) => {
      const selector = `[${from.map((part) => written(part, prefix)).join(', ')}]`;
      const [planned] = casesOf([specOf([`from: ${selector}, to: ${prefix}done, ${NO_RISE}`])]);
      const budget = new TimeLimit();
      const solver = new Planner(read(write(now, orders[1])), budget, 1000);
      const task = solver.plan(planned).value;
      const comparison = new Comparison(solver, read(write(old, orders[0])), budget);
      const finding = comparison.regression(task.claims[0], planned, task);
      return {
        verdict: verdictOf([finding]),
        rise: Number(`${finding.upper}`),
        isWhole: !finding.uncompared,
      };
    };

    test('one more part never turns a failure into a pass, and the rise is that of plain arithmetic', () => {
      const property = fc.property(revisions, revisions, froms, parts, (old, now, from, more) => {
        const [before, after] = [from, [...from, more]].map((each) => outcome(old, now, each));
        if (before.verdict === 'fail') expect(after.verdict).toBe('fail');
        const expected = largestRise(old, now, [...from, more]);
        expect(after).toMatchObject({ verdict: expected > 0 ? 'fail' : 'pass', rise: expected });
      });
      fc.assert(property, { seed: 11, numRuns: 40 });
    });

    test('the order of parts, processes, variables and clocks does not matter', () => {
      const orders = fc.tuple(fc.boolean(), fc.boolean());
      const property = fc.property(revisions, revisions, froms, orders, (old, now, from, reversed) => {
        expect(outcome(old, now, from.toReversed(), reversed)).toEqual(outcome(old, now, from));
      });
      fc.assert(property, { seed: 12, numRuns: 25 });
    });
  });
});
