import { checkpoint } from '../../util/time-limit.js';
import { type Arc, isShut, type Node } from './graph.js';

/**
 * Which arc to open next. One strategy is followed until it is refuted: the arcs that the hope uses, from the starts on.
 * That is all that safety needs. A target may lie along any arc, so there every other turn goes to the nearest one.
 */

export class Frontier {
  private wanted: Arc[] = [];
  private others: Arc[] = [];
  /** How far each list has been read, where it is read from the front. */
  private wantedRead = 0;
  private othersRead = 0;
  private followed = new Set<Node>();
  private turn = 0;
  /** After `sweep`: the undecided nodes that the starts lead to. It is not kept for safety. */
  swept: Node[] = [];

  /** `isDecided`: nothing behind the node could change what is known of it. */
  constructor(
    private readonly needsAll: boolean,
    private readonly isDecided: (node: Node) => boolean,
  ) {}

  isFollowed(node: Node): boolean {
    return this.followed.has(node);
  }

  /** Forgets the arcs that no longer matter. False if none is left. */
  sweep(roots: readonly Node[]): boolean {
    [this.wanted, this.others, this.wantedRead, this.othersRead] = [[], [], 0, 0];
    this.followed = new Set(roots);
    this.follow([...this.followed]);
    if (this.needsAll) {
      const reached = new Set(roots);
      this.swept = [];
      for (const node of reached) {
        checkpoint();
        if (this.isDecided(node)) continue;
        this.swept.push(node);
        this.offer(node);
        for (const { to, isLive } of node.arcs) if (to && isLive) reached.add(to);
      }
    }
    return this.wanted.length + this.others.length > 0;
  }

  /** Call it when the arcs that a node uses may have changed, or one of them has been opened. */
  revisit(node: Node): void {
    if (this.followed.has(node)) this.follow([node]);
  }

  /** Call it for a new node. */
  offer(node: Node): void {
    if (this.needsAll) for (const arc of node.arcs) if (isShut(arc) && arc.isLive) this.others.push(arc);
  }

  next(): Arc | undefined {
    if (!this.needsAll)
      return this.nextWanted(() => this.wanted.at(this.wantedRead) && this.wanted[this.wantedRead++]);
    const deepest = (): Arc | undefined => this.nextWanted(() => this.wanted.pop());
    return this.turn++ % 2 === 0 ? (deepest() ?? this.nearest()) : (this.nearest() ?? deepest());
  }

  private nextWanted(take: () => Arc | undefined): Arc | undefined {
    for (let arc = take(); arc; arc = take())
      if (isShut(arc) && arc.isUsed && !this.isDecided(arc.from)) return arc;
    return undefined;
  }

  private nearest(): Arc | undefined {
    while (this.othersRead < this.others.length) {
      const arc = this.others[this.othersRead++];
      if (isShut(arc) && arc.isLive && !this.isDecided(arc.from)) return arc;
    }
    return undefined;
  }

  private follow(nodes: Node[]): void {
    for (const node of nodes) {
      checkpoint();
      if (this.isDecided(node)) continue;
      for (const arc of node.arcs) {
        if (!arc.isUsed) continue;
        if (isShut(arc)) this.wanted.push(arc);
        else if (arc.to && !this.followed.has(arc.to)) {
          this.followed.add(arc.to);
          nodes.push(arc.to);
        }
      }
    }
  }
}
