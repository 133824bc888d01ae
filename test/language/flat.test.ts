import { describe, expect, test } from 'vitest';
import { checked, costing, flat, messagesOf, solved, valueOf } from './support.js';

const TABLES = `constants:
  T: [3, 1, 4]
  G: [[1, 2], [T(2) + 1, 6]]
  M: { fast: 2, odd key: 7, rows: [{ on: true }, { on: false }] }
  R: 1..3
  ROW: G(1)`;
const URGENT = 'a: { owner: controller, urgent: true }';

test.each([
  ['T(0) + T[2]', '7'],
  ['G(1)(0) + G[0][1] + ROW(1)', '13'],
  ["M.fast * M('odd key')", '14'],
  ['M.rows(1).on ? 1 : 2', '2'],
  ['len(T) + len(M.rows)', '5'],
  ['T(T(1))', '1'],
  ['len(T) > 3 ? T(3) : 0', '0'],
  ['sum(T(i) for i in indices(T))', '8'],
  ['sum(i for i in R)', '6'],
  ['sum(i for i in 1 + 1..2 * 2)', '9'],
  ['sum(i for i in -2..-1)', '-3'],
  ['sum(sum(j for j in 0..i) for i in R)', '10'],
  ['count(T(i) > 1 for i in 0..2)', '2'],
  ['min(T(i) for i in 0..2) + 10 * max(T(i) for i in 0..2)', '41'],
  ['all(T(i) > 1 for i in 0..2) ? 1 : any(T(i) > 3 for i in 0..2) ? 2 : 3', '2'],
  ['all(false for i in 1..0) && !any(true for i in 1..0) ? sum(1 for i in 1..0) : 9', '0'],
  ['2 ** 3 ** 2', '512'],
  ['-2 ** 2', '-4'],
  ['3 * 2 ** -2', '3/4'],
  ['1.5 ** 2 + 0 ** 0', '13/4'],
])('%s is %s', (cost, value) => expect(valueOf(costing(cost, TABLES))).toBe(value));

test.each([
  ['len + indices + all + any + count + sum + stay + data', 'len indices all any count sum stay data', '8'],
  ['for + in + s + ms + h + PT30S + P1D', 'for in s ms h PT30S P1D', '7'],
  ['min(min, max) + max (min, 2) + len', 'min max len', '4'],
  ['sum(sum for i in 1..3)', 'sum', '3'],
])("a model's own names win in %s", (cost, names, value) => {
  const constants = names.replace(/\w+/g, '$&: 1,');
  expect(valueOf(costing(cost, `time-unit: s\nconstants: { ${constants} }`))).toBe(value);
});

test.each([
  [
    'an array is read and assigned by an index that varies',
    flat(
      'variables: { v: { size: 3, min: 0, max: 9, initial: [1, 2, 3] }, i: { min: 0, max: 3, initial: 0 } }',
      URGENT,
      'from: a, to: a, guard: i < 3, update: [v(i) += i, i += 1]',
      'from: a, to: done, guard: i == 3, cost: sum(v(k) for k in 0..i - 1)',
    ),
    '9',
  ],
  [
    'an array starts as a table',
    costing('v(2)', `${TABLES}\nvariables: { v: { size: len(T), min: 0, max: 9, initial: T } }`),
    '4',
  ],
  [
    'named values are compared by name, and pick from a map',
    flat(
      `constants: { P: { slow: 1, fast: 5 } }
variables: { m: { values: [slow, fast], initial: slow }, k: { values: [fast, slow], initial: fast } }`,
      URGENT,
      'from: a, to: a, guard: m != k, update: m = k, cost: P(m)',
      'from: a, to: done, guard: m == fast, cost: P(m)',
    ),
    '6',
  ],
  [
    'a list of loops gives each combination',
    flat(TABLES, URGENT, 'for: [i in 0..2, j in 0..i - 1], from: a, to: done, cost: T(i) * 10 + T(j)'),
    '13',
  ],
  ['an empty loop gives no transition', flat('', URGENT, 'for: i in 1..0, from: a, to: done'), 'inf'],
  ...['[a, b]', "'*'"].map((from) => [
    `from: ${from}`,
    flat('', `${URGENT}, b: { owner: controller }`, 'from: a, to: b, cost: -1', `from: ${from}, to: done`),
    '-1',
  ]),
  [
    'a location called * is only itself',
    flat('', `${URGENT}, '*': { owner: controller }`, "from: '*', to: done"),
    'inf',
  ],
  [
    'a bad index that no play gets to',
    flat(TABLES, URGENT, 'for: i in 0..3, from: a, to: done, guard: i < len(T), cost: T(i)'),
    '1',
  ],
])('%s', (_, model, value) => expect(valueOf(model)).toBe(value));

