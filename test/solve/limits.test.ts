import { expect, test } from 'vitest';
import { APPROACHED, lineAt } from '../../src/math/piecewise.js';
import { ZERO } from '../../src/math/rational.js';
import { TimeLimit } from '../../src/util/time-limit.js';
import { solveOneClock } from '../../src/solve/one-clock/solve.js';
import { compareWithReference } from '../reference/compare.js';
import { toGame } from '../reference/convert.js';
import {
  ADJACENT_ENDLESS_WAITS,
  approach,
  descent,
  descentByResets,
  drift,
  EVER_SHORTER_DELAYS,
  TWO_ENDLESS_WAITS,
} from '../reference/hard-games.js';
import { HANG_SECONDS } from '../reference/seeds.js';

const BILLION = 1_000_000_000;
const solve = (description: Parameters<typeof toGame>[0]) =>
  solveOneClock(toGame(description), new TimeLimit(HANG_SECONDS));

test.each([
  ['10^9 laps in no time', descent(BILLION), '-1000000000', true],
  ['10^9 laps through a reset', descentByResets(BILLION), '-1000000000', true],
  ['10^9 laps of a tiny gain', descentByResets(1, `1/${BILLION}`), '-1', true],
  ['a gap that halves', approach(1, 0), '0', false],
  ['a gap that shrinks by a millionth', approach(999_999, '1/7'), '1/7', false],
  [
    'a slow limit that is no simple fraction',
    approach(BILLION, '-123456789/1000003'),
    '-123456789/1000003',
    false,
  ],
  ['a tiny drift down', drift(`-1/${BILLION}`, BILLION), '-inf', false],
  ['no drift', drift(0, 5), '5', true],
  ['a tiny drift up', drift(`1/${BILLION}`, 5), '5', true],
  ['ever shorter delays', EVER_SHORTER_DELAYS, '0', true],
  ['two endless waits', TWO_ENDLESS_WAITS, '-inf', false],
  ['two endless waits in a row', ADJACENT_ENDLESS_WAITS, '-inf', false],
])('%s', (_, description, value, attained) => {
  const solution = solve(description);
  expect(solution.exact).toBe(true);
  const [start] = solution.upper[0];
  expect([`${lineAt(start, ZERO)}`, start.guarantee !== APPROACHED]).toEqual([value, attained]);
  compareWithReference(description, solution);
});

test.each([
  ['a limit that is slightly too low', approach(999_999, '1/7'), approach(999_999, '142857/1000000')],
  ['a descent that goes a lap too far', descentByResets(BILLION), descentByResets(BILLION + 1)],
  ['-inf for a cycle that earns nothing', drift(0, 5), drift(`-1/${BILLION}`, 5)],
  ['a finite value for a tiny drift', drift(`-1/${BILLION}`, 5), drift(0, 5)],
])('the reference refuses %s', (_, description, other) => {
  expect(() => compareWithReference(description, solve(other))).toThrow('it is not true');
});

test('a lap through two resets that earns stays at -inf in both', () => {
  const here = { owner: 'controller', invariant: '[0,1]' } as const;
  const { exact, upper } = solve({
    locations: { a: here, b: here, done: { target: true } },
    transitions: [
      { from: 'a', to: 'b', reset: true, cost: 5 },
      { from: 'b', to: 'a', reset: true, cost: -7 },
      { from: 'a', to: 'done' },
      { from: 'b', to: 'done' },
    ],
  });
  expect([exact, `${upper[0][0].offset}`, `${upper[1][0].offset}`]).toEqual([true, '-inf', '-inf']);
});
