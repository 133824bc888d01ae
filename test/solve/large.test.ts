import { expect, test } from 'vitest';
import { TimeLimit } from '../../src/util/time-limit.js';
import { solveOneClock } from '../../src/solve/one-clock/solve.js';
import { compareWithReference } from '../reference/compare.js';
import { toGame } from '../reference/convert.js';
import type { Description } from '../reference/description.js';
import { randomGame } from '../reference/random-game.js';
import { forEachSeed, HANG_SECONDS } from '../reference/seeds.js';

const GAMES_IN_A_RING = 5;

/** Small games in a ring: every way out of one may also reset the clock and enter the next, at a price. */
function ring(seed: number): Description {
  const joined: Description = { locations: {}, transitions: [] };
  for (let index = 0; index < GAMES_IN_A_RING; index++) {
    const { locations, transitions } = randomGame(
      seed % 2 ? 'resets' : 'mixed',
      seed * GAMES_IN_A_RING + index,
    );
    const own = (name: string) => `${name}_${index}`;
    for (const [name, location] of Object.entries(locations)) joined.locations[own(name)] = location;
    for (const transition of transitions) {
      const inRing = { ...transition, from: own(transition.from), to: own(transition.to) };
      joined.transitions.push(inRing);
      if (
        locations[transition.to].target &&
        locations[transition.from].owner === 'controller' &&
        !transition.uncontrollable
      ) {
        joined.transitions.push({
          ...inRing,
          to: `l0_${(index + 1) % GAMES_IN_A_RING}`,
          reset: true,
          cost: index % 3,
        });
      }
    }
  }
  return joined;
}

test('games with many resets on one cycle agree with value iteration', () => {
  forEachSeed(16, ring, (description) => {
    const solution = solveOneClock(toGame(description), new TimeLimit(HANG_SECONDS));
    expect(solution.exact).toBe(true);
    compareWithReference(description, solution);
  });
});
