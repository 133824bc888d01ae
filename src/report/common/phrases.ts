/** Wording that the formats share. Nothing here is escaped: each format does that in its own way. */
import { formatNumber } from '../../math/format.js';
import { exactValue, isNumber } from '../../math/reported.js';
import type {
  BlamedChange,
  CheckReport,
  CheckResult,
  Configurations,
  ExactNumber,
  NamedValues,
  Relation,
} from '../../results/report.js';
import type { StateName } from '../../results/strategy.js';
import { countVerdicts, isProblem } from '../tally.js';

export const HEADLINES = {
  pass: 'ptg-check passed',
  fail: 'ptg-check failed',
  unknown: 'ptg-check could not decide every check',
  error: 'ptg-check could not check everything',
};

export function readableNumber(number: ExactNumber): string {
  return formatNumber(exactValue(number));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function assignments(values: NamedValues): string[] {
  return Object.entries(values).map(
    ([name, value]) => `${name} = ${isNumber(value) ? readableNumber(value) : value}`,
  );
}

export function stateName({ location, variables }: StateName): string {
  return [location, ...assignments(variables)].join(', ');
}

/** Such as `l1, 3/4 < x <= 1`. */
export function describeConfigurations(configurations: Configurations): string {
  return [stateName(configurations), configurations.clocks].filter((part) => part !== '').join(', ');
}

/** Such as `cost at most`, to go before a limit. */
export function describeBound({ quantity, relation }: { quantity: string; relation: Relation }): string {
  return `${quantity} ${relation.replace('-', ' ')}`;
}

/** Such as ` with SPOT = 0.3`, to follow a check's name. Empty if the result overrides nothing. */
export function withConstants({ constants }: CheckResult): string {
  const overrides = assignments(constants).join(', ');
  return overrides && ` with ${overrides}`;
}

/** Such as `"within budget" with SPOT = 0.3`. */
export function quotedName(result: CheckResult): string {
  return `"${result.name}"${withConstants(result)}`;
}

/** Such as `"within budget" fails`. */
export function headline(result: CheckResult): string {
  const outcome = { pass: 'passes', fail: 'fails', unknown: 'is unknown', skipped: 'is skipped' }[
    result.verdict
  ];
  return `${quotedName(result)} ${outcome}`;
}

/** The headline, and why. */
export const summaryOf = (result: CheckResult): string => `${headline(result)}: ${result.message}`;

/** Whether a check did not pass, but only warns. */
export const isWarning = ({ severity, verdict }: CheckResult): boolean =>
  severity === 'warning' && isProblem(verdict);

/** The changes that were shown to cause a failure, leaving out mere suspects. */
export function blamedChanges({ causes = [] }: CheckResult): BlamedChange[] {
  return causes.filter(({ complete }) => complete).flatMap(({ changes }) => changes);
}

/** Where to look first: for a failure, the change that caused it or the violating location; otherwise the check. */
export function placeToBlame(result: CheckResult): { file: string; line: number; column?: number } {
  const start = blamedChanges(result).at(0) ?? result.worst ?? result.violations.at(0);
  return result.verdict === 'fail' && start
    ? { file: ('file' in start && start.file) || result.model, line: start.line, column: start.column }
    : { file: result.spec, line: result.line };
}

/** Such as `3 passed, 1 failed, 2 warnings`. */
export function describeCounts(report: CheckReport): string {
  const { passed, failed, unknown, skipped } = countVerdicts(report);
  const errors = report.diagnostics.filter(({ severity }) => severity === 'error').length;
  const warnings =
    report.diagnostics.filter(({ severity }) => severity === 'warning').length +
    report.checks.filter(isWarning).length;
  return [
    report.checks.length === 0 ? 'nothing checked' : `${passed} passed`,
    failed > 0 && `${failed} failed`,
    unknown > 0 && `${unknown} unknown`,
    skipped > 0 && `${skipped} skipped`,
    errors > 0 && counted(errors, 'error'),
    warnings > 0 && counted(warnings, 'warning'),
  ]
    .filter((part) => part !== false)
    .join(', ');
}
