import { expect, test } from 'vitest';
import { buildReport } from '../../../src/report/tally.js';
import { dice } from '../../reference/dice.js';
import { validCheckReport } from '../support.js';
import { blamed, edited, JOB, stagesModel, subjects } from './support.js';

const job = (...edits) => blamed(JOB, edited(JOB, ...edits), 'cost: { at-most: 5 }');
const stages = (base, head, limit, options = {}) =>
  blamed(stagesModel(base), stagesModel(head), `cost: { at-most: ${limit} }`, options);

test('names the guilty key with its texts and the value once undone, and not the harmless one', () => {
  const { causes, result } = job(['cost: 1/4', 'cost: 3/4'], ['cost: 20', 'cost: 30']);
  expect(causes).toMatchObject([
    {
      changes: [{ line: 11, subject: 'transition run', key: 'cost', old: '1/4', new: '3/4' }],
      undone: { verdict: 'pass', measures: [{ value: '9/2' }] },
      complete: true,
    },
  ]);
  validCheckReport(buildReport([result], []));
});

test.each([
  ['a constant', [['PRICE: 1', 'PRICE: 2']], ['constant PRICE']],
  [
    'a removed transition',
    [['  - { from: plan, to: done, guard: left == 0 }\n', '']],
    ['transition plan → done'],
  ],
  ['a range and the start that needs it', [['max: 2, initial: 2', 'max: 3, initial: 3']], ['variable left']],
  [
    'a new constant and its use',
    [
      ['PRICE: 1', 'PRICE: 1, FEE: 2'],
      ['cost: 1/4', 'cost: FEE'],
    ],
    ['transition run', 'constant FEE'],
  ],
  [
    'the one harmful use of a new constant',
    [
      ['PRICE: 1', 'PRICE: 1, FEE: 30'],
      ['cost: 1/4', 'cost: FEE / 10'],
      ['cost: 20', 'cost: FEE'],
    ],
    ['transition run'],
  ],
  [
    'a constant renamed and raised',
    [
      ['PRICE', 'RATE'],
      ['RATE: 1', 'RATE: 2'],
    ],
    ['location spot', 'constant RATE', 'constant PRICE'],
  ],
  [
    'a change among renames',
    [
      ['spot', 'cloud'],
      ['left', 'todo'],
      ['rate: PRICE', 'rate: 2 * PRICE'],
    ],
    ['location cloud'],
  ],
  [
    'a constant that became a variable',
    [['constants: { PRICE: 1 }\nvariables:', 'variables:\n  PRICE: { min: 0, max: 2, initial: 2 }']],
    ['variable PRICE', 'constant PRICE'],
  ],
])('blames %s', (_, edits, expected) => {
  const found = job(...edits);
  expect(subjects(found).map((names) => names.sort())).toEqual([[...expected].sort()]);
  expect(found.causes[0].undone.verdict).toBe('pass');
});

test('changes that only fail together are named together', () => {
  expect(subjects(stages([1, 1, [5, 1]], [2, 2, [5, 2]], 8))).toEqual([
    ['transition t0.0', 'transition t1.0'],
  ]);
  expect(subjects(stages([1, 1, 1], [2, 2, 2], 4))).toEqual([
    ['transition t0.0', 'transition t1.0', 'transition t2.0'],
  ]);
});

test('independent causes are each named, with what undoing one alone gives', () => {
  const found = stages([1, 1, [5, 1]], [4, 6, [5, 2]], 8);
  expect(subjects(found)).toEqual([['transition t0.0'], ['transition t1.0']]);
  expect(found.causes.map(({ undone }) => [undone.verdict, undone.measures[0].value])).toEqual([
    ['fail', '12'],
    ['fail', '10'],
  ]);
});

test('a harmless rewrite on the way to the cause is not blamed', () => {
  const base = stagesModel([[0, 1], 1]);
  const head = edited(
    base,
    ['name: t0.1, from: s0, to: s1, cost: 1 }', 'from: s0, to: via }\n  - { from: via, to: s1, cost: 1 }'],
    ['locations:', 'locations:\n  via: { owner: environment, urgent: true }'],
    ['to: s2, cost: 1', 'to: s2, cost: 2'],
  );
  expect(subjects(blamed(base, head, 'cost: { at-most: 2 }'))).toEqual([['transition t1.0']]);
});

