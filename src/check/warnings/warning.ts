import type { DiagnosticCode, Place } from '../../diagnostics/diagnostic.js';

/** A warning that may not be shown. Only one that is shown is put into words, which takes work. */
export interface Warning {
  readonly code: DiagnosticCode;
  /** The location or transition that it is about. Each has one warning of a code. */
  readonly subject: { readonly place: Place };
  readonly describe: () => string;
}
