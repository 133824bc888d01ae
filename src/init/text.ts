/** What `ptg init` did, why it left a value unknown, and what to do next. */
import { type Diagnostic, hasError } from '../diagnostics/diagnostic.js';
import { logSafe } from '../report/common/escape.js';
import { diagnosticLines, joinBlocks, paletteFor, type TextOptions } from '../report/text/terminal.js';
import { describeUnknown } from '../report/words/limits.js';
import { DEFAULT_TIMEOUT, type Limits } from '../util/limits.js';
import type { ModelDraft } from './queries.js';
import type { Entry } from './spec.js';

/** No higher limit helps here. */
const GIVEN_UP =
  'the search for an exact value was given up before the time limit, as it may never end; write the bound that you need into a check, which is often easier to decide';

/** `isTimeUp` says whether the whole of the timeout has passed. */
export function whyIncomplete(draft: ModelDraft, limits: Limits, isTimeUp: boolean): string {
  const { tooManyStates, limit, queries = [] } = draft;
  if (tooManyStates !== undefined) return tooManyStates;
  if (isTimeUp || (limit && limit !== 'time'))
    return describeUnknown({ measures: [] }, limit ?? 'time', limits);
  const { timeout = DEFAULT_TIMEOUT } = limits;
  return limit && queries.length > 1
    ? `a query used up its share of the time limit of ${timeout} s, which is divided among the queries; raise the timeout or simplify the model`
    : GIVEN_UP;
}

export interface InitFile {
  readonly name: string;
  readonly role: 'model' | 'spec' | 'workflow' | 'schema';
  /** Otherwise it was there already, and is untouched. */
  readonly isNew: boolean;
}

export interface InitReport {
  readonly files: readonly InitFile[];
  /** The checks of a spec that was written from a model. */
  readonly entries?: readonly Entry[];
  /** Which limit left a value unknown, and its remedy. */
  readonly unknown?: string;
  readonly isOutsideRepository?: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  return /^[\p{L}\p{N}_./-]+$/u.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function entryLines({ name, claim, settings, note }: Entry): string[] {
  if (claim === undefined) return [...note];
  // Where checks differ in their targets, a claim alone does not say which one it is.
  const subject =
    settings && name !== undefined ? `${name}: ` : settings?.map((line) => `${line}, `).join('');
  return [`${subject ?? ''}${claim}`, ...note.map((line) => `  ${line}`)];
}

function fileLines({ name, role, isNew }: InitFile, entries: readonly Entry[]): string[] {
  if (!isNew) return [`left ${name} as it is: there is already a ${role}`];
  const details = role === 'spec' ? entries.flatMap(entryLines) : [];
  return [`wrote ${name}${role === 'schema' ? ', for editors' : ''}`, ...details.map((line) => `  ${line}`)];
}

function nextSteps({ files, entries, unknown, isOutsideRepository }: InitReport, flags: string): string[] {
  const [model, spec, workflow] = (['model', 'spec', 'workflow'] as const).map((role) =>
    files.find((file) => file.role === role),
  );
  if (!spec) return [];
  if (!files.some(({ isNew, role }) => isNew && role !== 'schema')) {
    return [`To have ${spec.name} written afresh, move or delete it, and run this again.`];
  }
  const steps = [
    `See the verdicts: ptg check ${shellWord(spec.name)}${flags}`,
    model?.isNew && `Describe your own system in ${model.name}, and its bounds in ${spec.name}.`,
    entries && 'Review the checks: they record what holds today, not what you need.',
    unknown &&
      unknown !== GIVEN_UP &&
      `For the missing checks, delete ${spec.name} and run this again with a higher limit.`,
    workflow?.isNew && `In ${workflow.name}, replace OWNER with the account that hosts ptg-check.`,
    workflow?.isNew &&
      isOutsideRepository &&
      'Run "git init" here: GitHub reads .github only at the root of a repository.',
    'Commit what was written, and open a pull request.',
  ].filter((step) => typeof step === 'string');
  return ['Next:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)];
}

/** `flags` are those that `ptg check` needs to get as far as this run did. */
export function renderInit(report: InitReport, flags: string, options: TextOptions): string {
  const { files, entries = [], unknown, diagnostics } = report;
  const hasSpec = files.some(({ role }) => role === 'spec');
  return joinBlocks([
    files.flatMap((file) => fileLines(file, entries)).map(logSafe),
    hasSpec ? [] : entries.flatMap(entryLines).map(logSafe),
    ...diagnostics.map((diagnostic) => diagnosticLines(diagnostic, paletteFor(options))),
    unknown === undefined ? [] : [logSafe(`unknown: ${unknown}`)],
    hasSpec ? [] : ['No spec was written.'],
    hasError(diagnostics) ? [] : nextSteps(report, flags).map(logSafe),
  ]);
}
