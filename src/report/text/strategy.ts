/** Each player's promise, memory and rows, for a person to follow. */
import { Argument } from '../../strategy/argument.js';
import { groupBy } from '../../util/collections.js';
import type { InitialValue } from '../../results/report.js';
import { type ReadStrategy, readStrategy } from '../../strategy/table/read.js';
import type { StateName, Strategy } from '../../results/strategy.js';
import type { Player } from '../../game/game.js';
import { ONE } from '../../math/rational.js';
import { logSafe } from '../common/escape.js';
import { exactValue, readableNumber } from '../common/phrases.js';
import { listStates } from './state-list.js';
import {
  controllerRows,
  environmentRows,
  type ReplyRow,
  type RuleRow,
  type TableRows,
} from './strategy-rows.js';
import { describeReply, describeRule, stateName } from './strategy-words.js';
import type { Palette } from './terminal.js';

const TABLE_PURPOSES = {
  finish: 'head straight for a target',
  steady: 'make steady progress',
  optimal: 'give nothing away',
};

export function budgetLine(opening: string): string {
  return `Keep a budget: start with ${opening}, and subtract every cost as it is paid, whoever moves.`;
}

export function strategyBlock(
  player: Player,
  start: StateName,
  promise: string,
  lines: readonly string[],
  palette: Palette,
): string[] {
  return [
    palette.bold(logSafe(`the ${player}'s strategy from ${stateName(start)}`)),
    ...[`Promise: ${promise}.`, ...lines].map((line) => logSafe(indent(line))),
  ];
}

const indent = (line: string): string => `  ${line}`;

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
    (name, lines) => lines.map((line) => `in ${name}, ${line}`),
  );
}

function controllerPromise(
  { controller: { promise, epsilon }, bound }: Strategy,
  value: string | null,
): string {
  if (value === 'inf') return 'none, because the value is inf';
  if (promise === '-inf')
    return 'every play reaches a target within any bound that you pick (--bound states one)';
  const slack = value === '-inf' || value === promise ? '' : `, the value plus ${readableNumber(epsilon)}`;
  const unused =
    bound !== null && value !== '-inf' ? ' (--bound counts only where the value is infinite)' : '';
  return `every play reaches a target at a cost of at most ${readableNumber(promise)}${slack}${unused}`;
}

function environmentPromise({ environment: { promise, epsilon } }: Strategy, value: string | null): string {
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
      ...[...marginLines(part), ...rowLines(part)].map(indent),
    ]),
  ];
}

function environmentLines(strategy: ReadStrategy, rows: readonly ReplyRow[], value: string | null): string[] {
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

/** A block for each player. Only what a play from the start may use is shown. */
export function strategyBlocks(
  data: Strategy,
  { value }: Pick<InitialValue, 'value'>,
  palette: Palette,
): string[][] {
  const strategy = readStrategy(data);
  const start = strategy.stateOf(new Argument(data.start, 'start'));
  const block = (player: Player, promise: string, lines: readonly string[]): string[] =>
    strategyBlock(player, strategy.states[start], promise, lines, palette);
  const { promise } = data.controller;
  return [
    block(
      'controller',
      controllerPromise(data, value),
      value === 'inf'
        ? []
        : controllerLines(strategy, controllerRows(strategy, start, exactValue(promise)), promise),
    ),
    block(
      'environment',
      environmentPromise(data, value),
      value === '-inf' ? [] : environmentLines(strategy, environmentRows(strategy, start), value),
    ),
  ];
}
