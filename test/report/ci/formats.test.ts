import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildReport } from '../../../src/report/tally.js';
import { renderGitlab } from '../../../src/report/ci/gitlab.js';
import { renderJunit } from '../../../src/report/ci/junit.js';
import { renderSarif } from '../../../src/report/ci/sarif.js';
import {
  awkwardText,
  failure,
  LOG_COMMAND,
  problem,
  readJunit,
  readSarif,
  sarifErrors,
  start,
} from '../results.js';

const EVERY_OUTCOME = buildReport(
  [
    failure({ name: 'fine', verdict: 'pass', violations: [] }),
    failure({ name: 'advice', severity: 'warning' }),
    failure({ name: 'hard', verdict: 'unknown', violations: [], measures: [] }),
    failure({ name: 'no rise', verdict: 'skipped', violations: [], measures: [], message: 'no base' }),
    failure(),
  ],
  [problem({ severity: 'warning', code: 'stuck' }), problem(), problem({ code: 'no-spec', file: '' })],
);

function playOf(length: number, location = 'l1') {
  const at = { location, variables: {}, clocks: { x: '0' } };
  const steps = Array.from({ length }, (_, index) => ({
    ...at,
    ...{ transition: 0, to: location, line: 9, delay: '0', by: 'environment' },
    ...{ waitCost: '0', transitionCost: '1', total: `${index + 1}` },
  }));
  const totals = { time: '0', cost: `${length}`, byLocation: [], byTransition: [] };
  return { steps, end: 'target', last: { ...at, line: 7 }, avoided: false, ...totals };
}

const uriOf = ({ physicalLocation }) => physicalLocation.artifactLocation.uri;

describe('SARIF', () => {
  test('the schema is enforced, URIs included', () => {
    const log = JSON.parse(renderSarif(EVERY_OUTCOME));
    log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri = 'a b';
    expect(sarifErrors(log)).toMatchObject([{ keyword: 'format' }]);
  });

  test('each outcome has its rule and level, the most important first', () => {
    const { results, tool, invocations } = readSarif(renderSarif(EVERY_OUTCOME));
    expect(results.map(({ ruleId, level }) => `${level} ${ruleId}`)).toEqual([
      'error syntax',
      'error check-failed',
      'error check-unknown',
      'warning check-failed',
      'warning stuck',
    ]);
    expect(tool.driver.rules.map(({ id }) => id)).toEqual([
      'check-failed',
      'check-unknown',
      'stuck',
      'syntax',
    ]);
    expect(invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error' }, { level: 'note' }] },
    ]);
  });

  test('a clean run has an empty list of results, which closes earlier alerts', () => {
    expect(readSarif(renderSarif(buildReport([], [])))).toMatchObject({
      results: [],
      invocations: [{ executionSuccessful: true }],
    });
  });

  test('paths are URIs, and names make no link or placeholder', () => {
    const check = failure({ name: '[a](1) \\[b {0}', model: '../c:d #é%.ptg.yaml' });
    const [result] = readSarif(renderSarif(buildReport([check], []), { folder: 'x y/z' })).results;
    expect(uriOf(result.locations[0])).toBe('x%20y/c%3Ad%20%23%C3%A9%25.ptg.yaml');
    expect(result.message.text).toContain('"\\[a\\](1) \\\\\\[b {{0}}" fails');
    expect(result.message.text).toContain('[the check at x y/z/a.ptg-spec.yaml:2](1)');
  });

  test('of too many results, the worst are kept and the rest counted', () => {
    const checks = Array.from({ length: 5002 }, (_, index) =>
      failure({ name: `c${index}` }, `-${index + 1}`),
    );
    const [{ results, invocations }] = JSON.parse(renderSarif(buildReport(checks, []))).runs;
    expect(results).toHaveLength(5000);
    expect(results[0].message.text).toMatch(/^"c5001" fails/);
    expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('2 more results');
  });

  test('long plays are cut in the middle, and give way before any result does', () => {
    const play = playOf(1200);
    const checks = Array.from({ length: 60 }, (_, index) => failure({ name: `c${index}`, play }));
    const [{ results }] = JSON.parse(renderSarif(buildReport(checks, []))).runs;
    const texts = results[0].codeFlows[0].threadFlows[0].locations.map(
      ({ location }) => location.message.text,
    );
    expect([texts.length, texts[499], texts[998]]).toEqual([
      1000,
      '… 202 steps …',
      expect.stringMatching(/ 1200$/),
    ]);
    expect(results).toHaveLength(60);
    expect(results[59].codeFlows).toBeUndefined();
    expect(Buffer.byteLength(JSON.stringify(results))).toBeLessThan(10_000_000);
  });
});

