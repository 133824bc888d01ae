/**
 * The `steady` table: the taxed game's strategy for every small tax at once, since the environment decides how
 * much there is to spare. The taxed values are affine in a small tax, so two solutions give a guess, and one
 * step with an infinitesimal tax proves it and shows how large the tax may be.
 *
 * Where the value is `-inf` the environment may give up at a great depth. That makes the values finite,
 * and the controller's best moves those that keep earning.
 */
import { intersect, isEmpty, point } from '../../../math/interval.js';
import { Infinitesimal, partsOf } from '../../../math/perturbed.js';
import { lineAt, type Piece, type Piecewise } from '../../../math/piecewise.js';
import {
  INFINITY,
  MINUS_INFINITY,
  ONE,
  powerOfTenWithin,
  Rational,
  TWO,
  ZERO,
} from '../../../math/rational.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { type Arena, untilLastMove } from '../arena.js';
import { outcomeUnder, step } from '../step.js';
import type { Layer } from './layers.js';
import { type Decision, rulesOf } from './rules.js';
import type { Moment, Table } from './strategy.js';
import { greatestExcess, taxedDecisions, taxedValues } from './taxed.js';

const FIRST_TAX = Rational.of(1, 1000);
const NO_EDGE = -1;

function withGivingUp(arena: Arena, values: readonly Piecewise[]): Arena {
  const givingUp = { edge: NO_EDGE, to: arena.length - 1, cost: ZERO, resets: false, byEnvironment: true };
  return arena.map((node, state) => {
    if (node.moves.length === 0) return node;
    // No later than the last real move, which at an open toll is not for ever.
    const reach = untilLastMove(node);
    const moves = values[state]
      .filter((piece) => piece.offset === MINUS_INFINITY)
      .map((piece) => ({ ...givingUp, when: intersect(piece, reach) }))
      .filter((move) => !isEmpty(move.when));
    return { ...node, moves: [...node.moves, ...moves] };
  });
}

/** The function of the tax that gives `full` at `tax` and `half` at half of it, if the two have one shape. */
function interpolate(
  full: Piecewise,
  half: Piecewise,
  tax: Rational,
  margin: Infinitesimal,
): Piecewise | undefined {
  const fits = (piece: Piece, other: Piece): boolean =>
    piece.fromClosed === other.fromClosed &&
    piece.toClosed === other.toClosed &&
    piece.slope.equals(other.slope) &&
    (piece.offset.isFinite ? other.offset.isFinite : piece.offset === other.offset);
  if (full.length !== half.length || !full.every((piece, index) => fits(piece, half[index])))
    return undefined;
  const through = (a: Rational, b: Rational): Rational =>
    a.isFinite ? margin.shift(b.mul(TWO).sub(a), a.sub(b).mul(TWO).div(tax)) : a;
  const pieces = full.map((piece, index) => {
    const { from, to, offset } = half[index];
    return {
      ...piece,
      from: through(piece.from, from),
      to: through(piece.to, to),
      offset: through(piece.offset, offset),
    };
  });
  return pieces.some(isEmpty) ? undefined : pieces;
}

function furthestFromBound(moment: Exclude<Moment, { kind: 'now' | 'late' }>): Rational {
  if (moment.kind === 'at') return moment.at;
  return moment.kind === 'after' ? moment.at.add(moment.room) : moment.at.sub(moment.room);
}

/** Whether a move from a configuration worth `-inf` leads to another, or else earns all that it needs first. */
function keepsEarning(decision: Decision, own: Piecewise, values: readonly Piecewise[]): boolean {
  const { move, moment } = decision;
  if (moment.kind === 'late' || move.to === values.length) return true;
  return own.every((piece) => {
    const on = intersect(piece, decision);
    if (piece.offset !== MINUS_INFINITY || isEmpty(on)) return true;
    const then = moment.kind === 'now' ? on : point(furthestFromBound(moment));
    const arrival = move.resets ? point(ZERO) : then;
    return values[move.to].every(
      (next) => next.offset === MINUS_INFINITY || isEmpty(intersect(next, arrival)),
    );
  });
}

function attempt(
  layer: Layer,
  finishing: readonly Piecewise[],
  tax: Rational,
  depth: Rational,
  timeLimit: TimeLimit,
): Table | undefined {
  const { values } = layer;
  const arena = layer.arena(depth.neg());
  const [full, half] = [tax, tax.div(TWO)].map((each) =>
    taxedValues(withGivingUp(arena, values), each, timeLimit),
  );
  const margin = new Infinitesimal();
  const taxed = full.map((pieces, state) => interpolate(pieces, half[state], tax, margin));
  if (!taxed.every((pieces) => pieces !== undefined)) return undefined;

  const outcome = outcomeUnder(taxed);
  const smallTax = margin.shift(ZERO, ONE);
  let cost = ONE;
  for (const [state, node] of arena.entries()) {
    timeLimit.spend();
    if (node.final) continue;
    if (greatestExcess(step(node, outcome), taxed[state]).compare(smallTax.neg()) > 0) return undefined;
    if (!node.environment && !coversAll(taxed[state], values[state])) return undefined;
    const [base, times] = partsOf(greatestExcess(taxed[state], values[state]));
    if (base.sign > 0) return undefined;
    cost = cost.max(times);
  }
  const decisions = taxedDecisions(arena, taxed, smallTax, timeLimit).slice(0, values.length);
  if (
    !decisions.every((each, state) => each.every((decision) => keepsEarning(decision, values[state], values)))
  )
    return undefined;

  const rules = decisions.map((each) => rulesOf(each, finishing));
  const most = powerOfTenWithin(margin.safeUpTo);
  return { kind: 'steady', needs: values, rules, margin: { most, cost } };
}

/** Whether the taxed function is finite wherever the value is below `inf`. */
function coversAll(taxed: Piecewise, value: Piecewise): boolean {
  return value.every(
    (piece) =>
      piece.offset === INFINITY ||
      taxed.every((other) => other.offset.isFinite || isEmpty(intersect(piece, other))),
  );
}

export function steadyTable(layer: Layer, finishing: readonly Piecewise[], timeLimit: TimeLimit): Table {
  const largest = layer.values
    .flat()
    .reduce((most, piece) => (piece.offset.isFinite ? most.max(lineAt(piece, piece.from).abs()) : most), ONE);
  for (let tax = FIRST_TAX; ; tax = tax.mul(tax)) {
    const table = attempt(layer, finishing, tax, largest.ceil().div(tax), timeLimit);
    if (table) return table;
  }
}
