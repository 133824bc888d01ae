import { expect, test } from 'vitest';
import { APPROACHED, lineAt, pieceAt } from '../../src/math/piecewise.js';
import { Rational } from '../../src/math/rational.js';
import { TimeLimit } from '../../src/util/time-limit.js';
import { solveOneClock } from '../../src/solve/one-clock/solve.js';
import { compareWithReference } from '../reference/compare.js';
import { toGame } from '../reference/convert.js';
import { doublingGame, PUBLISHED_GAMES } from '../reference/published.js';

test.each(PUBLISHED_GAMES.map((game) => [game.name, game] as const))('%s', (_, { description, values }) => {
  const solution = solveOneClock(toGame(description), new TimeLimit());
  expect(solution.exact).toBe(true);
  for (const [location, points] of Object.entries(values)) {
    const pieces = solution.upper[Object.keys(description.locations).indexOf(location)];
    for (const [written, value, attained = true] of points) {
      const x = Rational.parse(`${written}`) as Rational;
      const piece = pieceAt(pieces, x);
      const found = piece && { value: `${lineAt(piece, x)}`, attained: piece.guarantee !== APPROACHED };
      expect(found, `${location} at ${written}`).toEqual({ value: `${value}`, attained });
    }
  }
  compareWithReference(description, solution);
});

test.each([1, 3, 5, 7])('after Fearnley, Ibsen-Jensen, Savani (LICS 2020): 2^%i pieces', (levels) => {
  const description = doublingGame(levels);
  const solution = solveOneClock(toGame(description), new TimeLimit());
  const top = solution.upper[Object.keys(description.locations).indexOf(`left${levels}`)];
  expect(new Set(top.map(({ slope, offset }) => `${slope} ${offset}`)).size).toBe(2 ** levels);
  expect(`${top[0].offset}`).toBe(`${2 ** levels - 1}`);
  expect(compareWithReference(description, solution)).not.toBe('bounds');
});
