/** How long strategies wait, where open bounds and the other player's moves lie ahead. */
import { expect, test } from 'vitest';
import { loadStrategy } from '../../../src/index.js';
import { Rational } from '../../../src/math/rational.js';
import { checkOne, solve } from '../../check/support.js';

/** An interrupt at x = 2 leads to a dead end. */
const trap = (sign) => `initial: a
locations:
  a: { owner: controller, rate: ${-sign}, invariant: x <= 3 }
  dead: { owner: controller }
  done: { target: true }
transitions:
  - { from: a, to: done, guard: x < 2 }
  - { from: a, to: done, guard: x == 3, cost: ${sign} }
  - { from: a, to: dead, guard: x == 2, uncontrollable: true }`;

test('the controller does not wait through an interrupt', () => {
  const { strategy } = solve(trap(1), { strategy: {} });
  const { controller } = loadStrategy(strategy);
  const { transition, next } = controller.move(strategy.start, controller.start(strategy.start));
  expect([transition, next.location]).toEqual([0, 'done']);
});

test('so a failure there has its play', () => {
  expect(checkOne(trap(-1), 'cost: { at-least: 19 }')).toMatchObject({
    verdict: 'fail',
    play: { end: 'target', steps: [{ transition: 0 }] },
  });
});

test('the environment does not let the controller get away first', () => {
  const model = `initial: a
locations:
  a: { owner: controller, rate: 1, invariant: x <= 3 }
  done: { target: true }
transitions:
  - { from: a, to: done, guard: x == 2, cost: -9 }
  - { from: a, to: done, guard: x == 3, cost: -1 }
  - { from: a, to: done, guard: x < 2, uncontrollable: true }
  - { from: a, to: done, guard: x == 3, cost: -1, uncontrollable: true }`;
  const { strategy } = solve(model, { strategy: {} });
  const { environment } = loadStrategy(strategy);
  const reply = environment.move(strategy.start, environment.start(strategy.start), { controllerDelay: '2' });
  expect(reply?.transition).toBe(2);
});

test('a long wait makes up for what the environment gives away afterwards', () => {
  const model = `initial: a
locations:
  a: { owner: environment, rate: 1 }
  b: { owner: environment, rate: 1, invariant: x < 1 }
  done: { target: true }
transitions:
  - { from: a, to: b, reset: x }
  - { from: b, to: done }`;
  const { strategy } = solve(model, { strategy: { bound: '9.99999' } });
  const { environment } = loadStrategy(strategy);
  const wait = environment.move(strategy.start, environment.start(strategy.start));
  const { cost } = environment.move(wait.next, wait.memory).next;
  expect(Rational.parse(cost).compare(Rational.parse(strategy.bound))).toBe(1);
});
