/** A report as Markdown: the verdict, what undermines it, a table of checks, then what went wrong. */
import type { Diagnostic, DiagnosticCode } from '../../diagnostics/diagnostic.js';
import type { CheckReport, CheckResult } from '../../results/report.js';
import { combinationLines } from '../common/evidence.js';
import { counted, HEADLINES, isWarning } from '../common/phrases.js';
import { countVerdicts } from '../tally.js';
import { byImportance, diagram, example, explanation, row, tableHead } from './check.js';
import { codeBlock, escapeMarkdown, place } from './escape.js';
import { bytes, fit } from './fit.js';

/** GitHub drops the whole of a job summary that is larger. */
const JOB_SUMMARY_BYTES = 1024 * 1024;

/** A browser draws each in a frame of its own, and a page with many is slow to open. */
const MOST_DIAGRAMS = 10;

const SIGNS = { pass: '✅', fail: '❌', unknown: '❔', error: '🛑' };

const HEADINGS = {
  errors: '\n### Problems\n',
  gate: '\n### ⚠️ This change weakens the checks\n',
  combinations: '\n### Combinations of constants\n\n',
  explanations: '\n### Checks that did not pass\n',
  remarks: '\n### Warnings and notices\n',
  examples: '\n### Plays that show what is possible\n\n',
} as const;

const GATE_CODES: readonly DiagnosticCode[] = ['weakened-check', 'removed-check', 'removed-spec'];

const weakensGate = ({ code }: Diagnostic): boolean => GATE_CODES.includes(code);

export function renderMarkdown(report: CheckReport, maxBytes: number = JOB_SUMMARY_BYTES): string {
  const checks = report.checks.toSorted(byImportance);
  const compared = report.base !== undefined || checks.some(({ base }) => base);
  const passing = checks.filter(({ verdict }) => verdict === 'pass');
  const others = checks.filter(({ verdict }) => verdict !== 'pass');
  const drawn = others.slice(0, MOST_DIAGRAMS).filter((check) => diagram(check) !== '');
  const problems = (wanted: Diagnostic['severity'], ofGate = false): string[] =>
    report.diagnostics
      .filter((each) => each.severity === wanted && weakensGate(each) === ofGate)
      .map(problem);
  const rows = (some: readonly CheckResult[]): string[] => some.map((check) => row(check, compared));
  const remarks = [...problems('warning'), ...problems('notice')];
  const combinations = combinationLines(report).map((line) => `- ${escapeMarkdown(line)}\n`);

  // In order of importance.
  const parts = {
    errors: { plural: 'errors', share: 0.2, entries: problems('error') },
    gate: { plural: 'warnings about weakened checks', share: 0.15, entries: problems('warning', true) },
    rows: { plural: 'checks that did not pass', share: 0.3, entries: rows(others) },
    explanations: { plural: 'explanations', share: 0.35, entries: others.map(explanation) },
    combinations: { plural: 'lists of combinations', share: 0.05, entries: combinations },
    remarks: { plural: 'warnings and notices', share: 0.05, entries: remarks },
    passes: { plural: 'checks that passed', share: 0, entries: rows(passing) },
    diagrams: { plural: 'diagrams', share: 0, entries: drawn.map(diagram) },
    examples: { plural: 'plays of checks that passed', share: 0, entries: passing.flatMap(example) },
  };

  const opening = headline(report);
  const frame = [opening, tableHead(compared), ...Object.values(HEADINGS)].join('');
  const { kept, note } = fit(Object.values(parts), maxBytes - bytes(frame));
  const diagrams = new Map(kept(parts.diagrams).map((text, index) => [drawn[index], text]));
  const explained = kept(parts.explanations).map((text, index) => text + (diagrams.get(others[index]) ?? ''));
  return [
    opening,
    note,
    section(HEADINGS.errors, kept(parts.errors)),
    section(HEADINGS.gate, kept(parts.gate)),
    section(tableHead(compared), [...kept(parts.rows), ...kept(parts.passes)]),
    section(HEADINGS.combinations, kept(parts.combinations)),
    section(HEADINGS.explanations, explained),
    section(HEADINGS.remarks, kept(parts.remarks)),
    section(HEADINGS.examples, kept(parts.examples)),
  ].join('');
}

function section(heading: string, entries: readonly string[]): string {
  return entries.length > 0 ? heading + entries.join('') : '';
}

function headline(report: CheckReport): string {
  const counts = { ...countVerdicts(report), 'with a warning': report.checks.filter(isWarning).length };
  const tally = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([word, count]) => `${count} ${word}`);
  const weakenings = report.diagnostics.filter(weakensGate).length;
  const caveat = weakenings > 0 ? `, with ${counted(weakenings, 'warning')} about weakened checks` : '';
  const base = report.base ? ` Compared with ${escapeMarkdown(report.base.label)}.` : '';
  return `## ${SIGNS[report.verdict]} ${HEADLINES[report.verdict]}${caveat}\n\n${tally.join(', ') || 'No check was run'}.${base}\n`;
}

function problem({ severity, code, file, line, column, message, excerpt }: Diagnostic): string {
  const where = file === '' ? '' : ` at ${place(file, line)}:${column}`;
  const text = `\n**${severity}** \`${code}\`${where}: ${escapeMarkdown(message)}\n`;
  return excerpt ? `${text}\n${codeBlock([excerpt.text, '^'.padStart(excerpt.column)])}\n` : text;
}
