/** Finds the base that the `base` input, or else the event, stands for. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import {
  asUnreadable,
  type Base,
  FIRST_PUSH,
  isCommitId,
  isNoCommit,
  labelOf,
  ownCommit,
  Unreadable,
  unreadableBase,
} from '../../run/base/revision.js';
import { fileProblem } from '../../run/problems.js';
import type { WorkflowEvent } from '../event.js';
import type { History } from './history.js';

function commitIn(field: unknown): string {
  if (typeof field === 'string' && isCommitId(field)) return field;
  throw new Unreadable("the event's payload names no commit");
}

/** The payload's `base.sha` can be stale, but the merge commit's first parent is just what the change was put on. */
async function pullRequestBase({ payload }: WorkflowEvent, history: History): Promise<string> {
  const { base, head } = payload.pull_request ?? {};
  const { id, parents } = await history.head();
  const isTheMerge =
    parents.length === 2 && id !== head?.sha && (parents[1] === head?.sha || id === process.env.GITHUB_SHA);
  return isTheMerge ? parents[0] : history.branchPoint(commitIn(base?.sha));
}

/** A base that is HEAD counts as none. */
async function readBase(
  history: History,
  label: string,
  find: () => Promise<string> | string,
  advice = '',
): Promise<Base> {
  try {
    const commit = await find();
    const head = await history.head().catch(asUnreadable);
    return 'id' in head && head.id === commit.toLowerCase()
      ? ownCommit(label)
      : await history.read(commit, label);
  } catch (error) {
    return unreadableBase(label, error, advice);
  }
}

export async function findBase(
  given: string | undefined,
  event: WorkflowEvent,
  history: History,
): Promise<Base> {
  if (given === undefined) return eventBase(event, history);
  if (isNoCommit(given)) return FIRST_PUSH;
  const label = labelOf(given);
  const named = (): Promise<Base> =>
    readBase(history, label, async () => history.branchPoint(await history.resolve(given)));
  if (history.isForeign) return named();
  const base = (await isPushedRef(given, event, history)) ? ownCommit(label) : await named();
  if (base.kind !== 'none') return base;
  const ofEvent = await eventBase(event, history);
  return ofEvent.kind === 'none' ? base : ofEvent;
}

/** The branch may have moved on since the push, and a shallow history cannot show that it holds HEAD. */
async function isPushedRef(
  given: string,
  { name, payload }: WorkflowEvent,
  history: History,
): Promise<boolean> {
  const short = given.replace(/^(?:refs\/remotes\/)?origin\//, '');
  if (name !== 'push' || ![given, `refs/heads/${short}`].some((ref) => ref === payload.ref)) return false;
  const head = await history.head().catch(asUnreadable);
  return !('id' in head) || head.id === process.env.GITHUB_SHA;
}

async function eventBase(event: WorkflowEvent, history: History): Promise<Base> {
  const { name, payload } = event;
  if (name.startsWith('pull_request')) {
    return readBase(history, payload.pull_request?.base?.ref ?? 'the base branch', () =>
      pullRequestBase(event, history),
    );
  }
  if (name === 'merge_group') {
    const { base_ref: ref = 'the base branch', base_sha: sha } = payload.merge_group ?? {};
    return readBase(history, labelOf(ref), () => commitIn(sha));
  }
  if (name === 'push') {
    const { before = 'the commit before the push', forced } = payload;
    if (isNoCommit(before)) return FIRST_PUSH;
    const advice = forced ? '; a force push can remove that commit, so name another with the input base' : '';
    return readBase(history, labelOf(before), () => commitIn(before), advice);
  }
  return {
    kind: 'none',
    reason: `${name ? `a ${name} event` : 'this run'} has no base, and the input base names none`,
  };
}

/** `pull_request_target` checks out the default branch, where every check would pass without seeing the change. */
export async function refuseBlindRun(
  { name, payload }: WorkflowEvent,
  history: History,
): Promise<Diagnostic | undefined> {
  if (name !== 'pull_request_target') return undefined;
  const change = payload.pull_request?.head?.sha;
  const head = await history.head().catch(asUnreadable);
  if (change && 'id' in head && (head.id === change || head.parents[1] === change)) return undefined;
  return fileProblem(
    '',
    'usage',
    'on pull_request_target the checkout is the default branch, not the pull request, so the checks would pass without seeing the change; run on pull_request, which works for forks too',
  );
}
