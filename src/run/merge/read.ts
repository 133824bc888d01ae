/** Reads a saved report. It comes from another job, so nothing in it is trusted. */
import { readFileSync } from 'node:fs';
import { validateReport } from '../../../generated/report.js';
import { messageOf } from '../../check/trouble.js';
import type { Loaded } from '../../diagnostics/diagnostic.js';
import { decodeBytes } from '../../read/document/decode.js';
import { shorten } from '../../report/common/brief.js';
import { strategyCards } from '../../report/html/parts.js';
import { renderText } from '../../report/text/check.js';
import type { Drawing } from '../../results/drawing.js';
import type { CheckReport } from '../../results/report.js';
import type { SourceFile } from '../files/files.js';
import { fileProblem, refused, systemReason } from '../problems.js';

/** Fields that we do not know are kept, and writing them out again must not overflow the stack. */
const DEEPEST = 200;
const LONGEST_POINTER = 200;
const LONGEST_QUOTE = 40;

function isTooDeep(data: unknown, depth = 0): boolean {
  if (typeof data !== 'object' || data === null) return false;
  return depth >= DEEPEST || Object.values(data).some((inner) => isTooDeep(inner, depth + 1));
}

/** The schema leaves a strategy open, and cannot see whether a graph has the ends of its transitions. */
function isSound({ graph, strategy }: Drawing): boolean {
  try {
    // Putting it into words checks its form on the way.
    if (strategy) strategyCards(strategy, false);
  } catch {
    return false;
  }
  const names = new Set(graph?.locations.map(({ name }) => name));
  return (graph?.transitions ?? []).every(({ from, to }) => names.has(from) && names.has(to));
}

/** Redirected output may start with the lines of npm or a shell, and a file that was edited may have a slip. */
function whyNotJson(text: string, error: unknown): string {
  const [first] = /\S.*/.exec(text) ?? [];
  if (first === undefined) return 'it is empty';
  if (!first.startsWith('{')) return `it starts with "${shorten(first, LONGEST_QUOTE)}", which is not JSON`;
  const position = Number(/at position (\d+)/.exec(messageOf(error))?.[1]);
  return position < text.trimEnd().length
    ? `it is not JSON from line ${text.slice(0, position).split('\n').length} on`
    : 'it is not JSON, or was cut short';
}

/** The report, or why this is none. */
function parseReport(content: Uint8Array): CheckReport | string {
  let text: string | undefined;
  let data: unknown;
  try {
    // PowerShell saves redirected output as UTF-16.
    text = decodeBytes(content);
    data = JSON.parse(text);
  } catch (error) {
    return text === undefined ? messageOf(error) : whyNotJson(text, error);
  }
  if (isTooDeep(data)) return `it is nested more than ${DEEPEST} deep`;
  if (!validateReport(data)) {
    const [{ instancePath, message }] = validateReport.errors ?? [];
    if (instancePath === '/version') return 'it is in another version of the format';
    return `${shorten(instancePath, LONGEST_POINTER) || 'it'} ${message}`;
  }
  try {
    // The schema cannot see everything, such as a play whose totals do not add up to a number.
    renderText(data, { colour: false });
  } catch {
    return 'its fields contradict one another';
  }
  const canBeDrawn = data.checks.every(({ drawing }) => !drawing || isSound(drawing));
  return canBeDrawn ? data : 'a graph or a strategy in it is damaged';
}

export function readReport({ path, name }: SourceFile): Loaded<CheckReport> {
  let content: Uint8Array;
  try {
    content = readFileSync(path);
  } catch (error) {
    const message = `cannot read this report: ${systemReason(error)}`;
    return refused(fileProblem(name, 'unreadable-file', message));
  }
  const report = parseReport(content);
  if (typeof report !== 'string') return { value: report, diagnostics: [] };
  const message = `this is not a report of "ptg check": ${report}; give the file that "--report json=FILE" writes`;
  return refused(fileProblem(name, 'bad-report', message));
}
