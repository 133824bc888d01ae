import type { CheckResult, Configurations } from '../results/report.js';
import { groupConfigurations, type StateGroup } from './words/states.js';
import { causeLines } from './causes.js';
import { changeLines } from './change.js';
import { describeConfigurations } from './phrases.js';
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
 * `here` is the line of the model that they stand on, if that is not the first to blame.
 */
export function evidenceLines(result: CheckResult, here?: number): string[] {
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
