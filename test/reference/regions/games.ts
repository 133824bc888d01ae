/** Who wins on a region graph, by plain iteration. Each function gives the nodes from which its player does. */
import type { Graph, Node } from './graph.js';

type Test = (node: Node) => boolean;

/** `ending` says whether a play is over in a node, and if so whether it is won. */
export interface Arena {
  graph: Graph;
  starts: Node[];
  ending: (node: Node) => boolean | undefined;
}

/** A step, or a wait into the next region. */
interface Arc {
  from: Node;
  to: Node;
  kind: 'wait' | 'own' | 'hostile';
}

/** The player picks one of `own`, or none if it `mayRest`. Its opponent may take any of `hostile` instead. */
interface Turn {
  own: Arc[];
  hostile: Arc[];
  mayRest: boolean;
}

/** A play that can go no further is lost, or is won where `restsIn` holds. */
function turnOf(graph: Graph, from: Node, restsIn: Test, isSolo: boolean): Turn {
  const { steps, later } = graph.exits(from);
  const wait: Arc[] = later ? [{ from, to: later, kind: 'wait' }] : [];
  const arcs = (some: typeof steps) =>
    some.map(({ to, isHostile }): Arc => ({ from, to, kind: isHostile ? 'hostile' : 'own' }));
  if (from.isHostile && !isSolo) {
    // It cannot let its last chance go by. With no chance at all, time just passes.
    const canWait = graph.hasLaterStep(from);
    if (steps.length === 0 && !canWait) return { own: wait, hostile: [], mayRest: false };
    return { own: [], hostile: [...arcs(steps), ...(canWait && later !== from ? wait : [])], mayRest: true };
  }
  const own = [...arcs(steps.filter(({ isHostile, isForced }) => isSolo || !isHostile || isForced)), ...wait];
  const hostile = isSolo ? [] : arcs(steps.filter(({ isHostile }) => isHostile));
  return { own, hostile, mayRest: own.length === 0 && restsIn(from) };
}

function board({ graph, starts, ending }: Arena, restsIn: Test, isSolo: boolean) {
  const nodes = graph.reachable(starts, (node) => ending(node) !== undefined).reverse();
  const open = nodes.filter((node) => ending(node) === undefined);
  const turns = new Map(open.map((node) => [node, turnOf(graph, node, restsIn, isSolo)]));
  const forces = (node: Node, isGood: (arc: Arc) => boolean) => {
    const { own, hostile, mayRest } = turns.get(node);
    return (mayRest || own.some(isGood)) && hostile.every(isGood);
  };

  /** The least set with the won ends and with each node that forces an arc into the set, or one that `isDone`. */
  function attractor(isDone: (arc: Arc) => boolean) {
    const won = new Set(ends);
    const isGood = (arc: Arc) => won.has(arc.to) || isDone(arc);
    for (let before = -1; before < won.size;) {
      before = won.size;
      for (const node of open) if (!won.has(node) && forces(node, isGood)) won.add(node);
    }
    return won;
  }
  const ends = nodes.filter(ending);
  return { all: new Set([...ends, ...open]), attractor };
}

const never = () => false;

export const reach = (arena: Arena, isSolo = false) => board(arena, never, isSolo).attractor(never);

/** By the most steps that are allowed, from 0 to `most`. */
export function reachInSteps(arena: Arena, most: number): Set<Node>[] {
  const { graph, starts, ending } = arena;
  const nodes = graph.reachable(starts, (node) => ending(node) !== undefined).reverse();
  const layers: Set<Node>[] = [];
  for (let steps = 0; steps <= most; steps++) {
    const won = new Set(nodes.filter(ending));
    const isGood = ({ to, kind }: Arc) => (kind === 'wait' ? won : layers[steps - 1])?.has(to);
    for (let before = -1; before < won.size;) {
      before = won.size;
      for (const node of nodes) {
        if (won.has(node) || ending(node) !== undefined) continue;
        const { own, hostile, mayRest } = turnOf(graph, node, never, false);
        if ((mayRest || own.some(isGood)) && hostile.every(isGood)) won.add(node);
      }
    }
    layers.push(won);
  }
  return layers;
}

/** A won end, or arcs that `count` again and again. */
function repeat(arena: Arena, counts: (arc: Arc) => boolean, restsIn: Test, isSolo: boolean) {
  const { all, attractor } = board(arena, restsIn, isSolo);
  for (let kept = all; ;) {
    const next = attractor((arc) => kept.has(arc.to) && counts(arc));
    if (next.size === kept.size) return kept;
    kept = next;
  }
}

/** No lost end, on a run that is endless or can go no further. */
export const keep = (arena: Arena, isSolo = false) =>
  repeat(
    arena,
    () => true,
    () => true,
    isSolo,
  );

export const revisit = (arena: Arena, often: Test) => repeat(arena, ({ from }) => often(from), often, false);

/** On a graph whose last clock ticks: ticks again and again, or moves that the environment could have put off. */
export function keepSafe(arena: Arena) {
  const { graph } = arena;
  const couldWait = (node: Node) =>
    node.canLinger || (node.isHostile ? graph.hasLaterStep(node) : graph.exits(node).later !== undefined);
  const counts = ({ from, to, kind }: Arc) =>
    kind === 'wait' ? to.point.readings.at(-1) === 0 : kind === 'hostile' && couldWait(from);
  return repeat(arena, counts, never, false);
}
