import { describe, expect, test } from 'vitest';
import * as games from './games.js';
import { checkOne, violating } from './support.js';

const from = (where) => `from: { location: a, where: ${where} }`;

test('the published game costs more than -2 from 3/4 < x <= 1 of l1', () => {
  expect(checkOne(games.PUBLISHED, 'from: { location: l1, where: x >= 0 }, cost: { at-most: -2 }')).toEqual({
    name: 'cost at most -2, from l1 where x >= 0',
    spec: 'm.ptg-spec.yaml',
    line: 2,
    model: 'm.ptg.yaml',
    severity: 'error',
    constants: {},
    starts: 'l1, 0 <= x <= 1',
    verdict: 'fail',
    message: 'the worst case costs 0, over the limit of -2 by 2',
    measures: [
      {
        quantity: 'cost',
        relation: 'at-most',
        limit: '-2',
        value: '0',
        lower: '0',
        upper: '0',
        margin: '-2',
      },
    ],
    violations: [{ location: 'l1', variables: {}, clocks: '3/4 < x <= 1', line: 3, column: 3 }],
    violationsComplete: true,
    worst: { location: 'l1', variables: {}, clocks: 'x == 1', line: 3, column: 3 },
    play: expect.objectContaining({ end: 'target', cost: '0' }),
  });
});

describe('violating starts', () => {
  test.each([
    ['ALWAYS_UNDER', 'x >= 0', 'cost: { below: 6 }', []],
    ['ALWAYS_UNDER', 'x >= 0', 'value: { below: 6 }', ['x == 0']],
    ['ALWAYS_UNDER', 'x >= 0', 'cost: { below: 4 }', ['0 <= x < 1']],
    ['ALWAYS_UNDER', 'x >= 0', 'value: { above: 0 }', []],
    ['ALWAYS_UNDER', 'x >= 0', 'value: { exactly: 4 }', ['0 <= x < 1', '1 < x < 3']],
    ['ALWAYS_UNDER', 'x >= 0', 'value: { above: 2, at-most: 4 }', ['0 <= x < 1', '2 <= x < 3']],
    ['ALWAYS_UNDER', 'x >= 0', 'cost: { at-least: 0 }', []],
    ['ALWAYS_UNDER', 'x >= 0', 'cost: { above: 0 }', ['0 <= x < 3']],
    ['ALWAYS_UNDER', 'x >= 0', 'time: { below: 2 }', ['0 <= x < 1']],
    ['NOT_ATTAINED', 'x >= 0', 'cost: { at-most: 1/2 }', ['0 <= x <= 1/2']],
    ['NOT_ATTAINED', 'x >= 0', 'value: { at-most: 1/2 }', ['0 <= x < 1/2']],
    ['NOT_ATTAINED', 'x >= 0', 'cost: { at-most: 0 }', ['0 <= x <= 1']],
    ['EXPIRING', 'x >= 0', 'reachable: true', ['x > 2']],
    ['EXPIRING', 'x >= 0', 'value: { at-most: inf }', []],
    ['EXPIRING', 'x >= 0', 'value: { below: inf }', ['x > 2']],
    ['EXPIRING', 'x >= 0', 'value: { exactly: inf }', ['0 <= x <= 2']],
    ['EXPIRING', 'x >= 0', 'value: { at-least: -1 }', ['0 <= x < 1']],
    ['EXPIRING', 'x >= 0', 'cost: { at-least: -1 }', ['x > 2']],
    ['EXPIRING', 'x >= 0', 'reachable: true, value: { at-least: -1 }', ['0 <= x < 1', 'x > 2']],
    ['EXPIRING', 'x < 1 || x > 3', 'cost: { at-most: -3/2 }', ['1/2 < x < 1', 'x > 3']],
    ['ENDLESS_GAIN', 'x >= 0', 'cost: { below: -1e30 }', []],
    ['ENDLESS_GAIN', 'x >= 0', 'value: { exactly: -inf }', []],
    ['ENDLESS_GAIN', 'x >= 0', 'value: { above: -inf }', ['x >= 0']],
    ['FINAL_COST', 'x >= 0', 'cost: { at-least: 3 }', ['0 <= x < 1']],
    ['FINAL_COST', 'x >= 0', 'cost: { below: 5 }', ['x >= 2']],
    ['FINAL_COST', 'x >= 0', 'time: { at-most: 0 }, steps: { at-most: 1 }', []],
    ['TWO_ROUTES', 'x == 0', 'cost: { at-most: 2 }, steps: { at-most: 2 }', []],
    ['TWO_ROUTES', 'x == 0', 'cost: { at-most: 2 }, steps: { below: 2 }', ['x == 0']],
    ['TWO_ROUTES', 'x == 0', 'cost: { at-most: 2 }, steps: { at-most: 1.9 }', ['x == 0']],
    ['TWO_ROUTES', 'x == 0', 'cost: { at-most: 2 }, steps: { below: 2.1 }', []],
    ['TWO_ROUTES', 'x == 0', 'value: { exactly: 2 }, steps: { at-most: 1 }', []],
    ['TWO_ROUTES', 'x >= 0', 'time: { at-most: 1 }, steps: { at-most: 1 }', ['0 <= x < 3']],
  ])('%s where %s: %s', (game, where, claims, clocks) => {
    const result = checkOne(games[game], `${from(where)}, ${claims}`);
    expect(violating(result)).toEqual(clocks.map((interval) => `a: ${interval}`));
    expect(result.verdict).toBe(clocks.length > 0 ? 'fail' : 'pass');
  });

  test('not even a target is reached in fewer than no steps', () => {
    const result = checkOne(games.TWO_ROUTES, 'from: done, cost: { at-most: 1 }, steps: { below: 0 }');
    expect(violating(result)).toEqual(['done: x == 0']);
  });
});

