/** The ways in which workflows check a repository out. */
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { serving, startApi } from '../support/api.js';
import { folderWith } from '../support/cli.js';
import { mergeGroupEvent, pullRequestEvent, pushEvent } from '../support/events.js';
import { Repository } from '../support/git.js';
import { gate, gated, jobCosting, verdicts, withCode, without } from '../support/history.js';
import { dearer, failsAgainst, run, UNKNOWN } from './scenario.js';

const OTHER_OWNER = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
const SPEC = 'job.ptg-spec.yaml';

function workspaceOf(checkouts) {
  const path = folderWith({});
  for (const [folder, checkout] of Object.entries(checkouts))
    cpSync(checkout.path, join(path, folder), { recursive: true });
  return { path };
}

function downloaded(checkout) {
  rmSync(join(checkout.path, '.git'), { recursive: true });
  return checkout;
}

const annotated = ({ commands }) =>
  commands.filter(({ command }) => command === 'error').map(({ file }) => file);

describe('in a container', () => {
  /** Against main's tip, the dearer model would pass and the untouched one fail. */
  function crossed() {
    const origin = new Repository({ ...gated('job', 1), ...gated('same', 5), notes: '' });
    const pull = origin.openPullRequest(gated('job', 2), {
      'job.ptg.yaml': jobCosting(1).replace('initial:', '# Reworded\ninitial:'),
      ...gated('same', 3),
    });
    return { origin, pull };
  }

  describe.each([
    ['head', 'branchPoint'],
    ['merge', 'base'],
  ])('with the %s checked out', (commit, base) => {
    test.each([
      ['another owner', (checkout) => checkout, OTHER_OWNER],
      ['no git', (checkout) => checkout, { PATH: '' }],
      ['no .git', downloaded, {}],
    ])('and %s, the result is as outside', async (_, prepare, variables) => {
      const { origin, pull } = crossed();
      const result = await run(prepare(origin.checkout(pull[commit])), pullRequestEvent(pull), {
        api: [serving(origin)],
        variables,
      });
      expect(result).toMatchObject(failsAgainst(pull[base]));
      expect(verdicts(result.report)).toEqual({ [SPEC]: 'fail', 'same.ptg-spec.yaml': 'pass' });
    });
  });

  test('git is still used, and no configuration is written', async () => {
    const { origin, pull } = crossed();
    const checkout = origin.checkout(pull.head);
    // Only the workspace is to have another owner.
    checkout.git(
      'config',
      'remote.origin.uploadpack',
      'env -u GIT_TEST_ASSUME_DIFFERENT_OWNER git-upload-pack',
    );
    const files = [join(folderWith({ config: '' }), 'config'), join(checkout.path, '.git/config')];
    const settings = () => files.map((file) => readFileSync(file, 'utf8'));
    const before = settings();
    const result = await run(checkout, pullRequestEvent(pull), {
      variables: { ...OTHER_OWNER, GIT_CONFIG_GLOBAL: files[0] },
    });
    expect(result).toMatchObject({ ...failsAgainst(pull.branchPoint), calls: [] });
    expect(settings()).toEqual(before);
  });
});

describe.each(['blob:none', 'tree:0'])('a sparse clone with the filter %s', (filter) => {
  const EXPECTED = { [`a/${SPEC}`]: 'fail', 'a/renamed.ptg-spec.yaml': 'fail' };

  function sparse() {
    const origin = new Repository({ ...gated('a/job'), ...gated('a/old', 6), ...gated('b/c/job', 3) });
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const pull = origin.openPullRequest({
      ...gated('a/job', 2),
      ...without(gated('a/old')),
      ...gated('a/renamed', 7),
    });
    const checkout = new Repository();
    checkout.git('remote', 'add', 'origin', pathToFileURL(origin.path).href);
    checkout.git('fetch', '--quiet', `--filter=${filter}`, 'origin', 'main', pull.merge);
    checkout.git('sparse-checkout', 'set', 'a');
    checkout.git('checkout', '--quiet', '--detach', pull.merge);
    return { origin, pull, checkout };
  }

  test('fetches what it lacks', async () => {
    const { pull, checkout } = sparse();
    const { report, calls } = await run(checkout, pullRequestEvent(pull));
    expect({ verdicts: verdicts(report), calls }).toEqual({ verdicts: EXPECTED, calls: [] });
  });

  test('without credentials, asks origin once and then the API', async () => {
    const { origin, pull, checkout } = sparse();
    const remote = await startApi(() => ({ status: 401, headers: { 'www-authenticate': 'Basic' } }));
    checkout.git('remote', 'set-url', 'origin', `${remote.env.GITHUB_API_URL}/private`);
    const result = await run(checkout, pullRequestEvent(pull), {
      inputs: { 'fail-on': 'fail' },
      api: [serving(origin)],
      variables: { GIT_ALLOW_PROTOCOL: 'http' },
    });
    expect(result).toMatchObject(failsAgainst(pull.base));
    expect(verdicts(result.report)).toEqual(EXPECTED);
    expect(result.report.diagnostics).toEqual([]);
    expect(remote.calls).toHaveLength(1);
  });

  test('without the API either, is unknown and warns', async () => {
    const { pull, checkout } = sparse();
    checkout.git('remote', 'set-url', 'origin', join(checkout.path, 'gone'));
    const result = await run(checkout, pullRequestEvent(pull), { inputs: { 'changed-only': 'true' } });
    expect(result).toMatchObject({ ...UNKNOWN, outputs: { unknown: '2' } });
    expect(result.stdout).toMatch(/^::warning.*cannot be read: git failed .*404/m);
  });
});

