import { expect, test } from 'vitest';
import { buildReport } from '../../../src/report/tally.js';
import { escapeMarkdown } from '../../../src/report/markdown/escape.js';
import { renderMarkdown } from '../../../src/report/markdown/page.js';

const start = { location: 'idle', variables: {}, clocks: '0 < x <= 1', line: 4, column: 3 };
const measure = { quantity: 'cost', relation: 'at-most', limit: '14', lower: '43/3', upper: '43/3' };

const result = (changes = {}) => ({
  name: 'budget',
  spec: 'a.ptg-spec.yaml',
  line: 2,
  model: 'a.ptg.yaml',
  severity: 'error',
  verdict: 'fail',
  message: 'too dear',
  constants: {},
  starts: 'idle',
  measures: [{ ...measure, value: '43/3', margin: '-1/3' }],
  violations: [start],
  worst: { ...start, clocks: 'x == 1' },
  ...changes,
});

const problem = (changes = {}) => ({
  severity: 'error',
  code: 'syntax',
  file: 'b.ptg.yaml',
  line: 3,
  column: 2,
  message: 'bad',
  ...changes,
});

test('gives the verdict, then failures before passes, with value, margin and starts', () => {
  const page = renderMarkdown(buildReport([result({ name: 'fine', verdict: 'pass' }), result()], []));
  expect(page).toMatch(/^## ❌ ptg-check failed\n\n1 passed, 1 failed\./);
  expect(page).toContain(
    '| ❌ fail | budget | a.ptg-spec.yaml:2 | cost at most 14 | 43/3 (≈14.33) | -1/3 (≈-0.33) |\n| ✅ pass | fine |',
  );
  expect(page).toContain('- Violated from: idle, 0 \\< x \\<= 1 (a.ptg.yaml:4)');
});

test('shows the bounds of an unknown, and counts a warning apart', () => {
  const measures = [{ ...measure, lower: '1/2', upper: 'inf', value: null, margin: null }];
  const page = renderMarkdown(
    buildReport([result({ verdict: 'unknown', severity: 'warning', measures })], []),
  );
  expect(page).toMatch(/^## ✅ ptg-check passed\n\n1 with a warning\./);
  expect(page).toContain('| between 0.5 and inf | – |');
});

test.each([
  ['a|b', 'a\\|b'],
  ['a\\|b', 'a\\\\\\|b'],
  ['<b>&lt;', '\\<b\\>\\&lt;'],
  ['![a](b)', '!\\[a\\](b)'],
  ['*a* _b_ ~c~ `d` $e$', '\\*a\\* \\_b\\_ \\~c\\~ \\`d\\` \\$e\\$'],
  ['a\r\n# b\u202e', 'a  \\# b '],
  ['@team #12 :x:', '@&#8288;team \\#&#8288;12 :&#8288;x:'],
  ['GH-12 a/b#3', 'GH-&#8288;12 a/b\\#&#8288;3'],
  ['https://www.a', 'https:&#8288;//www&#8288;.a'],
  ['待機 2', '待機 2'],
])('escapes %j', (text, escaped) => {
  expect(escapeMarkdown(text)).toBe(escaped);
});

test('escapes every field that comes from the repository', () => {
  const text = '<i>';
  const place = { ...start, location: text, clocks: text };
  const fields = { name: text, spec: text, model: text, message: text, starts: text };
  const checks = [result({ ...fields, violations: [place], worst: place })];
  expect(renderMarkdown(buildReport(checks, [problem({ file: text, message: text })]))).not.toContain(text);
});

test('an excerpt cannot close its code block', () => {
  const page = renderMarkdown(buildReport([], [problem({ excerpt: { text: '```', column: 2 } })]));
  expect(page).toContain('\n````text\n```\n ^\n````\n');
});

test.each([undefined, 65_536, 2000])('keeps within %s bytes, dropping passes first', (limit) => {
  const passes = Array(3000).fill(result({ name: '待'.repeat(200), verdict: 'pass' }));
  const problems = Array(1000).fill(problem({ message: 'é'.repeat(5000) }));
  const page = renderMarkdown(buildReport([...passes, result()], problems), limit);
  expect(Buffer.byteLength(page)).toBeLessThanOrEqual(limit ?? 1024 * 1024);
  expect(page).toContain('| ❌ fail | budget |');
  expect(page).toContain('- Why: too dear');
  const shown = page.split('| ✅ pass |').length - 1;
  expect(page).toContain(`${3000 - shown} of the checks that passed`);
});

const atBase = (verdict, value) => ({ verdict, measures: [{ ...measure, value }] });

test('shows old → new, and puts what moved before what did not', () => {
  const checks = [
    result({ name: 'same', verdict: 'pass', base: atBase('pass', '43/3') }),
    result({ name: 'moved', verdict: 'pass', base: atBase('pass', '0') }),
    result({ base: atBase('pass', '27/2') }),
  ];
  const page = renderMarkdown({ ...buildReport(checks, []), base: { label: '<main>', commit: 'abc' } });
  expect(page).toContain('Compared with \\<main\\>.');
  expect(page.match(/[^|]+(?= \|$)/gm).slice(2)).toEqual([
    ' 13.5 → 43/3 (≈14.33)<br>pass → fail',
    ' 0 → 43/3 (≈14.33)',
    ' none',
  ]);
});

test('shows a regression in per cent, and why a check was skipped', () => {
  const rise = { ...measure, quantity: 'regression', unit: '%', limit: '5', value: '25', margin: '-20' };
  const checks = [
    result({ measures: [rise], change: { old: '4', new: '5' }, base: atBase('pass', '0') }),
    result({ verdict: 'skipped', message: 'the model is new', measures: [], violations: [] }),
  ];
  const page = renderMarkdown(buildReport(checks, []));
  expect(page).toContain('| regression at most 5% | 25% | -20% | 4 → 5<br>');
  expect(page).toContain('1 failed, 1 skipped.');
  expect(page).toContain('#### ⏭️ skipped: budget\n\n- Why: the model is new');
});

test('a weakened check is in the headline and above the table, however many other warnings there are', () => {
  const others = Array(2000).fill(problem({ severity: 'warning', code: 'stuck' }));
  const loosened = problem({ severity: 'warning', code: 'weakened-check', message: 'was 4' });
  const page = renderMarkdown(buildReport([result({ verdict: 'pass' })], [...others, loosened]), 5000);
  expect(page).toMatch(/^## ✅ ptg-check passed, with 1 warning about weakened checks\n[^]*was 4/);
  expect(page.indexOf('was 4')).toBeLessThan(page.indexOf('`stuck`'));
});

test('names the changes that cause a failure, as text', () => {
  const change = { line: 9, column: 1, subject: 'transition <i>', key: 'cost', old: '1/4', new: '@a' };
  const causes = [{ changes: [change], undone: atBase('pass', '13'), complete: true }];
  const page = renderMarkdown(buildReport([result({ causes })], []));
  expect(page).toMatch(/^- Cause, in a.ptg.yaml:\n {2}- undoing line 9 .*1\/4 → @&#8288;a/m);
  expect(page).not.toContain('<i>');
});

test('leaves nothing out of a page that fits, and passes no limit when it does not', () => {
  const report = buildReport([...Array(20).fill(result()), result({ verdict: 'pass' })], [problem()]);
  const whole = renderMarkdown(report);
  for (let limit = 700; limit < Buffer.byteLength(whole) + 500; limit += 37) {
    const page = renderMarkdown(report, limit);
    expect(Buffer.byteLength(page)).toBeLessThanOrEqual(limit);
    expect(page === whole).toBe(!page.includes('no room'));
  }
});
