/** The moves behind one step: who should do what, at each clock value of a state. The environment needs no more. */
import type { Game } from '../../../game/game.js';
import { appendExtreme, compareAt, envelope, LOWER, type Side, UPPER } from '../../../math/envelope.js';
import { intersect, type Interval, isEmpty, middle, point, span } from '../../../math/interval.js';
import {
  APPROACHED,
  BOTTOM,
  type Line,
  lineAt,
  type Piece,
  pieceAt,
  type Piecewise,
  TOP,
  UNDER,
} from '../../../math/piecewise.js';
import {
  INFINITY,
  MINUS_INFINITY,
  ONE,
  powerOfTenWithin,
  type Rational,
  ZERO,
} from '../../../math/rational.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { buildArena, type Move, type Node, untilLastMove } from '../arena.js';
import { bestOf, type Cell, findWaits, type Outcome, outcomeUnder, waitingFor } from '../step.js';
import type { EnvironmentStrategy, Moment } from './strategy.js';

interface Plan {
  readonly move: Move;
  readonly moment: Moment;
  /** For a plan that waits: its cost from each clock value, were it to reach an open bound. */
  readonly worth?: Line;
}

export interface Choice extends Interval, Plan {}

/** A point or an open interval, on which each player has one best move, if any. */
interface Stretch extends Cell {
  readonly own: Move | undefined;
  readonly reply: Move | undefined;
}

/** A player's part in a state. */
interface Seat {
  readonly side: Side;
  /** Whether it has to act as soon as it can, because the other player may not wait. */
  readonly hurried: boolean;
  moveIn(stretch: Stretch): Move | undefined;
  /** Whether acting at the cost on this line is as good at x as waiting for the stretch to end. */
  accepts(line: Line, stretch: Stretch, x: Rational): boolean;
}

const CONTROLLER: Seat = {
  side: LOWER,
  hurried: false,
  moveIn: ({ own, act }) => (act.offset === INFINITY ? undefined : own),
  accepts: (line, { wait }, x) => compareAt(line, wait, x) <= 0,
};

const ENVIRONMENT: Seat = {
  side: UPPER,
  hurried: false,
  moveIn: ({ reply }) => reply,
  accepts: (line, { wait }, x) => compareAt(line, wait, x) >= 0,
};

/** Until an interrupt costs as much as the state's value, that value can only rise, so nothing is lost by holding back. */
const INTERRUPTER: Seat = {
  side: UPPER,
  hurried: true,
  moveIn: ({ reply, interrupt }) => (interrupt.offset === MINUS_INFINITY ? undefined : reply),
  accepts: (line, { on, act, interrupt, wait }, x) =>
    lineAt(line, x).compare(lineAt(wait, x)) >= 0 ||
    lineAt(interrupt, middle(on)).equals(lineAt(act, middle(on))),
};

function cutAtEveryEnd(functions: readonly Piecewise[], domain: Interval): Interval[] {
  const ends = functions
    .flat()
    .flatMap(({ from, to }) => [from, to])
    .sort((a, b) => a.compare(b));
  return ends
    .flatMap((from, index) => {
      const to = ends.at(index + 1) ?? INFINITY;
      return from.compare(to) === 0 ? [] : [point(from), { from, fromClosed: false, to, toClosed: false }];
    })
    .filter((interval) => !isEmpty(intersect(interval, domain)));
}

function stretchesOf(node: Node, outcome: Outcome): Stretch[] {
  const { environment, moves, invariant, urgent, rate } = node;
  const outcomes = new Map(moves.map((move) => [move, outcome(move)]));
  const known: Outcome = (move) => outcomes.get(move) ?? [];
  const bestAt = (among: readonly Move[], x: Rational, side: Side): Move | undefined => {
    let best: { move: Move; piece: Piece } | undefined;
    for (const move of among) {
      const piece = pieceAt(known(move), x);
      if (piece && (!best || compareAt(piece, best.piece, x) * side > 0)) best = { move, piece };
    }
    return best?.move;
  };

  const [own, replies] = [false, true].map((side) => moves.filter((move) => move.byEnvironment === side));
  const ownBest = bestOf(own, known, invariant, LOWER);
  const interrupts = bestOf(replies, known, invariant, UPPER);
  const acting = envelope(ownBest, interrupts, UPPER);
  const stretches = cutAtEveryEnd(
    [...outcomes.values(), ownBest, interrupts, acting],
    untilLastMove(node),
  ).map((on) => {
    const x = middle(on);
    const [act, interrupt] = [pieceAt(acting, x) ?? TOP, pieceAt(interrupts, x) ?? BOTTOM];
    const wait = environment ? BOTTOM : TOP;
    const best = { own: bestAt(own, x, LOWER), reply: bestAt(replies, x, UPPER) };
    return { on, act, interrupt, wait, beyond: wait, ...best };
  });
  if (!urgent) findWaits(stretches, rate, environment ? BOTTOM : TOP);
  return stretches;
}

