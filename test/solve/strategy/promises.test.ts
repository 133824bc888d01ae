import { describe, expect, test } from 'vitest';
import type { Game } from '../../../src/game/game.js';
import { APPROACHED } from '../../../src/math/piecewise.js';
import { INFINITY, MINUS_INFINITY, Rational, ZERO } from '../../../src/math/rational.js';
import { TimeLimit } from '../../../src/util/time-limit.js';
import { solveOneClock } from '../../../src/solve/one-clock/solve.js';
import { controllerStrategy } from '../../../src/solve/one-clock/strategy/controller.js';
import { environmentStrategy } from '../../../src/solve/one-clock/strategy/choices.js';
import { promiseAt } from '../../../src/solve/one-clock/strategy/run.js';
import { toGame } from '../../reference/convert.js';
import type { Description } from '../../reference/description.js';
import { type Dice, dice } from '../../reference/dice.js';
import {
  ADJACENT_ENDLESS_WAITS,
  approach,
  descent,
  descentByResets,
  drift,
  EVER_SHORTER_DELAYS,
  TWO_ENDLESS_WAITS,
} from '../../reference/hard-games.js';
import { limitsGame } from '../../reference/limits-game.js';
import { opponent, type OpponentName, OPPONENTS } from '../../reference/opponents.js';
import { PUBLISHED_GAMES } from '../../reference/published.js';
import { GAME_CLASSES, type GameClass, randomGame } from '../../reference/random-game.js';
import { type Position, Referee } from '../../reference/referee.js';
import { forEachSeed, HANG_SECONDS, NO_TIMEOUT } from '../../reference/seeds.js';
import { playController, playEnvironment } from './duel.js';

/** A generous one keeps plays short. Only a tight one shows whether a margin is scaled down to the budget. */
const [GENEROUS, TIGHT] = [Rational.of(1, 2), Rational.of(1, 50)];
const STARTS_IN_A_RANDOM_GAME = 5;

function refereeOf(description: Description): Referee {
  const game = toGame(description);
  const solution = solveOneClock(game, new TimeLimit(HANG_SECONDS));
  expect(solution.exact).toBe(true);
  return new Referee(game, solution.upper);
}

const strategyOf = ({ game, values }: Referee, preferNoMemory: boolean, epsilon = GENEROUS) =>
  controllerStrategy(game, values, { epsilon, preferNoMemory }, new TimeLimit(HANG_SECONDS));

function hasNegativeWeight({ states, edges }: Game): boolean {
  const weights = states.flatMap(({ rate, finalCost }) => [rate, ...finalCost.map(({ cost }) => cost)]);
  return [...weights, ...edges.map(({ cost }) => cost)].some((weight) => weight.sign < 0);
}

/** Plays against each opponent from so many starts, leaving out those worth `hopeless`. */
function forEachDuel(
  referee: Referee,
  hopeless: Rational,
  most: number,
  chance: Dice,
  play: (start: Position, name: OpponentName) => void,
) {
  const starts = referee.starts().filter((start) => !referee.valueAt(start).equals(hopeless));
  for (const name of Object.keys(OPPONENTS) as OpponentName[]) {
    for (const start of starts.length <= most
      ? starts
      : Array.from({ length: most }, () => chance.pick(starts))) {
      try {
        play(start, name);
      } catch (cause) {
        throw new Error(`Against "${name}"`, { cause });
      }
    }
  }
}

function checkController(
  referee: Referee,
  preferNoMemory: boolean,
  epsilon: Rational,
  starts: number,
  chance: Dice,
) {
  const strategy = strategyOf(referee, preferNoMemory, epsilon);
  if (!preferNoMemory) expect(strategy.optimal, 'the strategy is optimal').toBe(true);
  else if (!hasNegativeWeight(referee.game)) expect(strategy.tables.length, 'tables').toBe(1);
  forEachDuel(referee, INFINITY, starts, chance, (start, name) => {
    const [piece, value, bound] = [
      referee.pieceAt(start),
      referee.valueAt(start),
      Rational.of(chance.between(-25, 5)),
    ];
    const slack = strategy.optimal && piece.guarantee !== APPROACHED ? ZERO : epsilon;
    const promise = value.isFinite ? value.add(slack) : bound;
    expect(`${promiseAt(strategy, piece, start.x, bound)}`).toBe(`${promise}`);
    playController(referee, strategy, start, promise, opponent(name, 'environment', referee, chance));
  });
}

