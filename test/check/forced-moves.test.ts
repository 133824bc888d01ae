import { describe, expect, test } from 'vitest';
import { checkSpecs } from '../../src/check/check.js';
import { strategyRunner } from '../../src/strategy/table/runner.js';
import { buildReport } from '../../src/report/tally.js';
import { solveModel } from '../../src/check/values.js';
import { NO_CLOCK } from '../../src/game/game.js';
import { Rational, ZERO } from '../../src/math/rational.js';
import { modelOf, specOf, validCheckReport, validSolveReport } from './support.js';

const SIZE = 4;
const BOUND = 2;
const AT_THE_BOUND = { plus: NO_CLOCK, minus: 0, bound: Rational.of(-BOUND), strict: false };

function randomModel(seed, clocks) {
  let state = seed * 7919 + 13;
  const below = (count) => (state = (state * 48271) % 2147483647) % count;
  const locations = Array.from({ length: SIZE }, (_, index) => [
    `s${index}`,
    { owner: 'controller', rate: below(3), invariant: `x <= ${BOUND}` },
  ]);
  const transitions = Array.from({ length: 2 * SIZE }, (_, index) => {
    const from = index % SIZE;
    const to = below(7) === 0 ? below(SIZE) : from + 1 + below(2);
    return {
      from: `s${from}`,
      to: to < SIZE ? `s${to}` : 'done',
      guard: `${clocks[below(clocks.length)]} ${below(4) === 0 ? '<=' : '>='} ${below(3)}`,
      reset: clocks.filter(() => below(2) === 0),
      cost: below(4),
      uncontrollable: below(3) > 0,
    };
  });
  const all = { ...Object.fromEntries(locations), done: { target: true } };
  return modelOf(JSON.stringify({ clocks, initial: 's0', locations: all, transitions }));
}

function changed(model, change) {
  const open = (scenario) => {
    const { value: lazy, diagnostics } = model.open(scenario);
    const flatten = (limit) => {
      const flat = lazy.flatten(limit);
      return { ...flat, value: { ...flat.value, game: change(flat.value.game) } };
    };
    return { value: { ...lazy, flatten }, diagnostics };
  };
  return { ...model, open, instantiate: (scenario) => open(scenario).value.flatten() };
}

const interruptsOf = ({ edges }) => edges.filter(({ player }) => player === 'environment');

/** As a network of one process, in which the environment has to move at the bound. */
function withDeadlines(game) {
  const edges = game.edges.map((edge) => {
    const [from, to] = [edge.from, edge.to].map((state) => game.states[state].location);
    const { transition, origin } = edge;
    return { ...edge, transition: null, parts: [{ process: 'P', from, to, transition, origin }] };
  });
  const due = ({ guard }) => guard.map((conjunction) => [...conjunction, AT_THE_BOUND]);
  return {
    ...game,
    edges: edges.map((edge) => (edge.player === 'environment' ? { ...edge, due: due(edge) } : edge)),
  };
}

/** The environment wins ties, so letting the controller take its edges at the bound comes to the same. */
function withBorrowedEdges(game) {
  const borrowed = interruptsOf(game).map((edge) => ({
    ...edge,
    player: 'controller',
    guard: edge.guard.map((conjunction) => [...conjunction, AT_THE_BOUND]),
  }));
  return { ...game, edges: [...game.edges, ...borrowed] };
}

const CHECKS = [
  'reachable: true',
  ...[0, 1, 2, 3].map((steps) => `steps: { at-most: ${steps} }`),
  ...[2, 3, 4].map((steps) => `cost: { at-most: 6 }, steps: { at-most: ${steps} }`),
  'time: { at-most: 3 }, steps: { at-most: 3 }',
  'cost: { at-most: 5 }',
];

function checked(model) {
  const { checks, diagnostics } = checkSpecs(model, [specOf(CHECKS)], {});
  return validCheckReport(buildReport(checks, diagnostics)).checks;
}

const outcome = ({ verdict, measures, play }) => [verdict, measures.map(({ value }) => value), !!play];

describe.each([[['x']], [['x', 'y']]])('forced moves on the clocks %j', (clocks) => {
  test('count as one step', () => {
    const seen = new Set();
    for (let seed = 1; seed <= 20; seed++) {
      const model = randomModel(seed, clocks);
      const results = checked(changed(model, withDeadlines));
      expect(results.map(outcome), `seed ${seed}`).toEqual(
        checked(changed(model, withBorrowedEdges)).map(outcome),
      );
      for (const { verdict, play } of results) {
        seen.add(play?.end ?? verdict);
        if (!play) continue;
        const stops = [...play.steps, play.last].map(({ location }) => location);
        expect(play.steps.map(({ edges: [{ from, to }] }) => [from, to])).toEqual(
          play.steps.map((_, index) => stops.slice(index, index + 2)),
        );
        if (play.end === 'loop') expect(stops[play.loopFrom]).toBe(play.last.location);
        if (play.end !== 'target') continue;
        expect(`${play.steps.reduce((sum, { delay }) => sum.add(Rational.parse(delay)), ZERO)}`).toBe(
          play.time,
        );
      }
    }
    expect([...seen].sort()).toEqual(['loop', 'pass', 'stuck', 'target']);
  }, 60_000);

  test('leave the values as they are, and the strategies can be written', () => {
    for (let seed = 1; seed <= 15; seed++) {
      const model = randomModel(seed, clocks);
      const report = validSolveReport(solveModel(changed(model, withDeadlines), { strategy: {} }));
      const { initial, states } = solveModel(changed(model, withBorrowedEdges), {});
      expect([report.initial, report.states], `seed ${seed}`).toEqual([initial, states]);
    }
  });
});

test('the runners play forced moves, and the play costs the value', () => {
  let forced = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const model = changed(randomModel(seed, ['x']), withDeadlines);
    const { initial, strategy } = solveModel(model, { strategy: {} });
    if (initial.value === 'inf') continue;
    const { controller, environment } = strategyRunner(JSON.parse(JSON.stringify(strategy)));
    let here = strategy.start;
    let [ours, theirs] = [controller.start(here), environment.start(here)];
    while (here.location !== 'done') {
      const pick = controller.move(here, ours);
      const wish = environment.move(here, theirs, { controllerDelay: pick?.delay });
      // An interrupt at the very bound can be left until the environment is forced.
      const reply = pick?.next.forced && wish?.delay === pick.delay ? null : wish;
      if (here.forced) {
        forced++;
        expect([pick, reply.delay]).toEqual([null, '0']);
      }
      [ours, theirs, here] = [pick?.memory ?? ours, reply?.memory ?? theirs, (reply ?? pick).next];
    }
    const paid = Rational.parse(here.cost);
    expect(paid.compare(Rational.parse(strategy.controller.promise))).toBeLessThanOrEqual(0);
    expect(paid.compare(Rational.parse(strategy.environment.promise))).toBeGreaterThanOrEqual(0);
  }
  expect(forced).toBeGreaterThan(0);
});
