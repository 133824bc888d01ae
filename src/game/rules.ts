/**
 * The rules of a move, for any number of clocks. Replaying a play here shows that it is one, and what it costs.
 * This is a check on the solvers, so it must share no code with them, not even their reading of a guard.
 */
import { INFINITY, type Rational, ZERO } from '../math/rational.js';
import {
  type ClockConstraint,
  type Conjunction,
  type CostPoint,
  type Edge,
  type Game,
  NO_CLOCK,
  withoutTargets,
} from './game.js';
import { type Configuration, MAX_PLAY_LENGTH, type Play, type TimedMove } from './play.js';

export interface Departure extends TimedMove {
  /** Before the delay. */
  readonly from: Configuration;
}

export interface Step extends Departure {
  readonly waitCost: Rational;
  /** The cost of the play up to and including this step. */
  readonly total: Rational;
}

export interface Replay {
  readonly steps: readonly Step[];
  readonly last: Configuration;
  readonly time: Rational;
  /** Only in a target. */
  readonly finalCost: Rational | undefined;
  /** With the final cost; `inf` unless the play ends in a target. */
  readonly cost: Rational;
}

/** Its message is the rule that the play breaks. */
export class IllegalPlay extends Error {}

type Clocks = readonly Rational[];
type EdgesFrom = (state: number) => readonly Edge[];

function demand(condition: boolean, rule: string): asserts condition {
  if (!condition) throw new IllegalPlay(rule);
}

/** By how much the constraint's difference stays under its bound. */
function slack({ plus, minus, bound }: ClockConstraint, clocks: Clocks): Rational {
  const reading = (clock: number): Rational => (clock === NO_CLOCK ? ZERO : clocks[clock]);
  return bound.sub(reading(plus)).add(reading(minus));
}

function meets(constraint: ClockConstraint, clocks: Clocks): boolean {
  return slack(constraint, clocks).sign >= (constraint.strict ? 1 : 0);
}

function holds(conjunction: Conjunction, clocks: Clocks): boolean {
  return conjunction.every((constraint) => meets(constraint, clocks));
}

function delayed(clocks: Clocks, delay: Rational): Clocks {
  return clocks.map((clock) => clock.add(delay));
}

/** Whether some delay satisfies all the constraints. Each caps the delay, puts a floor under it, or ignores it. */
function holdsSometime(conjunction: Conjunction, clocks: Clocks, longest: Rational): boolean {
  const floors = [{ delay: ZERO, strict: false }];
  const caps = [{ delay: longest, strict: false }];
  for (const constraint of conjunction) {
    const { plus, minus, strict } = constraint;
    if ((plus === NO_CLOCK) === (minus === NO_CLOCK)) {
      if (!meets(constraint, clocks)) return false;
    } else if (minus === NO_CLOCK) caps.push({ delay: slack(constraint, clocks), strict });
    else floors.push({ delay: slack(constraint, clocks).neg(), strict });
  }
  return floors.every((floor) =>
    caps.every((cap) => cap.delay.compare(floor.delay) >= (floor.strict || cap.strict ? 1 : 0)),
  );
}

/** What the destination's invariant asks of the clocks before the edge resets them. */
function onArrival({ states }: Game, { to, resets }: Edge): Conjunction {
  const kept = (clock: number): number => (resets.includes(clock) ? NO_CLOCK : clock);
  return states[to].invariant.map((each) => ({ ...each, plus: kept(each.plus), minus: kept(each.minus) }));
}

/** To wait until an edge of the environment is due is a move of the controller. */
function ownerCanMove(game: Game, edgesFrom: EdgesFrom, { state, clocks }: Configuration): boolean {
  const { owner, urgent, invariant } = game.states[state];
  return edgesFrom(state).some(
    (edge) =>
      !edge.marker &&
      (edge.player === owner ? edge.guard : edge.due)?.some((when) =>
        holdsSometime([...invariant, ...when, ...onArrival(game, edge)], clocks, urgent ? ZERO : INFINITY),
      ),
  );
}