function checkEnvironment(referee: Referee, epsilon: Rational, starts: number, chance: Dice) {
  const strategy = environmentStrategy(referee.game, referee.values, epsilon, new TimeLimit(HANG_SECONDS));
  expect(`${strategy.epsilon}`).toBe(`${epsilon}`);
  forEachDuel(referee, MINUS_INFINITY, starts, chance, (start, name) => {
    const value = referee.valueAt(start);
    const aim = value.isFinite ? value : Rational.of(chance.pick([0, 100, 1_000_000]));
    playEnvironment(referee, strategy, start, aim, opponent(name, 'controller', referee, chance));
  });
}

const PROMISES: [string, (referee: Referee, epsilon: Rational, starts: number, chance: Dice) => void][] = [
  ["the controller's optimal strategy", (referee, ...rest) => checkController(referee, false, ...rest)],
  [
    "the controller's strategy with least memory",
    (referee, ...rest) => checkController(referee, true, ...rest),
  ],
  ["the environment's strategy", checkEnvironment],
];

const FIXED_GAMES: [string, Description][] = [
  ...PUBLISHED_GAMES.map(({ name, description }): [string, Description] => [name, description]),
  ['a value attained only with memory', descent(12)],
  ['a descent through resets', descentByResets(12, '1/2')],
  ['unboundedly many resets', approach(1, 0)],
  ['a slow limit', approach(9, '-22/7')],
  ['a drift', drift('-1/4', 5)],
  ['ever shorter delays', EVER_SHORTER_DELAYS],
  ['two endless waits', TWO_ENDLESS_WAITS],
  ['two endless waits in a row', ADJACENT_ENDLESS_WAITS],
];

describe.each(PROMISES)('%s keeps its promise', NO_TIMEOUT, (_, check) => {
  test.each(FIXED_GAMES)('%s', (name, description) =>
    check(refereeOf(description), TIGHT, Infinity, dice(name)),
  );

  test.each(Object.keys(GAME_CLASSES) as GameClass[])('random games: %s', (gameClass) => {
    const make = (seed: number) =>
      gameClass === 'limits' ? limitsGame(dice(`playable ${seed}`), 'playable') : randomGame(gameClass, seed);
    forEachSeed(20, make, (description, seed) =>
      check(
        refereeOf(description),
        seed % 4 === 0 ? TIGHT : GENEROUS,
        STARTS_IN_A_RANDOM_GAME,
        dice(`${seed}`),
      ),
    );
  });
});

describe('in the game that needs memory', () => {
  const start = { state: 0, x: ZERO };
  const stalling = (referee: Referee) =>
    opponent('best response that stalls', 'environment', referee, dice(''));

  test('a stalling environment is made to pay exactly the value', () => {
    const referee = refereeOf(descent(12));
    const cost = playController(
      referee,
      strategyOf(referee, true),
      start,
      Rational.of(-12),
      stalling(referee),
    );
    expect(`${cost}`).toBe('-12');
  });

  test('no one table of the strategy would do', () => {
    const referee = refereeOf(descent(12));
    const strategy = strategyOf(referee, false);
    expect(strategy.tables.length).toBeGreaterThan(1);
    for (const table of strategy.tables) {
      const forgetful = { ...strategy, tables: [table] };
      const neverLeaving = opponent('stalling at any price', 'environment', referee, dice(''));
      expect(() => playController(referee, forgetful, start, Rational.of(-12), neverLeaving)).toThrow(
        /promised|does not end|no move/,
      );
    }
  });
});
