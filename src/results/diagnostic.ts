/** The closed set of problems. docs/diagnostics.md explains each. */
export type DiagnosticCode =
  // Finding files and reading options
  | 'usage'
  | 'unknown-option'
  | 'no-spec'
  | 'missing-model'
  | 'unreadable-file'
  | 'outside-workspace'
  | 'bad-report'
  | 'bad-shards'
  | 'internal-error'
  | 'unsupported'
  // Warnings about what a model does
  | 'unreachable-location'
  | 'dead-transition'
  | 'stuck'
  | 'zero-time-loop'
  | 'unbounded-wait'
  | 'endless-stay'
  | 'vacuous-cost'
  | 'instant-laps'
  | 'stops-time'
  | 'model-without-spec'
  | 'unused-constant'
  | 'unused-clock'
  | 'unused-variable'
  | 'unused-channel'
  | 'starts-at-target'
  | 'ambiguous-grouping'
  | 'hidden-cost'
  // Comparing with the base
  | 'regression-skipped'
  | 'start-not-compared'
  | 'weakened-check'
  | 'removed-check'
  | 'removed-spec'
  | 'unreadable-base'
  | 'changed-only'
  // Reading text
  | 'syntax'
  | 'too-large'
  | 'too-deep'
  | 'too-many-problems'
  | 'encoding'
  | 'lfs-pointer'
  | 'empty-file'
  | 'merge-conflict'
  | 'tab-indent'
  | 'several-documents'
  | 'yaml-tag'
  | 'needs-quotes'
  | 'curly-quotes'
  | 'decimal-comma'
  | 'duplicate-key'
  | 'bad-alias'
  | 'missing-key'
  | 'wrong-type'
  | 'unknown-word'
  | 'empty-value'
  | 'bare-bound'
  | 'unknown-key'
  // Meaning
  | 'unknown-clock'
  | 'unknown-name'
  | 'bad-expression'
  | 'expression-type'
  | 'expression-limit'
  | 'misplaced-clock'
  | 'division-by-zero'
  | 'not-finite'
  | 'bad-clock'
  | 'bad-name'
  | 'constant-cycle'
  | 'bad-variable'
  | 'bad-update'
  | 'out-of-range'
  | 'bad-invariant'
  | 'bad-final-cost'
  | 'missing-owner'
  | 'bad-component'
  | 'bad-channel'
  | 'bad-loop'
  | 'bad-duration'
  | 'no-time-unit'
  | 'bad-data'
  | 'model-limit'
  | 'start-outside-invariant'
  | 'no-claim'
  | 'reachable-false'
  | 'conflicting-bounds'
  | 'bad-recurrent'
  | 'bad-safe'
  | 'bad-query'
  | 'mixed-claims'
  | 'too-many-combinations'
  | 'empty-selector'
  | 'no-target'
  | 'unknown-location';

export type Severity = 'error' | 'warning' | 'notice';

/** A problem with the input, as plain data. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly code: DiagnosticCode;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The cause, then the remedy. */
  readonly message: string;
  /** The source line, where there is one. */
  readonly excerpt?: Excerpt;
}

/** A source line, cut down when it is long, and the problem's column within what is left. */
export interface Excerpt {
  readonly text: string;
  readonly column: number;
}
