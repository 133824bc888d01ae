/**
 * An untimed game. At each vertex the environment takes one of its arcs or hands over, and the controller
 * then takes one of its own. A play ends on an exit, and costs `inf` if it never does.
 * `attract` and `settle` work back from the exits, over the open arcs of some vertices.
 */
import TinyQueue from 'tinyqueue';
import { INFINITY, type Rational, ZERO } from '../../math/rational.js';

export class Vertex<A extends Arc = Arc> {
  readonly out: A[] = [];
  readonly into: A[] = [];
  /** Whether the controller has a say here. If it has, and has no arc, it is stuck. */
  controlled = true;
  value: Rational = INFINITY;
  potential: Rational = ZERO;

  // The part of the game that `attract` and `settle` work on, and their working space.
  handsOver = true;
  pending = 0;
  reached = false;
  worst: Rational = ZERO;
  best: Rational = INFINITY;
  distance: Rational = INFINITY;
}

export class Arc {
  /** Whether the arc is in the game. */
  active = false;
  /** The cost, plus the potential after the arc, minus the potential before. */
  shiftedCost: Rational = ZERO;

  // The part of the game that `attract` and `settle` work on.
  open = false;
  ends = false;
  weight: Rational = ZERO;

  /** Without `to` it is an exit, and its cost, which may be infinite, is all that is left to pay. */
  constructor(
    readonly from: Vertex,
    readonly to: Vertex | undefined,
    readonly byEnvironment: boolean,
    public cost: Rational,
  ) {}
}

/** Marks as `reached`, and lists, the vertices where the controller can force an end on arcs of weight 0. */
export function attract(vertices: readonly Vertex[]): Vertex[] {
  const attracted: Vertex[] = [];
  const attractIfDone = (vertex: Vertex): void => {
    if (vertex.reached || vertex.pending > 0 || (vertex.handsOver && vertex.best.sign > 0)) return;
    vertex.reached = true;
    attracted.push(vertex);
  };
  const follow = ({ from, weight, byEnvironment }: Arc): void => {
    if (weight.sign > 0) return;
    if (byEnvironment) from.pending--;
    else from.best = weight;
    attractIfDone(from);
  };
  for (const vertex of vertices) {
    vertex.pending = 0;
    for (const arc of vertex.out) if (arc.open && arc.byEnvironment) vertex.pending++;
    vertex.reached = false;
    vertex.best = INFINITY;
    attractIfDone(vertex);
  }
  for (const vertex of vertices) for (const arc of vertex.out) if (arc.open && arc.ends) follow(arc);
  for (const vertex of attracted) for (const arc of vertex.into) if (arc.open && !arc.ends) follow(arc);
  return attracted;
}

function relaxArc({ from, byEnvironment }: Arc, total: Rational): void {
  if (byEnvironment) {
    from.pending--;
    from.worst = from.worst.max(total);
  } else {
    from.best = from.best.min(total);
  }
}

const nearestFirst = (a: Queued, b: Queued): number => a.distance.compare(b.distance);

interface Queued {
  readonly vertex: Vertex;
  readonly distance: Rational;
}

function review(vertex: Vertex, queue: TinyQueue<Queued>): void {
  if (vertex.pending > 0) return;
  const distance = vertex.handsOver ? vertex.worst.max(vertex.best) : vertex.worst;
  if (distance.compare(vertex.distance) >= 0) return;
  vertex.distance = distance;
  queue.push({ vertex, distance });
}

/**
 * Sets each `distance` to the least total weight with which the controller can force an end, or to `least`
 * if that is more. Dijkstra's algorithm for two players: only an arc that ends may have a negative weight.
 * Marks as `reached`, and lists in order, the vertices where that is below `inf`.
 */
export function settle(vertices: readonly Vertex[], least: Rational): Vertex[] {
  const queue = new TinyQueue<Queued>([], nearestFirst);
  for (const vertex of vertices) {
    vertex.pending = 0;
    vertex.reached = false;
    vertex.worst = least;
    vertex.best = vertex.distance = INFINITY;
    for (const arc of vertex.out) {
      if (!arc.open) continue;
      if (arc.byEnvironment) vertex.pending++;
      if (arc.ends) relaxArc(arc, arc.weight);
    }
    review(vertex, queue);
  }
  const settled: Vertex[] = [];
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { vertex, distance } = next;
    if (vertex.reached) continue;
    vertex.reached = true;
    settled.push(vertex);
    for (const arc of vertex.into) {
      if (!arc.open || arc.ends || arc.from.reached) continue;
      relaxArc(arc, distance.add(arc.weight));
      review(arc.from, queue);
    }
  }
  return settled;
}

/** Forgets the values, and opens every active arc with the given weight. */
export function openActiveArcs(vertices: readonly Vertex[], weightOf: (arc: Arc) => Rational): void {
  for (const vertex of vertices) {
    vertex.value = INFINITY;
    vertex.handsOver = vertex.controlled;
    for (const arc of vertex.out) {
      arc.open = arc.active;
      arc.ends = !arc.to;
      arc.weight = weightOf(arc);
    }
  }
}
