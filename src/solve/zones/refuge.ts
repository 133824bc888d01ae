import { covers, withoutCovered } from '../../math/union.js';
import { Descent } from './descent.js';
import { Agenda, Area, type Node, ZoneGraph } from './graph.js';
import { coverOf, Move, type Prospect, type Rule } from './move.js';

/**
 * Where the controller can keep safe by the arcs that are open, and no others. A player on its own needs just one cycle,
 * which is often there long before the hope has all the arcs that it asks for.
 */

export class Refuge {
  private readonly areas: Area[];

  constructor(
    private readonly graph: ZoneGraph,
    descent: Descent,
  ) {
    this.areas = graph.nodes.map((node) => descent.hope(node));
  }

  won({ id }: Node): Area {
    return this.areas[id];
  }

  rules(node: Node): Rule[] {
    return this.cover(node).rules;
  }

  *settle(): Generator<void> {
    const agenda = new Agenda();
    for (const node of this.graph.nodes) agenda.add(node);
    for (let node = agenda.take(); node; node = agenda.take()) {
      const { zones } = this.won(node);
      if (zones.length === 0) continue;
      const { kept, isWhole } = this.cover(node);
      if (!isWhole && !zones.every((zone) => covers(kept, zone))) {
        this.areas[node.id] = new Area(node.zone, withoutCovered(kept));
        for (const { from } of node.incoming) agenda.add(from);
      }
      yield;
    }
  }

  private readonly after: Prospect = ({ to, end }) =>
    to ? this.won(to) : end === 'target' ? this.graph.all : this.graph.none;

  private cover(node: Node): ReturnType<typeof coverOf> {
    return coverOf(new Move(this.graph, node, this.after), this.won(node).zones, node.arcs);
  }
}
