import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { solveCheck } from '../../src/check/solve-check.js';
import { check, loadModel, loadSpec, parseSpec } from '../../src/index.js';
import { parseModel } from '../../src/read/parse.js';
import { dataBeside } from '../../src/run/files/data.js';
import { TimeLimit } from '../../src/util/time-limit.js';
import { solveOneClock } from '../../src/solve/one-clock/solve.js';
import { specOf } from '../check/support.js';
import { fromGame, toCurve } from '../reference/convert.js';
import { showCurve } from '../reference/curve.js';
import { iterate } from '../reference/iterate.js';
import {
  callChain,
  charging,
  machineShop,
  pipeline,
  pumpCooling,
  retry,
  solarHouse,
  spotJob,
  UNIT,
} from './figures.js';

const EXAMPLES = fileURLToPath(new URL('../../examples/', import.meta.url));
const MODEL = '.ptg.yaml';
const stems = readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith(MODEL))
  .map((file) => file.slice(0, -MODEL.length));
const modelFile = (stem) => `${EXAMPLES}${stem}${MODEL}`;
const guide = readFileSync(`${EXAMPLES}README.md`, 'utf8');

describe.each(stems)('%s', (stem) => {
  const file = { name: stem + MODEL, path: modelFile(stem) };
  const model = parseModel(file.name, readFileSync(file.path), dataBeside(file, [EXAMPLES])).value;
  const { game } = model.instantiate({}).value;

  test('passes its spec with no warnings', () => {
    const report = check(loadModel(modelFile(stem)), loadSpec(`${EXAMPLES}${stem}.ptg-spec.yaml`));
    expect(report.diagnostics).toEqual([]);
    expect(report.checks.filter(({ verdict }) => verdict !== 'pass')).toEqual([]);
    expect(report.verdict).toBe('pass');
  });

  test.runIf(game.clocks.length === 1)('has the values of the reference', () => {
    const description = fromGame(game);
    const { values, settled } = iterate(description, 200);
    const { upper, exact } = solveOneClock(game, new TimeLimit());
    const found = Object.values(description.locations).map(({ invariant }, state) =>
      toCurve(upper[state], invariant),
    );
    expect({ settled, exact }).toEqual({ settled: true, exact: true });
    expect(found.map(showCurve)).toEqual(values.map(showCurve));
  });

  test('is in the guide', () => {
    expect(guide).toContain(`(${stem}${MODEL})`);
  });
});

const within = (ms) => ({ avoid: { location: ['primary', 'fallback'], where: `latency > ${ms}` } });

test.each([
  ['spot-job', '15.425', {}, spotJob()],
  ['spot-job', '15.80', { avoid: 'on-demand' }, spotJob({ onDemand: false })],
  ['spot-job', '17.70', { constants: { EVICTIONS: 3 } }, spotJob({ evictions: 3 })],
  ['spot-job', '18.75', { avoid: 'spot' }, spotJob({ deadline: 6.25 })],
  ['retry', '3.75', {}, retry()],
  ['retry', '5.10', within(1200), retry({ deadline: 1200 })],
  ['retry', '6.45', within(900), retry({ deadline: 900 })],
  ['solar-house', '2.498', {}, solarHouse()],
  ['solar-house', '0.718', { constants: { CLOUDS: 0 } }, solarHouse({ clouds: 0 })],
  ['solar-house', '3.33', { constants: { CLOUDS: 4 } }, solarHouse({ clouds: 4 })],
  ['solar-house', '4.208', { constants: { CAPACITY: 0 } }, solarHouse({ capacity: 0 })],
  ['charging', '10.78', {}, charging()],
  ['charging', '5.04', { constants: { CUTS: 0 } }, charging({ cuts: 0 })],
  ['charging', '6.86', { constants: { CUTS: 1 } }, charging({ cuts: 1 })],
  ['charging', '14.28', { from: { location: 'parked', where: 'slot == 4' } }, charging({ firstSlot: 2 })],
  ['pipeline', '24', {}, pipeline()],
  ['machine-shop', '625', {}, machineShop()],
  ['machine-shop', '420', { constants: { FAULTS: 0 } }, machineShop({ faults: 0 })],
  ['machine-shop', '640', { constants: { FAULTS: 2 } }, machineShop({ faults: 2 })],
])('%s costs %s under %j, as the guide says', (stem, quoted, scenario, worked) => {
  expect(worked / UNIT).toBe(Number(quoted));
  expect(guide).toContain(` ${quoted} `);
  const spec = { checks: [{ ...scenario, value: { exactly: `${worked}/${UNIT}` } }] };
  const report = check(loadModel(modelFile(stem)), parseSpec(JSON.stringify(spec)));
  expect(report.checks).toMatchObject([{ verdict: 'pass' }]);
});

