/** A report as JUnit XML: a suite for each file, and a test case for each check and each error in the input. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { CheckReport, CheckResult } from '../../results/report.js';
import { groupBy } from '../../util/collections.js';
import { logSafe } from '../common/escape.js';
import { evidenceLines } from '../common/evidence.js';
import { placeToBlame, summaryOf, withConstants } from '../common/phrases.js';
import { diagnosticLines, PLAIN } from '../text/terminal.js';
import { type PathOptions, repositoryPath } from './findings.js';
import { counter } from './importance.js';

const TOOL = 'ptg-check';
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** What XML forbids, even as a character reference, beyond the controls that `logSafe` spells out. */
const NOT_XML = /[\p{Cs}\ufffe\uffff]/gu;

type Attributes = Readonly<Record<string, string | number | undefined>>;

interface Outcome {
  readonly tag: 'failure' | 'error' | 'skipped';
  readonly type?: string;
  readonly message: string;
}

interface TestCase {
  readonly file: string;
  readonly line: number;
  readonly name: string;
  /** Absent for a pass. */
  readonly outcome?: Outcome;
  readonly lines: readonly string[];
}

/** A warning about a file is not a test, so it only goes into its suite's output. */
interface Remark {
  readonly file: string;
  readonly lines: readonly string[];
}

function escapeXml(text: string): string {
  return logSafe(text)
    .replace(NOT_XML, '\ufffd')
    .replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function opening(tag: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${tag}${pairs.map(([name, value]) => ` ${name}="${escapeXml(`${value}`)}"`).join('')}>`;
}

function textElement(tag: string, attributes: Attributes, lines: readonly string[]): string {
  return `${opening(tag, attributes)}${lines.map(escapeXml).join('\n')}</${tag}>`;
}

/** Only tags are indented: the lines within a text element stay as they are. */
function element(tag: string, attributes: Attributes, children: readonly string[]): string[] {
  return [opening(tag, attributes), ...children.map((child) => `  ${child}`), `</${tag}>`];
}

/** JUnit has no warnings. One must neither fail the suite nor look like a pass, which leaves `skipped`. */
function outcomeOf(check: CheckResult): Outcome | undefined {
  const { verdict, severity, message } = check;
  if (verdict === 'pass') return undefined;
  if (verdict === 'skipped') return { tag: 'skipped', message };
  if (severity === 'warning') return { tag: 'skipped', message: `warning: ${summaryOf(check)}` };
  return verdict === 'fail'
    ? { tag: 'failure', type: 'check-failed', message }
    : { tag: 'error', type: 'check-unknown', message };
}

function fromCheck(check: CheckResult): TestCase {
  const { file, line } = placeToBlame(check);
  return {
    file: check.spec,
    line: check.line,
    name: check.name + withConstants(check),
    outcome: outcomeOf(check),
    lines: [`${file}:${line}: ${summaryOf(check)}`, ...evidenceLines(check)],
  };
}

function fromDiagnostic(diagnostic: Diagnostic): TestCase | Remark {
  const { severity, code, file, line, message } = diagnostic;
  const lines = diagnosticLines(diagnostic, PLAIN);
  if (severity !== 'error') return { file, lines };
  return { file, line, name: code, outcome: { tag: 'error', type: code, message }, lines };
}

const isTestCase = (entry: TestCase | Remark): entry is TestCase => 'name' in entry;

function totals(cases: readonly TestCase[]): Attributes {
  const count = (tag: Outcome['tag']): number => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  return {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
  };
}

function suite(entries: readonly (TestCase | Remark)[], paths: PathOptions): string[] {
  const file = entries[0].file === '' ? undefined : repositoryPath(entries[0].file, paths);
  const classname = file ?? TOOL;
  const cases = entries.filter(isTestCase);
  const remarks = entries.flatMap((entry) => (isTestCase(entry) ? [] : entry.lines));
  // GitLab keeps only one of the test cases that share a name.
  const occurrence = counter();
  const uniqueName = (name: string): string => {
    const count = occurrence(name);
    return count === 1 ? name : uniqueName(`${name} (${count})`);
  };
  return element('testsuite', { name: classname, ...totals(cases) }, [
    ...cases.flatMap(({ name, line, outcome, lines }) =>
      element('testcase', { name: uniqueName(name), classname, file, line: file && line }, [
        textElement(outcome?.tag ?? 'system-out', { type: outcome?.type, message: outcome?.message }, lines),
      ]),
    ),
    ...(remarks.length > 0 ? [textElement('system-out', {}, remarks)] : []),
  ]);
}

export function renderJunit({ checks, diagnostics }: CheckReport, paths: PathOptions = {}): string {
  const entries = [...checks.map(fromCheck), ...diagnostics.map(fromDiagnostic)];
  const suites = groupBy(entries, ({ file }) => file).flatMap((group) => suite(group, paths));
  const root = element('testsuites', { name: TOOL, ...totals(entries.filter(isTestCase)) }, suites);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
}