/** To wait for a moment that is a target is a move of the controller too. */
const mayMark = (edges: readonly Edge[]): boolean =>
  edges.some(({ marker, player }) => marker && player === 'controller');

function follow(
  game: Game,
  edgesFrom: EdgesFrom,
  { endless }: Play,
  from: Configuration,
  move: TimedMove,
): Configuration {
  const { target, avoided, urgent, invariant, owner } = game.states[from.state];
  const { delay } = move;
  demand(!target && !avoided, 'no move follows a target or an avoided state');
  demand(
    move.edge in game.edges && game.edges[move.edge].from === from.state,
    'a transition leaves the current state',
  );
  const edge = game.edges[move.edge];
  demand(delay.isFinite && delay.sign >= 0, 'a delay is finite and not negative');
  demand(!urgent || delay.sign === 0, 'no time passes in an urgent location');

  // An invariant is convex, so one that holds before and after a delay holds throughout.
  const waited = delayed(from.clocks, delay);
  demand(holds(invariant, waited), 'a delay keeps the invariant');
  demand(
    edge.guard.some((guard) => holds(guard, waited)),
    'the guard holds',
  );
  if (edge.player !== owner && !edge.marker) {
    demand(owner === 'controller', "only the environment moves in the environment's location");
    demand(
      endless === true ||
        ownerCanMove(game, edgesFrom, { state: from.state, clocks: waited }) ||
        mayMark(edgesFrom(from.state)),
      'an interrupt comes no later than a move of the controller',
    );
  }
  const clocks = waited.map((reading, clock) => (edge.resets.includes(clock) ? ZERO : reading));
  demand(holds(game.states[edge.to].invariant, clocks), "the destination's invariant holds");
  return { state: edge.to, clocks };
}

function finalCostAt(points: readonly CostPoint[], reading: Rational): Rational {
  const next = points.findIndex(({ at }) => at.compare(reading) > 0);
  if (next === 0) return points[0].cost;
  if (next < 0) return points[points.length - 1].cost;
  const [left, right] = [points[next - 1], points[next]];
  const share = reading.sub(left.at).div(right.at.sub(left.at));
  return left.cost.add(share.mul(right.cost.sub(left.cost)));
}

/**
 * Whether the lap can be repeated for ever. A clock may come back with another reading only if it is past all that
 * the lap's states and their edges compare it with, or if it keeps its distance from the clock it is compared with.
 */
function closes(game: Game, edgesFrom: EdgesFrom, lap: readonly Departure[], last: Configuration): boolean {
  const first = lap[0].from;
  const reset = new Set(lap.flatMap(({ edge }) => game.edges[edge].resets));
  const runsOn = (clock: number): boolean => clock !== NO_CLOCK && !reset.has(clock);
  const isSettled = (clock: number, other: number, bound: Rational): boolean => {
    if (clock === NO_CLOCK || first.clocks[clock].equals(last.clocks[clock])) return true;
    const lowest = first.clocks[clock].min(last.clocks[clock]);
    if (other === NO_CLOCK) return lowest.compare(bound.abs()) > 0;
    // The lead of a clock that is never reset can only grow.
    return runsOn(clock) && (runsOn(other) || lowest.sub(first.clocks[other]).compare(bound.abs()) > 0);
  };
  const blindToChange = ({ plus, minus, bound }: ClockConstraint): boolean =>
    isSettled(plus, minus, bound) && isSettled(minus, plus, bound);
  const edges = [...new Set(lap.map(({ from }) => from.state))].flatMap(edgesFrom);
  return (
    first.state === last.state &&
    edges.every((edge) =>
      [...edge.guard, ...(edge.due ?? []), onArrival(game, edge)].flat().every(blindToChange),
    ) &&
    lap.every(({ from }) => game.states[from.state].invariant.every(blindToChange))
  );
}

