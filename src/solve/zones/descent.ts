import { covers, intersection, withoutCovered } from '../../math/union.js';
import { Zone } from '../../math/zone.js';
import { Agenda, type Arc, Area, type Node, ZoneGraph } from './graph.js';
import { coverOf, Move, type Prospect, type Rule } from './move.js';

/**
 * From above: each node's hope, outside which the controller has surely lost. An arc that is still shut counts as won,
 * so the hope only shrinks as the graph grows. It needs just some of the controller's arcs, and only those have to be opened.
 */

/** A node's hope after a change. From outside it, the environment can answer any move with one that was lost earlier. */
export interface Setback {
  readonly stamp: number;
  readonly area: Area;
}

export interface DescentHooks {
  /** The lower, the sooner the hope turns to an arc. */
  readonly reluctance: (arc: Arc) => number;
  /** Called after each look at a node, when its arcs say which are live and used. */
  readonly onUpdate: (node: Node) => void;
}

export class Descent {
  readonly agenda = new Agenda();
  /** By node, oldest first. */
  private readonly history: (Setback[] | undefined)[] = [];
  private readonly wholes: Area[] = [];
  private stamp = 0;

  constructor(
    private readonly graph: ZoneGraph,
    private readonly hooks: DescentHooks,
  ) {}

  setbacks({ id }: Node): readonly Setback[] {
    return this.history[id] ?? [];
  }

  hope(node: Node): Area {
    return this.history[node.id]?.at(-1)?.area ?? this.whole(node);
  }

  readonly after: Prospect = ({ to, end }) =>
    to ? this.hope(to) : end === 'avoided' ? this.graph.none : this.graph.all;

  /** As it stood at an earlier stamp. */
  afterAt(stamp: number): Prospect {
    return (arc) =>
      arc.to
        ? (this.setbacks(arc.to).findLast((each) => each.stamp <= stamp)?.area ?? this.whole(arc.to))
        : this.after(arc);
  }

  *settle(): Generator<void> {
    for (let node = this.agenda.take(); node; node = this.agenda.take()) {
      this.update(node);
      yield;
    }
  }

  update(node: Node): void {
    const old = this.hope(node).zones;
    if (old.length === 0) return;
    const { reluctance, onUpdate } = this.hooks;
    const { kept, rules, isWhole } = coverOf(
      new Move(this.graph, node, this.after),
      old,
      node.arcs.toSorted((a, b) => reluctance(a) - reluctance(b)),
    );
    const hasShrunk = !isWhole && !old.every((zone) => covers(kept, zone));
    if (hasShrunk) {
      this.note(node, withoutCovered(kept), ++this.stamp);
      for (const { from, isUsed } of node.incoming) if (isUsed) this.agenda.add(from);
    }
    for (const arc of node.arcs) {
      if (hasShrunk && arc.isLive) arc.isLive = intersection(arc.at, kept).length > 0;
      arc.isUsed = arc.isLive && arc.edge.player === 'environment';
    }
    for (const { arc } of rules) if (arc) arc.isUsed = true;
    onUpdate(node);
  }

  /** Takes on what another method has proved lost, for all these nodes at once. */
  narrow(nodes: readonly Node[], areaOf: (node: Node) => Area): void {
    this.stamp++;
    for (const node of nodes) this.note(node, areaOf(node).zones, this.stamp);
  }

  /** How the hope is kept up, by the arcs that it uses. */
  rules(node: Node): Rule[] {
    return coverOf(
      new Move(this.graph, node, this.after),
      this.hope(node).zones,
      node.arcs.filter(({ isUsed }) => isUsed),
    ).rules;
  }

  private note(node: Node, zones: readonly Zone[], stamp: number): void {
    (this.history[node.id] ??= []).push({ stamp, area: new Area(node.zone, zones) });
  }

  private whole({ id, zone }: Node): Area {
    return (this.wholes[id] ??= new Area(zone, [zone]));
  }
}
