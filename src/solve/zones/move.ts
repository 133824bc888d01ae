import { ALWAYS } from '../../game/conditions.js';
import { canWaitForEver, type State } from '../../game/game.js';
import { addTo, covers, intersection, mergeInto, simplify, subtract } from '../../math/union.js';
import { Zone } from '../../math/zone.js';
import { type Arc, Area, type Node, ZoneGraph } from './graph.js';

/** One move of the game: from where in a node can the controller force the next configuration into given areas? */

/**
 * From anywhere in `when`, wait for any moment at which `until` holds. Then take the arc, or hand over if it is the
 * environment's. Without an arc, make no move at all. Without `until`, the move is the environment's to make.
 */
export interface Rule {
  readonly when: Zone;
  readonly until: Zone | undefined;
  readonly arc: Arc | undefined;
}

/** Where the controller wins after an arc. */
export type Prospect = (arc: Arc) => Area;

const isOwn = ({ edge }: Arc): boolean => edge.player === 'controller';

export class Move {
  private readonly state: State;

  constructor(
    private readonly graph: ZoneGraph,
    private readonly node: Node,
    private readonly prospect: Prospect,
  ) {
    this.state = graph.board.game.states[node.state];
  }

  /** The ways to win it, by these arcs in their order. Some that lie within `known`, which may grow, are left out. */
  *rules(arcs: readonly Arc[] = this.node.arcs, known: readonly Zone[] = []): Generator<Rule> {
    const { graph, prospect } = this;
    if (this.state.owner === 'environment') return yield* this.ofEnvironment();
    const threats = this.threats(this.node.arcs);
    if (graph.board.aim.rest) yield* this.resting((this.node.restful ??= this.restful()), threats);
    for (const arc of arcs) {
      const area = isOwn(arc) ? prospect(arc) : undefined;
      for (const goal of area ? graph.into(arc, area.zones, area.whole) : this.due(arc)) {
        const from = this.past(goal);
        if (known.some((zone) => zone.includes(from))) continue;
        const near = intersection(threats, [from]);
        if (near.length === 0) yield { when: from, until: goal, arc };
        else yield* this.evading(arc, goal, near);
      }
    }
  }

  /** Where the controller may hand over. That wins wherever the environment has no threat. */
  private due(arc: Arc): Zone[] {
    const { due } = arc.edge;
    return due ? arc.at.flatMap((zone) => this.graph.board.zones.within(zone, due)) : [];
  }

  /** Where the environment has an edge out of the areas. */
  private threats(arcs: readonly Arc[]): Zone[] {
    const threats: Zone[] = [];
    for (const arc of arcs) {
      if (isOwn(arc)) continue;
      const { outside, whole } = this.prospect(arc);
      for (const zone of this.graph.into(arc, outside, whole)) addTo(threats, zone);
    }
    return threats;
  }

  /** On the way to a convex set that is free of threats, a threat that is still ahead is one that comes first. */
  private *evading(arc: Arc, goal: Zone, threats: readonly Zone[]): Generator<Rule> {
    for (const until of subtract([goal], threats)) {
      const from = this.past(until);
      for (const when of subtract([from], this.pasts(intersection(threats, [from]))))
        yield { when, until, arc };
    }
  }

  /** Where a play may be left to itself for good. */
  private restful(): readonly Zone[] {
    const { graph, node, state } = this;
    const allowed = graph.board.zones.within(node.zone, state.rests ?? ALWAYS);
    if (canWaitForEver(state)) return allowed;
    return graph.board.aim.rest === 'maximal' ? subtract(allowed, this.movable(node.arcs.filter(isOwn))) : [];
  }

  private *resting(restful: readonly Zone[], threats: readonly Zone[]): Generator<Rule> {
    const doomed = restful.length > 0 ? this.pasts(threats) : [];
    for (const until of restful)
      for (const when of subtract([this.past(until)], doomed)) yield { when, until, arc: undefined };
  }

  /** It has to move while it can, and so no wait of its own meets a marker after that. */
  private *ofEnvironment(): Generator<Rule> {
    const { graph, node, state } = this;
    const movable = this.movable(node.arcs);
    const threats = this.threats(node.arcs);
    for (const when of simplify(subtract(movable, this.pasts(intersection(threats, movable)))))
      yield { when, until: undefined, arc: undefined };
    if (!graph.board.aim.rest || !canWaitForEver(state)) return;
    for (const when of subtract(subtract([node.zone], movable), this.pasts(threats)))
      yield { when, until: when, arc: undefined };
  }

  private movable(arcs: readonly Arc[]): Zone[] {
    return this.pasts(arcs.flatMap((arc) => (arc.edge.marker ? [] : arc.at)));
  }

  private pasts(zones: readonly Zone[]): Zone[] {
    const pasts: Zone[] = [];
    for (const zone of zones) addTo(pasts, this.past(zone));
    return pasts;
  }

  private past(zone: Zone): Zone {
    return this.state.urgent || zone === this.node.zone
      ? zone
      : (this.node.zone.intersect(zone.past()) ?? zone);
  }
}

/** The zones from which a move is won, and its rules. It stops once all of `wanted` is seen to be among them. */
export function coverOf(
  move: Move,
  wanted: readonly Zone[],
  arcs: readonly Arc[],
): { kept: Zone[]; rules: Rule[]; isWhole: boolean } {
  const [kept, rules]: [Zone[], Rule[]] = [[], []];
  let missing = wanted;
  for (const rule of move.rules(arcs, kept)) {
    if (covers(kept, rule.when)) continue;
    rules.push(rule);
    mergeInto(kept, rule.when);
    missing = missing.filter((zone) => !kept[kept.length - 1].includes(zone));
    if (missing.length === 0) break;
  }
  return { kept, rules, isWhole: missing.length === 0 };
}
