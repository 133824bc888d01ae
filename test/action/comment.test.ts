import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pageOf, startApi, TOKEN } from '../support/api.js';
import { folderWith } from '../support/cli.js';
import { manualEvent, pullRequestEvent } from '../support/events.js';
import { Repository } from '../support/git.js';
import { runAction, runActionAsync } from './runner.js';

const BOT = { login: 'github-actions[bot]', type: 'Bot' };
const person = (login) => ({ login, type: 'User' });
const REFUSED = { status: 403, body: { message: 'Resource not accessible by integration' } };

const model = (cost) => `initial: start
locations:
  start: { owner: controller }
  done: { target: true }
transitions:
  - { name: go, from: start, to: done, cost: ${cost} }
`;
const spec = (names) =>
  `checks:\n${names.map((name) => `  - { name: ${JSON.stringify(name)}, cost: { at-most: 5 } }\n`).join('')}`;
const files = (cost, names = ['budget']) => ({ 'a.ptg.yaml': model(cost), 'a.ptg-spec.yaml': spec(names) });

/** Keeps the comments of pull request 1 as GitHub does, for a token that belongs to `user`. */
function thread(comments, user = BOT) {
  return (call) => {
    const { method, path, body } = call;
    if (path === '/user') return user === BOT ? REFUSED : { body: user };
    if (body?.body.length > 65_536) return { status: 422, body: { message: 'Body is too long' } };
    if (path === '/issues/1/comments') {
      if (method === 'GET') return pageOf(comments, call);
      comments.push({ id: comments.length + 1, user, ...body });
      return { status: 201, body: comments.at(-1) };
    }
    const comment = comments.find(({ id }) => method === 'PATCH' && path === `/issues/comments/${id}`);
    return comment && { body: Object.assign(comment, body) };
  };
}

/** A pull request that takes the cost from 4 to `cost`, against a limit of 5. */
function pullRequest(cost, { names = undefined, fork = false } = {}) {
  const origin = new Repository(files(4, names));
  const commits = origin.openPullRequest({ 'a.ptg.yaml': model(cost) });
  const { path } = origin.checkout(commits.merge);
  const event = pullRequestEvent(commits, { fork });
  const run = (api, inputs = {}) =>
    runActionAsync(path, { comment: 'true', ...inputs }, { env: { ...event, ...api.env } });
  return { path, run };
}

const warnings = ({ commands }) =>
  commands.filter(({ command }) => command === 'warning').map(({ message }) => message);

