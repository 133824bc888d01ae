import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { renderHtml } from '../../../src/report/html/check-page.js';
import { checkAll } from '../../check/support.js';
import { launchBrowser, maySkipBrowser, NO_BROWSER, openFile } from '../../support/browser.js';
import { folderWith, ptg } from '../../support/cli.js';
import { Repository } from '../../support/git.js';
import { JUMPS, longModel } from './models.js';

const SPEC = `checks:
  - { name: from the start, cost: { at-most: 5 } }
  - { name: budget, from: { location: work, where: x <= 1 }, cost: { at-most: 4 } }
`;
const FILES = { 'm.ptg.yaml': JUMPS, 'm.ptg-spec.yaml': SPEC };

let browser;
beforeEach(async ({ skip }) => {
  skip(maySkipBrowser, NO_BROWSER);
  browser ??= await launchBrowser();
});
afterAll(() => browser?.close());
if (maySkipBrowser) process.stderr.write(`Skipping the tests of the HTML page, because ${NO_BROWSER}.\n`);

async function pageOf(files, args, options = {}) {
  const cwd = folderWith(files);
  const { status } = await ptg([...args, '--report', 'html=report.html'], { cwd });
  const file = join(cwd, 'report.html');
  return { status, bytes: statSync(file).size, page: await openFile(browser, file, options) };
}

function pageFor(report) {
  const file = join(folderWith({}), 'report.html');
  writeFileSync(file, renderHtml(report));
  return openFile(browser, file);
}

const cells = (row) => row.locator('td').allInnerTexts();
const boxOf = (locator) =>
  locator.evaluate((shape) => (({ x, y, width, height }) => ({ x, y, width, height }))(shape.getBBox()));

test('a failure comes first, with its play on the graph and in a table', async () => {
  const { status, page } = await pageOf(FILES, ['check']);
  expect(status).toBe(1);
  expect(await page.innerText('h1')).toContain('failed');
  expect(await cells(page.locator('#verdicts tbody tr').first())).toEqual([
    '✗ fail',
    'budget\nm.ptg-spec.yaml:3',
    '5',
    'cost at most 4',
    '-1',
  ]);
  const card = page.locator('.check').first();
  expect(await card.locator('.graph .transition.played .name').allTextContents()).toEqual([
    'early',
    'hand over',
  ]);
  expect(await cells(card.locator('.play tbody tr').first())).toEqual([
    '1',
    'work\nx = 0',
    '1',
    '2',
    'early → slow\nline 7',
    'controller',
    '3',
    '5',
  ]);

  const strategy = page.locator('.strategy summary').first();
  expect(await strategy.isVisible()).toBe(false);
  await page.getByRole('link', { name: 'from the start' }).click();
  await strategy.click();
  expect(await page.locator('.strategy').first().innerText()).toContain('at most 5');
});

test('a plot puts ends, jumps, inf, the bound and the violating range where they belong', async () => {
  const { page } = await pageOf(FILES, ['check']);
  const plot = page.locator('.plot').first();
  const dots = (kind) =>
    plot
      .locator(`circle.${kind}`)
      .evaluateAll((all) => all.map((dot) => [dot.cx.baseVal.value, dot.cy.baseVal.value]));
  const [[x0, y5], [x1, y3], [x2, y4], [x3, yInf]] = await dots('closed');
  expect(await dots('open')).toEqual([
    [x1, y4],
    [x2, yInf],
  ]);
  expect(x3 - x0).toBeCloseTo(3 * (x1 - x0), 0);
  expect(y4).toBeCloseTo((y3 + y5) / 2, 0);
  expect(yInf).toBeLessThan(y5);
  expect((await boxOf(plot.locator('.bound'))).y).toBeCloseTo(y4, 0);
  const violating = await boxOf(plot.locator('.violating'));
  expect(violating.x).toBeCloseTo(x0, 0);
  expect(violating.width).toBeCloseTo((x1 - x0) / 2, 0);
  expect(await plot.locator('text').allTextContents()).toContain('inf');
});

