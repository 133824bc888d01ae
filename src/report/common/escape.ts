/** Keeps text from a repository from acting on a terminal or on a CI runner that scans the log. */
import { shorten } from './brief.js';

/** Controls and invisible characters. Joiners may stay inside words and emoji, where they hide no ASCII. */
const UNPRINTABLE = /(?!(?<=[^\p{ASCII}])[\u200c\u200d][^\p{ASCII}\p{Cf}])[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;
/** The first character of `##[`, which a runner obeys anywhere in a line, or of Azure's `##vso[`. */
const INLINE_COMMAND = /#(?=#(?:vso)?\[)/gi;
/** The first character of `::`, which a runner obeys at the start of a line, even after spaces. */
const LEADING_COMMAND = /^(\s*:)(?=:)/;

const LONGEST_LINE = 1000;

const SHORT_ESCAPES: Readonly<Record<string, string | undefined>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function unicodeEscape(character: string): string {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The text as one line, with its controls and invisible characters spelled out. */
export function visible(text: string): string {
  return text.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character));
}

/** The text as one harmless line. */
export function logSafe(text: string): string {
  return visible(text).replace(INLINE_COMMAND, '# ').replace(LEADING_COMMAND, '$1 ');
}

/** Each line harmless, and short enough that one long name cannot use up a size limit. */
export function safeLines(lines: readonly string[]): string[] {
  return lines.map((line) => shorten(logSafe(line), LONGEST_LINE));
}

/** JSON that means the same and is harmless in a log. */
export function logSafeJson(json: string): string {
  return json
    .replace(UNPRINTABLE, (character) => (character === '\n' ? character : unicodeEscape(character)))
    .replace(INLINE_COMMAND, unicodeEscape);
}

export function renderJson(report: object): string {
  return `${logSafeJson(JSON.stringify(report, undefined, 2))}\n`;
}
