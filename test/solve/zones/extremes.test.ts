import { describe, expect, test } from 'vitest';
import { check, parseModel, parseSpec } from '../../../src/index.js';
import { type EdgeSketch, uppaalXml } from '../../support/uppaal.js';

const LAP: EdgeSketch = { from: 'work', to: 'work', guard: 'x >= 2', update: 'x = 0' };

/** Nothing resets `t`, and no single wait is longer than 3. */
function checked(edges: EdgeSketch[], query: string, value: object) {
  const templates = { P: { locations: { work: 'x <= 3', done: { kind: 'urgent' as const } }, edges } };
  const model = parseModel(uppaalXml({ declarations: 'clock x, t;', templates }), { file: 'model.xml' });
  const { checks, diagnostics } = check(model, parseSpec(JSON.stringify({ checks: [{ query, value }] })));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return checks[0];
}

describe('the supremum of a clock', () => {
  test('is infinite where a lap that takes time can be repeated at will', () => {
    const { verdict, measures } = checked([LAP], 'sup: t', { exactly: 'inf' });
    expect([verdict, measures[0].value]).toEqual(['pass', 'inf']);
  });

  test.each([
    ['the lap', [{ ...LAP, guard: 'x >= 2 && t <= 100' }], 'sup: t', '103'],
    ['the way out', [LAP, { from: 'work', to: 'done', guard: 't <= 100' }], 'sup{P.done}: t', '100'],
    ['the condition', [LAP], 'sup{t - x < 100}: t', '103'],
  ])('is finite where %s bounds the clock', (_, edges, query, value) => {
    expect(checked(edges, query, { 'at-most': 200 }).measures[0].value).toBe(value);
  });

  test.each([
    ['laps', [LAP]],
    ['one wait', [{ from: 'idle', to: 'idle' }]],
  ])('is shown past the limit by %s, and not far past it', (_, edges) => {
    const { verdict, play } = checked(edges, 'sup: t', { 'at-most': 100 });
    const [top, bottom = '1'] = play!.last.clocks.t.split('/');
    expect(verdict).toBe('fail');
    expect(Number(top) / Number(bottom)).toBeGreaterThan(100);
    expect(Number(top) / Number(bottom)).toBeLessThan(110);
  });
});
