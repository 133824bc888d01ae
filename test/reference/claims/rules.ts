/** The rules of a move on the models of models.ts, with nothing from the product. A move is `{ delay, transition }`. */
import { add, compare, div, fraction, mul, ONE, sub, ZERO } from '../fraction.js';

const ORDERS = { '<': [-1], '<=': [-1, 0], '==': [0], '>=': [0, 1], '>': [1] };
const [NEAR, LONG] = [fraction(1n, 1024n), fraction(40n)];

const holds = (condition, clocks) =>
  condition.every(({ clock, minus, sign, constant }) =>
    ORDERS[sign].includes(compare(sub(clocks[clock], clocks[minus] ?? ZERO), constant)),
  );

export function startAt(model, location = 0, clocks = Array(model.clocks).fill(ZERO)) {
  if (!holds(model.locations[location].invariant, clocks)) throw new Error('a start breaks its invariant');
  return { location, clocks, paid: ZERO, time: ZERO, steps: 0 };
}

/** Where a move leads, or nothing if it is not allowed. */
export function after({ locations, transitions }, here, { delay, transition }) {
  const { from, to, guard, resets, cost } = transitions[transition];
  const { urgent, invariant, rate } = locations[from];
  if (from !== here.location || delay.d === 0n || delay.n < 0n || (urgent && delay.n > 0n)) return undefined;
  const then = here.clocks.map((clock) => add(clock, delay));
  const clocks = then.map((reading, clock) => (resets.includes(clock) ? ZERO : reading));
  if (!holds(invariant, then) || !guard.some((condition) => holds(condition, then))) return undefined;
  if (!holds(locations[to].invariant, clocks)) return undefined;
  const paid = add(here.paid, add(mul(rate, delay), cost));
  return { location: to, clocks, paid, time: add(here.time, delay), steps: here.steps + 1 };
}

/** What a play that ends here has cost. */
export function totalAt({ locations }, { location, clocks: [x], paid }) {
  const { corners } = locations[location];
  const [left, right] = [
    corners.findLast(([at]) => compare(at, x) <= 0),
    corners.find(([at]) => compare(at, x) > 0),
  ];
  if (!left || !right) return add(paid, (left ?? right)[1]);
  return add(paid, add(left[1], div(mul(sub(right[1], left[1]), sub(x, left[0])), sub(right[0], left[0]))));
}

/** A player's moves at, next to and between the moments when a comparison changes. So there are some if it has any. */
export function movesOf(model, here, player, longest = undefined) {
  return model.transitions.flatMap(({ from, to, guard, player: mover }, transition) => {
    if (from !== here.location || mover !== player) return [];
    const comparisons = [
      ...guard.flat(),
      ...model.locations[from].invariant,
      ...model.locations[to].invariant,
    ];
    const changes = comparisons.flatMap(({ clock, minus, constant }) =>
      minus === undefined
        ? [sub(constant, here.clocks[clock])]
        : // A reset of one clock leaves a difference to move with the other.
          [sub(constant, here.clocks[clock]), sub(sub(ZERO, constant), here.clocks[minus])],
    );
    const marks = [ZERO, ...changes, ...(longest ? [longest] : [])].filter(({ n }) => n >= 0n).sort(compare);
    return marks
      .flatMap((mark, index) => {
        const next = marks[index + 1];
        if (!next) return [mark, add(mark, NEAR), add(mark, ONE), add(mark, LONG)];
        if (compare(mark, next) === 0) return [];
        return [mark, add(mark, NEAR), div(add(mark, next), fraction(2n)), sub(next, NEAR)];
      })
      .filter((delay) => !longest || compare(delay, longest) <= 0)
      .map((delay) => ({ delay, transition }))
      .filter((move) => after(model, here, move));
  });
}
