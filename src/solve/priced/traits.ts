/** The traits of a game that decide whether a search for costs is sure to end. Each is worked out when first asked for. */
import type { Conjunction, Edge, Game } from '../../game/game.js';
import { polyhedronOf } from '../../game/polyhedra.js';
import { inTime, type TimeLimit } from '../../util/time-limit.js';
import type { Objective } from '../claim.js';
import { components } from '../components.js';
import { Effort } from '../effort.js';
import { Arena } from './arena.js';
import { GreatestFixpoint } from './fixpoint.js';
import { ZoneSpace } from './space.js';

/** The answer only words a message, so it must not hold up the verdict. */
const WORK_FOR_FREE_CYCLES = 20_000;

function onCycles({ states }: Game, edges: readonly Edge[]): Edge[] {
  const successors = states.map((): number[] => []);
  for (const { from, to } of edges) successors[from].push(to);
  const partOf = new Int32Array(states.length);
  components(states.length, (state) => successors[state]).forEach((part, index) => {
    for (const state of part) partOf[state] = index;
  });
  return edges.filter(({ from, to }) => partOf[from] === partOf[to]);
}

const closure = (conjunction: Conjunction): Conjunction =>
  conjunction.map((each) => ({ ...each, strict: false }));

/** The plays that take only these edges and never wait at a price. Closed bounds admit the limits of ever cheaper laps. */
function withoutPaying({ clocks, states, clockBounds }: Game, edges: readonly Edge[]): Game {
  return {
    clocks,
    clockBounds: () => ({ ...clockBounds(), diagonals: closure(clockBounds().diagonals) }),
    states: states.map((state) => ({
      ...state,
      owner: 'controller',
      urgent: state.urgent || state.rate.sign > 0,
      invariant: closure(state.invariant),
    })),
    edges: edges.map((edge) => ({
      ...edge,
      player: 'controller',
      due: undefined,
      guard: edge.guard.filter((each) => polyhedronOf(each, clocks.length)).map(closure),
    })),
  };
}

export class Traits {
  private readonly known: { cycles?: Edge[]; negative?: boolean; environment?: boolean; free?: boolean } = {};
  /** No play takes an edge out of a target. */
  private readonly edges: readonly Edge[];

  constructor(
    private readonly game: Game,
    private readonly timeLimit: TimeLimit,
  ) {
    this.edges = game.edges.filter(({ from }) => !game.states[from].target);
  }

  /** The table "When an answer is guaranteed" in docs/specs.md. Its row for one clock is the other solver's. */
  isSureToEnd({ kind, withinSteps }: Objective): boolean {
    if (withinSteps !== undefined) return true;
    if (kind === 'recurrent') return false;
    if (this.cycles.length === 0) return true;
    return kind === 'cost' && !this.hasNegativeWeight && (!this.hasEnvironment || !this.mayHaveFreeCycle);
  }

  private get hasEnvironment(): boolean {
    return (this.known.environment ??= this.edges.some(({ player }) => player === 'environment'));
  }

  private get hasNegativeWeight(): boolean {
    const { states } = this.game;
    return (this.known.negative ??=
      this.edges.some(
        ({ from, cost }) => cost.sign < 0 || (!states[from].urgent && states[from].rate.sign < 0),
      ) || states.some(({ target, finalCost }) => target && finalCost.some(({ cost }) => cost.sign < 0)));
  }

  /** With no negative weight: false if it is proved that cycles cannot be repeated for next to nothing. */
  private get mayHaveFreeCycle(): boolean {
    return (this.known.free ??= inTime(() => this.seekFreeCycle()) ?? true);
  }

  private get cycles(): readonly Edge[] {
    return (this.known.cycles ??= onCycles(this.game, this.edges));
  }

  private seekFreeCycle(): boolean {
    const free = onCycles(
      this.game,
      this.cycles.filter(({ cost }) => cost.sign === 0),
    );
    if (free.length === 0) return false;
    const effort = new Effort(this.timeLimit);
    const starts = [...new Set(free.map(({ from }) => from))].map((state) => ({ state, clocks: [[]] }));
    const space = new ZoneSpace(new Arena(withoutPaying(this.game, free), starts, undefined, effort.tick));
    const endless = new GreatestFixpoint(
      space,
      () => undefined,
      (state) => [space.domain(state) ?? []].flat(),
      effort.tick,
    );
    effort.advance(endless.run(), WORK_FOR_FREE_CYCLES);
    return endless.sets.some((set) => set.length > 0);
  }
}
