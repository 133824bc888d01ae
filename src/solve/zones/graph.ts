import type { Edge } from '../../game/game.js';
import { addTo, intersection, subtract } from '../../math/union.js';
import { Zone } from '../../math/zone.js';
import { remembered } from '../../util/collections.js';
import { Board } from './board.js';

/** The zone graph of a game, as far as it has been opened. Every play from a node's zone stays within the nodes that it leads to. */

export interface Node {
  /** Nodes are numbered as they are made. */
  readonly id: number;
  /** Neither a target nor avoided. */
  readonly state: number;
  /** No wait leads out of it. */
  readonly zone: Zone;
  readonly arcs: Arc[];
  readonly incoming: Arc[];
  /** Where a play may be left to itself for good, once that has been worked out. */
  restful: readonly Zone[] | undefined;
}

/** An edge that can be taken somewhere in a node. */
export interface Arc {
  readonly from: Node;
  /** Among the game's edges. */
  readonly index: number;
  readonly edge: Edge;
  /** Where in the node it can be taken. */
  readonly at: readonly Zone[];
  /** Set where the play is over after it. Such an arc is never opened. */
  readonly end: 'target' | 'avoided' | undefined;
  to: Node | undefined;
  /** How many arcs had been opened before this one. */
  order: number;
  /** Whether it can be taken where the controller has not yet lost. */
  isLive: boolean;
  /** Whether the controller's best hope takes it, or has to answer it. */
  isUsed: boolean;
}

export const isShut = ({ to, end }: Arc): boolean => !to && !end;

/** A part of a zone. */
export class Area {
  private rest: readonly Zone[] | undefined;

  constructor(
    readonly whole: Zone,
    readonly zones: readonly Zone[],
  ) {}

  get outside(): readonly Zone[] {
    return (this.rest ??= this.zones.length === 0 ? [this.whole] : subtract([this.whole], this.zones));
  }
}

/** Past this many nodes in a state, a new one covers all the others, so that few more can follow. */
const MOST_SEPARATE_NODES = 16;

export class ZoneGraph {
  readonly nodes: Node[] = [];
  opened = 0;
  /** As areas of any state. */
  readonly all: Area;
  readonly none: Area;
  readonly inTime: Area;
  private readonly byState = new Map<number, Node[]>();

  /** `onNode` hears of each new node, and may throw to refuse it. */
  constructor(
    readonly board: Board,
    private readonly onNode: (node: Node) => void,
  ) {
    const { everything, inTime } = board;
    [this.all, this.none, this.inTime] = [[everything], [], [inTime]].map(
      (zones) => new Area(everything, zones),
    );
  }

  get states(): number {
    return this.byState.size;
  }

  nodesIn(state: number): readonly Node[] {
    return this.byState.get(state) ?? [];
  }

  /** A node whose zone includes this one. */
  nodeFor(state: number, entered: Zone): Node {
    const { board } = this;
    const known = this.nodesIn(state).findLast(({ zone }) => zone.includes(entered));
    if (known) return known;

    const edges = board.admit(state);
    const others = this.nodesIn(state);
    const covered =
      others.length < MOST_SEPARATE_NODES
        ? entered
        : others.reduce((hull, { zone }) => hull.hull(zone), entered);
    const node: Node = {
      id: this.nodes.length,
      state,
      zone: board.widened(state, covered),
      arcs: [],
      incoming: [],
      restful: undefined,
    };
    for (const index of edges) {
      const edge = board.game.edges[index];
      const at = intersection([node.zone], board.enabled(edge));
      if (at.length === 0) continue;
      const { target, avoided } = board.game.states[edge.to];
      const end = target ? 'target' : avoided ? 'avoided' : undefined;
      node.arcs.push({
        from: node,
        index,
        edge,
        at,
        end,
        to: undefined,
        order: Infinity,
        isLive: true,
        isUsed: false,
      });
    }
    this.nodes.push(node);
    remembered(this.byState, state, () => []).push(node);
    this.onNode(node);
    return node;
  }

  open(arc: Arc): Node {
    const taken = arc.at.reduce((hull, zone) => hull.hull(zone));
    const to = this.nodeFor(arc.edge.to, taken.reset(this.board.resets(arc.edge)));
    [arc.to, arc.order] = [to, this.opened++];
    to.incoming.push(arc);
    return to;
  }

  /** Where an arc can be taken, and leads into some zones. They lie within `whole`, which it cannot miss. */
  into(arc: Arc, zones: readonly Zone[], whole: Zone): readonly Zone[] {
    if (zones.length === 0) return [];
    if (zones[0] === whole) return arc.at;
    const resets = this.board.resets(arc.edge);
    const found: Zone[] = [];
    for (const zone of zones) {
      const before = zone.beforeReset(resets);
      if (!before) continue;
      for (const part of arc.at) {
        const common = part.intersect(before);
        if (common) addTo(found, common);
      }
    }
    return found;
  }
}

/** The nodes that need another look. The newest comes first, since news travels from there towards the starts. */
export class Agenda {
  private readonly heap: Node[] = [];
  private readonly waiting = new Set<Node>();

  get isEmpty(): boolean {
    return this.heap.length === 0;
  }

  add(node: Node): void {
    const { heap, waiting } = this;
    if (waiting.has(node)) return;
    waiting.add(node);
    let place = heap.length;
    for (let above; place > 0 && heap[(above = (place - 1) >> 1)].id < node.id; place = above)
      heap[place] = heap[above];
    heap[place] = node;
  }

  take(): Node | undefined {
    const { heap } = this;
    const [first, last] = [heap.at(0), heap.pop()];
    if (!first || !last) return undefined;
    this.waiting.delete(first);
    let place = 0;
    for (let below = 1; below < heap.length; below = 2 * place + 1) {
      if (below + 1 < heap.length && heap[below + 1].id > heap[below].id) below++;
      if (heap[below].id < last.id) break;
      heap[place] = heap[below];
      place = below;
    }
    if (heap.length > 0) heap[place] = last;
    return first;
  }
}
