import { asPolyhedron, clockForm, only } from '../../game/clock-sets.js';
import type { Game, StartSet } from '../../game/game.js';
import { isAtlas } from '../../game/lazy/game.js';
import type { Configuration, Play } from '../../game/play.js';
import { type Region, startSetsOf, uncovered } from '../../game/regions.js';
import { replay } from '../../game/rules.js';
import { Polyhedron } from '../../math/polyhedron.js';
import { INFINITY, ONE, Rational, TWO, ZERO } from '../../math/rational.js';
import { intersection } from '../../math/union.js';
import type { Explored } from '../../results/report.js';
import { TimeLimit } from '../../util/time-limit.js';
import type { Claim, Objective } from '../claim.js';
import { type Extreme, type Finding, isViolated } from '../finding.js';
import { judge, type WinningSets } from '../judge.js';
import { TOLERANCE } from '../one-clock/counterexample/prospects.js';
import { wonWith } from '../peaks.js';
import { worstStart } from '../worst-start.js';
import { type Aim, Board } from './board.js';
import { Budgets } from './budgets.js';
import { Contest, runContest } from './contest.js';
import type { Node } from './graph.js';
import type { Inquiry } from './inquiry.js';
import { solveFrom } from './plays/escort.js';
import { latePlay, lostPlay } from './plays/losing.js';
import { Pilot, winningPlay } from './plays/pilot.js';
import { mayStopTime, verifyAllWon, verifyStarts } from './proofs.js';
import { Scout } from './search/scout.js';
import { withTicks } from './zeno.js';

/** The work on one objective from some starts: a quick search where that can settle it, and otherwise a contest. */

export interface Question {
  readonly objective: Objective;
  /** Whether a time or a number of steps has to stay below its limit. */
  readonly strict: boolean;
  /** The limit on time. Only its denominator matters to the solving. */
  readonly limit: Rational;
}

function aimOf({ objective, strict, limit }: Question): Aim {
  const { kind, deadline, withinSteps } = objective;
  if (kind === 'safe') return { goal: 'keep', rest: 'unbounded' };
  if (kind === 'keep' || kind === 'repeat') return { goal: kind, rest: 'maximal' };
  return {
    goal: 'reach',
    stopwatch: deadline
      ? { strict: deadline.strict, limit: deadline.value }
      : kind === 'time'
        ? { strict, limit }
        : undefined,
    rounds: kind === 'steps' || withinSteps !== undefined ? { most: withinSteps } : undefined,
  };
}

/** What the quick search has shown. */
type Scouted = { readonly play: Play; readonly isAll: boolean } | 'none';

export class Duel implements Inquiry {
  exact = false;
  private readonly starts: readonly StartSet[];
  private readonly aim: Aim;
  private scout: Scout | undefined;
  private scouted: Scouted | undefined;
  private contest: Contest | undefined;
  /** For `safe`, where the first strategy may stop time: the same game, in which time has to pass. */
  private ticking: { readonly contest: Contest; readonly sources: readonly number[] } | undefined;
  private readonly verified = new Set<string>();
  private loss: Play | undefined;

  /** `inspect` sees each new node. */
  constructor(
    private readonly game: Game,
    private readonly regions: readonly Region[],
    private readonly question: Question,
    private readonly inspect: (board: Board, node: Node) => void,
  ) {
    this.starts = startSetsOf(game, regions);
    this.aim = aimOf(question);
  }

  get explored(): Explored | undefined {
    const graph = (this.ticking?.contest ?? this.contest)?.graph;
    return graph ? { states: graph.states, zones: graph.nodes.length } : this.scout?.explored;
  }

  /** If the quick search has seen all that plays can do: an edge for each transition of a network that they may take. */
  get takenEdges(): (() => number[]) | undefined {
    const { scout } = this;
    return this.scouted === 'none' && scout ? () => scout.takenEdges() : undefined;
  }

  /** The contest whose rules win, once the work is done. Its game may have a further clock, and its own edges. */
  get winner(): { readonly contest: Contest; readonly sources?: readonly number[] } | undefined {
    return this.ticking ?? (this.contest && { contest: this.contest });
  }

