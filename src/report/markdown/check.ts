/** One check as Markdown: its row in the table, and the explanation of a verdict that is not a pass. */
import type { CheckResult, Configurations, ExactNumber, Measure } from '../../results/report.js';
import { causeLines } from '../common/causes.js';
import { changeCells, listViolations, movedMeasures } from '../common/evidence.js';
import { describeBound, describeConfigurations, readableNumber, withConstants } from '../common/phrases.js';
import { describeExample, playFacts } from '../common/play.js';
import { measureSuffix, suffixed } from '../words/phrases.js';
import { escapeMarkdown, place } from './escape.js';
import { drawPlay } from './mermaid.js';

/** Most important first, which is the order that survives a size limit. */
const STANDINGS = [
  '❌ fail',
  '❔ unknown',
  '⚠️ fail (warning)',
  '⚠️ unknown (warning)',
  '⏭️ skipped',
  '✅ pass',
] as const;

function standing({ verdict, severity }: CheckResult): (typeof STANDINGS)[number] {
  if (verdict === 'pass') return '✅ pass';
  if (verdict === 'skipped') return '⏭️ skipped';
  if (severity === 'warning') return `⚠️ ${verdict} (warning)`;
  return verdict === 'fail' ? '❌ fail' : '❔ unknown';
}

function hasChanged(check: CheckResult): boolean {
  return (check.base && check.base.verdict !== check.verdict) || movedMeasures(check).length > 0;
}

/** Among checks of one standing, a reviewer cares most for those that the change has moved. */
export function byImportance(a: CheckResult, b: CheckResult): number {
  const rank = (check: CheckResult): number => STANDINGS.indexOf(standing(check));
  return rank(a) - rank(b) || Number(hasChanged(b)) - Number(hasChanged(a));
}

const fullName = (check: CheckResult): string => escapeMarkdown(check.name + withConstants(check));

const tableLine = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;

export function tableHead(compared: boolean): string {
  const titles = ['Verdict', 'Check', 'Spec', 'Bound', 'Value', 'Margin', ...(compared ? ['Change'] : [])];
  return `\n${tableLine(titles)}${tableLine(titles.map(() => '---'))}`;
}

function amount(number: ExactNumber, measure: Measure, { units }: CheckResult): string {
  const text = readableNumber(number);
  return measure.unit
    ? text.replace(/(?<=\d)(?= |\)|$)/g, measure.unit)
    : suffixed(text, measureSuffix(units, measure));
}

function valueOf(measure: Measure, check: CheckResult): string {
  const { value, lower, upper } = measure;
  return value === null
    ? `between ${amount(lower, measure, check)} and ${amount(upper, measure, check)}`
    : amount(value, measure, check);
}

function changeCell(check: CheckResult): string {
  const arrows = changeCells(check, readableNumber);
  const before = check.base?.verdict;
  const verdicts = before ? [before === check.verdict ? 'none' : `${before} → ${check.verdict}`] : [];
  const lines = arrows.length === 0 || before !== check.verdict ? [...arrows, ...verdicts] : arrows;
  return lines.map(escapeMarkdown).join('<br>') || '–';
}

export function row(check: CheckResult, compared: boolean): string {
  const each = (cell: (measure: Measure) => string): string =>
    check.measures.map((measure) => escapeMarkdown(cell(measure))).join('<br>') || '–';
  return tableLine([
    standing(check),
    fullName(check),
    place(check.spec, check.line),
    each((bound) => `${describeBound(bound)} ${amount(bound.limit, bound, check)}`),
    each((measure) => (check.verdict === 'skipped' ? '–' : valueOf(measure, check))),
    each((measure) => (measure.margin === null ? '–' : amount(measure.margin, measure, check))),
    ...(compared ? [changeCell(check)] : []),
  ]);
}

/** The words stand on no line of the model, so each change is named by its number. */
function causeFacts(check: CheckResult): string[] {
  const items = causeLines(check, { line: 0 }).map((line) =>
    line.replace(
      /^( *)([^]*)/,
      (_, indent: string, text: string) => `\n  ${indent}- ${escapeMarkdown(text)}`,
    ),
  );
  const isInModel = check.causes?.some(({ changes }) => changes.some(({ file }) => file === undefined));
  return items.length > 0
    ? [`Cause${isInModel ? `, in ${escapeMarkdown(check.model)}` : ''}:${items.join('')}`]
    : [];
}

export function explanation(check: CheckResult): string {
  const start = (name: string, { line }: Configurations): string =>
    `${escapeMarkdown(name)} (${place(check.model, line)})`;
  const { groups, unlisted } = listViolations(check.violations);
  const facts = [
    `Why: ${escapeMarkdown(check.message)}`,
    ...causeFacts(check),
    `Spec: ${place(check.spec, check.line)}`,
    `Starts covered: ${escapeMarkdown(check.starts)}`,
    ...groups.map(({ name, first }) => `Violated from: ${start(name, first)}`),
    ...(unlisted > 0 ? [`Violated from ${unlisted} more, which the JSON report lists`] : []),
    ...(check.worst ? [`Worst start: ${start(describeConfigurations(check.worst), check.worst)}`] : []),
    ...playFacts(check).map(
      ({ label, text }) => `${label[0].toUpperCase()}${label.slice(1)}: ${escapeMarkdown(text)}`,
    ),
  ];
  return `\n#### ${standing(check)}: ${fullName(check)}\n\n${facts.map((fact) => `- ${fact}\n`).join('')}`;
}

/** For a check that passed because something can happen. */
export function example(check: CheckResult): string[] {
  const route = describeExample(check);
  return route ? [`- ${fullName(check)}: ${escapeMarkdown(route)}\n`] : [];
}

/** Empty unless the check has a play that is small enough to draw. */
export function diagram({ play }: CheckResult): string {
  const chart = play && drawPlay(play);
  if (!chart) return '';
  const legend = "Figures are totals for the play. A dotted arrow is the environment's move.";
  return `\n\`\`\`mermaid\n${chart}\n\`\`\`\n\n<sub>${legend}</sub>\n`;
}
