import { expect, test } from 'vitest';
import { whyIncomplete } from '../../src/init/text.js';

test.each([
  [{ limit: 'time', queries: [{}, {}] }, false, 'a query used up its share of the time limit of 9 s'],
  [{ limit: 'time', queries: [{}, {}] }, true, 'the time limit of 9 s was reached'],
  [{}, true, 'the time limit of 9 s was reached'],
  [{}, false, 'given up before the time limit'],
  [{ limit: 'memory' }, false, 'the memory limit was reached'],
])('%j, with the time up: %s', (draft, isTimeUp, words) => {
  expect(whyIncomplete(draft, { timeout: 9 }, isTimeUp)).toContain(words);
});
