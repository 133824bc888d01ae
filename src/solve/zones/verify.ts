import { type Edge, edgeLookup, NO_CLOCK } from '../../game/game.js';
import { resetClocks, Zones } from '../../game/zones.js';
import { covers, intersection } from '../../math/union.js';
import { Zone } from '../../math/zone.js';
import type { Player } from '../../results/play.js';
import { ensure } from '../../util/self-check.js';
import { checkpoint } from '../../util/time-limit.js';
import type { Aim } from './board.js';

/**
 * The self-check: walks a strategy forwards, and shows that it wins. Every reply of the environment leads to a target,
 * or to where another rule applies, and where plays have to end that rule has a lower rank.
 *
 * It reads the game's guards itself, and shares with the solver only the arithmetic of zones.
 */

/** A strategy with memory. Each stage belongs to one state. */
export interface Plan<Stage> {
  rules(stage: Stage): readonly Order[];
  after(stage: Stage, edge: number): Stage | undefined;
}

/** As a `Rule`, with the edge by its index. */
export interface Order {
  readonly when: Zone;
  readonly until: Zone | undefined;
  readonly arc: { readonly index: number } | undefined;
  readonly rank: number;
}

/** Some plays take an edge from within a zone. */
export interface Passage<Stage> {
  readonly from: Stage;
  readonly to: Stage;
  readonly edge: Edge;
  readonly zone: Zone;
}

export interface Terms extends Pick<Aim, 'goal' | 'rest'> {
  /** What must hold in a target. */
  readonly inTime: Zone;
}

export class Verifier<Stage> {
  private readonly seen = new Set<Order>();
  private readonly waiting: { stage: Stage; state: number; order: Order }[] = [];
  private readonly edgesFrom: (state: number) => readonly number[];

  constructor(
    private readonly zones: Zones,
    private readonly plan: Plan<Stage>,
    private readonly terms: Terms,
    private readonly onPassage?: (passage: Passage<Stage>) => void,
  ) {
    this.edgesFrom = edgeLookup(zones.game);
  }

  /** Throws `SelfCheckFailure` unless the strategy wins from all of the zone, by rules with a rank under `under`. */
  verify(stage: Stage | undefined, state: number, zone: Zone, under = Infinity): void {
    this.enter(stage, state, zone, under);
    for (let next = this.waiting.pop(); next; next = this.waiting.pop()) {
      checkpoint();
      this.follow(next.stage, next.state, next.order);
    }
  }

  private enter(stage: Stage | undefined, state: number, zone: Zone, under: number): void {
    const { target, avoided } = this.zones.game.states[state];
    if (target) return ensure(this.terms.inTime.includes(zone) && under > 0, 'a strategy arrives in time');
    ensure(!avoided && stage !== undefined, 'a strategy enters no state that loses');
    const allowed = this.plan.rules(stage).filter(({ rank }) => rank < under);
    const single = allowed.find(({ when }) => when.includes(zone));
    const met = single ? [single] : allowed.filter(({ when }) => when.intersect(zone));
    ensure(
      covers(
        met.map(({ when }) => when),
        zone,
      ),
      'a strategy has a rule for every reply',
    );
    for (const order of met) {
      if (!this.seen.has(order)) this.waiting.push({ stage, state, order });
      this.seen.add(order);
    }
  }

  private follow(stage: Stage, state: number, order: Order): void {
    const { game } = this.zones;
    const { when, until, arc } = order;
    const { owner, urgent } = game.states[state];
    const later = (zone: Zone): Zone[] => this.inside(state, urgent ? zone : zone.future());
    const earlier = (zone: Zone): Zone => (urgent ? zone : zone.past());
    const edges = this.edgesFrom(state);
    const moves = (player: Player, from: readonly Zone[]): Zone[] =>
      edges.flatMap((edge) => {
        const { marker, player: whose } = game.edges[edge];
        return whose === player && !marker ? this.taken(edge, from) : [];
      });

    let passed = later(when);
    if (!until) {
      const chances = moves('environment', passed).map(earlier);
      ensure(
        owner === 'environment' && covers(chances, when),
        'the environment has a move where a strategy counts on one',
      );
      passed = intersection(passed, chances);
    } else {
      ensure(earlier(until).includes(when), 'waiting leads to the end of a rule');
      if (arc) {
        ensure(owner === 'controller' && edges.includes(arc.index), 'a strategy takes an edge of its state');
        passed = intersection(passed, [earlier(until)]);
        this.act(stage, order, arc.index, intersection(passed, [until]));
      } else {
        const isEndless = !urgent && later(until).every((zone) => zone.includes(zone.future()));
        const isDeadEnd = (): boolean =>
          this.terms.rest === 'maximal' && moves(owner, later(until)).length === 0;
        ensure(
          this.terms.rest !== undefined && (isEndless || isDeadEnd()),
          'a strategy rests only where it may',
        );
        ensure(covers(this.zones.within(until, game.states[state].rests ?? [[]]), until), 'resting wins');
      }
    }
    for (const edge of edges)
      if (game.edges[edge].player === 'environment') this.take(stage, order, edge, this.taken(edge, passed));
  }

  /** The controller's own move, at any of some moments. After a handover, the environment's edges are all that counts. */
  private act(stage: Stage, order: Order, index: number, moments: readonly Zone[]): void {
    const { player, due = [] } = this.zones.game.edges[index];
    const taken = this.taken(index, moments);
    const allowed = player === 'controller' ? taken : taken.flatMap((zone) => this.zones.within(zone, due));
    ensure(
      moments.every((zone) => covers(allowed, zone)),
      'a strategy moves only where it may',
    );
    if (player === 'controller') this.take(stage, order, index, moments);
  }

  private take(stage: Stage, { rank }: Order, index: number, zones: readonly Zone[]): void {
    const edge = this.zones.game.edges[index];
    const { goal } = this.terms;
    const isFree = goal === 'keep' || (goal === 'repeat' && edge.progress === true);
    for (const zone of zones) {
      const to = this.plan.after(stage, index);
      this.enter(to, edge.to, zone.reset(resetClocks(edge)), isFree ? Infinity : rank);
      if (to !== undefined) this.onPassage?.({ from: stage, to, edge, zone });
    }
  }

  /** The parts of some zones from which an edge can be taken. */
  private taken(index: number, from: readonly Zone[]): Zone[] {
    const { states, edges } = this.zones.game;
    const { guard, resets, to } = edges[index];
    const guarded = from.flatMap((zone) => this.zones.within(zone, guard));
    if (guarded.length === 0) return [];
    const kept = (clock: number): number => (resets.includes(clock) ? NO_CLOCK : clock);
    const arrival = this.zones.differences(
      states[to].invariant.map((each) => ({ ...each, plus: kept(each.plus), minus: kept(each.minus) })),
    );
    return guarded.flatMap((zone) => zone.where(arrival) ?? []);
  }

  private inside(state: number, zone: Zone): Zone[] {
    return this.zones.within(zone, [this.zones.game.states[state].invariant]);
  }
}
