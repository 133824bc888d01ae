import { ConditionTable } from '../../game/condition-table.js';
import { beforeReset, both, fromConjunction, NEVER, pastOf } from '../../game/conditions.js';
import {
  type ClockCondition,
  type Conjunction,
  type Edge,
  edgeLookup,
  type Game,
  NO_CLOCK,
  type State,
} from '../../game/game.js';
import { Zones } from '../../game/zones.js';
import { Rational } from '../../math/rational.js';
import { covers } from '../../math/union.js';
import { Zone } from '../../math/zone.js';
import { groupBy, remembered } from '../../util/collections.js';
import { checkpoint } from '../../util/time-limit.js';
import { components } from '../components.js';

/**
 * Plays that stop time: they make endless moves in a bounded time, and it is not the environment that again and again
 * moves when it could have waited.
 */

/** The test below may have to try each set of clocks. Past this many edges in all, it gives up. */
const MOST_WORK = 3_000_000;

/** Where time could still pass in a state. The environment must not miss its last chance in a location of its own. */
function patience(game: Game, edges: readonly Edge[], { owner, urgent, invariant }: State): ClockCondition {
  if (urgent) return NEVER;
  const chances =
    owner === 'controller'
      ? [invariant]
      : edges
          .flatMap(({ marker, guard, resets, to }) =>
            marker
              ? []
              : both(
                  both(guard, [invariant]),
                  fromConjunction(beforeReset(game.states[to].invariant, resets)),
                ),
          )
          .map(pastOf);
  return chances.flatMap((chance) =>
    fromConjunction(chance.map((each) => (each.minus === NO_CLOCK ? { ...each, strict: true } : each))),
  );
}

/** By state: where a move of the environment is a free one. */
function patienceIn(game: Game, table: ConditionTable): (state: number) => ClockCondition {
  const edgesFrom = edgeLookup(game);
  const known = new Map<number | Conjunction, ClockCondition>();
  return (index) => {
    const state = game.states[index];
    const key = state.urgent || state.owner === 'environment' ? index : state.invariant;
    return remembered(known, key, () =>
      table.of(
        patience(
          game,
          edgesFrom(index).map((edge) => game.edges[edge]),
          state,
        ),
      ),
    );
  };
}

/** A game with one more clock, the last. */
export interface Ticking {
  readonly game: Game;
  /** By edge: the one that it is a part of. */
  readonly sources: readonly number[];
}

/** An edge is progress if the environment takes it freely, or if the new clock has reached `length`, which resets it. */
export function withTicks(game: Game, length: Rational): Ticking {
  const table = new ConditionTable();
  const tick = game.clocks.length;
  const [isDue, isEarly] = (['>=', '<'] as const).map((side) =>
    table.comparing(tick, NO_CLOCK, side, length),
  );
  const [sourcesFrom, freeIn] = [edgeLookup(game), patienceIn(game, table)];
  const [edges, sources]: [Edge[], number[]] = [[], []];
  const outgoing = new Map<number, readonly number[]>();

  const split = (source: number): Edge[] => {
    const edge = game.edges[source];
    if (edge.marker) return [edge];
    const free = edge.player === 'environment' ? freeIn(edge.from) : NEVER;
    const part = (condition: ClockCondition, more: Partial<Edge>): Edge[] => {
      const guard = table.and(table.of(edge.guard), condition);
      const due = edge.due && table.and(table.of(edge.due), condition);
      return guard === NEVER ? [] : [{ ...edge, guard, due, ...more }];
    };
    return [
      ...part(free, { progress: true }),
      ...part(table.and(table.not(free), isDue), {
        progress: true,
        resets: table.resets([...edge.resets, tick]),
      }),
      ...part(table.and(table.not(free), isEarly), {}),
    ];
  };
  const edgesFrom = (state: number): readonly number[] =>
    remembered(outgoing, state, () =>
      sourcesFrom(state).flatMap((source) =>
        split(source).map((edge) => (sources.push(source), edges.push(edge) - 1)),
      ),
    );
  const { clocks, states, clockBounds } = game;
  return { game: { clocks: [...clocks, 'tick'], states, edges, clockBounds, edgesFrom }, sources };
}

/** A step between two stages of a strategy that is not a free move of the environment. */
interface Link {
  readonly from: number;
  readonly to: number;
  readonly resets: readonly number[];
  /** The clocks that are known to have reached some number above 0. */
  readonly run: readonly number[];
}

/** Looks at a strategy's cycles. One that resets a clock, and waits for that clock too, takes time. */
export class Cycles {
  private readonly links: Link[] = [];
  private readonly freeIn: (state: number) => ClockCondition;
  private work = 0;

  constructor(private readonly zones: Zones) {
    this.freeIn = patienceIn(zones.game, new ConditionTable());
  }

  add(from: number, to: number, edge: Edge, zone: Zone): void {
    const { zones } = this;
    if (edge.player === 'environment' && covers(zones.within(zone, this.freeIn(edge.from)), zone)) return;
    const run = [...zones.game.clocks.keys()].filter((clock) => (zone.at(0, clock + 1) ?? 0n) < 0n);
    this.links.push({ from, to, resets: edge.resets, run });
  }

  /** False only if it is proved that no play of the strategy stops time. */
  mayStopTime(links: readonly Link[] = this.links): boolean {
    checkpoint();
    if ((this.work += links.length) > MOST_WORK) return true;
    return knotsOf(links).some((knot) => {
      const count = (test: (link: Link) => boolean): number =>
        knot.reduce((sum, link) => sum + Number(test(link)), 0);
      const worth = this.zones.game.clocks.map((_, clock) =>
        Math.min(
          count(({ resets }) => resets.includes(clock)),
          count(({ run }) => run.includes(clock)),
        ),
      );
      const clock = worth.indexOf(Math.max(...worth));
      // From some point on, a play that stops time does without the one or the other.
      return (
        worth[clock] === 0 ||
        this.mayStopTime(knot.filter(({ resets }) => !resets.includes(clock))) ||
        this.mayStopTime(knot.filter(({ run }) => !run.includes(clock)))
      );
    });
  }
}

/** The links within each strongly connected part. */
function knotsOf(links: readonly Link[]): Link[][] {
  const numbers = new Map<number, number>();
  const numberOf = (stage: number): number => remembered(numbers, stage, () => numbers.size);
  const successors: (number[] | undefined)[] = [];
  for (const { from, to } of links) (successors[numberOf(from)] ??= []).push(numberOf(to));
  const partOf = new Int32Array(numbers.size);
  components(numbers.size, (stage) => successors[stage] ?? []).forEach((part, index) => {
    for (const stage of part) partOf[stage] = index;
  });
  return groupBy(
    links.filter(({ from, to }) => partOf[numberOf(from)] === partOf[numberOf(to)]),
    ({ from }) => partOf[numberOf(from)],
  );
}
