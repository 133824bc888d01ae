import { describe, expect, test } from 'vitest';
import { solveCheck } from '../../src/check/solve-check.js';
import { loadStrategy } from '../../src/index.js';
import { Rational } from '../../src/math/rational.js';
import { renderValuesText } from '../../src/report/text/values.js';
import { checkOne, modelOf, specOf, validSolveReport } from '../check/support.js';
import { dice } from '../reference/dice.js';

const inline = (check) => JSON.stringify(check).slice(1, -1);
const solved = (model, checks, only = undefined) =>
  validSolveReport(solveCheck(modelOf(model), specOf(checks.map(inline)), only, { strategy: {} }));
const text = (report) => renderValuesText(report, { colour: false });
const exact = (number) => Rational.parse(`${number}`);
const SAFE = { safe: true, avoid: 'broken' };

const SIGNS = { '<': [-1], '<=': [-1, 0], '==': [0], '>=': [0, 1], '>': [1] };
const holds = (bound, clocks) =>
  !bound || SIGNS[bound[1]].includes(clocks[bound[0]].compare(exact(bound[2])));
const mapped = (clocks, change) =>
  Object.fromEntries(Object.entries(clocks).map(([clock, reading]) => [clock, change(reading, clock)]));

function randomGame({ between, percent, pick }) {
  const bound = (signs) => [pick(['x', 'y']), pick(signs), between(1, 3)];
  const names = ['a', 'b', 'c'];
  const locations = Object.fromEntries(
    names.map((name) => [
      name,
      {
        owner: percent(70) ? 'controller' : 'environment',
        invariant: percent(65) && bound(['<=', '<=', '<']),
      },
    ]),
  );
  const transitions = names.flatMap((from) => {
    const isOurs = locations[from].owner === 'controller';
    const step = (to, uncontrollable, guard) => {
      const reset = ['x', 'y'].filter(() => percent(45));
      return { from, to, uncontrollable, guard, reset };
    };
    const anyGuard = () => percent(55) && bound(Object.keys(SIGNS));
    return [
      ...Array.from({ length: between(2, 3) }, () => step(pick(names), false, anyGuard())),
      ...(isOurs && percent(30) ? [step(pick(names), true, anyGuard())] : []),
      ...(percent(60) ? [step('broken', isOurs, bound(['>', '>=']))] : []),
    ];
  });
  return { locations, transitions };
}

const written = ({ locations, transitions }) =>
  JSON.stringify(
    {
      clocks: ['x', 'y'],
      initial: 'a',
      locations: { ...locations, broken: { owner: 'controller' } },
      transitions,
    },
    (key, value) => {
      if (value === false || value.length === 0) return undefined;
      return key === 'guard' || key === 'invariant' ? value.join(' ') : value;
    },
  );

/** Plays the stored strategy against random moves. Gives the time that passed, or nothing if the environment moved freely or all came to rest. */
function play({ locations, transitions }, strategy, { percent, pick }, eagerness) {
  const { controller } = loadStrategy(JSON.parse(JSON.stringify(strategy)));
  const memory = controller.start(strategy.start);
  let [location, clocks, time] = ['a', mapped(strategy.start.clocks, exact), exact(0)];
  const later = (delay) => mapped(clocks, (reading) => reading.add(delay));
  const hasTicked = (reading, clock) => clock === 'tick' && reading.compare(exact(strategy.tick.length)) >= 0;
  const after = ({ reset }, delay) =>
    mapped(later(delay), (reading, clock) =>
      reset.includes(clock) || hasTicked(reading, clock) ? exact(0) : reading,
    );
  const isLegal = (step, delay) =>
    step.from === location &&
    holds(locations[location].invariant, later(delay)) &&
    holds(step.guard, later(delay)) &&
    holds(locations[step.to]?.invariant, after(step, delay));
  let isOursAlone = true;
  for (let turn = 0; turn < 60; turn++) {
    const { owner, invariant } = locations[location];
    const plan = controller.move({ location, clocks: mapped(clocks, String) }, memory);
    const ours = plan && { step: transitions[plan.transition], delay: exact(plan.delay) };
    if (ours) {
      expect(isLegal(ours.step, ours.delay)).toBe(true);
      expect(plan.next.clocks).toEqual(mapped(after(ours.step, ours.delay), String));
    }
    // One delay for each stretch in which no guard changes.
    const marks = [exact(0), ...[1, 2, 3, 4].flatMap((n) => [clocks.x, clocks.y].map((c) => exact(n).sub(c)))]
      .filter(({ sign }) => sign >= 0)
      .sort((a, b) => a.compare(b));
    const delays = marks
      .flatMap((mark, index) => [mark, mark.add(marks[index + 1] ?? mark.add(exact(2))).div(exact(2))])
      .filter((delay) => !ours || delay.compare(ours.delay) <= 0);
    const replies = transitions
      .filter(({ uncontrollable }) => uncontrollable || owner === 'environment')
      .flatMap((step) => delays.filter((delay) => isLegal(step, delay)).map((delay) => ({ step, delay })));
    expect(replies.filter(({ step }) => step.to === 'broken')).toEqual([]);
    if (!ours && (owner === 'controller' || replies.length === 0)) expect(invariant, 'stuck').toBe(false);
    const move = replies.length > 0 && (!ours || percent(eagerness)) ? pick(replies) : ours;
    if (!move) return undefined;
    expect(move.step.to).not.toBe('broken');
    isOursAlone &&= move === ours;
    [location, clocks, time] = [move.step.to, after(move.step, move.delay), time.add(move.delay)];
  }
  return isOursAlone ? time : undefined;
}

