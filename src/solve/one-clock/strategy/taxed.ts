/**
 * Strategies from a game in which every move costs a little extra. Its values fall by that tax with each best
 * move of the real game. Half of the tax pays for stopping short of open bounds, and the other half is gained:
 * so a play either ends, or earns without bound.
 */
import { overlay, withGuarantee } from '../../../math/envelope.js';
import { ATTAINED, lineAt, type Piecewise } from '../../../math/piecewise.js';
import { INFINITY, MINUS_INFINITY, type Rational, TWO, ZERO } from '../../../math/rational.js';
import { OutOfTime, type TimeLimit } from '../../../util/time-limit.js';
import type { Arena } from '../arena.js';
import { solveArena } from '../solve.js';
import { outcomeUnder } from '../step.js';
import { choicesOf } from './choices.js';
import { decide, type Decision, level } from './rules.js';

export function exactValues(arena: Arena, timeLimit: TimeLimit): readonly Piecewise[] {
  const { exact, upper } = solveArena(arena, timeLimit);
  if (!exact) throw new OutOfTime();
  return upper;
}

export function taxedValues(arena: Arena, tax: Rational, timeLimit: TimeLimit): Piecewise[] {
  const taxed = arena.map((node) => ({
    ...node,
    moves: node.moves.map((move) => ({ ...move, cost: move.cost.add(tax) })),
  }));
  return exactValues(taxed, timeLimit).map((pieces) => withGuarantee(pieces, ATTAINED));
}

export function taxedDecisions(
  arena: Arena,
  taxed: readonly Piecewise[],
  tax: Rational,
  timeLimit: TimeLimit,
): Decision[][] {
  const outcome = outcomeUnder(taxed);
  const tolerance = level(tax.div(TWO));
  return arena.map((node, state) => {
    timeLimit.spend();
    const finite = taxed[state].filter((piece) => piece.offset.isFinite);
    return node.environment ? [] : decide(choicesOf(node, outcome), finite, () => tolerance);
  });
}

/** The most by which one function exceeds another, wherever the second is finite. */
export function greatestExcess(higher: Piecewise, lower: Piecewise): Rational {
  let most = MINUS_INFINITY;
  overlay(higher, lower, (on, high, low) => {
    if (!low.offset.isFinite) return;
    const difference = { ...high, slope: high.slope.sub(low.slope), offset: high.offset.sub(low.offset) };
    const ends = high.offset === INFINITY ? [ZERO] : [on.from, on.to];
    for (const x of ends) most = most.max(lineAt(difference, x));
  });
  return most;
}
