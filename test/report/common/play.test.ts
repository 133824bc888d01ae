import { expect, test } from 'vitest';
import { reportPlay } from '../../../src/check/play.js';
import { buildReport } from '../../../src/report/tally.js';
import { annotations } from '../../../src/report/ci/github.js';
import { briefNumber } from '../../../src/report/common/brief.js';
import { renderMarkdown } from '../../../src/report/markdown/page.js';
import { playFacts } from '../../../src/report/common/play.js';
import { renderText } from '../../../src/report/text/check.js';
import { SelfCheckFailure } from '../../../src/util/self-check.js';
import { validCheckReport } from '../../check/support.js';
import { avoiding, DONE, exact, gameOf, playOf } from '../../game/plays.js';

const job = gameOf(
  [
    'a: { owner: controller, urgent: true }',
    'spot: { owner: controller, rate: 0.3 }',
    'done: { target: true, cost: 1 }',
    'dead: { owner: environment }',
  ],
  [
    'from: a, to: spot, reset: x',
    'from: spot, to: a, reset: x',
    'name: evict, from: spot, to: a, uncontrollable: true, reset: x, cost: 3/4',
    'from: a, to: done',
    'from: a, to: dead',
  ],
);
const lap = (delay, edge = 1) => [
  [0, 0],
  [delay, edge],
];
const laps = (count, each) => Array.from({ length: count }, (_, index) => each(index)).flat();
const EVICTED = playOf([...lap(2, 2), ...laps(6, () => lap(2)), [0, 3]]);
const start = (location) => ({ location, variables: {}, clocks: 'x == 0', line: 4, column: 3 });
const BOUND = { relation: 'at-most', limit: '1', value: '2', lower: '2', upper: '2', margin: '-1' };

const failure = (play, quantities = ['cost'], game = job) => ({
  name: 'budget',
  spec: 'm.ptg-spec.yaml',
  line: 2,
  model: 'm.ptg.yaml',
  severity: 'error',
  verdict: 'fail',
  message: 'too much',
  constants: {},
  starts: 'a',
  measures: quantities.map((quantity) => ({ quantity, ...BOUND })),
  violations: [start('a')],
  play: reportPlay(game, play),
});
const reportOf = (result) => validCheckReport(buildReport([result], []));
const told = (result) => playFacts(reportOf(result).checks[0]).map(({ label, text }) => `${label}: ${text}`);

test('the JSON has each step, and sums by location and by transition', () => {
  const play = reportPlay(job, EVICTED);
  expect(play.steps[1]).toEqual({
    location: 'spot',
    variables: {},
    clocks: { x: '0' },
    delay: '2',
    transition: 2,
    name: 'evict',
    to: 'a',
    line: 11,
    by: 'environment',
    waitCost: '3/5',
    transitionCost: '3/4',
    total: '27/20',
  });
  expect(play).toMatchObject({ end: 'target', avoided: false, time: '14', finalCost: '1', cost: '119/20' });
  expect(play.byLocation[1]).toEqual({ location: 'spot', line: 5, time: '14', cost: '21/5' });
  expect(play.byTransition.map(({ transition, count, cost }) => [transition, count, cost])).toEqual([
    [0, 7, '0'],
    [2, 1, '3/4'],
    [1, 6, '0'],
    [3, 1, '0'],
  ]);
});

test('an illegal play is a fault, not a report', () => {
  expect(() => reportPlay(job, playOf([[1, 3]]))).toThrow(SelfCheckFailure);
});

test('a cost check tells the route, the outcome and the sources of the cost', () => {
  expect(told(failure(EVICTED))).toEqual([
    'play: from a, x = 0: a → spot, wait 2, environment takes evict (+1.35) → (a → spot, wait 2) × 6 (+3.6) → a → done',
    'outcome: reaches done with cost 5.95',
    'cost: +4.2 for waiting 14 in spot (line 5); +1 for ending in done (line 6); +0.75 for evict (line 11)',
  ]);
});

test('a check of time and steps tells those instead', () => {
  expect(told(failure(EVICTED, ['time', 'steps']))).toEqual([
    'play: from a, x = 0: a → spot, wait 2, environment takes evict → (a → spot, wait 2) × 6 → a → done',
    'outcome: reaches done with time 14, 15 steps',
    'time: 14 in spot (line 5)',
  ]);
});

