import { describe, expect, test } from 'vitest';
import { replay } from '../../src/game/rules.js';
import { loadStrategy } from '../../src/index.js';
import { Rational, ZERO } from '../../src/math/rational.js';
import { renderValuesHtml } from '../../src/report/html/values-page.js';
import { renderHtml } from '../../src/report/html/check-page.js';
import { renderValuesText } from '../../src/report/text/values.js';
import { dice } from '../reference/dice.js';
import { checkAll, modelOf, solve } from '../check/support.js';
import { useCountedTime } from '../support/clock.js';

/** Bouyer, Cassez, Fleury and Larsen, "Optimal strategies in priced timed game automata", 2004. */
const FORK = `clocks: [x, y]
initial: l0
locations:
  l0: { owner: controller, rate: 5 }
  l1: { owner: environment, rate: 0, invariant: y == 0 }
  l2: { owner: controller, rate: 10 }
  l3: { owner: controller, rate: 1 }
  done: { target: true }
transitions:
  - { name: go, from: l0, to: l1, guard: x <= 2, reset: [y] }
  - { from: l1, to: l2 }
  - { from: l1, to: l3 }
  - { name: cheap, from: l2, to: done, guard: x >= 2, cost: 1 }
  - { name: dear, from: l3, to: done, guard: x >= 2, cost: 7 }
`;

const twoClocks = (place, ...transitions) => `clocks: [x, y]
initial: a
locations:
  a: { owner: controller, ${place} }
  done: { target: true }
transitions:
${transitions.map((transition) => `  - { from: a, ${transition} }\n`).join('')}`;

const OPEN = twoClocks('rate: 2', 'to: a, guard: y >= 5, reset: y', 'to: done, guard: x > 1 && y < 3');
const EARNING = twoClocks('rate: 0', 'to: a, guard: y >= 1, reset: y, cost: -1', 'to: done, guard: x >= 1');
const text = (report) => renderValuesText(report, { colour: false });
const exact = (number) => Rational.parse(number);

describe('the value', () => {
  test('is the published one', () => {
    const report = solve(FORK);
    expect(report.initial).toEqual({
      location: 'l0',
      value: '43/3',
      attained: true,
      lower: '43/3',
      upper: '43/3',
    });
    expect(report.limit).toBeUndefined();
  });

  test.each([
    [OPEN, '2'],
    [OPEN.replace('rate: 2', 'rate: -2').replace('y < 3', 'y > 3'), '-inf'],
    [OPEN.replace('x > 1', 'y - x > 1'), 'inf'],
  ])('may not be attained (%#)', (model, value) => {
    expect(solve(model).initial).toMatchObject({ value, attained: false });
  });

  test('has a function where the clocks come down to one', () => {
    const report = solve(twoClocks('rate: 2', 'to: done, guard: y >= 3'), { strategy: {} });
    expect(report).toMatchObject({
      clocks: ['x', 'y'],
      clock: 'y',
      initial: { value: '6' },
      strategy: { clock: 'y' },
    });
    expect(text(report)).toContain('-2 * y + 6');
  });

  test('has bounds at the time limit, which are published on the way', () => {
    useCountedTime(3e-4);
    const seen = [];
    const report = solve(EARNING, {
      timeout: 0.5,
      strategy: { bound: '-3' },
      onValues: (each) => seen.push(each),
    });
    expect(report).toMatchObject({ limit: 'time', initial: { value: null, lower: '-inf' } });
    expect(seen[0].initial.value).toBeNull();
    expect(report.strategy.controller).toEqual({ promise: '-3', basis: 'bound', epsilon: '0' });
    expect(text(report)).toMatch(/time limit was reached[^]*fewer clocks/);
    expect(playOut(EARNING, report.strategy, dice('earning')).compare(exact('-3'))).toBeLessThanOrEqual(0);
  });
});

const isLegal = (game, play) => {
  try {
    return Boolean(replay(game, play));
  } catch {
    return false;
  }
};

/** The total of one play against an environment that picks among its legal moves. The rules of the game referee it. */
function playOut(model, strategy, random) {
  const { game, starts } = modelOf(model).instantiate({}).value;
  const { controller } = loadStrategy(JSON.parse(JSON.stringify(strategy)));
  const memory = controller.start(strategy.start);
  const start = { state: starts[0].state, clocks: game.clocks.map(() => ZERO) };
  const moves = [];
  let [{ state, clocks }, cost] = [start, ZERO];
  while (!game.states[state].target) {
    expect(moves.length).toBeLessThan(200);
    const { location, owner, rate } = game.states[state];
    const readings = Object.fromEntries(game.clocks.map((name, clock) => [name, `${clocks[clock]}`]));
    const plan = controller.move({ location, clocks: readings, cost: `${cost}` }, memory);
    expect(plan !== null).toBe(owner === 'controller');
    const longest = plan ? exact(plan.delay) : exact('4');
    const delays = [
      ...[0, 1, 2, 3, 4, 5, 6].map((sixths) => longest.mul(Rational.of(sixths, 6))),
      ...clocks.flatMap((clock) => [1, 2, 3, 4].map((at) => Rational.of(at).sub(clock))),
    ].filter((delay) => delay.sign >= 0 && delay.compare(longest) <= 0);
    const end = (edge) => (game.states[game.edges[edge].to].target ? 'target' : 'truncated');
    const replies = [...game.edges.keys()]
      .filter((edge) => game.edges[edge].from === state && game.edges[edge].player === 'environment')
      .flatMap((edge) => delays.map((delay) => ({ delay, edge })))
      .filter((move) => isLegal(game, { start, moves: [...moves, move], end: end(move.edge) }));
    const obeys = plan && (replies.length === 0 || random.percent(50));
    const move = obeys
      ? { delay: longest, edge: game.edges.findIndex(({ transition }) => transition === plan.transition) }
      : random.pick(replies);
    const edge = game.edges[move.edge];
    moves.push(move);
    state = edge.to;
    clocks = clocks.map((clock, index) => (edge.resets.includes(index) ? ZERO : clock.add(move.delay)));
    cost = cost.add(rate.mul(move.delay)).add(edge.cost).add(game.states[state].finalCost[0].cost);
    if (obeys) expect(plan.next.cost).toBe(`${cost}`);
  }
  expect(isLegal(game, { start, moves, end: 'target' })).toBe(true);
  return cost;
}

