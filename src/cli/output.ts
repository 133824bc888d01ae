/** The way a report gets to standard output and to files, and progress to a terminal. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { PathOptions } from '../report/ci/findings.js';
import { logSafe } from '../report/common/escape.js';
import type { Formats } from '../report/formats.js';
import type { CheckReport, SolveReport } from '../results/report.js';
import { enclosingRepository, identityOf, isCheckout } from '../run/files/files.js';
import { fileProblem, systemReason } from '../run/problems.js';
import { exitStatus } from '../run/reports.js';

const ERASE_LINE = '\r\u001b[K';

function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

export function wantsColour(stream: NodeJS.WriteStream): boolean {
  return isTerminal(stream) && !process.env.NO_COLOR;
}

/** Replaces the line of progress, which only a terminal gets. */
export function showProgress(text: string): void {
  if (!isTerminal(process.stderr)) return;
  // A line that wrapped could not be erased.
  process.stderr.write(ERASE_LINE + logSafe(text).slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  showProgress('');
}

/** Resolves once the text has left the process, with the error if it could not. A reader may stop early. */
export function print(text: string): Promise<Error | undefined> {
  return new Promise((resolve) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) =>
      resolve(error && error.code !== 'EPIPE' ? error : undefined),
    );
  });
}

export interface ReportFile {
  readonly format: string;
  readonly file: string;
}

export interface Destinations {
  readonly format: string;
  readonly report?: readonly ReportFile[];
}

export function wantsDrawings<Report>(
  formats: Formats<Report>,
  { format, report = [] }: Destinations,
): boolean {
  return [format, ...report.map((file) => file.format)].some((name) => formats[name].needsDrawings);
}

/** Sets the exit status. Files come first, so that standard output can tell of one that was not written. */
export async function deliver<Report extends CheckReport | SolveReport>(
  found: Report,
  formats: Formats<Report>,
  destinations: Destinations,
): Promise<void> {
  const paths = (): PathOptions => ({ folder: folderInRepository(destinations.format, process.cwd()) });
  let report = found;
  const addFailure = (target: string, error: unknown): void => {
    const message = `cannot write the report to ${target}: ${systemReason(error)}`;
    const diagnostics = [...report.diagnostics, fileProblem('', 'usage', message)];
    report = { ...report, ...('verdict' in report && { verdict: 'error' }), diagnostics };
  };
  for (const { format, file } of destinations.report ?? []) {
    const text = await formats[format].render(found, { colour: false, paths });
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    } catch (error) {
      addFailure(`"${file}"`, error);
    }
  }
  const error = await print(
    await formats[destinations.format].render(report, { colour: wantsColour(process.stdout), paths }),
  );
  if (error) {
    addFailure('standard output', error);
    process.stderr.write(await formats.text.render(report, { colour: wantsColour(process.stderr), paths }));
  }
  process.exitCode = exitStatus(report);
}

/** The folder that a CI variable names, if the working folder is in it. */
function workspaceAround(variable: string, cwd: string): string | undefined {
  const workspace = process.env[variable];
  if (!workspace) return undefined;
  const root = identityOf(workspace);
  return join(cwd, '/').startsWith(join(root, '/')) ? root : undefined;
}

/** GitHub places an annotation by its path from the repository's root, whatever the step's working folder. */
export function rootFor(format: string, cwd: string): string {
  return (format === 'github' ? workspaceAround('GITHUB_WORKSPACE', cwd) : undefined) ?? cwd;
}

/** The way from the repository's root to the report's. CI's own checkout wins over a submodule within it. */
function folderInRepository(format: string, cwd: string): string {
  const workspace = workspaceAround('GITHUB_WORKSPACE', cwd) ?? workspaceAround('CI_PROJECT_DIR', cwd);
  const repository =
    workspace && isCheckout(workspace) ? workspace : (enclosingRepository(cwd) ?? workspace ?? cwd);
  return relative(repository, rootFor(format, cwd)).split(sep).join('/');
}
