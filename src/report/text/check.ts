import type { CheckReport, CheckResult } from '../../results/report.js';
import { logSafe } from '../common/escape.js';
import { changeLines, combinationLines, evidenceLines } from '../common/evidence.js';
import { describeCounts, placeToBlame, quotedName, summaryOf } from '../common/phrases.js';
import { describeExample } from '../common/play.js';
import { isProblem } from '../tally.js';
import {
  diagnosticLines,
  joinBlocks,
  locatedLine,
  paintLabel,
  type Palette,
  paletteFor,
  type TextOptions,
} from './terminal.js';

function calmLines(result: CheckResult, palette: Palette): string[] {
  const text = `${quotedName(result)}: ${result.message} (from ${result.starts})`;
  const example = describeExample(result);
  return [
    locatedLine(placeToBlame(result), result.verdict, text, palette),
    ...[...changeLines(result), ...(example ? [`for example: ${example}`] : [])].map((line) =>
      logSafe(`  ${line}`),
    ),
  ];
}

function problemLines(result: CheckResult, palette: Palette): string[] {
  return [
    locatedLine(placeToBlame(result), result.severity, summaryOf(result), palette),
    ...evidenceLines(result).map((line) => logSafe(`  ${line}`)),
  ];
}

/** Passes come first, so that what needs attention is still on the screen at the end. */
export function renderText(report: CheckReport, options: TextOptions): string {
  const palette = paletteFor(options);
  const passes = report.checks.filter(({ verdict }) => !isProblem(verdict));
  const problems = report.checks.filter(({ verdict }) => isProblem(verdict));
  return joinBlocks([
    passes.flatMap((result) => calmLines(result, palette)),
    ...problems.map((result) => problemLines(result, palette)),
    combinationLines(report).map(logSafe),
    ...report.diagnostics.map((diagnostic) => diagnosticLines(diagnostic, palette)),
    [`${paintLabel(report.verdict, palette)} ${describeCounts(report)}`],
  ]);
}
