/** A model's data files on disk. A pull request could otherwise have any file of the machine read, so they are confined. */
import { dirname, isAbsolute, posix, resolve } from 'node:path';
import { suggestion } from '../../diagnostics/names.js';
import type { DataSource } from '../../read/data/files.js';
import { isOutside } from './confine.js';
import {
  enclosingRepository,
  identityOf,
  kindOf,
  namesIn,
  readSource,
  type SourceFile,
  sourceFile,
} from './files.js';

/**
 * Paths start from where the model really is, since all links to it are checked as one model. Where no repository
 * holds it, its data files must lie under one of `folders`. Nothing outside `workspace` is read.
 */
export function dataBeside(model: SourceFile, folders: readonly string[], workspace?: string): DataSource {
  const folder = dirname(identityOf(model.path));
  return (written) => {
    const repository = enclosingRepository(folder);
    const path = resolve(folder, written);
    if (isAbsolute(written) || /^[a-z]:\//i.test(written))
      return {
        code: 'outside-workspace',
        problem:
          'has an absolute path, which would not hold on another machine; write its path from the model',
      };
    if (
      (repository ? [repository] : folders).every((home) => isOutside(path, home)) ||
      isOutside(path, workspace)
    ) {
      const home = repository ? 'the repository' : 'the folder that ptg runs in';
      return {
        code: 'outside-workspace',
        problem: `lies outside ${home}, or in .git, where nothing is read; keep the file itself in ${home}`,
      };
    }
    if (kindOf(path) === 'missing') {
      const near = isOutside(dirname(path), repository)
        ? undefined
        : suggestion(posix.basename(written), namesIn(dirname(path)));
      return {
        code: 'unreadable-file',
        problem: `does not exist; ${near ?? 'give its path from the model, and see that the checkout has it'}`,
      };
    }
    const name = nameBeside(model, path);
    const { value: content, diagnostics } = readSource({ path, name }, 'data');
    return content
      ? { name, content }
      : { code: diagnostics[0].code, problem: `is not read: ${diagnostics[0].message}` };
  };
}

/** From the same folder as the model's name. Links are followed, since a diff shows the file that they lead to. */
function nameBeside(model: SourceFile, path: string): string {
  let [folder, name] = [dirname(model.path), posix.dirname(model.name)];
  while (!['', '.', '..'].includes(posix.basename(name)) && dirname(folder) !== folder)
    [folder, name] = [dirname(folder), posix.dirname(name)];
  return posix.join(name, sourceFile(identityOf(path), identityOf(folder)).name);
}
