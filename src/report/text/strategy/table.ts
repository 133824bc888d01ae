/** Each player's one-clock strategy: its promise, memory and rows, for a person to follow. */
import { ONE } from '../../../math/rational.js';
import { exactValue } from '../../../math/reported.js';
import type { Strategy } from '../../../results/strategy.js';
import { Argument } from '../../../strategy/argument.js';
import { type ReadStrategy, readStrategy } from '../../../strategy/table/read.js';
import { groupBy } from '../../../util/collections.js';
import { readableNumber, stateName } from '../../common/phrases.js';
import { listStates } from '../state-list.js';
import { controllerRows, environmentRows, type ReplyRow, type RuleRow, type TableRows } from './rows.js';
import { type Account, budgetLine, describeReply, describeRule } from './words.js';

const TABLE_PURPOSES = {
  finish: 'head straight for a target',
  steady: 'make steady progress',
  optimal: 'give nothing away',
};

/** States are listed together only if all their rows agree, so that each keeps its rows in order. */
function listRows<Row extends { readonly state: number }>(
  { states }: ReadStrategy,
  rows: readonly Row[],
  describe: (row: Row) => string,
): string[] {
  return listStates(
    groupBy(rows, ({ state }) => stateName(states[state])).map((ofState) => {
      const { location, variables } = states[ofState[0].state];
      return { location, variables, lines: ofState.map(describe) };
    }),
  );
}

function controllerPromise({ controller: { promise, epsilon }, bound }: Strategy, value: string): string {
  if (value === 'inf') return 'none, because the value is inf';
  if (promise === '-inf')
    return 'every play reaches a target within any bound that you pick (--bound states one)';
  const slack = value === '-inf' || value === promise ? '' : `, the value plus ${readableNumber(epsilon)}`;
  const unused =
    bound !== null && value !== '-inf' ? ' (--bound counts only where the value is infinite)' : '';
  return `every play reaches a target at a cost of at most ${readableNumber(promise)}${slack}${unused}`;
}

function environmentPromise({ environment: { promise, epsilon } }: Strategy, value: string): string {
  if (value === '-inf') return 'none, because the value is -inf';
  if (promise === 'inf') return 'every play misses the targets or costs more than any bound that you pick';
  const cost = readableNumber(promise);
  return value === 'inf'
    ? `every play misses the targets or costs more than ${cost}`
    : `no play reaches a target for less than ${cost}, the value minus ${readableNumber(epsilon)}`;
}

function marginLines({ table: { margin }, rows }: TableRows): string[] {
  const usesMargin = ({ rule: { from, to, until } }: RuleRow): boolean =>
    [from, to, until?.offset].some((scaled) => scaled && scaled.perMargin.sign !== 0);
  if (!margin || !rows.some(usesMargin)) return [];
  const most = margin.most.toString();
  if (margin.cost.sign === 0) return [`The margin is ${most}.`];
  const divisor = margin.cost.equals(ONE) ? '' : ` divided by ${margin.cost.toString()}`;
  const share = `the budget to spare${divisor}`;
  return [`On turning to this table, fix the margin at ${share}, or at ${most} if that is less.`];
}

function controllerLines(strategy: ReadStrategy, tables: readonly TableRows[], promise: string): string[] {
  if (tables.length === 0) return ['It has no move to make.'];
  const opening = promise === '-inf' ? 'the bound' : readableNumber(promise);
  const budget = budgetLine(opening);
  const rowLines = ({ table, rows }: TableRows): string[] =>
    listRows(strategy, rows, (row) => describeRule(strategy, table, row));
  const [first] = tables;
  if (first.rows.every(({ need }) => !need)) {
    const memory = first.rows.some(({ rule }) => rule.untilBudget)
      ? [budget, 'Where waiting earns, it tells you how long to wait.']
      : [];
    return [...memory, ...rowLines(first)];
  }
  return [
    budget,
    'At each turn, follow the first row from the top that fits the location, the clock and the budget.',
    ...tables.flatMap((part, index) => [
      `table ${index + 1}: ${TABLE_PURPOSES[part.table.kind]}`,
      ...[...marginLines(part), ...rowLines(part)].map((line) => `  ${line}`),
    ]),
  ];
}

function environmentLines(strategy: ReadStrategy, rows: readonly ReplyRow[], value: string): string[] {
  if (rows.length === 0) return ['It has no move to make.'];
  const has = (kind: string): boolean => rows.some(({ reply }) => reply.moment.kind === kind);
  const bound = value === 'inf' ? 'the one in the promise' : 'the value';
  const notes = [
    (has('before') || has('after')) &&
      'Count the moves made just before or after a moment: n is 1 for the first, 2 for the second, and so on.',
    has('late') && `Keep track of the cost so far; the bound is ${bound}.`,
    rows.some(({ state }) => strategy.states[state].owner === 'controller') &&
      'An interrupt lapses if the controller moves first.',
  ];
  return [
    ...notes.filter((note) => note !== false),
    ...listRows(strategy, rows, (row) => describeReply(strategy, row)),
  ];
}

/** Only what a play from the start may use is shown. */
export function tableAccounts(data: Strategy): Account[] {
  const strategy = readStrategy(data);
  const index = strategy.stateOf(new Argument(data.start, 'start'));
  const start = strategy.states[index];
  const value = start.value[0].offset.toString();
  const { promise } = data.controller;
  const ours =
    value === 'inf'
      ? []
      : controllerLines(strategy, controllerRows(strategy, index, exactValue(promise)), promise);
  const theirs = value === '-inf' ? [] : environmentLines(strategy, environmentRows(strategy, index), value);
  return [
    { player: 'controller', start, promise: controllerPromise(data, value), lines: ours },
    { player: 'environment', start, promise: environmentPromise(data, value), lines: theirs },
  ];
}
