import { describe, expect, it } from 'vitest';
import { brief, overriding, read, select, startsOf, statesOf } from './support.js';

const COUNTER = `constants: { TOP: LOW + 1, LOW: 1 }
variables:
  n: { min: 0, max: 1e30, initial: 0 }
  seen: { initial: false }
initial: a
locations:
  a: { owner: controller, rate: n, invariant: x <= 5 }
  b: { target: true, owner: controller }
transitions:
  - { from: a, to: a, guard: n < TOP && x >= 1, cost: 10 * n, update: [n += 1, seen = n == 2] }
  - { from: a, to: b, guard: seen }
  - { from: b, to: a, update: n = 7 }
`;
const model = read(COUNTER).value;
const changed = (before, after, scenario = {}) =>
  read(COUNTER.replace(before, after)).value.instantiate(scenario);

describe('expansion', () => {
  it('builds what is reached, reading costs before the updates and updates in order', () => {
    const result = model.instantiate({});
    expect(statesOf(result)).toEqual(['a 0 false', 'a 1 false', 'a 2 true', 'b 2 true']);
    const { edges } = result.value.game;
    expect(edges.map(({ from, to, cost }) => `${from}>${to} ${cost}`)).toEqual(['0>1 0', '1>2 10', '2>3 0']);
    expect(edges[0].guard).toBe(edges[1].guard);
  });

  it('stops at the targets and avoided states of the scenario', () => {
    expect(statesOf(model.instantiate({ avoid: select('a', 'n == 1') }))).toEqual(['a 0 false', 'a 1 false']);
    expect(statesOf(model.instantiate({ to: select('a', 'n == 7') }))).toContain('a 7 true');
  });

  it('stops a counter that only a clock bounds', () => {
    expect(statesOf(changed('n < TOP && x >= 1', 'x > n'))).toHaveLength(7);
  });

  it('recomputes the constants that depend on an override', () => {
    const result = model.instantiate(overriding({ LOW: '0' }));
    expect([statesOf(result), `${result.value.constants.get('LOW')}`]).toEqual([
      ['a 0 false', 'a 1 false'],
      '0',
    ]);
    expect(brief(model.instantiate(overriding({ LWO: '0', TOP: 'true' })))).toEqual([
      'unknown-name 1:1',
      'expression-type 1:1',
    ]);
  });

  it.each([
    { to: select('b') },
    overriding({ LOW: '2/2' }),
    { from: select('a', 'n <= 1') },
    { avoid: select('a', 'n == 99') },
  ])('shares the game with scenario %#', (scenario) =>
    expect(model.instantiate(scenario).value.game).toBe(model.instantiate({}).value.game),
  );

  it('gives up past the limit, naming the variables', () => {
    const result = model.instantiate({ ...overriding({ TOP: '1e20' }), maxStates: 50 });
    expect(result).toMatchObject({ value: undefined, diagnostics: [] });
    expect(result.overflow.variables.map(({ name }) => name)).toEqual(['n', 'seen']);
    expect(model.instantiate({ maxStates: 4 }).overflow).toBeUndefined();
    expect(model.instantiate({ maxStates: 3 }).overflow).toBeDefined();
    expect(model.instantiate({ from: select('a', 'n > 0'), maxStates: 50 }).overflow.variables[0].name).toBe(
      'n',
    );
  });
});

