import { describe, expect, it } from 'vitest';
import { parseModel, solve } from '../../../src/index.js';
import type { EdgeSketch, LocationSketch, NetworkSketch, TemplateSketch } from '../../support/uppaal.js';
import { checked, instantiated, lineOf, modelOf, problemsOf, valueOf, valid } from './support.js';

/** A process whose edges lead from `a` to `b`, unless they say otherwise. */
const process = (a: string | LocationSketch, ...edges: Partial<EdgeSketch>[]): TemplateSketch => ({
  locations: { a },
  edges: edges.map((edge) => ({ from: 'a', to: 'b', ...edge })),
});
const network = (declarations: string, templates: NetworkSketch['templates']): NetworkSketch => ({
  declarations,
  templates,
});
const alone = (P: TemplateSketch) => valueOf(network('clock x; chan c; int n;', { P }), 'P.b');
const UP_TO_5 = "x <= 5 && cost' == 1";

describe("Tiga's rules", () => {
  it('gives a tie to the environment', () => {
    expect(alone(process('', { guard: 'x >= 2' }, { to: 'lost', guard: 'x >= 2', env: true }))).toBe('inf');
    expect(alone(process('', { guard: 'x >= 2' }, { to: 'lost', guard: 'x > 2', env: true }))).toBe('0');
  });

  it('lets the environment wait for ever, or loop', () => {
    expect(alone(process('', { env: true }))).toBe('inf');
    expect(alone(process(UP_TO_5, {}, { to: 'a', env: true }))).toBe('inf');
  });

  it('forces a move at a closed bound only', () => {
    expect(alone(process(UP_TO_5, { env: true }))).toBe('5');
    expect(alone(process('x < 5', { env: true }))).toBe('inf');
    expect(alone(process(UP_TO_5, { guard: 'x < 5', env: true }))).toBe('inf');
  });

  it.each(['urgent', 'committed'] as const)('forces a move in a location that is %s', (kind) => {
    expect(
      alone(process({ kind }, { update: 'cost += 1', env: true }, { update: 'cost += 3', env: true })),
    ).toBe('3');
    expect(alone(process({ kind }, { env: true }, { to: 'lost' }))).toBe('inf');
  });

  it('forces nothing where a controllable edge of the process is enabled', () => {
    const beside = (edge: Partial<EdgeSketch>) => process(UP_TO_5, { env: true }, { to: 'lost', ...edge });
    expect(alone(beside({}))).toBe('inf');
    expect(alone(beside({ guard: 'x < 5' }))).toBe('5');
    expect(alone(beside({ guard: 'n == 1' }))).toBe('5');
    expect(alone({ ...beside({}), locations: { a: UP_TO_5, lost: 'x <= 4' } })).toBe('5');
  });

  it('decides that for each process, before composing', () => {
    const templates = { P: process(UP_TO_5, { env: true }), Q: process('', {}) };
    expect(valueOf(network('clock x;', templates), 'P.b && Q.a')).toBe('5');
    expect(alone(process(UP_TO_5, { env: true }, { sync: 'c?' }))).toBe('inf');
  });

  it('lets a committed process hold back the forced move of another', () => {
    const P = process({ kind: 'committed' }, { to: 'lost' }, { env: true });
    expect(valueOf(network('', { P, Q: process({ kind: 'urgent' }, { env: true }) }), 'P.b')).toBe('inf');
  });

  it.each([
    [false, false, '0'],
    [true, false, 'inf'],
    [false, true, 'inf'],
    [true, true, 'inf'],
  ])("with the environment's sender %s and receiver %s, the value is %s", (sender, receiver, value) => {
    const templates = {
      P: process('', { sync: 'c!', env: sender }),
      Q: process('', { sync: 'c?', env: receiver }),
    };
    expect(valueOf(network('chan c;', templates), 'Q.b')).toBe(value);
    expect(valueOf(network('broadcast chan c;', templates), 'Q.b')).toBe(value);
  });

  it('counts a forced move as one step', () => {
    const sketch = network('clock x;', { P: process(UP_TO_5, { env: true }) });
    const { checks } = checked(
      sketch,
      { to: 'P.b', steps: { 'at-most': 1 } },
      { to: 'P.b', cost: { below: 5 } },
    );
    expect(checks.map(({ verdict }) => verdict)).toEqual(['pass', 'fail']);
    expect(checks[1].play?.steps).toMatchObject([
      { location: 'P.a', delay: '5', by: 'environment', transition: null },
    ]);
  });
});

