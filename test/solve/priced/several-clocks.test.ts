/** Games with two and three clocks, against finite games that are exact for their class. */
import { describe, expect, test } from 'vitest';
import { INFINITY, MINUS_INFINITY, Rational, ZERO } from '../../../src/math/rational.js';
import { dice } from '../../reference/dice.js';
import { finiteGame, forcesTotal, totalsOfPaths, valuesOf } from '../../reference/many-clocks/finite-game.js';
import { randomGame, toGame } from '../../reference/many-clocks/random-game.js';
import { forEachSeed, NO_TIMEOUT } from '../../reference/seeds.js';
import { eachSlice, expectThresholds, fromZero, threshold } from './slices.js';

const ANY = { environment: true, rates: [-2, 2], costs: [-2, 2] };
const FREE_WAITING = { environment: true, rates: [0, 0] };
const ALONE = { closed: true, rates: [0, 4], costs: [0, 3] };
const ALONE_SIGNED = { closed: true, acyclic: true, bounded: true, rates: [-3, 3], costs: [-3, 3] };

const limit = ({ constant, strict }) => ({ value: Rational.of(constant), strict });
const exactly = (value) => (value === Infinity ? INFINITY : Rational.of(value));

/** Half of the games get a deadline. `task` makes the analysis's task from a question without it. */
function forEachGame(features, check) {
  const checkOne = (description, seed) => {
    const chance = dice(`question ${seed}`);
    const deadline = chance.percent(50)
      ? { constant: chance.between(0, 4), strict: !features.closed && chance.percent(50) }
      : undefined;
    const game = toGame(description);
    const task = (question, mustEnd = true) => ({
      game,
      starts: fromZero(game),
      question: { deadline: deadline && limit(deadline), ...question },
      mustEnd,
    });
    check({ description, deadline, task, chance });
  };
  forEachSeed(25, (seed) => randomGame(features, seed), checkOne, JSON.stringify);
}

/** The sets speak of all that can be reached, but under a deadline only of the start. */
function truthsOf({ initial, nodes, unit }, { description, deadline }, winsAt) {
  const known = deadline ? [initial] : nodes.filter((_, index) => index % Math.ceil(nodes.length / 60) === 0);
  // A representative with a narrowed gap may itself be out of reach.
  return known
    .filter(({ point }) => point.every((value) => value <= 2 * unit))
    .map((node) => ({
      state: node.location,
      point: node.point.slice(0, description.clocks).map((value) => Rational.of(value, unit)),
      wins: winsAt(node),
    }));
}

describe('with an environment and any comparisons, against regions', NO_TIMEOUT, () => {
  test('reach', () => {
    forEachGame(ANY, (drawn) => {
      const regions = finiteGame(drawn.description, 'regions', drawn.deadline);
      const steps = drawn.chance.percent(30) ? drawn.chance.between(0, 4) : undefined;
      const values = valuesOf(regions, () => 0, steps);
      expectThresholds(
        drawn.task({ kind: 'reach', withinSteps: steps === undefined ? undefined : BigInt(steps) }),
        truthsOf(regions, drawn, (node) => threshold(values.get(node) === 0 ? MINUS_INFINITY : INFINITY)),
      );
    });
  });

  test('steps', () => {
    forEachGame(ANY, (drawn) => {
      const regions = finiteGame(drawn.description, 'regions', drawn.deadline);
      const values = valuesOf(regions, () => 1);
      const truths = truthsOf(regions, drawn, (node) => threshold(exactly(values.get(node))));
      expectThresholds(drawn.task({ kind: 'steps', strict: false }), truths);
    });
  });

  test('time', () => {
    forEachGame(ANY, ({ description, task, chance }) => {
      const [strict, constant] = [chance.percent(50), chance.between(0, 4)];
      const regions = finiteGame(description, 'regions', { constant, strict });
      const wins = valuesOf(regions, () => 0).get(regions.initial) === 0;
      expectVerdict(task({ kind: 'time', strict, deadline: undefined }), Rational.of(constant), wins);
    });
  });

  test.each([
    ['any costs and no cycle', { acyclic: true, costs: [-3, 3] }, true],
    ['positive costs', { costs: [1, 3] }, true],
    ['free cycles', { costs: [0, 1] }, false],
  ])('cost where waiting is free, with %s', (_, features, mustEnd) => {
    forEachGame({ ...FREE_WAITING, ...features }, (drawn) => {
      const regions = finiteGame(drawn.description, 'regions', drawn.deadline);
      const [values, strict] = [valuesOf(regions, ({ cost }) => cost), drawn.chance.percent(50)];
      const truths = truthsOf(regions, drawn, (node) => threshold(exactly(values.get(node)), strict));
      expectThresholds(drawn.task({ kind: 'cost', strict }, mustEnd), truths);
    });
  });

  test('windows where waiting is free', () => {
    forEachGame(
      { ...FREE_WAITING, acyclic: true, costs: [-2, 2] },
      ({ description, deadline, task, chance }) => {
        const regions = finiteGame(description, 'regions', deadline);
        for (const { aim, isAboveLow, isBelowHigh } of someWindows(chance)) {
          expectVerdict(
            task(aim),
            ZERO,
            forcesTotal(regions, (total) => isAboveLow(total) && isBelowHigh(total)),
          );
        }
      },
    );
  });
});

