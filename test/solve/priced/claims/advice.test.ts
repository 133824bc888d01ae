/** "May never end" is said just where the table in docs/specs.md guarantees no answer. */
import { expect, test } from 'vitest';
import { Router } from '../../../../src/solve/router.js';
import { TimeLimit } from '../../../../src/util/time-limit.js';
import { planOf, modelOf, specOf } from '../../../check/support.js';

const CLAIMS = {
  reachable: 'reachable: true',
  time: 'time: { at-most: 9 }',
  steps: 'steps: { at-most: 9 }',
  counted: 'cost: { at-least: 1, at-most: 9 }, time: { at-most: 9 }, steps: { at-most: 9 }',
  ceiling: 'cost: { at-most: 9 }',
  value: 'value: { at-least: 1 }',
  floor: 'cost: { at-least: 1 }',
  timedCeiling: 'cost: { at-most: 9 }, time: { at-most: 9 }',
  timedFloor: 'cost: { at-least: 1 }, time: { at-most: 9 }',
  window: 'cost: { at-least: 1, at-most: 9 }',
  recurrent: 'recurrent: { within: 9 }',
};
const UNLESS_ACYCLIC = ['floor', 'timedFloor', 'window', 'recurrent'];
const ANY_OTHER = ['ceiling', 'value', 'floor', 'timedCeiling', 'timedFloor', 'window', 'recurrent'];

const model = ({
  loop = '',
  rate = 1,
  owner = 'environment',
  exit = 0,
  other = 'y',
}) => `clocks: [${[...new Set(['x', other])]}]
initial: a
locations:
  a: { owner: controller, rate: ${rate} }
  b: { owner: ${owner}, invariant: x <= 1 }
  done: { owner: controller, target: true }
transitions:
  - { from: a, to: b, reset: x }
  - { from: b, to: done, guard: ${other} >= 1, cost: ${exit} }
  - { from: done, to: a, cost: -1 }
${loop && `  - { from: a, to: a, ${loop} }`}`;

/** Before any work, every claim for the solver on several clocks is still open. */
function isWarned(text, claim) {
  const { game, starts, claims } = planOf(modelOf(text), specOf([claim])).value;
  const router = new Router(game, {
    timeLimit: new TimeLimit(),
    onBounds: () => undefined,
    forceManyClocks: false,
  });
  return claims.some((each) => !each.implied && router.pursue(each, starts).advance(0).mayNeverEnd);
}

test.each([
  ['no cycle', { rate: -1 }, ['recurrent']],
  ['one clock', { other: 'x', loop: 'cost: -1' }, ['timedCeiling', 'timedFloor', 'window', 'recurrent']],
  ['a cycle with a cost', { loop: 'cost: 1' }, UNLESS_ACYCLIC],
  ['a cycle that must wait at a price', { loop: 'guard: x >= 1, reset: x' }, UNLESS_ACYCLIC],
  ['a free cycle and no environment', { loop: 'cost: 0', owner: 'controller' }, UNLESS_ACYCLIC],
  ['a cycle that waits for free', { loop: 'guard: x >= 1, reset: x', rate: 0 }, ANY_OTHER],
  ['a cycle that may wait ever less', { loop: 'guard: x > 0, reset: x' }, ANY_OTHER],
  ['a cycle that need wait only once', { loop: 'guard: x >= 1' }, ANY_OTHER],
  ['a negative cost', { loop: 'cost: 1', exit: -1, owner: 'controller' }, ANY_OTHER],
  ['a negative rate', { loop: 'cost: 1', rate: -1, owner: 'controller' }, ANY_OTHER],
])('with %s', (_, parts, warned) => {
  expect(Object.keys(CLAIMS).filter((name) => isWarned(model(parts), CLAIMS[name]))).toEqual(warned);
});
