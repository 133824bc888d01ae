import { beforeEach, expect, test } from 'vitest';
import { checkAndWarn } from '../../../src/check/warnings/warn.js';
import { solveAndWarn } from '../../../src/check/values.js';
import { modelText, randomTimedGame, searchGrid } from '../../reference/grid.js';
import { modelOf, specOf } from '../support.js';
import { useCountedTime } from '../../support/clock.js';

// The search for warnings has a time limit of its own.
beforeEach(() => useCountedTime());

const warningsOf = (text, checks) =>
  (checks
    ? checkAndWarn(modelOf(text), [specOf(checks)], {})
    : solveAndWarn(modelOf(text), {})
  ).diagnostics.filter(({ severity }) => severity === 'warning');
const brief = (text, checks) => warningsOf(text, checks).map(({ code, line }) => `${line} ${code}`);

/** Starts in `a` and has the target `done`. The locations come from line 4 on. */
const model = (locations, transitions, rest = '') =>
  [
    'initial: a\nlocations:\n  done: { target: true }',
    ...Object.entries(locations).map(([name, body]) => `  ${name}: { ${body} }`),
    'transitions:',
    ...transitions.map((body) => `  - { ${body} }`),
    rest,
  ].join('\n');
const [MINE, THEIRS, FINISH] = ['owner: controller', 'owner: environment', 'from: a, to: done'];

const MISTAKES = [
  [
    'unreachable-location',
    6,
    'no play reaches "c" or the location behind it',
    { a: MINE, b: MINE, c: MINE },
    [FINISH, 'from: c, to: b', 'from: b, to: done'],
  ],
  [
    'dead-transition',
    8,
    'can never fire, and no play reaches "b"',
    { a: `${MINE}, invariant: x <= 1`, b: MINE },
    [FINISH, 'from: a, to: b, guard: x > 1', 'from: b, to: done'],
  ],
  [
    'stuck',
    5,
    'in "b" with 2 < x <= 3, by a → b',
    { a: `${THEIRS}, invariant: x <= 3`, b: MINE },
    ['from: a, to: b', 'from: b, to: done, guard: x <= 2'],
  ],
  [
    'zero-time-loop',
    8,
    '(a → b → a)',
    { a: MINE, b: `${MINE}, urgent: true` },
    [FINISH, 'from: a, to: b, uncontrollable: true', 'from: b, to: a, reset: x'],
  ],
  ['unbounded-wait', 4, 'at a rate of 0.5', { a: `${THEIRS}, rate: 1/2` }, [FINISH]],
  ['vacuous-cost', 2, 'only because the value is -inf', { a: `${MINE}, rate: -1` }, [FINISH]],
];

test.each(MISTAKES)(
  '%s comes alone, at its line, unless it is ignored',
  (code, line, words, locations, transitions) => {
    const checks = ['cost: { at-most: 5 }'];
    expect(warningsOf(model(locations, transitions), checks)).toMatchObject([
      { code, line, message: expect.stringContaining(words) },
    ]);
    expect(warningsOf(model(locations, transitions, `ignore: [${code}]`), checks)).toEqual([]);
  },
);

test('a check reaches what its starts and constants do', () => {
  const text = model(
    { a: `${MINE}, invariant: x <= N`, b: MINE },
    [FINISH, `${FINISH}, guard: x > 1`, 'from: b, to: done'],
    'constants: { N: 1 }',
  );
  expect(brief(text)).toEqual(['5 unreachable-location', '8 dead-transition']);
  expect(brief(text, ['reachable: true, from: b', 'reachable: true, constants: { N: [1, 2] }'])).toEqual([]);
});

test('nothing is called unreachable when the starts of a check are not known', () => {
  expect(
    brief(model({ a: MINE, b: MINE }, [FINISH, 'from: b, to: done']), ['reachable: true, from: bb']),
  ).toEqual([]);
});

test('a dead end that the checks aim for or avoid is not stuck, nor is a former target', () => {
  const text = model({ a: MINE, b: MINE }, [FINISH, 'from: a, to: b']);
  expect(brief(text)).toEqual(['5 stuck']);
  expect(brief(text, ['reachable: true, to: b', 'reachable: true, avoid: b'])).toEqual([]);
});

test('a loop that takes time, or that the controller can leave, is no mistake', () => {
  const evict = 'from: a, to: b, uncontrollable: true';
  const locations = { a: MINE, b: `${MINE}, urgent: true` };
  expect(brief(model(locations, [FINISH, `${evict}, guard: x >= 1`, 'from: b, to: a, reset: x']))).toEqual(
    [],
  );
  expect(brief(model(locations, [FINISH, evict, 'from: b, to: a', 'from: b, to: done']))).toEqual([]);
});

test('a claim on the value may mean -inf', () => {
  expect(brief(model({ a: `${MINE}, rate: -1` }, [FINISH]), ['value: { exactly: -inf }'])).toEqual([]);
});

test('the states of a location share one warning', () => {
  const text = model(
    { a: MINE, b: MINE },
    [FINISH, 'from: a, to: a, guard: n < 30, update: n += 1', 'from: a, to: b, guard: n >= 2'],
    'variables: { n: { min: 0, max: 30, initial: 0 } }',
  );
  expect(warningsOf(text)).toMatchObject([
    { code: 'stuck', message: expect.stringContaining('n = 2, by a → a → a → b') },
  ]);
});

test('ten of a kind are listed, and the rest counted', () => {
  const spare = Object.fromEntries(Array.from({ length: 25 }, (_, index) => [`s${index}`, MINE]));
  const warnings = warningsOf(model({ a: MINE, ...spare }, [FINISH]));
  expect(warnings).toHaveLength(10);
  expect(warnings[9].message).toContain('15 more');
});

test('with two clocks, the warnings agree with plays on a fine grid of time', () => {
  for (let seed = 1000; seed < 1250; seed++) {
    const game = randomTimedGame(seed);
    const text = modelText(game);
    const { reached, fired, stuck, waiting, loops } = searchGrid(game);
    const warnings = warningsOf(text);
    const about = (code, firstLine) =>
      warnings.filter((each) => each.code === code).map(({ line }) => line - firstLine);
    const dead = [...game.transitions.keys()].filter(
      (index) => !fired.includes(index) && reached.includes(game.transitions[index].from),
    );
    expect([about('stuck', 4), about('unbounded-wait', 4), about('dead-transition', 10)], text).toEqual([
      stuck,
      waiting,
      dead,
    ]);
    expect(
      about('unreachable-location', 4).filter((at) => reached.includes(at)),
      text,
    ).toEqual([]);
    expect([loops(false), loops(true)], text).toContain(about('zero-time-loop', 10).length > 0);
  }
}, 60_000);
