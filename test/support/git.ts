/** Real git repositories that last for one test. Their only remotes are other folders. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith } from './cli.js';

/** Keeps the machine's own git settings out, and every transport but the local one. */
export const GIT_ENV = { GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1', GIT_ALLOW_PROTOCOL: 'file' };

/** Git would otherwise start a process for upkeep after every commit and fetch, and wait for the disk. */
const SETTINGS = ['user.name=test', 'user.email=test', 'maintenance.auto=false', 'core.fsync=none'];

/** `null` removes a file. */
export type Changes = Record<string, string | Uint8Array | null>;

export class Repository {
  readonly path = folderWith({});

  constructor(files?: Changes) {
    this.git('init', '--quiet', '--initial-branch=main', '--template=');
    if (files) this.commit(files);
  }

  bytes(...args: string[]): Buffer {
    return execFileSync('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: this.path,
      env: { PATH: process.env.PATH, ...GIT_ENV },
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  }

  git(...args: string[]): string {
    return this.bytes(...args)
      .toString()
      .trim();
  }

  write(changes: Changes): void {
    for (const [name, content] of Object.entries(changes)) {
      const path = join(this.path, name);
      mkdirSync(dirname(path), { recursive: true });
      if (content === null) rmSync(path);
      else writeFileSync(path, content);
    }
  }

  commit(changes: Changes = {}): string {
    this.write(changes);
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message=Change');
    return this.git('rev-parse', 'HEAD');
  }

  /** Leaves what GitHub does: the refs of pull request 1, and no branch. `meanwhile` lands on main first. */
  openPullRequest(changes: Changes, meanwhile?: Changes) {
    const branchPoint = this.git('rev-parse', 'main');
    this.git('checkout', '--quiet', '--detach');
    const head = this.commit(changes);
    this.git('checkout', '--quiet', 'main');
    const base = meanwhile ? this.commit(meanwhile) : branchPoint;
    const tree = this.git('merge-tree', '--write-tree', base, head);
    const merge = this.git('commit-tree', tree, '-p', base, '-p', head, '-m', 'Merge');
    this.git('update-ref', 'refs/pull/1/head', head);
    this.git('update-ref', 'refs/pull/1/merge', merge);
    return { branchPoint, base, head, merge };
  }

  /** One commit at depth 1, as actions/checkout leaves it. Without `canFetch`, its remote has gone. */
  checkout(commit: string, { canFetch = true } = {}): Repository {
    const clone = new Repository();
    clone.git('remote', 'add', 'origin', pathToFileURL(this.path).href);
    clone.git('fetch', '--quiet', '--depth=1', 'origin', commit);
    clone.git('checkout', '--quiet', '--detach', 'FETCH_HEAD');
    if (!canFetch) clone.git('remote', 'set-url', 'origin', join(clone.path, 'gone'));
    return clone;
  }
}
