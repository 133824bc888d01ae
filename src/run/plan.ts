/** Decides what a run will check: which specs, against which models. */
import { basename, dirname } from 'node:path';
import type { BaseInput } from '../check/regression/baseline.js';
import type { Trouble } from '../check/trouble.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import {
  directPath,
  holdsUppaalModel,
  identityOf,
  MODEL_SUFFIX,
  readSource,
  sourceFile,
  type SourceFile,
  stemOf,
} from './files/files.js';
import { distinctSpecs, Finder, type Selection } from './files/find.js';
import { readPaths } from './files/paths.js';
import { fileProblem, internalError } from './problems.js';
import type { SpecOutline } from './workers/protocol.js';
import type { Supervisor } from './workers/supervisor.js';

const ALL_LEFT_OUT = 'every spec that was found is left out by a path that starts with "!"; leave out less';

export interface OutlinedSpec extends SpecOutline {
  readonly file: SourceFile;
  /** Set where the file is a UPPAAL model that no spec is about, whose queries are then the checks. */
  readonly isModel?: true;
}

/** A model and its valid specs. Jobs are independent of one another. */
export interface Job {
  readonly model: SourceFile;
  readonly specs: OutlinedSpec[];
  readonly base?: BaseInput;
}

export interface Plan {
  /** Every spec that was asked for, the broken ones too. */
  readonly specs: readonly OutlinedSpec[];
  readonly jobs: readonly Job[];
  readonly diagnostics: readonly Diagnostic[];
}

async function outlineSpec(
  file: SourceFile,
  supervisor: Supervisor,
  workspace: string | undefined,
): Promise<OutlinedSpec> {
  const outcome = await supervisor.run('outline', { spec: file, workspace });
  return outcome.kind === 'done' ? { file, ...outcome.output } : unread(file, outcome);
}

function unread(file: SourceFile, outcome: Trouble, noun = 'spec'): OutlinedSpec {
  const problem =
    outcome.kind === 'crashed'
      ? internalError(file.name, outcome.cause)
      : fileProblem(
          file.name,
          'unreadable-file',
          `reading this ${noun} reached the ${outcome.limit} limit; split it up`,
        );
  return { file, model: undefined, isValid: false, checks: [], prospects: [], diagnostics: [problem] };
}

/** By the identity of the file: the queries of each UPPAAL model that has any. */
async function outlineQueries(
  models: readonly SourceFile[],
  supervisor: Supervisor,
  workspace: string | undefined,
): Promise<Map<string, OutlinedSpec>> {
  const found = new Map<string, OutlinedSpec>();
  for (const file of distinctSpecs(models)) {
    const identity = identityOf(file.path);
    if (found.has(identity) || !holdsUppaalModel(file.path)) continue;
    const outcome = await supervisor.run('outlineQueries', { model: file, workspace });
    const outline = outcome.kind === 'done' ? outcome.output : unread(file, outcome, 'model');
    if (outline) found.set(identity, { file, ...outline, isModel: true });
  }
  return found;
}

/** A broken spec counts as soon as it mentions the model, or a typo in it would switch its checks off. */
function specsOf(
  model: SourceFile,
  specs: readonly OutlinedSpec[],
  byModel: Map<string, Job>,
): OutlinedSpec[] {
  const mentionsModel = ({ file }: OutlinedSpec): boolean =>
    Buffer.from(readSource(file).value ?? []).includes(basename(model.path));
  return [
    ...(byModel.get(identityOf(model.path))?.specs ?? []),
    ...specs.filter(
      (spec) =>
        spec.model === undefined && (stemOf(spec.file.path) === stemOf(model.path) || mentionsModel(spec)),
    ),
  ];
}

function groupByModel(specs: readonly OutlinedSpec[], root: string): Map<string, Job> {
  const jobs = new Map<string, Job>();
  for (const spec of specs) {
    if (spec.model === undefined) continue;
    const identity = identityOf(spec.model);
    const job = jobs.get(identity) ?? { model: sourceFile(spec.model, root), specs: [] };
    job.specs.push(spec);
    jobs.set(identity, job);
  }
  return jobs;
}