describe('with no environment and closed comparisons, against whole delays', NO_TIMEOUT, () => {
  test.each([
    ['no negative weight', ALONE],
    ['any weights and no cycle', ALONE_SIGNED],
  ])('cost with %s', (_, features) => {
    forEachGame(features, (drawn) => {
      const whole = finiteGame(drawn.description, 'whole', drawn.deadline);
      const [strict, steps] = [
        drawn.chance.percent(50),
        drawn.chance.percent(30) ? drawn.chance.between(1, 5) : undefined,
      ];
      const values = valuesOf(whole, ({ cost }) => cost, steps);
      expectThresholds(
        drawn.task({ kind: 'cost', strict, withinSteps: steps && BigInt(steps) }),
        truthsOf(whole, drawn, (node) => threshold(exactly(values.get(node)), strict)),
      );
    });
  });

  test('windows', () => {
    forEachGame(ALONE_SIGNED, ({ description, deadline, task, chance }) => {
      const totals = totalsOfPaths(finiteGame(description, 'whole', deadline));
      for (const { aim, isAboveLow, isBelowHigh } of someWindows(chance)) {
        expectVerdict(
          task(aim),
          ZERO,
          totals.some(([least, most]) => isAboveLow(most) && isBelowHigh(least)),
        );
      }
    });
  });
});

describe('with an environment and a price on waiting', NO_TIMEOUT, () => {
  test.each([
    ['any weights and no cycle', { acyclic: true, rates: [-3, 3], costs: [-3, 3] }],
    ['no negative weight and no free transition', { rates: [0, 3], costs: [1, 3] }],
  ])('cost ends with %s, and is finite just where a target can be forced', (_, features) => {
    forEachGame({ environment: true, bounded: true, ...features }, ({ description, deadline, task }) => {
      const regions = finiteGame(description, 'regions', deadline);
      const wins = valuesOf(regions, () => 0).get(regions.initial) === 0;
      expectVerdict(task({ kind: 'cost', strict: false }), Rational.of(10_000), wins);
    });
  });
});

/** None is empty, and some hold a single total. */
function someWindows({ between, percent }) {
  return [between(-4, -1), between(-1, 1), between(1, 4)].map((least) => {
    const width = between(0, 3);
    const [low, high] = [least, least + width].map((constant) => ({
      constant,
      strict: width > 0 && percent(40),
    }));
    return {
      aim: { kind: 'window', low: limit(low), high: limit(high) },
      isAboveLow: (total) => total >= low.constant + Number(low.strict),
      isBelowHigh: (total) => total <= high.constant - Number(high.strict),
    };
  });
}

function expectVerdict(task, budget, wins) {
  const start = [...task.game.clocks.map(() => ZERO), budget];
  eachSlice(task, (analysis) => {
    const [surely, possibly] = [analysis.surely(0), analysis.possibly(0)].map((union) =>
      union.some((set) => set.contains(start)),
    );
    if (!wins || analysis.exact) expect(surely, 'surely').toBe(wins);
    if (wins || analysis.exact) expect(possibly, 'possibly').toBe(wins);
  });
}
