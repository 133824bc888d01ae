import { expect, test } from 'vitest';
import { parseModel } from '../../src/read/parse.js';

const MEGABYTE = 2 ** 20;

const json = (cost, description = '"d"') =>
  `{"description":${description},"initial":"a","locations":{"a":{"owner":"min"},"z":{"target":true}},` +
  `"transitions":[{"from":"a","to":"z","cost":${cost}}]}`;
const lists = (depth) => '['.repeat(depth) + ']'.repeat(depth);

/** The messages that name a limit. JSON is YAML too, so one text serves for both. */
const refusals = (format, text) =>
  parseModel(`m.ptg.${format}`, text)
    .diagnostics.map(({ message }) => message)
    .filter((message) => message.includes('limit'));

const LIMITS = [
  ['nested lists', 'limit of 200', (extra) => json(1, lists(199 + extra))],
  ['brackets', 'limit of 200', (extra) => json(`"${'('.repeat(200 + extra)}1${')'.repeat(200 + extra)}"`)],
  ['digits', 'limit of 1000', (extra) => json('7'.repeat(1000 + extra))],
  ['decimals', 'limit of 1000', (extra) => json(`0.${'7'.repeat(999 + extra)}`)],
  ['an exponent', 'limit of ±1000', (extra) => json(`1e${1000 + extra}`)],
  ['a negative exponent', 'limit of ±1000', (extra) => json(`1e-${1000 + extra}`)],
];

test.each(LIMITS)('the limit on %s is exact, and is named', (_, limit, textWith) => {
  for (const format of ['json', 'yaml']) {
    expect(refusals(format, textWith(0))).toEqual([]);
    expect(refusals(format, textWith(1))).toEqual([expect.stringContaining(limit)]);
  }
});

test('aliases may expand up to the size limit, and no further', () => {
  const withAliases = (count) =>
    'initial: a\nlocations: { a: { owner: min }, z: { target: true } }\ntransitions:\n' +
    `  - { from: a, to: z, name: &long ${'n'.repeat(MEGABYTE / 16 - 100)} }\n` +
    '  - { from: a, to: z, name: *long }\n'.repeat(count);
  expect(parseModel('m.ptg.yaml', withAliases(255)).value.transitions).toHaveLength(256);
  expect(refusals('yaml', withAliases(256))).toEqual([expect.stringContaining('limit of 16 MB')]);
});