  *run(): Generator<void> {
    const { game, starts, aim, inspect } = this;
    if (this.question.objective.kind === 'reach' && !aim.stopwatch && !aim.rounds) yield* this.search();
    if (this.scouted !== 'none' && !this.scouted?.isAll) {
      const plain = yield* runContest(game, starts, aim, {
        inspect,
        onStart: (contest) => (this.contest = contest),
      });
      if (this.question.objective.kind === 'safe' && mayStopTime(plain)) {
        const { game: ticking, sources } = withTicks(game, longestWait(plain));
        const onStart = (contest: Contest): unknown => (this.ticking = { contest, sources });
        const contest = yield* runContest(ticking, starts, { ...aim, goal: 'repeat' }, { inspect, onStart });
        verifyAllWon(contest);
      }
    }
    this.exact = true;
  }

  finding(claim: Claim): Finding {
    const finding = judge(claim, this.sets, this.regions, this.game.clocks);
    if (!claim.negated && finding.complete && !isViolated(finding)) this.verify(claim);
    if (claim.objective.kind !== 'safe' || !isViolated(finding)) return finding;
    const { end, start, moves } = (this.loss ??= this.losingPlay(claim, finding));
    const { avoided } =
      this.game.states[moves.length > 0 ? this.game.edges[moves[moves.length - 1].edge].to : start.state];
    const isLate = end === 'loop' || (end === 'truncated' && !this.isPlainlyLost(start));
    return { ...finding, cause: isLate ? 'stops-time' : avoided || end !== 'stuck' ? 'avoided' : 'stuck' };
  }

  play(claim: Claim, _: unknown, timeLimit: TimeLimit): Play | undefined {
    const finding = this.finding(claim);
    if (claim.isSolo) return this.witness();
    if (claim.negated || !isViolated(finding)) return undefined;
    return (
      this.loss ??
      (this.contest?.isMeasured ? this.latePlay(claim, finding, timeLimit) : this.losingPlay(claim, finding))
    );
  }

  private *search(): Generator<void> {
    const { game, regions } = this;
    if (!isAtlas(game) || game.lazy.hasOpponent) return;
    const found = yield* (this.scout = new Scout(game)).findPlay();
    if (found === 'unsure') return;
    if (found === 'none') this.scouted = found;
    else {
      replay(game, found);
      const isAll =
        uncovered(regions, [{ state: found.start.state, clocks: only(found.start.clocks) }]).length === 0;
      this.scouted = { play: found, isAll };
    }
  }

  private budgetsOf(contest: Contest | undefined): Budgets | undefined {
    const { game, question } = this;
    const { kind, deadline } = question.objective;
    const steps =
      kind === 'steps' ? { strict: question.strict, spare: Number(game.endsByMarker ?? false) } : undefined;
    return contest && new Budgets(contest, { clocks: game.clocks.length, steps, deadline: deadline?.value });
  }

  get sets(): WinningSets {
    const { game, scouted, exact } = this;
    const [plain, ticking] = [this.contest, this.ticking?.contest].map((contest) => this.budgetsOf(contest));
    // What is safe may yet turn out to stop time.
    const sure = this.question.objective.kind === 'safe' && !exact ? undefined : (ticking ?? plain);
    const start = scouted === 'none' ? undefined : scouted?.play.start;
    const surely = (state: number): Polyhedron[] => [
      ...(sure?.surely(state) ?? []),
      ...(start?.state === state ? [asPolyhedron(only(start.clocks), game.clocks.length).extended()] : []),
    ];
    const possibly = (state: number): Polyhedron[] =>
      [plain, ticking].reduce(
        (sets, budgets) => (budgets ? intersection(sets, budgets.possibly(state)) : sets),
        [Polyhedron.everything(game.clocks.length + 1)],
      );
    return { exact, surely, possibly: exact ? surely : possibly };
  }

