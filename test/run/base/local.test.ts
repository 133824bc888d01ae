import { readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, ptgJson } from '../../support/cli.js';
import { NO_COMMIT } from '../../support/events.js';
import { GIT_ENV, Repository } from '../../support/git.js';
import { gate, gated, jobCosting, verdicts, withCode, without } from '../../support/history.js';
import { chain } from '../../support/job.js';

const check = ({ path }, args: string[], folder = '.') =>
  ptgJson(['check', ...args], { cwd: join(path, folder), env: GIT_ENV });
const SPEC = 'job.ptg-spec.yaml';

describe('--base', () => {
  test('is where the branch began, and leaves the index and the work tree alone', async () => {
    const repository = new Repository(gated('job'));
    const { branchPoint, head } = repository.openPullRequest({ notes: '' }, gated('job', 9));
    repository.git('checkout', '--quiet', head);
    repository.write(gated('job', 2));
    const index = readFileSync(join(repository.path, '.git/index'));
    const { status, report } = await check(repository, ['--base', 'main']);
    expect({ status, base: report.base }).toEqual({
      status: 1,
      base: { label: 'main', commit: branchPoint },
    });
    expect(readFileSync(join(repository.path, '.git/index'))).toEqual(index);
    expect(repository.git('status', '--short')).toBe('M job.ptg.yaml');
  });

  test('fetches a commit that a shallow clone lacks', async () => {
    const origin = new Repository(gated('job'));
    const { base, head } = origin.openPullRequest(gated('job', 2));
    expect(await check(origin.checkout(head), ['--base', base])).toMatchObject({
      status: 1,
      report: { base: { commit: base } },
    });
  });

  test('tells no base from one that cannot be read', async () => {
    const repository = new Repository(gated('job'));
    expect(await check(repository, ['--base', NO_COMMIT])).toMatchObject({
      status: 0,
      report: { checks: [{ verdict: 'skipped' }] },
    });
    const typo = await check(repository, ['--base', 'mian', '--changed-only']);
    expect(typo).toMatchObject({ status: 3, report: { checks: [{ verdict: 'unknown' }] } });
    expect(withCode(typo.report, 'unreadable-base')[0].message).toContain(
      'the base (mian) cannot be read: git knows no such revision',
    );
    expect((await check({ path: folderWith(gated('job')) }, ['--base', 'main'])).status).toBe(3);
  });

  test.each(['--all', 'main..HEAD', ''])('refuses "%s"', async (revision) => {
    const run = await check({ path: folderWith(gated('job')) }, [`--base=${revision}`]);
    expect(run).toMatchObject({ status: 2, report: { diagnostics: [{ code: 'usage' }] } });
  });

  test('follows renames that are not staged, from a sub-folder, and keeps look-alikes apart', async () => {
    const before = { ...gated('sub/a/job', 1), ...gated('sub/b/job', 5) };
    const repository = new Repository(before);
    repository.write({ ...without(before), ...gated('sub/new/a/job', 2), ...gated('sub/new/b/job', 4) });
    const { report } = await check(repository, ['--base', 'HEAD'], 'sub');
    expect(verdicts(report)).toEqual({ [`new/a/${SPEC}`]: 'fail', [`new/b/${SPEC}`]: 'pass' });
    expect(report.diagnostics).toEqual([]);
  });

  test('compares each spec with the model that it named then', async () => {
    const repository = new Repository({
      'cheap.ptg.yaml': jobCosting(1),
      'dear.ptg.yaml': jobCosting(2),
      'moved.ptg-spec.yaml': gate('cheap.ptg.yaml'),
      'stayed.ptg-spec.yaml': gate('dear.ptg.yaml'),
    });
    repository.write({ 'moved.ptg-spec.yaml': gate('dear.ptg.yaml') });
    const { report } = await check(repository, ['--base', 'HEAD']);
    expect(verdicts(report)).toEqual({ 'moved.ptg-spec.yaml': 'fail', 'stayed.ptg-spec.yaml': 'pass' });
  });

  test('does not take an unrelated model for a renamed one', async () => {
    const repository = new Repository(gated('job'));
    repository.write({ ...without(gated('job')), 'row.ptg.json': chain(9), 'row.ptg-spec.yaml': gate() });
    const { report } = await check(repository, ['--base', 'HEAD']);
    expect(verdicts(report)).toEqual({ 'row.ptg-spec.yaml': 'skipped' });
    expect(withCode(report, 'removed-spec')).toMatchObject([{ file: SPEC, severity: 'warning' }]);
  });

  test('follows a link as it was at the base', async () => {
    const repository = new Repository({ 'v1.yaml': jobCosting(1), 'v2.yaml': jobCosting(2), [SPEC]: gate() });
    const link = join(repository.path, 'job.ptg.yaml');
    symlinkSync('v1.yaml', link);
    repository.commit();
    symlinkSync('v2.yaml', `${link}.new`);
    renameSync(`${link}.new`, link);
    expect((await check(repository, ['--base', 'HEAD', '--changed-only'])).status).toBe(1);
  });

  function withSubmodule() {
    const shared = new Repository({ 'job.ptg.yaml': jobCosting(1), ...gated('own'), ...gated('old', 7) });
    const repository = new Repository({ [SPEC]: gate('shared/job.ptg.yaml') });
    repository.git('submodule', '--quiet', 'add', shared.path, 'shared');
    repository.commit();
    return { shared, repository };
  }

  test('a submodule is compared with the commit that the base recorded', async () => {
    const { shared, repository } = withSubmodule();
    shared.commit({ 'job.ptg.yaml': jobCosting(2), ...without(gated('old')), ...gated('new', 8) });
    repository.git('submodule', '--quiet', 'update', '--remote');
    const { report } = await check(repository, ['--base', 'HEAD']);
    expect(verdicts(report)).toEqual({
      [SPEC]: 'fail',
      'shared/own.ptg-spec.yaml': 'pass',
      'shared/new.ptg-spec.yaml': 'fail',
    });
  });

  test('a submodule that was added is new, but one that was moved is unknown', async () => {
    const { repository } = withSubmodule();
    const added = await check(repository, ['shared', '--base', 'HEAD~1']);
    expect(Object.values(verdicts(added.report))).toEqual(['skipped', 'skipped']);
    repository.git('mv', 'shared', 'moved');
    const moved = await check(repository, ['moved', '--base', 'HEAD']);
    expect(Object.values(verdicts(moved.report))).toEqual(['unknown', 'unknown']);
  });

  test('counts as none when it is HEAD by another name, and nothing is uncommitted', async () => {
    const repository = new Repository(gated('job'));
    repository.write({ 'build.log': '', ...gated('node_modules/tool/example') });
    const args = ['--base', 'main', '--changed-only'];
    const { report } = await check(repository, args);
    expect(verdicts(report)).toEqual({ [SPEC]: 'skipped' });
    expect(withCode(report, 'changed-only')[0].message).toContain('already holds the commit');
    repository.write(gated('new'));
    expect(verdicts((await check(repository, args)).report)).toEqual({ 'new.ptg-spec.yaml': 'skipped' });
    repository.write({ ...without(gated('new')), ...gated('job', 2) });
    expect((await check(repository, args)).status).toBe(1);
  });

  test("does not trust another user's repository, and says how to", async () => {
    const { status, report } = await ptgJson(['check', '--base', 'HEAD'], {
      cwd: new Repository(gated('job')).path,
      env: { ...GIT_ENV, GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' },
    });
    expect(status).toBe(3);
    expect(withCode(report, 'unreadable-base')[0].message).toContain('safe.directory');
  });

  test('finds the repositories from the specs, even in a hook', async () => {
    const outer = new Repository({ notes: '' });
    for (const name of ['a', 'b']) outer.git('clone', '--quiet', new Repository(gated('job')).path, name);
    outer.write(gated('b/job', 2));
    const expected = { [`a/${SPEC}`]: 'pass', [`b/${SPEC}`]: 'fail' };
    const env = { ...GIT_ENV, GIT_DIR: join(outer.path, '.git') };
    const { report } = await ptgJson(['check', '--base', 'HEAD'], { cwd: outer.path, env });
    expect(verdicts(report)).toEqual(expected);
    rmSync(join(outer.path, '.git'), { recursive: true });
    const alone = await check(outer, ['--base', 'HEAD']);
    expect(verdicts(alone.report)).toEqual(expected);
    expect(alone.report.diagnostics).toEqual([]);
  });

  test.each([['here'], ['h*'], ['here/*.ptg-spec.yaml']])(
    'warns of a removed spec only under %s',
    async (path) => {
      const gone = { ...gated('here/old'), ...gated('there/old') };
      const repository = new Repository({ ...gone, ...gated('here/job') });
      repository.write(without(gone));
      const { status, report } = await check(repository, [path, '--base', 'HEAD']);
      expect(status).toBe(0);
      expect(report.diagnostics).toMatchObject([{ code: 'removed-spec', file: 'here/old.ptg-spec.yaml' }]);
    },
  );

  test.each(['!old.ptg-spec.yaml', '!old.ptg.yaml'])(
    'does not miss a spec that %s leaves out',
    async (path) => {
      const repository = new Repository({ ...gated('old'), ...gated('job') });
      repository.write(without(gated('old')));
      expect((await check(repository, ['.', path, '--base', 'HEAD'])).report.diagnostics).toEqual([]);
    },
  );

  test('a model in another repository than its spec is unknown, not new', async () => {
    const repository = new Repository({ [SPEC]: gate('inner/job.ptg.yaml') });
    repository.git('clone', '--quiet', new Repository({ 'job.ptg.yaml': jobCosting(1) }).path, 'inner');
    const { status, report } = await check(repository, ['--base', 'HEAD']);
    expect(status).toBe(3);
    expect(report.checks[0].message).toContain('inner is a repository of its own');
  });

  test('a sparse checkout has removed nothing', async () => {
    const repository = new Repository({ ...gated('a/job'), ...gated('b/job') });
    repository.git('sparse-checkout', 'set', 'a');
    expect((await check(repository, ['--base', 'HEAD'])).report.diagnostics).toEqual([]);
  });
});

describe('--changed-only', () => {
  test('sees committed, staged, unstaged, untracked and ignored changes', async () => {
    const stems = ['same', 'committed', 'staged', 'unstaged'];
    const repository = new Repository(
      Object.assign({ '.gitignore': 'ignored.*' }, ...stems.map((stem) => gated(stem))),
    );
    repository.commit(gated('committed', 0));
    repository.write({ 'staged.ptg-spec.yaml': `# Edited\n${gate()}` });
    repository.git('add', '--all');
    repository.write({ ...gated('unstaged', 0), ...gated('untracked'), ...gated('ignored') });
    const { report } = await check(repository, ['--base', 'HEAD~1', '--changed-only']);
    expect(report.checks.map(({ spec }) => spec.split('.')[0])).toEqual([
      'committed',
      'ignored',
      'staged',
      'unstaged',
      'untracked',
    ]);
  });

  test('exits 0 with nothing left, whatever the line ends, but not when a model has gone', async () => {
    const repository = new Repository(gated('job'));
    repository.write({ 'job.ptg.yaml': jobCosting(1).replaceAll('\n', '\r\n') });
    const args = ['--base', 'HEAD', '--changed-only'];
    expect(await check(repository, args)).toMatchObject({
      status: 0,
      report: { checks: [], diagnostics: [{ code: 'changed-only' }] },
    });
    repository.write({ 'job.ptg.yaml': null });
    expect((await check(repository, args)).status).toBe(2);
  });

  test('checks everything without a base', async () => {
    const { report } = await check(new Repository(gated('job')), ['--changed-only']);
    expect(report.checks).toHaveLength(1);
    expect(withCode(report, 'changed-only')[0].message).toContain('no --base was given');
  });
});
