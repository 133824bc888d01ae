/**
 * A game with several clocks as a finite graph, in one of two ways.
 *
 * - `regions`: one point stands for all with the same whole parts and the same order of fractional parts. That is
 *   exact for any players and comparisons, so long as waiting is free.
 * - `whole`: every delay is a whole number. That is exact with closed comparisons and no environment, since the
 *   timings of one path then form a polytope with whole corners.
 */
import { LARGEST_CONSTANT } from './random-game.js';

const ORDERS = { '<': [-1], '<=': [-1, 0], '==': [0], '>=': [0, 1], '>': [1] };
const ascending = (values) => [...new Set(values)].sort((a, b) => a - b);

/**
 * A point's clocks count in `1 / unit`. Under a deadline, `{ constant, strict }`, the last is the time elapsed.
 * With `laps`, plays go on through the target.
 */
export function finiteGame(
  { clocks, locations, transitions },
  timing: 'regions' | 'whole',
  deadline?,
  laps = false,
) {
  const count = clocks + (deadline ? 1 : 0);
  const unit = timing === 'whole' ? 1 : 2 * (count + 1);
  const widestGap = (Math.max(LARGEST_CONSTANT, deadline?.constant ?? 0) + 1) * unit;
  const holds = (comparisons, point) =>
    comparisons.every(({ clock, minus, sign, constant }) =>
      ORDERS[sign].includes(Math.sign(point[clock] - (point[minus] ?? 0) - constant * unit)),
    );
  const inTime = deadline
    ? [{ clock: clocks, sign: deadline.strict ? '<' : '<=', constant: deadline.constant }]
    : [];

  /** Spaces the fractional parts evenly, and narrows the gaps that no comparison can measure. */
  function representative(point) {
    const fractions = ascending([0, ...point.map((value) => value % unit)]);
    let spaced = point.map((value) => value - (value % unit) + 2 * fractions.indexOf(value % unit));
    for (;;) {
      const values = ascending([0, ...spaced]);
      const far = values.find((value, index) => value - values[index - 1] > widestGap);
      if (far === undefined) return spaced;
      spaced = spaced.map((value) => (value >= far ? value - unit : value));
    }
  }

  function later(point) {
    const fractions = point.map((value) => value % unit);
    const delay = fractions.includes(0) ? 1 : unit - Math.max(...fractions);
    return representative(point.map((value) => value + delay));
  }

  const nodes = new Map();
  function nodeAt(location, point) {
    const key = `${location} ${point}`;
    if (!nodes.has(key)) {
      const [late, isLast] = [!holds(inTime, point), location === locations.length - 1];
      nodes.set(key, {
        location,
        point,
        owner: locations[location].owner,
        late,
        won: isLast && !late,
        moments: [],
      });
    }
    return nodes.get(key);
  }

  const initial = nodeAt(0, Array(count).fill(0));
  for (const node of nodes.values()) {
    const { location, point, late, won, owner } = node;
    if (late || (won && !laps)) continue;
    const { invariant, urgent, rate } = locations[location];
    const [seen, moments] = [new Set(), []];
    for (let now = point; holds(invariant, now) && !seen.has(`${now}`); now = later(now)) {
      seen.add(`${now}`);
      const moves = transitions.flatMap(({ from, to, guard, resets, player, cost }, transition) => {
        if (from !== location || !holds(guard, now)) return [];
        const after = representative(now.map((value, clock) => (resets.includes(clock) ? 0 : value)));
        if (!holds(locations[to].invariant, after)) return [];
        return [{ player, transition, cost: cost + rate * moments.length, to, after }];
      });
      moments.push(moves);
      if (urgent) break;
    }
    // The owner cannot wait past its last move, so no interrupt comes later.
    const last = moments.findLastIndex((moves) => moves.some(({ player }) => player === owner));
    node.moments = moments
      .slice(0, last + 1)
      .map((moves) => moves.map(({ to, after, ...move }) => ({ ...move, to: nodeAt(to, after) })));
  }
  return { initial, nodes: [...nodes.values()], unit };
}

