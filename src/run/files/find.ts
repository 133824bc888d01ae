/** Turns the paths that a user gave into the specs to read. */
import { basename, dirname, join, resolve } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { fileProblem, systemReason } from '../problems.js';
import { compareNames } from '../reports.js';
import { exitOf, isOutside, OUTSIDE } from './confine.js';
import {
  directPath,
  kindOf,
  mayBeModel,
  MODEL_SUFFIX,
  sourceFile,
  type SourceFile,
  SPEC_SUFFIX,
  stemOf,
  UPPAAL_SUFFIX,
} from './files.js';
import { Glob, hasEntry, isGlob, listFolder, type Match } from './glob.js';
import type { Exclusions, WantedPath } from './paths.js';

const SPEC_NAMES = 'a spec is named *.ptg-spec.yaml, .yml or .json';

/** What one of the user's paths stands for, before anything is left out. */
export interface Selection {
  readonly except: Exclusions;
  /** Whether that covers the path itself. */
  readonly isLeftOut: boolean;
  readonly specs: readonly SourceFile[];
  /** Their specs are wanted, wherever those are. */
  readonly models: readonly SourceFile[];
  /** The models in a folder that was searched. They are only expected to have a spec somewhere. */
  readonly bystanders: readonly SourceFile[];
  /** What to report if it comes to no spec at all. */
  readonly ifEmpty: Diagnostic;
}

export class Finder {
  /** Folders that could not be searched and links to nothing, which may hide a spec. */
  readonly warnings: Diagnostic[] = [];
  /** Links that lead to a spec outside the workspace. Such a spec is never selected. */
  readonly escapes: Diagnostic[] = [];

  constructor(
    private readonly cwd: string,
    readonly root: string,
    readonly workspace?: string,
  ) {}

  select({ given, except }: WantedPath): Selection {
    const path = resolve(this.cwd, given);
    const isModel = (each: string): boolean =>
      UPPAAL_SUFFIX.test(given) ? mayBeModel(each) : MODEL_SUFFIX.test(each);
    const selection = (paths: readonly string[], reason: string, file = ''): Selection => ({
      except,
      isLeftOut: except.has(path),
      specs: this.sources(paths.filter((each) => SPEC_SUFFIX.test(each))),
      models: this.sources(paths.filter(isModel)),
      bystanders: [],
      ifEmpty: fileProblem(file, 'no-spec', reason),
    });
    if (isOutside(path, this.workspace)) {
      return {
        ...selection([], ''),
        ifEmpty: fileProblem('', 'outside-workspace', `the path "${given}" ${OUTSIDE}`),
      };
    }
    const kind = kindOf(path);
    if (kind === 'folder') {
      const files = this.search(path, [except]).map((match) => match.path);
      const found = selection(files, `no spec found in "${given}"; ${SPEC_NAMES}`);
      return {
        ...found,
        models: [],
        bystanders: this.sources(files.filter((each) => MODEL_SUFFIX.test(each))),
      };
    }
    if (kind === 'file') {
      const expected = `${stemOf(basename(path))}.ptg-spec.yaml`;
      const reason = mayBeModel(path)
        ? `no spec found for this model; write ${expected} beside it, or name it in a spec's "model"`
        : `this is not named as a spec or a model; ${SPEC_NAMES}, and a model *.ptg.yaml, .yml or .json, or *.xml if it is UPPAAL's`;
      return selection([path], reason, this.nameOf(path));
    }
    if (hasEntry(path)) return selection([], `no spec found: "${given}" is a link to nothing`);
    const matches = this.search(given, [except]).filter(
      (match) => match.isDirect || SPEC_SUFFIX.test(match.path),
    );
    return selection(
      matches.map((match) => match.path),
      isGlob(given)
        ? `no spec matches "${given}"; ${SPEC_NAMES}`
        : `no spec found: "${given}" does not exist`,
    );
  }

  /** The specs that may belong to these models: those under the working folder, or under a model's own. */
  specsAround(models: readonly SourceFile[], selections: readonly Selection[]): SourceFile[] {
    if (models.length === 0) return [];
    const outside = models.filter(({ path }) => !path.startsWith(join(this.cwd, '/')));
    const folders = new Set([this.cwd, ...outside.map(({ path }) => dirname(path))]);
    const exclusions = selections.map(({ except }) => except);
    const found = [...folders].flatMap((folder) => this.search(folder, exclusions)).map(({ path }) => path);
    return this.sources(found.filter((path) => SPEC_SUFFIX.test(path)));
  }

  private sources(paths: readonly string[]): SourceFile[] {
    return paths.map((path) => sourceFile(path, this.root));
  }

  /** Possible specs and models. Nothing is said of a problem in what all of the `exclusions` leave out. */
  private search(pattern: string, exclusions: readonly Exclusions[]): Match[] {
    const matters = (path: string): boolean => !exclusions.every((except) => except.has(path));
    const glob = new Glob(pattern, this.cwd);
    const unreadable = (folder: string, error: unknown): void => {
      if (matters(folder))
        this.warn(`cannot look for specs in "${this.nameOf(folder)}": ${systemReason(error)}`);
    };
    const dangling = (link: string): void => {
      if (SPEC_SUFFIX.test(link) && glob.covers(link) && matters(link))
        this.warn(`"${this.nameOf(link)}" is a link to nothing, so it is not checked; mend or delete it`);
    };
    const found = glob
      .files((folder) => listFolder(folder, { unreadable, dangling }))
      .filter(({ path }) => SPEC_SUFFIX.test(path) || mayBeModel(path));
    const outside = new Set(found.map(({ path }) => path).filter((path) => isOutside(path, this.workspace)));
    for (const path of outside) if (SPEC_SUFFIX.test(path) && matters(path)) this.refuseEscape(path);
    return found.filter(({ path }) => !outside.has(path));
  }

  private refuseEscape(path: string): void {
    const exit = exitOf(path, this.workspace);
    // A glob can leave without any link, and then no file of the repository is to blame.
    const link = dirname(exit) === exit ? '' : this.nameOf(exit);
    this.escapes.push(fileProblem(link, 'outside-workspace', `${link ? 'this link' : 'a glob'} ${OUTSIDE}`));
  }

  private nameOf(path: string): string {
    return sourceFile(path, this.root).name;
  }

  private warn(message: string): void {
    this.warnings.push(fileProblem('', 'unreadable-file', message, 'warning'));
  }
}

/** Each spec once, in the order of their names. A link to a folder only leads to the same specs again. */
export function distinctSpecs(specs: readonly SourceFile[]): SourceFile[] {
  const byIdentity = new Map<string, SourceFile>();
  const byName = (a: SourceFile, b: SourceFile): number => compareNames(a.name, b.name);
  for (const spec of specs.toSorted(byName)) {
    const identity = directPath(spec.path);
    // Git and GitHub know a file only by its direct path.
    if (spec.path === identity || !byIdentity.has(identity)) byIdentity.set(identity, spec);
  }
  return [...byIdentity.values()].sort(byName);
}
