/** A model's data files on disk. A pull request could otherwise have any file of the machine read, so they are confined. */
import { lstatSync } from 'node:fs';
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

/** Where no repository holds the model, its data files must lie under one of `folders`. Nothing outside `workspace` is read. */
export function dataBeside(model: SourceFile, folders: readonly string[], workspace?: string): DataSource {
  const folder = dirname(model.path);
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
    // A diff shows the file that a link leads to.
    const route = isLink(path)
      ? sourceFile(identityOf(path), identityOf(folder)).name
      : sourceFile(path, folder).name;
    const name = posix.join(posix.dirname(model.name), route);
    const { value: content, diagnostics } = readSource({ path, name }, 'data');
    return content
      ? { name, content }
      : { code: diagnostics[0].code, problem: `is not read: ${diagnostics[0].message}` };
  };
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}
