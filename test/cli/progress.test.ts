import { expect, test } from 'vitest';
import { checkProgress } from '../../src/cli/progress.js';

test('shows the counts of a search, but not more often than they can be read', () => {
  const lines = [];
  let time = 0;
  const { onProgress, onResult } = checkProgress(
    (line) => lines.push(line),
    () => time,
  );
  onProgress('m.xml', 0, 2);
  for (time of [10, 200, 210])
    onResult({ name: 'mutex', model: 'm.xml', explored: { states: 999, zones: 1234567 } });
  time = 900;
  onResult({ name: 'budget', model: 'm.xml' });
  expect(lines).toEqual([
    'Checking 1/2: m.xml',
    'Checking 1/2: 999 states, 1,234,567 zones for "mutex" in m.xml',
  ]);
});
