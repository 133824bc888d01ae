import { expect, test } from 'vitest';
import { check, parseModel, parseSpec } from '../../src/index.js';

const MODEL = `constants: { LIMIT: 3 }
clocks: [x]
initial: busy
locations: { busy: { owner: controller }, done: { target: true } }
transitions: [{ from: busy, to: done, guard: x >= 1 }]`;

const codesWith = (claim: string) =>
  check(parseModel(MODEL), parseSpec(`checks: [{ ${claim} }]`)).diagnostics.map(({ code }) => code);

test.each(['never', 'possible'])('a constant that only "%s" names is used', (claim) => {
  expect(codesWith(`${claim}: done`)).toContain('unused-constant');
  expect(codesWith(`${claim}: { location: done, where: x > LIMIT }`)).not.toContain('unused-constant');
});
