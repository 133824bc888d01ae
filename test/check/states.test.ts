import { expect, test } from 'vitest';
import { groupStates } from '../../src/report/words/states.js';

const state = (variables, location = 'plan', key = '') => ({ location, variables, key });
const names = (states) => groupStates(states, ({ key }) => key).map(({ name }) => name);
const lefts = (...values) => values.map((left) => state({ left: `${left}` }));
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

test('neighbours join in any order, and gaps stay', () => {
  expect(names(lefts(6, 2, 4, 3, 5, 9, -1, -2))).toEqual([
    'plan, left in 2..6',
    'plan, left = 9',
    'plan, left in -2..-1',
  ]);
});

test('whole numbers of any size stay exact', () => {
  const big = 10n ** 30n;
  expect(names(lefts(big, big + 1n, big + 3n))).toEqual([
    `plan, left in ${big}..${big + 1n}`,
    `plan, left = ${big + 3n}`,
  ]);
});

test('a boolean is dropped only where it takes both values', () => {
  const states = [
    state({ left: '1', warned: false }),
    state({ left: '1', warned: true }),
    state({ left: '3', warned: true }),
  ];
  expect(names(states)).toEqual(['plan, left = 1', 'plan, left = 3, warned = true']);
});

test('other locations and other keys stay apart', () => {
  const states = [state({ n: '1' }), state({ n: '2' }, 'spot'), state({ n: '2' }, 'plan', 'other')];
  expect(names(states)).toEqual(['plan, n = 1', 'spot, n = 2', 'plan, n = 2']);
});

test('read back, the groups of a random set are exactly that set, with no state twice', () => {
  const all = upTo(40).map((n) => ({ a: `${n % 5}`, on: n % 10 < 5, b: `${Math.floor(n / 10) - 2}` }));
  const covers = (name, variables) =>
    name
      .split(', ')
      .slice(1)
      .every((part) => {
        const [variable, sign, text] = part.split(' ');
        const [from, to] = text.split('..').map(Number);
        const value = variables[variable];
        return sign === '=' ? `${value}` === text : from <= Number(value) && Number(value) <= to;
      });
  let seed = 1;
  for (const round of upTo(200)) {
    const chosen = all.filter(() => (seed = (seed * 48271) % 2147483647) % 200 <= round);
    const found = names(chosen.map((variables) => state(variables)));
    expect(all.map((variables) => found.filter((name) => covers(name, variables)).length)).toEqual(
      all.map((variables) => (chosen.includes(variables) ? 1 : 0)),
    );
  }
});

test('100,000 states can be one group', () => {
  const states = upTo(100_000).map((n) =>
    state({ a: `${n % 500}`, b: `${Math.floor(n / 1000)}`, on: n % 1000 < 500 }),
  );
  expect(groupStates(states, () => '')).toMatchObject([
    { name: 'plan, a in 0..499, b in 0..99', size: 100_000 },
  ]);
});
