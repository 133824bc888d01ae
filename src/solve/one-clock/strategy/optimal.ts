/**
 * The controller's moves where the value is attained. Attainment spreads back from the targets, and each
 * configuration keeps the move with which it first became attained. So a play in which the environment
 * gives nothing away comes nearer to a target with every move.
 */
import { overlay, withGuarantee } from '../../../math/envelope.js';
import {
  APPROACHED,
  ATTAINED,
  type Line,
  lineOf,
  type Piece,
  pieceOn,
  type Piecewise,
} from '../../../math/piecewise.js';
import { TWO, ZERO } from '../../../math/rational.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import type { Arena, Part } from '../arena.js';
import { settleGuarantees } from '../iteration.js';
import { outcomeUnder } from '../step.js';
import { type Choice, choicesOf } from './choices.js';
import { decide, type Decision, level } from './rules.js';

/** An attained value needs an open bound only where an interrupt holds the value up, which leaves something to spare. */
function halfOfSpare({ worth }: Choice, value: Piece): Line {
  if (!worth?.offset.isFinite) return level(ZERO);
  return lineOf(value.slope.sub(worth.slope).div(TWO), value.offset.sub(worth.offset).div(TWO), ATTAINED);
}

/** `parts` are the arena's strongly connected parts, from the targets back. */
export function optimalDecisions(
  arena: Arena,
  parts: readonly Part[],
  values: readonly Piecewise[],
  timeLimit: TimeLimit,
): Decision[][] {
  const known = values.map((pieces, state) => arena[state].final ?? withGuarantee(pieces, APPROACHED));
  const outcome = outcomeUnder(known);
  const decisions = arena.map((): Decision[] => []);
  const record = (state: number, next: Piecewise): void => {
    if (arena[state].environment) return;
    const gained: Piece[] = [];
    overlay(known[state], next, (on, before, after) => {
      if (before.guarantee === APPROACHED && after.guarantee !== APPROACHED) gained.push(pieceOn(on, after));
    });
    if (gained.length > 0)
      decisions[state] = decisions[state].concat(
        decide(choicesOf(arena[state], outcome), gained, halfOfSpare),
      );
  };
  for (const part of parts)
    if (!arena[part[0]].final) settleGuarantees(arena, part, known, timeLimit, record);
  return decisions;
}
