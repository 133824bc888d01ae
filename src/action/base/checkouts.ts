/** Finds the workflow's repository in the workspace. It may be in a folder, and other checkouts may be there too. */
import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { isSubmodule } from '../../run/base/checkouts.js';
import { Git } from '../../run/base/git.js';
import { asUnreadable } from '../../run/base/revision.js';
import { isOutside } from '../../run/files/confine.js';
import { identityOf, isCheckout } from '../../run/files/files.js';
import { Finder } from '../../run/files/find.js';
import { readPaths } from '../../run/files/paths.js';
import type { Api } from '../api.js';
import type { WorkflowEvent } from '../event.js';
import { ApiRepository } from './api-repository.js';
import { History } from './history.js';

/** How close a checkout is to what the workflow runs for. */
const KINSHIP = { otherRepository: 0, unclear: 1, sameRepository: 2, theChange: 3 } as const;

interface Checkout {
  readonly folder: string;
  readonly git: Git | ReturnType<typeof asUnreadable>;
  readonly kinship: number;
}

export class Checkouts {
  private readonly api: ApiRepository;

  constructor(
    private readonly workspace: string,
    private readonly event: WorkflowEvent,
    api: Api,
  ) {
    this.api = new ApiRepository(api);
  }

  /** `root` is the folder that GitHub reads an annotation's path from. */
  async main(paths: readonly string[], cwd: string): Promise<{ root: string; history: History }> {
    const usual = await this.open(this.workspace);
    const checkout =
      usual.kinship === KINSHIP.theChange ? usual : await this.closest(this.foldersTo(paths, cwd));
    return { root: checkout.folder, history: this.historyOf(checkout, KINSHIP.unclear) };
  }

  async other(folder: string): Promise<History> {
    return this.historyOf(await this.open(folder), KINSHIP.sameRepository);
  }

  private historyOf({ folder, git, kinship }: Checkout, leastKinship: number): History {
    return new History(identityOf(folder), git, kinship >= leastKinship ? this.api : undefined, this.event);
  }

  /** Every folder on the way from the workspace to the working directory or to a spec, outer ones first. */
  private foldersTo(paths: readonly string[], cwd: string): string[] {
    const { workspace } = this;
    const finder = new Finder(cwd, workspace, workspace);
    const files = readPaths(paths, cwd)
      .map((path) => finder.select(path))
      .flatMap(({ specs, models, except }) => [...specs, ...models].filter(({ path }) => !except.has(path)));
    const ends = new Set([cwd, ...files.map(({ path }) => dirname(path)).sort()]);
    const folders = [...ends].flatMap((end) => {
      const steps = relative(workspace, end).split(sep);
      return steps.map((_, depth) => join(workspace, ...steps.slice(0, depth + 1)));
    });
    return [...new Set([workspace, ...folders])].filter((folder) => !isOutside(folder, workspace));
  }

  private async closest(folders: readonly string[]): Promise<Checkout> {
    const mayBeMain = (folder: string): boolean => folder === this.workspace || !isSubmodule(folder);
    let closest: Checkout | undefined;
    for (const folder of folders.filter(isCheckout).filter(mayBeMain)) {
      const checkout = await this.open(folder);
      if (!closest || checkout.kinship > closest.kinship) closest = checkout;
    }
    return closest ?? this.open(await this.downloadAmong(folders));
  }

  /** Without git, the checkout is the first of the folders that holds most of what the commit has at its top. */
  private async downloadAmong(folders: readonly string[]): Promise<string> {
    const commit = process.env.GITHUB_SHA;
    if (folders.length === 1 || !commit) return this.workspace;
    const revision = await this.api.read(commit).catch(asUnreadable);
    if (!('entries' in revision)) return this.workspace;
    const names = [...new Set([...revision.entries.keys()].map((path) => path.split('/')[0]))];
    const counts = folders.map((folder) => names.filter((name) => existsSync(join(folder, name))).length);
    return folders[counts.indexOf(Math.max(...counts))];
  }

  /** In a container job the workspace has another owner. The job itself checked it out, so it is trusted. */
  private async open(folder: string): Promise<Checkout> {
    const git = isCheckout(folder)
      ? await Git.openTrusted(identityOf(folder)).catch(asUnreadable)
      : ({ kind: 'unreadable', reason: 'the checkout has no .git' } as const);
    return { folder, git, kinship: git instanceof Git ? await this.kinshipOf(git) : KINSHIP.unclear };
  }

  private async kinshipOf(git: Git): Promise<number> {
    const { GITHUB_SHA: own, GITHUB_REPOSITORY: repository } = process.env;
    const pull = this.event.payload.pull_request?.head;
    const head = await git.resolve('HEAD');
    if (head !== undefined) {
      if (head === own && this.event.name !== 'pull_request_target') return KINSHIP.theChange;
      if (pull?.sha && [head, (await git.parentsOf(head))[1]].includes(pull.sha)) return KINSHIP.theChange;
      if (head === own) return KINSHIP.sameRepository;
    }
    const name = hostedName((await git.originUrl()) ?? '');
    if (name === undefined) return KINSHIP.unclear;
    const isSame = [repository, pull?.repo?.full_name].some((each) => each?.toLowerCase() === name);
    return isSame ? KINSHIP.sameRepository : KINSHIP.otherRepository;
  }
}

/** `owner/name` in lower case, unless the remote is a local folder. */
function hostedName(url: string): string | undefined {
  if (!/^(?:(?:https?|ssh|git):\/\/|[^/]+@[^/]+:)/.test(url)) return undefined;
  const steps = url
    .toLowerCase()
    .replace(/(?:\.git)?\/?$/, '')
    .split(/[/:]/);
  return steps.slice(-2).join('/');
}
