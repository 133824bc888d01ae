/**
 * Solves an untimed game with costs of any sign, by improving the environment's strategy from below.
 *
 * The environment may give up anywhere, for a floor far under every finite value, and starts by doing so.
 * An arc's slack is its cost plus the value after it, minus the value before. Keeping the environment to
 * choices with no negative slack leaves a game with no negative weight, whose distances raise the values.
 * The number of rounds does not depend on the size of the costs.
 *
 * The loop ends only on a proof that no value is too low: the controller can force an end on tight arcs.
 * Any cycle that it then allows is negative, so a value that still rests on the floor is `-inf`.
 */
import { INFINITY, MINUS_INFINITY, ONE, type Rational, ZERO } from '../../math/rational.js';
import { ensure } from '../../util/self-check.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { attract, openActiveArcs, settle, type Vertex } from './graph.js';

/** No path that repeats no vertex costs more than this, or less than its negative, before its exit. */
export function longestPath(vertices: readonly Vertex[]): Rational {
  let total = ZERO;
  for (const { out } of vertices) {
    total = total.add(out.reduce((most, arc) => (arc.to ? most.max(arc.cost.abs()) : most), ZERO));
  }
  return total;
}

function ableToEnd(vertices: readonly Vertex[]): Vertex[] {
  openActiveArcs(vertices, ({ cost }) => (cost === INFINITY ? INFINITY : ZERO));
  const able = attract(vertices);
  for (const vertex of vertices) if (!vertex.reached) for (const arc of vertex.out) arc.open = false;
  return able;
}

function cheapestExit(vertices: readonly Vertex[]): Rational {
  let cheapest = ZERO;
  for (const { out } of vertices) {
    for (const { active, to, cost } of out) if (active && !to && cost.isFinite) cheapest = cheapest.min(cost);
  }
  return cheapest;
}

/** Weighs each arc by its slack, and opens the choices that do not lower the value. */
function weighBySlack(vertex: Vertex, floor: Rational): void {
  vertex.handsOver = vertex.controlled;
  for (const arc of vertex.out) {
    if (!arc.active) continue;
    arc.weight = (arc.to ? arc.to.value.add(arc.cost) : arc.cost.max(floor)).sub(vertex.value);
    arc.open = arc.weight.sign >= 0;
    if (!arc.open && !arc.byEnvironment) vertex.handsOver = false;
  }
}

/** Sets every vertex's value. Active arcs lead only to the given vertices; `longest` is their `longestPath`. */
export function solveInstant(vertices: readonly Vertex[], longest: Rational, timeLimit: TimeLimit): void {
  const able = ableToEnd(vertices);
  const leastFinite = cheapestExit(able).sub(longest);
  const floor = leastFinite.sub(longest).sub(ONE);
  for (const vertex of able) vertex.value = floor;
  for (;;) {
    for (const vertex of able) {
      timeLimit.spend();
      weighBySlack(vertex, floor);
    }
    if (attract(able).length === able.length) break;
    settle(able, ZERO);
    ensure(
      able.every(({ distance }) => distance.isFinite) && able.some(({ distance }) => distance.sign > 0),
      'the controller can force an end on tight moves',
    );
    for (const vertex of able) vertex.value = vertex.value.add(vertex.distance);
  }
  for (const vertex of able) {
    if (vertex.value.compare(leastFinite) < 0) vertex.value = MINUS_INFINITY;
  }
}
