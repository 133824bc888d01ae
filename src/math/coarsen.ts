/** Replaces a function that has many pieces by one with few that lies wholly above it, or wholly below. */
import { append, type Side, UPPER } from './envelope.js';
import { neatest, span } from './interval.js';
import { APPROACHED, lineAt, lineOf, type Piece, pieceOn, type Piecewise, UNDER } from './piecewise.js';
import { Rational } from './rational.js';

const PIECES_KEPT = 32;
/** The share of its own size by which a number may move to get shorter. Without that, digits pile up. */
const LEEWAY = Rational.of(1, 1000);

function rounded(value: Rational, leeway: Rational): Rational {
  return neatest({ from: value, fromClosed: true, to: value.add(leeway), toClosed: true });
}

/** The chord of some neighbouring pieces, finite and bounded, moved until it clears them all. */
function cover(run: Piecewise, side: Side): Piece {
  const [first, last] = [run[0], run[run.length - 1]];
  const chord = lineAt(last, last.to).sub(lineAt(first, first.from)).div(last.to.sub(first.from));
  const slope = rounded(chord, chord.abs().mul(LEEWAY));
  const offsets = run.flatMap((piece) =>
    [piece.from, piece.to].map((x) => lineAt(piece, x).sub(slope.mul(x))),
  );
  const [least, most] = [offsets.reduce((a, b) => a.min(b)), offsets.reduce((a, b) => a.max(b))];
  const leeway = most.sub(least).mul(LEEWAY);
  const line =
    side === UPPER
      ? lineOf(slope, rounded(most, leeway), APPROACHED)
      : lineOf(slope, rounded(least.neg(), leeway).neg(), UNDER);
  return pieceOn(span(first, last), line);
}

export function coarsen(pieces: Piecewise, side: Side, kept = PIECES_KEPT): Piecewise {
  if (pieces.length <= 2 * kept) return pieces;
  const runLength = Math.ceil(pieces.length / kept);
  const coarse: Piece[] = [];
  let run: Piece[] = [];
  const endRun = (): void => {
    if (run.length > 0) append(coarse, run.length === 1 ? run[0] : cover(run, side));
    run = [];
  };
  for (const piece of pieces) {
    const standsAlone = !piece.offset.isFinite || !piece.to.isFinite;
    if (standsAlone || run.length === runLength) endRun();
    run.push(piece);
    if (standsAlone) endRun();
  }
  endRun();
  return coarse;
}
