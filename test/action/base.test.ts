import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { atFirst, serving, TOKEN } from '../support/api.js';
import { folderWith } from '../support/cli.js';
import { manualEvent, mergeGroupEvent, NO_COMMIT, pullRequestEvent, pushEvent } from '../support/events.js';
import { Repository } from '../support/git.js';
import { gated, verdicts, withCode, without } from '../support/history.js';
import { dearer, failsAgainst, run, UNKNOWN } from './scenario.js';

describe('by git', () => {
  test("a fork's pull request is compared with the merge's first parent, and the checkout stays as it was", async () => {
    const { origin, pull } = dearer();
    const checkout = origin.checkout(pull.merge);
    const state = () => [
      ...['index', 'HEAD', 'FETCH_HEAD'].map((name) => readFileSync(join(checkout.path, '.git', name))),
      checkout.git('for-each-ref'),
    ];
    const before = state();
    const result = await run(checkout, pullRequestEvent(pull, { fork: true }));
    expect(result).toMatchObject({ ...failsAgainst(pull.base), calls: [] });
    expect(result.report.base.label).toBe('main');
    expect(state()).toEqual(before);
    expect(checkout.git('status', '--short', '--ignored')).toBe('');
  });

  test("a checkout of the pull request's head is compared with where it branched", async () => {
    const { origin, pull } = dearer();
    const head = origin.git('commit-tree', `${pull.head}^{tree}`, '-p', pull.head, '-m', 'More');
    const event = pullRequestEvent({ ...pull, head, branchPoint: pull.base });
    expect(await run(origin.checkout(head), event, { api: [serving(origin)] })).toMatchObject(
      failsAgainst(pull.branchPoint),
    );
  });

  test('a merge queue', async () => {
    const { origin, pull } = dearer();
    expect(await run(origin.checkout(pull.merge), mergeGroupEvent(pull.base, pull.merge))).toMatchObject(
      failsAgainst(pull.base),
    );
  });

  test('a force push is compared with the old tip, and is unknown once that has gone', async () => {
    const origin = new Repository({ notes: '' });
    const before = origin.commit(gated('job'));
    origin.git('reset', '--quiet', '--hard', 'HEAD~1');
    const after = origin.commit(gated('job', 2));
    const event = pushEvent(before, after, { forced: true });
    expect(await run(origin.checkout(after), event)).toMatchObject(failsAgainst(before));
    origin.git('reflog', 'expire', '--expire=now', '--all');
    origin.git('prune');
    const result = await run(origin.checkout(after), event, {
      inputs: { 'changed-only': 'true' },
      api: [serving(origin)],
    });
    expect(result).toMatchObject(UNKNOWN);
    expect(withCode(result.report, 'unreadable-base')[0].message).toContain('force push');
  });

  test.each([
    ['a first push', (sha) => pushEvent(NO_COMMIT, sha)],
    ['a manual run', manualEvent],
  ])('%s has no base', async (_, eventAt) => {
    const origin = new Repository();
    const sha = origin.commit(gated('job'));
    const result = await run(origin.checkout(sha), eventAt(sha), { inputs: { 'changed-only': 'true' } });
    expect(result).toMatchObject({ status: 0, outputs: { skipped: '1' }, calls: [] });
  });

  test('the input base names a branch that the checkout lacks', async () => {
    const { origin, pull } = dearer();
    const result = await run(origin.checkout(pull.merge), manualEvent(pull.merge), {
      inputs: { base: 'main' },
    });
    expect(result).toMatchObject({ ...failsAgainst(pull.base), calls: [] });
  });

  test('an event without its commit is unknown, and bad inputs are refused', async () => {
    const origin = new Repository(gated('job'));
    expect(await run(origin, pushEvent('--all', 'HEAD'))).toMatchObject(UNKNOWN);
    const { report } = await run(origin, manualEvent('HEAD'), {
      inputs: { base: '--all', 'changed-only': 'maybe' },
    });
    expect(report.diagnostics.map(({ code }) => code)).toEqual(['usage', 'usage']);
  });

  test('pull_request_target is refused unless the change is checked out', async () => {
    const { origin, pull } = dearer();
    const event = pullRequestEvent(pull, { fork: true, name: 'pull_request_target' });
    const blind = await run(origin.checkout(pull.base), event, { inputs: { 'fail-on': 'never' } });
    expect(blind).toMatchObject({ status: 1, outputs: { verdict: 'error' } });
    expect(blind.commands[0].message).toContain('without seeing the change');
    expect(await run(origin.checkout(pull.merge), event)).toMatchObject(failsAgainst(pull.base));
  });
});

