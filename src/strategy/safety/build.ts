/** Writes the rules that keep safe as the data of a report. */
import { edgeLookup, type Game } from '../../game/game.js';
import { polyhedronOf } from '../../game/polyhedra.js';
import type { Zone } from '../../math/zone.js';
import type { BudgetRule, RuleState, RuleStrategy, RuleTransition } from '../../results/rule-strategy.js';
import type { RankedRule } from '../../solve/zones/ascent.js';
import { ensure } from '../../util/self-check.js';
import { reportCondition } from '../rules/build.js';
import { reportChoice, reportName, reportTransition } from '../table/build.js';
import type { SafetyPlan } from './plan.js';

/** In place of an edge: the controller waits until the environment has to move. */
const HAND_OVER = -1;

/** Nothing where the rule makes no move. A marker is none: it says that the play ends during the wait. */
function edgeOf({ tick }: SafetyPlan, { arc }: RankedRule): number | undefined {
  if (!arc || arc.edge.marker) return undefined;
  if (arc.edge.player === 'environment') return HAND_OVER;
  return tick ? tick.sources[arc.index] : arc.index;
}

function conditionOf({ board }: SafetyPlan, zone: Zone): BudgetRule['when'] {
  const set = polyhedronOf(board.conjunctionOf(zone), board.game.clocks.length);
  ensure(set !== undefined, 'a rule can apply');
  return reportCondition(set.extended());
}

/** The state, and its forced copy if the controller hands over in it. */
function reportState(game: Game, plan: SafetyPlan, index: number, isTarget: boolean): RuleState[] {
  const state = game.states[index];
  const name = reportName(state);
  const rules = state.owner === 'controller' && !isTarget ? (plan.rules.get(index) ?? []) : [];
  const chosen = rules.map((rule) => edgeOf(plan, rule));
  const taken = [
    ...new Set(chosen.flatMap((edge) => (edge === undefined || edge === HAND_OVER ? [] : edge))),
  ];
  const transitions = taken.map((edge): RuleTransition => ({
    ...reportTransition(game, game.edges[edge]),
    resets: game.edges[edge].resets.map((clock) => game.clocks[clock]),
  }));
  const bare: RuleState = {
    ...name,
    rate: state.rate.toString(),
    finalCost: isTarget ? state.finalCost[0].cost.toString() : null,
    transitions: [],
    rules: [],
  };
  const handsOver = chosen.includes(HAND_OVER);
  if (handsOver) {
    const free = { transition: null, name: null, cost: '0', resets: [] };
    transitions.push({ ...free, line: state.origin.line, by: 'controller', to: { ...name, forced: true } });
  }
  const rows = rules.map(({ when, until }, row): BudgetRule => {
    const edge = chosen[row];
    const entry = { when: conditionOf(plan, when) };
    if (edge === undefined || !until) return { ...entry, until: [], transition: null, idle: true };
    const choice =
      edge === HAND_OVER ? { transition: null, choice: taken.length } : reportChoice(game, taken, edge);
    return { ...entry, until: conditionOf(plan, until), ...choice };
  });
  return [{ ...bare, transitions, rules: rows }, ...(handsOver ? [{ ...bare, forced: true as const }] : [])];
}

/** `start` has every clock at 0. */
export function buildSafetyStrategy(game: Game, start: number, plan: SafetyPlan): RuleStrategy {
  const edgesFrom = edgeLookup(game);
  const isTarget = (index: number): boolean => {
    const { target, urgent } = game.states[index];
    if (target || !urgent) return target;
    // Where a check names clocks, a play ends by a marker.
    const edges = edgesFrom(index).map((edge) => game.edges[edge]);
    return edges.length > 0 && edges.every(({ marker }) => marker);
  };
  const entered = new Set([start, ...plan.rules.keys()]);
  for (const [state, rules] of plan.rules) {
    for (const { arc } of rules)
      if (arc?.edge.player === 'controller' && !arc.edge.marker) entered.add(arc.edge.to);
    for (const edge of edgesFrom(state)) {
      const { marker, to } = game.edges[edge];
      if (!marker && game.states[to].target) entered.add(to);
    }
  }

  let clock = 'tick';
  while (game.clocks.includes(clock)) clock += '_';
  const clocks = plan.tick ? [...game.clocks, clock] : game.clocks;
  return {
    version: 1,
    kind: 'rules',
    objective: plan.board.aim.rest === 'maximal' ? 'keep' : 'safe',
    clocks,
    ...(plan.tick && { tick: { clock, length: plan.tick.length.toString() } }),
    start: {
      ...reportName(game.states[start]),
      clocks: Object.fromEntries(clocks.map((name) => [name, '0'])),
      cost: '0',
    },
    bound: null,
    controller: { promise: 'inf', basis: 'bound', epsilon: '0' },
    states: [...entered]
      .sort((a, b) => a - b)
      .flatMap((state) => reportState(game, plan, state, isTarget(state))),
  };
}
