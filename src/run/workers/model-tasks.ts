/** A worker's tasks that a plain check does not need. */
import { solveCheck } from '../../check/solve-check.js';
import { solveAndWarn, solveModel } from '../../check/values.js';
import { type Loaded, loaded } from '../../diagnostics/diagnostic.js';
import { draftChecks } from '../../init/draft.js';
import { draftQueries, type ModelDraft } from '../../init/queries.js';
import type { ModelFile } from '../../model/model-file.js';
import { type Aim, aimed } from '../../read/aim.js';
import { decodeBytes } from '../../read/document/decode.js';
import { parseSpec } from '../../read/parse-document.js';
import { parseModel } from '../../read/parse.js';
import { unusedWarnings } from '../../read/unused.js';
import { isOnlyRedrawn } from '../../read/uppaal/revision/same.js';
import { readNetwork } from '../../read/uppaal/xml/read.js';
import { illustrateValues } from '../../report/drawing/game.js';
import type { SolveReport } from '../../results/report.js';
import { TimeLimit } from '../../util/time-limit.js';
import { dataBeside } from '../files/data.js';
import { load, type SourceFile, sourceFile } from '../files/files.js';
import { findModel } from '../files/pair.js';
import { unsolved } from '../reports.js';
import { queriesOf } from './own-queries.js';
import type { Input, Send } from './protocol.js';

export function onlyRedrawn({ old, now, spec }: Input<'onlyRedrawn'>): boolean {
  const [was, is] = [old.content, now].map((content) => readNetwork(old.name, content).value);
  return was !== undefined && is !== undefined && isOnlyRedrawn(was, is, decodeBytes(spec));
}

const loadModel = (file: SourceFile): Loaded<ModelFile> =>
  load(file, (name, content) => parseModel(name, content, dataBeside(file, [process.cwd()])));

function loadAimed(file: SourceFile, aim: Aim): Loaded<ModelFile> {
  const written = loadModel(file);
  if (!written.value) return written;
  const queries = queriesOf(written.value, file);
  const { value, diagnostics } = aimed(written.value, aim, queries.value);
  return loaded(value, [...written.diagnostics, ...queries.diagnostics, ...diagnostics]);
}

export function solve(
  { model: file, limits, aim, strategy, drawings }: Input<'solve'>,
  send: Send<'solve'>,
): SolveReport {
  const spent = new TimeLimit();
  const { value: model, diagnostics } = loadAimed(file, aim);
  if (!model) return unsolved(file.name, diagnostics);
  const withWarnings = (report: SolveReport): SolveReport => ({
    ...report,
    diagnostics: [...diagnostics, ...report.diagnostics],
  });
  // Allowing no states gives the report that is true before any solving.
  send(withWarnings(solveModel(model, { maxStates: 0 })));
  const onValues = (report: SolveReport): void => send(withWarnings(report));
  const report = withWarnings(solveAndWarn(model, { ...limits, strategy, onValues }));
  return drawings ? illustrateValues(model, report, limits, spent) : report;
}

export function solveSpec(
  { spec: file, root, only, limits, strategy }: Input<'solveSpec'>,
  send: Send<'solveSpec'>,
): SolveReport {
  const { value: spec, diagnostics: ofSpec } = load(file, parseSpec);
  if (!spec) return unsolved(file.name, ofSpec);
  const { value: path, diagnostics: unfound } = findModel(file, spec.model, undefined);
  if (path === undefined) return unsolved(file.name, [...ofSpec, ...unfound]);
  const modelFile = sourceFile(path, root);
  const { value: model, diagnostics: ofModel } = loadModel(modelFile);
  const withWarnings = (report: SolveReport): SolveReport => ({
    ...report,
    diagnostics: [...ofSpec, ...unfound, ...ofModel, ...report.diagnostics],
  });
  if (!model) return withWarnings(unsolved(modelFile.name, []));
  const onValues = (report: SolveReport): void => send(withWarnings(report));
  return withWarnings(solveCheck(model, spec, only, { ...limits, strategy, onValues }));
}

export function draft({ model: file, limits }: Input<'draft'>, send: Send<'draft'>): ModelDraft {
  const { value: model, diagnostics } = loadModel(file);
  if (!model) return { diagnostics };
  const { value: queries, diagnostics: unread } = queriesOf(model, file);
  if (unread.length > 0) return { diagnostics: [...diagnostics, ...unread] };
  const withWarnings = (found: ModelDraft): ModelDraft => ({
    ...found,
    diagnostics: [...diagnostics, ...unusedWarnings(model), ...found.diagnostics],
  });
  const onDraft = (found: ModelDraft): void => send(withWarnings(found));
  return withWarnings(
    queries ? draftQueries(model, queries, limits, onDraft) : draftChecks(model, limits, onDraft),
  );
}
