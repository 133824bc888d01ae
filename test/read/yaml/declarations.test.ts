import { expect, it } from 'vitest';
import { unusedWarnings } from '../../../src/read/unused.js';
import { brief, read } from '../../model/support.js';

const MODEL = `constants: { TOP: 2 * HALF, HALF: 1, FAST: HALF < 2 }
variables:
  n: { min: 0, max: TOP, initial: 0 }
  on: { initial: FAST }
initial: a
locations:
  a: { owner: controller, invariant: x <= TOP }
  b: { target: true }
transitions:
  - { from: a, to: b, guard: on, update: n += 1 }
`;

it.each([
  ['HALF: 1', 'HALF: 1', []],
  ['HALF: 1', 'HALF: TOP', ['constant-cycle 1:19']],
  ['HALF: 1', 'HALF: n', ['unknown-name 1:35']],
  ['HALF: 1', 'HALF: 1, x: 1', ['bad-name 1:38']],
  ['HALF: 1', 'HALF: 1, my-rate: 1', ['bad-name 1:38']],
  ['HALF: 1', 'HALF: 1/4', ['bad-variable 3:21']],
  ['HALF: 1', 'HALF: -1', ['bad-variable 3:21']],
  ['2 * HALF', '2 * FAST', ['expression-type 1:23']],
  ['2 * HALF', '2 / (HALF - 1)', ['division-by-zero 1:21']],
  ['initial: 0', 'initial: 3', ['bad-variable 3:35']],
  ['max: TOP, ', '', ['bad-variable 3:3']],
  ['max: TOP', 'mxa: TOP', ['unknown-key 3:16']],
  ['initial: 0', 'initial: no', ['bad-variable 3:35']],
  ['guard: on', 'guard: n', ['expression-type 10:30']],
  ['n += 1', 'n++', ['bad-update 10:43']],
  ['n += 1', 'n == 1', ['bad-update 10:44']],
  ['n += 1', 'x = 0', ['bad-update 10:42']],
  ['n += 1', 'TOP = 0', ['bad-update 10:42']],
  ['n += 1', 'm = 0', ['unknown-name 10:42']],
  ['n += 1', 'n += on', ['expression-type 10:47']],
  ['n += 1', 'on += 1', ['expression-type 10:42']],
  ['n += 1', 'on = 1', ['expression-type 10:47']],
  ['n += 1', 'on = x > 1', ['misplaced-clock 10:47']],
  ['n += 1', 'on = true and n = 1', ['bad-update 10:46']],
  ['n += 1', '"n = 1, on = false"', ['bad-update 10:48']],
  ['n += 1', '"n = min(n + 1, TOP)"', []],
  ['guard: on', 'gaurd: on', ['unknown-key 10:23']],
])('reports %s changed to %s', (before, after, expected) => {
  expect(brief(read(MODEL.replace(before, after)))).toEqual(expected);
});

it.each([
  ['HALF: 1', 'HALF: 1', []],
  ['HALF: 1', 'HALF: 1, IDLE: 1', ['unused-constant 1:38']],
  [', update: n += 1', '', ['unused-variable 3:3']],
  [/$/, 'clocks: [x, y]', ['unused-clock 11:13']],
  [/$/, 'clocks: [x, y]\nignore: [unused-clock]', []],
])('finds what is unused with %s changed to %s', (before, after, expected) => {
  const { value } = read(MODEL.replace(before, after));
  expect(brief({ diagnostics: unusedWarnings(value) })).toEqual(expected);
});

const N = '{ min: 0, max: TOP, initial: 0 }';
const VARIABLES = /variables:\n.*\n.*/;

it.each([
  [N, '0', '`n: { min: 0, max: 3, initial: 0 }`'],
  [N, '7', '`n: { min: 0, max: 7, initial: 7 }`'],
  [N, '1..5', '`n: { min: 1, max: 5, initial: 1 }`'],
  [N, 'int', '`n: { min: 0, max: 3, initial: 0 }`'],
  [N, '[0, 3]', '`n: { min: 0, max: 3, initial: 0 }`'],
  [N, '', '`n: { min: 0, max: 3, initial: 0 }`'],
  [N, '{}', 'needs the key "initial"'],
  [N, '{ init: 0 }', 'did you mean "initial"'],
  [N, '{ initial: 0 }', 'needs a range'],
  ['{ initial: FAST }', 'true', '`on: { initial: true }`'],
  ['{ initial: FAST }', 'bool', '`on: { initial: false }`'],
  ['{ initial: FAST }', '{ min: 0, max: 1, initial: false }', 'remove "min" and "max"'],
  [VARIABLES, 'variables: [n, on]', 'must be a map'],
  [VARIABLES, 'variables: n', 'must be a map'],
  [VARIABLES, 'variables: [{ name: n, initial: 0 }]', 'must be a map'],
  ['variables:', 'vars:', 'did you mean "variables"'],
  ['constants:', 'constnats:', 'did you mean "constants"'],
  [/constants.*/, 'constants: [TOP, FAST]', 'must be a map'],
  ['HALF: 1', 'HALF: ""', 'has no value'],
  [/n < 2(.*)/, 'y > 1, reset: [y]$1\nclocks: { x: 0, y: 0 }', 'must be a list'],
  [/n < 2(.*)/, 'y > 1, reset: [y]$1\nclocks: x, y', 'must be a list'],
])('gives one error for %s written as %s', (before, after, remedy) => {
  const { diagnostics } = read(MODEL.replace('guard: on,', 'guard: on && n < 2,').replace(before, after));
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(remedy)]);
});

it('names a cycle of constants, and the warning code that was meant', () => {
  expect(read(MODEL.replace('HALF: 1', 'HALF: TOP')).diagnostics[0].message).toContain('TOP → HALF → TOP');
  expect(read(`${MODEL}ignore: [stuk]`).diagnostics[0].message).toMatch(/did you mean "stuck"/i);
});

it('reads a long chain of constants', () => {
  const chain = Array.from({ length: 5000 }, (_, i) => `C${i}: C${i + 1}`).join(', ');
  const { value } = read(MODEL.replace('HALF: 1', `HALF: C0, ${chain}, C5000: 4`));
  expect(`${value.instantiate({}).value.game.states[0].invariant[0].bound}`).toBe('8');
});
