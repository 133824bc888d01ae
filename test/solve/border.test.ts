import { expect, test } from 'vitest';
import { lineAt, pieceAt } from '../../src/math/piecewise.js';
import { Rational } from '../../src/math/rational.js';
import { TimeLimit } from '../../src/util/time-limit.js';
import { solveOneClock } from '../../src/solve/one-clock/solve.js';
import { borderValues, TWO_RATE_HORIZON, twoRateGame } from '../reference/border.js';
import { toGame } from '../reference/convert.js';
import { forEachSeed, HANG_SECONDS, NO_TIMEOUT } from '../reference/seeds.js';

test('the random two-rate games have finite values and both infinities', () => {
  const values = Array.from(
    { length: 40 },
    (_, seed) => borderValues(twoRateGame(seed), TWO_RATE_HORIZON)[0][0],
  );
  expect(values).toEqual(expect.arrayContaining(['inf', '-inf']));
  expect(values.filter((value) => !value?.endsWith('inf')).length).toBeGreaterThan(10);
});

test('two-rate games with resets agree with the border abstraction', NO_TIMEOUT, () => {
  forEachSeed(300, twoRateGame, (description) => {
    const solution = solveOneClock(toGame(description), new TimeLimit(HANG_SECONDS));
    expect(solution.exact).toBe(true);
    const atBorders = solution.upper.map((pieces) =>
      Array.from({ length: TWO_RATE_HORIZON + 1 }, (_, border) => {
        const piece = pieceAt(pieces, Rational.of(border));
        return piece && `${lineAt(piece, Rational.of(border))}`;
      }),
    );
    expect(atBorders).toEqual(borderValues(description, TWO_RATE_HORIZON));
  });
});