describe('channels', () => {
  const append = (digit: number) => ({ sync: 'c?', update: `n = 10 * n + ${digit}` });

  it('runs the update of the sender first, and reads guards before it', () => {
    const templates = {
      Q: process('', { ...append(2), guard: 'n == 0' }),
      P: process('', { sync: 'c!', update: 'n = 1' }),
    };
    expect(valueOf(network('chan c; int n;', templates), 'n == 12')).toBe('0');
  });

  it('needs one partner in another process, on the same element of an array', () => {
    expect(alone(process('', { sync: 'c!' }, { sync: 'c?' }))).toBe('inf');
    const P = process('', { select: 'i : int[0,2]', sync: 'c[i]!', update: 'cost += i' });
    const sketch = network('chan c[3];', {
      P,
      Q: process('', { sync: 'c[2]?' }),
      R: process('', { sync: 'c[1]?' }),
    });
    expect(['P.b', 'Q.b', 'Q.b && R.b'].map((goal) => valueOf(sketch, goal))).toEqual(['1', '2', 'inf']);
  });

  it('broadcasts to all who can receive, in order, by each choice of edge', () => {
    const sketch = network('broadcast chan c; int n;', {
      Q: process('', append(2), append(3)),
      P: process('', { sync: 'c!', update: 'n = 1' }),
      R: process('', append(4)),
      S: process('', { ...append(5), guard: 'n == 1' }),
    });
    const values = [124, 134, 12, 14, 142].map((n) => valueOf(sketch, `n == ${n}`));
    expect(values).toEqual(['0', '0', 'inf', 'inf', 'inf']);
    expect(valueOf(network('broadcast chan c;', { P: process('', { sync: 'c!' }) }), 'P.b')).toBe('0');
  });

  it("splits a broadcast by its receivers' clock guards", () => {
    const sketch = network('clock x; broadcast chan c;', {
      P: process(UP_TO_5, { sync: 'c!', guard: 'x >= 1' }),
      Q: process('', { sync: 'c?', guard: 'x < 3' }),
    });
    expect([valueOf(sketch, 'P.b && Q.b'), valueOf(sketch, 'P.b && Q.a')]).toEqual(['1', '3']);
  });

  it('stops time while an urgent channel can be used', () => {
    const late = (declaration: string, guard: string) => {
      const templates = {
        P: process('', { sync: 'c!' }, { to: 'late', guard: 'x >= 1' }),
        Q: process('', { sync: 'c?', guard }),
      };
      return valueOf(network(`clock x; ${declaration} c;`, templates), 'P.late');
    };
    expect([late('chan', 'true'), late('urgent chan', 'true'), late('urgent chan', 'false')]).toEqual([
      '0',
      'inf',
      '0',
    ]);
    expect(late('urgent broadcast chan', 'false')).toBe('inf');
  });

  it('refuses a clock guard on an urgent channel', () => {
    const sketch = network('clock x; urgent chan c;', { P: process('', { sync: 'c!', guard: 'x == 1' }) });
    expect(problemsOf(sketch)).toMatchObject([{ code: 'misplaced-clock', line: lineOf(sketch, 'x == 1') }]);
  });
});

