/** Problems inside an expression, which show while it is read or only with certain values. */
import { type Diagnostic, diagnosticAt, type Written } from './diagnostic.js';

type Source = Pick<Written, 'at'>;

/** A problem at the character `offset` of an expression. It knows no file, so it can be cached by text. */
export class ExpressionError extends Error {
  constructor(
    readonly code: Diagnostic['code'],
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

/** The same with its text. One that shows only with certain values is an error if some play gets there. */
export class Fault {
  constructor(
    readonly source: Source,
    readonly offset: number,
    readonly code: Diagnostic['code'],
    readonly message: string,
  ) {}

  /** What was thrown while working on a text. Anything but a problem with it is thrown again. */
  static from(error: unknown, source: Source): Fault {
    if (error instanceof ExpressionError) return new Fault(source, error.offset, error.code, error.message);
    if (error instanceof Fault) return error;
    throw error;
  }

  /** `how` is a sentence that says how it comes about. */
  report(how?: string): Diagnostic {
    return diagnosticAt(
      this.source.at(this.offset),
      this.code,
      how ? `${this.message}. ${how}` : this.message,
    );
  }
}

export const faultOf = (result: unknown): Fault | undefined => (result instanceof Fault ? result : undefined);

/** Does some work on an expression; a problem with it goes to `diagnostics` and gives no result. */
export function attempt<T>(source: Source, diagnostics: Diagnostic[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    diagnostics.push(Fault.from(error, source).report());
    return undefined;
  }
}

/** Does some work on another text than the one at hand, so that a problem is shown there. */
export function within<T>(source: Source, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw Fault.from(error, source);
  }
}
