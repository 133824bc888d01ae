/** A checkout's history, from git where it can give it and otherwise from the API. */
import { join } from 'node:path';
import { Git } from '../../run/base/git.js';
import {
  asUnreadable,
  blobId,
  type FoundBase,
  isCommitId,
  type Revision,
  Unreadable,
} from '../../run/base/revision.js';
import { isOutside } from '../../run/files/confine.js';
import { readSource } from '../../run/files/files.js';
import type { WorkflowEvent } from '../event.js';
import type { ApiRepository } from './api-repository.js';

interface Head {
  readonly id: string;
  readonly parents: readonly string[];
}

/** Its methods throw `Unreadable` when neither source answers. */
export class History {
  private checkedOut: Promise<Head> | undefined;

  constructor(
    readonly top: string,
    private readonly git: Git | ReturnType<typeof asUnreadable>,
    /** Undefined for a checkout of another repository than the workflow's, whose files the API would call new. */
    private readonly api: ApiRepository | undefined,
    private readonly event: WorkflowEvent,
  ) {}

  get isForeign(): boolean {
    return this.api === undefined;
  }

  /** What was checked out. */
  head(): Promise<Head> {
    return (this.checkedOut ??= this.either<Head>(
      async (git) => {
        const id = await git.resolve('HEAD');
        if (!id) throw new Unreadable('nothing is checked out');
        return { id, parents: await git.parentsOf(id) };
      },
      async (api) => api.commit(await downloadedCommit(this.top, this.event, api)),
    ));
  }

  async resolve(revision: string): Promise<string> {
    if (isCommitId(revision)) return revision;
    return this.either(
      async (git) =>
        (await git.resolve(revision)) ??
        (await git.resolve(`origin/${revision}`)) ??
        this.fetchNamed(git, revision),
      async (api) => (await api.commit(revision.replace(/^origin\//, ''))).id,
    );
  }

  /** Where the checkout branched from a commit, or that commit itself when nothing can tell. */
  async branchPoint(commit: string): Promise<string> {
    const found = await this.head()
      .then(({ id, parents }) =>
        id === commit || parents.includes(commit)
          ? commit
          : this.either(
              async (git) =>
                (await git.mergeBase(commit, id)) ?? Promise.reject(new Unreadable('no history')),
              (api) => api.mergeBase(commit, id),
            ),
      )
      .catch(asUnreadable);
    return typeof found === 'string' ? found : commit;
  }

  read(commit: string, label: string): Promise<FoundBase> {
    return this.either<FoundBase>(
      async (git) => {
        const base = await git.read(commit, label);
        // A partial clone lists files whose content it does not have.
        const readBlob = (id: string): Promise<Uint8Array> =>
          this.either(
            () => base.revision.readBlob(id),
            (api) => api.blob(id),
          );
        return { ...base, revision: { ...base.revision, readBlob } };
      },
      async (api) => ({ kind: 'found', label, revision: await api.read(commit), ...(await this.workTree()) }),
    );
  }

  private async workTree(): ReturnType<Git['workTree']> {
    if (this.git instanceof Git) return this.git.workTree();
    const { reason } = this.git;
    return { top: this.top, leftOut: new Set(), readSubmodule: () => Promise.reject(new Unreadable(reason)) };
  }

  /** At depth 1 git does not know `HEAD^`, though the commit names its parent. */
  private async fetchNamed(git: Git, revision: string): Promise<string> {
    const [parent] = /^HEAD[~^]1?$/.test(revision) ? await git.parentsOf('HEAD') : [];
    return parent ?? git.fetchNamed(revision.replace(/^origin\//, ''));
  }

  private async either<T>(
    byGit: (git: Git) => Promise<T>,
    byApi: (api: ApiRepository) => Promise<T>,
  ): Promise<T> {
    const orElse = async ({ reason }: { reason: string }): Promise<T> => {
      try {
        if (!this.api)
          throw new Unreadable(
            "this is not a checkout of the workflow's repository; leave it out of the input paths, or name one of its own commits with the input base",
          );
        return await byApi(this.api);
      } catch (error) {
        throw new Unreadable(`git failed (${reason}), and ${asUnreadable(error).reason}`);
      }
    };
    return this.git instanceof Git
      ? byGit(this.git).catch((error) => orElse(asUnreadable(error)))
      : orElse(this.git);
  }
}

/**
 * Where git is missing, actions/checkout downloads the files alone. They are the event's own commit, unless they are
 * more like the head of its pull request. Throws `Unreadable`.
 */
async function downloadedCommit(
  top: string,
  { payload }: WorkflowEvent,
  api: ApiRepository,
): Promise<string> {
  const own = process.env.GITHUB_SHA ?? '';
  const head = payload.pull_request?.head?.sha ?? '';
  if (!isCommitId(head) || head === own) return own;
  const [ofOwn, ofHead] = [await api.read(own), await api.read(head)];
  const differing = [...new Set([...ofOwn.entries.keys(), ...ofHead.entries.keys()])].filter(
    (path) => ofOwn.entries.get(path)?.id !== ofHead.entries.get(path)?.id,
  );
  const idsOnDisk = differing.map((name) => {
    const path = join(top, name);
    const content = isOutside(path, top) ? undefined : readSource({ path, name }).value;
    return content && blobId(content, head);
  });
  const matches = ({ entries }: Revision): number =>
    differing.filter((path, index) => entries.get(path)?.id === idsOnDisk[index]).length;
  return matches(ofHead) > matches(ofOwn) ? head : own;
}
