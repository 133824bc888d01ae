/** Finds the model that a spec is about. */
import { basename, dirname, join, resolve } from 'node:path';
import { diagnosticAt, type Loaded, type Written } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/names.js';
import { fileProblem, refused } from '../problems.js';
import { isOutside, OUTSIDE } from './confine.js';
import {
  EXTENSIONS,
  kindOf,
  mayBeModel,
  MODEL_SUFFIX,
  namesIn,
  type SourceFile,
  stemOf,
  UPPAAL_SUFFIX,
} from './files.js';

const modelsIn = (folder: string): string[] => namesIn(folder).filter(mayBeModel);

function suggestion(path: string): string {
  const nearest = didYouMean(basename(path), modelsIn(dirname(path)));
  return nearest === undefined ? '' : `. Did you mean "${nearest}"?`;
}

/** The model's path: the one that the spec names, or else that of the model with the same stem. */
export function findModel(
  spec: SourceFile,
  written: Written | undefined,
  workspace?: string,
): Loaded<string> {
  if (!written) return modelWithSameStem(spec, workspace);
  // A spec written on Windows has to work on the runner too, but there a real name may hold a backslash.
  const [exact, slashed] = [written.text, written.text.replaceAll('\\', '/')].map((text) =>
    resolve(dirname(spec.path), text),
  );
  const path = kindOf(exact) === 'missing' ? slashed : exact;
  if (isOutside(path, workspace)) {
    return refused(diagnosticAt(written.at(), 'outside-workspace', `the model "${written.text}" ${OUTSIDE}`));
  }
  const kind = kindOf(path);
  if (kind === 'file') return { value: path, diagnostics: [] };
  const cause = kind === 'folder' ? 'is a folder' : 'does not exist';
  const message = `the model "${written.text}" ${cause}; give the path of its file, relative to this spec`;
  return refused(diagnosticAt(written.at(), 'missing-model', message + suggestion(path)));
}

function modelWithSameStem(spec: SourceFile, workspace?: string): Loaded<string> {
  const folder = dirname(spec.path);
  const stem = stemOf(basename(spec.path));
  const usual = EXTENSIONS.map((extension) => `${stem}.ptg.${extension}`);
  let found = usual.filter((name) => kindOf(join(folder, name)) === 'file');
  // The suffix may be in capitals. An XML file counts only where there is no other model.
  for (const suffix of [MODEL_SUFFIX, UPPAAL_SUFFIX]) {
    if (found.length === 0)
      found = modelsIn(folder).filter((name) => suffix.test(name) && stemOf(name) === stem);
  }
  if (found.length === 1) {
    const path = join(folder, found[0]);
    return isOutside(path, workspace)
      ? refused(fileProblem(spec.name, 'outside-workspace', `the model "${found[0]}" ${OUTSIDE}`))
      : { value: path, diagnostics: [] };
  }
  const message =
    found.length === 0
      ? `there is no ${usual[0]} beside this spec; add it, or name the model with "model: PATH"${suggestion(join(folder, usual[0]))}`
      : `this spec could be about ${found.join(' or ')}; choose one with "model: ${found[0]}"`;
  return refused(fileProblem(spec.name, 'missing-model', message));
}
