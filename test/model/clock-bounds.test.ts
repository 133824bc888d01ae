import { expect, test } from 'vitest';
import { explore } from '../../src/game/reach.js';
import { parseModel } from '../../src/read/parse.js';
import { dice } from '../reference/dice.js';
import { forEachSeed } from '../reference/seeds.js';
import { withClockBounds } from '../support/clock-bounds.js';
import { uppaalXml } from '../support/uppaal.js';

const gameOf = (file, text) => parseModel(file, text).value.instantiate({}).value;

function boundsByState(file, text) {
  const { game } = gameOf(file, text);
  const { at } = game.clockBounds();
  return game.states.map(
    ({ location }, state) =>
      `${location}: ${at(state)
        .map((bound) => bound ?? '-')
        .join(' ')}`,
  );
}

test('a bound holds back to the reset before it, with the constants filled in', () => {
  const text = `clocks: [x, y]
constants: { LIMIT: 7/2 }
initial: a
locations: { a: { owner: controller }, b: { owner: controller, invariant: x <= 2 }, c: { owner: controller }, d: { target: true } }
transitions:
  - { from: a, to: b, reset: x }
  - { from: b, to: c, reset: x }
  - { from: c, to: d, guard: y >= LIMIT and x < 9 }
`;
  expect(boundsByState('m.ptg.yaml', text)).toEqual(['a: - 7/2', 'b: 2 7/2', 'c: 9 7/2', 'd: - -']);
  expect(gameOf('m.ptg.yaml', text).game.clockBounds().scale).toBe(2n);
});

test('a bound that depends on a variable takes the values that states have, not its whole range', () => {
  const edges = [
    { from: 'a', to: 'b', update: 'restart()' },
    { from: 'b', to: 'c', guard: 'x >= n' },
  ];
  const declarations = 'clock x; int n = 3; void restart() { x = 0; n++; }';
  expect(boundsByState('m.xml', uppaalXml({ declarations, templates: { P: { edges } } }))).toEqual([
    'P.a: -',
    'P.b: 4',
    'P.c: -',
  ]);
});

function randomNetwork(seed) {
  const { between, percent, pick } = dice(`bounds ${seed}`);
  const clock = () => pick(['x', 'c[0]', 'c[1]', 'c[n % 2]']);
  const limit = () => pick([between(0, 4), between(0, 4), 'n', 'n + 2']);
  const comparison = () =>
    `${clock()}${percent(15) ? ` - ${clock()}` : ''} ${pick(['<', '<=', '==', '>=', '>'])} ${limit()}`;
  const template = () => ({
    declarations: 'clock x;',
    locations: {
      l0: '',
      ...Object.fromEntries([1, 2].map((i) => [`l${i}`, percent(50) ? `${clock()} <= ${limit()}` : ''])),
    },
    edges: Array.from({ length: 5 }, (_, i) => ({
      from: `l${i < 3 ? i : between(0, 2)}`,
      to: `l${i < 3 ? (i + 1) % 3 : between(0, 2)}`,
      guard: percent(80) ? comparison() : '',
      update: [percent(50) && `${clock()} = 0`, percent(30) && 'n = (n + 1) % 3'].filter(Boolean).join(', '),
      env: percent(30),
    })),
  });
  return uppaalXml({ declarations: 'clock c[2]; int n;', templates: { P: template(), Q: template() } });
}

test('a search finds the same edges with the bounds of the model as with the largest number everywhere', () => {
  let untaken = 0;
  const check = (xml) => {
    const { game, starts } = gameOf('m.xml', xml);
    const [fine, coarse] = [game, withClockBounds(game)].map((each) =>
      explore(each, starts, { maxZones: 3000 }),
    );
    if (!coarse.complete || !fine.complete) return;
    expect(fine.trails.map(Boolean)).toEqual(coarse.trails.map(Boolean));
    untaken += fine.trails.filter((trail) => !trail).length;
  };
  forEachSeed(15, randomNetwork, check, String);
  expect(untaken).toBeGreaterThan(0);
});
