/** Joins the reports of shards into the one that an unsplit run would have given. */
import { resolve } from 'node:path';
import { buildReport } from '../../report/tally.js';
import type { CheckReport } from '../../results/report.js';
import { kindOf, sourceFile, type SourceFile } from '../files/files.js';
import { Glob, listFolder } from '../files/glob.js';
import { sortChecks, tidyDiagnostics } from '../reports.js';
import { problemsOfSet } from './complete.js';
import { readReport } from './read.js';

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
  return {
    ...Object.fromEntries(fields),
    ...buildReport(
      sortChecks(inOrder.flatMap(({ checks }) => checks)),
      tidyDiagnostics(inOrder.flatMap(({ diagnostics }) => diagnostics)),
    ),
  };
}

/** A set that is refused gives no checks at all, so that a part is never taken for the whole. */
export function mergeReports(paths: readonly string[], cwd: string): CheckReport {
  const read = paths.flatMap((path) => filesOf(path, cwd)).map((file) => ({ ...file, ...readReport(file) }));
  const saved = read.flatMap(({ name, value }) => (value ? { name, report: value } : []));
  const problems =
    saved.length < read.length ? read.flatMap(({ diagnostics }) => diagnostics) : problemsOfSet(saved);
  return problems.length > 0 ? buildReport([], problems) : join(saved.map(({ report }) => report));
}