/** Without cycles, so that the solver ends. The environment can always leave, at whole clock values too. */
function randomModel({ between, percent, pick }) {
  const names = ['a', 'b', 'c', 'd', 'done'];
  const bound = () => `${pick(['x', 'y', 'x - y'])} ${pick(['<', '<=', '>', '>='])} ${between(0, 3)}`;
  const locations = { done: { target: true, cost: between(-1, 2) } };
  const transitions = names.slice(0, -1).flatMap((from, index) => {
    const owner = percent(30) ? 'environment' : 'controller';
    const invariant = owner === 'environment' || percent(50) ? `${pick(['x', 'y'])} <= 4` : 'true';
    locations[from] = { owner, rate: between(-2, 4), invariant };
    return [0, 1, 2].map((turn) => ({
      from,
      to: owner === 'environment' && turn === 0 ? 'done' : pick(names.slice(index + 1, index + 3)),
      guard: owner === 'environment' && turn === 0 ? 'true' : bound(),
      reset: pick([[], ['x'], ['y']]),
      cost: between(-2, 4),
      ...(owner === 'controller' && turn === 2 && { uncontrollable: true }),
    }));
  });
  return JSON.stringify({ clocks: ['x', 'y'], initial: 'a', locations, transitions });
}

describe('the strategy', () => {
  test('reads as a table, in text and on the page', () => {
    const report = solve(FORK, { strategy: {} });
    const rows = text(report)
      .split('\n')
      .filter((line) => line.startsWith('  in '));
    expect(rows.map((row) => row.replace(/, when.*:/, ':'))).toEqual([
      '  in l0: wait until budget + 10 * x >= 21, then take go',
      '  in l2: wait until x >= 2, then take cheap',
      '  in l3: wait until x >= 2, then take dear',
    ]);
    const { controller } = loadStrategy(report.strategy);
    const { start } = report.strategy;
    expect(controller.move(start, controller.start(start)).delay).toBe('4/3');
    expect(renderValuesHtml(report)).toContain('then take cheap');
  });

  test('adds epsilon where the value is not attained, and leaves out what is never needed', () => {
    const { strategy } = solve(OPEN, { strategy: { epsilon: '1/10' } });
    expect(strategy.controller).toEqual({ promise: '21/10', basis: 'value', epsilon: '1/10' });
    expect(strategy.states[0].rules.map(({ transition }) => transition)).toEqual([1]);
  });

  test('names no condition to wait for that follows from another', () => {
    const model = twoClocks(
      'rate: 1',
      'to: a, guard: y >= 5, reset: y',
      'to: done, guard: x >= 1 && y >= 2 && x - y >= 0',
    );
    expect(text(solve(model, { strategy: {} }))).toContain(': wait until y >= 2, then');
  });

  test('keeps its promise against random environments', () => {
    let played = 0;
    for (let seed = 0; seed < 40; seed++) {
      const random = dice(`rules ${seed}`);
      const model = randomModel(random);
      const { strategy, initial } = solve(model, { strategy: { bound: '-20' } });
      if (strategy.kind !== 'rules' || initial.value === 'inf') continue;
      played++;
      const promise = exact(strategy.controller.promise);
      if (initial.attained) expect(`${promise}`).toBe(initial.value);
      for (let play = 0; play < 4; play++) {
        expect(playOut(model, strategy, random).compare(promise), model).toBeLessThanOrEqual(0);
      }
    }
    expect(played).toBeGreaterThan(15);
  }, 60_000);

  test('names a wrong argument', () => {
    const { strategy } = solve(FORK, { strategy: {} });
    const { start } = strategy;
    const { controller, environment } = loadStrategy(strategy);
    expect(() => controller.start({ ...start, location: 'l2' })).toThrow('must be strategy.start');
    expect(() => controller.start(start, { bound: '14' })).toThrow('options.bound must be at least');
    expect(() => controller.move({ ...start, clocks: { x: '0' } }, { promise: '15' })).toThrow('clocks.y');
    expect(() => environment.start(start)).toThrow("the controller's alone");
    expect(() => loadStrategy({ ...strategy, clocks: ['y'] })).toThrow('as long as strategy.clocks');
  });
});

test('the page of a check names every clock, in the violating starts and in the play', () => {
  const check = 'from: { location: l0, where: x <= 2 && y <= 1 }, cost: { at-most: 14 }';
  const page = renderHtml(checkAll(FORK, [check])).replace(/&[#\w]+;/g, '_');
  expect(page).toContain('l0, 0 _= x _ 1/15 __ 0 _= y _= 1');
  expect(page).toContain('x = 2, y = 2/3');
});
