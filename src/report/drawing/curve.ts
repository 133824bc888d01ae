import { reportPieces } from '../../check/values.js';
import { lineAt, type Piece, type Piecewise } from '../../math/piecewise.js';
import type { Curve } from '../../results/drawing.js';

const MOST_PIECES = 120;

function byHeight(a: Piece, b: Piece): number {
  return lineAt(a, a.from).compare(lineAt(b, b.from));
}

/** Each run of pieces keeps its lowest and its highest, so that no spike is lost. */
function thin(pieces: Piecewise): Piecewise {
  const run = Math.ceil(pieces.length / (MOST_PIECES / 2 - 1));
  const kept = new Set([pieces[0], pieces[pieces.length - 1]]);
  for (let start = 0; start < pieces.length; start += run) {
    const sorted = pieces.slice(start, start + run).sort(byHeight);
    kept.add(sorted[0]).add(sorted[sorted.length - 1]);
  }
  return pieces.filter((piece) => kept.has(piece));
}

export function curveOf(pieces: Piecewise): Curve {
  if (pieces.length <= MOST_PIECES) return { pieces: reportPieces(pieces) };
  // One by one, because pieces that are not neighbours must not be joined.
  return { pieces: thin(pieces).flatMap((piece) => reportPieces([piece])), thinnedFrom: pieces.length };
}
