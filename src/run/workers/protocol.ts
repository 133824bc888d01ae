/** What the main thread and a worker say to each other. All of it is plain data. */
import type { BaseFile, BaseInput } from '../../check/regression/baseline.js';
import type { Trouble } from '../../check/trouble.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { ModelDraft } from '../../init/draft-queries.js';
import type { Aim } from '../../read/aim.js';
import type { CheckResult, SolveReport } from '../../results/report.js';
import type { StrategyRequest } from '../../strategy/request.js';
import type { Limits } from '../../util/limits.js';
import type { SourceFile } from '../files/files.js';

/** What has to be known of a spec before its model is loaded. */
export interface SpecOutline {
  /** The model's path, where it was found. */
  readonly model: string | undefined;
  readonly isValid: boolean;
  readonly checks: readonly Pick<CheckResult, 'name' | 'spec' | 'line' | 'severity'>[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Findings {
  readonly checks: readonly CheckResult[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Tasks {
  outline: { input: { spec: SourceFile; workspace?: string }; output: SpecOutline; update: never };
  namedModel: { input: BaseFile; output: string | undefined; update: never };
  onlyRedrawn: {
    input: { old: BaseFile; now: Uint8Array; spec: Uint8Array };
    output: boolean;
    update: never;
  };
  unchecked: { input: { model: SourceFile }; output: readonly Diagnostic[]; update: never };
  check: {
    input: {
      model: SourceFile;
      specs: readonly SourceFile[];
      limits: Limits;
      base?: BaseInput;
      drawings?: boolean;
    };
    output: Findings;
    update:
      { diagnostics: readonly Diagnostic[] } | { fault: Diagnostic } | { index: number; result: CheckResult };
  };
  draft: { input: { model: SourceFile; limits: Limits }; output: ModelDraft; update: ModelDraft };
  solve: {
    input: { model: SourceFile; limits: Limits; aim?: Aim; strategy?: StrategyRequest; drawings?: boolean };
    output: SolveReport;
    update: SolveReport;
  };
}

export type TaskName = keyof Tasks;

export interface Request<Name extends TaskName = TaskName> {
  readonly task: Name;
  readonly input: Tasks[Name]['input'];
}

export type Outcome<Name extends TaskName> =
  { readonly kind: 'done'; readonly output: Tasks[Name]['output'] } | Trouble;

/** A task starts, sends any number of updates on what is known so far, and ends with its outcome. */
export type Reply<Name extends TaskName> =
  | { readonly kind: 'started' }
  | { readonly kind: 'update'; readonly update: Tasks[Name]['update'] }
  | Outcome<Name>;

export type Input<Name extends TaskName> = Tasks[Name]['input'];
export type Send<Name extends TaskName> = (update: Tasks[Name]['update']) => void;
