/** The parts that the text formats are made of. Text is made safe first, and coloured afterwards. */
import picocolors from 'picocolors';
import type { Diagnostic, Excerpt } from '../../diagnostics/diagnostic.js';
import { logSafe } from '../common/escape.js';

export interface TextOptions {
  readonly colour: boolean;
}

export type Palette = ReturnType<typeof picocolors.createColors>;

export function paletteFor({ colour }: TextOptions): Palette {
  return picocolors.createColors(colour);
}

export const PLAIN = paletteFor({ colour: false });

const LABEL_COLOURS = {
  pass: 'green',
  fail: 'red',
  error: 'red',
  unknown: 'yellow',
  warning: 'yellow',
  notice: 'cyan',
  skipped: 'cyan',
} as const;

export type Label = keyof typeof LABEL_COLOURS;

export function paintLabel(label: Label, palette: Palette): string {
  return palette.bold(palette[LABEL_COLOURS[label]](`${label}:`));
}

/** `file:line:column: label: text`, the form that editors and terminals turn into a link. */
export function locatedLine(
  { file, line, column }: { file: string; line: number; column?: number },
  label: Label,
  text: string,
  palette: Palette,
): string {
  const place = file === '' ? 'ptg:' : `${file}:${line}:${column === undefined ? '' : `${column}:`}`;
  return `${palette.bold(logSafe(place))} ${paintLabel(label, palette)} ${logSafe(text)}`;
}

const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;

function displayWidth(text: string): number {
  return [...text.replace(/\p{Mn}/gu, '').replace(DOUBLE_WIDTH, '  ')].length;
}

function excerptLines(line: number, { text, column }: Excerpt, palette: Palette): string[] {
  const indent = displayWidth(logSafe(text.slice(0, column - 1)));
  const margin = ' '.repeat(`${line}`.length);
  return [
    `${palette.dim(`  ${line} |`)} ${logSafe(text)}`,
    `${palette.dim(`  ${margin} |`)} ${' '.repeat(indent)}${palette.bold('^')}`,
  ];
}

export function diagnosticLines(diagnostic: Diagnostic, palette: Palette): string[] {
  const { severity, message, code, line, excerpt } = diagnostic;
  const heading = `${locatedLine(diagnostic, severity, message, palette)} ${palette.dim(`[${code}]`)}`;
  return excerpt?.text.trim() ? [heading, ...excerptLines(line, excerpt, palette)] : [heading];
}

/** Blocks of lines, with an empty line between them. */
export function joinBlocks(blocks: readonly (readonly string[])[]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
