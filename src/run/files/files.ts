/** What files are called, and how they are read. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import type { Loaded } from '../../diagnostics/diagnostic.js';
import { describeOversize, formatOf, MAX_BYTES } from '../../read/limits.js';
import { fileProblem, refused, systemReason } from '../problems.js';

export const EXTENSIONS = ['yaml', 'yml', 'json'] as const;
export const SPEC_SUFFIX = /\.ptg-spec\.(?:ya?ml|json)$/i;
export const MODEL_SUFFIX = /\.ptg\.(?:ya?ml|json)$/i;
/** Most XML is not UPPAAL's, so such a file is a model only where a user or a spec points to it. */
export const UPPAAL_SUFFIX = /(?:\.ptg)?\.(?:xml|xta)$/i;

export function mayBeModel(path: string): boolean {
  return MODEL_SUFFIX.test(path) || UPPAAL_SUFFIX.test(path);
}

/** What a spec and its model have in common. */
export function stemOf(path: string): string {
  return path.replace([SPEC_SUFFIX, MODEL_SUFFIX].find((suffix) => suffix.test(path)) ?? UPPAAL_SUFFIX, '');
}

/** Where the query file of a UPPAAL model may be, in the order of preference. */
export const queryFilesOf = (model: string): string[] =>
  ['.q', '.Q'].map((ending) => model.replace(/\.[^.]*$/, ending));

export interface SourceFile {
  /** Where to read it. */
  readonly path: string;
  /** What reports call it. */
  readonly name: string;
}

/** Reports name a file relative to the root, with forward slashes on every system. */
export function sourceFile(path: string, root: string): SourceFile {
  return { path, name: relative(root, path).split(sep).join('/') || '.' };
}

export function kindOf(path: string): 'file' | 'folder' | 'missing' {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    // It may well be there, and reading it will say what is wrong.
    return (error as NodeJS.ErrnoException).code === 'EACCES' ? 'file' : 'missing';
  }
}

/** The same for every path that leads to one file. */
export function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** The path without links to folders. A link to a spec is a spec of its own, since it pairs with the model beside it. */
export const directPath = (path: string): string => join(identityOf(dirname(path)), basename(path));

export const isCheckout = (folder: string): boolean => existsSync(join(folder, '.git'));

/** The nearest, since a submodule or a nested repository runs workflows of its own. */
export function enclosingRepository(folder: string): string | undefined {
  if (isCheckout(folder)) return folder;
  return dirname(folder) === folder ? undefined : enclosingRepository(dirname(folder));
}

/** None, if the folder cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Refuses a file over the size limit before reading any of it. */
export function readSource({ path, name }: SourceFile, format = formatOf(name)): Loaded<Uint8Array> {
  const refuse = (message: string): Loaded<never> => refused(fileProblem(name, 'unreadable-file', message));
  try {
    const stats = statSync(path);
    if (!stats.isFile()) {
      const what = stats.isDirectory() ? 'a folder' : 'a device or a pipe';
      return refuse(`this is ${what}; give the path of a file`);
    }
    if (stats.size > MAX_BYTES[format])
      return refused(fileProblem(name, 'too-large', describeOversize(format)));
    return { value: readFileSync(path), diagnostics: [] };
  } catch (error) {
    return refuse(`cannot read this file: ${systemReason(error)}`);
  }
}

/** A JUnit report is XML too, so the name alone does not tell. */
export function holdsUppaalModel(path: string): boolean {
  if (/\.xta$/i.test(path)) return kindOf(path) === 'file';
  const content = UPPAAL_SUFFIX.test(path) ? readSource({ path, name: path }).value : undefined;
  // Without its zeros, UTF-16 reads as ASCII.
  return (
    content !== undefined && /<nta[\s>]/.test(Buffer.from(content).toString('latin1').replaceAll('\0', ''))
  );
}

export function load<T>(
  file: SourceFile,
  parse: (name: string, content: Uint8Array) => Loaded<T>,
): Loaded<T> {
  const { value: content, diagnostics } = readSource(file);
  return content ? parse(file.name, content) : { value: undefined, diagnostics };
}
