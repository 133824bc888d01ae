import { enclosingRepository, identityOf, MODEL_SUFFIX, SPEC_SUFFIX } from '../files/files.js';
import { Git } from './git.js';
import {
  type Base,
  type Bases,
  FIRST_PUSH,
  isCommitId,
  isNoCommit,
  labelOf,
  ownCommit,
  Unreadable,
  unreadableBase,
} from './revision.js';

/** In each repository that holds a spec, the revision is that repository's own. */
export async function localBase(revision: string, cwd: string): Promise<Bases> {
  const folder = identityOf(cwd);
  const base = await baseIn(cwd, revision);
  const checkout = base.kind === 'found' ? base.top : (enclosingRepository(folder) ?? folder);
  return { ...base, checkout, elsewhere: (other) => baseIn(other, revision) };
}

/**
 * The base that `--base` names: where HEAD branched from the revision, so that what has landed there since is not
 * laid at this branch's door. Where the history does not reach that far, it is the revision itself.
 */
async function baseIn(folder: string, revision: string): Promise<Base> {
  if (isNoCommit(revision)) return FIRST_PUSH;
  const label = labelOf(revision);
  try {
    const git = await Git.open(folder);
    if (isCommitId(revision)) await git.fetch(revision);
    const tip = (await git.resolve(revision)) ?? (await git.resolve(`origin/${revision}`));
    if (!tip) throw new Unreadable('git knows no such revision; check its spelling, or fetch it first');
    // During a merge the work tree already holds what is being merged in.
    const merging = await git.resolve('MERGE_HEAD');
    const commit = (await git.mergeBase(tip, 'HEAD', ...(merging ? [merging] : []))) ?? tip;
    // Whoever writes HEAD asks about uncommitted work, even if there is none.
    const isHeadByChance = !/^(?:HEAD|@)$/.test(revision) && commit === (await git.resolve('HEAD'));
    return isHeadByChance && !(await hasUncommittedWork(git))
      ? ownCommit(label)
      : await git.read(commit, label);
  } catch (error) {
    return unreadableBase(label, error);
  }
}

/** Any tracked file may be a model, but most untracked ones are what a build has left. */
async function hasUncommittedWork(git: Git): Promise<boolean> {
  const isOurs = (path: string): boolean =>
    (SPEC_SUFFIX.test(path) || MODEL_SUFFIX.test(path)) && !path.split('/').includes('node_modules');
  return (await git.uncommitted()).some(({ path, isTracked }) => isTracked || isOurs(path));
}
