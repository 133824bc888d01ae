import { compareClocks } from '../../../game/conditions.js';
import { type Game, NO_CLOCK } from '../../../game/game.js';
import type { Configuration, Play, TimedMove } from '../../../game/play.js';
import { Rational } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import { TimeLimit } from '../../../util/time-limit.js';
import { finish } from '../../effort.js';
import type { Aim } from '../board.js';
import { Contest, runContest } from '../contest.js';
import { lostPlay } from './losing.js';
import { Pilot } from './pilot.js';
import { REST } from './walk.js';

/** For the plays of another solver: the way to a target from wherever they stand, or the way in which it is missed. */

/** To its end. Throws `OutOfTime`. */
export function solveFrom(
  game: Game,
  { state, clocks }: Configuration,
  aim: Aim,
  timeLimit: TimeLimit,
): Contest {
  const point = clocks.flatMap((reading, clock) => compareClocks(clock, NO_CLOCK, '==', reading)[0]);
  const task = runContest(game, [{ state, clocks: [point] }], aim);
  return finish(task, () => timeLimit.spend());
}

export class Escort {
  private contest: Contest | undefined;
  private pilot: Pilot | undefined;

  constructor(
    private readonly game: Game,
    private readonly aim: Aim,
    private readonly timeLimit: TimeLimit,
  ) {}

  /** Whether the controller can force a target. The state must not be one. */
  leads(here: Configuration, time: Rational): boolean {
    if (this.pilot?.ruleAt(here, time)) return true;
    this.contest = solveFrom(this.game, here, this.aim, this.timeLimit);
    this.pilot = new Pilot(this.contest);
    return this.pilot.ruleAt(here, time) !== undefined;
  }

  pick(here: Configuration, time: Rational): TimedMove | undefined {
    const pick = this.leads(here, time) ? this.pilot?.pick(here, time) : undefined;
    return pick === REST ? undefined : pick;
  }

  /** From where `leads` has just been false. */
  lose(here: Configuration): Play {
    ensure(this.contest !== undefined, 'a game is solved before it is lost');
    return lostPlay(this.contest, here);
  }
}
