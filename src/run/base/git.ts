/** Reads a local repository. Nothing here writes to the work tree, the index or a ref; a fetch only adds objects. */
import { join } from 'node:path';
import { identityOf, isCheckout } from '../files/files.js';
import { runGit } from './git-process.js';
import {
  asUnreadable,
  type Entry,
  type FoundBase,
  isCommitId,
  type Revision,
  Unreadable,
} from './revision.js';

export class Git {
  /** Once origin has withheld an object, asking again for every file would only multiply the wait. */
  private fetchFailure: Unreadable | undefined;

  private constructor(
    readonly top: string,
    /** What every command starts with. */
    private readonly options: readonly string[] = [],
  ) {}

  /** The repository that a folder is in. Its methods, like this one, throw `Unreadable`. */
  static async open(folder: string): Promise<Git> {
    const top = await runGit(folder, ['rev-parse', '--show-toplevel']);
    return new Git(identityOf(top.toString().replace(/\r?\n$/, '')));
  }

  /**
   * The repository at exactly this folder, whoever owns it. Git checks the owner only of one that it has searched
   * for. `-c safe.directory` would not do, as git ignores it before 2.38.
   */
  static async openTrusted(top: string): Promise<Git> {
    const git = new Git(top, [`--git-dir=${join(top, '.git')}`, `--work-tree=${top}`]);
    await git.text('rev-parse', '--git-dir');
    return git;
  }

  /** The commit that a revision names, if it is here. */
  resolve(revision: string): Promise<string | undefined> {
    return this.ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`);
  }

  /** Undefined when the history that is here shows none. */
  mergeBase(one: string, ...others: string[]): Promise<string | undefined> {
    return this.ask('merge-base', '--end-of-options', one, ...others);
  }

  /** Read from the commit itself, because at depth 1 other commands say that it has none. */
  async parentsOf(commit: string): Promise<string[]> {
    const [header] = (await this.text('cat-file', '--end-of-options', 'commit', commit)).split('\n\n');
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent);
  }

  /** The commit of one of origin's branches or tags, which is fetched if need be. */
  async fetchNamed(name: string): Promise<string> {
    const refs = [`refs/heads/${name}`, `refs/tags/${name}^{}`, `refs/tags/${name}`, name];
    const listing = await this.text('ls-remote', '--end-of-options', 'origin', ...refs);
    const ids = new Map([...listing.matchAll(/^(\w+)\t(.+)$/gm)].map(([, id, ref]) => [ref, id]));
    const commit = refs.map((ref) => ids.get(ref)).find((id) => id !== undefined);
    if (commit === undefined) throw new Unreadable('origin has no branch or tag of that name');
    await this.fetch(commit);
    return commit;
  }

  /** Makes sure that a commit is here. */
  async fetch(commit: string): Promise<void> {
    if (!isCommitId(commit)) throw new Unreadable('that is not the hash of a commit');
    if (await this.resolve(commit)) return;
    // A depth would make a full clone shallow.
    const depth = (await this.ask('rev-parse', '--is-shallow-repository')) === 'true' ? ['--depth=1'] : [];
    const nothingElse = ['--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc'];
    await this.text('fetch', '--quiet', ...nothingElse, ...depth, '--end-of-options', 'origin', commit);
  }

  async read(commit: string, label: string): Promise<FoundBase> {
    return { kind: 'found', label, revision: await this.revision(commit), ...(await this.workTree()) };
  }

  /** What a base needs to know of the checkout, wherever its commit is read from. */
  async workTree(): Promise<Pick<FoundBase, 'top' | 'leftOut' | 'readSubmodule'>> {
    const lines = (await this.fetching('ls-files', '-t', '-z')).toString().split('\0');
    return {
      top: this.top,
      leftOut: new Set(lines.filter((line) => line.startsWith('S ')).map((line) => line.slice(2))),
      readSubmodule: async (folder, commit) => {
        if (!isCheckout(folder)) throw new Unreadable('it is not checked out');
        const git = await (this.options.length > 0 ? Git.openTrusted(folder) : Git.open(folder));
        return git.revision(commit);
      },
    };
  }

  /** The tracked files that differ from HEAD, and the untracked ones that are not ignored. */
  async uncommitted(): Promise<{ path: string; isTracked: boolean }[]> {
    const status = await this.fetching(
      'status',
      '--porcelain',
      '-z',
      '--no-renames',
      '--untracked-files=all',
      '--ignore-submodules=untracked',
    );
    const lines = status.toString().split('\0').slice(0, -1);
    return lines.map((line) => ({ path: line.slice(3), isTracked: !line.startsWith('??') }));
  }

  /** It may hold a password. */
  originUrl(): Promise<string | undefined> {
    return this.ask('config', '--get', 'remote.origin.url');
  }

  private async revision(commit: string): Promise<Revision> {
    await this.fetch(commit);
    const listing = (await this.fetching('ls-tree', '-r', '-z', '--full-tree', commit)).toString();
    const entries = new Map<string, Entry>();
    for (const [, mode, id, path] of listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)/g))
      entries.set(path, { mode, id });
    return { commit, entries, readBlob: (id) => this.fetching('cat-file', 'blob', id) };
  }

  /** For commands that need trees or blobs, which a partial clone may have yet to fetch. */
  private async fetching(...args: string[]): Promise<Buffer> {
    try {
      return await runGit(this.top, [...this.options, ...args], { mayFetch: !this.fetchFailure });
    } catch (error) {
      if (error instanceof Unreadable) throw (this.fetchFailure ??= error);
      throw error;
    }
  }

  private async text(...args: string[]): Promise<string> {
    return (await runGit(this.top, [...this.options, ...args])).toString();
  }

  /** For questions to which git says no by failing. */
  private async ask(...args: string[]): Promise<string | undefined> {
    const answer = await this.text(...args).catch(asUnreadable);
    return typeof answer === 'string' ? answer.trim() : undefined;
  }
}
