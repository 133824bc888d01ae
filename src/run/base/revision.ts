/** A commit to compare with, wherever it is read from. */
import { createHash } from 'node:crypto';

/** Something that should be at the base cannot be read. The message says why, and what would help. */
export class Unreadable extends Error {}

/** A file, link or submodule of a commit, with git's mode and hash. */
export interface Entry {
  readonly mode: string;
  readonly id: string;
}

export const SUBMODULE = '160000';

/** Git's hash of a file, in the algorithm of the hash `like`. */
export function blobId(content: Uint8Array, like: string): string {
  const hash = createHash(like.length === 64 ? 'sha256' : 'sha1');
  return hash.update(`blob ${content.length}\0`).update(content).digest('hex');
}

export interface Revision {
  readonly commit: string;
  /** Everything but folders, by its path from the top of the repository. */
  readonly entries: ReadonlyMap<string, Entry>;
  /** Throws `Unreadable`. */
  readBlob(id: string): Promise<Uint8Array>;
}

export interface FoundBase {
  readonly kind: 'found';
  readonly label: string;
  readonly revision: Revision;
  /** The top of the work tree, with no links in its path. */
  readonly top: string;
  /** Files that are only missing because the checkout is sparse. */
  readonly leftOut: ReadonlySet<string>;
  /** A commit of the submodule that is checked out in this folder. Throws `Unreadable`. */
  readSubmodule(folder: string, commit: string): Promise<Revision>;
}

export type Base = FoundBase | { readonly kind: 'none' | 'unreadable'; readonly reason: string };

/** The base of a run's main checkout, which the report names, and the way to those of other checkouts. */
export type Bases = Base & {
  /** The top of the main checkout, with no links in its path. */
  readonly checkout: string;
  elsewhere(checkout: string): Promise<Base>;
};

/** Any other error is a fault of ours, and is thrown on. */
export function asUnreadable(error: unknown): { readonly kind: 'unreadable'; readonly reason: string } {
  if (error instanceof Unreadable) return { kind: 'unreadable', reason: error.message };
  throw error;
}

export function unreadableBase(label: string, error: unknown, advice = ''): Base {
  return {
    kind: 'unreadable',
    reason: `the base (${label}) cannot be read: ${asUnreadable(error).reason}${advice}`,
  };
}

export function isCommitId(text: string): boolean {
  return /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(text);
}

/** How GitHub and GitLab write the commit before a branch's first push. */
export function isNoCommit(text: string): boolean {
  return isCommitId(text) && /^0+$/.test(text);
}

export const FIRST_PUSH: Base = { kind: 'none', reason: 'this is the first push to the branch' };

/** A commit compared with itself shows no change, whatever it brought. */
export function ownCommit(label: string): Base {
  return { kind: 'none', reason: `the base (${label}) already holds the commit that is being checked` };
}

export function labelOf(revision: string): string {
  return isCommitId(revision) ? revision.slice(0, 7) : revision.replace(/^refs\/heads\//, '');
}

export const REVISION_RULE = 'one branch, tag or commit, such as main';

/** Refuses what git would take for an option, a range or a refspec. */
export function parseRevision(text: string): string | undefined {
  return /^$|^[-^+]|\.\.|[:*\p{Cc}]/u.test(text) ? undefined : text;
}