describe.each([
  ['git', true],
  ['the API', false],
])('by %s', (_, canFetch) => {
  test('a rename in a sub-folder is followed, and a removed spec is named', async () => {
    const gone = {
      ...gated('sub/job'),
      'sub/extra.ptg-spec.yaml': 'model: other.ptg.yaml\n',
      'far/job.ptg-spec.yaml': '',
    };
    const origin = new Repository(gone);
    const pull = origin.openPullRequest({ ...without(gone), ...gated('sub/größer name', 2) });
    const { report } = await run(origin.checkout(pull.merge, { canFetch }), pullRequestEvent(pull), {
      inputs: { 'working-directory': 'sub' },
      api: [serving(origin)],
    });
    expect(verdicts(report)).toEqual({ 'sub/größer name.ptg-spec.yaml': 'fail' });
    expect(report.diagnostics).toMatchObject([{ code: 'removed-spec', file: 'sub/extra.ptg-spec.yaml' }]);
  });

  test('changed-only finds the one model behind 3,000 other changed files', async () => {
    const origin = new Repository({ ...gated('z/job'), ...gated('z/same') });
    const noise = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`a/${index}`, '']));
    const pull = origin.openPullRequest({ ...noise, ...gated('z/job', 2) });
    const { report, calls } = await run(origin.checkout(pull.merge, { canFetch }), pullRequestEvent(pull), {
      inputs: { 'changed-only': 'true' },
      api: [serving(origin)],
    });
    expect(verdicts(report)).toEqual({ 'z/job.ptg-spec.yaml': 'fail' });
    expect(calls).toHaveLength(canFetch ? 0 : 2);
  });
});

describe('by the API', () => {
  const runWith = (handlers, { origin, pull } = dearer()) =>
    run(origin.checkout(pull.merge, { canFetch: false }), pullRequestEvent(pull), { api: handlers(origin) });

  test('a rate limit and a 502 are waited out', async () => {
    const trouble = atFirst({ status: 403, headers: { 'retry-after': '0' } }, { status: 502 });
    const { outputs, calls } = await runWith((origin) => [trouble, serving(origin)]);
    expect(outputs.verdict).toBe('fail');
    expect(calls.map(({ headers }) => headers.authorization)).toEqual(Array(4).fill(`token ${TOKEN}`));
  });

  test.each([
    [
      'rate limit',
      { status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '99999999999' } },
    ],
    ['contents: read', { status: 403 }],
    ['502', { status: 502, headers: { 'retry-after': '0' } }],
    ['404', { status: 404 }],
  ])('a file that cannot be read is unknown, not new: %s', async (words, answer) => {
    const result = await runWith((origin) => [
      ({ path }) => (path.startsWith('/git/blobs') ? answer : undefined),
      serving(origin),
    ]);
    expect(result).toMatchObject(UNKNOWN);
    expect(withCode(result.report, 'unreadable-base')[0].message).toContain(words);
  });

  test('a file that arrives cut short is unknown, not invalid', async () => {
    const body = { encoding: 'base64', content: '' };
    const result = await runWith((origin) => [
      ({ path }) => (path.startsWith('/git/blobs') ? { body } : undefined),
      serving(origin),
    ]);
    expect(result).toMatchObject(UNKNOWN);
  });

  test('a download without .git, and a tree too large for one answer', async () => {
    const origin = new Repository({ ...gated('a/b/job'), notes: '' });
    const pull = origin.openPullRequest(gated('a/b/job', 2));
    const checkout = origin.checkout(pull.merge);
    rmSync(join(checkout.path, '.git'), { recursive: true });
    expect(
      await run(checkout, pullRequestEvent(pull), { api: [serving(origin, { treeLimit: 2 })] }),
    ).toMatchObject(failsAgainst(pull.base));
  });
});

