/** Keeps one comment on the pull request up to date. Whatever goes wrong here, the verdict stands. */
import { createHash } from 'node:crypto';
import { info, warning } from '@actions/core';
import { logSafe } from '../report/common/escape.js';
import { escapeMarkdown } from '../report/markdown/escape.js';
import { bytes } from '../report/markdown/fit.js';
import { renderMarkdown } from '../report/markdown/page.js';
import type { CheckReport } from '../results/report.js';
import { messageOf } from '../run/problems.js';
import { type Api, ApiError } from './api.js';
import { readEvent } from './event.js';

/** GitHub counts characters, of which a text never has more than bytes. */
const COMMENT_BYTES = 65_536;

const COMMENTS = '/repos/{owner}/{repo}/issues/{issue_number}/comments';

const NO_PERMISSION =
  'give the job `permissions: pull-requests: write`. Pull requests from forks and from Dependabot have a ' +
  'read-only token whatever the workflow says';

export interface CommentOptions {
  /** The input `comment-key`, which may be empty. */
  readonly key: string;
  /** What the step checks. It tells jobs apart where there is no key. */
  readonly scope: readonly string[];
}

interface Comment {
  readonly id: number;
  readonly body?: string | null;
  readonly user: { readonly login: string; readonly type: string } | null;
}

export async function keepComment(report: CheckReport, options: CommentOptions, api: Api): Promise<void> {
  const { number, head } = readEvent().payload.pull_request ?? {};
  if (number === undefined) {
    info('There is no pull request to comment on.');
    return;
  }
  const marker = markerOf(report, options);
  const footer = footerOf(report, options.key, head?.sha);
  const body = `${marker}\n${renderMarkdown(report, COMMENT_BYTES - bytes(`${marker}\n${footer}`))}${footer}`;
  try {
    const id = await findComment(api, number, marker);
    if (id === undefined || !(await update(api, id, body))) {
      await api.request(`POST ${COMMENTS}`, { issue_number: number, body });
    }
  } catch (error) {
    const remedy = lacksPermission(error) ? `; ${NO_PERMISSION}` : '';
    warning(
      logSafe(`The comment was not posted: ${messageOf(error)}${remedy}. The job summary has the result.`),
    );
  }
}

/** It counts only at the very start of a comment, where no text from the repository can stand. */
function markerOf({ shard }: CheckReport, { key, scope }: CommentOptions): string {
  const identity = JSON.stringify([key || scope, shard?.index]);
  return `<!-- ptg-check ${createHash('sha256').update(identity).digest('hex').slice(0, 16)} -->`;
}

function footerOf({ shard }: CheckReport, key: string, commit: string | undefined): string {
  const facts = [
    'ptg-check',
    ...(key ? [key] : []),
    ...(shard ? [`shard ${shard.index} of ${shard.count}`] : []),
    ...(commit ? [`commit ${commit.slice(0, 7)}`] : []),
  ];
  return `\n<sub>${escapeMarkdown(facts.join(' · '))}</sub>\n`;
}

/** Anyone can paste the marker, so only a comment by a bot or by the token's own user is taken for ours. */
async function findComment(api: Api, pullRequest: number, marker: string): Promise<number | undefined> {
  let login: Promise<string | undefined> | undefined;
  for await (const { id, body, user } of api.list<Comment>(`GET ${COMMENTS}`, {
    issue_number: pullRequest,
  })) {
    if (!user || !body?.startsWith(marker)) continue;
    if (user.type === 'Bot' || user.login === (await (login ??= ownLogin(api)))) return id;
  }
  return undefined;
}

/** The tokens of workflows and apps have no user, and GitHub refuses them this request. */
async function ownLogin(api: Api): Promise<string | undefined> {
  try {
    return (await api.request<{ login: string }>('GET /user')).login;
  } catch (error) {
    if (lacksPermission(error)) return undefined;
    throw error;
  }
}

/** False if the comment has been deleted since it was found. */
async function update(api: Api, id: number, body: string): Promise<boolean> {
  try {
    await api.request('PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}', { comment_id: id, body });
    return true;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return false;
    throw error;
  }
}

/** GitHub answers 404 for what a token may not see. */
function lacksPermission(error: unknown): boolean {
  return error instanceof ApiError && !error.isRateLimit && (error.status === 403 || error.status === 404);
}
