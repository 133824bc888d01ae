import { describe, expect, test } from 'vitest';
import { check, parseModel, parseSpec } from '../../../src/index.js';
import { type EdgeSketch, uppaalXml } from '../../support/uppaal.js';

const LAP: EdgeSketch = { from: 'work', to: 'work', guard: 'x >= 2', update: 'x = 0' };

/** Nothing resets `t`, and `work` is the first location's invariant. */
function checked(edges: EdgeSketch[], query: string, value: object, work = 'x <= 3') {
  const templates = { P: { locations: { work, done: { kind: 'urgent' as const } }, edges } };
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
    const [top, bottom = '1'] = play.last.clocks.t.split('/');
    expect(verdict).toBe('fail');
    expect(Number(top) / Number(bottom)).toBeGreaterThan(100);
    expect(Number(top) / Number(bottom)).toBeLessThan(110);
  });
});

describe('where the quick search is unsure', () => {
  const far = [{ from: 'work', to: 'done', guard: 'x > 999999990' }];
  // The two clocks are equal, which the quick search forgets once they are past all their bounds.
  const apart = [{ from: 'work', to: 'done', guard: 't - x > 0' }];
  const late = [{ from: 'work', to: 'work', guard: 'x > 5' }, ...apart];

  test.each([
    [far, 'x <= 1000000000', 'sup: t', '1000000000'],
    [far, 'x <= 1000000000', 'inf{P.done}: t', '999999990'],
    [far, 'x <= 1000000000', 'sup: P.done', '1'],
    [far, '', 'sup{P.done}: t', 'inf'],
    [late, '', 'sup: P.done', '0'],
    [late, '', 'inf{P.done}: t', 'inf'],
  ])('%j under "%s" has the answer to %s', (edges, invariant, query, exactly) => {
    expect(checked(edges, query, { exactly }, invariant).verdict).toBe('pass');
  });
});
