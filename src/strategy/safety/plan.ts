/**
 * Turns a contest's rules for keeping safe into one list for each state.
 *
 * A contest has rules for each node of its zone graph. Joined, they still keep safe, but may go round a cycle that takes
 * no time. Unless that is ruled out, the game is solved again with a clock that has to tick. Either way the joined
 * lists go through the self-check, just as they will be followed.
 */
import { ConditionTable } from '../../game/condition-table.js';
import { NEVER } from '../../game/conditions.js';
import {
  type ClockCondition,
  type Edge,
  edgeLookup,
  type Game,
  NO_CLOCK,
  type StartSet,
} from '../../game/game.js';
import type { Rational } from '../../math/rational.js';
import { subtract } from '../../math/union.js';
import type { Zone } from '../../math/zone.js';
import { finish } from '../../solve/effort.js';
import type { RankedRule } from '../../solve/zones/ascent.js';
import type { Board } from '../../solve/zones/board.js';
import { type Contest, runContest } from '../../solve/zones/contest.js';
import { type Duel, longestWait } from '../../solve/zones/duel.js';
import { type Passage, Verifier } from '../../solve/zones/verify.js';
import { Cycles, type Ticking, withTicks } from '../../solve/zones/zeno.js';
import { remembered } from '../../util/collections.js';
import { ensure } from '../../util/self-check.js';
import { checkpoint } from '../../util/time-limit.js';

export interface SafetyPlan {
  readonly board: Board;
  /** For the states that plays may stay in. The first rule that fits is followed. */
  readonly rules: ReadonlyMap<number, readonly RankedRule[]>;
  /** Set where the board has one more clock, which any step resets once it has reached `length`. */
  readonly tick?: { readonly length: Rational; readonly sources: readonly number[] };
}

/** Throws `SelfCheckFailure` unless the joined rules win. */
function joined(contest: Contest, onPassage?: (passage: Passage<number>) => void): SafetyPlan {
  const { board, graph } = contest;
  const rules = new Map<number, RankedRule[]>();
  const parts = new Map<number, RankedRule[]>();
  // The self-check may pick any rule that fits, so it gets only the part of each that no earlier one covers.
  const partsOf = (state: number): RankedRule[] => {
    const all = graph.nodesIn(state).flatMap((node) => contest.rules(node));
    const kept = remembered(rules, state, () => []);
    const earlier: Zone[] = [];
    return all
      .sort((a, b) => a.rank - b.rank)
      .flatMap((rule) => {
        checkpoint();
        const fresh = subtract([rule.when], earlier);
        if (fresh.length === 0) return [];
        kept.push(rule);
        earlier.push(rule.when);
        return fresh.map((when) => ({ ...rule, when }));
      });
  };
  const verifier = new Verifier<number>(
    board.zones,
    {
      rules: (state) => remembered(parts, state, () => partsOf(state)),
      after: (_, edge) => board.game.edges[edge].to,
    },
    { ...board.aim, inTime: board.inTime },
    onPassage,
  );
  for (const { state, zone } of contest.roots) verifier.verify(state, state, zone);
  return { board, rules };
}

/** As `withTicks`, but a free move of the environment resets the clock too. Whoever keeps it need not tell them apart. */
function withPlainTicks(game: Game, length: Rational): Ticking {
  const inner = withTicks(game, length);
  const table = new ConditionTable();
  const tick = game.clocks.length;
  const split = (edge: Edge): Edge[] => {
    if (!edge.progress || edge.resets.includes(tick)) return [edge];
    return (['<', '>='] as const).flatMap((side) => {
      const narrowed = (condition: ClockCondition): ClockCondition =>
        table.and(table.of(condition), table.comparing(tick, NO_CLOCK, side, length));
      const guard = narrowed(edge.guard);
      const resets = side === '<' ? edge.resets : table.resets([...edge.resets, tick]);
      return guard === NEVER ? [] : { ...edge, guard, resets, due: edge.due && narrowed(edge.due) };
    });
  };
  const [edges, sources]: [Edge[], number[]] = [[], []];
  const [innerFrom, outgoing] = [edgeLookup(inner.game), new Map<number, readonly number[]>()];
  const edgesFrom = (state: number): readonly number[] =>
    remembered(outgoing, state, () =>
      innerFrom(state).flatMap((index) =>
        split(inner.game.edges[index]).map(
          (edge) => (sources.push(inner.sources[index]), edges.push(edge) - 1),
        ),
      ),
    );
  return { game: { ...inner.game, edges, edgesFrom }, sources };
}

function tickingPlan(game: Game, starts: readonly StartSet[], plain: Contest): SafetyPlan {
  const length = longestWait(plain);
  const { game: ticking, sources } = withPlainTicks(game, length);
  const task = runContest(ticking, starts, { ...plain.board.aim, goal: 'repeat' });
  return { ...joined(finish(task, checkpoint)), tick: { length, sources } };
}

/** The duel has been won from all of the starts. */
export function safetyPlan(game: Game, starts: readonly StartSet[], { winner }: Duel): SafetyPlan {
  ensure(winner !== undefined, 'a game that is won has a strategy');
  const { contest, sources } = winner;
  // UPPAAL's games allow a play to stop time.
  if (contest.board.aim.rest === 'maximal') return joined(contest);
  if (!sources) {
    const cycles = new Cycles(contest.board.zones);
    const plan = joined(contest, ({ from, to, edge, zone }) => cycles.add(from, to, edge, zone));
    if (!cycles.mayStopTime()) return plan;
  }
  return tickingPlan(game, starts, contest);
}