test('strategies for random games keep safe against random environments, and let time pass', () => {
  const [first, games] = [process.env.PTG_FIRST_SEED ?? 0, process.env.PTG_RANDOM_GAMES ?? 40].map(Number);
  const seen = new Set();
  for (let seed = first; seed < first + games; seed++) {
    const random = dice(`safety ${seed}`);
    const game = randomGame(random);
    const model = written(game);
    const { strategy, diagnostics } = solved(model, [SAFE]);
    expect(
      diagnostics.filter(({ severity }) => severity === 'error'),
      model,
    ).toEqual([]);
    expect(strategy !== undefined, model).toBe(checkOne(model, inline(SAFE)).verdict === 'pass');
    seen.add(strategy ? (strategy.tick ? 'ticking' : 'plain') : 'lost');
    for (const eagerness of strategy ? [0, 30, 80] : []) {
      const time = play(game, strategy, random, eagerness);
      if (time) expect(time.compare(exact(2)), model).toBeGreaterThan(0);
    }
  }
  if (first === 0 && games >= 40) expect([...seen].sort()).toEqual(['lost', 'plain', 'ticking']);
}, 600_000);

const WATCHDOG = `initial: on
locations:
  on: { owner: controller, rate: 2 }
  done: { target: true }
  broken: { owner: controller }
transitions:
  - { name: kick, from: on, to: on, reset: x }
  - { from: on, to: broken, guard: x > 3, uncontrollable: true }
`;

const JOB = `constants: { RATE: 2 }
initial: a
locations:
  a: { owner: environment, rate: RATE, invariant: x <= 3 }
  done: { target: true }
transitions:
  - { from: a, to: done }
`;

describe('a strategy for safe', () => {
  test('does not kick a watchdog without end at one moment', () => {
    const report = solved(WATCHDOG, [SAFE]);
    expect(text(report)).toMatch(/can keep safe[^]*Keep one more clock, tick[^]*take kick/);
    const { controller } = loadStrategy(report.strategy);
    const { start } = report.strategy;
    const memory = controller.start(start);
    expect(controller.move(start, memory)).toMatchObject({
      delay: '3',
      next: { clocks: { x: '0', tick: '0' } },
    });
    expect(() => controller.move({ ...start, clocks: { x: '0', tick: '3' } }, memory)).toThrow(
      /tick must be below 3/,
    );
  });

  test('keeps out of a set that names a clock, and may end in a target', () => {
    const model = WATCHDOG.replace(
      'name: kick, from: on, to: on, reset: x',
      'from: on, to: done, guard: x >= 1',
    );
    const { strategy } = solved(model, [{ safe: true, avoid: { where: 'x > 2' } }]);
    const { controller } = loadStrategy(strategy);
    const memory = controller.start(strategy.start);
    const { delay, next } = controller.move(strategy.start, memory);
    expect([delay, next.location, next.cost]).toEqual(['1', 'done', '2']);
    expect(controller.move(next, memory)).toBeNull();
  });

  test('is missing where the check fails', () => {
    const report = solved(WATCHDOG.replace(', reset: x', ''), [SAFE]);
    expect(report).toMatchObject({ objective: 'safe', initial: { value: 'inf' } });
    expect(report.strategy).toBeUndefined();
    expect(text(report)).toContain('cannot keep safe');
  });
});

describe('another check', () => {
  test.each([
    [{ cost: { 'at-most': 1 } }, 'cost', '6'],
    [{ value: { exactly: 1 }, constants: { RATE: 5 } }, 'cost', '15'],
    [{ time: { 'at-most': 1 } }, 'time', '3'],
    [{ steps: { 'at-most': 1 } }, 'steps', '1'],
    [{ cost: { 'at-most': 1 }, time: { 'at-most': 3 } }, 'cost', '6'],
    [{ cost: { 'at-most': 1 }, time: { below: 3 } }, 'cost', 'inf'],
    [{ reachable: true, from: 'done' }, 'cost', '0'],
    [{ reachable: true, avoid: 'done' }, 'cost', 'inf'],
  ])('is solved for its own objective: %j', (check, objective, value) => {
    const report = solved(JOB, [SAFE, { name: 'it', ...check }], 'it');
    expect(report).toMatchObject({ check: 'it', objective, initial: { value }, strategy: { version: 1 } });
  });

  test.each([
    [[{ reachable: true }, SAFE], undefined, /pick it with --only/],
    [[{ name: 'quick', reachable: true }], 'quik', /no check is called "quik"; .*quick/],
    [[{ never: 'done' }], undefined, /has no controller/],
    [[{ cost: { 'at-least': 1 } }], undefined, /asks for something else/],
    [[{ cost: { 'at-most': 1 }, steps: { 'at-most': 1 } }], undefined, /one objective/],
    [[{ reachable: true, from: '*' }], undefined, /one configuration/],
    [[{ reachable: true, constants: { RATE: [1, 2] } }], undefined, /one value for each constant/],
    [[{ reachable: true, avoid: { where: 'x > 1' } }], undefined, /name no clock/],
  ])('is refused with a remedy: %j', (checks, only, message) => {
    const { initial, diagnostics } = solved(JOB, checks, only);
    expect(initial).toBeNull();
    expect(diagnostics).toMatchObject([{ code: 'usage', message: expect.stringMatching(message) }]);
  });
});
