/** A report for a workflow's log, with the commands that annotate the pull request. */
import type { Diagnostic, Severity } from '../../diagnostics/diagnostic.js';
import type { CheckReport, CheckResult } from '../../results/report.js';
import { groupBy } from '../../util/collections.js';
import { shorten } from '../common/brief.js';
import { logSafe, safeLines } from '../common/escape.js';
import { evidenceLines } from '../common/evidence.js';
import { blamedChanges, counted, headline, placeToBlame } from '../common/phrases.js';
import { isProblem } from '../tally.js';
import { renderText } from '../text/check.js';
import { byImportance, counter } from './importance.js';

/** GitHub drops whatever goes beyond these. */
const MOST_OF_EACH_LEVEL = 10;
const LONGEST_MESSAGE = 4096;
const LONGEST_TITLE = 255;

/** Its text is safe in a log, and still needs the percent escapes of a workflow command. */
interface Annotation {
  readonly level: Severity;
  /** Absent when the problem belongs to no file. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly title: string;
  readonly message: string;
}

function fromDiagnostic({ severity, code, file, line, column, message }: Diagnostic): Annotation {
  // The log shows only an annotation's message, so the place goes there too.
  const text = file === '' ? message : `${file}:${line}:${column}: ${message}`;
  return {
    level: severity,
    ...(file !== '' && { file: logSafe(file), line, column }),
    title: `ptg: ${code}`,
    message: shorten(logSafe(text), LONGEST_MESSAGE),
  };
}

function fromResult(result: CheckResult, place = placeToBlame(result)): Annotation {
  const title = shorten(logSafe(headline(result)), LONGEST_TITLE);
  const summary = `${place.file}:${place.line}: ${title}: ${result.message}`;
  const message = safeLines([summary, ...evidenceLines(result, place)]).join('\n');
  return {
    level: result.severity,
    ...place,
    file: logSafe(place.file),
    title,
    message: shorten(message, LONGEST_MESSAGE),
  };
}

/** A failure is repeated on each further line that causes it, as long as there is room. */
function onFurtherLines(result: CheckResult): Annotation[] {
  return groupBy(blamedChanges(result), ({ file, line }) => `${file}:${line}`)
    .slice(1, MOST_OF_EACH_LEVEL)
    .map(([{ file = result.model, line, column }]) => fromResult(result, { file, line, column }));
}

/** What GitHub will show, most important first. */
export function annotations({ diagnostics, checks }: CheckReport): { shown: Annotation[]; omitted: number } {
  const problems = byImportance([
    ...diagnostics.map((diagnostic) => ({ diagnostic })),
    ...checks.filter(({ verdict }) => isProblem(verdict)).map((check) => ({ check })),
  ]);
  const countAtLevel = counter();
  const hasRoom = ({ level }: Annotation): boolean => countAtLevel(level) <= MOST_OF_EACH_LEVEL;
  const first = problems
    .map((problem) => ('check' in problem ? fromResult(problem.check) : fromDiagnostic(problem.diagnostic)))
    .filter(hasRoom);
  const further = problems.flatMap((problem) => ('check' in problem ? onFurtherLines(problem.check) : []));
  return { shown: [...first, ...further.filter(hasRoom)], omitted: problems.length - first.length };
}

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
