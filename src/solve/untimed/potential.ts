/**
 * The quick way to solve an untimed game in which no cycle is negative. A potential shifts the costs so that
 * none is (Johnson), and one run of Dijkstra's algorithm then gives the values.
 */
import { MINUS_INFINITY, Rational, ZERO } from '../../math/rational.js';
import { ensure } from '../../util/self-check.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { type Arc, openActiveArcs, settle, type Vertex } from './graph.js';

/** A negative cycle would keep the search going for ever, and the general method needs no potential. */
const VISITS_PER_VERTEX = 32;

/** Sets each `potential` to at most any arc's cost plus the potential after it, active or not, if that is soon done. */
export function findPotential(vertices: readonly Vertex[]): boolean {
  const waiting = new Set(vertices);
  let visits = VISITS_PER_VERTEX * vertices.length;
  for (const vertex of waiting) {
    if (visits-- === 0) return false;
    waiting.delete(vertex);
    for (const { from, cost } of vertex.into) {
      const through = vertex.potential.add(cost);
      if (through.compare(from.potential) >= 0) continue;
      from.potential = through;
      waiting.add(from);
    }
  }
  for (const vertex of vertices) {
    for (const arc of vertex.into) arc.shiftedCost = arc.cost.add(vertex.potential).sub(arc.from.potential);
  }
  return true;
}

/** Whether the controller can hold a vertex to its value by arcs to vertices that have been shown to be held. */
function isHeld({ out, controlled, value }: Vertex): boolean {
  let hasMove = !controlled;
  for (const { active, byEnvironment, to, cost } of out) {
    if (!active || (hasMove && !byEnvironment)) continue;
    const holds = to ? !to.reached && to.value.add(cost).compare(value) <= 0 : cost.compare(value) <= 0;
    if (byEnvironment && !holds) return false;
    hasMove ||= holds && !byEnvironment;
  }
  return hasMove;
}

const shiftedWeight = ({ from, to, active, cost, shiftedCost }: Arc): Rational =>
  to ? shiftedCost : active ? cost.sub(from.potential) : ZERO;

/** As `solveInstant`, for vertices that have a potential. */
export function solveByPotential(vertices: readonly Vertex[], timeLimit: TimeLimit): void {
  timeLimit.spend();
  openActiveArcs(vertices, shiftedWeight);
  // The order of settling is a witness that no value is too low: along it, the controller forces an end.
  for (const vertex of settle(vertices, MINUS_INFINITY)) {
    vertex.value = vertex.distance.add(vertex.potential);
    ensure(isHeld(vertex), 'the controller can force an end on tight moves');
    vertex.reached = false;
  }
}
