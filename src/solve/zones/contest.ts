import type { Game, StartSet } from '../../game/game.js';
import { covers, intersection } from '../../math/union.js';
import { Zone } from '../../math/zone.js';
import { remembered } from '../../util/collections.js';
import { Ascent, type RankedRule } from './ascent.js';
import { type Aim, Board, Outgrown } from './board.js';
import { Descent } from './descent.js';
import { Frontier } from './frontier.js';
import { type Arc, Area, type Node, ZoneGraph } from './graph.js';
import { Refuge } from './refuge.js';

/**
 * Solves a game on the fly: the zone graph grows forwards, and what is surely won or lost travels back, until the starts
 * are decided (Cassez, David, Fleury, Larsen and Lime, "Efficient On-the-Fly Algorithms for the Analysis of Timed Games").
 */

/** Some of the starts. There is no node where the play is already over. */
export interface Root {
  readonly state: number;
  readonly zone: Zone;
  readonly node: Node | undefined;
}

/** So many arcs are opened between two sweeps, or half as many as there are nodes if that is more. */
const LEAST_STAGE = 32;
/** Times, steps and repetition are worked out afresh for a graph of this size, and whenever it has grown by the factor. */
const [FIRST_HARVEST, HARVEST_GROWTH] = [300, 4];

export class Contest {
  /** Whether the sets are final at the starts. Until then they only bound the truth. */
  exact = false;
  readonly graph: ZoneGraph;
  readonly descent: Descent;
  readonly roots: Root[] = [];
  /** What is won by the arcs that are open. */
  below: Ascent;
  /** For time and steps: what would be won if every arc that is shut led straight to a target. */
  above: Ascent | undefined;
  /** Whether winning is all that matters, and is worked out as the graph grows. */
  private readonly isPlainReach: boolean;
  private readonly frontier: Frontier;
  private readonly keepingRules = new Map<Node, readonly RankedRule[]>();
  private harvestAt = FIRST_HARVEST;
  private hasOpponent = false;
  /** Set if it has settled all the starts. */
  private refuge: Refuge | undefined;

  /** `inspect` sees each new node. */
  constructor(
    readonly board: Board,
    private readonly starts: readonly StartSet[],
    inspect?: (node: Node) => void,
  ) {
    const { goal, stopwatch, rounds } = board.aim;
    this.isPlainReach = goal === 'reach' && !stopwatch && !rounds;
    this.frontier = new Frontier(goal !== 'keep', (node) => this.isDecided(node));
    this.graph = new ZoneGraph(board, (node) => {
      inspect?.(node);
      this.hasOpponent ||= node.arcs.some(({ edge }) => edge.player === 'environment' && !edge.marker);
      this.descent.update(node);
      this.frontier.offer(node);
      if (this.isPlainReach) this.below.consider(node);
    });
    this.descent = new Descent(this.graph, {
      reluctance: (arc) => this.reluctance(arc),
      onUpdate: (node) => this.frontier.revisit(node),
    });
    this.below = new Ascent(this.graph, this.descent);
  }

  get isMeasured(): boolean {
    return this.board.aim.goal === 'reach' && !this.isPlainReach;
  }

  /** It yields after each small piece of work. */
  *run(): Generator<void> {
    const { board, graph, frontier, roots } = this;
    const found: Root[] = [];
    for (const { state, clocks } of this.starts) {
      const { target, avoided } = board.game.states[state];
      for (const zone of board.zones.within(board.zones.invariant(state), clocks)) {
        found.push({ state, zone, node: target || avoided ? undefined : graph.nodeFor(state, zone) });
        yield;
      }
    }
    for (const root of found) roots.push(root);
    let open = roots;
    for (;;) {
      yield* this.propagate();
      open = open.filter((root) => !this.isSettled(root));
      if (open.length === 0) break;
      if (!frontier.sweep(open.flatMap(({ node }) => node ?? []))) {
        yield* this.conclude();
        break;
      }
      if (!this.isPlainReach && graph.nodes.length >= this.harvestAt) yield* this.harvest();
      if (this.refuge) break;
      yield* this.explore(Math.max(LEAST_STAGE, graph.nodes.length / 2), open[0]);
    }
    this.exact = true;
  }

  /** Where the controller surely wins. */
  won({ state, node }: Root): readonly Zone[] {
    if (!node) return this.board.game.states[state].target ? [this.board.inTime] : [];
    if (this.board.aim.goal !== 'keep') return this.below.won(node).zones;
    if (this.refuge) return this.refuge.won(node).zones;
    return this.exact && this.frontier.isFollowed(node) ? this.descent.hope(node).zones : [];
  }

  /** Outside these it loses. With a stopwatch, they may say nothing of that. */
  notLost(root: Root): readonly Zone[] {
    const { node } = root;
    if (this.exact || !node) return this.won(root);
    return (this.above?.won(node) ?? this.descent.hope(node)).zones;
  }

  /** The strategy for what is won. */
  rules(node: Node): readonly RankedRule[] {
    if (this.board.aim.goal !== 'keep') return this.below.rules(node);
    if (!this.refuge && !(this.exact && this.frontier.isFollowed(node))) return [];
    return remembered(this.keepingRules, node, () =>
      (this.refuge ?? this.descent).rules(node).map((rule) => ({ ...rule, rank: 0 })),
    );
  }

