import { expect, test } from 'vitest';
import { reachability } from '../../src/solve/claim.js';
import { nothingKnown } from '../../src/solve/finding.js';
import { resultOf } from '../../src/check/result.js';
import { Planner } from '../../src/check/planner.js';
import { TimeLimit } from '../../src/util/time-limit.js';
import { folderWith, ptg, ptgJson } from '../support/cli.js';
import { planOf, checkOne, modelOf, specOf } from './support.js';

const model = (most) => `initial: a
locations:
  a: { owner: environment, rate: 1, invariant: x <= ${most} }
  done: { target: true }
transitions:
  - { from: a, to: done }
`;
const FROM = 'from: { location: a, where: x <= 3 }';
const against = (most) => ({ base: { load: () => modelOf(model(most)) } });

test.each([
  ['cost: { at-most: 3 }', {}, 'pass', true],
  ['cost: { at-most: 1 }', {}, 'fail', true],
  ['cost: { at-least: 1, at-most: 2 }', {}, 'fail', true],
  ['cost: { at-most: 1 }', { maxStates: 1 }, 'unknown', false],
  ['regression: { at-most: 0 }', {}, 'skipped', false],
  ['cost: { at-most: 1 }, regression: { at-most: 0 }', {}, 'fail', false],
  ['regression: { at-most: 0 }', against(4), 'pass', true],
  ['regression: { at-most: 0 }', against(2), 'fail', false],
])('says whether the violations of %s are complete (%#)', (claims, options, verdict, violationsComplete) => {
  expect(checkOne(model(3), `${FROM}, ${claims}`, options)).toMatchObject({ verdict, violationsComplete });
});

test('a claim that was set aside leaves the violations incomplete, though no limit was reached', () => {
  const game = modelOf(model(3));
  const task = planOf(game, specOf(['cost: { at-most: 1 }'])).value;
  const failed = new Planner(game, new TimeLimit(), 10)
    .solverFor(task.game)
    .decide(task.claims[0], task.starts);
  const resultWith = (open) =>
    resultOf(task.heading, task.game, [failed, { ...nothingKnown(reachability()), ...open }], 'time', {});
  expect(resultWith({ isSetAside: true })).toMatchObject({ verdict: 'fail', violationsComplete: false });
  expect(resultWith({ isSetAside: true }).limit).toBeUndefined();
  expect(resultWith({})).toMatchObject({ verdict: 'fail', violationsComplete: false, limit: 'time' });
});

test('merging keeps the mark', async () => {
  const cwd = folderWith({
    'm.ptg.yaml': model(3),
    'm.ptg-spec.yaml':
      'checks:\n  - cost: { at-most: 1 }\n  - { cost: { at-most: 1 }, regression: { at-most: 0 } }',
  });
  await ptg(['check', '--shard', '1/1', '--report', 'json=part.json'], { cwd });
  const { report } = await ptgJson(['merge', 'part.json'], { cwd });
  expect(report.checks.map(({ violationsComplete }) => violationsComplete)).toEqual([true, false]);
});