function checkEnd(
  game: Game,
  edgesFrom: EdgesFrom,
  { end, loopFrom, recurrent }: Play,
  steps: readonly Step[],
  last: Configuration,
): void {
  const { target, avoided } = game.states[last.state];
  demand(
    end === 'target' ? target : !target || recurrent === true,
    'a play ends as "target" exactly when it is in one',
  );
  demand((loopFrom !== undefined) === (end === 'loop'), 'exactly a loop says where it starts');
  if (loopFrom !== undefined) {
    demand(
      loopFrom in steps && closes(game, edgesFrom, steps.slice(loopFrom), last),
      'a loop returns to where it starts',
    );
    demand(
      steps.slice(loopFrom).every(({ from }) => !game.states[from.state].target),
      'a loop passes through no target',
    );
  }
  if (end === 'stuck') demand(avoided || !ownerCanMove(game, edgesFrom, last), 'a stuck owner has no move');
  if (end === 'idle') {
    const { owner, urgent, invariant } = game.states[last.state];
    demand(
      !avoided && !urgent && invariant.every(({ minus }) => minus !== NO_CLOCK),
      'time can pass for ever where a play waits for ever',
    );
    demand(
      owner === 'controller' || !ownerCanMove(game, edgesFrom, last),
      'the environment moves in its own location if it can',
    );
  }
  if (end === 'truncated') demand(!avoided, 'a play that is cut off is not over');
}

/** Groups the edges on first use, as most plays never ask. */
function edgeIndex({ edges, states, edgesFrom }: Game): EdgesFrom {
  if (edgesFrom) return (state) => edgesFrom(state).map((edge) => edges[edge]);
  let bySource: Edge[][] | undefined;
  return (state) => {
    if (!bySource) {
      bySource = states.map(() => []);
      for (const edge of edges) bySource[edge.from].push(edge);
    }
    return bySource[state];
  };
}

/** Tells whether some moves, which led to `last`, can be repeated for ever. */
export function lapTest(game: Game): (lap: readonly Departure[], last: Configuration) => boolean {
  const edgesFrom = edgeIndex(game);
  return (lap, last) => closes(game, edgesFrom, lap, last);
}

/** Throws `IllegalPlay` unless every move, and the way that the play is said to end, keeps to the rules. */
export function replay(game: Game, play: Play): Replay {
  const { start, moves } = play;
  demand(
    start.state in game.states &&
      start.clocks.length === game.clocks.length &&
      start.clocks.every((clock) => clock.isFinite && clock.sign >= 0) &&
      holds(game.states[start.state].invariant, start.clocks),
    'a play starts in a configuration of the game',
  );
  demand(moves.length <= MAX_PLAY_LENGTH, 'a long play is cut off');

  const edgesFrom = edgeIndex(game);
  const board = play.recurrent ? withoutTargets(game) : game;
  const steps: Step[] = [];
  let [last, time, total] = [start, ZERO, ZERO];
  for (const move of moves) {
    const from = last;
    last = follow(board, edgesFrom, play, from, move);
    const waitCost = game.states[from.state].rate.mul(move.delay);
    total = total.add(waitCost).add(game.edges[move.edge].cost);
    time = time.add(move.delay);
    steps.push({ delay: move.delay, edge: move.edge, from, waitCost, total });
  }
  if (play.wait) {
    const { urgent, invariant } = game.states[last.state];
    [last, time] = [{ ...last, clocks: delayed(last.clocks, play.wait) }, time.add(play.wait)];
    demand(
      play.endless === true && !urgent && holds(invariant, last.clocks),
      'a last wait keeps the invariant',
    );
  }
  checkEnd(game, edgesFrom, play, steps, last);

  const points = game.states[last.state].finalCost;
  const finalCost = play.end === 'target' ? finalCostAt(points, last.clocks.at(0) ?? ZERO) : undefined;
  return { steps, last, time, finalCost, cost: finalCost ? total.add(finalCost) : INFINITY };
}
