/**
 * The base's files beside today's. A file has changed when its content has, so uncommitted, untracked and generated
 * files need no rule of their own, and no list of changes can be cut short.
 */
import { createHash } from 'node:crypto';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import { isOutside } from '../files/confine.js';
import { directPath, identityOf, isCheckout, kindOf, readSource } from '../files/files.js';
import { isSubmodule } from './checkouts.js';
import {
  asUnreadable,
  blobId,
  type Entry,
  type FoundBase,
  type Revision,
  SUBMODULE,
  Unreadable,
} from './revision.js';

const LINK = '120000';
const MOST_LINKS = 40;
const LFS_POINTER = 'version https://git-lfs.';

/** An entry, with the commit that can give its content: the base, or one of a submodule. */
interface Located extends Entry {
  readonly revision: Revision;
  /** With the links followed. */
  readonly path: string;
}

/** Byte for byte, but for the line ends that git converts on checkout. */
export function plainText(content: Uint8Array): string {
  return Buffer.from(content).toString('latin1').replaceAll('\r\n', '\n');
}

/** Paths are git's: from the top of the repository, with forward slashes. */
export class Snapshot {
  private readonly blobs = new Map<string, Uint8Array>();
  private readonly submodules = new Map<string, Revision | Unreadable>();

  constructor(
    private readonly base: FoundBase,
    private readonly workspace: string | undefined,
  ) {}

  /** It starts with `..` for a file outside the repository. */
  pathOf(onDisk: string): string {
    const route = (path: string): string => relative(this.base.top, path).split(sep).join('/');
    const direct = route(onDisk);
    return isBeyond(direct) ? route(directPath(onDisk)) : direct;
  }

  onDisk(path: string): string {
    return join(this.base.top, path);
  }

  /** The base's files with such a name that are no longer there, also in the submodules that have been read. */
  gone(isWanted: (path: string) => boolean): string[] {
    const { revision, leftOut } = this.base;
    const inner = [...this.submodules].flatMap(([folder, each]) =>
      each instanceof Unreadable ? [] : [...each.entries.keys()].map((path) => `${folder}/${path}`),
    );
    return [...revision.entries.keys(), ...inner].filter(
      (path) => isWanted(path) && !leftOut.has(path) && kindOf(this.onDisk(path)) !== 'file',
    );
  }

  async has(path: string): Promise<boolean> {
    return (await this.entryAt(path)) !== undefined;
  }

  /** Where a path that a model names led at the base. Undefined if that is outside the repository, or in .git. */
  async namedBefore(model: string, written: string): Promise<string | undefined> {
    const path = this.follow((await this.entryAt(model))?.path ?? model, written);
    return isOutside(this.onDisk(path), this.base.top) ? undefined : path;
  }

  namedToday(model: string, written: string): string {
    return this.follow(this.pathOf(identityOf(this.onDisk(model))), written);
  }

  today(path: string): Uint8Array | undefined {
    const file = this.onDisk(path);
    return isOutside(file, this.workspace) ? undefined : readSource({ path: file, name: path }).value;
  }

  /** Undefined only when the base certainly has no such file. */
  async before(path: string): Promise<Uint8Array | undefined> {
    const entry = await this.entryAt(path);
    if (!entry) return undefined;
    const today = this.today(path);
    // Most files have not changed, and cost no request.
    if (today && blobId(today, entry.id) === entry.id) return today;
    const content = await this.blob(entry);
    const start = plainText(content.subarray(0, 200));
    if (!start.startsWith(LFS_POINTER)) return content;
    if (today && start.includes(createHash('sha256').update(today).digest('hex'))) return today;
    throw new Unreadable(`${path} is kept in Git LFS at the base; commit it as an ordinary file`);
  }

  async isUntouched(path: string): Promise<boolean> {
    const [before, today] = [await this.before(path), this.today(path)];
    return before !== undefined && today !== undefined && plainText(before) === plainText(today);
  }

  private async blob({ id, revision }: Located): Promise<Uint8Array> {
    const content = this.blobs.get(id) ?? (await revision.readBlob(id));
    this.blobs.set(id, content);
    return content;
  }

  /** Follows links as they were at the base. */
  private async entryAt(path: string, links = 0): Promise<Located | undefined> {
    if (isBeyond(path))
      throw new Unreadable(`${path} lies outside the repository, so it has no history here`);
    const steps = path.split('/');
    let { revision } = this.base;
    for (let depth = 1, start = 0; depth <= steps.length && links < MOST_LINKS; depth++) {
      const reached = steps.slice(0, depth).join('/');
      const entry = revision.entries.get(steps.slice(start, depth).join('/'));
      if (entry?.mode === LINK) {
        const target = Buffer.from(await this.blob({ ...entry, revision, path: reached })).toString();
        return this.entryAt(posix.join(this.follow(reached, target), ...steps.slice(depth)), links + 1);
      }
      if (depth === steps.length)
        return entry && entry.mode !== SUBMODULE ? { ...entry, revision, path } : undefined;
      if (entry?.mode === SUBMODULE) {
        revision = await this.submodule(reached, entry.id);
        start = depth;
      } else if (isCheckout(this.onDisk(reached))) {
        this.requireNewSubmodule(reached);
      }
    }
    return undefined;
  }

  /** Of a repository that the base does not record, only a submodule that was added since is known to be new. */
  private requireNewSubmodule(path: string): void {
    if (!isSubmodule(this.onDisk(path))) {
      throw new Unreadable(`${path} is a repository of its own; keep a model in the same one as its spec`);
    }
    for (const [former, { mode }] of this.base.revision.entries) {
      if (mode === SUBMODULE && !this.base.leftOut.has(former) && kindOf(this.onDisk(former)) === 'missing')
        throw new Unreadable(
          `the submodule ${path} may have been ${former}, and such a move is not followed`,
        );
    }
  }

  private async submodule(path: string, commit: string): Promise<Revision> {
    const revision = this.submodules.get(path) ?? (await this.readSubmodule(path, commit));
    this.submodules.set(path, revision);
    if (revision instanceof Unreadable) throw revision;
    return revision;
  }

  private async readSubmodule(path: string, commit: string): Promise<Revision | Unreadable> {
    const folder = this.onDisk(path);
    if (isOutside(folder, this.workspace)) return new Unreadable(`${path} leads out of the workspace`);
    return this.base.readSubmodule(folder, commit).catch((error: unknown) => {
      const { reason } = asUnreadable(error);
      return new Unreadable(
        `the submodule ${path} was at ${commit.slice(0, 7)}, which cannot be read (${reason})`,
      );
    });
  }

  /** Where a path that is written in a file, or in a link, leads. */
  follow(from: string, target: string): string {
    return isAbsolute(target) ? this.pathOf(target) : posix.join(posix.dirname(from), target);
  }
}

function isBeyond(path: string): boolean {
  return path === '..' || path.startsWith('../') || isAbsolute(path);
}
