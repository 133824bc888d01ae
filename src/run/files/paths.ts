/** Reads the list of paths that a user gave, in which `!pattern` leaves things out. */
import { basename, resolve, sep } from 'node:path';
import { directPath, mayBeModel, SPEC_SUFFIX } from './files.js';
import { Glob, hasEntry, SIDE_FILE } from './glob.js';

/** What some `!pattern`s leave out. */
export class Exclusions {
  private readonly all: readonly Glob[];
  private readonly ofModels: readonly Glob[];

  constructor(patterns: readonly string[], cwd: string) {
    this.all = patterns.map((pattern) => new Glob(pattern, cwd));
    this.ofModels = this.all.filter((_, index) => mayBeModel(patterns[index]));
  }

  has(path: string): boolean {
    return coveredBy(this.all, path);
  }

  /** A pattern for models stands for their specs too. A folder does not: a spec elsewhere may use a model in it. */
  hasSpec(spec: string, model: string | undefined): boolean {
    return this.has(spec) || (model !== undefined && coveredBy(this.ofModels, model));
  }
}

/** A link to a folder does not bring back what is left out of it. */
function coveredBy(globs: readonly Glob[], path: string): boolean {
  if (globs.length === 0) return false;
  const direct = directPath(path);
  return globs.some((glob) => glob.covers(path) || glob.covers(direct));
}

export interface WantedPath {
  readonly given: string;
  readonly except: Exclusions;
}

/** `!(a|b)` is a glob, and `!old` may be a folder's real name. */
function isExclusion(given: string, cwd: string): boolean {
  if (!given.startsWith('!') || given === '!') return false;
  const [first] = given.replaceAll(sep, '/').split('/');
  if (hasEntry(resolve(cwd, first))) return false;
  return !given.startsWith('!(') || hasEntry(resolve(cwd, first.slice(1)));
}

/** An exclusion applies to the paths before it. Those that open the list apply to all, and by default to `.`. */
export function readPaths(paths: readonly string[], cwd: string): WantedPath[] {
  const leavesOut = paths.map((given) => isExclusion(given, cwd));
  const first = leavesOut.indexOf(false);
  const wanted = (given: string, position: number): WantedPath => {
    const applying = paths.filter((_, index) => leavesOut[index] && (index > position || index < first));
    const patterns = applying.map((pattern) => pattern.slice(1));
    return { given, except: new Exclusions(patterns, cwd) };
  };
  if (first < 0) return [wanted('.', -1)];
  return paths.flatMap((given, position) => (leavesOut[position] ? [] : wanted(given, position)));
}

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
