/** Runs an analysis slice by slice, and holds each slice to the truth. */
import { expect } from 'vitest';
import { INFINITY, MINUS_INFINITY, Rational } from '../../../src/math/rational.js';
import { TimeLimit } from '../../../src/util/time-limit.js';
import { Analysis } from '../../../src/solve/priced/analysis.js';
import { Duel } from '../../../src/solve/zones/duel.js';
import { startRegions } from '../../../src/game/regions.js';
import { HANG_SECONDS } from '../../reference/seeds.js';

/** Where an answer is not promised, the analysis is left after this much work. */
const PATIENCE = 4000;

/** The budgets that win: those above `value`, and `value` itself unless `open`. */
export const threshold = (value: Rational, open = false) => ({ value, open: open && value.isFinite });
const order = (a, b) => a.value.compare(b.value) || a.open - b.open;
const show = ({ value, open }) => `${open ? '>' : '>='} ${value}`;

function thresholdAt(union, point) {
  const ofFace = ({ terms, strict }) => {
    const rest = point.reduce(
      (sum, value, axis) => sum.add(value.mul(Rational.of(terms[axis + 1]))),
      Rational.of(terms[0]),
    );
    const factor = terms[point.length + 1];
    if (factor < 0n) throw new Error('more budget must never lose');
    if (factor > 0n) return threshold(rest.neg().div(Rational.of(factor)), strict);
    return threshold(rest.sign >= Number(strict) ? MINUS_INFINITY : INFINITY);
  };
  const ofSet = ({ faces }) => [threshold(MINUS_INFINITY), ...faces.map(ofFace)].sort(order).at(-1);
  return [threshold(INFINITY), ...union.map(ofSet)].sort(order)[0];
}

export const fromZero = ({ clocks }) => [
  { state: 0, clocks: [clocks.map((_, plus) => ({ plus, minus: -1, bound: Rational.ZERO, strict: false }))] },
];

/** The zone engine, in slices that start very small. It speaks only of its starts, so `points` are added to those. */
function onZones({ game, starts, question, points = [] }) {
  const at = (point) =>
    point.flatMap((bound, clock) => [
      { plus: clock, minus: -1, bound, strict: false },
      { plus: -1, minus: clock, bound: bound.neg(), strict: false },
    ]);
  const regions = startRegions(game, [
    ...starts,
    ...points.map(({ state, point }) => ({ state, clocks: [at(point)] })),
  ]);
  const duel = new Duel(
    game,
    regions,
    { objective: question, strict: question.strict ?? false, limit: Rational.of(1) },
    () => {},
  );
  const [task, timeLimit] = [duel.run(), new TimeLimit(HANG_SECONDS)];
  let slice = 2;
  return {
    get exact() {
      return duel.exact;
    },
    refine() {
      for (let left = (slice *= 4); left > 0 && !task.next().done; left--) timeLimit.spend();
    },
    surely: (state) => duel.sets.surely(state),
    possibly: (state) => duel.sets.possibly(state),
  };
}

/** Calls `inspect` before the first slice and after each. Returns whether the analysis became exact. */
export function eachSlice(task, inspect) {
  const { game, starts, question, mustEnd } = task;
  const analysis = ['cost', 'window'].includes(question.kind)
    ? new Analysis(game, starts, question, new TimeLimit(HANG_SECONDS))
    : onZones(task);
  inspect(analysis);
  while (!analysis.exact && (mustEnd || analysis.work < PATIENCE)) {
    analysis.refine();
    inspect(analysis);
  }
  return analysis.exact;
}

/** Each truth is `{ state, point, wins }`, with a threshold. */
export function expectThresholds(task, truths) {
  const isEverywhere = task.starts.length > 1;
  return eachSlice({ ...task, points: isEverywhere ? [] : truths }, (analysis) => {
    const sets = new Map();
    const wrong = truths.flatMap(({ state, point, wins }) => {
      if (!sets.has(state)) sets.set(state, [analysis.surely(state), analysis.possibly(state)]);
      const [upper, lower] = sets.get(state).map((union) => thresholdAt(union, point));
      const isRight =
        order(lower, wins) <= 0 && order(wins, upper) <= 0 && (!analysis.exact || order(lower, upper) === 0);
      if (isRight) return [];
      return `state ${state} at ${point}: truly ${show(wins)}, surely ${show(upper)}, possibly ${show(lower)}, exact: ${analysis.exact}`;
    });
    expect(wrong.slice(0, 3)).toEqual([]);
  });
}