test("the base's curve and the cause of a new failure are shown", async () => {
  const repository = new Repository({
    'm.ptg.yaml': JUMPS.replace('cost: 3', 'cost: 1'),
    'm.ptg-spec.yaml': 'checks:\n  - cost: { at-most: 4 }\n  - regression: { at-most: 1 }\n',
  });
  writeFileSync(join(repository.path, 'm.ptg.yaml'), JUMPS);
  await ptg(['check', '--base', 'HEAD', '--report', 'html=report.html'], { cwd: repository.path });
  const page = await openFile(browser, join(repository.path, 'report.html'));
  expect(await page.locator('#verdicts td:last-child').allInnerTexts()).toEqual(['3 → 5', '3 → 5']);
  for (const card of await page.locator('.check').all()) {
    expect(await card.innerText()).toContain('transition early, cost: 1 → 3');
    const [old, now] = await Promise.all(
      ['base', 'curve'].map((name) => boxOf(card.locator(`.plot .${name} .closed`).first())),
    );
    expect([old.x === now.x, old.y > now.y]).toEqual([true, true]);
  }
});

test('solve shows every function and the strategies, in the dark and on a phone', async () => {
  const options = { colorScheme: 'dark', viewport: { width: 340, height: 700 } };
  const { status, page } = await pageOf(FILES, ['solve', 'm.ptg.yaml'], options);
  expect(status).toBe(0);
  expect(await page.locator('figcaption').allInnerTexts()).toEqual(['work', 'slow', 'done']);
  expect(await page.locator('.strategy').first().innerText()).toContain('early');
  const brightness = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0]));
  expect(await brightness()).toBeLessThan(50);
  await page.emulateMedia({ colorScheme: 'light' });
  expect(await brightness()).toBeGreaterThan(200);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
});

test('a large model gives a small page that says what it leaves out', async () => {
  const files = {
    'm.ptg.yaml': longModel(600),
    'm.ptg-spec.yaml': 'checks: [{ from: "*", cost: { at-most: 4 } }]',
  };
  const { page, bytes } = await pageOf(files, ['check'], { viewport: { width: 340, height: 700 } });
  expect(bytes).toBeLessThan(100_000);
  expect(await page.locator('.graph .location').count()).toBe(24);
  expect(await page.innerText('main')).toMatch(
    /595 more start states[^]*leaves out 577 locations[^]*560 steps/,
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
});

test('text from a repository stays text', async () => {
  const name = `"'></title></svg><img src=x.png><script>document.write(1)</script>`;
  const files = {
    '<i>.ptg.yaml': JUMPS.replace('early', JSON.stringify(name)),
    '<i>.ptg-spec.yaml': `checks: [{ name: ${JSON.stringify(name)}, cost: { at-most: 4 } }]`,
    'bad.ptg-spec.yaml': 'checks: [{ "<iframe>": 1 }]',
  };
  const [checked, solved] = [await pageOf(files, ['check']), await pageOf(files, ['solve', '<i>.ptg.yaml'])];
  for (const { page } of [checked, solved]) {
    expect(await page.locator('img, script, i, iframe').count()).toBe(0);
    expect(await page.locator('.graph title').first().textContent()).toContain(name);
  }
  expect(await checked.page.locator('#verdicts a').innerText()).toBe(name);
  expect(await checked.page.innerText('#problems')).toContain('<iframe>');
});

test('merged shards are drawn from their JSON alone', async () => {
  const cwd = folderWith(FILES);
  await ptg(['check', '--shard', '1/1', '--report', 'json=1.json', '--report', 'html=1.html'], { cwd });
  await ptg(['merge', '1.json', '--report', 'html=all.html'], { cwd });
  const page = await openFile(browser, join(cwd, 'all.html'));
  expect([await page.locator('.plot').count(), await page.locator('.graph').count()]).toEqual([2, 2]);
});

test('a report without drawings still tells of causes and the play, however many checks fail', async () => {
  const report = checkAll(JUMPS, ['cost: { at-most: 4 }']);
  const change = { line: 7, column: 5, subject: 'transition early', key: 'cost', old: '1', new: '3' };
  const check = { ...report.checks[0], causes: [{ changes: [change], complete: true }] };
  const page = await pageFor({ ...report, checks: Array(1200).fill(check) });
  expect(await page.locator('.check').first().innerText()).toMatch(
    /line 7 \(transition early, cost: 1 → 3\)[^]*early → slow/,
  );
  expect(await page.locator('svg').count()).toBe(0);
  expect(await page.getByText('Not shown: 200 more checks').count()).toBe(1);
});
