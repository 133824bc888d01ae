import { beforeEach, expect, test, vi } from 'vitest';
import { checkAndWarn } from '../../../src/check/warnings/warn.js';
import { automaton, heater, reportOn } from '../../support/claims.js';
import { useCountedTime } from '../../support/clock.js';
import { modelOf, specOf } from '../support.js';

beforeEach(() => useCountedTime());

const brief = ({ diagnostics }) => diagnostics.map(({ line, code }) => `${line} ${code}`);

test.each([
  'safe: true, avoid: broken',
  'never: broken',
  'possible: hot',
  'never: { where: x > 9 }, from: hot',
])('%s is warned of unused parts, and not of dead ends', (check) => {
  expect(brief(reportOn(heater(), check))).toEqual([]);
  expect(brief(reportOn(heater(5), check))).toEqual(['10 dead-transition']);
});

test("a large network's unused parts come from the check's own search", () => {
  const model = modelOf(`variables: { n: { min: 0, max: 3000, initial: 0 } }
components:
  c:
    initial: a
    locations: { a: { owner: controller }, b: { owner: controller } }
    transitions:
      - { from: a, to: a, guard: n < 3000, update: n += 1 }
      - { from: a, to: b, guard: n > 3000 }
`);
  const instantiate = vi.spyOn(model, 'instantiate');
  expect(brief(checkAndWarn(model, [specOf(['never: c.b', 'possible: c.a'])], {}))).toEqual([
    '8 dead-transition',
  ]);
  expect(brief(checkAndWarn(model, [specOf(['possible: { where: n == 2500 }'])], {}))).toEqual([]);
  expect(instantiate).not.toHaveBeenCalled();
});

test("a network's environment can move where the controller cannot", () => {
  const network = `target: w.done
components:
  w:
    initial: a
    locations: { a: { owner: environment }, done: {} }
    transitions: [{ from: a, to: done }]
`;
  expect(brief(reportOn(network, 'reachable: true')).join()).not.toContain('dead-transition');
});

test('a transition without a guard is not told to mend one', () => {
  const model = `initial: a
locations: { a: { owner: controller }, b: { owner: controller }, done: { target: true, invariant: x <= 1 } }
transitions: [{ from: a, to: done }, { from: a, to: b, guard: x > 2 }, { from: b, to: done }]`;
  const dead = reportOn(model, 'reachable: true').diagnostics.filter(
    ({ code }) => code === 'dead-transition',
  );
  expect(dead.map(({ message }) => message.includes('guard'))).toEqual([false]);
});

test('a safety query that is won by stopping time is warned of', () => {
  const codes = (query) =>
    reportOn(automaton('true'), `query: "${query}"`).diagnostics.map(({ code }) => code);
  expect(codes('control: A[] P.a')).toEqual(['stops-time']);
  expect(codes('control: A[ P.a W n == 0 ]')).toEqual(['stops-time']);
  expect(codes('control: A[ n > 0 W P.b ]')).toEqual([]);
  expect(codes('control: A[] n > 0')).toEqual([]);
});
