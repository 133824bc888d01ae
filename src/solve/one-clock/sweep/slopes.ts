/**
 * Carries the values leftwards through an open interval between two constants.
 * After Hansen, Ibsen-Jensen and Miltersen, "A Faster Algorithm for Solving One-Clock Priced Timed Games".
 *
 * A value's pace is how fast it grows as the clock falls. The paces are the values of a game on the tight arcs,
 * with no costs, in which an exit pays its own pace and waiting pays the rate. They hold until the next cutpoint,
 * where a loose arc becomes tight or an exit turns. Only what leads there on tight arcs is solved again.
 */
import TinyQueue from 'tinyqueue';
import { APPROACHED, lineAt, lineOf } from '../../../math/piecewise.js';
import { MINUS_INFINITY, type Rational, ZERO } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { settle } from '../../untimed/graph.js';
import type { BoardArc, Square } from './board.js';

const valueAt = ({ offset, pace }: Square, x: Rational): Rational => offset.sub(pace.mul(x));

function paceAfter(arc: BoardArc): Rational {
  return arc.to ? arc.to.pace : arc.exit[arc.cursor].slope.neg();
}

function offsetAfter(arc: BoardArc): Rational {
  return arc.to ? arc.to.offset.add(arc.cost) : arc.exit[arc.cursor].offset;
}

/** Writes down the line that a square has followed, from `x` on. The end of the interval is open. */
function recordLine(square: Square, x: Rational, end: Rational): void {
  if (square.since === x) return;
  const on = { from: x, fromClosed: false, to: square.since, toClosed: square.since !== end };
  square.record(on, lineOf(square.pace.neg(), square.offset, APPROACHED));
  square.since = x;
}

function openTightArcs(square: Square): void {
  const { environment, urgent, rate } = square.node;
  square.handsOver = !(environment && urgent);
  for (const arc of square.moves) {
    if (!arc.active) continue;
    arc.open = arc.slack === 0;
    arc.ends = !arc.to?.unsettled;
    if (arc.open) arc.weight = arc.ends ? paceAfter(arc) : ZERO;
    // The controller has better than the value, so only the threat of an interrupt holds it up.
    if (arc.slack < 0 && !arc.byEnvironment) square.handsOver = false;
  }
  square.wait.open = !urgent;
  square.wait.ends = true;
  square.wait.weight = rate;
}

export class OpenInterval {
  private readonly events = new TinyQueue<{ at: Rational; arc: BoardArc }>([], (a, b) => b.at.compare(a.at));

  constructor(
    private readonly start: Rational,
    private readonly end: Rational,
    private readonly timeLimit: TimeLimit,
  ) {}

  /** Given the values just left of `end`, records their pieces and leaves the values just right of `start`. */
  cross(squares: readonly Square[]): void {
    const finite = squares.filter((square) => square.value.isFinite);
    for (const square of squares) {
      square.pace = ZERO;
      square.offset = square.value;
      square.since = this.end;
      if (!square.value.isFinite) for (const arc of square.out) arc.open = false;
    }
    for (const square of finite) {
      square.unsettled = true;
      for (const arc of square.moves) {
        if (arc.active) arc.slack = (arc.to ? arc.to.value.add(arc.cost) : arc.cost).compare(square.value);
      }
    }
    this.findPaces(finite, this.end);
    for (const square of finite) for (const arc of square.moves) this.schedule(arc);

    for (let next = this.events.peek(); next; next = this.events.peek()) this.passCutpoint(next.at);
    for (const square of squares) {
      recordLine(square, this.start, this.end);
      square.value = valueAt(square, this.start);
    }
  }

  private passCutpoint(x: Rational): void {
    const due = this.takeDue(x);
    const unsettled: Square[] = [];
    const unsettle = ({ from, active, slack }: BoardArc): void => {
      if (!active || slack !== 0 || from.unsettled || !from.value.isFinite) return;
      from.unsettled = true;
      unsettled.push(from);
    };
    due.forEach(unsettle);
    for (const square of unsettled) square.into.forEach(unsettle);

    for (const square of this.findPaces(unsettled, x)) {
      for (const arc of square.moves) due.add(arc);
      for (const arc of square.into) due.add(arc);
    }
    for (const arc of due) this.schedule(arc);
  }

  private takeDue(x: Rational): Set<BoardArc> {
    const due = new Set<BoardArc>();
    for (let next = this.events.peek(); next?.at.equals(x); next = this.events.peek()) {
      this.events.pop();
      const { arc, at } = next;
      if (arc.due !== at) continue;
      arc.slack = arc.to ? 0 : lineAt(arc.exitAt(x, true), x).compare(valueAt(arc.from, x));
      due.add(arc);
    }
    return due;
  }

  /** Returns the squares whose pace has changed. */
  private findPaces(unsettled: readonly Square[], x: Rational): Square[] {
    this.timeLimit.spend();
    unsettled.forEach(openTightArcs);
    settle(unsettled, MINUS_INFINITY);
    const turned: Square[] = [];
    for (const square of unsettled) {
      ensure(square.distance.isFinite, 'the controller can force an end on tight moves between cutpoints');
      square.unsettled = false;
      for (const arc of square.out) arc.open = false;
      if (square.distance.equals(square.pace)) continue;
      recordLine(square, x, this.end);
      square.offset = square.offset.add(square.distance.sub(square.pace).mul(x));
      square.pace = square.distance;
      turned.push(square);
    }
    return turned;
  }

  private schedule(arc: BoardArc): void {
    const { from, to } = arc;
    if (!arc.active || !from.value.isFinite || !(to ? to.value : arc.cost).isFinite) return;
    const pace = paceAfter(arc);
    const drift = pace.compare(from.pace);
    let at = to ? this.start : arc.exit[arc.cursor].from;
    if (arc.slack === 0) arc.slack = drift;
    else if (arc.slack === -drift) at = at.max(offsetAfter(arc).sub(from.offset).div(pace.sub(from.pace)));
    arc.due = at.compare(this.start) > 0 ? at : undefined;
    if (arc.due) this.events.push({ at, arc });
  }
}
