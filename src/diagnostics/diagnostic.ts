/** Places in files, and problems at them. */
import type { Diagnostic, DiagnosticCode, Excerpt, Severity } from '../results/diagnostic.js';

export type { Diagnostic, DiagnosticCode, Excerpt, Severity };

const QUOTATION_WIDTH = 60;
/** What pasting brings along unseen. The joiners are left out, since some scripts and emoji need them. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g;
/** Where something was written. Lines and columns count from 1. The fields may be getters that work on demand. */
export interface Origin {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A place in a file that was read, which can quote its line. */
export interface Place extends Origin {
  readonly excerpt?: Excerpt;
}

/** Text that only the model can make sense of. */
export interface Written {
  readonly text: string;
  /** Set where it was given as an option, and not in a file. */
  readonly isOption?: true;
  /** Where it starts, or the character `offset` into it. */
  at(offset?: number): Place;
}

/** Text from the file as a message shows it: in quotes, on one line, and short. */
export function quoted(text: string): string {
  const short = text.length > QUOTATION_WIDTH ? `${text.slice(0, QUOTATION_WIDTH)}…` : text;
  return JSON.stringify(short).replace(INVISIBLE, (character) => `<${codePointOf(character)}>`);
}

export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

export function diagnosticAt(
  place: Place,
  code: DiagnosticCode,
  message: string,
  severity: Severity = 'error',
): Diagnostic {
  const { file, line, column, excerpt } = place;
  return { severity, code, file, line, column, message, ...(excerpt && { excerpt }) };
}

/** What came of reading something. There is a value exactly when no diagnostic is an error. */
export interface Loaded<T> {
  readonly value: T | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

export const hasError = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

export function loaded<T>(value: T | undefined, diagnostics: readonly Diagnostic[]): Loaded<T> {
  return { value: hasError(diagnostics) ? undefined : value, diagnostics };
}

/** Checks that share a selector, and specs that share a model, meet the same problems. Each is reported once. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const key = ({ file, line, column, message }: Diagnostic): string =>
    JSON.stringify([file, line, column, message]);
  return [...new Map(diagnostics.map((diagnostic) => [key(diagnostic), diagnostic])).values()];
}
