import { describe, expect, test } from 'vitest';
import { lineAt, pieceAt } from '../../src/math/piecewise.js';
import { ONE, Rational, ZERO } from '../../src/math/rational.js';
import { TimeLimit, OutOfTime } from '../../src/util/time-limit.js';
import { solveOneClock, solveWithinSteps } from '../../src/solve/one-clock/solve.js';
import { compareWithReference } from '../reference/compare.js';
import { toCurve, toGame, toYaml } from '../reference/convert.js';
import { atMost } from '../reference/curve.js';
import type { Description } from '../reference/description.js';
import { iterate } from '../reference/iterate.js';
import { GAME_CLASSES, type GameClass, randomGame } from '../reference/random-game.js';

const GAMES = Number(process.env.PTG_RANDOM_GAMES ?? 8);

/** Runs out after so many calls, and so does its overtime. */
class Counted extends TimeLimit {
  constructor(
    private calls: number,
    private readonly extraCalls = Infinity,
  ) {
    super();
  }

  override spend() {
    if (this.calls-- <= 0) throw new OutOfTime();
  }

  override overtime() {
    return new Counted(this.extraCalls);
  }
}

/** The top level's value has 2^levels pieces (Fearnley, Ibsen-Jensen and Savani). */
function doubling(levels: number): Description {
  const scale = 2 ** levels;
  const at = (owner, rate) => ({ owner, rate, invariant: '[0,1]' });
  const locations = { left0: { target: true }, right0: at('environment', scale) };
  const transitions = [{ from: 'right0', to: 'left0', cost: 0 }];
  for (let level = 1; level <= levels; level++) {
    locations[`left${level}`] = at('controller', scale);
    locations[`right${level}`] = at('environment', 0);
    for (const from of [`left${level}`, `right${level}`]) {
      transitions.push(
        { from, to: `left${level - 1}`, cost: scale >> level },
        { from, to: `right${level - 1}`, cost: 0 },
      );
    }
  }
  return { locations, transitions };
}

function expectEnclosed(description: Description, { lower, upper }, values) {
  Object.values(description.locations).forEach(({ invariant }, state) => {
    const [least, most] = [toCurve(lower[state], invariant), toCurve(upper[state], invariant)];
    expect(atMost(least, values[state]) && atMost(values[state], most), toYaml(description)).toBe(true);
  });
}

describe.each(Object.keys(GAME_CLASSES) as GameClass[])('random games: %s', { timeout: 0 }, (gameClass) => {
  test('wherever time runs out, the bounds enclose the value', () => {
    for (let seed = 0; seed < GAMES; seed++) {
      const description = randomGame(gameClass, seed);
      const game = toGame(description);
      const exact = solveOneClock(game, new TimeLimit());
      const invariants = Object.values(description.locations).map(({ invariant }) => invariant);
      const values = exact.upper.map((pieces, state) => toCurve(pieces, invariants[state]));
      // Iteration never settles on limits, so there it could show nothing.
      if (gameClass !== 'limits')
        compareWithReference(description, solveOneClock(game, new Counted(seed % 10)));
      for (const [calls, extra] of [
        [0, 0],
        [seed, 2 * seed],
        [3 * seed, Infinity],
        [0, Infinity],
      ]) {
        expectEnclosed(description, solveOneClock(game, new Counted(calls, extra)), values);
      }
    }
  });

  test('so they do within a number of steps', () => {
    for (let seed = 0; seed < GAMES; seed++) {
      const description = randomGame(gameClass, seed);
      const steps = seed % 7;
      const { values } = iterate(description, steps);
      for (const extra of [0, 3 * seed, Infinity]) {
        const solution = solveWithinSteps(toGame(description), BigInt(steps), new Counted(seed % 11, extra));
        expectEnclosed(description, solution, values);
      }
    }
  });
});

test('functions with many pieces are enclosed, in cycles too', { timeout: 0 }, () => {
  const description = doubling(8);
  description.transitions.push(
    { from: 'left8', to: 'right8', cost: 1 },
    { from: 'left8', to: 'left8', cost: -1, reset: true, guard: ['[1,1]'] },
    { from: 'left7', to: 'left7', cost: 1 },
  );
  const { values, settled } = iterate(description, 30);
  expect(settled).toBe(true);
  const bounds = solveOneClock(toGame(description), new Counted(0));
  expectEnclosed(description, bounds, values);
  expect(bounds.lower).not.toEqual(bounds.upper);
  expectEnclosed(description, solveWithinSteps(toGame(description), 30n, new Counted(0)), values);
});

test('a value with 2^24 pieces is placed within a thousandth', () => {
  const { lower, upper } = solveOneClock(toGame(doubling(24)), new Counted(24));
  const [least, most] = [lower, upper].map((bound) => lineAt(pieceAt(bound.at(-2), ZERO), ZERO));
  expect(most.div(least).sub(ONE).abs().compare(Rational.of(1, 1000))).toBe(-1);
});

test('slow solving hands out bounds before it ends', () => {
  class Slow extends TimeLimit {
    private readings = 0;
    override get elapsed() {
      return this.readings++;
    }
    override portion() {
      return new TimeLimit();
    }
  }
  const description = doubling(4);
  const heard = [];
  expect(solveOneClock(toGame(description), new Slow(), (bounds) => heard.push(bounds)).exact).toBe(true);
  expect(heard.length).toBeGreaterThan(1);
  const { values } = iterate(description, 10);
  for (const bounds of heard) expectEnclosed(description, bounds, values);
});
