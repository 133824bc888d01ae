/** Tells which repository's history a file belongs to, where several are checked out. */
import { dirname, join } from 'node:path';
import { isOutside } from '../files/confine.js';
import { enclosingRepository, identityOf, readSource, sourceFile } from '../files/files.js';
import { type Bases, SUBMODULE } from './revision.js';

function checkoutAround(folder: string): string | undefined {
  return dirname(folder) === folder ? undefined : enclosingRepository(dirname(folder));
}

export function isSubmodule(checkout: string): boolean {
  const outer = checkoutAround(checkout);
  if (outer === undefined) return false;
  const list = Buffer.from(readSource(sourceFile(join(outer, '.gitmodules'), outer)).value ?? []).toString();
  const { name } = sourceFile(checkout, outer);
  return [...list.matchAll(/^[ \t]*path[ \t]*=(.*)$/gm)].some(([, path]) =>
    [name, `"${name}"`].includes(path.trim()),
  );
}

/**
 * A submodule's past is what the repository around it recorded, so its files count as that one's. A file that is in
 * no repository is left to the main one.
 */
export function checkoutOf(file: string, main: Bases, workspace: string | undefined): string {
  const wasSubmodule = (checkout: string): boolean =>
    main.kind === 'found' &&
    main.revision.entries.get(sourceFile(checkout, main.top).name)?.mode === SUBMODULE;
  let checkout = enclosingRepository(identityOf(dirname(file)));
  while (checkout && checkout !== main.checkout && (isSubmodule(checkout) || wasSubmodule(checkout)))
    checkout = checkoutAround(checkout);
  return checkout === undefined || isOutside(checkout, workspace) ? main.checkout : checkout;
}
