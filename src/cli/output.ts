/** The way a report gets to standard output and to files. */
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { PathOptions } from '../report/ci/findings.js';
import type { Formats } from '../report/formats.js';
import type { CheckReport, SolveReport } from '../results/report.js';
import { enclosingRepository, identityOf } from '../run/files/files.js';
import { fileProblem, systemReason } from '../run/problems.js';
import { exitStatus } from '../run/reports.js';
import { print, wantsColour } from './terminal.js';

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

/** Returns the exit status. Files come first, so that standard output can tell of one that was not written. */
export async function deliver<Report extends CheckReport | SolveReport>(
  found: Report,
  formats: Formats<Report>,
  destinations: Destinations,
): Promise<number> {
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
  return exitStatus(report);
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
  const isCheckout = workspace !== undefined && existsSync(join(workspace, '.git'));
  const repository = isCheckout ? workspace : (enclosingRepository(cwd) ?? workspace ?? cwd);
  return relative(repository, rootFor(format, cwd)).split(sep).join('/');
}