describe('selectors', () => {
  it.each([
    ['n == 1e20', ['a 100000000000000000000 false']],
    ['2 * n + 1 <= TOP + 1', ['a 0 false', 'a 1 false']],
    ['seen or not seen', ['a 0 false', 'a 0 true']],
    ['seen ? n == 9 : n < 1 && x > 1', ['a 0 false', 'a 9 true']],
    ['n < 9 && n % 4 == 3', ['a 3 false', 'a 7 false']],
  ])('starts from %s', (where, expected) => {
    expect(startsOf(model.instantiate({ from: select('a', where) }))).toEqual(expected);
  });

  it('lets the invariant bound the starts', () => {
    expect(startsOf(changed('x <= 5', 'n <= 2', { from: select('a', 'n >= 1') }))).toEqual([
      'a 1 false',
      'a 2 false',
    ]);
  });

  it.each(['from', 'to', 'avoid'])('refuses a "%s" that can select nothing', (key) => {
    expect(brief(model.instantiate({ [key]: select('a', 'n < 0') }))).toEqual(['empty-selector 1:1']);
  });

  it('accepts a "to" that is merely out of reach', () => {
    const { game } = model.instantiate({ to: select('a', 'n == 1e20') }).value;
    expect(game.states.filter(({ target }) => target)).toEqual([]);
  });

  it('finds the same starts as trying every value', () => {
    let seed = 7;
    const pick = (options) => options[(seed = (seed * 48271) % 2147483647) % options.length];
    const term = (depth) =>
      depth === 0
        ? pick(['p', 'q', '2', '(-3)'])
        : pick([
            () => `(${term(depth - 1)} ${pick(['+', '-', '*'])} ${term(depth - 1)})`,
            () => `(${term(depth - 1)} ${pick(['/', '%'])} ${pick(['3', '(-2)', '(q + 5)'])})`,
            () => `${pick(['abs', 'floor', 'ceil', '-'])}(${term(depth - 1)})`,
            () => `${pick(['min', 'max'])}(${term(depth - 1)}, ${term(depth - 1)})`,
            () => `(${test(depth - 1)} ? ${term(depth - 1)} : ${term(depth - 1)})`,
          ])();
    const test = (depth) => `${term(depth)} ${pick(['<', '<=', '==', '!=', '>=', '>'])} ${term(depth)}`;
    const grid = read(`variables: { p: { min: -4, max: 4, initial: 0 }, q: { min: -4, max: 4, initial: 0 } }
initial: a
locations: { a: { owner: min } }
transitions: []`).value;
    const everywhere = select('a', 'p + q < 99');
    for (let round = 0; round < 200; round++) {
      const where = `p + q < 99 && (${test(2)} ${pick(['&&', '||', '&& not'])} ${test(1)})`;
      // "to" is evaluated in each state, with no estimates.
      const all = grid.instantiate({
        from: everywhere,
        to: [...select('a', `(${where}) || p == 4 && q == 4`)],
      });
      const expected = statesOf(all).filter((_, state) => all.value.game.states[state].target);
      const found = grid.instantiate({ from: select('a', `(${where}) || p == 4 && q == 4`) });
      expect(startsOf(found), where).toEqual(expected);
    }
  });
});

describe('faults', () => {
  const timed = (last, end = 'invariant: x <= 9') => `variables: { n: { min: 0, max: 1, initial: 0 } }
initial: a
locations:
  a: { owner: controller }
  b: { owner: controller }
  c: { owner: controller, ${end} }
transitions:
  - { from: a, to: b, guard: x >= 2, update: n += 1 }
  - { name: go, from: b, to: c, ${last} }
ignore: [no-target]
`;

  it.each([
    ['update: n += 1', undefined, 'out-of-range'],
    ['update: n = n / 2', undefined, 'out-of-range'],
    ['update: [n += 1, n -= 1]', undefined, 'out-of-range'],
    ['update: n = 1 / (n - 1)', undefined, 'division-by-zero'],
    ['cost: 1 / (n - 1)', undefined, 'division-by-zero'],
    ['cost: 0', 'rate: 1 / (n - 1)', 'division-by-zero'],
    ['cost: 0', 'invariant: x <= 1 / (n - 1)', 'division-by-zero'],
  ])('holds %s, %s against the model only if the clock allows the step', (last, end, code) => {
    const [error, ...rest] = read(timed(`guard: x <= 2, ${last}`, end)).value.instantiate({}).diagnostics;
    expect([error.code, rest]).toEqual([code, []]);
    expect(error.message).toContain('a (n = 0) → b (n = 1), then "go"');

    const late = read(timed(`guard: x < 2, ${last}`, end)).value;
    expect(statesOf(late.instantiate({}))).toEqual(['a 0', 'b 1']);
    expect(late.instantiate({ from: select('b', 'n == 1') }).diagnostics[0].code).toBe(code);
  });

  it('leaves out an update that the next invariant forbids', () => {
    expect(brief(read(timed('update: n += 1', 'invariant: x < 2')).value.instantiate({}))).toEqual([]);
  });

  it('reports a guard that divides by zero, and a start that does', () => {
    expect(brief(read(timed('guard: 1 / (n - 1) > 0')).value.instantiate({}))).toEqual([
      'division-by-zero 9:42',
    ]);
    const from = select('c');
    expect(brief(read(timed('cost: 0', 'rate: 1 / n')).value.instantiate({ from }))).toEqual([
      'division-by-zero 6:35',
    ]);
  });

  it('treats a constant divisor alike, keeping every location', () => {
    const plain = read(`constants: { N: 0, LATE: 2 }
initial: a
locations: { a: { owner: min, invariant: x <= 1 }, b: { owner: min, rate: 1 / N } }
transitions: [{ from: a, to: b, guard: x >= LATE }]`).value;
    const result = plain.instantiate({});
    expect([statesOf(result), result.value.game.edges]).toEqual([['a', 'b'], []]);
    expect(plain.instantiate(overriding({ LATE: '1' })).diagnostics[0].message).toMatch(
      /^with LATE = 1: .*by a, then/,
    );
  });
});
