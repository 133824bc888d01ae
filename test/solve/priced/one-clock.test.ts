/** The solver for several clocks, forced onto games whose exact values the one-clock solver knows. */
import { describe, expect, test } from 'vitest';
import { reweigh } from '../../../src/game/weights.js';
import { contains, middle } from '../../../src/math/interval.js';
import { APPROACHED, lineAt, UNDER } from '../../../src/math/piecewise.js';
import { MINUS_INFINITY, Rational, ZERO } from '../../../src/math/rational.js';
import { TimeLimit } from '../../../src/util/time-limit.js';
import { solveOneClock, solveWithinSteps } from '../../../src/solve/one-clock/solve.js';
import { toGame } from '../../reference/convert.js';
import { GAME_CLASSES, randomGame } from '../../reference/random-game.js';
import { forEachSeed, HANG_SECONDS, NO_TIMEOUT } from '../../reference/seeds.js';
import { expectThresholds, fromZero, threshold } from './slices.js';

const WEIGHTING = { reach: 'reach', steps: 'steps', time: 'time', cost: 'cost' };
const GRID = Array.from({ length: 13 }, (_, thirds) => Rational.of(thirds, 3));

function truthsOf(pieces, state, { kind, strict }) {
  return pieces.flatMap((piece) =>
    [piece.from, middle(piece), piece.to, ...GRID]
      .filter((x) => x.isFinite && contains(piece, x))
      .map((x) => {
        const value = lineAt(piece, x);
        const open = strict ? piece.guarantee !== UNDER : piece.guarantee === APPROACHED;
        const wins = kind === 'reach' && value.isFinite ? threshold(MINUS_INFINITY) : threshold(value, open);
        return { state, point: [x], wins };
      }),
  );
}

/** One seed in three starts only from the initial configuration, so that the search forwards prunes. */
function compare(description, seed, question, mustEnd) {
  const game = toGame(description);
  const weighed = reweigh(game, WEIGHTING[question.kind]);
  const { exact, upper } =
    question.withinSteps === undefined
      ? solveOneClock(weighed, new TimeLimit(HANG_SECONDS))
      : solveWithinSteps(weighed, question.withinSteps, new TimeLimit(HANG_SECONDS));
  expect(exact).toBe(true);
  const truths = upper.flatMap((pieces, state) => truthsOf(pieces, state, question));
  if (seed % 3 === 0) {
    const initial = truths.filter(({ state, point }) => state === 0 && point[0].equals(ZERO));
    return expectThresholds({ game, starts: fromZero(game), question, mustEnd }, initial);
  }
  const starts = game.states.map((_, state) => ({ state, clocks: [[]] }));
  return expectThresholds({ game, starts, question, mustEnd }, truths);
}

const cost = (seed) => ({
  kind: 'cost',
  strict: seed % 2 === 1,
  limit: seed % 5 < 2 ? Rational.of(seed % 7) : undefined,
});

const magnitude = (written = 0) => `${written}`.replace('-', '');
const withoutGains = ({ locations, transitions }) => ({
  locations: Object.fromEntries(
    Object.entries(locations).map(([name, location]) => [
      name,
      {
        ...location,
        rate: magnitude(location.rate),
        cost: location.cost?.map(([x, final]) => [x, magnitude(final)]),
      },
    ]),
  ),
  transitions: transitions.map((transition) => ({ ...transition, cost: magnitude(transition.cost) })),
});

const PROMISED = {
  'with no cycle': ({ locations, transitions }) => {
    const names = Object.keys(locations);
    return {
      locations,
      transitions: transitions.filter(({ from, to }) => names.indexOf(from) < names.indexOf(to)),
    };
  },
  'with no negative weight and no free transition': (description) => {
    const { locations, transitions } = withoutGains(description);
    return {
      locations,
      transitions: transitions.map((each) => (each.cost.startsWith('0') ? { ...each, cost: 1 } : each)),
    };
  },
  'with no negative weight and no environment': (description) => {
    const { locations, transitions } = withoutGains(description);
    for (const location of Object.values(locations)) location.owner &&= 'controller';
    return { locations, transitions: transitions.map((each) => ({ ...each, uncontrollable: false })) };
  },
};

describe.each(Object.keys(GAME_CLASSES))('one-clock games: %s', NO_TIMEOUT, (gameClass) => {
  const make = (seed) => randomGame(gameClass, seed);

  test.each([
    ['reach', () => ({ kind: 'reach' })],
    ['steps', () => ({ kind: 'steps', strict: false })],
    ['time', (seed) => ({ kind: 'time', strict: seed % 2 === 1 })],
    ['cost within steps', (seed) => ({ ...cost(seed), withinSteps: BigInt(seed % 7) })],
  ])('%s ends with the exact answer', (_, ask) => {
    forEachSeed(7, make, (description, seed) => compare(description, seed, ask(seed), true));
  });

  test('the bounds on cost always hold the value, and meet only there', () => {
    forEachSeed(7, make, (description, seed) => compare(description, seed, { ...cost(seed) }, false));
  });

  test.each(Object.keys(PROMISED))('cost ends with the exact answer %s', (promise) => {
    forEachSeed(
      6,
      (seed) => PROMISED[promise](make(seed)),
      (description, seed) => compare(description, seed, { ...cost(seed), limit: undefined }, true),
    );
  });
});
