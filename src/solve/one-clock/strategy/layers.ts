/**
 * A toll is a state where the environment can wait for ever at a positive rate. The controller can afford one
 * only if it can earn without bound afterwards, without coming back. So tolls are opened in layers: in each,
 * a long wait at an open toll ends the play, as an earlier layer takes over, and the other tolls are avoided.
 */
import { ALL_TIME, intersect, type Interval, isEmpty } from '../../../math/interval.js';
import { ATTAINED, lineOf, pieceOn, type Piecewise, TOP } from '../../../math/piecewise.js';
import { INFINITY, MINUS_INFINITY, ONE, type Rational, ZERO } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import type { Arena, Move, Node } from '../arena.js';
import { outcomeUnder } from '../step.js';
import { exactValues } from './taxed.js';

export interface Layer {
  readonly values: readonly Piecewise[];
  /** The arena with one more state, the last: a target with this final cost, which takes the place of a long wait. */
  arena(handOverCost: Rational): Arena;
}

const isEndless = (move: Move): boolean => !move.when.to.isFinite;

function during(move: Move, interval: Interval): Move[] {
  const when = intersect(move.when, interval);
  return isEmpty(when) ? [] : [{ ...move, when }];
}

function withHandOver(arena: Arena, open: ReadonlySet<number>, cost: Rational): Arena {
  const horizon = arena
    .flatMap((node) => [node.invariant, ...node.moves.map((move) => move.when)])
    .reduce((most, { from, to }) => most.max(to.isFinite ? to : from), ZERO)
    .add(ONE);
  const early = { ...ALL_TIME, to: horizon, toClosed: true };
  const late = { ...ALL_TIME, from: horizon, fromClosed: false };
  const nodes = arena.map((node, state): Node => {
    const moves = node.moves.flatMap((move) => {
      if (open.has(state)) return during(move, early);
      return open.has(move.to) && !move.resets
        ? [...during(move, early), ...during({ ...move, to: arena.length }, late)]
        : [move];
    });
    return { ...node, moves };
  });
  const final = [pieceOn(ALL_TIME, lineOf(ZERO, cost, ATTAINED))];
  return [...nodes, { environment: false, rate: ZERO, urgent: false, invariant: ALL_TIME, moves: [], final }];
}

/** Nearly every game has one layer. The last has the game's own values. */
export function layersOf(arena: Arena, values: readonly Piecewise[], timeLimit: TimeLimit): Layer[] {
  const tolls = [...arena.keys()].filter((state) => {
    const { environment, urgent, rate, moves } = arena[state];
    return (
      environment &&
      !urgent &&
      rate.sign > 0 &&
      moves.some(isEndless) &&
      values[state].at(-1)?.offset !== INFINITY
    );
  });
  const layers: Layer[] = [];
  for (let closed = new Set(tolls); ;) {
    const open = new Set(tolls.filter((toll) => !closed.has(toll)));
    const restricted = arena.map((node, state) =>
      closed.has(state) ? { ...node, moves: [], final: [pieceOn(node.invariant, TOP)] } : node,
    );
    const own = closed.size > 0 ? exactValues(restricted, timeLimit) : values;
    layers.push({ values: own, arena: (cost) => withHandOver(restricted, open, cost) });
    if (closed.size === 0) return layers;

    const outcome = outcomeUnder(own);
    const stillClosed = [...closed].filter((toll) =>
      arena[toll].moves.some((move) => isEndless(move) && outcome(move).at(-1)?.offset !== MINUS_INFINITY),
    );
    ensure(stillClosed.length < closed.size, 'the controller can earn without bound after an endless wait');
    closed = new Set(stillClosed);
  }
}
