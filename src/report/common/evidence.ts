/** What stands under a check's verdict in every format: its starts, its change since the base, its play. */
import type { CheckReport, CheckResult, Configurations, ExactNumber, Measure } from '../../results/report.js';
import { groupBy } from '../../util/collections.js';
import { suffixed, unitSuffix } from '../words/phrases.js';
import { groupConfigurations, type StateGroup } from '../words/states.js';
import { causeLines, type Spot } from './causes.js';
import { assignments, describeConfigurations, readableNumber } from './phrases.js';
import { playFacts } from './play.js';

const MOST_STARTS_LISTED = 20;

/** The first groups of violating starts, and how many entries of the JSON report they leave out. */
export function listViolations(violations: readonly Configurations[]): {
  groups: StateGroup<Configurations>[];
  unlisted: number;
} {
  const groups = groupConfigurations(violations).slice(0, MOST_STARTS_LISTED);
  return { groups, unlisted: groups.reduce((rest, { size }) => rest - size, violations.length) };
}

/**
 * The lines that go under a failure's message, unescaped. The most needed come first, in case of a cut.
 * `here` is the line that they stand on, if that is not the first to blame.
 */
export function evidenceLines(result: CheckResult, here?: Spot): string[] {
  const { verdict, spec, line, starts, violations, worst } = result;
  if (verdict !== 'fail') return [...changeLines(result), `starts: ${starts}`];
  const lines = [
    ...changeLines(result),
    ...causeLines(result, here),
    `check: ${spec}:${line}, from ${starts}`,
  ];
  const { groups, unlisted } = listViolations(violations);
  const listed = groups.map(({ name }) => name);
  const worstStart = worst && describeConfigurations(worst);
  if (worstStart && (listed.length > 1 || worstStart !== listed[0])) lines.push(`worst start: ${worstStart}`);
  if (listed.length === 1) lines.push(`violating starts: ${listed[0]}`);
  if (listed.length > 1) lines.push('violating starts:', ...listed.map((start) => `  ${start}`));
  if (unlisted > 0) lines.push(`  and ${unlisted} more, all in the JSON report`);
  return [...lines, ...playFacts(result).map(({ label, text }) => `${label}: ${text}`)];
}

interface Change {
  readonly quantity: Measure['quantity'];
  readonly old: ExactNumber;
  readonly new: ExactNumber;
}

/** Each measure at the base and now, where both are known. For `regression`, the value itself. */
function changesOf({ measures, base, change }: CheckResult): (Change | undefined)[] {
  return measures.map(({ quantity, value }, position) => {
    if (quantity === 'regression') return change && { quantity: 'value', ...change };
    const old = base?.measures.at(position)?.value ?? null;
    return old === null || value === null ? undefined : { quantity, old, new: value };
  });
}

export function movedMeasures(result: CheckResult): Change[] {
  return changesOf(result).flatMap((change) => (change && change.old !== change.new ? change : []));
}

/** A table's entry for each measure. `shown` writes a number. */
export function changeCells(result: CheckResult, shown: (number: ExactNumber) => string): string[] {
  return changesOf(result).map((change) => {
    if (!change) return '–';
    return change.old === change.new ? 'none' : `${shown(change.old)} → ${shown(change.new)}`;
  });
}

const AT_BASE = { pass: 'passed there', fail: 'failed there', unknown: 'not decided there' } as const;

/** Such as `cost 4.85 → 5.35 (passed there)`. Nothing without a base, or where a pass is just as it was. */
export function describeChange(result: CheckResult): string | undefined {
  const { base, verdict } = result;
  if (!base) return undefined;
  const moved = movedMeasures(result);
  const arrows = new Set(
    moved.map(
      (each) =>
        `${each.quantity} ${readableNumber(each.old)} → ${suffixed(readableNumber(each.new), unitSuffix(result.units, each.quantity))}`,
    ),
  );
  const numbers = [...arrows].join(', ');
  if (verdict === 'pass' && base.verdict === 'pass') return numbers || undefined;
  return numbers ? `${numbers} (${AT_BASE[base.verdict]})` : AT_BASE[base.verdict];
}

/** The line that goes under a result's message, if there is anything to say. */
export function changeLines(result: CheckResult): string[] {
  const change = describeChange(result);
  return change === undefined ? [] : [`base: ${change}`];
}

const MOST_COMBINATIONS_NAMED = 10;
const OUTCOMES = [
  ['fail', 'fails'],
  ['unknown', 'is unknown'],
] as const;

function summarise(results: readonly CheckResult[]): string[] {
  return OUTCOMES.flatMap(([verdict, outcome]) => {
    const some = results.filter((result) => result.verdict === verdict);
    if (some.length === 0) return [];
    const subject = `"${some[0].name}" ${outcome} for`;
    if (some.length === results.length) return `${subject} all ${results.length} combinations`;
    const named = some
      .slice(0, MOST_COMBINATIONS_NAMED)
      .map(({ constants }) => assignments(constants).join(', '));
    if (some.length > named.length) named.push(`and ${some.length - named.length} more`);
    return `${subject} ${some.length} of ${results.length} combinations: ${named.join('; ')}`;
  });
}

/** Such as `"budget" fails for 1 of 2 combinations: SPOT = 0.45`, unescaped. */
export function combinationLines({ checks }: CheckReport): string[] {
  const overriding = checks.filter(({ constants }) => Object.keys(constants).length > 0);
  return groupBy(overriding, ({ spec, line, name }) => JSON.stringify([spec, line, name]))
    .filter((results) => results.length > 1)
    .flatMap(summarise);
}