/** The worst case after the owner's best move, where `after` prices a move. */
function oneMove({ owner, moments }, after) {
  if (owner === 'environment')
    return moments.flat().length > 0 ? Math.max(...moments.flat().map(after)) : Infinity;
  let [best, threat] = [Infinity, -Infinity];
  for (const moves of moments) {
    for (const move of moves) if (move.player === 'environment') threat = Math.max(threat, after(move));
    for (const move of moves) if (move.player === owner) best = Math.min(best, Math.max(threat, after(move)));
  }
  return best;
}

/** By node: the value within so many steps, where `weigh` prices a move. It needs a game with no negative cycle. */
export function valuesOf({ nodes }, weigh, steps = Infinity) {
  let values = new Map(nodes.map((node) => [node, node.won ? 0 : Infinity]));
  for (let taken = 0; taken < steps; taken++) {
    const after = (move) => weigh(move) + values.get(move.to);
    const next = new Map(nodes.map((node) => [node, node.won ? 0 : oneMove(node, after)]));
    if (nodes.every((node) => next.get(node) === values.get(node))) break;
    values = next;
  }
  return values;
}

/** On the regions of an acyclic game: whether the controller can force a total that `accepts` takes. */
export function forcesTotal({ initial }, accepts) {
  const known = new Map();
  const outcome = (node, total) => {
    if (node.won) return accepts(total) ? 0 : Infinity;
    const key = `${node.location} ${node.point} ${total}`;
    if (!known.has(key))
      known.set(
        key,
        oneMove(node, ({ to, cost }) => outcome(to, total + cost)),
      );
    return known.get(key);
  };
  return outcome(initial, 0) === 0;
}

/** On the whole delays of a bounded acyclic game: the least and greatest total of each path. Real delays fill the gap. */
export function totalsOfPaths({ initial }) {
  const totals = new Map();
  const follow = (node, path, total) => {
    if (node.won)
      totals.set(path, [
        Math.min(total, totals.get(path)?.[0] ?? total),
        Math.max(total, totals.get(path)?.[1] ?? total),
      ]);
    for (const { to, transition, cost } of node.moments.flat())
      follow(to, `${path} ${transition}`, total + cost);
  };
  follow(initial, '', 0);
  return [...totals.values()];
}

/**
 * On the regions of a game with laps: whether the controller can enter the target for ever with the total within a
 * distance of 0. Totals are followed only so far, and past that a play counts as lost for `surely`, as won for `possibly`.
 */
export function recursWithin({ initial, nodes }, within) {
  const farthest = within + 12;
  const totals = Array.from({ length: 2 * farthest + 1 }, (_, index) => index - farthest);
  const wins = (tooFar) => {
    let entries = new Map(
      nodes.map((node) => [node, new Set(totals.filter((total) => node.won && Math.abs(total) <= within))]),
    );
    for (;;) {
      const won = new Map(nodes.map((node) => [node, new Set(entries.get(node))]));
      const leadsOn = (node, total) =>
        oneMove(node, ({ to, cost }) => {
          const isWon = Math.abs(total + cost) > farthest ? tooFar && !to.won : won.get(to).has(total + cost);
          return isWon ? 0 : Infinity;
        }) === 0;
      for (let grew = true; grew;) {
        grew = false;
        for (const node of nodes.toReversed().filter((each) => !each.won)) {
          const gained = totals.filter((total) => !won.get(node).has(total) && leadsOn(node, total));
          for (const total of gained) won.get(node).add(total);
          grew ||= gained.length > 0;
        }
      }
      const kept = new Map(
        nodes.map((node) => [node, new Set([...entries.get(node)].filter((total) => leadsOn(node, total)))]),
      );
      if (nodes.every((node) => kept.get(node).size === entries.get(node).size))
        return won.get(initial).has(0);
      entries = kept;
    }
  };
  const surely = wins(false);
  return { surely, possibly: surely || wins(true) };
}
