/** Writes the files that a project starts with, and never over one that is there. */
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { SCHEMAS } from '../../generated/schemas.js';
import { hasError } from '../diagnostics/diagnostic.js';
import { isComplete } from '../init/queries.js';
import { entriesOf, queryEntries, renderSpec } from '../init/spec.js';
import { STARTER_MODEL, STARTER_SPEC, STARTER_WORKFLOW } from '../init/starter.js';
import { type InitFile, type InitReport, whyIncomplete } from '../init/text.js';
import { DEFAULT_TIMEOUT } from '../util/limits.js';
import { TimeLimit } from '../util/time-limit.js';
import type { RunOptions } from './check.js';
import { isOutside } from './files/confine.js';
import {
  enclosingRepository,
  kindOf,
  MODEL_SUFFIX,
  namesIn,
  readSource,
  sourceFile,
  type SourceFile,
  SPEC_SUFFIX,
} from './files/files.js';
import { fileProblem, systemReason } from './problems.js';
import { tidyDiagnostics } from './reports.js';
import { runAlone } from './workers/job.js';

const STARTER_STEM = 'build';
const SCHEMA_FOLDER = '.ptg';
const USES_THE_ACTION = /^[^#\n]*\buses:\s*["']?[\w.-]+\/ptg-check@/im;

const NO_QUERY =
  'this model has no query that can be checked; add one such as "control: A<> Process.done", or write a spec with "to: Process.done"';

type Role = InitFile['role'];
type Edited = Extract<Role, 'model' | 'spec'>;

function left({ name }: SourceFile, role: Role): InitReport {
  return { files: [{ name, role, isNew: false }], diagnostics: [] };
}

function create(file: SourceFile, role: Role, text: string): InitReport {
  try {
    mkdirSync(dirname(file.path), { recursive: true });
    writeFileSync(file.path, text, { flag: 'wx' });
    return { files: [{ name: file.name, role, isNew: true }], diagnostics: [] };
  } catch (error) {
    if (kindOf(file.path) === 'file' && existsSync(file.path)) return left(file, role);
    const { code, syscall } = error as NodeJS.ErrnoException;
    const isTaken = code === 'EEXIST' && syscall === 'open';
    const reason = isTaken ? 'a folder or a broken link has its name' : systemReason(error);
    return { files: [], diagnostics: [fileProblem('', 'usage', `cannot write "${file.name}": ${reason}`)] };
  }
}

/** An editor finds the schema by a path in the file's first line, so the project gets a copy of its own. */
function schemaFor(file: SourceFile, role: Edited, cwd: string): { schema: SourceFile; firstLine: string } {
  const folder = dirname(file.path);
  const home = enclosingRepository(folder) ?? (isOutside(folder, cwd) ? folder : cwd);
  const schema = sourceFile(join(home, SCHEMA_FOLDER, `${role}.schema.json`), cwd);
  return { schema, firstLine: `# yaml-language-server: $schema=${sourceFile(schema.path, folder).name}` };
}

/** Writes the schema if the file names it and it is missing. */
function mendSchema(file: SourceFile, role: Edited, cwd: string): InitReport {
  const { schema, firstLine } = schemaFor(file, role, cwd);
  const [first] = new TextDecoder().decode(readSource(file).value).split('\n', 1);
  if (first.trim() !== firstLine) return { files: [], diagnostics: [] };
  const copy = create(schema, 'schema', `${JSON.stringify(JSON.parse(SCHEMAS[role]), null, 2)}\n`);
  return { ...copy, files: copy.files.filter(({ isNew }) => isNew) };
}

function joined(...parts: readonly InitReport[]): InitReport {
  return {
    files: parts.flatMap(({ files }) => files),
    diagnostics: parts.flatMap(({ diagnostics }) => diagnostics),
  };
}

function createForEditor(file: SourceFile, role: Edited, text: string, cwd: string): InitReport {
  const written = create(file, role, `${schemaFor(file, role, cwd).firstLine}\n${text}`);
  return joined(written, mendSchema(file, role, cwd));
}

const leftForEditor = (file: SourceFile, role: Edited, cwd: string): InitReport =>
  joined(left(file, role), mendSchema(file, role, cwd));

function filesIn(folder: string, cwd: string): SourceFile[] {
  const files = namesIn(folder).map((name) => sourceFile(join(folder, name), cwd));
  return files.filter(({ path }) => kindOf(path) === 'file');
}

/** The model or spec with this stem, whichever of the endings it has. */
function withStem(folder: string, stem: string, suffix: RegExp, cwd: string): SourceFile | undefined {
  return filesIn(folder, cwd).find(
    ({ path }) => suffix.test(path) && basename(path).replace(suffix, '') === stem,
  );
}

/** Writes a spec beside the model, with bounds at today's values. */
export async function initSpec(path: string, options: RunOptions): Promise<InitReport> {
  const { cwd } = options;
  const model = sourceFile(resolve(cwd, path), cwd);
  if (SPEC_SUFFIX.test(path)) {
    const message = 'this is a spec; give "ptg init" a model, or nothing for a starter';
    return { files: [], diagnostics: [fileProblem(model.name, 'usage', message)] };
  }
  const { dir: folder, base, name } = parse(model.path);
  const stem = MODEL_SUFFIX.test(base) ? base.replace(MODEL_SUFFIX, '') : name;
  const existing = withStem(folder, stem, SPEC_SUFFIX, cwd);
  if (existing && kindOf(model.path) === 'file')
    return joined(leftForEditor(existing, 'spec', cwd), mendSchema(model, 'model', cwd));

  const timeLimit = new TimeLimit(options.timeout ?? DEFAULT_TIMEOUT);
  const limits = { timeout: options.timeout, maxStates: options.maxStates };
  const draft = await runAlone(options.workerEntry, 'draft', { model, limits }, (diagnostics) => ({
    diagnostics,
  }));
  const diagnostics = tidyDiagnostics(draft.diagnostics);
  if (hasError(diagnostics)) return { files: [], diagnostics };
  const entries = draft.queries ? draft.queries.flatMap(queryEntries) : entriesOf(draft);
  const unknown = isComplete(draft) ? undefined : whyIncomplete(draft, options, timeLimit.isSpent);
  if (entries.every(({ claim }) => claim === undefined)) {
    const problems = unknown === undefined ? [fileProblem(model.name, 'no-claim', NO_QUERY)] : [];
    return {
      files: [],
      entries: draft.queries && entries,
      unknown,
      diagnostics: [...diagnostics, ...problems],
    };
  }

  const spec = sourceFile(join(folder, `${stem}.ptg-spec.yaml`), cwd);
  const written = joined(
    createForEditor(spec, 'spec', renderSpec(base, entries), cwd),
    mendSchema(model, 'model', cwd),
  );
  return { files: written.files, entries, unknown, diagnostics: [...diagnostics, ...written.diagnostics] };
}

function initWorkflow(root: string, cwd: string): InitReport {
  const folder = join(root, '.github', 'workflows');
  const existing = filesIn(folder, cwd).find(
    (file) =>
      /\.ya?ml$/.test(file.path) && USES_THE_ACTION.test(new TextDecoder().decode(readSource(file).value)),
  );
  if (existing) return left(existing, 'workflow');
  return create(sourceFile(join(folder, 'ptg-check.yml'), cwd), 'workflow', STARTER_WORKFLOW);
}

/** Writes a starter model and spec in the working folder, and a workflow at the root of its repository. */
export async function initProject(options: RunOptions): Promise<InitReport> {
  const { cwd } = options;
  const starter = (suffix: string): SourceFile => sourceFile(join(cwd, STARTER_STEM + suffix), cwd);
  const oldModel = withStem(cwd, STARTER_STEM, MODEL_SUFFIX, cwd);
  const oldSpec = withStem(cwd, STARTER_STEM, SPEC_SUFFIX, cwd);
  const model = oldModel
    ? leftForEditor(oldModel, 'model', cwd)
    : createForEditor(starter('.ptg.yaml'), 'model', STARTER_MODEL, cwd);
  let spec: InitReport;
  if (oldSpec) spec = leftForEditor(oldSpec, 'spec', cwd);
  // The starter's bounds would mean nothing on a model of the user's own.
  else if (oldModel) spec = await initSpec(oldModel.path, options);
  else spec = createForEditor(starter('.ptg-spec.yaml'), 'spec', STARTER_SPEC, cwd);

  const root = enclosingRepository(cwd);
  return {
    ...spec,
    ...joined(model, spec, initWorkflow(root ?? cwd, cwd)),
    isOutsideRepository: root === undefined,
  };
}
