/** A report as Markdown: the verdict, what undermines it, a table of checks, then what went wrong. */
import type { CheckReport } from '../../results/report.js';
import { countVerdicts, isProblem } from '../../check/tally.js';
import type { Diagnostic, DiagnosticCode } from '../../diagnostics/diagnostic.js';
import { combinationLines } from '../common/evidence.js';
import { byImportance, diagram, explanation, row, tableHead } from './check.js';
import { bytes, fit, type Part } from './fit.js';
import { codeBlock, escapeMarkdown, place } from './escape.js';
import { counted } from '../common/phrases.js';

/** GitHub drops the whole of a job summary that is larger. */
const JOB_SUMMARY_BYTES = 1024 * 1024;

/** A browser draws each in a frame of its own, and a page with many is slow to open. */
const MOST_DIAGRAMS = 10;

const HEADLINES = {
  pass: '✅ ptg-check passed',
  fail: '❌ ptg-check failed',
  unknown: '❔ ptg-check could not decide every check',
  error: '🛑 ptg-check could not check everything',
} as const;

const HEADINGS = {
  errors: '\n### Problems\n',
  gate: '\n### ⚠️ This change weakens the checks\n',
  combinations: '\n### Combinations of constants\n\n',
  explanations: '\n### Checks that did not pass\n',
  remarks: '\n### Warnings and notices\n',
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
  const part = (plural: string, share: number, entries: readonly string[]): Part => ({
    plural,
    share,
    entries,
  });

  // In order of importance.
  const parts = {
    errors: part('errors', 0.2, problems('error')),
    gate: part('warnings about weakened checks', 0.15, problems('warning', true)),
    rows: part(
      'checks that did not pass',
      0.3,
      others.map((check) => row(check, compared)),
    ),
    explanations: part('explanations', 0.35, others.map(explanation)),
    combinations: part(
      'lists of combinations',
      0.05,
      combinationLines(report).map((line) => `- ${escapeMarkdown(line)}\n`),
    ),
    remarks: part('warnings and notices', 0.05, [...problems('warning'), ...problems('notice')]),
    passes: part(
      'checks that passed',
      0,
      passing.map((check) => row(check, compared)),
    ),
    diagrams: part('diagrams', 0, drawn.map(diagram)),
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
  ].join('');
}

function section(heading: string, entries: readonly string[]): string {
  return entries.length > 0 ? heading + entries.join('') : '';
}

function headline(report: CheckReport): string {
  const counts = {
    ...countVerdicts(report),
    'with a warning': report.checks.filter(
      ({ severity, verdict }) => severity === 'warning' && isProblem(verdict),
    ).length,
  };
  const tally = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([word, count]) => `${count} ${word}`);
  const weakenings = report.diagnostics.filter(weakensGate).length;
  const caveat = weakenings > 0 ? `, with ${counted(weakenings, 'warning')} about weakened checks` : '';
  const base = report.base ? ` Compared with ${escapeMarkdown(report.base.label)}.` : '';
  return `## ${HEADLINES[report.verdict]}${caveat}\n\n${tally.join(', ') || 'No check was run'}.${base}\n`;
}

function problem({ severity, code, file, line, column, message, excerpt }: Diagnostic): string {
  const where = file === '' ? '' : ` at ${place(file, line)}:${column}`;
  const text = `\n**${severity}** \`${code}\`${where}: ${escapeMarkdown(message)}\n`;
  return excerpt ? `${text}\n${codeBlock([excerpt.text, '^'.padStart(excerpt.column)])}\n` : text;
}
