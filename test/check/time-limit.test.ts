/** Work outside the solvers watches the time limit too. Unwatched, most of these inputs take minutes or hours. */
import { expect, test } from 'vitest';
import { check, parseModel, parseSpec, solve } from '../../src/index.js';
import { useCountedTime } from '../support/clock.js';
import { uppaalXml } from '../support/uppaal.js';

const yaml = (variables, invariant, loops) =>
  parseModel(`
clocks: [x, y]
variables: { ${variables} }
initial: a
locations:
  a: { owner: controller, invariant: ${invariant} }
  done: { target: true }
transitions:
${loops.map((loop) => `  - { from: a, to: a, ${loop} }`).join('\n')}
  - { from: a, to: done }`);

const network = (declarations, loop) =>
  parseModel(
    uppaalXml({
      declarations,
      templates: {
        P: {
          edges: [
            { from: 'a', to: 'a', ...loop },
            { from: 'a', to: 'done' },
          ],
        },
      },
    }),
    { file: 'm.xml' },
  );

const range = (name, max) => `${name}: { min: 0, max: ${max}, initial: 0 }`;
const specOf = (keys) => parseSpec(`checks: [{ ${keys} }]`);
const LIMITS = { timeout: 1, maxStates: 1e9 };

const lateFault = () =>
  yaml(range('n', 1), 'x <= 1 && y <= 30000', [
    'guard: x == 1, reset: x',
    'guard: y == 30000 && 0 < x < 1, update: n += 1',
  ]);
const counter = (max) => yaml(range('n', max), 'x <= 1', [`guard: n < ${max}, update: n += 1`]);
const slowFunction = () =>
  network('int n; int f() { int s; for (i : int[0,900]) for (j : int[0,900]) s = j; return s; }', {
    guard: 'n < 30000 && f() > 0',
    update: 'n++',
  });

const CLOCKS = Array.from({ length: 24 }, (_, index) => `c${index}`);
const each = (bound) => CLOCKS.map((clock) => `${clock} ${bound}`).join(' && ');
const manyClocks = () =>
  parseModel(`
clocks: [${CLOCKS}]
initial: a
locations: { a: { owner: controller, invariant: ${each('<= 1')} }, done: { target: true } }
transitions: [{ from: a, to: done }]`);

test.each([
  ['the search for faults', lateFault, 'reachable: true'],
  ['expansion', () => counter(1e9), 'reachable: true'],
  ['a wide "from"', () => counter(1e9), 'reachable: true, from: { location: a, where: n > 0 }'],
  [
    'a "from" with many corners',
    manyClocks,
    `reachable: true, from: { location: a, where: ${each('>= 0')} }`,
  ],
  ['a UPPAAL function', slowFunction, 'reachable: true, to: P.done'],
  [
    'a UPPAAL select',
    () => network('int n, m;', { select: 'i : int[0,999]', update: 'm = n, n = i' }),
    'reachable: true, to: P.done',
  ],
  [
    'a wide "from" in a network',
    () => network('int n, m;', {}),
    'reachable: true, to: P.done, from: { location: P.a, where: n + m > 0 }',
  ],
])('%s stops at the time limit', (_, model, keys) => {
  useCountedTime(0.01);
  const { checks, diagnostics } = check(model(), specOf(keys), LIMITS);
  expect(checks).toMatchObject([{ verdict: 'unknown', limit: 'time' }]);
  expect(checks[0].message).toContain('the time limit of 1 s was reached');
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each([
  [lateFault, {}, 'a'],
  [slowFunction, { to: 'P.done', where: 'n > 5' }, 'P.a'],
])('a model that is not built in time is solved with the widest bounds', (model, aim, location) => {
  useCountedTime(0.01);
  expect(solve(model(), { ...LIMITS, ...aim })).toMatchObject({
    limit: 'time',
    initial: { location, value: null, lower: '-inf', upper: 'inf' },
  });
});

test('a goal that is not even compiled in time leaves no values', () => {
  useCountedTime(0.01);
  const report = solve(slowFunction(), { ...LIMITS, where: 'n == f()' });
  expect(report).toMatchObject({ limit: 'time', initial: null, diagnostics: [] });
});

test('a base that is not built in time leaves "regression" unknown, and blames the time', () => {
  useCountedTime(0.001);
  const { checks } = check(counter(1), specOf('regression: { at-most: 0 }'), {
    ...LIMITS,
    base: counter(1e9),
  });
  expect(checks).toMatchObject([{ verdict: 'unknown', limit: 'time' }]);
});

test('once the overtime is spent, no further check is solved', () => {
  useCountedTime(0.01);
  const spec = parseSpec(`checks: [${Array(300).fill('{ reachable: true }')}]`);
  const { checks } = check(counter(1), spec, LIMITS);
  expect(checks).toHaveLength(300);
  expect(checks.at(-1)).toMatchObject({ verdict: 'unknown', limit: 'time' });
});

test('a model that was cut off can be checked again', () => {
  const [model, spec] = [counter(2000), specOf('reachable: true')];
  useCountedTime(0.1);
  expect(check(model, spec, LIMITS).verdict).toBe('unknown');
  useCountedTime();
  expect(check(model, spec, LIMITS).verdict).toBe('pass');
});
