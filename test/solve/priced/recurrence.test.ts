/** Recurrence where waiting is free, against a finite game on regions and totals. */
import { expect, test } from 'vitest';
import { Rational, ZERO } from '../../../src/math/rational.js';
import { TimeLimit } from '../../../src/util/time-limit.js';
import { Recurrence } from '../../../src/solve/priced/recurrence.js';
import { checkOne } from '../../check/support.js';
import { dice } from '../../reference/dice.js';
import { finiteGame, recursWithin } from '../../reference/many-clocks/finite-game.js';
import { randomGame, toGame } from '../../reference/many-clocks/random-game.js';
import { forEachSeed, NO_TIMEOUT } from '../../reference/seeds.js';
import { useCountedTime } from '../../support/clock.js';
import { fromZero } from './slices.js';

/** Enough for the searches from above to have had a turn. */
const MOST_WORK = 14_000;

function withLap(description, cost) {
  const resets = Array.from({ length: description.clocks }, (_, clock) => clock);
  const back = {
    from: description.locations.length - 1,
    to: 0,
    player: 'controller',
    guard: [],
    resets,
    cost,
  };
  return { ...description, transitions: [...description.transitions, back] };
}

test.each([
  ['no negative cost', [0, 1], [0, 0], true],
  ['no positive cost', [-1, 0], [0, 0], true],
  ['a refund on each lap', [0, 2], [-5, -1], false],
  ['any costs', [-2, 2], [-1, 1], false],
])('with %s, both sets enclose the truth after every slice', NO_TIMEOUT, (_, costs, refunds, mustEnd) => {
  const make = (seed) =>
    withLap(
      randomGame({ environment: true, rates: [0, 0], costs }, seed),
      dice(`refund ${seed}`).between(...refunds),
    );
  const check = (description, seed) => {
    const within = seed % 4;
    const { surely, possibly } = recursWithin(finiteGame(description, 'regions', undefined, true), within);
    const game = toGame(description);
    const search = new Recurrence(game, fromZero(game), Rational.of(within), new TimeLimit());
    const holdStart = (sets) => sets.some((set) => set.contains([...game.clocks.map(() => ZERO), ZERO]));
    while (!search.exact && search.work < MOST_WORK) {
      search.refine();
      if (surely) expect(holdStart(search.possibly(0)), 'possibly').toBe(true);
      if (!possibly) expect(holdStart(search.surely(0)), 'surely').toBe(false);
    }
    if (mustEnd)
      expect([holdStart(search.surely(0)), holdStart(search.possibly(0))]).toEqual([surely, surely]);
  };
  forEachSeed(8, make, check, JSON.stringify);
});

/** The loop on `a` keeps the search from below going for ever. */
const looping = (...transitions) => `initial: a
locations:
  a: { owner: controller }
  b: { owner: environment, urgent: true }
  home: { owner: controller, target: true }
transitions:
${transitions.map((each) => `  - { ${each} }\n`).join('')}`;
const [PAY, EARN] = [1, -1].map((cost) => `from: a, to: a, cost: ${cost}`);

test.each([
  [
    'the first entry is too dear',
    [PAY, 'from: a, to: home, cost: 5', 'from: home, to: a'],
    { end: 'target', cost: '5' },
  ],
  [
    'it earns too much',
    [EARN, 'from: a, to: home, cost: -5', 'from: home, to: a'],
    { end: 'target', cost: '-5' },
  ],
  [
    'a refund comes too late',
    [PAY, 'from: a, to: home, cost: 5', 'from: home, to: a, cost: -5'],
    { end: 'target', cost: '5' },
  ],
  [
    'a refund is too small',
    [PAY, 'from: a, to: home, cost: 1', 'from: home, to: a, cost: -1/2'],
    { end: 'target', cost: '3/2' },
  ],
  [
    'the environment spreads the totals too far',
    [PAY, 'from: a, to: b', 'from: b, to: home', 'from: b, to: home, cost: 3', 'from: home, to: a, cost: -9'],
    { end: 'target' },
  ],
  [
    'time runs out for the laps',
    [PAY, EARN, 'from: a, to: home, guard: x < 1', 'from: home, to: a, guard: x >= 1'],
    { end: 'loop' },
  ],
])('a failure is proved where %s', (_, transitions, play) => {
  useCountedTime(1e-4);
  expect(checkOne(looping(...transitions), 'recurrent: { within: 1 }', { timeout: 2 })).toMatchObject({
    verdict: 'fail',
    play,
  });
});
