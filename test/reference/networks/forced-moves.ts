/**
 * Random networks on two clocks, and who wins them by Tiga's rules, found on the region graph.
 * A clock reading is in sixths: a whole number of time units, plus 0, 2 or 4 for the rank of its fraction.
 */
import type { NetworkSketch } from '../../support/uppaal.js';
import { dice } from '../dice.js';

const CLOCKS = ['x', 'y'];
const LARGEST = 2;
const BEYOND = 6 * LARGEST + 3;
const RELATIONS = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '==': (a, b) => a === b,
  '>=': (a, b) => a >= b,
  '>': (a, b) => a > b,
};

/** `c` and `d` are binary channels and `all` is a broadcast. The goal is the last location of the first process. */
export function randomNetwork(seed: number) {
  const { between, percent, pick } = dice(`network ${seed}`);
  const bound = (relations, least) => ({
    clock: between(0, 1),
    relation: pick(relations),
    limit: between(least, LARGEST),
  });
  const location = () => ({
    kind: percent(20) ? pick(['urgent', 'committed'] as const) : undefined,
    invariant: percent(60) ? bound(['<=', '<=', '<=', '<'], 1) : undefined,
  });
  const edge = (from) => ({
    from,
    to: percent(85) ? between(from + 1, 2) : between(0, from),
    env: percent(70),
    guard: percent(30) ? bound(Object.keys(RELATIONS), 0) : undefined,
    needs: percent(20) ? between(0, 1) : undefined,
    sets: percent(30) ? between(0, 1) : undefined,
    resets: percent(30) ? between(0, 1) : undefined,
    channel: percent(40) ? pick(['c', 'c', 'd', 'all']) : undefined,
    sends: percent(50),
  });
  return Array.from({ length: between(2, 3) }, () => ({
    locations: [location(), location(), { kind: undefined, invariant: undefined }],
    edges: [0, 1, ...Array.from({ length: between(0, 2) }, () => between(0, 1))].map(edge),
  }));
}

type Network = ReturnType<typeof randomNetwork>;

export const GOAL = 'P0.l2';

export function sketchOf(network: Network): NetworkSketch {
  const text = (bound) => bound && `${CLOCKS[bound.clock]} ${bound.relation} ${bound.limit}`;
  const joined = (separator, ...parts) => parts.filter(Boolean).join(separator);
  const templates = network.map(({ locations, edges }) => ({
    locations: Object.fromEntries(
      locations.map(({ kind, invariant }, index) => [`l${index}`, { kind, invariant: text(invariant) }]),
    ),
    edges: edges.map(({ from, to, env, guard, needs, sets, resets, channel, sends }) => ({
      from: `l${from}`,
      to: `l${to}`,
      env,
      guard: joined(' && ', text(guard), needs !== undefined && `n == ${needs}`),
      update: joined(
        ', ',
        sets !== undefined && `n = ${sets}`,
        resets !== undefined && `${CLOCKS[resets]} = 0`,
      ),
      sync: channel && channel + (sends ? '!' : '?'),
    })),
  }));
  return {
    declarations: 'clock x, y; int[0,1] n; chan c, d; broadcast chan all;',
    templates: Object.fromEntries(templates.map((template, index) => [`P${index}`, template])),
  };
}

function region(clocks: number[]) {
  const fractions = clocks.filter((t) => t <= 6 * LARGEST && t % 6 > 0).map((t) => t % 6);
  return clocks.map((t) => {
    if (t > 6 * LARGEST) return BEYOND;
    return t % 6 === 0 ? t : t - (t % 6) + (t % 6 === Math.min(...fractions) ? 2 : 4);
  });
}

function nextRegion(clocks: number[]) {
  const fractions = clocks.filter((t) => t !== BEYOND).map((t) => t % 6);
  const delay = fractions.includes(0) ? 1 : 6 - Math.max(0, ...fractions);
  return region(clocks.map((t) => t + delay));
}

const meets = (bound, clocks) => !bound || RELATIONS[bound.relation](clocks[bound.clock], 6 * bound.limit);

/** With `anyDeadline`, by the wrong rule that a deadline forces the steps of other processes too. */
export function controllerWins(network: Network, anyDeadline = false): boolean {
  const everyone = [...network.keys()];
  const here = (state, p) => network[p].locations[state.at[p]];
  const isValid = (state) => everyone.every((p) => meets(here(state, p).invariant, state.clocks));
  const offers = (state, p) =>
    network[p].edges
      .filter(
        (e) => e.from === state.at[p] && meets(e.guard, state.clocks) && (e.needs ?? state.n) === state.n,
      )
      .map((e) => ({ ...e, p }));
  const after = (state, edges) =>
    edges.reduce(
      ({ at, n, clocks }, e) => ({
        at: at.with(e.p, e.to),
        n: e.sets ?? n,
        clocks: region(clocks.map((t, clock) => (clock === e.resets ? 0 : t))),
      }),
      state,
    );

  function steps(state) {
    const all = everyone.flatMap((p) =>
      offers(state, p).flatMap((e) => {
        if (!e.channel) return [[e]];
        if (!e.sends) return [];
        const listeners = everyone
          .filter((q) => q !== p)
          .map((q) => offers(state, q).filter((other) => other.channel === e.channel && !other.sends));
        if (e.channel !== 'all') return listeners.flat().map((other) => [e, other]);
        return listeners
          .filter((own) => own.length > 0)
          .reduce((ways, own) => ways.flatMap((way) => own.map((other) => [...way, other])), [[e]]);
      }),
    );
    const committed = everyone.filter((p) => here(state, p).kind === 'committed');
    return all.filter(
      (edges) =>
        isValid(after(state, edges)) && (!committed.length || edges.some((e) => committed.includes(e.p))),
    );
  }

  function isDue(state, p) {
    const { kind, invariant } = here(state, p);
    const isAtBound = invariant?.relation === '<=' && state.clocks[invariant.clock] === 6 * invariant.limit;
    const canGoAlone = (e) => !e.env && meets(network[p].locations[e.to].invariant, after(state, [e]).clocks);
    return (kind || isAtBound) && !offers(state, p).some(canGoAlone);
  }

  const states = new Map();
  const keyOf = (state) => {
    const key = JSON.stringify([state.at, state.n, state.clocks]);
    if (!states.has(key)) states.set(key, state);
    return key;
  };
  const start = keyOf({ at: everyone.map(() => 0), n: 0, clocks: [0, 0] });
  const won = new Set();
  const choices: { key: string; own: string[]; hostile: string[] }[] = [];
  for (const [key, state] of states) {
    if (state.at[0] === 2) {
      won.add(key);
      continue;
    }
    const choice = { key, own: [] as string[], hostile: [] as string[] };
    for (const edges of steps(state)) {
      const next = keyOf(after(state, edges));
      const isHostile = edges.some((e) => e.env);
      if (isHostile) choice.hostile.push(next);
      // A forced move is a copy of the step that the controller may take.
      const forcing = anyDeadline ? everyone : edges.map((e) => e.p);
      if (!isHostile || forcing.some((p) => isDue(state, p))) choice.own.push(next);
    }
    const later = { ...state, clocks: nextRegion(state.clocks) };
    if (everyone.every((p) => !here(state, p).kind) && isValid(later)) choice.own.push(keyOf(later));
    choices.push(choice);
  }
  for (let before = -1; before < won.size;) {
    before = won.size;
    for (const { key, own, hostile } of choices)
      if (own.some((next) => won.has(next)) && hostile.every((next) => won.has(next))) won.add(key);
  }
  return won.has(start);
}