describe('JUnit', () => {
  test('each outcome has its element, and the totals agree', () => {
    const { totals, suites, cases } = readJunit(renderJunit(EVERY_OUTCOME));
    expect(cases.map(({ name, tag }) => `${name}: ${tag}`)).toEqual([
      'fine: system-out',
      'advice: skipped',
      'hard: error',
      'no rise: skipped',
      'budget: failure',
      'syntax: error',
      'no-spec: error',
    ]);
    expect(totals).toEqual({ name: 'ptg-check', tests: '7', failures: '1', errors: '3', skipped: '2' });
    expect(suites[1].text).toContain('b.ptg.yaml:12:7: warning: bad [stuck]');
  });

  test('warnings never fail', () => {
    const checks = [failure({ severity: 'warning' }), failure({ severity: 'warning', verdict: 'unknown' })];
    const { totals } = readJunit(renderJunit(buildReport(checks, [problem({ severity: 'warning' })])));
    expect(totals).toMatchObject({ failures: '0', errors: '0' });
  });

  test('names keep their text, and are unique in a suite', () => {
    const checks = ['<a & "b">\0', 'c', 'c (2)', 'c'].map((name) => failure({ name }));
    const { cases } = readJunit(renderJunit(buildReport(checks, [])));
    expect(cases.map(({ name }) => name)).toEqual(['<a & "b">\\u0000', 'c', 'c (2)', 'c (2) (2)']);
  });
});

describe('GitLab', () => {
  const fingerprints = (checks, problems = []) =>
    JSON.parse(renderGitlab(buildReport(checks, problems))).map(({ fingerprint }) => fingerprint);

  test('each outcome has its severity and place', () => {
    const issues = JSON.parse(renderGitlab(EVERY_OUTCOME));
    expect(
      issues.map(({ severity, location }) => `${severity} ${location.path}:${location.lines.begin}`),
    ).toEqual([
      'blocker b.ptg.yaml:12',
      'blocker .:12',
      'critical a.ptg.yaml:7',
      'major a.ptg-spec.yaml:2',
      'minor a.ptg.yaml:7',
      'minor b.ptg.yaml:12',
    ]);
  });

  test('fingerprints survive moved lines and changed values', () => {
    const moved = failure({ line: 20, message: 'worse', violations: [{ ...start('l2'), line: 70 }] }, '-9');
    expect(fingerprints([moved], [problem({ line: 40, message: 'first on line 30' })])).toEqual(
      fingerprints([failure()], [problem({ message: 'first on line 3' })]),
    );
  });

  test('fingerprints are unique, and stay with a check when its namesake is mended', () => {
    const checks = [failure(), failure(), failure({ constants: { A: '1' } }), failure({ spec: 'other' })];
    expect(new Set(fingerprints(checks, [problem(), problem({ line: 13 })])).size).toBe(6);
    expect(fingerprints([failure({ verdict: 'pass' }), failure()])).toEqual([fingerprints(checks)[1]]);
  });
});

test('whatever the names hold, each format is valid and harmless in a log', () => {
  const property = fc.property(awkwardText, awkwardText, (text, file) => {
    const check = failure({ name: text, message: text, spec: file, model: file, play: playOf(2, text) });
    const report = buildReport([check], [problem({ file, message: text, excerpt: { text, column: 1 } })]);
    // As bytes, since that is where half a surrogate pair goes wrong.
    const [sarif, junit, gitlab] = [renderSarif, renderJunit, renderGitlab].map((render) =>
      Buffer.from(render(report)).toString(),
    );
    expect(readSarif(sarif).results).toHaveLength(2);
    expect(readJunit(junit).cases).toHaveLength(2);
    expect(JSON.parse(gitlab)).toHaveLength(2);
    expect([sarif, junit, gitlab].join('\n')).not.toMatch(LOG_COMMAND);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
