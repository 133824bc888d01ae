import { expect, test } from 'vitest';
import { checkOne } from '../../../check/support.js';

const MODEL = `
clocks: [x, y, z]
initial: a
locations: { a: { owner: controller }, done: { target: true } }
transitions: []
`;

const named = (where) =>
  checkOne(MODEL, `from: { location: a, where: "${where}" }, reachable: true`).violations.map(
    ({ clocks }) => clocks,
  );

test.each([
  ['y > 1/2 && y <= 1', 'x == 0 && 1/2 < y <= 1 && z == 0'],
  ['x - y == 1 && y < 2 && z >= 0', '1 <= x < 3 && z >= 0 && x - y == 1'],
  ['x <= 2 && y <= 2 && x - y < 1', '0 <= x <= 2 && 0 <= y <= 2 && z == 0 && x - y < 1'],
  ['x <= 1 || (x > 1 && x < 3)', '0 <= x < 3 && y == 0 && z == 0'],
  ['x - y == 0 && y - z == 0', 'x >= 0 && x - y == 0 && x - z == 0'],
])('%s is told as %s, which a spec can quote', (where, told) => {
  expect(named(where)).toEqual([told]);
  expect(named(told)).toEqual([told]);
});
