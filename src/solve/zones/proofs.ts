import { ALWAYS, compareClocks } from '../../game/conditions.js';
import { NO_CLOCK } from '../../game/game.js';
import { Rational, ZERO } from '../../math/rational.js';
import { intersection } from '../../math/union.js';
import { Contest } from './contest.js';
import type { Node } from './graph.js';
import { type Passage, type Plan, Verifier } from './verify.js';
import { Cycles } from './zeno.js';

/** Hands a contest's strategy to the self-check. */

function verifierOf(contest: Contest, onPassage?: (passage: Passage<Node>) => void): Verifier<Node> {
  const { zones, aim, inTime } = contest.board;
  const plan: Plan<Node> = {
    rules: (node) => contest.rules(node),
    after: ({ arcs }, edge) => arcs.find(({ index }) => index === edge)?.to,
  };
  return new Verifier(zones, plan, { ...aim, inTime }, onPassage);
}

/** That it wins from all of the starts, within a time if it has a stopwatch, and within so many edges if it has rounds. */
export function verifyStarts(contest: Contest, time: Rational | undefined, edges: number): void {
  const { board } = contest;
  const verifier = verifierOf(contest);
  const reading = time && board.readingWith(time).max(ZERO);
  const started = reading ? compareClocks(board.game.clocks.length, NO_CLOCK, '==', reading) : ALWAYS;
  for (const { node, state, zone } of contest.roots)
    for (const part of board.zones.within(zone, started)) verifier.verify(node, state, part, edges + 1);
}

/** That it wins from the starts that it claims to. */
export function verifyAllWon(contest: Contest, onPassage?: (passage: Passage<Node>) => void): void {
  const verifier = verifierOf(contest, onPassage);
  for (const root of contest.roots)
    for (const zone of intersection([root.zone], contest.won(root)))
      verifier.verify(root.node, root.state, zone);
}

/** Verifies a strategy that keeps safe. False only if it is also proved that its plays let time pass. */
export function mayStopTime(contest: Contest): boolean {
  const cycles = new Cycles(contest.board.zones);
  verifyAllWon(contest, ({ from, to, edge, zone }) => cycles.add(from.id, to.id, edge, zone));
  return cycles.mayStopTime();
}
