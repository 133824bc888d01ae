/** What the main thread and a worker say to each other. All of it is plain data. */
import type { BaseFile, BaseInput } from '../../check/regression/baseline.js';
import type { Trouble } from '../../check/trouble.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { ModelDraft } from '../../init/queries.js';
import type { Aim } from '../../read/aim.js';
import type { CheckResult, SolveReport } from '../../results/report.js';
import type { StrategyRequest } from '../../strategy/request.js';
import type { Limits } from '../../util/limits.js';
import type { SourceFile } from '../files/files.js';
import type { Prospect } from '../skipped.js';

/** What has to be known of a spec before its model is loaded. */
export interface SpecOutline {
  /** The model's path, where it was found. */
  readonly model: string | undefined;
  readonly isValid: boolean;
  readonly checks: readonly Pick<CheckResult, 'name' | 'spec' | 'line' | 'severity'>[];
  readonly prospects: readonly Prospect[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Where a run stands, which decides what data files it may read. */
export interface Home {
  readonly cwd: string;
  readonly workspace?: string | undefined;
}

export interface Findings {
  readonly checks: readonly CheckResult[];
  readonly diagnostics: readonly Diagnostic[];
}

interface OnModel {
  readonly model: SourceFile;
  readonly limits: Limits;
  readonly drawings?: boolean;
}

interface Tasks {
  outline: { input: { spec: SourceFile; workspace?: string }; output: SpecOutline };
  /** No output if the model has no queries. */
  outlineQueries: { input: { model: SourceFile; workspace?: string }; output: SpecOutline | undefined };
  namedModel: { input: BaseFile; output: string | undefined };
  dataPaths: { input: BaseFile; output: readonly string[] };
  onlyRedrawn: { input: { old: BaseFile; now: Uint8Array; spec: Uint8Array }; output: boolean };
  unchecked: { input: { model: SourceFile }; output: readonly Diagnostic[] };
  check: {
    /** A spec that is the model itself stands for its queries. */
    input: OnModel & { specs: readonly SourceFile[]; home: Home; base?: BaseInput };
    output: Findings;
    update:
      { diagnostics: readonly Diagnostic[] } | { fault: Diagnostic } | { index: number; result: CheckResult };
  };
  draft: { input: OnModel; output: ModelDraft; update: ModelDraft };
  solveSpec: {
    input: Omit<OnModel, 'model'> & {
      spec: SourceFile;
      root: string;
      only?: string;
      strategy?: StrategyRequest;
    };
    output: SolveReport;
    update: SolveReport;
  };
  solve: {
    input: OnModel & { aim: Aim; strategy?: StrategyRequest };
    output: SolveReport;
    update: SolveReport;
  };
}

export type TaskName = keyof Tasks;
export type Input<Name extends TaskName> = Tasks[Name]['input'];
export type Output<Name extends TaskName> = Tasks[Name]['output'];
export type Update<Name extends TaskName> = Tasks[Name] extends { update: infer Sent } ? Sent : never;
export type Send<Name extends TaskName> = (update: Update<Name>) => void;

export type Outcome<Name extends TaskName> =
  { readonly kind: 'done'; readonly output: Output<Name> } | Trouble;

/** A task starts, sends any number of updates on what is known so far, and ends with its outcome. */
export type Reply<Name extends TaskName> =
  { readonly kind: 'started' } | { readonly kind: 'update'; readonly update: Update<Name> } | Outcome<Name>;