test.each([
  ['spot-job', '16.525', 10.5, spotJob],
  ['spot-job', '18.75', 8, spotJob],
  ['charging', '14.70', 10, charging],
  ['machine-shop', '705', 6, machineShop],
  ['pipeline', '30.4', 15, pipeline],
  ['pipeline', '32', 11, pipeline],
])('%s costs %s with a deadline of %d, and no less', (stem, quoted, deadline, workOut) => {
  expect(workOut({ deadline }) / UNIT).toBe(Number(quoted));
  expect(guide).toContain(` ${quoted} `);
  const checks = ['at-most', 'below'].map((bound) => ({
    cost: { [bound]: quoted },
    time: { 'at-most': deadline },
  }));
  const report = check(loadModel(modelFile(stem)), parseSpec(JSON.stringify({ checks })));
  expect(report.checks).toMatchObject([{ verdict: 'pass' }, { verdict: 'fail' }]);
});

test.each([
  ['spot-job', '661/40', 10.5],
  ['machine-shop', '705', 6],
])('solving a check of %s finds the cost of %s within its deadline', (stem, value, deadline) => {
  const model = parseModel(stem + MODEL, readFileSync(modelFile(stem))).value;
  const spec = specOf([`cost: { at-most: 0 }, time: { at-most: ${deadline} }`]);
  const { initial, strategy } = solveCheck(model, spec, undefined, { strategy: {} });
  expect([initial.value, strategy.controller.promise]).toEqual([value, value]);
  expect(strategy.clocks).toContain('time');
});

test.each([
  ['7.5', 9, {}],
  ['8.1', 9, { timeout: 2500 }],
  ['8.76', 9, { timeout: 30_000 }],
  ['5.1', 6, { timeout: 1500 }],
  ['10.6', 12, { retries: 3 }],
])('call-chain takes %s s and %d queries under %j, and no less', (seconds, queries, settings) => {
  expect(callChain(settings)).toEqual({ time: Math.round(1000 * Number(seconds)), queries });
  expect(guide).toMatch(new RegExp(` ${seconds} +\\| ${queries} `));
  const constants = { TIMEOUT: settings.timeout, RETRIES: settings.retries };
  const checks = [
    { constants, time: { 'at-most': `${seconds}s` } },
    { constants, time: { below: `${seconds}s` } },
    { constants, value: { exactly: queries } },
  ];
  const report = check(loadModel(modelFile('call-chain')), parseSpec(JSON.stringify({ checks })));
  expect(report.checks.map(({ verdict }) => verdict)).toEqual(['pass', 'fail', 'pass']);
});

test.each([
  ['As it is', 13, {}],
  ['A pit of five marks', 18, { depth: 5 }],
  ['A mark every 4 minutes', 9, { rise: 4 }],
  ['Runs of up to 9 minutes', 10, { run: 9 }],
])('pump: %s, it may cool for %d minutes, and no more', (row, minutes, settings) => {
  expect(pumpCooling(settings)).toBe(minutes);
  expect(guide).toMatch(new RegExp(`${row} +\\| ${minutes} `));
  const constants = {
    DEPTH: settings.depth,
    RISE: settings.rise,
    RUN: settings.run,
    COOL: [minutes, minutes + 1],
  };
  const checks = [{ constants, safe: true, avoid: { where: 'level > DEPTH' } }];
  const report = check(loadModel(modelFile('pump')), parseSpec(JSON.stringify({ checks })));
  expect(report.checks.map(({ verdict }) => verdict)).toEqual(['pass', 'fail']);
});
