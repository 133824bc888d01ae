/** The queries that come with a UPPAAL model: those in its file, and those in the .q file with the same stem. */
import type { BaseInput } from '../../check/regression/baseline.js';
import type { Revisions } from '../../check/weakening/guard.js';
import { hasError, type Loaded, type Written } from '../../diagnostics/diagnostic.js';
import type { ModelFile } from '../../model/model-file.js';
import type { Query } from '../../model/query.js';
import type { Spec } from '../../model/spec.js';
import { decode } from '../../read/document/decode.js';
import { Refusal, Source } from '../../read/document/source.js';
import { checkOfQuery, specOfChecks } from '../../read/spec-query.js';
import { queriesIn } from '../../read/uppaal/queries.js';
import { readNetwork } from '../../read/uppaal/xml/read.js';
import { groupBy } from '../../util/collections.js';
import { isOutside, OUTSIDE } from '../files/confine.js';
import { kindOf, load, queryFilesOf, type SourceFile } from '../files/files.js';
import { fileProblem, refused } from '../problems.js';
import { prospectOf } from '../skipped.js';
import { outlineChecks } from './outline.js';
import type { Input, SpecOutline } from './protocol.js';

function textOf(name: string, content: Uint8Array): Loaded<Written> {
  try {
    const source = new Source(name, decode(content, 'yaml'));
    return { value: { text: source.text, at: (offset = 0) => source.placeAt(offset) }, diagnostics: [] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return refused(fileProblem(name, error.code, error.message));
  }
}

function queryFileOf(model: SourceFile, workspace: string | undefined): Loaded<Written> {
  const names = queryFilesOf(model.name);
  const file = queryFilesOf(model.path)
    .map((path, index) => ({ path, name: names[index] }))
    .find(({ path }) => kindOf(path) === 'file');
  if (!file) return { value: undefined, diagnostics: [] };
  return isOutside(file.path, workspace)
    ? refused(fileProblem(file.name, 'outside-workspace', `this link ${OUTSIDE}`))
    : load(file, textOf);
}

/** No value where the model's language has no queries. */
export function queriesOf(model: ModelFile, file: SourceFile, workspace?: string): Loaded<readonly Query[]> {
  if (!model.queries) return { value: undefined, diagnostics: [] };
  const { value: text, diagnostics } = queryFileOf(file, workspace);
  return { value: model.queries(text), diagnostics };
}

const checksOf = (queries: readonly Query[]): Spec['checks'] => queries.map((query) => checkOfQuery(query));

/** A file that cannot be read may hold queries. Its job says what is wrong with it. */
export function outlineQueries({ model, workspace }: Input<'outlineQueries'>): SpecOutline | undefined {
  const [network, text] = [load(model, readNetwork), queryFileOf(model, workspace)];
  const checks = checksOf(network.value ? queriesIn(network.value, text.value) : []);
  if (checks.length === 0 && network.value && !hasError(text.diagnostics)) return undefined;
  return { model: model.path, isValid: true, ...outlineChecks(checks), diagnostics: [] };
}

/** One for each file that holds queries, since a result names the file of its spec. */
export function specsOfQueries(model: ModelFile, file: SourceFile, workspace?: string): Loaded<Spec>[] {
  const { value: queries = [], diagnostics } = queriesOf(model, file, workspace);
  const specs = groupBy(checksOf(queries), ({ place }) => place.file).map((checks) => ({
    value: specOfChecks(checks[0].place.file, checks),
    diagnostics: [],
  }));
  return [...specs, { value: undefined, diagnostics }];
}

/** Both files count as one, so moving a query between them is no change. The base's "spec" is its query file. */
export function revisionsOfQueries(
  file: string,
  specs: readonly Spec[],
  base: BaseInput | undefined,
): Revisions[] {
  if (base?.kind !== 'read' || !base.model) return [];
  const network = readNetwork(base.model.name, base.model.content).value;
  if (!network) return [];
  const queryFile = base.specs.at(0)?.file;
  const before = queriesIn(network, queryFile && textOf(queryFile.name, queryFile.content).value);
  const [now, old] = [specs.flatMap(({ checks }) => checks), checksOf(before)].map((checks) =>
    specOfChecks(
      file,
      checks.filter((check) => prospectOf(check) === 'verdict'),
    ),
  );
  return [{ now, old, label: base.label, oldModel: undefined }];
}
