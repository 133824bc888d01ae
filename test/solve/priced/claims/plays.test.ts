import { describe, expect, test } from 'vitest';
import { Rational } from '../../../../src/math/rational.js';
import { playFacts } from '../../../../src/report/common/play.js';
import { dice } from '../../../reference/dice.js';
import { checkAll, checkOne } from '../../../check/support.js';

const GAMES = Number(process.env.PTG_RANDOM_GAMES ?? 8);
const TOLERANCE = Rational.of(1, 100);
const number = (text) => Rational.parse(`${text}`);
const versus = (amount, limit) => number(amount).compare(number(limit));

/** Four locations on two clocks. With `laps` the target has a way back; without, only games free of cycles have negative weights. */
function randomModel(seed, laps = false) {
  const { between, percent, pick } = dice(`plays ${seed} ${laps}`);
  const cyclic = !laps && percent(50);
  const weight = () => between(cyclic ? 0 : -2, 3);
  const constraint = () =>
    `${pick(['x', 'y', 'x', 'y', 'x - y'])} ${pick(['<', '<=', '<=', '>=', '>=', '>'])} ${between(0, 3)}`;
  const locations = [];
  const transitions = [];
  for (let from = 0; from < 4; from++) {
    const owner = percent(40) ? 'environment' : 'controller';
    const invariant = percent(80) ? `, invariant: ${pick(['x', 'y'])} <= ${between(2, 4)}` : '';
    locations.push(`l${from}: { owner: ${owner}, rate: ${weight()}${invariant} }`);
    for (let count = between(2, 3); count > 0; count--) {
      const back = cyclic && percent(25);
      const parts = [
        `from: l${from}, to: l${back ? between(0, from) : between(from + 1, 4)}`,
        `cost: ${back ? between(1, 2) : weight()}`,
        percent(60) && `guard: ${constraint()}`,
        percent(50) && `reset: ${pick(['x', 'y'])}`,
        owner === 'controller' && count > 1 && percent(30) && 'uncontrollable: true',
      ];
      transitions.push(`{ ${parts.filter(Boolean).join(', ')} }`);
    }
  }
  locations.push(`l4: { target: true${laps ? ', owner: controller, invariant: x <= 4, rate: -1' : ''} }`);
  if (laps) transitions.push('{ from: l4, to: l0, reset: [x, y] }');
  return `clocks: [x, y]\ninitial: l0\nlocations:\n  ${locations.join('\n  ')}\ntransitions:\n  - ${transitions.join('\n  - ')}\n`;
}

/** Each check, and whether a play that ends in a target breaks it. */
const CLAIMS = [
  ['reachable: true', () => false],
  ['steps: { below: 3 }', ({ steps }) => steps.length >= 3],
  ['time: { at-most: 1 }', ({ time }) => versus(time, 1) > 0],
  [
    'time: { below: 2 }, steps: { at-most: 2 }',
    ({ time, steps }) => versus(time, 2) >= 0 || steps.length > 2,
  ],
  ['cost: { at-most: -1 }', ({ cost }) => versus(cost, -1) > 0],
  ['cost: { below: 3 }', ({ cost }) => versus(cost, 3) >= 0],
  ['value: { at-most: 1 }', ({ cost }) => versus(cost, 1) > 0],
  [
    'cost: { at-least: 6 }, steps: { at-most: 4 }',
    ({ cost, steps }) => versus(cost, 6) < 0 || steps.length > 4,
  ],
  [
    'cost: { at-most: 2 }, steps: { at-most: 2 }',
    ({ cost, steps }) => versus(cost, 2) > 0 || steps.length > 2,
  ],
  [
    'cost: { at-most: 2 }, time: { at-most: 2 }',
    ({ cost, time }) => versus(cost, 2) > 0 || versus(time, 2) > 0,
  ],
  ['cost: { at-least: 3, below: 4 }', ({ cost }) => versus(cost, 3) < 0 || versus(cost, 4) >= 0],
];

/** Reporting a play replays it by the rules, so one that is here is legal. */
function expectBroken({ play, name, message }, isBroken) {
  expect(play, `${name}: ${message}`).toBeDefined();
  if (play.end === 'target') expect(isBroken(play), name).toBe(true);
}

