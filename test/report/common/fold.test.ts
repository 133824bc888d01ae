import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fold } from '../../../src/report/common/fold.js';

const unfold = (stretches) =>
  stretches.flatMap(({ kind, repeat }) =>
    repeat ? Array(repeat.times).fill(unfold(repeat.lap)).flat() : [kind],
  );

test('folding loses nothing', () => {
  const sequences = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(sequences, (keys) => {
      const distinct = [...new Set(keys)];
      expect(unfold(fold(keys))).toEqual(keys.map((key) => distinct.indexOf(key)));
    }),
    { seed: 1 },
  );
});

test('a repeat may be made of repeats', () => {
  expect(fold([...`${'ab'.repeat(99)}c`.repeat(50)])).toMatchObject([
    { length: 9950, repeat: { times: 50, lap: [{ repeat: { times: 99 } }, { length: 1 }] } },
  ]);
});
