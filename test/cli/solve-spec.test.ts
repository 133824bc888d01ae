import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadStrategy } from '../../src/index.js';
import { folderWith, ptg } from '../support/cli.js';

const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url), 'utf8');
const FILES = Object.fromEntries(
  ['pump.ptg.yaml', 'pump.ptg-spec.yaml'].map((name) => [name, example(name)]),
);
const solve = (...args) => ptg(['solve', ...args], { cwd: folderWith(FILES) });

test("a safe check's strategy can be run from the JSON, and hands over at a deadline", async () => {
  const { status, stdout } = await solve(
    'pump.ptg-spec.yaml',
    '--only',
    'no overflow',
    '--strategy',
    '--format',
    'json',
  );
  expect(status).toBe(0);
  const { strategy } = JSON.parse(stdout);
  const { controller } = loadStrategy(strategy);
  const memory = controller.start(strategy.start);
  expect(controller.move(strategy.start, memory)).toBeNull();
  const high = {
    ...strategy.start,
    variables: { level: '3' },
    clocks: { 'rain.since': '0', 'pump.stay': '15' },
  };
  const { next: running } = controller.move(high, memory);
  expect(running.location).toBe('rain.falling, pump.running');
  const { delay, next } = controller.move(running, memory);
  expect([delay, next.forced]).toEqual(['6', true]);
  expect(controller.move(next, memory)).toBeNull();
});

test.each([
  [['pump.ptg-spec.yaml'], 2, /pick it with --only/],
  [['pump.ptg-spec.yaml', '--to', 'pump.idle'], 2, /write "to" in the check/],
  [['pump.ptg.yaml', '--only', 'no overflow'], 2, /this is not a spec/],
  [['pump.ptg-spec.yaml', '--only', 'no overflow', '--max-states', '2'], 3, /unknown[^]*--max-states/],
])('solve %j ends with status %i', async (args, expected, message) => {
  const { status, stdout, stderr } = await solve(...args);
  expect(stdout + stderr).toMatch(message);
  expect(status).toBe(expected);
});
