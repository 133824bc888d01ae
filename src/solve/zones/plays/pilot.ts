import type { Configuration, Play } from '../../../game/play.js';
import { compareEnds, isEmpty } from '../../../math/interval.js';
import { Rational, TWO, ZERO } from '../../../math/rational.js';
import { Zone } from '../../../math/zone.js';
import { TOLERANCE } from '../../one-clock/counterexample/prospects.js';
import type { RankedRule } from '../ascent.js';
import { Board } from '../board.js';
import { Contest } from '../contest.js';
import type { Rule } from '../move.js';
import { type Choice, playOut, REST, soonest, stretchIn, Walk } from './walk.js';

/** Plays the controller by the rules that a contest has found. */

export class Pilot {
  /** The stopwatch's reading at time 0: the latest from which the rules still won, when they were first asked. */
  private origin: Rational | undefined;

  constructor(private readonly contest: Contest) {}

  /** Nothing where the controller is not known to win. */
  ruleAt({ state, clocks }: Configuration, time: Rational): RankedRule | undefined {
    const { contest } = this;
    const { board } = contest;
    const holds = (zone: Zone, reading: Rational): boolean =>
      !isEmpty(stretchIn(board.conjunctionOf(zone), [...clocks, reading], () => false));
    const rules = contest.graph
      .nodesIn(state)
      .flatMap((node) => (holds(node.zone, board.readingWith(ZERO)) ? contest.rules(node) : []))
      .sort((a, b) => a.rank - b.rank);
    if (board.stopwatch !== undefined) this.origin ??= this.latestReading(rules, clocks)?.sub(time);
    return rules.find(({ when }) => holds(when, this.readingAt(time)));
  }

  pick(here: Configuration, time: Rational): Choice {
    const rule = this.ruleAt(here, time);
    return rule && follow(this.contest.board, rule, [...here.clocks, this.readingAt(time)]);
  }

  private readingAt(time: Rational): Rational {
    return this.origin?.add(time) ?? ZERO;
  }

  private latestReading(rules: readonly RankedRule[], clocks: readonly Rational[]): Rational | undefined {
    const { board } = this.contest;
    const latest = rules
      .map(({ when }) =>
        stretchIn(board.conjunctionOf(when), [...clocks, ZERO], (clock) => clock === clocks.length),
      )
      .filter((readings) => !isEmpty(readings))
      .sort(compareEnds)
      .at(-1);
    return latest && (latest.toClosed ? latest.to : latest.to.sub(TOLERANCE.div(TWO)));
  }
}

/** The first move that a rule allows from a point in its `when`. */
export function follow(board: Board, { until, arc }: Rule, clocks: readonly Rational[]): Choice {
  if (!until || !arc) return REST;
  return { edge: arc.index, delay: soonest(stretchIn(board.conjunctionOf(until), clocks)) };
}

/** A play of a game with one player, which wins it. */
export function winningPlay(contest: Contest, start: Configuration): Play {
  const { board } = contest;
  const { goal } = board.aim;
  const [walk, pilot] = [new Walk(board, start), new Pilot(contest)];
  let pick: Choice;
  return playOut(walk, {
    pick: () => (pick = pilot.pick(walk.here, walk.time)),
    reply: () => (pick === REST ? undefined : pick),
    isLap: (lap) =>
      goal === 'keep' || (goal === 'repeat' && lap.some(({ edge }) => board.game.edges[edge].progress)),
  });
}
