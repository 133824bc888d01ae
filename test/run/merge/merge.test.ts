import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { validateReport } from '../../../generated/report.js';
import { CHECK_FORMATS } from '../../../src/report/formats.js';
import { mergeReports } from '../../../src/run/merge/merge.js';
import { exitStatus } from '../../../src/run/reports.js';
import { runAction } from '../../action/runner.js';
import { folderWith, ptg, ptgJson } from '../../support/cli.js';
import { budget, FAILING, JOB, PASSING } from '../../support/job.js';

const PROJECT = {
  'a.ptg.yaml': JOB,
  'a.ptg-spec.yaml': budget(5),
  'b.ptg.yaml': JOB,
  'b.ptg-spec.yaml': budget(4),
  'c.ptg.yaml': 'initial: [',
  'c.ptg-spec.yaml': budget(5),
  'lost/d.ptg-spec.yaml': budget(5),
  'unchecked.ptg.yaml': JOB,
  'y.ptg-spec.yaml': 'model: b.ptg.yaml\nchecks: 3\n',
  'z.ptg-spec.yaml': budget(6, 'a.ptg.yaml'),
};

const saved = (reports) =>
  Object.fromEntries(
    reports.map((each, n) => [`${n + 1}.json`, each.constructor === Object ? JSON.stringify(each) : each]),
  );
const merge = (reports) => ptgJson(['merge', '*.json'], { cwd: folderWith(saved(reports)) });

test('shards, each made in a folder of its own, merge into the unsplit report', async () => {
  const check = (...args) => ptgJson(['check', '.', 'nowhere', ...args], { cwd: folderWith(PROJECT) });
  const [whole, ...shards] = await Promise.all([check(), ...[1, 2, 3].map((n) => check(`--shard=${n}/3`))]);
  const filesOf = ({ report }) => [
    ...report.checks.map(({ spec }) => spec),
    ...new Set(report.diagnostics.map(({ file }) => file)),
  ];
  expect(shards.map(filesOf)).toEqual([
    ['a.ptg-spec.yaml', 'z.ptg-spec.yaml', '', 'lost/d.ptg-spec.yaml', 'unchecked.ptg.yaml'],
    ['b.ptg-spec.yaml', 'y.ptg-spec.yaml'],
    ['c.ptg.yaml'],
  ]);
  expect(await merge(shards.map(({ stdout }) => stdout).reverse())).toEqual(whole);
});

test("an empty shard passes, and merges with the Action's shard into a failure", async () => {
  const cwd = folderWith(FAILING);
  const empty = await ptg(['check', '--shard=2/2', '--report=json=2.json'], { cwd });
  expect(empty.status).toBe(0);
  const { outputs } = runAction(cwd, { shard: '1/2' });
  const merged = await ptg(['merge', outputs.report, '2.json', '--report=json=all.json'], { cwd });
  expect(merged).toEqual(await ptg(['check'], { cwd }));
  expect(JSON.parse(readFileSync(`${cwd}/all.json`, 'utf8')).verdict).toBe('fail');
  expect(runAction(cwd, { shard: '3/2' }).stdout).toContain('the input shard is "3/2", but must be I/N');
});

test('shards that found different specs are refused', async () => {
  const first = await ptg(['check', '--shard=1/2', '--format=json'], { cwd: folderWith(PASSING) });
  const second = await ptg(['check', '--shard=2/2', '--format=json'], { cwd: folderWith(PROJECT) });
  const { status, report } = await merge([first.stdout, second.stdout]);
  expect([status, report.checks]).toEqual([2, []]);
  expect(report.diagnostics[0].message).toContain('a different set of specs than 1.json');
});

describe('saved reports', () => {
  const UNSPLIT = { version: 1, verdict: 'pass', checks: [], diagnostics: [] };
  const shard = (index, count, fields = {}) => ({
    ...UNSPLIT,
    shard: { index, count, split: 's' },
    ...fields,
  });
  const base = (commit) => ({ base: { label: 'main', commit: commit.repeat(40) } });
  const result = (verdict, fields = {}) => ({
    ...{ name: 'n', spec: 's', line: 1, model: 'm', severity: 'error', verdict, message: '', starts: '' },
    ...{ constants: {}, measures: [], violations: [], ...fields },
  });

  test.each([
    ['shard 2/3 is missing', [shard(1, 3), shard(3, 3)]],
    ['11/999999999 and 999999988 more are missing', [shard(1, 999999999)]],
    ['shard 1/2 is given twice, here and as 1.json', [shard(1, 2), shard(1, 2)]],
    ['this is shard 2/3, but 1.json is shard 1/2', [shard(1, 2), shard(2, 3)]],
    ['shard 3/2, which no run has', [shard(1, 2), shard(3, 2)]],
    ['the same base', [shard(1, 2, base('a')), shard(2, 2, base('b'))]],
    ['not the report of a shard', [shard(1, 1), UNSPLIT]],
    ['it is empty', ['']],
    ['not JSON, or was cut short', ['{"version": 1,']],
    ['not JSON from line 3 on', ['{\n  "version": 1,\n}']],
    ['it starts with "```json", which is not JSON', ['```json\n{}\n```\n']],
    ['it starts with "> ptg check", which is not JSON', ['\r\n> ptg check\r\n{}']],
    ['it is empty', ['\ufeff\r\n']],
    ['it must be object', ['null']],
    ['another version', [{ ...UNSPLIT, version: 2 }]],
    ['/checks/0/verdict must be', [shard(1, 1, { checks: [result('fine')] })]],
    ['nested more than 200 deep', ['['.repeat(99999) + ']'.repeat(99999)]],
    ['cannot read this report: it does not exist', []],
  ])('are refused with "%s"', (message, reports) => {
    const report = mergeReports(['*.json'], folderWith(saved(reports)));
    expect([exitStatus(report), report.verdict, report.checks]).toEqual([2, 'error', []]);
    expect(report.diagnostics[0].message).toContain(message);
  });

  test('get their verdict anew, and keep unknown fields, in UTF-16 too', async () => {
    const checks = [result('unknown', { name: 'a\u00a0b', later: [1] })];
    const utf16 = Buffer.from(`\ufeff${JSON.stringify(shard(2, 2, { checks }))}`, 'utf16le');
    const { status, report } = await merge([shard(1, 2, { later: true }), utf16]);
    expect(status).toBe(3);
    expect(report).toEqual({ ...UNSPLIT, verdict: 'unknown', checks, later: true });
  });
});

test('whatever text the schema lets into a report stays text in every format', async () => {
  const forged = 'x\n::add-mask::y ##[group]\u001b[2J<forged>';
  const { report } = await ptgJson(['check'], { cwd: folderWith(PROJECT) });
  const forge = (node) => {
    for (const [key, value] of Object.entries(node)) {
      if (value && typeof value === 'object') forge(value);
      if (typeof value !== 'string') continue;
      node[key] = forged;
      if (!validateReport(report)) node[key] = value;
    }
  };
  forge(report);
  const cwd = folderWith(saved([report]));
  const formats = Object.keys(CHECK_FORMATS);
  const { status } = await ptg(['merge', '1.json', ...formats.map((each) => `--report=${each}=${each}`)], {
    cwd,
  });
  expect(status).toBe(2);
  for (const format of formats) {
    const text = readFileSync(`${cwd}/${format}`, 'utf8');
    expect(text, format).toContain('add-mask');
    expect(text, format).not.toMatch(/^\s*::add-mask|##\[/m);
    expect(text, format).not.toContain('\u001b');
    if (['html', 'junit'].includes(format)) expect(text, format).not.toContain('<forged>');
  }
});