describe('a checkout in a folder', () => {
  test.each([
    ['git', (origin, commit) => origin.checkout(commit)],
    ['the API', (origin, commit) => origin.checkout(commit, { canFetch: false })],
    ['its files alone', (origin, commit) => downloaded(origin.checkout(commit))],
  ])('is found from the specs, and read by %s', async (_, checkOut) => {
    const { origin, pull } = dearer();
    const workspace = workspaceOf({ 'src/app': checkOut(origin, pull.merge) });
    const result = await run(workspace, pullRequestEvent(pull), { api: [serving(origin)] });
    expect(result).toMatchObject(failsAgainst(pull.base));
    expect(annotated(result)).toEqual(['job.ptg.yaml']);
  });

  test.each(['app', '*/*.ptg-spec.yaml', 'app/job.ptg.yaml'])('is found from the path %s', async (paths) => {
    const { origin, pull } = dearer();
    const result = await run(
      workspaceOf({ app: origin.checkout(pull.merge) }),
      mergeGroupEvent(pull.base, pull.merge),
      { inputs: { paths }, variables: OTHER_OWNER, api: [serving(origin)] },
    );
    expect(result).toMatchObject(failsAgainst(pull.base));
    expect(annotated(result)).toEqual(['job.ptg.yaml']);
  });

  test.each(['.', 'aids'])('is told from another repository at %s', async (folder) => {
    const { origin, pull } = dearer();
    const workspace = workspaceOf({
      [folder]: new Repository(gated('tool')),
      app: origin.checkout(pull.merge),
    });
    const result = await run(workspace, pullRequestEvent(pull), { api: [serving(origin)] });
    expect(result).toMatchObject({ ...failsAgainst(pull.base), outputs: { failed: '1', unknown: '1' } });
    expect(annotated(result)).toContain('job.ptg.yaml');
    expect(withCode(result.report, 'unreadable-base')[0].message).toContain(
      "not a checkout of the workflow's",
    );
  });

  test('that `paths` leaves out is not asked for a base', async () => {
    const { origin, pull } = dearer();
    const workspace = workspaceOf({ aids: new Repository(gated('tool')), app: origin.checkout(pull.merge) });
    const { report } = await run(workspace, pullRequestEvent(pull), { inputs: { paths: '.\n!aids' } });
    expect(verdicts(report)).toEqual({ [SPEC]: 'fail' });
    expect(report.diagnostics).toEqual([]);
  });

  test('of the change is preferred to one of main around it', async () => {
    const { origin, pull } = dearer();
    const workspace = workspaceOf({ '.': origin.checkout(pull.base), change: origin.checkout(pull.merge) });
    const event = pullRequestEvent(pull, { name: 'pull_request_target' });
    const result = await run(workspace, event, { inputs: { paths: 'change' } });
    expect(result).toMatchObject(failsAgainst(pull.base));
    expect(annotated(result)).toEqual(['job.ptg.yaml']);
  });

  test('and a second one of the same repository are both compared', async () => {
    const { origin, pull } = dearer();
    const workspace = workspaceOf({ a: origin.checkout(pull.merge), b: origin.checkout(pull.head) });
    const { report } = await run(workspace, pullRequestEvent(pull));
    expect(verdicts(report)).toEqual({ [SPEC]: 'fail', [`../b/${SPEC}`]: 'fail' });
  });

  test('of another repository has only the base that the input names', async () => {
    const { origin, pull } = dearer();
    const other = new Repository(gated('tool'));
    other.git('tag', 'v1');
    other.commit(gated('tool', 2));
    other.git('remote', 'add', 'origin', 'https://127.0.0.1/other/tools.git');
    const runWith = (inputs) =>
      run(workspaceOf({ tools: other }), pushEvent(pull.branchPoint, pull.base), {
        inputs,
        api: [serving(origin)],
      });
    expect(await runWith({})).toMatchObject({ ...UNKNOWN, calls: [] });
    expect(await runWith({ base: 'v1' })).toMatchObject(failsAgainst(other.git('rev-parse', 'v1')));
  });
});

describe('a submodule', () => {
  function bumped() {
    const shared = new Repository({ 'model.ptg.yaml': jobCosting(1), ...gated('same') });
    const origin = new Repository({ [SPEC]: gate('shared/model.ptg.yaml') });
    origin.git('submodule', '--quiet', 'add', pathToFileURL(shared.path).href, 'shared');
    const before = origin.commit();
    shared.commit({ 'model.ptg.yaml': jobCosting(2) });
    origin.git('submodule', '--quiet', 'update', '--remote');
    const after = origin.commit();
    const checkout = origin.checkout(after);
    checkout.git('submodule', '--quiet', 'update', '--init', '--depth=1');
    return { checkout, before, event: pushEvent(before, after) };
  }

  test('is compared with the commit that the base recorded', async () => {
    const { checkout, before, event } = bumped();
    const result = await run(workspaceOf({ app: checkout }), event, { inputs: { 'changed-only': 'true' } });
    expect(result).toMatchObject(failsAgainst(before));
    expect(verdicts(result.report)).toEqual({ [SPEC]: 'fail' });
  });

  test('is unknown, not new, when that commit cannot be fetched', async () => {
    const { checkout, event } = bumped();
    checkout.git('-C', 'shared', 'remote', 'set-url', 'origin', join(checkout.path, 'gone'));
    const result = await run(checkout, event);
    expect(result).toMatchObject(UNKNOWN);
    expect(withCode(result.report, 'unreadable-base')[0].message).toContain('submodule shared');
  });
});
