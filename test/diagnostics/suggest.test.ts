import { expect, it } from 'vitest';
import { didYouMean } from '../../src/diagnostics/names.js';

it.each([
  ['riks', ['start', 'risk'], 'risk'],
  ['AT_MOST', ['at-least', 'at-most'], 'at-most'],
  ['enviroment', ['controller', 'environment'], 'environment'],
  ['waiting', ['waitings2', 'waitings'], 'waitings'],
  ['y', ['x'], undefined],
  ['nowhere', ['start', 'done'], undefined],
])('suggests for %s', (typed, known, expected) => {
  expect(didYouMean(typed, known)).toBe(expected);
});
