import { expect, test } from 'vitest';
import { edited } from '../check/blame/support.js';
import { checked, costing, flat, JOBS, modelOf, PIPELINE } from './support.js';

const blamed = ({ checks: [{ causes = [] }] }) =>
  causes.flatMap(({ changes }) =>
    changes.map(
      ({ file = '', line, subject, old, new: now }) => `${file}:${line} ${subject}: ${old} → ${now}`,
    ),
  );

const ALONE = edited(PIPELINE, ['N: 2', 'N: 1']);
const RENAMED = edited(ALONE, ['runner', 'agent']);

test.each([
  ['an entry of a table', edited(ALONE, ['[1, 3, 5]', '[2, 4, 5]']), JOBS, [':4 constant PRICE(0): 1 → 2']],
  [
    'a location',
    edited(ALONE, ['.most', '.most + 1']),
    JOBS,
    [expect.stringMatching(/^:14 location runner.busy/)],
  ],
  [
    'a renamed component',
    edited(RENAMED, ['to: idle,', 'to: idle, cost: 1,']),
    JOBS,
    [':17 transition agent: busy → idle: null → 1'],
  ],
  [
    'an edited row',
    ALONE,
    edited(JOBS, ['2,4', '2,5'], ['lint', 'style']),
    ['jobs.csv:3 jobs(1).most: 4 → 5'],
  ],
  [
    'an added row',
    ALONE,
    edited(JOBS, ['build', 'SECRET,1,1\nbuild']),
    ['jobs.csv:3 jobs(1): null → { least: 1, most: 1 }'],
  ],
  [
    'a file saved another way',
    RENAMED,
    `Jobs\n${edited(JOBS, [',', ';'], ['4', '240s'], ['3', '3,5'])}`,
    ['jobs.csv:5 jobs(2).most: 3 → 3.5'],
  ],
])('%s is blamed', (_, model, jobs, expected) => {
  const base = modelOf(ALONE, { 'jobs.csv': JOBS });
  const report = checked(modelOf(model, { 'jobs.csv': jobs }), 'regression: { at-most: 0 }', { base });
  expect(report.checks).toMatchObject([{ verdict: 'fail', change: { old: '9' } }]);
  expect(blamed(report)).toEqual(expected);
});

function after(cost, file, old, now, oldCost = cost) {
  const [base, head] = [
    [oldCost, old],
    [cost, now],
  ].map(([text, content]) => modelOf(costing(text, `data: { d: ${file} }`), { [file]: content }));
  return checked(head, 'regression: { at-most: 0 }', { base });
}

test('a removed row is blamed, without the columns that the model does not use', () => {
  const report = after(
    'min(d(i).p for i in indices(d))',
    'd.csv',
    'n,p\na,3\nSECRET,1\nb,2',
    'n,p\na,3\nb,2',
  );
  expect(blamed(report)).toEqual(['d.csv:3 d(1): { p: 1 } → null']);
});

test('a number that stood in the place of a used one is not shown', () => {
  const [old, now] = ['- { pin: true, v: 987654 }\n- { v: 1 }', '- { v: 2 }'];
  const report = after('d(0).v', 'd.yaml', old, now, 'd(1).v');
  expect(report.verdict).toBe('fail');
  expect(JSON.stringify(report)).not.toContain('987654');
});

test("the base's times are given in today's unit", () => {
  const [base, head] = [
    ['s', '90'],
    ['min', '2'],
  ].map(([unit, duration]) =>
    modelOf(
      flat(`time-unit: ${unit}`, `a: { owner: environment, duration: ${duration} }`, 'from: a, to: done'),
    ),
  );
  expect(checked(head, 'time: { at-most: 100s }', { base }).checks).toMatchObject([
    { verdict: 'fail', measures: [{ value: '2' }], base: { verdict: 'pass', measures: [{ value: '3/2' }] } },
  ]);
});
