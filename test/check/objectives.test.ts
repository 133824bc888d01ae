import { describe, expect, test } from 'vitest';
import { checkAndWarn } from '../../src/check/warnings/warn.js';
import { parseSpec } from '../../src/read/parse.js';
import { checkAll, checkOne, modelOf, specOf } from './support.js';

/** Cheap and slow, or dear and fast. */
const PARCEL = `initial: choose
locations:
  choose: { owner: controller, urgent: true }
  post: { owner: environment, invariant: x <= 10 }
  courier: { owner: environment, invariant: x <= 2 }
  done: { target: true }
transitions:
  - { from: choose, to: post, cost: 1 }
  - { from: choose, to: courier, cost: 6 }
  - { from: post, to: done }
  - { from: courier, to: done }
`;

const lap = (transitions, home = 'owner: controller', head = '') => `${head}
initial: home
locations:
  home: { target: true, ${home} }
  away: { owner: controller }
transitions:
${transitions.map((each) => `  - { ${each} }\n`).join('')}`;
const OUT = 'from: home, to: away, guard: x == 1, reset: x';
const BACK = 'from: away, to: home, guard: x == 0';
const RECURRENT = 'recurrent: { within: 1 }';

const warned = (model, checks = [RECURRENT]) => checkAndWarn(modelOf(model), [specOf(checks)], {});
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe('deadlines and windows', () => {
  test.each([
    ['cost: { at-most: 5 }, time: { at-most: 10 }', 'pass', 'within 10 time units, the worst case costs 1,'],
    ['cost: { at-most: 5 }, time: { below: 10 }', 'fail', 'in under 10 time units, the worst case costs 6,'],
    [
      'cost: { at-most: 6 }, time: { at-most: 8 }, steps: { at-most: 2 }',
      'pass',
      'within 8 time units and 2 steps',
    ],
    [
      'cost: { at-most: 9 }, time: { at-most: 1 }',
      'fail',
      'no strategy is sure to finish within 1 time unit,',
    ],
    ['cost: { exactly: 6 }', 'pass', 'one strategy makes every play cost exactly 6'],
    ['cost: { exactly: 1 }, time: { at-most: 8 }', 'fail', 'within 8 time units, the worst case costs 6'],
    [
      'cost: { above: 1, below: 6 }',
      'fail',
      'above 1 and below 6: the controller can keep the cost high enough',
    ],
    ['cost: { at-least: 7, at-most: 9 }', 'fail', 'the highest cost that the controller can ensure is 6'],
  ])('%s: %s', (check, verdict, words) => {
    expect(checkOne(PARCEL, check)).toMatchObject({ verdict, message: expect.stringContaining(words) });
  });

  test('a window is named as written, and measured on each side', () => {
    expect(checkOne(PARCEL, 'cost: { exactly: 3 }')).toMatchObject({
      name: 'cost exactly 3',
      verdict: 'fail',
      measures: [
        { quantity: 'cost', relation: 'at-least', limit: '3', value: '6' },
        { quantity: 'cost', relation: 'at-most', limit: '3', value: '1' },
      ],
    });
  });
});

describe('recurrent', () => {
  test.each([
    [`${RECURRENT}, cost: { at-most: 1 }`, 'put them in two checks'],
    ['recurrent: { within: -2 }', 'cannot be negative; write 2'],
    ['recurrent: { within: inf }', 'must be finite'],
    ['recurrent: 3', 'within'],
    ['recurrent: {}', 'within'],
  ])('refuses %s', (check, words) => {
    const { value, diagnostics } = parseSpec('m.ptg-spec.yaml', `checks: [{ ${check} }]`);
    expect(value).toBeUndefined();
    expect(diagnostics[0].message).toContain(words);
  });

  test.each([
    [lap([OUT, BACK], 'rate: 0'), 'has no owner'],
    [lap([BACK]), 'has no transition out of it'],
    [lap([OUT, BACK], 'owner: controller, cost: 2'), 'has a final cost'],
  ])('refuses a target that is only fit to end a play (%#)', (model, words) => {
    expect(checkAll(model, [RECURRENT]).diagnostics).toMatchObject([
      { code: 'bad-recurrent', line: 4, message: expect.stringContaining(words) },
    ]);
  });

  test('variables are followed through targets', () => {
    const counting = (cost) =>
      lap(
        [`${OUT}, update: n = (n + 1) % 3`, `${BACK}, cost: "n == 0 ? ${cost} : 1"`],
        'owner: controller',
        'variables: { n: { min: 0, max: 2, initial: 0 } }',
      );
    const checks = ['reachable: true', 'recurrent: { within: 2 }', RECURRENT];
    expect(checkAll(counting(-2), checks).checks).toMatchObject([
      { verdict: 'pass' },
      { verdict: 'pass', name: 'recurrent within 2', measures: [{ quantity: 'recurrent', upper: '2' }] },
      { verdict: 'fail', measures: [{ quantity: 'recurrent', lower: '1', value: null }] },
    ]);
    expect(checkOne(counting(-1), 'recurrent: { within: 4 }').verdict).toBe('fail');
  });

  test('a range error behind a target counts only where plays go on', () => {
    const model = lap(
      [`${OUT}, update: n += 1`, BACK],
      'owner: controller',
      'variables: { n: { min: 0, max: 2, initial: 0 } }',
    );
    expect(codes(checkAll(model, ['reachable: true']))).toEqual([]);
    expect(codes(checkAll(model, [RECURRENT]))).toEqual(['out-of-range']);
  });

  test('a sound model has no warning', () => {
    expect(warned(lap([OUT, BACK]))).toMatchObject({ checks: [{ verdict: 'pass' }], diagnostics: [] });
  });

  test('warns of a controller that needs laps of no time, unless the model ignores that', () => {
    const model = lap(['from: home, to: away, reset: x', BACK], 'owner: controller, rate: 1');
    const balanced = ['recurrent: { within: 0 }'];
    expect(warned(model, balanced)).toMatchObject({
      checks: [{ verdict: 'pass' }],
      diagnostics: [{ code: 'instant-laps' }],
    });
    expect(codes(warned(`ignore: [instant-laps]${model}`, balanced))).toEqual([]);
    expect(codes(warned(lap([`${OUT}, cost: 1`, BACK])))).toEqual([]);
  });

  test.each([15, 16, 32])('warns of laps of no time in a ring of %i targets', (size) => {
    const names = Array.from({ length: size }, (_, index) => `l${index}`);
    const model = [
      'initial: l0',
      'locations:',
      ...names.map((name) => `  ${name}: { owner: controller, target: true }`),
      'transitions:',
      ...names.map((name, index) => `  - { from: ${name}, to: l${(index + 1) % size}, guard: x <= 0 }`),
    ].join('\n');
    expect(codes(warned(model))).toEqual(['instant-laps']);
  });

  test('a lap through a target is no trap, but a target can be stuck', () => {
    const spinning = lap([OUT, BACK, 'from: home, to: home, guard: x == 0'], 'owner: environment');
    expect(codes(warned(spinning))).not.toContain('zero-time-loop');
    expect(codes(warned(lap([OUT, 'from: away, to: home, guard: x == 2'])))).toEqual(['stuck']);
  });
});