test('a costly new detour is named with its location and its exit', () => {
  const base = stagesModel([1]);
  const head = `${edited(base, ['locations:', 'locations:\n  via: { owner: environment, urgent: true }'])}
  - { name: in, from: s0, to: via }
  - { name: out, from: via, to: s1, cost: 5 }`;
  expect(subjects(blamed(base, head, 'cost: { at-most: 2 }'))).toEqual([
    ['transition in', 'location via', 'transition out'],
  ]);
});

test('an edit to an anchor is one cause', () => {
  const found = stages(['&c 1', '*c'], ['&c 2', '*c'], 2);
  expect(found.causes).toMatchObject([{ changes: [{ line: 7 }, { line: 7 }], undone: { verdict: 'pass' } }]);
});

test('nothing is blamed when the base fails the check too', () => {
  expect(stages([5, 1], [5, 2], 4)).toMatchObject({ causes: [], solves: 1 });
});

const many = (guilty) => [
  [Array(256).fill(0).concat(10)],
  [Array.from({ length: 256 }, (_, j) => (j === guilty ? 11 : 1)).concat(10)],
];

test.each([0, 100, 255])('change %i of 256 is found in a logarithmic number of solves', (guilty) => {
  const found = stages(...many(guilty), 10);
  expect(subjects(found)).toEqual([[`transition t0.${guilty}`]]);
  expect(found.solves).toBeLessThanOrEqual(8 + 3);
});

test('when time runs out, only what was shown is said', () => {
  const after = (mostSolves) => stages(...many(2), 10, { mostSolves }).causes;
  expect(after(0)).toEqual([]);
  expect(after(3)).toEqual([]);
  const [suspects] = after(7);
  expect(suspects).toMatchObject({ complete: false, undone: { verdict: 'pass' } });
  expect(suspects.changes.map(({ subject }) => subject)).toEqual(
    [0, 1, 2, 3].map((j) => `transition t0.${j}`),
  );
});

test('an unknown verdict proves nothing', () => {
  expect(stages([1, 1], [1, 5], 2, { options: { maxStates: 1 } }).causes).toEqual([]);
});

test('on seeded edits, undoing what is named mends the check, and each named change can tip it', () => {
  const total = (rows) => rows.reduce((sum, costs) => sum + Math.max(...costs), 0);
  let failures = 0;
  for (let seed = 0; seed < 80; seed++) {
    const { between, percent } = dice(`blame ${seed}`);
    const base = Array.from({ length: 3 }, () => [between(0, 6), between(0, 6)]);
    const head = base.map((costs) => costs.map((cost) => (percent(60) ? cost + between(-2, 4) : cost)));
    const limit = total(base) + between(0, 3);
    if (total(head) <= limit) continue;
    failures++;
    const bitOf = (subject) => 1 << (2 * Number(subject.at(-3)) + Number(subject.at(-1)));
    const undoing = (mask) =>
      total(head.map((costs, i) => costs.map((cost, j) => (mask & (1 << (2 * i + j)) ? base[i][j] : cost))));
    const maskOf = (names) => names.reduce((mask, name) => mask | bitOf(name), 0);
    const found = stages(base, head, limit);
    const names = subjects(found);
    expect(undoing(maskOf(names.flat())), `seed ${seed}`).toBeLessThanOrEqual(limit);
    found.causes.forEach(({ undone }, i) =>
      expect(undone.measures[0].value).toBe(`${undoing(maskOf(names[i]))}`),
    );
    for (const name of names.flat()) {
      const masks = Array.from({ length: 64 }, (_, mask) => mask);
      expect(masks.some((mask) => undoing(mask) > limit && undoing(mask | bitOf(name)) <= limit)).toBe(true);
    }
  }
  expect(failures).toBeGreaterThan(20);
});
