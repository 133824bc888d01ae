import { expect, test } from 'vitest';
import { loadStrategy } from '../../../src/index.js';
import { strategyBlocks } from '../../../src/report/text/values.js';
import { solve } from '../../check/support.js';

const rowsOf = ({ strategy }) =>
  strategyBlocks(strategy, { bold: (text) => text })
    .flat()
    .map((line) => line.trim())
    .filter((line) => line.startsWith('in '));

const MODEL = `initial: choose
locations:
  choose: { owner: controller, urgent: true }
  queue: { owner: environment, rate: 1, invariant: x <= 4 }
  run: { owner: controller, rate: 1, invariant: x <= 4 }
  done: { target: true }
transitions:
  - { name: join, from: choose, to: queue }
  - { name: admit, from: queue, to: run, guard: x == 1 || x > 3 }
  - { name: finish, from: run, to: done, guard: x == 4 }
`;

test('lists only the clock values with which a location is entered', () => {
  expect(rowsOf(solve(MODEL, { strategy: {} }))).toEqual([
    'in choose, for x == 0: take join',
    'in run, for x == 1: wait until x = 4, then take finish',
    'in run, for 3 < x <= 4: wait until x = 4, then take finish',
    expect.stringMatching(/^in queue, for x == 0: /),
  ]);
});

test('the runner still moves from the others, and a strategy without "entered" is still shown', () => {
  const report = solve(MODEL, { strategy: {} });
  const { controller } = loadStrategy(report.strategy);
  const here = { location: 'run', clocks: { x: '2' } };
  expect(controller.move(here, controller.start(here))).toMatchObject({ delay: '2', transition: 2 });
  for (const state of report.strategy.states) delete state.entered;
  expect(rowsOf(report)).toContain('in run, for 0 <= x <= 4: wait until x = 4, then take finish');
});

test('"entered" agrees with a search over half units, on random games', () => {
  const MOMENTS = [0, 0.5, 1, 1.5, 2, 2.5, 3];
  const TESTS = {
    '<': (x, c) => x < c,
    '<=': (x, c) => x <= c,
    '==': (x, c) => x === c,
    '>': (x, c) => x > c,
  };
  let seed = 1;
  const roll = (sides) => (seed = (seed * 48271) % 2147483647) % sides;
  for (let game = 0; game < 150; game++) {
    const places = Array.from({ length: 4 }, () => ({ urgent: roll(4) === 0, most: 1 + roll(3) }));
    const edges = Array.from({ length: 8 }, () => ({
      from: roll(4),
      to: roll(4),
      sign: Object.keys(TESTS)[roll(4)],
      bound: roll(4),
      reset: roll(4) === 0,
    }));
    const seen = new Set(['0 0']);
    for (const entry of seen) {
      const [at, x] = entry.split(' ').map(Number);
      const moments = places[at].urgent ? [x] : MOMENTS.filter((y) => y >= x && y <= places[at].most);
      for (const { from, to, sign, bound, reset } of edges) {
        for (const y of moments) {
          const after = reset ? 0 : y;
          if (from === at && TESTS[sign](y, bound) && after <= places[to].most) seen.add(`${to} ${after}`);
        }
      }
    }
    const text = JSON.stringify({
      initial: 'l0',
      locations: Object.fromEntries(
        places.map(({ urgent, most }, at) => [
          `l${at}`,
          { owner: 'controller', urgent, invariant: `x <= ${most}` },
        ]),
      ),
      transitions: edges.map(({ from, to, sign, bound, reset }) => ({
        from: `l${from}`,
        to: `l${to}`,
        guard: `x ${sign} ${bound}`,
        reset,
      })),
    });
    const reported = solve(text, { strategy: {} }).strategy.states.flatMap(({ location, entered }) =>
      MOMENTS.filter((x) =>
        entered.some(
          ({ from, fromClosed, to, toClosed }) =>
            (fromClosed ? x >= +from : x > +from) && (toClosed ? x <= +to : x < +to),
        ),
      ).map((x) => `${location.slice(1)} ${x}`),
    );
    expect(reported.sort(), text).toEqual([...seen].sort());
  }
});
