import { formatInterval } from '../../math/format.js';
import { readInterval } from '../../math/reported.js';
import type { InitialValue, ReportedPiece, SolveReport, StateValues } from '../../results/report.js';
import type { RuleStrategy } from '../../results/rule-strategy.js';
import type { Strategy } from '../../results/strategy.js';
import { isRuleStrategy } from '../../strategy/stored.js';
import { logSafe } from '../common/escape.js';
import { readableNumber, stateName } from '../common/phrases.js';
import { describeMultipliers } from '../words/limits.js';
import { suffixed, unitSuffix } from '../words/phrases.js';
import { listStates } from './state-list.js';
import { ruleAccount } from './strategy/rules.js';
import { tableAccounts } from './strategy/table.js';
import { diagnosticLines, joinBlocks, type Palette, paletteFor, type TextOptions } from './terminal.js';

const LIMIT_ADVICE = {
  time: 'the time limit was reached; raise it with --timeout',
  memory: 'the memory limit was reached; raise it with NODE_OPTIONS=--max-old-space-size=MEGABYTES',
  states: 'the limit on states was reached; raise it with --max-states',
};

const SEVERAL_CLOCKS_ADVICE = [
  '  with several clocks the bounds may never meet, but "ptg check" needs only to settle your limit',
  '  it may help to use fewer clocks, to bound each loop with a counter, or to give each loop a positive cost',
];

function meaningOf({ value, attained }: InitialValue): string {
  if (value === 'inf') return 'the controller cannot force a target at any bounded cost';
  if (value === '-inf') return 'the controller can make the cost as low as it likes';
  if (attained === null)
    return 'the controller can come as close as it likes; whether it can guarantee it is not known';
  return attained
    ? 'the lowest cost that the controller can guarantee'
    : 'not attained: the controller can come as close as it likes, but cannot guarantee it';
}

const COUNTED = { time: 'the time that it takes', steps: 'its number of steps' };

function safetyLine(model: string, { location, value }: InitialValue, palette: Palette): string {
  const subject = logSafe(`${model}: from ${location},`);
  return value === null
    ? `${subject} it is ${palette.yellow('unknown')} whether the controller can keep safe`
    : `${subject} the controller ${palette.bold(value === 'inf' ? 'cannot' : 'can')} keep safe`;
}

export function initialLines(
  { model, objective = 'cost', units, initial, clocks, clock, limit, multipliers = [] }: SolveReport,
  palette: Palette,
): string[] {
  const advice = limit
    ? [
        `  ${initial?.value ? 'there is no strategy, because ' : ''}${LIMIT_ADVICE[limit]}`,
        ...describeMultipliers(multipliers).map((line) => logSafe(`  ${line}`)),
      ]
    : [];
  if (!initial) return limit ? [logSafe(`${model}: the value is unknown`), ...advice] : [];
  if (objective === 'safe' || objective === 'keep') return [safetyLine(model, initial, palette), ...advice];
  const subject = logSafe(`${model}: the value from ${initial.location} is`);
  if (initial.value === null) {
    const bounds = `between ${readableNumber(initial.lower)} and ${readableNumber(initial.upper)}`;
    const mayNotEnd = clocks.length > 1 && clock === undefined && limit !== 'states';
    return [
      `${subject} ${palette.yellow('unknown')}, ${bounds}`,
      ...advice,
      ...(mayNotEnd ? SEVERAL_CLOCKS_ADVICE : []),
    ];
  }
  return [
    `${subject} ${palette.bold(suffixed(readableNumber(initial.value), logSafe(unitSuffix(units, objective === 'cost' ? 'value' : objective))))}`,
    `  ${meaningOf(initial)}`,
    ...(objective === 'cost' ? [] : [`  for this check, the cost of a play is ${COUNTED[objective]}`]),
    ...advice,
  ];
}

/** Such as `14 * x - 19/2`. Fractions stay fractions here, so that the formula can be read in one go. */
export function formula({ slope, offset }: ReportedPiece, clock: string): string {
  if (slope === '0') return readableNumber(offset);
  const term = slope === '1' ? clock : slope === '-1' ? `-${clock}` : `${slope} * ${clock}`;
  if (offset === '0') return term;
  return offset.startsWith('-') ? `${term} - ${offset.slice(1)}` : `${term} + ${offset}`;
}

function pieceLines({ pieces }: StateValues, clock: string): string[] {
  const rows = pieces.map((piece) => ({
    range: formatInterval(readInterval(piece), clock),
    value: formula(piece, clock) + (piece.attained || piece.offset.endsWith('inf') ? '' : '  (not attained)'),
  }));
  const width = rows.reduce((widest, { range }) => Math.max(widest, range.length), 0);
  return [
    ...rows.map(({ range, value }) => logSafe(`  ${range.padEnd(width)}   ${value}`)),
    ...(rows.length === 0 ? ['  its invariant never holds'] : []),
  ];
}

/** A block for each player that has a strategy. */
export function strategyBlocks(strategy: Strategy | RuleStrategy, palette: Palette): string[][] {
  const accounts = isRuleStrategy(strategy) ? [ruleAccount(strategy)] : tableAccounts(strategy);
  return accounts.map(({ player, start, promise, lines }) => [
    palette.bold(logSafe(`the ${player}'s strategy from ${stateName(start)}`)),
    ...[`Promise: ${promise}.`, ...lines].map((line) => logSafe(`  ${line}`)),
  ]);
}

/** The initial value, then each state's value as a function of the clock, then any strategies. */
export function renderValuesText(report: SolveReport, options: TextOptions): string {
  const palette = paletteFor(options);
  const clock = report.clock ?? report.clocks.at(0) ?? 'x';
  return joinBlocks([
    initialLines(report, palette),
    listStates(
      report.states.map((state) => ({ ...state, lines: pieceLines(state, clock) })),
      (name, lines) => [palette.bold(logSafe(name)), ...lines],
    ),
    ...(report.strategy ? strategyBlocks(report.strategy, palette) : []),
    ...report.diagnostics.map((diagnostic) => diagnosticLines(diagnostic, palette)),
  ]);
}