  /** Nothing is left to do after a search, whose play has been replayed, or for `safe`, whose solving includes it. */
  private verify({ objective, limit, relation }: Claim): void {
    const { contest, game } = this;
    const key = `${relation} ${limit.toString()}`;
    if (!contest || objective.kind === 'safe' || this.verified.has(key)) return;
    const { stopwatch, rounds } = this.aim;
    const steps =
      objective.kind === 'steps'
        ? mostSteps(limit, this.question.strict) + Number(game.endsByMarker ?? false)
        : undefined;
    verifyStarts(
      contest,
      stopwatch && (objective.deadline?.value ?? limit),
      steps ?? Number(rounds?.most ?? Infinity),
    );
    this.verified.add(key);
  }

  private witness(): Play | undefined {
    const { contest, scouted } = this;
    if (scouted) return scouted === 'none' ? undefined : scouted.play;
    const { sets } = this;
    const { length } = this.game.clocks;
    for (const { state, clocks } of this.regions) {
      const won = intersection([asPolyhedron(clocks, length)], wonWith(sets.surely(state), ZERO)).at(0);
      if (won && contest) return winningPlay(contest, { state, clocks: won.sample() });
    }
    return undefined;
  }

  private isPlainlyLost({ state, clocks }: Configuration): boolean {
    return !this.budgetsOf(this.contest)
      ?.possibly(state)
      .some((set) => set.contains([...clocks, ZERO]));
  }

  private losingPlay(claim: Claim, { extreme }: Finding): Play {
    const { game, ticking } = this;
    const start = worstStart(this.sets, game.clocks.length, claim, extreme as Extreme);
    if (!ticking || this.isPlainlyLost(start))
      return lostPlay(this.contest ?? solveFrom(game, start, this.aim, new TimeLimit()), start);
    const play = lostPlay(ticking.contest, { ...start, clocks: [...start.clocks, ZERO] });
    return {
      ...play,
      start,
      moves: play.moves.map(({ edge, delay }) => ({ edge: ticking.sources[edge], delay })),
    };
  }

  private latePlay(claim: Claim, { extreme }: Finding, timeLimit: TimeLimit): Play {
    const { game, sets, question } = this;
    const contest = this.contest as Contest;
    const start = worstStart(sets, game.clocks.length, claim, extreme as Extreme);
    let pilot = new Pilot(contest);
    if (!game.states[start.state].target && !pilot.ruleAt(start, ZERO)) {
      const reach = solveFrom(game, start, { goal: 'reach' }, timeLimit);
      pilot = new Pilot(reach);
      if (!pilot.ruleAt(start, ZERO)) return lostPlay(reach, start);
    }
    const { kind, deadline, withinSteps } = question.objective;
    const upwards = clockForm(start.clocks.length, start.clocks.length + 1);
    const least = sets
      .possibly(start.state)
      .reduce(
        (low, set) => low.min(set.delays([...start.clocks, ZERO], upwards)?.from ?? INFINITY),
        INFINITY,
      );
    if (kind === 'steps') {
      const steps = least.isFinite ? Number(least.numerator) - 1 : mostSteps(claim.limit, question.strict);
      return latePlay(contest, pilot, start, {
        times: [{ amount: ZERO }],
        edges: steps + Number(game.endsByMarker ?? false),
      });
    }
    const limit = deadline?.value ?? (kind === 'time' ? claim.limit : ZERO);
    const higher =
      kind === 'time' && least.isFinite && least.compare(limit) > 0
        ? [{ amount: least, isReached: true }, { amount: limit.max(least.sub(TOLERANCE.div(TWO))) }]
        : [];
    const edges = withinSteps === undefined ? undefined : Number(withinSteps);
    return latePlay(contest, pilot, start, { times: [...higher, { amount: limit }], edges });
  }
}

const mostSteps = (limit: Rational, strict: boolean): number =>
  Number((strict ? limit.ceil().sub(ONE) : limit.floor()).numerator);

/** Any length of a tick would do. With the largest constant, a deadline that is dodged shows after few of them. */
export function longestWait({ board, graph }: Contest): Rational {
  const bounds = board.game.clockBounds();
  let longest = ONE;
  for (const state of new Set(graph.nodes.map((node) => node.state)))
    for (const bound of bounds.at(state)) longest = longest.max(bound?.ceil() ?? ONE);
  return longest;
}