function momentAt(end: 'from' | 'to', on: Interval, line: Line, rate: Rational, hurried: boolean): Moment {
  const gain = line.offset.isFinite ? line.slope.add(rate).abs() : ZERO;
  if (on.fromClosed || (gain.sign === 0 && !hurried)) return { kind: 'at', at: middle(on) };
  if (!on[end].isFinite) return { kind: 'late', after: on.from, rest: line.offset };
  const [room, pace] = [middle(on).sub(on.from), gain.sign === 0 ? ONE : powerOfTenWithin(ONE.div(gain))];
  return { kind: end === 'to' ? 'before' : 'after', at: on[end], room, pace };
}

function choose(seat: Seat, node: Node, outcome: Outcome): Choice[] {
  if (node.moves.length === 0) return [];
  const { rate, urgent } = node;
  const chosen: { on: Interval; plan: Plan | undefined }[] = [];
  let ahead: Plan | undefined;
  for (const stretch of stretchesOf(node, outcome).reverse()) {
    const { on, wait, beyond } = stretch;
    const move = seat.moveIn(stretch);
    const [line, ifOpen] =
      seat.side === LOWER ? ([stretch.act, APPROACHED] as const) : ([stretch.interrupt, UNDER] as const);
    const planFor = (end: 'from' | 'to'): Plan | undefined => {
      const worth = waitingFor(line, on[end], on.fromClosed, rate, ifOpen);
      if (urgent || !move || !seat.accepts(worth, stretch, ZERO)) return undefined;
      return { move, moment: momentAt(end, on, line, rate, seat.hurried), worth };
    };

    const atTheEnd = planFor('to');
    const isOnlyNear = atTheEnd?.moment.kind === 'before' && ahead?.moment.kind === 'at';
    // An exact moment later on is simpler, but its worth leaves out what the other player can do before it comes.
    const isAsGood = (later: Line | undefined): boolean =>
      later !== undefined && compareAt(later, wait, ZERO) * seat.side >= 0;
    if (!isOnlyNear || !isAsGood(ahead?.worth) || !isAsGood(beyond)) ahead = atTheEnd ?? ahead;
    const parts: Piece[] = [];
    appendExtreme(parts, on, line, wait, seat.side);
    for (const part of parts.reverse()) {
      const atOnce = move && seat.accepts(line, stretch, middle(part));
      chosen.push({ on: part, plan: atOnce ? { move, moment: { kind: 'now' } } : ahead });
    }
    ahead = planFor('from') ?? ahead;
  }
  return join(chosen.reverse());
}

/** Joins neighbours with one plan. Acting at once at the very moment that a plan waits for is that same plan. */
function join(chosen: readonly { on: Interval; plan: Plan | undefined }[]): Choice[] {
  const choices: Choice[] = [];
  let last: Choice | undefined;
  for (const { on, plan } of chosen) {
    const continues =
      last?.move === plan?.move &&
      (last?.moment === plan?.moment ||
        (plan?.moment.kind === 'now' &&
          (last?.moment.kind === 'now' ||
            (last?.moment.kind === 'at' && last.moment.at.compare(on.to) === 0))));
    if (last && continues) choices[choices.length - 1] = last = { ...last, ...span(last, on) };
    else if ((last = plan && { ...span(on, on), ...plan })) choices.push(last);
  }
  return choices;
}

/** The owner's best move at each clock value. There is none where it is stuck, or where the controller has only `inf`. */
export function choicesOf(node: Node, outcome: Outcome): Choice[] {
  return choose(node.environment ? ENVIRONMENT : CONTROLLER, node, outcome);
}

/** When the environment should interrupt in a controller's state. */
function interruptsOf(node: Node, outcome: Outcome): Choice[] {
  return node.moves.some((move) => move.byEnvironment) ? choose(INTERRUPTER, node, outcome) : [];
}

/** The environment's strategy. It need not end the play, so it is enough never to let the value fall. */
export function environmentStrategy(
  game: Game,
  values: readonly Piecewise[],
  epsilon: Rational,
  timeLimit: TimeLimit,
): EnvironmentStrategy {
  const outcome = outcomeUnder(values);
  const replies = buildArena(game).map((node) => {
    timeLimit.spend();
    const choices = (node.environment ? choicesOf : interruptsOf)(node, outcome);
    return choices.map((choice) => ({
      ...span(choice, choice),
      edge: choice.move.edge,
      moment: choice.moment,
    }));
  });
  // Moves near an open bound give away up to `epsilon` later on, so a long wait has to run that much further.
  const givesAway = replies.flat().some(({ moment }) => moment.kind === 'before' || moment.kind === 'after');
  const cautious = (moment: Moment): Moment =>
    givesAway && moment.kind === 'late' ? { ...moment, rest: moment.rest.sub(epsilon) } : moment;
  return {
    replies: replies.map((each) => each.map((reply) => ({ ...reply, moment: cautious(reply.moment) }))),
    epsilon,
  };
}
