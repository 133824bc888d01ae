/** One row of a strategy in words. Fractions stay fractions, as in the value functions. */
import { isWithin } from '../../../game/entries.js';
import { formatInterval } from '../../../math/format.js';
import { lineAt } from '../../../math/piecewise.js';
import { ONE, type Rational, ZERO } from '../../../math/rational.js';
import type { Player } from '../../../results/play.js';
import type { StateName } from '../../../results/strategy.js';
import { ruleInterval } from '../../../solve/one-clock/strategy/run.js';
import type { Moment, Scaled, Table } from '../../../solve/one-clock/strategy/strategy.js';
import type { ReadEdge } from '../../../strategy/stored.js';
import type { ReadStrategy } from '../../../strategy/table/read.js';
import { stateName } from '../../common/phrases.js';
import { describeEdges, describeLines } from '../../words/network.js';
import { reachOf, type ReplyRow, type RuleRow } from './rows.js';

type Term = readonly [factor: Rational, name: string];

/** Such as `2 * x + 1 - margin`. A term with an empty name is a constant. */
function sum(...terms: Term[]): string {
  const parts = terms
    .filter(([factor]) => factor.sign !== 0)
    .map(([factor, name], index) => {
      const size = factor.abs();
      const term = name && size.equals(ONE) ? name : `${size.toString()}${name && ` * ${name}`}`;
      if (index === 0) return factor.sign < 0 ? `-${term}` : term;
      return `${factor.sign < 0 ? '-' : '+'} ${term}`;
    });
  return parts.join(' ') || '0';
}

function scaledTerms({ base, perMargin }: Scaled): Term[] {
  return [
    [base, ''],
    [perMargin, 'margin'],
  ];
}

/** One player's strategy. Nothing in it is escaped. */
export interface Account {
  readonly player: Player;
  readonly start: StateName;
  readonly promise: string;
  readonly lines: readonly string[];
}

export function budgetLine(opening: string): string {
  return `Keep a budget: start with ${opening}, and subtract every cost as it is paid, whoever moves.`;
}

interface NamedEdges extends StateName {
  readonly edges: readonly Pick<ReadEdge, 'name' | 'to' | 'line' | 'step'>[];
}

function edgeName(
  { states }: { readonly states: readonly NamedEdges[] },
  state: number,
  edge: number,
): string {
  const { edges } = states[state];
  const { name, to, line, step } = edges[edge];
  if (step.edges) {
    const words = describeEdges(step);
    const twins = edges.filter((other) => describeEdges(other.step) === words);
    // Edges that differ only in what they select can be told apart by where they lead.
    const outcome = twins.length > 1 ? `, to reach ${stateName(states[to])}` : '';
    return `${words} (${describeLines({ ...step, line })})${outcome}`;
  }
  if (name === undefined) return `the transition to ${states[to].location} (line ${line})`;
  return edges.filter((other) => other.name === name).length > 1 ? `${name} (line ${line})` : name;
}

/** What the controller does after waiting for `awaited`, which is empty if it need not wait. */
export function describeAction(
  strategy: { readonly states: readonly NamedEdges[] },
  state: number,
  edge: number,
  awaited: string,
): string {
  const { states } = strategy;
  if (states[states[state].edges[edge].to].forced) {
    return awaited
      ? `wait until ${awaited}, when the environment has to move`
      : 'do nothing, as the environment has to move';
  }
  return `${awaited && `wait until ${awaited}, then `}take ${edgeName(strategy, state, edge)}`;
}

function ruleRange(table: Table, { rule, range }: RuleRow, clock: string): string {
  const plain = formatInterval(range, clock);
  if (rule.from.perMargin.sign === 0 && rule.to.perMargin.sign === 0) return plain;
  const margins = [ZERO, table.margin?.most ?? ZERO];
  if (margins.every((margin) => isWithin(range, ruleInterval(rule, margin)))) return plain;
  const [from, to] = [rule.from, rule.to].map((end) => sum(...scaledTerms(end)));
  const moving = rule.to.base.isFinite
    ? `${from} ${rule.fromClosed ? '<=' : '<'} ${clock} ${rule.toClosed ? '<=' : '<'} ${to}`
    : `${clock} ${rule.fromClosed ? '>=' : '>'} ${from}`;
  return isWithin(reachOf(rule, table), range) ? moving : `${moving} and ${plain}`;
}

function describeNeed(table: Table, { range, need }: RuleRow, clock: string): string {
  if (!need) return '';
  if (!need.offset.isFinite) return ', with any budget';
  const { from, to } = range;
  const amount = from.equals(to)
    ? lineAt(need, from).toString()
    : sum([need.slope, clock], [need.offset, '']);
  return `, with a budget ${table.kind === 'steady' ? 'above' : 'of at least'} ${amount}`;
}

function ruleWaits({ rule, range }: RuleRow, clock: string): string[] {
  const { from, to, until, untilBudget } = rule;
  const waits = untilBudget?.isFinite ? [`the budget is at least ${untilBudget.toString()}`] : [];
  if (!until) return waits;
  const { slope, offset } = until;
  const isThere = [from, to].every(
    ({ base, perMargin }) => base.equals(offset.base) && perMargin.equals(offset.perMargin),
  );
  const entersThere =
    offset.perMargin.sign === 0 && [range.from, range.to].every((x) => x.equals(offset.base));
  if (slope.sign === 0 && (isThere || entersThere)) return waits;
  const moment = sum([slope, `(${clock} now)`], ...scaledTerms(offset));
  return [`${clock} ${waits.length > 0 ? '>=' : '='} ${moment}`, ...waits];
}

/** Such as `for 0 <= x < 1/4: wait until x = 1/4, then take heat`. */
export function describeRule(strategy: ReadStrategy, table: Table, row: RuleRow): string {
  const { clock } = strategy;
  const { state, rule } = row;
  const waits = ruleWaits(row, clock).join(' and ');
  const when = `for ${ruleRange(table, row, clock)}${describeNeed(table, row, clock)}`;
  return `${when}: ${describeAction(strategy, state, rule.edge, waits)}`;
}

function describeWait(moment: Moment, { clock, environment }: ReadStrategy): string {
  switch (moment.kind) {
    case 'now':
      return '';
    case 'at':
      return `wait until ${clock} = ${moment.at.toString()}`;
    case 'late': {
      const total = sum([ONE, 'the cost so far'], [moment.rest, '']);
      const costly = moment.rest.isFinite ? ` and ${total} is above the bound` : '';
      return `wait until ${clock} > ${moment.after.toString()}${costly}`;
    }
    default: {
      const { kind, at, room, pace } = moment;
      const first = pace.mul(environment.epsilon);
      const halved = `${first.isInteger ? first.toString() : `(${first.toString()})`} / 2^n`;
      const distance = room.compare(first) >= 0 ? halved : `min(${room.toString()}, ${halved})`;
      return `wait until just ${kind} ${clock} = ${at.toString()} (within ${distance})`;
    }
  }
}

export function describeReply(strategy: ReadStrategy, { state, reply, range }: ReplyRow): string {
  const here = strategy.states[state];
  const { moment } = reply;
  const wait = moment.kind === 'at' && moment.at.equals(range.from) ? '' : describeWait(moment, strategy);
  const verb = here.owner === 'controller' ? 'interrupt with' : 'take';
  const action = `${wait && `${wait}, then `}${verb} ${edgeName(strategy, state, reply.edge)}`;
  return `for ${formatInterval(range, strategy.clock)}${here.forced ? ', if it has to move' : ''}: ${action}`;
}
