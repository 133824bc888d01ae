/**
 * A path that may be a glob. It is matched one step at a time, because a real name may hold any character:
 * where a folder has an entry called `plant [v2]` or `{a,b}`, a step that is spelt so means that entry alone.
 * Only a step with `*` always stays a glob as well, so that a stray file of that name can hide nothing.
 */
import picomatch from 'picomatch';
import { lstatSync, readdirSync } from 'node:fs';
import { isAbsolute, join, normalize, parse, relative, resolve, sep } from 'node:path';
import { identityOf, kindOf } from './files.js';

const ANY_DEPTH = '**';
const NEVER_SEARCHED = new Set(['node_modules', '.git']);
/** Parentheses that neither hold a choice nor follow one of `@!?*+`. */
const PLAIN_PARENTHESES = /(?<![@!?*+\\])\(([^()|]*)\)/g;
/** An escape, or else a backslash that has nothing to escape. */
const BACKSLASH = /\\([^\p{L}\p{N}])?/gu;

/** The names in a folder, each with whether it leads to a folder. */
export type Lister = (folder: string) => readonly Entry[];

export interface Entry {
  readonly name: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

/** The steps that are left, from a path that needs no matching. */
interface Route {
  readonly base: string;
  readonly steps: readonly Step[];
}

export function hasEntry(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

class Step {
  private readonly pattern: RegExp;

  constructor(readonly text: string) {
    const glob = text
      .replace(BACKSLASH, (escape, escaped?: string) => (escaped === undefined ? '[\\\\]' : escape))
      .replace(PLAIN_PARENTHESES, '\\($1\\)');
    this.pattern = picomatch.makeRe(glob, { dot: true, posix: true, nonegate: true, flags: 's' });
  }

  isLiteralIn(folder: string): boolean {
    return !this.text.includes('*') && hasEntry(join(folder, this.text));
  }

  matches(folder: string, name: string): boolean {
    if (NEVER_SEARCHED.has(name)) return false;
    return name === this.text || (this.pattern.test(name) && !this.isLiteralIn(folder));
  }
}

/** A choice that spans folders, as in `{a,b/c}` or `@(a|b/c)`, is spelt out, since no one step can match it. */
function alternatives(text: string): string[] {
  const open: { start: number; cuts: number[] }[] = [];
  for (const { 0: mark, index } of text.matchAll(/\\.|[{}(),|]/gs)) {
    if (mark === '{' || mark === '(') open.push({ start: index, cuts: [index] });
    const group = open.at(-1);
    if (!group) continue;
    const [separator, closer] = text[group.start] === '{' ? ',}' : '|)';
    if (mark === separator) group.cuts.push(index);
    if (mark !== closer) continue;
    open.pop();
    const { start, cuts } = group;
    if (cuts.length === 1 || !/\/|\*\*/.test(text.slice(start, index))) continue;
    const before = closer === ')' ? text.slice(0, start).replace(/@$/, '') : text.slice(0, start);
    return cuts.flatMap((cut, position) =>
      alternatives(before + text.slice(cut + 1, cuts.at(position + 1) ?? index) + text.slice(index + 1)),
    );
  }
  return [text];
}

function routeOf(text: string, cwd: string): Route {
  const path = normalize(text);
  const { root } = parse(path);
  const names = path.slice(root.length).split(sep).filter(Boolean);
  // As in picomatch, a star before a last `**` matches only folders.
  if (names.at(-1) === ANY_DEPTH && names.at(-2)?.endsWith('*')) names.push('*');
  let base = resolve(cwd, root);
  while (names.length > 0 && new Step(names[0]).isLiteralIn(base)) base = join(base, ...names.splice(0, 1));
  return { base, steps: names.map((name) => new Step(name)) };
}

/** The positions that a match is at before it takes a name. `**` may stand for no folder at all. */
function from(steps: readonly Step[], position: number): number[] {
  return steps.at(position)?.text === ANY_DEPTH ? [position, ...from(steps, position + 1)] : [position];
}

/** The positions after a name is taken. Once every step is matched, all that lies below is covered. */
function advance(
  steps: readonly Step[],
  positions: readonly number[],
  folder: string,
  name: string,
): number[] {
  const next = positions.flatMap((position) => {
    const step = steps.at(position);
    if (!step || step.text === ANY_DEPTH) return NEVER_SEARCHED.has(name) ? [] : from(steps, position);
    return step.matches(folder, name) ? from(steps, position + 1) : [];
  });
  return [...new Set(next)];
}

export interface Match {
  readonly path: string;
  /** Otherwise it only lies in a folder that is matched. */
  readonly isDirect: boolean;
}

export class Glob {
  private readonly routes: readonly Route[];

  constructor(given: string, cwd: string) {
    const text = sep === '/' ? given : given.replaceAll(sep, '/');
    const path = resolve(cwd, text);
    this.routes = hasEntry(path)
      ? [{ base: path, steps: [] }]
      : alternatives(text).map((each) => routeOf(each, cwd));
  }

  /** Whether the path is matched, or lies in a folder that is. It need not exist. */
  covers(path: string): boolean {
    return this.routes.some(({ base, steps }) =>
      [base, identityOf(base)].some((start) => {
        const way = relative(start, path);
        const names = way.split(sep).filter(Boolean);
        if (names[0] === '..' || isAbsolute(way)) return false;
        let [folder, positions] = [start, from(steps, 0)];
        for (const name of names)
          [folder, positions] = [join(folder, name), advance(steps, positions, folder, name)];
        return positions.includes(steps.length);
      }),
    );
  }

  /** The files that it covers. */
  files(list: Lister): Match[] {
    return this.routes.flatMap(({ base, steps }) => {
      const kind = kindOf(base);
      if (kind !== 'folder')
        return kind === 'file' && steps.length === 0 ? { path: base, isDirect: true } : [];
      const found: Match[] = [];
      const followed = new Set<string>();
      const folders = [{ folder: base, positions: from(steps, 0) }];
      for (const { folder, positions } of folders) {
        const unfinished = positions.filter((position) => position < steps.length);
        for (const { name, isFolder, isLink } of list(folder)) {
          const [path, next] = [join(folder, name), advance(steps, positions, folder, name)];
          if (!isFolder && next.includes(steps.length))
            found.push({ path, isDirect: advance(steps, unfinished, folder, name).includes(steps.length) });
          if (!isFolder || next.length === 0) continue;
          // Links may form a loop, so each is followed once.
          const link = isLink && JSON.stringify([identityOf(folder), name, next.toSorted()]);
          if (!link || !followed.has(link)) folders.push({ folder: path, positions: next });
          if (link) followed.add(link);
        }
      }
      return found;
    });
  }
}

export const isGlob = (text: string): boolean => picomatch.scan(text, { nonegate: true }).isGlob;

/** The locks and shadow copies that Emacs, Office, Jupyter and macOS keep beside a file, under its name. */
export const SIDE_FILE = /^(?:\.[#~_]|~\$)/;

interface Mishaps {
  unreadable?(folder: string, error: unknown): void;
  dangling?(link: string): void;
}

/** What a search sees in a folder. */
export function listFolder(folder: string, mishaps: Mishaps = {}): Entry[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const [name, isLink] = [entry.name, entry.isSymbolicLink()];
      const kind = isLink ? kindOf(join(folder, name)) : entry.isDirectory() ? 'folder' : 'file';
      if (kind !== 'folder' && SIDE_FILE.test(name)) return [];
      if (kind !== 'missing') return { name, isFolder: kind === 'folder', isLink };
      mishaps.dangling?.(join(folder, name));
      return [];
    });
  } catch (error) {
    mishaps.unreadable?.(folder, error);
    return [];
  }
}
