import { expect, test } from 'vitest';
import { baselineOf } from '../../../src/check/regression/baseline.js';
import { revisionsOf } from '../../../src/check/weakening/guard.js';
import { checkAndWarn } from '../../../src/check/warnings/warn.js';
import { parseModel, parseSpec } from '../../../src/read/parse.js';
import { uppaalXml } from '../../support/uppaal.js';
import { fileOf } from './support.js';

/** `N` workers, each of which starts and then pays `price` to finish. */
const workers = (price) =>
  uppaalXml({
    declarations: 'const int N = 1; int[0, 1] load;',
    templates: {
      W: {
        parameters: 'const int[0, N - 1] id',
        edges: [
          { from: 'idle', to: 'busy' },
          { from: 'busy', to: 'done', update: `cost += ${price}` },
        ],
      },
    },
  });

function compare(oldCheck, newCheck, oldPrice = 1) {
  const [old, now] = [oldCheck, newCheck].map((check) => `model: m.xml\nchecks:\n  - { ${check} }\n`);
  const base = {
    kind: 'read',
    label: 'main',
    model: fileOf('m.xml', workers(oldPrice)),
    specs: [{ spec: 'm.ptg-spec.yaml', file: fileOf('m.ptg-spec.yaml', old) }],
  };
  const specs = [parseSpec('m.ptg-spec.yaml', now).value];
  return checkAndWarn(parseModel('m.xml', workers(1)).value, specs, {
    base: baselineOf(base, Buffer.from(workers(1)), parseModel),
    revisions: revisionsOf(specs, base, () => false),
  });
}

const warnings = (old, now) =>
  compare(...[old, now].map((keys) => `reachable: true, to: W(0).done, ${keys}`)).diagnostics.map(
    ({ message }) => message,
  );

const UNLOCATED = 'from: { where: load >= 0 }';
const located = (location) => `from: { location: '${location}', where: load >= 0 }`;
const TWO = 'constants: { N: 2 }';

test.each([
  [located('*'), UNLOCATED, 'narrower "from"'],
  [located('W(0).busy'), UNLOCATED, 'narrower "from"'],
  [`${TWO}, from: [W(0).busy, W(1).busy]`, `${TWO}, from: W(0).busy`, 'narrower "from"'],
  [`${TWO}, avoid: W(1).busy`, TWO, 'changed "avoid"'],
])('warns of %s → %s', (old, now, words) => {
  expect(warnings(old, now)).toEqual([expect.stringContaining(words)]);
});

test.each([
  [UNLOCATED, located('*')],
  [located('W(0).idle'), UNLOCATED],
  [`${TWO}, from: [W(0).busy, W(2).busy]`, `${TWO}, from: W(0).busy`],
])('is silent on %s → %s', (old, now) => {
  expect(warnings(old, now)).toEqual([]);
});

test("a process that only the check's constants give is compared with the base", () => {
  const check = `regression: { at-most: 0 }, to: W(1).done, ${TWO}`;
  expect(compare(check, check, 0).checks).toMatchObject([
    { verdict: 'fail', change: { old: '0', new: '1' } },
  ]);
});