function onSeeds(laps, examine) {
  let failures = 0;
  for (let seed = 0; seed < GAMES; seed++) {
    const model = randomModel(seed, laps);
    try {
      failures += examine(model, seed);
    } catch (cause) {
      throw new Error(`seed ${seed}:\n${model}`, { cause });
    }
  }
  expect(failures).toBeGreaterThan(GAMES / 2);
}

describe('random games on two clocks', { timeout: 0 }, () => {
  test('every failure has a play that breaks the claim, close to the value', () => {
    onSeeds(false, (model, seed) => {
      const from = seed % 3 === 2 ? 'from: { location: l0, where: x < 2 && y <= 1 }, ' : '';
      const { checks } = checkAll(
        model,
        CLAIMS.map(([claim]) => from + claim),
      );
      checks.forEach((result, index) => {
        expect(result.verdict, result.message).not.toBe('unknown');
        if (result.verdict !== 'fail') return;
        expectBroken(result, CLAIMS[index][1]);
        const [measure, ...others] = result.measures;
        if (others.length > 0 || !measure?.value || !number(measure.value).isFinite) return;
        const { cost, time, steps } = result.play;
        const amount = number({ cost, value: cost, time, steps: steps.length }[measure.quantity]);
        expect(amount.sub(number(measure.value)).abs().compare(TOLERANCE), result.name).toBeLessThanOrEqual(
          0,
        );
      });
      return checks.filter(({ verdict }) => verdict === 'fail').length;
    });
  });

  test('every failed recurrence has a play that leaves the band or stops reaching targets', () => {
    onSeeds(true, (model) => {
      const result = checkOne(model, 'recurrent: { within: 4 }');
      expect(result.verdict, result.message).not.toBe('unknown');
      if (result.verdict !== 'fail') return 0;
      expectBroken(result, ({ cost }) => versus(number(cost).abs(), 4) > 0);
      const { arrivals, steps, end } = result.play;
      for (const index of end === 'target' ? arrivals.slice(0, -1) : arrivals)
        expect(versus(number(steps[index].total).abs(), 4)).toBeLessThanOrEqual(0);
      return 1;
    });
  });
});

const told = (result) => Object.fromEntries(playFacts(result).map(({ label, text }) => [label, text]));

test('the environment finds a peak between the ends of its wait', () => {
  const model = `clocks: [x, y]
initial: a
locations:
  a: { owner: environment, rate: 1, invariant: x <= 1 }
  b: { owner: controller, urgent: true }
  early: { owner: controller, rate: 2 }
  done: { target: true }
transitions:
  - { from: a, to: b, reset: y }
  - { from: b, to: done, cost: 4/3, guard: y <= 1 }
  - { from: b, to: early }
  - { from: early, to: done, guard: x >= 1 }`;
  expect(checkOne(model, 'cost: { at-most: 1 }').play).toMatchObject({
    cost: '5/3',
    steps: { 0: { delay: '1/3' } },
  });
});

test('under a deadline the telling has the time beside the cost, and every clock', () => {
  const model = `clocks: [x, y]
initial: a
locations:
  a: { owner: environment, rate: 1, invariant: x <= 2 }
  b: { owner: controller, rate: 2 }
  done: { target: true }
transitions:
  - { from: a, to: b, reset: y }
  - { from: b, to: done, guard: y >= 1 && x >= 1 }`;
  expect(told(checkOne(model, 'cost: { at-most: 3 }, time: { at-most: 3 }'))).toMatchObject({
    play: 'from a, x = 0, y = 0: a, wait 2, environment moves (+2, time 2, x = 2, y = 0) → b, wait 1 (+2, time 3, x = 3, y = 1) → done',
    outcome: 'reaches done with cost 4, time 3',
  });
});

test('a total that drifts is followed through the targets until it leaves the band', () => {
  const model = `initial: home
locations:
  home: { owner: controller, urgent: true, target: true }
  out: { owner: environment, rate: 2, invariant: x <= 1 }
transitions:
  - { from: home, to: out, reset: x }
  - { from: out, to: home }`;
  const result = checkOne(model, 'recurrent: { within: 5 }');
  expect(result.play).toMatchObject({ end: 'target', cost: '6', arrivals: [1, 3, 5] });
  expect(told(result).outcome).toBe('reaches home with cost 6, after 2 earlier visits to a target');
});