test('laps fold although their variables differ', () => {
  const result = failure(EVICTED);
  result.play.steps.forEach((step, index) => (step.variables = { left: `${20 - index}` }));
  expect(told(result)[0]).toMatch(/^play: from a, left = 20, x = 0: .*\(a → spot, wait 2\) × 6/);
});

test('a play that does not arrive says why', () => {
  const dead = playOf([[0, 4]], 'stuck');
  expect(failure(dead).play.cost).toBe('inf');
  expect(told(failure(dead))[1]).toMatch(/^outcome: stuck in dead, x = 0 \(line 7\)/);
  expect(told(failure(playOf([], 'stuck'), [], avoiding(job, 'a')))).toEqual([
    'play: from a, x = 0: a',
    'outcome: enters a, x = 0 (line 4), which the check avoids',
  ]);
  expect(told(failure(playOf([...lap(1), ...lap(0, 2)], 'loop', { loopFrom: 2 })))).toEqual([
    'play: from a, x = 0: a → spot, wait 1 → (a → spot, environment takes evict) for ever',
    'outcome: never reaches a target, and keeps coming back to a, x = 0 (line 4) in no time',
  ]);
});

test('laps with ever different waits fold into a range', () => {
  expect(
    told(
      failure(
        playOf(
          laps(5000, (index) => lap(index + 1)),
          'truncated',
        ),
      ),
    ).slice(0, 2),
  ).toEqual([
    'play: from a, x = 0: (a → spot, wait 1 to 5000) × 5000 (+3750750) → a → …',
    'outcome: not over after 10000 steps, with cost 3750750 and time 12502500 so far',
  ]);
});

test('a long play without a pattern keeps its ends, and leaves room for the violating starts', () => {
  const moves = laps(4999, (index) => lap(1, 1 + (((index * index * index) % 10_007) % 2)));
  const violations = Array.from({ length: 20 }, (_, index) => start(`${'long'.repeat(25)}${index}`));
  const { message } = annotations(reportOf({ ...failure(playOf([...moves, [0, 3]])), violations })).shown[0];
  expect(message.length).toBeLessThanOrEqual(4096);
  expect(message).toMatch(
    /long19, x == 0\nplay: .* → … 99\d\d steps … → .* → done\noutcome: .*\ncost: .*\)$/,
  );
});

test('small shares are summed', () => {
  const costs = [1, 2, 3, 4, 5, 6, -7];
  const game = gameOf(
    ['a: { owner: controller }', DONE],
    [...costs.map((cost) => `from: a, to: a, cost: ${cost}`), 'from: a, to: done'],
  );
  const play = playOf([0, 1, 2, 3, 4, 5, 6, 7].map((edge) => [0, edge]));
  expect(told(failure(play, ['cost'], game))[2]).toMatch(
    /^cost: -7 for a → a \(line 13\); .*; \+3 for 2 others$/,
  );
});

test.each([
  ['43/3', '43/3 (≈14.33)'],
  [`1/${2n ** 100n}`, '≈7.88861e-31'],
  [`-${2n ** 100n - 1n}/${2n ** 99n}`, '≈-2'],
  [`${15n * 10n ** 400n}`, '≈1.5e401'],
])('a number stays short (%#)', (number, text) => {
  expect(briefNumber(exact(number))).toBe(text);
});

test('names stay text in every format', () => {
  const game = gameOf(
    ['a: { owner: controller }', DONE],
    ['name: "\\n::error::<b>##[x]", from: a, to: done, cost: 2'],
  );
  const report = reportOf(failure(playOf([[0, 0]]), ['cost'], game));
  for (const text of [renderText(report, { colour: false }), annotations(report).shown[0].message]) {
    expect(text).toContain('take \\n::error::<b># #[x] (+2)');
    expect(text).not.toMatch(/^\s*::|##\[/m);
  }
  expect(renderMarkdown(report)).toMatch(/^- Play: from a, x = 0: a, take .*\\<b\\>/m);
  expect(renderMarkdown(report)).not.toContain('<b>');
});
