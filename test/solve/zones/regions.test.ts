import { describe, expect, test } from 'vitest';
import { check, type CheckResult, parseModel, parseSpec } from '../../../src/index.js';
import { dice } from '../../reference/dice.js';
import { type Case, randomClaims } from '../../reference/regions/claims.js';
import { regionGraph, type Start } from '../../reference/regions/graph.js';
import { compares, type Sign, UNIT } from '../../reference/regions/points.js';
import { randomQueries } from '../../reference/regions/queries.js';
import { type Family, type Model, randomModel } from '../../reference/regions/random-model.js';
import { CLOCKS, modelText } from '../../reference/regions/write.js';
import { forEachSeed, HANG_SECONDS, NO_TIMEOUT } from '../../reference/seeds.js';

function numberOf(exact: string) {
  const [top, bottom = '1'] = exact.replace('inf', 'Infinity').split('/');
  return Number(top) / Number(bottom);
}

/** Whether a start meets a report's text, such as `0 <= x < 1 && x - y == 0`. */
function meets({ readings }: Start, text: string) {
  const atom = (word: string) => readings[CLOCKS.indexOf(word)] ?? numberOf(word) * UNIT;
  const term = (sum: string) =>
    sum.split(' + ').reduce(
      (total, part) =>
        total +
        part
          .split(' - ')
          .map(atom)
          .reduce((a, b) => a - b),
      0,
    );
  const chain = (words: string[]) =>
    words.every(
      (sign, at) => at % 2 === 0 || compares(term(words[at - 1]), sign as Sign, term(words[at + 1])),
    );
  return text.split(' || ').some((zone) =>
    zone
      .replace(/[()]/g, '')
      .split(' && ')
      .every((each) => chain(each.split(/ ([<>=]=?) /))),
  );
}

function compare(result: CheckResult, { kind, passes, starts = [], allows }: Case, model: Model) {
  expect(result.verdict, 'the verdict').toBe(passes ? 'pass' : 'fail');
  if (passes ? kind === 'possible' : kind === 'safe' || kind === 'never')
    expect(result.play, 'the play').toBeDefined();
  if (allows) {
    const { value } = result.measures[0];
    expect(value !== null && allows(numberOf(value)), `the value ${value}`).toBe(true);
  }
  // A clock that is set to a number is reported in two parts.
  const isSplit = model.processes.some(({ edges }) =>
    edges.some(({ resets }) => resets.some(({ value }) => value)),
  );
  if (isSplit) return;
  const misjudged = starts.filter(
    (start) => start.passes === result.violations.some(({ clocks }) => meets(start, clocks)),
  );
  expect(
    misjudged.slice(0, 1),
    `the violating starts ${result.violations.map(({ clocks }) => clocks).join('; ')}`,
  ).toEqual([]);
}

function agree(family: Family, makeCases: typeof randomClaims, usualCount: number) {
  const counts: Record<string, { pass: number; fail: number; differences: number }> = {};
  function checkAll(model: Model, seed: number) {
    const cases = makeCases(model, regionGraph(model), dice(`checks ${family} ${seed}`));
    const report = check(
      parseModel(modelText(model), { file: family === 'uppaal' ? 'model.xml' : 'model.ptg.yaml' }),
      parseSpec(
        JSON.stringify(
          { checks: cases.map((each, index) => ({ name: `${index}`, ...each.check })) },
          null,
          1,
        ),
      ),
      { timeout: HANG_SECONDS },
    );
    const differences = report.diagnostics
      .filter(({ severity, code }) => severity === 'error' || code === 'internal-error')
      .map(({ code, message }) => `${code}: ${message}`);
    cases.forEach((each, index) => {
      const count = (counts[each.kind] ??= { pass: 0, fail: 0, differences: 0 });
      try {
        compare(
          report.checks.find(({ name }) => name === `${index}`),
          each,
          model,
        );
        count[each.passes ? 'pass' : 'fail']++;
      } catch (error) {
        count.differences++;
        differences.push(`${JSON.stringify(each.check)}: ${(error as Error).message}`);
      }
    });
    expect(differences).toEqual([]);
  }
  try {
    forEachSeed(usualCount, (seed) => randomModel(family, seed), checkAll, modelText);
  } finally {
    const lines = Object.entries(counts).map(
      ([kind, { pass, fail, differences }]) =>
        `${family}, ${kind}: ${pass} pass, ${fail} fail, ${differences} differ`,
    );
    console.log(lines.join('\n'));
  }
}

describe('the zone engine agrees with the region graph', NO_TIMEOUT, () => {
  test('on claims about flat games', () => agree('flat', randomClaims, 16));
  test('on claims about networks', () => agree('network', randomClaims, 8));
  test("on claims about UPPAAL's networks", () => agree('uppaal', randomClaims, 6));
  test("on UPPAAL's queries", () => agree('uppaal', randomQueries, 10));
});
