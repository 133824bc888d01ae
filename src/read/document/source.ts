import {
  type Diagnostic,
  diagnosticAt,
  type DiagnosticCode,
  type Excerpt,
  type Place,
} from '../../diagnostics/diagnostic.js';
import { firstPassing } from '../../util/collections.js';

const EXCERPT_WIDTH = 160;
/** Past this many, a file is not a model with mistakes in it, and listing more only costs time. */
export const MAX_PROBLEMS = 1000;

/** A file's text, with `\n` line ends, and the problems found in it so far. */
export class Source {
  private lineStarts: number[] | undefined;
  private readonly problems = new Map<string, Diagnostic>();

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  placeAt(offset: number): Required<Place> {
    const { line, start, end } = this.lineAround(offset);
    return { file: this.file, line, column: offset - start + 1, excerpt: this.excerpt(start, end, offset) };
  }

  lineAround(offset: number): { line: number; start: number; end: number } {
    const starts = (this.lineStarts ??= findLineStarts(this.text));
    const line = Math.max(
      1,
      firstPassing(starts, (start) => start > offset),
    );
    return { line, start: starts[line - 1], end: line < starts.length ? starts[line] - 1 : this.text.length };
  }

  /** A place has one problem, the first reported: later ones follow from it, or came by way of an alias. */
  report(offset: number, code: DiagnosticCode, message: string): void {
    if (this.isFull) return;
    // One map can lack several keys.
    const identity = code === 'missing-key' ? `${offset} ${message}` : `${offset}`;
    if (!this.problems.has(identity)) {
      this.problems.set(identity, diagnosticAt(this.placeAt(offset), code, message));
    }
  }

  get isFull(): boolean {
    return this.problems.size >= MAX_PROBLEMS;
  }

  /** In the order of the file. */
  diagnostics(): Diagnostic[] {
    const found = [...this.problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
    if (!this.isFull) return found;
    const message = `only the first ${MAX_PROBLEMS} problems of this file are listed; mend them and run again`;
    return [...found, diagnosticAt(found[found.length - 1], 'too-many-problems', message)];
  }

  private excerpt(start: number, end: number, offset: number): Excerpt {
    const from = Math.max(start, Math.min(offset - EXCERPT_WIDTH / 2, end - EXCERPT_WIDTH));
    const to = Math.min(end, from + EXCERPT_WIDTH);
    const before = from > start ? '…' : '';
    const text = before + this.text.slice(from, to) + (to < end ? '…' : '');
    return { text, column: before.length + offset - from + 1 };
  }
}

/** A problem after which the rest of the file cannot be read. */
export class Refusal extends Error {
  constructor(
    readonly offset: number,
    readonly code: DiagnosticCode,
    message: string,
  ) {
    super(message);
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
}
