import { beforeEach, expect, test } from 'vitest';
import { revisionsOf } from '../../../src/check/weakening/guard.js';
import { automaton, heater, reportOn } from '../../support/claims.js';
import { useCountedTime } from '../../support/clock.js';
import { specOf } from '../support.js';
import { baseOf, compare } from './support.js';

beforeEach(() => useCountedTime());

function warnings(old, now) {
  const base = baseOf(undefined, `checks: [{ name: c, ${old} }]`);
  const checks = [`name: c, ${now}`];
  const revisions = revisionsOf([specOf(checks)], base, () => true);
  const { diagnostics } = reportOn(now.includes('query') ? automaton() : heater(), checks, { revisions });
  return diagnostics.filter(({ code }) => code.endsWith('-check')).map(({ message }) => message);
}

const SAFE = 'safe: true, avoid: broken';
const sup = (of, limit) => `query: "sup: ${of}", value: { at-most: ${limit} }`;

test.each([
  [SAFE, 'possible: hot, avoid: broken', 'no longer claims "safe"'],
  ['safe: true, avoid: [broken, hot]', SAFE, 'changed "avoid"'],
  [SAFE, `${SAFE}, to: hot`, 'changed "to"'],
  ['reachable: true, to: hot', `${SAFE}, to: hot`, 'no longer claims "a target is reachable"'],
  ['never: broken', 'possible: broken', 'no longer claims "never: broken"'],
  ['never: [broken, hot]', 'never: broken', 'changed "never"'],
  ['never: hot', 'never: { location: hot, where: x > 3 }', 'changed "never"'],
  ['never: broken', 'never: broken, avoid: hot', 'changed "avoid"'],
  ['possible: broken', 'possible: [broken, hot]', 'changed "possible"'],
  ['possible: broken, to: [hot, idle]', 'possible: broken, to: idle', 'changed "to"'],
  ['query: "A[] P.a"', 'query: "A[] P.a || P.b"', 'changed "query"'],
  ['query: "A[] P.a"', 'query: "A[] P.a", expect: false', 'expects its query not to be satisfied'],
  [sup('n', 4), sup('n', 5), 'at most 4 → at most 5'],
  [sup('x', 4), sup('n', 4), 'changed "query"'],
])('warns of %s → %s', (old, now, words) => {
  expect(warnings(old, now)).toEqual([expect.stringContaining(words)]);
});

test.each([
  [SAFE, 'safe: true, avoid: [broken, hot]'],
  ['never: broken', 'never: [broken, hot]'],
  ['never: [broken, gone]', 'never: broken'],
  ['never: broken, avoid: hot', 'never: broken'],
  ['possible: [broken, hot]', 'possible: broken'],
  ['query: "A[] n<5"', 'query: "A[]  n < 5", expect: true'],
  [sup('n', 5), sup('n', 4)],
])('is silent on %s → %s', (old, now) => {
  expect(warnings(old, now)).toEqual([]);
});

test.each([SAFE, 'never: broken'])('a new failure of %s is blamed on its change', (check) => {
  const [{ base, causes }] = compare(baseOf(heater(5)), heater(1), [check]).checks;
  expect(base.verdict).toBe('pass');
  expect(causes).toMatchObject([{ changes: [{ line: 10, key: 'guard' }] }]);
});

test('a location that the base lacks was never reached there', () => {
  const before = heater().replace(/.*broken.*\n/g, '');
  const { checks, diagnostics } = compare(baseOf(before), heater(), [
    'never: broken',
    'possible: broken',
    'never: [broken, hot]',
  ]);
  expect(diagnostics).toEqual([]);
  expect(checks.map(({ base }) => base.verdict)).toEqual(['pass', 'fail', 'fail']);
  expect(checks[0].causes).toHaveLength(1);
});
