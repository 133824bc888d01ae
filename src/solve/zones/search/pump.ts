import type { Conjunction, Game } from '../../../game/game.js';
import { MAX_PLAY_LENGTH, type Play } from '../../../game/play.js';
import { type Departure, replay } from '../../../game/rules.js';
import { isEmpty } from '../../../math/interval.js';
import { ONE, Rational, ZERO } from '../../../math/rational.js';
import { remembered } from '../../../util/collections.js';
import { checkpoint } from '../../../util/time-limit.js';
import { stretchIn } from '../plays/walk.js';

/**
 * Shows that a clock has no bound, by a lap of a play that can be repeated at will. The clocks that the lap resets come
 * back as they were. All others gain the lap's time, which is harmless if nothing from there on holds them under a bound.
 */

/** Gives a play at whose end the clock reads at least so much more. */
export type Pump = (gain: Rational) => Play;

const RECENT_VISITS = 16;

export function pumpOf(game: Game, play: Play, clock: number): Pump | undefined {
  if (play.end !== 'target') return undefined;
  const { steps } = replay(game, play);
  const lastReset = steps.findLastIndex(({ edge }) => game.edges[edge].resets.includes(clock));
  const visits = new Map<number, number[]>();
  for (let end = lastReset + 1; end < steps.length; end++) {
    checkpoint();
    const { from } = steps[end];
    const earlier = remembered(visits, from.state, () => []);
    for (const begin of earlier.slice(-RECENT_VISITS)) {
      const before = steps[begin].from.clocks;
      const time = from.clocks[clock].sub(before[clock]);
      const gaining = [...before.keys()].filter((each) => !from.clocks[each].equals(before[each]));
      const keepsThem = ({ edge }: Departure): boolean =>
        !game.edges[edge].resets.some((each) => gaining.includes(each));
      const isLap = time.sign > 0 && steps.slice(begin, end).every(keepsThem);
      if (isLap && allowsGain(game, steps.slice(begin), gaining))
        return (gain) => repeated(play, begin, end, gain.max(ZERO).div(time).ceil());
    }
    earlier.push(end);
  }
  return undefined;
}

/** Whether the steps could be taken as they are, with some clocks ahead by any amount until they are reset. */
function allowsGain(
  { states, edges }: Game,
  steps: readonly Departure[],
  gaining: readonly number[],
): boolean {
  const ahead = new Set(gaining);
  const allows = (conjunction: Conjunction): boolean =>
    conjunction.every(({ plus, minus }) => !ahead.has(plus) || ahead.has(minus));
  return steps.every(({ from, delay, edge }) => {
    const { guard, resets, to } = edges[edge];
    const waited = from.clocks.map((reading) => reading.add(delay));
    const isOpen = guard.some((each) => allows(each) && !isEmpty(stretchIn(each, waited, () => false)));
    if (!isOpen || !allows(states[from.state].invariant)) return false;
    for (const clock of resets) ahead.delete(clock);
    return allows(states[to].invariant);
  });
}

function repeated(play: Play, begin: number, end: number, laps: Rational): Play {
  const lap = play.moves.slice(begin, end);
  const count = Number(laps.min(Rational.of(MAX_PLAY_LENGTH, lap.length).ceil().add(ONE)).numerator);
  const moves = [
    ...play.moves.slice(0, end),
    ...Array.from({ length: count }, () => lap).flat(),
    ...play.moves.slice(end),
  ];
  return moves.length > MAX_PLAY_LENGTH
    ? { ...play, moves: moves.slice(0, MAX_PLAY_LENGTH), end: 'truncated' }
    : { ...play, moves };
}
