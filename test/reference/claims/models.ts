/**
 * Random models with any number of clocks, in one plain form. Locations and clocks go by index, and location 0 is the
 * initial one. A condition is a list of `{ clock, minus, sign, constant }`, and a guard holds if one of its conditions does.
 */
import { ALWAYS, readRange } from '../description.js';
import { dice } from '../dice.js';
import { finite, parse, show, ZERO } from '../fraction.js';
import { randomGame as manyClockGame } from '../many-clocks/random-game.js';
import { GAME_CLASSES, randomGame as oneClockGame } from '../random-game.js';

export const CLOCKS = ['x', 'y', 'z'];

function conditionOf(range) {
  const { from, fromClosed, to, toClosed } = readRange(range);
  return [
    ...(from.n === 0n && fromClosed ? [] : [{ clock: 0, sign: fromClosed ? '>=' : '>', constant: from }]),
    ...(finite(to) ? [{ clock: 0, sign: toClosed ? '<=' : '<', constant: to }] : []),
  ];
}

function fromOneClock({ locations, transitions }) {
  const names = Object.keys(locations);
  return {
    clocks: 1,
    locations: names.map((name) => {
      const {
        owner = 'controller',
        rate = 0,
        invariant = ALWAYS,
        cost = [[0, 0]],
        urgent,
        target,
      } = locations[name];
      const corners = cost.map((corner) => corner.map(parse));
      return { owner, urgent, target, rate: parse(rate), invariant: conditionOf(invariant), corners };
    }),
    transitions: transitions.map(({ from, to, guard = [ALWAYS], reset, cost = 0, uncontrollable }) => ({
      from: names.indexOf(from),
      to: names.indexOf(to),
      player: uncontrollable ? 'environment' : locations[from].owner,
      guard: guard.map(conditionOf),
      resets: reset ? [0] : [],
      cost: parse(cost),
    })),
  };
}

export function fromManyClocks({ clocks, locations, transitions }) {
  const exact = (condition) => condition.map((each) => ({ ...each, constant: parse(each.constant) }));
  return {
    clocks,
    locations: locations.map((location, index) => ({
      ...location,
      target: index === locations.length - 1,
      rate: parse(location.rate),
      invariant: exact(location.invariant),
      corners: [[ZERO, ZERO]],
    })),
    transitions: transitions.map((each) => ({ ...each, guard: [exact(each.guard)], cost: parse(each.cost) })),
  };
}

const ONE_CLOCK = [...Object.keys(GAME_CLASSES), 'interrupts', 'unbounded', 'mixed'];
const MANY_CLOCKS = [
  { environment: true, acyclic: true, rates: [-2, 2], costs: [-2, 2] },
  { environment: true, bounded: true, rates: [0, 3], costs: [1, 3] },
  { environment: true, rates: [0, 2], costs: [0, 1] },
  { environment: true, bounded: true, rates: [-1, 2], costs: [-1, 3] },
  { rates: [0, 3], costs: [0, 2] },
];

/** The seeds go round the classes. Those with interrupts get more turns. */
export const MODELS = {
  'one clock': (seed) => fromOneClock(oneClockGame(ONE_CLOCK[seed % ONE_CLOCK.length], seed)),
  'several clocks': (seed) => fromManyClocks(manyClockGame(MANY_CLOCKS[seed % MANY_CLOCKS.length], seed)),
};

/** Fit for `recurrent`: targets lose their final cost and lead back to the start, some of them with a refund. */
export function withLaps(model, seed) {
  const { between, percent } = dice(`laps ${seed}`);
  const resets = CLOCKS.slice(0, model.clocks).map((_, clock) => clock);
  const back = (from) => {
    const cost = parse(percent(50) ? 0 : between(-6, 1));
    return { from, to: 0, player: 'controller', guard: [[]], resets, cost };
  };
  return {
    ...model,
    locations: model.locations.map((location) => ({ ...location, corners: [[ZERO, ZERO]] })),
    transitions: [
      ...model.transitions,
      ...model.locations.flatMap(({ target }, from) => (target ? back(from) : [])),
    ],
  };
}

export function reweighed(model, { rate, cost, final }) {
  return {
    ...model,
    locations: model.locations.map((location) => ({
      ...location,
      rate: rate(location.rate),
      corners: location.corners.map(([at, amount]) => [at, final(amount)]),
    })),
    transitions: model.transitions.map((transition) => ({ ...transition, cost: cost(transition.cost) })),
  };
}

const written = (condition) =>
  condition
    .map(({ clock, minus, sign, constant }) =>
      [CLOCKS[clock], ...(minus === undefined ? [] : ['-', CLOCKS[minus]]), sign, show(constant)].join(' '),
    )
    .join(' && ') || 'true';

/** A model file, in which location 3 is called `l3`. */
export function toText({ clocks, locations, transitions }) {
  const places = locations.map(({ owner, rate, urgent, target, invariant, corners }, index) => {
    const points = corners.map((corner) => corner.map(show));
    const final = target && { target, cost: points.length > 1 ? points : points[0][1] };
    return [`l${index}`, { owner, rate: show(rate), urgent, invariant: written(invariant), ...final }];
  });
  return JSON.stringify({
    clocks: CLOCKS.slice(0, clocks),
    initial: 'l0',
    locations: Object.fromEntries(places),
    transitions: transitions.map(({ from, to, player, guard, resets, cost }) => ({
      from: `l${from}`,
      to: `l${to}`,
      guard: guard.map(written).join(' || ') || 'x < 0',
      reset: resets.map((clock) => CLOCKS[clock]),
      cost: show(cost),
      ...(player !== locations[from].owner && { uncontrollable: true }),
    })),
  });
}
