import { describe, expect, test } from 'vitest';
import { TimeLimit } from '../../src/util/time-limit.js';
import { solveOneClock, solveWithinSteps } from '../../src/solve/one-clock/solve.js';
import { compareWithinSteps, compareWithReference } from '../reference/compare.js';
import { toGame } from '../reference/convert.js';
import { GAME_CLASSES, type GameClass, randomGame } from '../reference/random-game.js';
import { forEachSeed, HANG_SECONDS, NO_TIMEOUT } from '../reference/seeds.js';

describe.each(Object.keys(GAME_CLASSES) as GameClass[])('random games: %s', NO_TIMEOUT, (gameClass) => {
  const make = (seed: number) => randomGame(gameClass, seed);

  test('values and attainment agree with value iteration', () => {
    forEachSeed(gameClass === 'limits' ? 40 : 120, make, (description) => {
      const solution = solveOneClock(toGame(description), new TimeLimit(HANG_SECONDS));
      expect(solution.exact, 'the answer is exact').toBe(true);
      compareWithReference(description, solution);
    });
  });

  test('the value within k steps is the k-th iterate', () => {
    forEachSeed(90, make, (description, seed) => {
      const steps = seed % 9;
      const solution = solveWithinSteps(toGame(description), BigInt(steps), new TimeLimit());
      expect(solution.exact).toBe(true);
      compareWithinSteps(description, steps, solution);
    });
  });
});
