/** The rows of a strategy that are worth reading: those that a play from the start may come to use. */
import type { Player } from '../../../game/game.js';
import { intersect, type Interval, isEmpty, sample } from '../../../math/interval.js';
import { lineAt, type Piece, pieceAt } from '../../../math/piecewise.js';
import { INFINITY, type Rational, ZERO } from '../../../math/rational.js';
import { ruleInterval, scaledBy } from '../../../solve/one-clock/strategy/run.js';
import type { Reply, Rule, Scaled, Table } from '../../../solve/one-clock/strategy/strategy.js';
import type { ReadStrategy } from '../../../strategy/table/read.js';

export interface RuleRow {
  readonly state: number;
  readonly rule: Rule;
  /** The clock values that the row is for: those of its rule and its need with which the state is entered. */
  readonly range: Interval;
  /** The budget that the row needs, and for which clock values. Undefined where there is only one table. */
  readonly need: Piece | undefined;
}

export interface TableRows {
  readonly table: Table;
  readonly rows: readonly RuleRow[];
}

export interface ReplyRow {
  readonly state: number;
  readonly reply: Reply;
  /** The clock values of the reply with which the state is entered. */
  readonly range: Interval;
}

/** All clock values for which a rule holds under some margin above 0. */
export function reachOf(rule: Rule, { margin }: Table): Interval {
  const widest = ruleInterval(rule, margin?.most ?? ZERO);
  return {
    ...widest,
    ...(rule.from.perMargin.sign > 0 && { from: rule.from.base, fromClosed: false }),
    ...(rule.to.perMargin.sign < 0 && { to: rule.to.base, toClosed: false }),
  };
}

/** A table that stands alone always has its largest margin, so its rules are plain numbers. */
function withFixedMargin(table: Table): Table {
  const margin = table.margin?.most ?? ZERO;
  const fix = (scaled: Scaled): Scaled => ({ base: scaledBy(scaled, margin), perMargin: ZERO });
  const fixRule = (rule: Rule): Rule => ({
    ...rule,
    from: fix(rule.from),
    to: fix(rule.to),
    until: rule.until && { ...rule.until, offset: fix(rule.until.offset) },
  });
  return { ...table, margin: undefined, rules: table.rules.map((rules) => rules.map(fixRule)) };
}

/** Whether a table's needs are met all over a range by any budget that is at least `least`. */
function alwaysMet({ kind, needs }: Table, state: number, least: readonly Piece[], range: Interval): boolean {
  const metOn = (need: Piece, value: Piece): boolean => {
    const shared = intersect(range, intersect(need, value));
    if (isEmpty(shared)) return true;
    if (!need.offset.isFinite) return need.offset.sign < 0;
    const gap = { ...value, slope: value.slope.sub(need.slope), offset: value.offset.sub(need.offset) };
    return [shared.from, shared.to].every((x) => lineAt(gap, x).sign >= (kind === 'steady' ? 1 : 0));
  };
  const overlapping = (pieces: readonly Piece[]): Piece[] =>
    pieces.filter((piece) => !isEmpty(intersect(piece, range)));
  const values = overlapping(least);
  return (
    pieceAt(needs[state], sample(range)) !== undefined &&
    overlapping(needs[state]).every((need) => values.every((value) => metOn(need, value)))
  );
}

function enteredParts({ states }: ReadStrategy, state: number, range: Interval): Interval[] {
  return states[state].entered.map((entry) => intersect(entry, range)).filter((part) => !isEmpty(part));
}

/** The budget never falls below the value, so a table that needs no more than the value hides all later ones. */
function rowsOf(strategy: ReadStrategy, table: Table, earlier: readonly Table[] | undefined): RuleRow[] {
  const { states } = strategy;
  return table.rules.flatMap((rules, state) =>
    rules.flatMap((rule): RuleRow[] => {
      const reach = reachOf(rule, table);
      if (!earlier)
        return enteredParts(strategy, state, reach).map((range) => ({ state, rule, range, need: undefined }));
      return table.needs[state].flatMap((need) => {
        if (need.offset.equals(INFINITY)) return [];
        return enteredParts(strategy, state, intersect(need, reach))
          .filter((range) => !earlier.some((other) => alwaysMet(other, state, states[state].value, range)))
          .map((range) => ({ state, rule, range, need }));
      });
    }),
  );
}

/** The states that a play may enter when one player keeps to its rows and the other does anything. */
function reachable(
  { states }: ReadStrategy,
  start: number,
  player: Player,
  choices: readonly { state: number; edge: number }[],
): Set<number> {
  const chosen = new Set(choices.map(({ state, edge }) => states[state].edges[edge]));
  const reached = new Set([start]);
  for (const state of reached) {
    for (const edge of states[state].edges) if (edge.by !== player || chosen.has(edge)) reached.add(edge.to);
  }
  return reached;
}

function finishesAtOnce([first]: readonly Table[], start: number, promise: Rational): boolean {
  const need = first.kind === 'finish' && pieceAt(first.needs[start], ZERO);
  return !!need && need.offset.compare(promise) <= 0;
}

export function controllerRows(strategy: ReadStrategy, start: number, promise: Rational): TableRows[] {
  const all = strategy.controller.tables;
  const alone = all.length === 1 || (all.length > 1 && !all[0].margin && finishesAtOnce(all, start, promise));
  const tables = (alone ? [withFixedMargin(all[0])] : all).map((table, index) => ({
    table,
    rows: rowsOf(strategy, table, alone ? undefined : all.slice(0, index)),
  }));
  const choices = tables.flatMap(({ rows }) => rows.map(({ state, rule }) => ({ state, edge: rule.edge })));
  const reached = reachable(strategy, start, 'controller', choices);
  return tables
    .map(({ table, rows }) => ({ table, rows: rows.filter(({ state }) => reached.has(state)) }))
    .filter(({ rows }) => rows.length > 0);
}

export function environmentRows(strategy: ReadStrategy, start: number): ReplyRow[] {
  const rows = strategy.environment.replies.flatMap((replies, state) =>
    replies.flatMap((reply) =>
      enteredParts(strategy, state, reply).map((range) => ({ state, reply, range })),
    ),
  );
  const choices = rows.map(({ state, reply }) => ({ state, edge: reply.edge }));
  const reached = reachable(strategy, start, 'environment', choices);
  return rows.filter(({ state }) => reached.has(state));
}
