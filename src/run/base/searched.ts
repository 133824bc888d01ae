import { basename } from 'node:path';
import { mayBeModel, SPEC_SUFFIX } from '../files/files.js';
import { Glob, SIDE_FILE } from '../files/glob.js';
import { readPaths } from '../files/paths.js';

/** Whether the user's paths would find a file, were it still there. A spec is also found through its `model`. */
export function wouldFind(paths: readonly string[], cwd: string, file: string, model?: string): boolean {
  if (SIDE_FILE.test(basename(file))) return false;
  return readPaths(paths, cwd).some(({ given, except }) => {
    if (except.hasSpec(file, model)) return false;
    const glob = new Glob(given, cwd);
    if (glob.covers(file)) return SPEC_SUFFIX.test(file) || mayBeModel(given);
    return model !== undefined && mayBeModel(given) && glob.covers(model) && !except.has(model);
  });
}
