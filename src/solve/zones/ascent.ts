import { covers, mergeInto, withoutCovered } from '../../math/union.js';
import { Zone } from '../../math/zone.js';
import { Descent } from './descent.js';
import { Agenda, type Arc, Area, type Node, ZoneGraph } from './graph.js';
import { Move, type Prospect, type Rule } from './move.js';

/** From below: where the controller can force a target, or an arc that is given as won. */

/** Its move leads to a goal, or to where a rule of a lower rank applies. */
export interface RankedRule extends Rule {
  readonly rank: number;
}

interface Gain {
  readonly node: Node;
  readonly area: Area;
  readonly rules: readonly Rule[];
}

export class Ascent {
  readonly agenda = new Agenda();
  private readonly areas: (Area | undefined)[] = [];
  private readonly ruleLists: (RankedRule[] | undefined)[] = [];
  private rank = 0;

  /** `given` says what some arcs lead to, whatever lies behind them. Otherwise one that is shut counts as lost. */
  constructor(
    private readonly graph: ZoneGraph,
    private readonly descent: Descent,
    private readonly given?: (arc: Arc) => Area | undefined,
  ) {}

  won({ id }: Node): Area {
    return this.areas[id] ?? this.graph.none;
  }

  /** Lowest rank first. */
  rules({ id }: Node): readonly RankedRule[] {
    return this.ruleLists[id] ?? [];
  }

  readonly after: Prospect = (arc) => {
    const { graph } = this;
    if (arc.end) return arc.end === 'target' ? graph.inTime : graph.none;
    return this.given?.(arc) ?? (arc.to ? this.won(arc.to) : graph.none);
  };

  /** What an arc leads to that is won within so many rounds. */
  afterWithin(arc: Arc, rounds: number): readonly Zone[] {
    if (rounds < 0) return [];
    if (!arc.to || this.given?.(arc)) return this.after(arc).zones;
    return this.rules(arc.to).flatMap(({ when, rank }) => (rank <= rounds ? when : []));
  }

  /** Puts a node on the agenda if anything can be won there yet. */
  consider(node: Node): void {
    if (this.graph.board.aim.rest || node.arcs.some((arc) => this.after(arc).zones.length > 0))
      this.agenda.add(node);
  }

  *settle(): Generator<void> {
    for (let node = this.agenda.take(); node; node = this.agenda.take()) {
      const gain = this.gainAt(node);
      if (gain) this.keep(gain, ++this.rank);
      yield;
    }
  }

  /** All nodes move at once, so that round k gives what is won within k edges. */
  *settleInRounds(most: bigint | undefined): Generator<void> {
    while (!this.agenda.isEmpty && (most === undefined || this.rank < most)) {
      const gains: Gain[] = [];
      for (let node = this.agenda.take(); node; node = this.agenda.take()) {
        const gain = this.gainAt(node);
        if (gain) gains.push(gain);
        yield;
      }
      this.rank++;
      for (const gain of gains) this.keep(gain, this.rank);
    }
  }

  private gainAt(node: Node): Gain | undefined {
    const old = this.won(node).zones;
    const isAllWon = (zones: readonly Zone[]): boolean =>
      this.descent.hope(node).zones.every((hoped) => zones.some((zone) => zone.includes(hoped)));
    if (isAllWon(old)) return undefined;
    const [zones, rules]: [Zone[], Rule[]] = [[...old], []];
    for (const rule of new Move(this.graph, node, this.after).rules(node.arcs, zones)) {
      if (covers(zones, rule.when)) continue;
      rules.push(rule);
      mergeInto(zones, rule.when);
      if (isAllWon(zones)) break;
    }
    return rules.length > 0 ? { node, area: new Area(node.zone, withoutCovered(zones)), rules } : undefined;
  }

  private keep({ node, area, rules }: Gain, rank: number): void {
    this.areas[node.id] = area;
    const list = (this.ruleLists[node.id] ??= []);
    for (const { when, until, arc } of rules) list.push({ when, until, arc, rank });
    for (const { from } of node.incoming) this.agenda.add(from);
  }
}
