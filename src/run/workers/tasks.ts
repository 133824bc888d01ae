/** The work that a worker does. Everything that parses or solves is reached from here, and the rarer parts on demand. */
import { relative, resolve } from 'node:path';
import { baselineOf } from '../../check/regression/baseline.js';
import { checkAndWarn } from '../../check/warnings/warn.js';
import { revisionsOf } from '../../check/weakening/guard.js';
import type { Diagnostic, Loaded, Written } from '../../diagnostics/diagnostic.js';
import type { Spec } from '../../model/spec.js';
import type { DataSource } from '../../read/data/files.js';
import { readDocument } from '../../read/document/read.js';
import { formatOf } from '../../read/limits.js';
import { dataPathsIn, type ModelParser, parseModelDocument, parseSpec } from '../../read/parse-document.js';
import { remembered } from '../../util/collections.js';
import { dataBeside } from '../files/data.js';
import { kindOf, load, readSource, type SourceFile } from '../files/files.js';
import { findModel } from '../files/pair.js';
import { fileProblem } from '../problems.js';
import { outlineChecks } from './outline.js';
import type { Findings, Input, Output, Send, SpecOutline, TaskName } from './protocol.js';

/** Specs that were parsed for their outline and wait for their model's turn. They cannot cross threads. */
const outlined = new Map<string, Loaded<Spec>>();

/** A spec with mistakes may still say which model it is about. */
function modelNamedIn(name: string, content: Uint8Array): Loaded<Written> {
  const { document } = readDocument(name, content, 'spec');
  const text = document?.data.model;
  const value =
    document && typeof text === 'string' ? { text, at: () => document.valueAt(['model']) } : undefined;
  return { value, diagnostics: [] };
}

function outline({ spec: file, workspace }: Input<'outline'>): SpecOutline {
  const loaded = load(file, parseSpec);
  const spec = loaded.value;
  if (spec) outlined.set(file.path, loaded);
  const written = spec ? spec.model : load(file, modelNamedIn).value;
  const model = findModel(file, written, workspace);
  return {
    model: model.value,
    isValid: spec !== undefined,
    ...outlineChecks(spec?.checks ?? []),
    diagnostics: [...loaded.diagnostics, ...(spec || written ? model.diagnostics : [])],
  };
}

/** The warning for a model without a spec. Nothing else is said of it, so it need not be valid. */
function unchecked({ model: file }: Input<'unchecked'>): Diagnostic[] {
  const code = 'model-without-spec';
  const { value: content } = readSource(file);
  const ignored = content && readDocument(file.name, content, 'model').document?.data.ignore;
  if ([ignored].flat().includes(code)) return [];
  const message = `no spec is about this model, so nothing in it is checked; write one with "ptg init", or add "ignore: [${code}]" to the model`;
  return [fileProblem(file.name, code, message, 'warning')];
}

function takeSpec(file: SourceFile): Loaded<Spec> {
  const loaded = outlined.get(file.path) ?? load(file, parseSpec);
  outlined.delete(file.path);
  return loaded;
}

/** Where to find a file that reports name from the same root as a known one. */
function pathBeside(known: SourceFile, name: string): string {
  return resolve(known.path, relative(known.name, name));
}

async function parserFor(names: readonly string[]): Promise<ModelParser> {
  const hasXml = names.some((name) => formatOf(name) === 'xml');
  return hasXml ? (await import('../../read/parse.js')).parseModel : parseModelDocument;
}

async function check(
  { model: file, specs: specFiles, limits, home, base, drawings }: Input<'check'>,
  send: Send<'check'>,
): Promise<Findings> {
  const baseModels = base?.kind === 'read' && base.model ? [base.model.name] : [];
  const parseModel = await parserFor([file.name, ...baseModels]);
  const sketchbook = drawings
    ? new (await import('../../report/drawing/sketchbook.js')).Sketchbook(limits)
    : undefined;
  const { value: content, diagnostics: unread } = readSource(file);
  const onDisk = dataBeside(file, [home.workspace ?? home.cwd], home.workspace);
  const data = new Map<string, ReturnType<DataSource>>();
  const open: DataSource = (path) => remembered(data, path, () => onDisk(path));
  const model = content ? parseModel(file.name, content, open) : { value: undefined, diagnostics: unread };
  const own = specFiles.some(({ path }) => path === file.path) && (await import('./own-queries.js'));
  const loadedSpecs = own
    ? ((model.value && own.specsOfQueries(model.value, file, home.workspace)) ?? [])
    : specFiles.map(takeSpec);
  const diagnostics = [model, ...loadedSpecs].flatMap((each) => each.diagnostics);
  if (!content || !model.value) return { checks: [], diagnostics };
  send({ diagnostics });
  const specs = loadedSpecs.flatMap(({ value }) => value ?? []);
  const found = checkAndWarn(model.value, specs, {
    ...limits,
    base: baselineOf(base, content, parseModel, open),
    revisions: own
      ? own.revisionsOfQueries(file.name, specs, base)
      : revisionsOf(specs, base, (name) => kindOf(pathBeside(file, name)) === 'file'),
    sketchbook,
    onProgress: send,
    onFault: (fault) => send({ fault }),
    onDiagnostics: (more) => send({ diagnostics: [...diagnostics, ...more] }),
  });
  const checks = sketchbook?.illustrate(model.value, found.checks) ?? found.checks;
  return { checks, diagnostics: [...diagnostics, ...found.diagnostics] };
}

type Tasks = {
  [Name in TaskName]: (input: Input<Name>, send: Send<Name>) => Output<Name> | Promise<Output<Name>>;
};

export const TASKS: Tasks = {
  outline,
  outlineQueries: async (input) => (await import('./own-queries.js')).outlineQueries(input),
  namedModel: ({ name, content }) => modelNamedIn(name, content).value?.text,
  dataPaths: ({ name, content }) => dataPathsIn(name, content),
  onlyRedrawn: async (input) => (await import('./model-tasks.js')).onlyRedrawn(input),
  unchecked,
  check,
  solve: async (input, send) => (await import('./model-tasks.js')).solve(input, send),
  solveSpec: async (input, send) => (await import('./model-tasks.js')).solveSpec(input, send),
  draft: async (input, send) => (await import('./model-tasks.js')).draft(input, send),
};
