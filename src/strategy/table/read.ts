/** Reads the one-clock `strategy` of a report back into tables. */
import { validateTables } from '../../../generated/strategy.js';
import type { Player } from '../../game/game.js';
import { ALL_TIME, type Interval } from '../../math/interval.js';
import type { Piecewise } from '../../math/piecewise.js';
import type { Rational } from '../../math/rational.js';
import { exactValue, readInterval, readPiece } from '../../math/reported.js';
import type {
  ReportedMoment,
  ReportedRule,
  ReportedScaled,
  StateName,
  Strategy,
} from '../../results/strategy.js';
import type {
  ControllerStrategy,
  EnvironmentStrategy,
  Moment,
  Rule,
  Scaled,
} from '../../solve/one-clock/strategy/strategy.js';
import { Argument } from '../argument.js';
import {
  edgeOf,
  optionalValue,
  type ReadEdge,
  readEdge,
  readName,
  requireForm,
  type StateFinder,
  stateFinder,
} from '../stored.js';

interface ReadState extends StateName {
  readonly owner: Player;
  readonly target: boolean;
  readonly rate: Rational;
  readonly value: Piecewise;
  /** The clock values with which plays from the start may enter it. */
  readonly entered: readonly Interval[];
  /** The `edge` of a rule or a reply is an index into these. */
  readonly edges: readonly (ReadEdge & { readonly reset: boolean })[];
}

export interface ReadStrategy {
  readonly clock: string;
  readonly bound: Rational | undefined;
  readonly states: readonly ReadState[];
  readonly controller: ControllerStrategy;
  readonly environment: EnvironmentStrategy;
  readonly stateOf: StateFinder;
}

function readScaled({ base, perMargin }: ReportedScaled): Scaled {
  return { base: exactValue(base), perMargin: exactValue(perMargin) };
}

function readRule({ from, fromClosed, to, toClosed, until, untilBudget }: ReportedRule, edge: number): Rule {
  return {
    from: readScaled(from),
    fromClosed,
    to: readScaled(to),
    toClosed,
    edge,
    until: until ? { slope: exactValue(until.slope), offset: readScaled(until.offset) } : undefined,
    untilBudget: optionalValue(untilBudget),
  };
}

function readMoment(moment: ReportedMoment): Moment {
  const { kind } = moment;
  if (kind === 'now') return { kind };
  if (kind === 'at') return { kind, at: exactValue(moment.at) };
  if (kind === 'late') return { kind, after: exactValue(moment.after), rest: exactValue(moment.rest) };
  return { kind, at: exactValue(moment.at), room: exactValue(moment.room), pace: exactValue(moment.pace) };
}

/** Throws a `TypeError` or a `RangeError` that names the first part that is wrong. */
export function readStrategy(data: Strategy): ReadStrategy {
  const strategy: Argument = new Argument(data, 'strategy');
  if (typeof data !== 'object' || data === null || !('controller' in data)) {
    strategy.wrongType('the "strategy" field of a report that was solved with the strategy option');
  }
  requireForm(strategy, validateTables);
  const { clock, controller, environment } = data;
  const at = strategy.field('states');
  const stateOf = stateFinder(at, data.states.length);
  const states = data.states.map(
    ({ owner, target, rate, value, entered, transitions, tables }, state): ReadState => {
      if (tables.length !== controller.tables.length)
        at.field(state, 'tables').outOfRange('as long as strategy.controller.tables');
      const edges = transitions.map((edge, index) => ({
        ...readEdge(edge, at.field(state, 'transitions', index), stateOf),
        reset: edge.reset,
      }));
      return {
        ...readName(at.field(state)),
        owner,
        target,
        rate: exactValue(rate),
        value: value.map(readPiece),
        entered: entered?.map(readInterval) ?? [ALL_TIME],
        edges,
      };
    },
  );
  const tables = controller.tables.map(({ kind, margin }, table) => ({
    kind,
    margin: margin ? { most: exactValue(margin.most), cost: exactValue(margin.cost) } : undefined,
    needs: data.states.map((state) => state.tables[table].needs.map(readPiece)),
    rules: states.map(({ edges }, state) =>
      data.states[state].tables[table].rules.map((rule, row) =>
        readRule(rule, edgeOf(rule, at.field(state, 'tables', table, 'rules', row), edges)),
      ),
    ),
  }));
  const replies = states.map(({ edges }, state) =>
    data.states[state].replies.map((reply, row) => ({
      ...readInterval(reply),
      edge: edgeOf(reply, at.field(state, 'replies', row), edges),
      moment: readMoment(reply.moment),
    })),
  );
  return {
    clock,
    bound: optionalValue(data.bound),
    states,
    controller: { tables, epsilon: exactValue(controller.epsilon), optimal: controller.optimal },
    environment: { replies, epsilon: exactValue(environment.epsilon) },
    stateOf,
  };
}
