import { describe, expect, it } from 'vitest';
import { parseModel, parseSpec } from '../../src/read/parse.js';

const MODEL = `initial: idle
locations:
  idle: { owner: Min, rate: 0.1, invariant: x <= 3 }
  2: { owner: environment, urgent: yes, invariant: x >= 1 }
  done: { target: true, cost: [[0, 1], [2, 1/2]] }
transitions:
  - { from: idle, to: 2, guard: 1 <= x < 2, reset: x, cost: -7 }
  - { from: done, to: idle }
  - { from: 2, to: done }
  - { name: evict, from: idle, to: done, uncontrollable: true, reset: true }
`;

const brief = ({ diagnostics }) => diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`);
const plain = (value) => JSON.parse(JSON.stringify(value));
const readModel = (text) => parseModel('m.ptg.yaml', text);
const readCheck = (text) => parseSpec('m.ptg-spec.yaml', `checks:\n  - { ${text} }\n`);
const model = readModel(MODEL).value;
const instantiate = (text, subject = model) =>
  subject.instantiate(readCheck(`${text}, reachable: true`).value.checks[0]);

describe('parseModel', () => {
  it('gives a state for each location, in written order', () => {
    const { game, starts } = model.instantiate({}).value;
    expect(plain(game.states)).toMatchObject([
      { location: 'idle', owner: 'controller', rate: '1/10', invariant: [{ plus: 0, bound: '3' }] },
      { location: '2', owner: 'environment', urgent: true, invariant: [{ minus: 0, bound: '-1' }] },
      {
        location: 'done',
        target: true,
        finalCost: [
          { at: '0', cost: '1' },
          { at: '2', cost: '1/2' },
        ],
      },
    ]);
    expect(plain(game.edges)).toMatchObject([
      { from: 0, to: 1, player: 'controller', resets: [0], cost: '-7', transition: 0 },
      { from: 1, to: 2, player: 'environment', resets: [], guard: [[]], transition: 2 },
      { from: 0, to: 2, player: 'environment', resets: [0], name: 'evict', transition: 3 },
    ]);
    expect([game.states[1].origin.line, game.edges[1].origin.line]).toEqual([4, 9]);
    expect(plain(starts)).toMatchObject([{ state: 0, clocks: [[{ bound: '0' }, { bound: '0' }]] }]);
  });

  it.each([
    ['initial: idle', 'initial: Idle', ['unknown-location 1:10']],
    ['owner: Min, ', '', ['missing-owner 3:3']],
    ['owner: Min', 'onwer: Min', ['unknown-key 3:11']],
    ['target: true', 'traget: true', ['unknown-key 5:11']],
    ['target: true', 'target: ture', ['unknown-word 5:19']],
    ['rate: 0.1', 'cost: 0.1', ['bad-final-cost 3:23']],
    ['rate: 0.1', 'rate: x', ['misplaced-clock 3:29']],
    ['rate: 0.1', 'rate: [1]', ['wrong-type 3:29']],
    ['rate: 0.1', 'rate: " "', ['empty-value 3:29']],
    ['rate: 0.1', 'rate: min(1, 2)', ['needs-quotes 3:29']],
    ['x <= 3', 'x > 0', ['start-outside-invariant 3:45']],
    ['x <= 3', 'false', ['start-outside-invariant 3:45']],
    ['x <= 3', 'x != 3', ['bad-invariant 3:45']],
    ['[2, 1/2]', '[0, 1/2]', ['bad-final-cost 5:41']],
    ['1 <= x < 2', '"1 <= z"', ['unknown-name 7:39']],
    ['reset: x', 'reset: z', ['unknown-clock 7:52']],
    [
      /$/,
      'clocks: [x, x, 2y]',
      ['bad-final-cost 5:31', 'bad-clock 10:71', 'bad-clock 11:13', 'bad-clock 11:16'],
    ],
  ])('reports %s changed to %s', (before, after, expected) => {
    const result = readModel(MODEL.replace(before, after));
    expect(brief(result)).toEqual(expected);
    expect(result.value).toBeUndefined();
  });

  it('reports problems of shape and of meaning together, in order', () => {
    const result = readModel(
      MODEL.replace('0.1', '1/0').replace('urgent', 'urgnt').replace('to: done', 'to: dnoe'),
    );
    expect(brief(result)).toEqual(['division-by-zero 3:30', 'unknown-key 4:28', 'unknown-location 9:20']);
    expect(result.diagnostics[2].message).toContain('did you mean "done"?');
  });

  it('refuses every value of the wrong kind without throwing', () => {
    const good = {
      clocks: ['x'],
      initial: 'a',
      locations: { a: { owner: 'min', rate: 1, invariant: 'x<1' }, b: { target: true, cost: [[0, 1]] } },
      transitions: [{ from: 'a', to: 'b', guard: 'x>0', reset: ['x'], cost: 1 }],
    };
    const damage = (value) => [
      ...['', [[[]]], { k: {} }],
      ...Object.entries(typeof value === 'object' ? value : {}).flatMap(([key, child]) =>
        damage(child).map((bad) => Object.assign(structuredClone(value), { [key]: bad })),
      ),
    ];
    expect(brief(parseModel('m.ptg.json', JSON.stringify(good)))).toEqual([]);
    for (const text of damage(good).map((bad) => JSON.stringify(bad))) {
      const { value, diagnostics } = parseModel('m.ptg.json', text);
      expect([value, diagnostics.length > 0], text).toEqual([undefined, true]);
    }
  });

  it('lists no more than a thousand problems', () => {
    const { diagnostics } = readModel(MODEL + '  - { from: idle, to: gone }\n'.repeat(1100));
    expect([diagnostics.length, diagnostics.at(-1).code]).toEqual([1001, 'too-many-problems']);
  });
});

describe('parseSpec', () => {
  it('reads bounds exactly, the lower one first', () => {
    const text = 'cost: { below: 1/3, at-least: 0.1 }, value: { above: -.inf }, steps: { at-most: 2 * 3 }';
    expect(plain(readCheck(`${text}, severity: Warning`).value.checks[0])).toMatchObject({
      cost: [
        { relation: 'at-least', limit: '1/10' },
        { relation: 'below', limit: '1/3' },
      ],
      value: [{ relation: 'above', limit: '-inf' }],
      steps: { relation: 'at-most', limit: '6' },
      severity: 'warning',
      reachable: false,
    });
  });

  it.each([
    ['name: budget', ['no-claim 2:5']],
    ['cots: { below: 1 }', ['unknown-key 2:7']],
    ['reachable: No', ['reachable-false 2:18']],
    ['cost: { at-most: inf }', ['not-finite 2:24']],
    ['cost: { at-most: LIMIT }', ['unknown-name 2:24']],
    ['cost: { at-most: 1, below: 2 }', ['conflicting-bounds 2:13']],
    ['cost: { exactly: 1, below: 2 }', ['conflicting-bounds 2:13']],
    ['cost: { at-least: 1, below: 1 }', ['conflicting-bounds 2:13']],
    ['cost: { at-least: 2, at-most: 1 }', ['conflicting-bounds 2:13']],
    ['cost: { at-least: 1, at-most: 1 }', []],
    ['from: { location: a, where: x < }, reachable: true', ['bad-expression 2:37']],
  ])('on %s reports %j', (text, expected) => {
    expect(brief(readCheck(text))).toEqual(expected);
  });
});

describe('instantiate', () => {
  const roles = ({ value }) =>
    value.game.states.map(({ target, avoided }) => (target ? 'target' : avoided ? 'avoided' : 'ordinary'));
  const started = ({ value }) => value.starts.map(({ state }) => state);

  it('keeps a clock at 0 unless "where" names it', () => {
    expect(started(instantiate("from: '*'"))).toEqual([0, 2]);
    expect(started(instantiate("from: { location: '*', where: x >= 0 }"))).toEqual([0, 1, 2]);
    const two = readModel(
      '{ clocks: [x, y], initial: a, locations: { a: { owner: min } }, transitions: [] }',
    );
    expect(
      plain(instantiate('from: { location: a, where: y > 1 }', two.value).value.starts[0].clocks),
    ).toEqual([
      [
        { plus: -1, minus: 1, bound: '-1', strict: true },
        { plus: -1, minus: 0, bound: '0', strict: false },
        { plus: 0, minus: -1, bound: '0', strict: false },
      ],
    ]);
  });

  it('joins the starts of one state', () => {
    const { starts } = instantiate('from: [idle, { location: idle, where: x > 2 }]').value;
    expect(starts.map(({ state, clocks }) => [state, clocks.length])).toEqual([[0, 2]]);
  });

  it('replaces the targets, and lets "to" win over "avoid"', () => {
    const result = instantiate('to: 2, avoid: [2, idle]');
    expect(roles(result)).toEqual(['avoided', 'target', 'ordinary']);
    expect(result.value.game.edges.map(({ from }) => from)).toEqual([1]);
    expect(result.value.game.states[2].finalCost).toHaveLength(2);
  });

  it('shares a game between scenarios that come to the same', () => {
    expect(instantiate('to: done, from: idle').value.game).toBe(model.instantiate({}).value.game);
    expect(instantiate('avoid: 2').value.game).toBe(instantiate('to: done, avoid: [2, done]').value.game);
  });

  it.each([
    ['from: nowhere', 'unknown-location 2:13', false],
    ['from: 2', 'empty-selector 2:13', false],
    ['from: { location: idle, where: x > 3 }', 'empty-selector 2:38', false],
    ['from: { location: idle, where: t > 3 }', 'unknown-name 2:38', false],
    ['to: { location: idle, where: x > 1 }', 'misplaced-clock 2:36', false],
    ['avoid: { location: idle, where: 1 > 2 }', 'empty-selector 2:39', false],
    ['from: [idle, 2]', 'empty-selector 2:20', true],
  ])('on %s reports %s', (text, expected, usable) => {
    const result = instantiate(text);
    expect([brief(result), result.value !== undefined]).toEqual([[expected], usable]);
  });
});