describe('the product', () => {
  it('lets only a committed process move, with its partners', () => {
    const first = (kind: LocationSketch['kind']) =>
      valueOf(network('', { P: process({ kind }, {}), Q: process('', {}) }), 'P.a && Q.b');
    expect([first('urgent'), first('committed')]).toEqual(['0', 'inf']);
    const templates = { P: process({ kind: 'committed' }, { sync: 'c?' }), Q: process('', { sync: 'c!' }) };
    expect(valueOf(network('chan c;', templates), 'Q.b')).toBe('0');
  });

  it('sums rates and costs', () => {
    const P = process("cost' == 2", { sync: 'c!', guard: 'x >= 3', update: 'cost += 100' });
    const Q = process("cost' == 5", { sync: 'c?', update: 'cost += 1000' });
    expect(valueOf(network('clock x; chan c;', { P, Q }), 'P.b')).toBe('1121');
  });

  it("keeps out of a state that breaks another process's invariant", () => {
    const templates = { P: process('', { update: 'n = 1' }), Q: process('n == 0', { update: 'cost += 7' }) };
    expect(valueOf(network('int n;', templates), 'P.b')).toBe('7');
  });

  it('names states and steps after their processes', () => {
    const sketch = network('chan c;', {
      Belt: process('', { sync: 'c?' }),
      Arm: process('', { sync: 'c!' }),
    });
    const { states, edges } = valid(instantiated(sketch, { to: 'Arm.b' })).game;
    expect(states.map(({ location }) => location)).toEqual(['Belt.a, Arm.a', 'Belt.b, Arm.b']);
    expect(states[1].origin.line).toBe(lineOf(sketch, 'id="Belt_b"'));
    const parts = [
      { process: 'Arm', transition: 1 },
      { process: 'Belt', transition: 0 },
    ];
    expect(edges).toMatchObject([{ transition: null, channel: 'c', parts }]);
  });

  it('reports a value out of range only where a play gets there', () => {
    const counting = (guard: string) =>
      network('clock x; int[0,1] n;', { P: process('x <= 5', { to: 'a', guard, update: 'n += 2' }, {}) });
    expect(valueOf(counting('x > 5'), 'P.b')).toBe('0');
    expect(instantiated(counting('x > 4'), { to: 'P.b' }).diagnostics).toMatchObject([
      { code: 'out-of-range', line: lineOf(counting('x > 4'), 'n += 2') },
    ]);
  });

  it('raises no warning on a sound network', () => {
    const body = process(UP_TO_5, { env: true }, { from: 'b', to: 'c', guard: 'id == 0' });
    const sketch = network('clock x;', { P: { ...body, parameters: 'const int[0,1] id' } });
    expect(checked(sketch, { to: 'P(0).c', cost: { 'at-most': 10 } })).toMatchObject({
      verdict: 'pass',
      diagnostics: [],
    });
  });
});

it.each([1, 3, 8])('gives the values of a YAML twin, with a spot price of %i', (price) => {
  const yaml = `
variables: { left: { min: 0, max: 2, initial: 2 } }
initial: plan
locations:
  plan: { owner: controller, urgent: true }
  spot: { owner: environment, rate: ${price}, invariant: x <= 3 }
  safe: { owner: controller, rate: 5, invariant: x <= 4 }
  done: { target: true }
transitions:
  - { from: plan, to: spot, guard: left > 0, reset: x, cost: 1 }
  - { from: plan, to: safe, guard: left > 0, reset: x }
  - { from: plan, to: done, guard: left == 0 }
  - { from: spot, to: plan, guard: x >= 1, update: left -= 1 }
  - { from: spot, to: safe, guard: x <= 1, cost: 2 }
  - { from: safe, to: plan, guard: x == 4, update: left -= 1 }`;
  const Job: TemplateSketch = {
    locations: {
      plan: { kind: 'urgent' },
      spot: `x <= 3 && cost' == ${price}`,
      safe: "x <= 4 && cost' == 5",
    },
    edges: [
      { from: 'plan', to: 'spot', guard: 'left > 0', update: 'x = 0, cost += 1' },
      { from: 'plan', to: 'safe', guard: 'left > 0', update: 'x = 0' },
      { from: 'plan', to: 'done', guard: 'left == 0' },
      { from: 'spot', to: 'plan', guard: 'x >= 1', update: 'left--', env: true },
      { from: 'spot', to: 'safe', guard: 'x <= 1', update: 'cost += 2', env: true },
      { from: 'safe', to: 'plan', guard: 'x == 4', update: 'left--' },
    ],
  };
  const twin = solve(modelOf(network('clock x; int[0,2] left = 2;', { Job })), { to: 'Job.done' });
  const { states } = solve(parseModel(yaml));
  expect(states).toHaveLength(8);
  expect(twin.states).toHaveLength(8);
  for (const { location, variables, pieces } of states)
    expect(twin.states).toContainEqual(
      expect.objectContaining({ location: `Job.${location}`, variables, pieces }),
    );
});