describe('the worst start', () => {
  test('is the stretch that leads up to an open end', () => {
    expect(checkOne(games.ALWAYS_UNDER, `${from('x > 0')}, cost: { at-most: 4 }`)).toMatchObject({
      message: 'the worst case costs almost 6 as x nears 0 in a, over the limit of 4 by 2',
      worst: { clocks: '0 < x < 1' },
      measures: [{ value: '6', margin: '-2' }],
    });
  });

  test('is on the side that misses `exactly` by more', () => {
    expect(checkOne(games.FINAL_COST, `${from('x <= 2')}, value: { exactly: 4 }`)).toMatchObject({
      message: 'the value is 1, under the expected 4 by 3',
      worst: { clocks: 'x == 0' },
      measures: [{ relation: 'exactly', value: '1', margin: '-3' }],
    });
  });

  test('is sought in every location', () => {
    const result = checkOne(games.PUBLISHED, "from: { location: '*', where: x == 1 }, cost: { at-most: 0 }");
    expect(result.worst).toMatchObject({ location: 'l2', clocks: 'x == 1' });
    expect(result.starts).toBe('l1, x == 1; l2, x == 1; l3, x == 1; l4, x == 1; and 4 more');
  });
});

test.each([
  [
    'TWO_ROUTES',
    'cost: { at-most: 7/3 }',
    'the worst case costs 2, under the limit of 7/3 (≈2.33) by 1/3 (≈0.33)',
  ],
  ['TWO_ROUTES', 'cost: { below: 2 }', 'the worst case costs 2, which is not below the limit of 2'],
  ['TWO_ROUTES', 'cost: { at-least: 11 }', 'can ensure is 10, under the minimum of 11 by 1'],
  ['TWO_ROUTES', 'steps: { at-most: 1 }', 'the worst case takes 1 step, exactly the limit of 1'],
  [
    'TWO_ROUTES',
    'cost: { at-most: 2 }, steps: { at-most: 1 }',
    'within 1 step, the worst case costs 10, over',
  ],
  ['TWO_ROUTES', 'avoid: b, value: { exactly: 10 }', 'the value is 10, as expected'],
  ['TWO_ROUTES', 'avoid: a, reachable: true', 'the controller cannot force a target'],
  [
    'NOT_ATTAINED',
    'cost: { at-most: 1 }',
    '(it is not attained); if close is enough, check `value: { at-most: 1 }`',
  ],
  ['NOT_ATTAINED', 'time: { at-most: 1 }', '(it is not attained); if close is enough, loosen the bound'],
  ['ALWAYS_UNDER', 'cost: { below: 6 }', 'but each stays below it'],
  ['ALWAYS_UNDER', `${from('x > 0')}, value: { below: 6 }`, 'but no start reaches the limit of 6'],
  [
    'ENDLESS_WAIT',
    'cost: { at-most: 1 }',
    'costs inf, which misses the limit of 1: the environment can wait',
  ],
  ['EXPIRING', `${from('x == 3')}, cost: { at-most: 1 }`, 'limit of 1: the controller cannot force a target'],
  [
    'EXPIRING',
    `${from('x == 3')}, cost: { at-least: 1 }`,
    'minimum of 1: the controller cannot force a target',
  ],
  ['ENDLESS_GAIN', 'cost: { at-most: 1 }', 'the controller can make the cost as low as it likes'],
  ['NOT_ATTAINED', 'cost: { at-least: 9 }', 'the controller can make the cost as high as it likes'],
])('%s: %s is explained', (game, check, words) => {
  expect(checkOne(games[game], check).message).toContain(words);
});

test.each([
  ['name: budget, cost: { at-most: 2 }', 'budget'],
  ['reachable: true, to: [b, done], avoid: a', 'a target is reachable, to b or done, avoiding a'],
  ['cost: { below: 2.5 }, steps: { at-most: 3 }', 'cost below 2.5 and steps at most 3'],
  ["from: '*', value: { at-least: 1/3 }", 'value at least 1/3, from any location'],
])('%s is named "%s"', (check, name) => {
  expect(checkOne(games.TWO_ROUTES, check).name).toBe(name);
});

test('entering an avoided target loses, unless `to` selects it too', () => {
  const model = `initial: a
locations: { a: { owner: environment }, done: { target: true }, crash: { target: true } }
transitions: [{ from: a, to: done }, { from: a, to: crash }]`;
  expect(checkOne(model, 'reachable: true, avoid: crash').verdict).toBe('fail');
  expect(checkOne(model, 'reachable: true, avoid: crash, to: [done, crash]').verdict).toBe('pass');
});
