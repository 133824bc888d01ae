/** Networks for the zone engine. Each gives a model and its one check. */

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** Fischer's protocol. A process waits longer than any write can take, so no two get inside together. */
export function mutex(processes) {
  const process = {
    for: `p in 0..${processes - 1}`,
    clocks: ['x'],
    initial: 'idle',
    locations: {
      idle: { owner: 'controller' },
      asking: { owner: 'controller', invariant: 'x <= 10' },
      waiting: { owner: 'controller' },
      inside: { owner: 'controller' },
    },
    transitions: [
      { from: ['idle', 'waiting'], to: 'asking', guard: 'turn == 0', reset: 'x' },
      { from: 'asking', to: 'waiting', reset: 'x', update: 'turn = p + 1' },
      { from: 'waiting', to: 'inside', guard: 'turn == p + 1 && x > 10' },
      { from: 'inside', to: 'idle', update: 'turn = 0' },
    ],
  };
  return {
    model: { variables: { turn: { min: 0, max: processes, initial: 0 } }, components: { process } },
    check: { never: { where: 'process(0).inside && process(1).inside' } },
  };
}

/** CSMA/CD. Every station hears of a collision within 26 of the first start, so two never overlap for 52. */
export function bus(stations) {
  const every = `s in 0..${stations - 1}`;
  const idle = ['quiet', 'backoff'];
  const station = {
    for: every,
    clocks: ['x'],
    initial: 'quiet',
    locations: {
      quiet: { owner: 'controller' },
      sending: { owner: 'controller', invariant: 'x <= 808' },
      backoff: { owner: 'controller', invariant: 'x < 52' },
    },
    transitions: [
      { from: idle, to: 'sending', send: 'begin', reset: 'x' },
      { from: idle, to: 'backoff', send: 'probe', reset: 'x' },
      { from: idle, to: 'backoff', receive: 'jam(s)', reset: 'x' },
      { from: 'quiet', to: 'quiet', receive: 'jam(s)', reset: 'x' },
      { from: 'sending', to: 'backoff', receive: 'jam(s)', guard: 'x < 26', reset: 'x' },
      { from: 'sending', to: 'quiet', send: 'finish', guard: 'x == 808', reset: 'x' },
    ],
  };
  const wire = {
    clocks: ['y'],
    variables: { told: { min: 0, max: stations, initial: 0 } },
    initial: 'free',
    locations: {
      free: {},
      used: {},
      clash: { owner: 'controller', invariant: 'y < 26' },
      jamming: { owner: 'controller', committed: true },
    },
    transitions: [
      { from: 'free', to: 'used', receive: 'begin', reset: 'y' },
      { from: 'used', to: 'used', receive: 'probe', guard: 'y >= 26' },
      { from: 'used', to: 'clash', receive: 'begin', guard: 'y < 26', reset: 'y' },
      { from: 'used', to: 'free', receive: 'finish', reset: 'y' },
      { from: 'clash', to: 'jamming' },
      { for: every, from: 'jamming', to: 'jamming', guard: 'told == s', send: 'jam(s)', update: 'told += 1' },
      { from: 'jamming', to: 'free', guard: `told == ${stations}`, reset: 'y', update: 'told = 0' },
    ],
  };
  return {
    model: {
      channels: { begin: {}, probe: {}, finish: {}, jam: { size: stations } },
      components: { wire, station },
    },
    check: { never: { where: 'station(0).sending && station(1).sending && station(0).x >= 52' } },
  };
}

/** One crew refills the tanks, in up to 2 each. Going round in turn is just in time, so with `slack` under 0 nothing is. */
export function tanks(count, slack = 0) {
  const tankNames = upTo(count).map((index) => `tank${index}`);
  const clockOf = (name) => `${name}_age`;
  const crew = {
    clocks: ['y'],
    initial: 'free',
    locations: {
      free: { owner: 'controller' },
      ...Object.fromEntries(tankNames.map((name) => [name, { owner: 'environment', invariant: 'y <= 2' }])),
    },
    transitions: tankNames.flatMap((name) => [
      { from: 'free', to: name, reset: 'y' },
      { from: name, to: 'free', guard: 'y >= 1', reset: clockOf(name) },
    ]),
  };
  const tank = (name) => ({
    initial: 'wet',
    locations: { wet: { owner: 'environment' }, dry: {} },
    transitions: [{ from: 'wet', to: 'dry', guard: `${clockOf(name)} > ${2 * count + slack}` }],
  });
  return {
    model: {
      clocks: tankNames.map(clockOf),
      components: { crew, ...Object.fromEntries(tankNames.map((name) => [name, tank(name)])) },
    },
    check: { safe: true, avoid: tankNames.map((name) => `${name}.dry`) },
  };
}

/** It can count very far, but its target is one step away. */
export function counter(most) {
  return {
    model: {
      variables: { n: { min: 0, max: most, initial: 0 } },
      initial: 'counting',
      locations: { counting: { owner: 'controller' }, done: { target: true } },
      transitions: [
        { from: 'counting', to: 'counting', guard: `n < ${most}`, update: 'n += 1' },
        { from: 'counting', to: 'done' },
      ],
    },
    check: { reachable: true },
  };
}