describe('a base that is HEAD', () => {
  const inputs = { base: 'main', 'changed-only': 'true' };

  function pushed() {
    const origin = new Repository({ ...gated('job'), ...gated('same') });
    const before = origin.git('rev-parse', 'HEAD');
    origin.commit(gated('job', 2));
    return { origin, before, after: origin.commit({ notes: '' }) };
  }

  test.each(['main', 'origin/main', 'HEAD', 'v1', 'its hash'])('%s gives way to the push', async (name) => {
    const { origin, before, after } = pushed();
    origin.git('tag', '--annotate', '--message=Release', 'v1');
    const result = await run(origin.checkout(after), pushEvent(before, after), {
      inputs: { ...inputs, base: name === 'its hash' ? after : name },
    });
    expect(result).toMatchObject(failsAgainst(before));
    expect(verdicts(result.report)).toEqual({ 'job.ptg-spec.yaml': 'fail' });
  });

  test('also when main has moved on, and nothing can tell where HEAD branched', async () => {
    const { origin, before, after } = pushed();
    origin.commit({ later: '' });
    expect(await run(origin.checkout(after), pushEvent(before, after), { inputs })).toMatchObject(
      failsAgainst(before),
    );
  });

  test('gives way to the merge queue', async () => {
    const { origin, before, after } = pushed();
    expect(await run(origin.checkout(after), mergeGroupEvent(before, after), { inputs })).toMatchObject(
      failsAgainst(before),
    );
  });

  test.each([
    ['a manual run', manualEvent, inputs],
    ['a first push', (sha) => pushEvent(NO_COMMIT, sha), inputs],
    [
      'a queue whose base was checked out',
      (sha) => mergeGroupEvent(sha, 'f'.repeat(40)),
      { 'changed-only': 'true' },
    ],
  ])('counts as none in %s', async (_, eventAt, inputs) => {
    const { origin, after } = pushed();
    const { report, outputs } = await run(origin.checkout(after), eventAt(after), { inputs });
    expect(outputs).toMatchObject({ passed: '0', skipped: '2' });
    expect(withCode(report, 'changed-only')[0].message).toContain('already holds the commit');
  });
});

describe('a secondary rate limit that names no time', () => {
  const limit = (status) => ({ status, body: { message: 'You have exceeded a secondary rate limit.' } });
  /** Prints each pause of a second or more in place of taking it. */
  const NO_PAUSES = `
    import { syncBuiltinESMExports } from 'node:module';
    import timers from 'node:timers/promises';
    const sleep = timers.setTimeout;
    timers.setTimeout = async (ms, ...rest) => (ms < 1000 ? sleep(ms, ...rest) : console.log('pause of ' + ms));
    syncBuiltinESMExports();`;

  async function runLimited(answers, inputs = {}) {
    const { origin, pull } = dearer();
    const preload = pathToFileURL(join(folderWith({ 'preload.mjs': NO_PAUSES }), 'preload.mjs'));
    const result = await run(origin.checkout(pull.merge, { canFetch: false }), pullRequestEvent(pull), {
      inputs,
      api: [atFirst(...answers), serving(origin)],
      variables: { NODE_OPTIONS: `--import=${preload}` },
    });
    return { ...result, pauses: result.stdout.match(/(?<=^pause of )\d+/gm) };
  }

  test.each([403, 429])('is waited out for a minute: %i', async (status) => {
    const result = await runLimited([limit(status)]);
    expect(result).toMatchObject({ outputs: { verdict: 'fail' }, pauses: ['60000'] });
    expect(result.stdout).toContain('Waiting 60 s');
  });

  test('ends all requests if it is met again', async () => {
    const result = await runLimited([limit(403), limit(403)], { comment: 'true' });
    expect(result).toMatchObject({ ...UNKNOWN, pauses: ['60000'] });
    expect(result.calls).toHaveLength(2);
    expect(result.stdout).toContain('The comment was not posted: the rate limit');
  });
});
