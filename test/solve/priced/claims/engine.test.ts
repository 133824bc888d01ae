import { describe, expect, test } from 'vitest';
import { stoppedBy } from '../../../../src/report/words/limits.js';
import { checkAll, checkOne, violating } from '../../../check/support.js';
import { useCountedTime } from '../../../support/clock.js';

/** From (x, y) it costs 2 max(1 - x, 2 - y, 0), as long as that wait keeps x <= 3. */
const TWO_WAITS = `
clocks: [x, y]
initial: a
locations:
  a: { owner: controller, rate: 2, invariant: x <= 3 }
  done: { target: true }
transitions:
  - { from: a, to: done, guard: x >= 1 && y >= 2 }
`;

const from = (where) => `from: { location: a, where: "${where}" }`;

describe('two clocks that both matter', () => {
  test('the violating starts are exact, and the worst is named', () => {
    const result = checkOne(TWO_WAITS, `${from('y <= 3')}, cost: { at-most: 3 }`);
    expect(violating(result)).toEqual(['a: x == 0 && 0 <= y < 1/2']);
    expect(result).toMatchObject({ worst: { clocks: 'x == 0 && y == 0' }, measures: [{ value: '4' }] });
  });

  test('a worst value that no start has is told as approached', () => {
    const result = checkOne(TWO_WAITS, `${from('0 < y <= 3')}, cost: { below: 4 }`);
    expect(result.verdict).toBe('pass');
    expect(result.message).toContain('almost 4 as y nears 0');
  });

  test('starts that cannot reach the target are told by a difference', () => {
    const result = checkOne(TWO_WAITS, `${from('x <= 3 && y <= 3')}, cost: { at-most: 9 }`);
    expect(violating(result)).toEqual(['a: 1 < x <= 3 && 0 <= y < 2 && x - y > 1']);
    expect(result.message).toContain('cannot force a target');
  });

  test.each([
    ['value: { at-least: 2 }', []],
    ['value: { above: 2 }', ['a: x == 0 && 1 <= y <= 3']],
    ['value: { exactly: 2 }', ['a: x == 0 && 0 <= y < 1']],
    ['value: { below: inf }', []],
    ['time: { below: 2 }', ['a: x == 0 && y == 0']],
    ['steps: { at-most: 1 }', []],
    ['cost: { at-least: 6 }', []],
    ['cost: { exactly: 3 }', ['a: x == 0 && 0 <= y < 1/2']],
    ['cost: { at-least: 3 }, time: { at-most: 3/2 }', ['a: x == 0 && 0 <= y < 1/2']],
  ])('%s', (claim, violations) => {
    const result = checkOne(TWO_WAITS, `${from('y <= 3')}, ${claim}`);
    expect([result.verdict, violating(result)]).toEqual([
      violations.length > 0 ? 'fail' : 'pass',
      violations,
    ]);
  });
});

describe('clocks that add nothing', () => {
  /** Each lap gains a little, and only the one-clock solver proves that there is no end to it. */
  const descent = (clocks, reset) => `
clocks: [${clocks}]
initial: a
locations:
  a: { owner: controller, invariant: x <= 1 }
  done: { target: true }
transitions:
  - { from: a, to: a, guard: x == 1, reset: [${reset}], cost: -1/1000000000 }
  - { from: a, to: done, guard: ${reset.at(-1)} <= 1 }
`;

  test.each([
    ['unused', descent('idle, x', 'x')],
    ['equal', descent('x, y', 'x, y')],
  ])('an %s clock leaves the claim to the exact solver', (_, model) => {
    expect(checkOne(model, 'value: { exactly: -inf }').verdict).toBe('pass');
  });

  test('violations and the play get their clocks back', () => {
    const result = checkOne(TWO_WAITS, `${from('x - y == 0 && x <= 3')}, cost: { at-most: 3 }`);
    expect(violating(result)).toEqual(['a: 0 <= x < 1/2 && x - y == 0']);
    expect(result.play).toMatchObject({ cost: '4', steps: [{ clocks: { x: '0', y: '0' }, delay: '2' }] });
  });

  test('an unused clock keeps its bearing on the starts', () => {
    const model = TWO_WAITS.replace('x >= 1 && y >= 2', 'x >= 2');
    const result = checkOne(model, `${from('y - x == 1 && x <= 3')}, cost: { at-most: 3 }`);
    expect(violating(result)).toEqual(['a: 0 <= x < 1/2 && x - y == -1']);
    expect(result.play.steps[0].clocks).toEqual({ x: '0', y: '1' });
  });
});

const GUARDS = `
initial: a
locations:
  a: { owner: controller, rate: 3, invariant: x <= 3 }
  b: { owner: environment, rate: -1, invariant: x < 4 }
  done: { target: true }
transitions:
  - { from: a, to: b, guard: x > 1, cost: 1 }
  - { from: a, to: done, guard: 2 <= x < 3, cost: 1/2 }
  - { from: b, to: done, guard: x >= 1 }
`;

test('forced onto one clock, it finds what the exact solver does', () => {
  const claims = ['cost', 'value', 'time'].flatMap((quantity) =>
    ['at-most', 'below', ...(quantity === 'time' ? [] : ['at-least', 'above'])].flatMap((relation) =>
      [0, 1, 4].map((limit) => `${from('x >= 0')}, ${quantity}: { ${relation}: ${limit} }`),
    ),
  );
  const [exact, forced] = [false, true].map((forceManyClocks) =>
    checkAll(GUARDS, claims, { forceManyClocks }).checks.map(({ name, verdict, violations, measures }) => ({
      name,
      verdict,
      violations,
      measures,
    })),
  );
  expect(forced).toEqual(exact);
});

const ENDLESS = `
clocks: [x, y]
initial: a
locations:
  a: { owner: controller, invariant: x <= 1 }
  done: { target: true }
transitions:
  - { from: a, to: a, guard: x == 1, reset: [x], cost: -1/1000000000 }
  - { from: a, to: done, guard: y >= 2, cost: 5 }
`;

test('a claim without end gets true bounds, and starves no other', () => {
  useCountedTime(5e-4);
  const claims = ['value: { exactly: -inf }', 'time: { at-most: 1 }', 'cost: { at-most: 5 }'];
  const [endless, ...others] = checkAll(ENDLESS, claims, { timeout: 2 }).checks;
  expect(endless).toMatchObject({
    verdict: 'unknown',
    limit: 'time',
    measures: [{ lower: '-inf', value: null }],
  });
  expect(endless.measures[0].upper).not.toBe('inf');
  expect(endless.message).toContain('may never end');
  expect(stoppedBy(endless, 'memory', {}).message).toMatch(/^the memory limit.*may never end/);
  expect(others.map(({ verdict }) => verdict)).toEqual(['fail', 'pass']);
});

test('a proved verdict ends the work soon, and no limit is blamed for it', () => {
  const result = checkOne(ENDLESS, 'time: { at-most: 1 }, value: { exactly: -inf }');
  expect(result.verdict).toBe('fail');
  expect(result.limit).toBeUndefined();
});