  /** Opening and propagating take turns, and neither gets far more work than the other. */
  private *explore(arcs: number, watched: Root): Generator<void> {
    const { graph, descent, frontier } = this;
    for (let [left, patience] = [arcs, 0]; left > 0; left--) {
      const arc = frontier.next();
      if (arc) {
        const { from } = arc;
        const to = graph.open(arc);
        if (arc.isUsed && (descent.setbacks(to).length > 0 || this.reluctance(arc) > 0))
          descent.agenda.add(from);
        if (this.isPlainReach && this.below.won(to).zones.length > 0) this.below.agenda.add(from);
        frontier.revisit(from);
        yield;
        if (--patience > 0) continue;
      } else if (descent.agenda.isEmpty) return;
      patience = 0;
      for (const work of this.propagate()) {
        patience += 1 / 2;
        yield work;
      }
      if (this.isSettled(watched) && this.roots.length === 1) return;
    }
  }

  private *propagate(): Generator<void> {
    yield* this.descent.settle();
    if (this.isPlainReach) yield* this.below.settle();
  }

  /** Works out bounds on a graph that is still open. */
  private *harvest(): Generator<void> {
    const { graph } = this;
    const { goal } = this.board.aim;
    this.harvestAt = HARVEST_GROWTH * graph.nodes.length;
    if (goal === 'repeat') this.below = yield* this.repetition(false);
    if (goal === 'keep' && !this.hasOpponent) {
      const refuge = new Refuge(graph, this.descent);
      yield* refuge.settle();
      if (this.roots.every((root) => !root.node || this.isWithin(root, refuge.won(root.node).zones)))
        this.refuge = refuge;
    }
    if (goal !== 'reach') return;
    const { opened } = graph;
    this.below = yield* this.ascent();
    this.above = yield* this.ascent(({ order }) => (order >= opened ? graph.inTime : undefined));
  }

  /** No arc that matters is shut, so what is not won is lost. */
  private *conclude(): Generator<void> {
    const { goal } = this.board.aim;
    if (goal === 'repeat') this.below = yield* this.repetition(true);
    else if (this.isMeasured) this.below = yield* this.ascent();
    else if (goal === 'reach') this.descent.narrow(this.frontier.swept, (node) => this.below.won(node));
  }

  private *ascent(given?: (arc: Arc) => Area | undefined): Generator<void, Ascent> {
    const { rounds } = this.board.aim;
    const ascent = new Ascent(this.graph, this.descent, given);
    for (const node of this.graph.nodes) ascent.consider(node);
    yield* rounds ? ascent.settleInRounds(rounds.most) : ascent.settle();
    return ascent;
  }

  /** From where progress can be forced into the same areas again. Each round keeps what the last one could reach. */
  private *repetition(isFinal: boolean): Generator<void, Ascent> {
    const { graph, descent } = this;
    let areaOf = (node: Node): Area => descent.hope(node);
    for (;;) {
      const last = areaOf;
      const round = yield* this.ascent(({ edge, to }) => (edge.progress && to ? last(to) : undefined));
      const shrunk: Node[] = [];
      for (const node of graph.nodes) {
        if (!last(node).zones.every((zone) => covers(round.won(node).zones, zone))) shrunk.push(node);
        yield;
      }
      if (shrunk.length === 0) return round;
      const areas = graph.nodes.map((node) => round.won(node));
      areaOf = ({ id }) => areas[id];
      if (isFinal) {
        const swept = new Set(this.frontier.swept);
        descent.narrow(
          shrunk.filter((node) => swept.has(node)),
          areaOf,
        );
      }
    }
  }

  private isSettled(root: Root): boolean {
    return !root.node || this.isWithin(root, this.isMeasured ? [] : this.below.won(root.node).zones);
  }

  /** Whether all of a root that is not lost lies in these zones. */
  private isWithin({ zone, node }: Root, won: readonly Zone[]): boolean {
    return !node || intersection([zone], this.descent.hope(node).zones).every((hoped) => covers(won, hoped));
  }

  private isDecided(node: Node): boolean {
    const { zones } = this.descent.hope(node);
    const won = this.isPlainReach ? this.below.won(node).zones : [];
    return zones.length === 0 || (won.length > 0 && zones.every((hoped) => covers(won, hoped)));
  }

  /** Safety gains by going back to a node that it knows. The way to a target does not, unless something is won there. */
  private reluctance({ from, to, end }: Arc): number {
    if (!to) return end ? 0 : 1;
    return this.board.aim.goal !== 'reach' || to.id > from.id || this.below.won(to).zones.length > 0 ? 0 : 2;
  }
}

/** Runs a contest to its end, and again on a larger board if the game outgrows the first. */
export function* runContest(
  game: Game,
  starts: readonly StartSet[],
  aim: Aim,
  hooks: {
    readonly onStart?: (contest: Contest) => void;
    readonly inspect?: (board: Board, node: Node) => void;
  } = {},
): Generator<void, Contest> {
  for (let largest: bigint | undefined; ;) {
    const board = new Board(game, starts, aim, largest);
    const contest = new Contest(board, starts, (node) => hooks.inspect?.(board, node));
    hooks.onStart?.(contest);
    try {
      yield* contest.run();
      return contest;
    } catch (error) {
      if (!(error instanceof Outgrown)) throw error;
      ({ largest } = error);
    }
  }
}
