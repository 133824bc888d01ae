import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { renderHtml } from '../../../src/report/html/check-page.js';
import { mergeReports } from '../../../src/run/merge/merge.js';
import { JUMPS } from '../../report/html/models.js';
import { folderWith, ptgJson } from '../../support/cli.js';

const MARKUP = '"><forged>';

async function drawnReport() {
  const cwd = folderWith({ 'a.ptg.yaml': JUMPS, 'a.ptg-spec.yaml': 'checks: [{ cost: { at-most: 4 } }]' });
  const { report } = await ptgJson(['check', '--report=html=page.html'], { cwd });
  return { cwd, report };
}

function* fieldsOf(node) {
  for (const [key, value] of Object.entries(node)) {
    yield [node, key];
    // The other items of a list have the same form as its first two.
    if (value && typeof value === 'object') yield* fieldsOf(value);
    if (Array.isArray(node) && key === '1') return;
  }
}

test('a damaged strategy is bad input', async () => {
  const { cwd, report } = await drawnReport();
  report.checks[0].drawing.strategy = { kind: 'rules', states: MARKUP };
  writeFileSync(join(cwd, 'saved.json'), JSON.stringify(report));
  const merged = await ptgJson(['merge', 'saved.json', '--report=html=page.html'], { cwd });
  expect([merged.status, merged.stderr]).toEqual([2, '']);
  expect(merged.report.diagnostics).toMatchObject([
    { code: 'bad-report', message: expect.stringContaining('strategy') },
  ]);
});

test.each(['strategy', 'plots', 'graph'])('any field of the %s is refused or drawn as text', async (part) => {
  const { cwd, report } = await drawnReport();
  const [check] = report.checks;
  check.drawing = { plots: [], omittedStates: 0, [part]: check.drawing[part] };
  const verdicts = new Set();
  for (const [node, key] of fieldsOf(check.drawing[part])) {
    const kept = node[key];
    for (const forged of [MARKUP, { source: MARKUP }, [], null, -1, '-inf']) {
      node[key] = forged;
      writeFileSync(join(cwd, 'saved.json'), JSON.stringify(report));
      const merged = mergeReports(['saved.json'], cwd);
      verdicts.add(merged.verdict);
      expect(renderHtml(merged), key).not.toContain('<forged>');
    }
    node[key] = kept;
  }
  expect(verdicts).toEqual(new Set(['error', 'fail']));
});
