/** Keeps a run inside its workspace, since a pull request could otherwise have the runner's files quoted in a log. */
import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { identityOf } from './files.js';

export const OUTSIDE =
  'leads out of the workspace, or into .git, where the Action reads nothing; keep the file itself in the repository';

/** Follows the links in as much of the path as exists. */
function destinationOf(path: string): string {
  if (existsSync(path) || dirname(path) === path) return identityOf(path);
  return join(destinationOf(dirname(path)), basename(path));
}

/** Without a workspace nothing is outside. `.git` is, because the checkout keeps its token there. */
export function isOutside(path: string, workspace: string | undefined): boolean {
  if (workspace === undefined) return false;
  const route = relative(identityOf(workspace), destinationOf(path));
  return isAbsolute(route) || route.split(sep).some((step) => step === '..' || step.toLowerCase() === '.git');
}

/** The link at which a path leaves the workspace. What lies beyond it is not ours to name. */
export function exitOf(path: string, workspace: string | undefined): string {
  const folder = dirname(path);
  return folder !== path && isOutside(folder, workspace) ? exitOf(folder, workspace) : path;
}