describe('the comment', () => {
  test('is created, then found on a later page and updated in place', async () => {
    const comments = Array.from({ length: 130 }, (_, id) => ({ id: id + 1, user: person('a'), body: 'ok' }));
    const api = await startApi(thread(comments));
    const failing = await pullRequest(6).run(api);
    expect(failing.status).toBe(1);
    expect(comments[130].body).toMatch(/^<!-- ptg-check \w+ -->\n## ❌ ptg-check failed/);
    expect(comments[130].body).toContain(failing.summary);
    expect(comments[130].body).toContain('```mermaid');

    expect((await pullRequest(3).run(api)).status).toBe(0);
    expect(comments).toHaveLength(131);
    expect(comments[130].body).toContain('## ✅ ptg-check passed');
  });

  test('is kept apart for each key, each shard and, without a key, each set of paths', async () => {
    const comments = [];
    const api = await startApi(thread(comments));
    const { run } = pullRequest(3);
    const jobs = [{}, { 'comment-key': '--> @b' }, { shard: '1/2' }, { shard: '2/2' }, { paths: 'a.*' }];
    for (const inputs of [...jobs, jobs[1]]) await run(api, inputs);
    expect(comments).toHaveLength(jobs.length);
    expect(comments[1].body.split('-->')).toHaveLength(2);
    expect(comments[1].body).not.toContain('@b');
    expect(comments[3].body).toContain('shard 2 of 2');
  });

  test("is not taken from another person, nor from a bot's quotation, but is from the token's own user", async () => {
    const comments = [];
    const { run } = pullRequest(3);
    await run(await startApi(thread(comments, person('other'))));
    comments.push({ id: 2, user: BOT, body: `Quoting\n${comments[0].body}` }, { id: 3, user: null });
    const own = await startApi(thread(comments, person('me')));
    await run(own);
    await run(own);
    const workflow = await startApi(thread(comments));
    await run(workflow);
    const writes = ({ calls }) => calls.filter(({ body }) => body).map(({ path }) => path);
    expect(writes(own)).toEqual(['/issues/1/comments', '/issues/comments/4']);
    expect(writes(workflow)).toEqual(['/issues/1/comments']);
  });

  test('is posted anew if it was deleted meanwhile', async () => {
    const comments = [];
    const api = await startApi(
      ({ method }) => (method === 'PATCH' ? { status: 404 } : undefined),
      thread(comments),
    );
    const { run } = pullRequest(3);
    await run(api);
    expect(warnings(await run(api))).toEqual([]);
    expect(comments).toHaveLength(2);
  });

  test.each([
    [3, 0, 'pass'],
    [6, 1, 'fail'],
  ])('from a fork, a cost of %i exits %i and the permission is named', async (cost, status, verdict) => {
    const api = await startApi(({ body }) => body && REFUSED, thread([]));
    const run = await pullRequest(cost, { fork: true }).run(api);
    expect(run).toMatchObject({ status, outputs: { verdict } });
    expect(warnings(run)).toEqual([expect.stringContaining('pull-requests: write')]);
    expect(run.summary).toContain('| budget |');
  });

  test.each([
    [502, { 'retry-after': '0' }],
    [403, { 'retry-after': '3600' }],
  ])('an API that answers %i changes no verdict, and the token is in no output', async (status, headers) => {
    const api = await startApi(() => ({ status, headers, body: { message: `trouble with ${TOKEN}` } }));
    const { path, run } = pullRequest(3);
    const result = await run(api, { 'report-dir': 'out' });
    expect(result).toMatchObject({ status: 0, outputs: { verdict: 'pass' } });
    expect(warnings(result)).toEqual([expect.stringContaining(String(status))]);
    expect(result.stdout).not.toContain('pull-requests: write');
    expect(api.calls[0].headers.authorization).toContain(TOKEN);
    const reports = readdirSync(join(path, 'out')).map((name) =>
      readFileSync(join(path, 'out', name), 'utf8'),
    );
    expect(JSON.stringify([result, reports])).not.toContain(TOKEN);
  });

  test('holds 500 failures within its limit, and counts what it leaves out', async () => {
    const names = Array.from({ length: 500 }, (_, index) => `予算 ${index} @team #1 <!-- ptg-check -->`);
    const comments = [];
    const run = await pullRequest(6, { names }).run(await startApi(thread(comments)));
    expect(run).toMatchObject({ status: 1, outputs: { failed: '500' } });
    const [{ body }] = comments;
    const rows = (page) => page.match(/^\| ❌ fail /gm).length;
    expect(Buffer.byteLength(body)).toBeLessThanOrEqual(65_536);
    expect(body).toContain(`no room for ${500 - rows(body)} of the checks that did not pass`);
    expect(body).toContain('- Play: ');
    expect(body.slice(1)).not.toMatch(/@team|#1\b|(?<!\\)<!--/);
    expect(body).not.toContain(TOKEN);
    expect(Buffer.byteLength(run.summary)).toBeLessThanOrEqual(1024 * 1024);
    expect(rows(run.summary)).toBe(500);
  });

  test('asks nothing of the API unless it is wanted and there is a pull request', async () => {
    const api = await startApi(thread([]));
    const { path, run } = pullRequest(3);
    await run(api, { comment: 'false' });
    const env = { ...manualEvent('1'.repeat(40)), ...api.env };
    const manual = await runActionAsync(path, { comment: 'true' }, { env });
    expect([manual.status, warnings(manual), api.calls]).toEqual([0, [], []]);
  });
});

describe('report-dir', () => {
  test('gets the four reports of a failure, and the output points there', () => {
    const workspace = folderWith(files(6));
    const run = runAction(workspace, { 'report-dir': 'my reports/ptg' });
    const read = (name) => readFileSync(join(workspace, 'my reports/ptg', name), 'utf8');
    expect(run).toMatchObject({
      status: 1,
      outputs: { report: join(workspace, 'my reports/ptg/report.json') },
    });
    expect(JSON.parse(read('report.json')).verdict).toBe('fail');
    expect(JSON.parse(read('report.sarif')).runs[0].results).toHaveLength(1);
    expect(read('junit.xml')).toContain('<failure');
    expect(read('report.html')).toMatch(/^<!doctype html>[^]*budget/i);
  });

  test('fails the step if it cannot be written, and the checks are still shown', () => {
    const run = runAction(folderWith(files(3)), { 'report-dir': 'a.ptg.yaml' });
    expect(run).toMatchObject({ status: 1, outputs: { verdict: 'error', passed: '1' } });
    expect(run.stdout).toContain('report-dir cannot be written');
  });

  test('does not write through a link that the repository holds', () => {
    const elsewhere = folderWith({ kept: 'as it was' });
    const workspace = folderWith(files(3));
    symlinkSync(join(elsewhere, 'kept'), join(workspace, 'junit.xml'));
    symlinkSync(elsewhere, join(workspace, 'out'));
    expect(runAction(workspace, { 'report-dir': '.' }).status).toBe(0);
    expect(runAction(workspace, { 'report-dir': 'out' }).outputs.verdict).toBe('error');
    expect(readdirSync(elsewhere)).toEqual(['kept']);
    expect(readFileSync(join(elsewhere, 'kept'), 'utf8')).toBe('as it was');
    expect(runAction(workspace, { 'report-dir': join(elsewhere, 'named') }).status).toBe(0);
  });
});
