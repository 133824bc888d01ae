/**
 * Joins the reports of shards into the one that an unsplit run would have given. They must be one whole run: anything
 * less could pass with a failure left out.
 */
import { resolve } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { buildReport } from '../../report/tally.js';
import type { CheckReport, ReportedShard } from '../../results/report.js';
import { groupBy } from '../../util/collections.js';
import { kindOf, sourceFile, type SourceFile } from '../files/files.js';
import { Glob, listFolder } from '../files/glob.js';
import { fileProblem } from '../problems.js';
import { joinFindings } from '../reports.js';
import { readReport } from './read.js';

const MOST_SHARDS_NAMED = 10;

interface SavedReport {
  readonly name: string;
  readonly report: CheckReport;
}

interface Part extends SavedReport, ReportedShard {}

const refusal = (file: string, message: string): Diagnostic => fileProblem(file, 'bad-shards', message);
const label = ({ index, count }: Part): string => `${index}/${count}`;

function notAShard({ name, report }: SavedReport): Diagnostic {
  const error = report.diagnostics.find(({ severity }) => severity === 'error');
  const advice =
    error && report.checks.length === 0
      ? `its run stopped at: ${error.message}`
      : 'run each part with "--shard I/N", or the Action\'s "shard"';
  return refusal(name, `this is not the report of a shard; ${advice}`);
}

function mismatch(part: Part, first: Part): string | undefined {
  if (part.index > part.count)
    return `this calls itself shard ${label(part)}, which no run has; run it again`;
  if (part.count !== first.count) {
    return `this is shard ${label(part)}, but ${first.name} is shard ${label(first)}; split every part the same way, and delete older reports`;
  }
  if (part.split !== first.split) {
    return `this shard saw a different set of specs than ${first.name}; run every shard on the same commit, in the same folder, with the same paths`;
  }
  if (part.report.base?.commit !== first.report.base?.commit) {
    return `this shard was not compared with the same base as ${first.name}; give every shard the same base commit`;
  }
  return undefined;
}

function doubled(parts: readonly Part[]): Diagnostic[] {
  return groupBy(parts, ({ index }) => index).flatMap(([first, ...others]) =>
    others.map((part) =>
      refusal(
        part.name,
        `shard ${label(part)} is given twice, here and as ${first.name}; give each shard once`,
      ),
    ),
  );
}

function missing(parts: readonly Part[]): Diagnostic[] {
  const [{ count }] = parts;
  const present = new Set(parts.map(({ index }) => index));
  const absent = count - present.size;
  if (absent === 0) return [];
  const named: string[] = [];
  for (let index = 1; index <= count && named.length < MOST_SHARDS_NAMED; index++) {
    if (!present.has(index)) named.push(`${index}/${count}`);
  }
  const list = named.join(', ') + (absent > named.length ? ` and ${absent - named.length} more` : '');
  const subject = absent === 1 ? `shard ${list} is` : `shards ${list} are`;
  return [
    refusal('', `${subject} missing; check that every job ran, and saves its report even when it fails`),
  ];
}

/** Why these reports, of which there is at least one, cannot be merged. An unsplit run is whole by itself. */
function problemsOfSet(saved: readonly SavedReport[]): Diagnostic[] {
  const parts = saved.flatMap((each) => (each.report.shard ? { ...each.report.shard, ...each } : []));
  if (parts.length < saved.length) {
    return saved.length === 1 ? [] : saved.filter(({ report }) => !report.shard).map(notAShard);
  }
  const mismatches = parts.flatMap((part) => {
    const message = mismatch(part, parts[0]);
    return message === undefined ? [] : refusal(part.name, message);
  });
  return mismatches.length > 0 ? mismatches : [...doubled(parts), ...missing(parts)];
}

/** Not every shell expands a glob. One that matches nothing stays, and is reported as missing. */
function filesOf(given: string, cwd: string): SourceFile[] {
  const isMissing = given !== '' && kindOf(resolve(cwd, given)) === 'missing';
  const found = isMissing ? new Glob(given, cwd).files(listFolder) : [];
  const matches = [...new Set(found.flatMap(({ path, isDirect }) => (isDirect ? path : [])))].sort();
  return (matches.length > 0 ? matches : [given]).map((path) => sourceFile(resolve(cwd, path), cwd));
}

function join(reports: readonly CheckReport[]): CheckReport {
  const inOrder = reports.toSorted((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  // Fields of a later version are kept. Where shards disagree on one, the last has its way.
  const fields = inOrder.flatMap((report) => Object.entries(report)).filter(([key]) => key !== 'shard');
  return { ...Object.fromEntries(fields), ...joinFindings(inOrder) };
}

/** A set that is refused gives no checks at all, so that a part is never taken for the whole. */
export function mergeReports(paths: readonly string[], cwd: string): CheckReport {
  const read = paths.flatMap((path) => filesOf(path, cwd)).map((file) => ({ ...file, ...readReport(file) }));
  const saved = read.flatMap(({ name, value }) => (value ? { name, report: value } : []));
  const problems =
    saved.length < read.length ? read.flatMap(({ diagnostics }) => diagnostics) : problemsOfSet(saved);
  return problems.length > 0 ? buildReport([], problems) : join(saved.map(({ report }) => report));
}
