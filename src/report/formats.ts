/** Every output format. A new one is a file that renders a report, and a row here. Most load on demand, for a quick start. */
import type { CheckReport, SolveReport } from '../results/report.js';
import type { PathOptions } from './ci/findings.js';
import { renderGithub } from './ci/github.js';
import { logSafe, renderJson } from './common/escape.js';
import { renderText } from './text/check.js';
import type { TextOptions } from './text/terminal.js';

interface RenderOptions extends TextOptions {
  /** Looks for the repository, so only the formats that need it call this. */
  readonly paths: () => PathOptions;
}

interface Format<Report> {
  readonly render: (report: Report, options: RenderOptions) => string | Promise<string>;
  /** Its name in the Action's `report-dir`, if it is written there. */
  readonly file?: string;
  /** Whether the run has to work out graphs and plots for it. */
  readonly needsDrawings?: boolean;
}

export type Formats<Report> = Readonly<Record<string, Format<Report>>>;

export const JSON_FILE = 'report.json';

export const CHECK_FORMATS: Formats<CheckReport> = {
  text: { render: renderText },
  json: { render: renderJson, file: JSON_FILE },
  github: { render: renderGithub },
  markdown: {
    // A code block keeps text from being markup, but a runner would still obey a command in it.
    render: async (report) =>
      (await import('./markdown/page.js')).renderMarkdown(report).split('\n').map(logSafe).join('\n'),
  },
  sarif: {
    render: async (report, { paths }) => (await import('./ci/sarif.js')).renderSarif(report, paths()),
    file: 'report.sarif',
  },
  junit: {
    render: async (report, { paths }) => (await import('./ci/junit.js')).renderJunit(report, paths()),
    file: 'junit.xml',
  },
  gitlab: {
    render: async (report, { paths }) => (await import('./ci/gitlab.js')).renderGitlab(report, paths()),
  },
  html: {
    render: async (report) => (await import('./html/check-page.js')).renderHtml(report),
    file: 'report.html',
    needsDrawings: true,
  },
};

export const SOLVE_FORMATS: Formats<SolveReport> = {
  text: {
    render: async (report, options) => (await import('./text/values.js')).renderValuesText(report, options),
  },
  json: { render: renderJson },
  html: {
    render: async (report) => (await import('./html/values-page.js')).renderValuesHtml(report),
    needsDrawings: true,
  },
};
