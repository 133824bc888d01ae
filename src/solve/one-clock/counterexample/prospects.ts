/** What a player can choose from in one configuration, and how the environment chooses. */
import { ALL_TIME, intersect, type Interval, isEmpty, neatest, point } from '../../../math/interval.js';
import { ATTAINED, lineAt, lineOf, type Piece, pieceOn, type Piecewise } from '../../../math/piecewise.js';
import { INFINITY, Rational } from '../../../math/rational.js';
import type { Move, Node } from '../arena.js';
import { type Ceiling, clocksOver } from '../ceiling.js';
import { outcomeUnder } from '../step.js';

/** The value function of each state. */
export type Values = (state: number) => Piecewise;

/** Taking a move at some moments. The line gives the cost from now to the end of the play, by the moment. */
export interface Prospect extends Piece {
  readonly move: Move;
}

/** The controller's pick: wait until the clock reads `moment`, then take the move. */
export interface Pick {
  readonly move: Move;
  readonly moment: Rational;
}

/** How far from the value either player may stray in a counterexample. */
export const TOLERANCE = Rational.of(1, 100);

/** The moments at which a move could be made from now on. */
export function ahead({ urgent }: Node, x: Rational): Interval {
  return urgent ? point(x) : { ...ALL_TIME, from: x };
}

/** `values` is what each state is worth once the move is made. */
export function prospectsOf(
  { rate }: Node,
  x: Rational,
  moves: readonly Move[],
  moments: Interval,
  values: Values,
): Prospect[] {
  return moves.flatMap((move) => {
    const when = intersect(move.when, moments);
    if (isEmpty(when)) return [];
    return outcomeUnder([values(move.to)])({ ...move, to: 0, when }).map((piece) => ({
      ...pieceOn(piece, lineOf(piece.slope.add(rate), piece.offset.sub(rate.mul(x)), piece.guarantee)),
      move,
    }));
  });
}

/** Letting the controller's pick stand, if there is one, and then the environment's own moves. */
export function repliesTo(pick: Pick | undefined, node: Node, x: Rational, values: Values): Prospect[] {
  const own = node.moves.filter((move) => move.byEnvironment);
  if (!pick) return prospectsOf(node, x, own, ahead(node, x), values);
  const { move, moment } = pick;
  const standing = move.handover ? own.map((each): Move => ({ ...each, handover: true })) : [move];
  return [
    ...prospectsOf(node, x, standing, point(moment), values),
    ...prospectsOf(node, x, own, { from: x, fromClosed: true, to: moment, toClosed: true }, values),
  ];
}

/** The first moment of an interval or, where it has none, a short number in it. */
export function earliest(moments: Interval): Rational {
  return moments.fromClosed ? moments.from : neatest(moments);
}

interface Peak {
  readonly value: Rational;
  /** Where the piece has that value, unless it only comes close. */
  readonly at: Rational | undefined;
}

function peakOf(piece: Piece): Peak {
  if (piece.slope.sign === 0) return { value: piece.offset, at: earliest(piece) };
  const [end, closed] = piece.slope.sign > 0 ? [piece.to, piece.toClosed] : [piece.from, piece.fromClosed];
  return { value: lineAt(piece, end), at: closed ? end : undefined };
}

/** A short number at which the piece is over the ceiling, and gives away at most a share of its lead on it. */
function nearPeak(piece: Piece, peak: Rational, ceiling: Ceiling, share: Rational): Rational | undefined {
  const limit = peak.isFinite ? peak.sub(peak.sub(ceiling.limit).min(TOLERANCE).mul(share)) : ceiling.limit;
  const near = clocksOver(piece, { limit, accepts: ATTAINED });
  return near && neatest(near);
}

export interface Dearest<Option> {
  readonly option: Option;
  readonly moment: Rational;
  /** Whether the moment only comes close to a bound. */
  readonly approaches: boolean;
}

/**
 * Of the options that break the ceiling, the one that costs most, and when. Ties go to the lowest `rank`,
 * then to the first. `share` is below 1.
 */
export function dearest<Option extends Piece>(
  options: readonly Option[],
  ceiling: Ceiling,
  share: Rational,
  rank: (option: Option) => number = () => 0,
): Dearest<Option> | undefined {
  const ranked = options
    .filter((option) => clocksOver(option, ceiling))
    .map((option) => ({ option, ...peakOf(option) }))
    .sort(
      (a, b) =>
        b.value.compare(a.value) ||
        // Waiting long enough settles the matter at once; any other way to `inf` only puts that off.
        (Number(!a.at) - Number(!b.at)) * (a.value.equals(INFINITY) ? -1 : 1) ||
        rank(a.option) - rank(b.option),
    );
  if (ranked.length === 0) return undefined;
  const [{ option, value, at }] = ranked;
  const moment = at ?? nearPeak(option, value, ceiling, share);
  return moment && { option, moment, approaches: !at };
}
