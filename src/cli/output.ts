/** The formats of each command, and the way a report gets to standard output and to files. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { CheckReport, SolveReport } from '../results/report.js';
import { buildReport } from '../check/tally.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { logSafe, renderJson } from '../report/common/escape.js';
import type { PathOptions } from '../report/ci/findings.js';
import { renderGithub } from '../report/ci/github.js';
import type { TextOptions } from '../report/text/terminal.js';
import { renderText } from '../report/text/check.js';
import { fileProblem, systemReason } from '../run/problems.js';
import { exitStatus } from '../run/status.js';
import { folderInRepository } from './root.js';
import { print, wantsColour } from './terminal.js';

interface RenderOptions extends TextOptions {
  /** Looks for the repository, so only the formats that need it call this. */
  readonly paths: () => PathOptions;
}

type Renderer<Report> = (report: Report, options: RenderOptions) => string | Promise<string>;

export interface Output<Report> {
  readonly formats: Readonly<Record<string, Renderer<Report>>>;
  withProblem(report: Report, problem: Diagnostic): Report;
}

export const CHECK_OUTPUT: Output<CheckReport> = {
  formats: {
    text: renderText,
    json: renderJson,
    github: renderGithub,
    // These are loaded on demand, to keep start-up quick.
    markdown: async (report) => {
      const { renderMarkdown } = await import('../report/markdown/page.js');
      // A code block keeps text from being markup, but a runner would still obey a command in it.
      return renderMarkdown(report).split('\n').map(logSafe).join('\n');
    },
    sarif: async (report, { paths }) => (await import('../report/ci/sarif.js')).renderSarif(report, paths()),
    junit: async (report, { paths }) => (await import('../report/ci/junit.js')).renderJunit(report, paths()),
    gitlab: async (report, { paths }) =>
      (await import('../report/ci/gitlab.js')).renderGitlab(report, paths()),
    html: async (report) => (await import('../report/html/index.js')).renderHtml(report),
  },
  withProblem: (report, problem) => ({
    ...report,
    ...buildReport(report.checks, [...report.diagnostics, problem]),
  }),
};

export const SOLVE_OUTPUT: Output<SolveReport> = {
  formats: {
    text: async (report, options) =>
      (await import('../report/text/values.js')).renderValuesText(report, options),
    json: renderJson,
    html: async (report) => (await import('../report/html/index.js')).renderValuesHtml(report),
  },
  withProblem: (report, problem) => ({ ...report, diagnostics: [...report.diagnostics, problem] }),
};

export interface ReportFile {
  readonly format: string;
  readonly file: string;
}

export interface Destinations {
  readonly format: string;
  readonly report?: readonly ReportFile[];
}

export function wantsDrawings({ format, report = [] }: Destinations): boolean {
  return format === 'html' || report.some((file) => file.format === 'html');
}

/** Returns the exit status. Files come first, so that standard output can tell of one that was not written. */
export async function deliver<Report extends CheckReport | SolveReport>(
  found: Report,
  { formats, withProblem }: Output<Report>,
  destinations: Destinations,
): Promise<number> {
  const paths = (): PathOptions => ({ folder: folderInRepository(destinations.format, process.cwd()) });
  let report = found;
  const addFailure = (target: string, error: unknown): void => {
    const message = `cannot write the report to ${target}: ${systemReason(error)}`;
    report = withProblem(report, fileProblem('', 'usage', message));
  };
  for (const { format, file } of destinations.report ?? []) {
    const text = await formats[format](found, { colour: false, paths });
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    } catch (error) {
      addFailure(`"${file}"`, error);
    }
  }
  const error = await print(
    await formats[destinations.format](report, { colour: wantsColour(process.stdout), paths }),
  );
  if (error) {
    addFailure('standard output', error);
    process.stderr.write(await formats.text(report, { colour: wantsColour(process.stderr), paths }));
  }
  return exitStatus(report);
}
