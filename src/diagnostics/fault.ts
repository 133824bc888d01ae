import { type Diagnostic, diagnosticAt, type DiagnosticCode, type Written } from './diagnostic.js';

/** A problem at the character `offset` of an expression. It knows no file, so it can be cached by text. */
export class ExpressionError extends Error {
  constructor(
    readonly code: DiagnosticCode,
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

/** Does some work on an expression; a problem with it goes to `diagnostics` and gives no result. */
export function attempt<T>(
  source: Pick<Written, 'at'>,
  diagnostics: Diagnostic[],
  work: () => T,
): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    diagnostics.push(diagnosticAt(source.at(error.offset), error.code, error.message));
    return undefined;
  }
}