test('reports name the entries of arrays, and named values', () => {
  const model = costing(
    'v(0) == up ? 1 : 0',
    'variables: { v: { size: 2, values: [up, down], initial: [up, down] } }',
  );
  expect(solved(model).states[0].variables).toEqual({ 'v(0)': 'up', 'v(1)': 'down' });
});

describe('duration', () => {
  const waiting = (owner, duration, ...more) =>
    flat(
      'variables: { n: { min: 0, max: 1, initial: 0 } }',
      `a: { owner: ${owner}, rate: 1, duration: ${duration} }, b: { owner: controller, rate: 1, duration: 1 }`,
      'from: a, to: done',
      'from: b, to: done',
      ...more,
    );
  const once = 'guard: n == 0 && stay >= 1, update: n = 1';

  test.each([
    ['is exact', waiting('controller', '2'), '2'],
    ['holds the controller to the least', waiting('controller', '2..5'), '2'],
    ['holds the environment to the most', waiting('environment', '2..5'), '5'],
    ['may have no end', waiting('controller', '2..inf'), '2'],
    ['may depend on a variable', waiting('environment', 'n..n + 3'), '3'],
    ['starts again on a loop of the owner', waiting('environment', '2', `from: a, to: a, ${once}`), '4'],
    [
      'runs on after an interrupt that leads back',
      waiting('controller', '2', `from: a, to: a, uncontrollable: true, cost: 10, ${once}`),
      '12',
    ],
    [
      'lets an interrupt come sooner, and starts again elsewhere',
      waiting('controller', '2', 'from: a, to: b, uncontrollable: true, guard: stay == 1, cost: 10'),
      '12',
    ],
  ])('%s', (_, model, value) =>
    expect(solved(model)).toMatchObject({ clocks: ['stay'], initial: { value } }),
  );

  test('keeps the clock x where the model names it', () => {
    expect(solved(waiting('controller', '1', 'from: a, to: b, guard: x > 0')).clocks).toEqual(['x', 'stay']);
  });
});

describe('units', () => {
  test.each([
    ['250ms', 's', '1/4'],
    ['1.5s', 'ms', '1500'],
    ['1m30s', 'min', '3/2'],
    ['2 h', 'd', '1/12'],
    ['PT30S', 'min', '1/2'],
    ['2 * 1d + 1', 'h', '49'],
  ])('%s in %s is %s', (text, unit, value) => {
    expect(valueOf(costing(text, `time-unit: ${unit}`))).toBe(value);
    expect(messagesOf(costing(text))).toEqual([expect.stringContaining('set "time-unit"')]);
  });

  const MODEL = flat(
    'time-unit: s\ncost-unit: EUR\nconstants: { WAIT: 1500ms }',
    'a: { owner: environment, rate: 2, duration: 0..WAIT }',
    'from: a, to: done',
  );

  test.each([
    ['time: { at-most: 1500ms }', 'pass', '3/2', '1.5 s'],
    ['time: { below: PT1.5S }', 'fail', '3/2', '1.5 s'],
    ['time: { at-most: 1m }, constants: { WAIT: 1m1s }', 'fail', '60', '61 s'],
    ['cost: { at-most: 2 }', 'fail', '2', '3 EUR'],
  ])('%s', (claim, verdict, limit, text) => {
    expect(checked(MODEL, claim).checks).toMatchObject([
      {
        verdict,
        units: { time: 's', cost: 'EUR' },
        measures: [{ limit }],
        message: expect.stringContaining(text),
      },
    ]);
  });

  test.each(['time: { at-most: 2s }', 'cost: { at-most: 2 }, constants: { N: 2s }'])(
    '%s is an error without a unit of time',
    (claim) => {
      expect(checked(costing('N', 'constants: { N: 1 }'), claim)).toMatchObject({
        verdict: 'error',
        diagnostics: [{ code: 'no-time-unit', file: 'model.ptg-spec.yaml' }],
      });
    },
  );
});
