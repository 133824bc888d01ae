import type { CheckReport } from '../results/report.js';
import { annotations, type Annotation } from './annotations.js';
import { counted } from './phrases.js';
import { renderText } from './text.js';

function workflowCommand({ level, file, line, column, title, message }: Annotation): string {
  const properties = Object.entries({ file, line, col: column, title })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${`${value}`.replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${level} ${properties.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

/** The whole report as text for the log, then the commands that annotate the pull request. */
export function renderGithub(report: CheckReport): string {
  const { shown, omitted } = annotations(report);
  const rest = `${counted(omitted, 'more problem')} not annotated, as GitHub shows ten of each level. The report above has them all.\n`;
  return (
    renderText(report, { colour: false }) + shown.map(workflowCommand).join('') + (omitted > 0 ? rest : '')
  );
}
