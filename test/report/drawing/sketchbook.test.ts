import { beforeEach, expect, test } from 'vitest';
import { checkSpecs } from '../../../src/check/check.js';
import { curveOf } from '../../../src/report/pieces.js';
import { Sketchbook } from '../../../src/report/drawing/sketchbook.js';
import { buildReport } from '../../../src/report/tally.js';
import { Rational, ZERO } from '../../../src/math/rational.js';
import { JUMPS } from '../html/models.js';
import { checkAll, modelOf, specOf, validCheckReport } from '../../check/support.js';
import { useCountedTime } from '../../support/clock.js';

// Drawing has a time limit of its own.
beforeEach(() => useCountedTime());

function drawn(text, checks, limits = {}) {
  const [model, sketchbook] = [modelOf(text), new Sketchbook(limits)];
  const found = checkSpecs(model, [specOf(checks)], { sketchbook });
  return validCheckReport(buildReport(sketchbook.illustrate(model, found.checks), [])).checks;
}

const lines = ({ pieces }) => pieces.map(({ from, slope, offset }) => `${from}: ${slope}x + ${offset}`);

const COUNTER = `constants: { RATE: 1 }
variables: { n: { min: 0, max: 9, initial: 0 } }
initial: a
locations:
  a: { owner: controller, rate: RATE, invariant: x <= 1 }
  done: { target: true }
transitions:
  - { from: a, to: done, guard: x == 1, cost: n }
`;

test('drawing changes nothing else in a result', () => {
  const checks = [
    'cost: { at-most: 4 }',
    'reachable: true, from: work',
    'time: { below: 2 }, steps: { at-most: 2 }',
  ];
  const results = drawn(JUMPS, checks);
  expect(results.map(({ drawing }) => drawing.plots.length)).toEqual([1, 1, 2]);
  expect(results.map((result) => ({ ...result, drawing: undefined }))).toEqual(
    checkAll(JUMPS, checks).checks,
  );
});

test('a plot has the exact function, and the graph the guards', () => {
  const [{ drawing }] = drawn(JUMPS, ['cost: { at-most: 4 }, from: { location: work, where: x <= 1 }']);
  expect(lines(drawing.plots[0].curve)).toEqual(['0: -2x + 5', '1: 0x + 4', '2: 0x + inf']);
  expect(drawing.plots[0].violations).toEqual([{ from: '0', fromClosed: true, to: '1/2', toClosed: false }]);
  expect(drawing.graph.transitions.map(({ guard }) => guard)).toEqual(['x == 1', 'x > 1 && x <= 2', '']);
});

test('a floor on the cost is plotted as a cost, not as a gain', () => {
  const [{ drawing }] = drawn(COUNTER, ['cost: { at-least: 1 }']);
  expect(lines(drawing.plots[0].curve)).toEqual(['0: -1x + 1']);
});

test('each combination has its own rates, and the worst start is plotted first', () => {
  const check = 'cost: { at-most: 8 }, constants: { RATE: [2, 3] }, from: { location: a, where: n >= 0 }';
  const drawings = drawn(COUNTER, [check]).map(({ drawing }) => drawing);
  expect(drawings.map(({ graph }) => graph.locations[0].rate)).toEqual(['2', '3']);
  expect(drawings[0].graph.transitions[0].cost).toBeNull();
  expect(drawings[0].plots.map(({ variables }) => variables.n).slice(0, 3)).toEqual(['9', '7', '8']);
  expect(drawings[0].omittedStates).toBe(4);
});

test('without time, no game is built again', () => {
  const [{ drawing }] = drawn(JUMPS, ['cost: { at-most: 4 }'], { timeout: 0 });
  expect(Object.keys(drawing)).toEqual(['plots', 'omittedStates']);
});

test('a fault while drawing leaves the result standing', () => {
  const [model, sketchbook] = [modelOf(JUMPS), new Sketchbook({})];
  const { checks } = checkSpecs(model, [specOf(['cost: { at-most: 4 }'])], { sketchbook });
  expect(sketchbook.illustrate({ ...model, locations: undefined }, checks)).toMatchObject(checks);
});

test('a thinned curve keeps its ends and a lone spike', () => {
  const pieces = Array.from({ length: 5000 }, (_, at) => ({
    ...{ from: Rational.of(at), fromClosed: true, to: Rational.of(at + 1), toClosed: false },
    ...{ slope: ZERO, offset: Rational.of(at === 1234 ? 99 : at % 7), guarantee: 0 },
  }));
  const curve = curveOf(pieces);
  expect(curve.thinnedFrom).toBe(5000);
  expect(curve.pieces.length).toBeLessThanOrEqual(120);
  expect(lines(curve)).toEqual(expect.arrayContaining(['0: 0x + 0', '1234: 0x + 99', '4999: 0x + 1']));
});