/** Warns of the models that no spec is about. Theirs may lie outside what was searched, so it looks there first. */
async function warnUnchecked(
  models: readonly SourceFile[],
  known: readonly OutlinedSpec[],
  selections: readonly Selection[],
  finder: Finder,
  supervisor: Supervisor,
): Promise<Diagnostic[]> {
  const uncheckedBy = (specs: readonly OutlinedSpec[]): SourceFile[] => {
    const byModel = groupByModel(specs, finder.root);
    // A spec that has lost its model may well mean one beside it, and already has an error.
    const inDoubt = new Set(specs.flatMap(({ model, file }) => (model ? [] : dirname(file.path))));
    return models.filter(
      (model) => !inDoubt.has(dirname(model.path)) && specsOf(model, specs, byModel).length === 0,
    );
  };
  const specs = [...known];
  const seen = new Set(known.map(({ file }) => directPath(file.path)));
  for (const file of distinctSpecs(finder.specsAround(uncheckedBy(known), selections))) {
    if (!seen.has(directPath(file.path))) specs.push(await outlineSpec(file, supervisor, finder.workspace));
  }
  const warnings: Diagnostic[] = [];
  for (const model of new Map(uncheckedBy(specs).map((file) => [identityOf(file.path), file])).values()) {
    const outcome = await supervisor.run('unchecked', { model });
    if (outcome.kind === 'done') warnings.push(...outcome.output);
  }
  return warnings;
}

export interface Scope {
  /** Specs, models, folders or globs. None means the working folder. */
  readonly paths: readonly string[];
  readonly cwd: string;
  readonly root: string;
  /** If given, nothing outside this folder is read. */
  readonly workspace?: string;
}

export async function planRun({ paths, cwd, root, workspace }: Scope, supervisor: Supervisor): Promise<Plan> {
  const finder = new Finder(cwd, root, workspace);
  const selections = readPaths(paths, cwd).map((path) => finder.select(path));
  const kept = (files: readonly SourceFile[], { except }: Selection): SourceFile[] =>
    files.filter(({ path }) => !except.has(path));
  const named = selections.flatMap((selection) => kept(selection.specs, selection));
  const namedModels = selections.flatMap((selection) => kept(selection.models, selection));
  const nearby = finder.specsAround(namedModels, selections);
  // Taken now, as the later search for the specs of other models goes beyond what was asked for.
  const escapes = [...finder.escapes];
  const candidates: OutlinedSpec[] = [];
  for (const file of distinctSpecs([...named, ...nearby]))
    candidates.push(await outlineSpec(file, supervisor, workspace));

  const byModel = groupByModel(candidates, root);
  const specless = namedModels.filter((model) => specsOf(model, candidates, byModel).length === 0);
  const queries = await outlineQueries(specless, supervisor, workspace);
  const byIdentity = new Map(candidates.map((spec) => [directPath(spec.file.path), spec]));
  const wanted = new Set<OutlinedSpec>();
  const emptyPaths: Diagnostic[] = [];
  const met: SourceFile[][] = [];
  for (const selection of selections) {
    const { specs, bystanders, except, ifEmpty } = selection;
    const models = kept(selection.models, selection);
    const ofModels = models.flatMap(
      (model) => queries.get(identityOf(model.path)) ?? specsOf(model, candidates, byModel),
    );
    const own = kept(specs, selection).flatMap((file) => byIdentity.get(directPath(file.path)) ?? []);
    for (const spec of [...own, ...ofModels])
      if (!except.hasSpec(spec.file.path, spec.model)) wanted.add(spec);
    // A shell may have made this path from a glob, so it is no mistake that all of it is left out.
    const isLeftOut = selection.isLeftOut || (models.length === 0 && selection.models.length > 0);
    if (specs.length + ofModels.length > 0) met.push([...models, ...kept(bystanders, selection)]);
    else if (!isLeftOut) emptyPaths.push(ifEmpty);
  }
  if (wanted.size + emptyPaths.length === 0) emptyPaths.push(fileProblem('', 'no-spec', ALL_LEFT_OUT));
  const refused = new Set(emptyPaths.map(({ file }) => file));
  // An XML file that a glob met may be anything, so it is not expected to have a spec.
  const unrefused = met.flat().filter(({ name }) => MODEL_SUFFIX.test(name) && !refused.has(name));
  const unchecked = await warnUnchecked(unrefused, candidates, selections, finder, supervisor);

  const chosen = [...candidates, ...queries.values()].filter((spec) => wanted.has(spec));
  return {
    specs: chosen,
    // A model whose specs are all broken keeps its job, so that its own mistakes come in the same run.
    jobs: [...groupByModel(chosen, root).values()].map(({ model, specs }) => ({
      model,
      specs: specs.filter(({ isValid }) => isValid),
    })),
    diagnostics: [
      ...finder.warnings,
      ...escapes,
      ...emptyPaths,
      ...unchecked,
      ...chosen.flatMap(({ diagnostics }) => diagnostics),
    ],
  };
}
