import { describe, expect, test } from 'vitest';
import { check, loadStrategy, parseModel, parseSpec } from '../../src/index.js';
import { renderValuesText } from '../../src/report/text/values.js';
import { uppaalXml } from '../support/uppaal.js';
import {
  checked,
  component,
  JOBS,
  modelOf,
  network,
  PIPELINE,
  solved,
  specText,
  valueOf,
} from './support.js';

const HEAD = `channels: { go: {}, all: { broadcast: true }, each: { size: 2 } }
variables: { n: { min: 0, max: 9, initial: 0 } }
target: p.b`;
const [OURS, THEIRS] = ['owner: controller', 'owner: environment'];

/** A component that can go from `a` to `b` in these ways. */
const going = (name, a, ...ways) =>
  component(
    name,
    `a: { ${a} }, b: {}`,
    ways.map((way) => `from: a, to: b, ${way}`),
  );
const p = (a, ...ways) => going('p', a, ...ways);
const q = (a, ...ways) => going('q', a, ...ways);
const r = (a, ...ways) => going('r', a, ...ways);

test.each([
  ['a send needs a receive', [p(OURS, 'send: go')], 'inf'],
  ['a component does not answer itself', [p(OURS, 'send: go', 'receive: go')], 'inf'],
  [
    'a send takes one receive',
    [p(OURS, 'send: go, cost: 1'), q('', 'receive: go, cost: 2'), r('', 'receive: go, cost: 4')],
    '3',
  ],
  [
    'an index picks a channel',
    [p(OURS, 'send: each(n + 1)'), q('', 'for: i in 0..1, receive: each(i), cost: 2 + i')],
    '3',
  ],
  [
    'a broadcast needs none',
    [p(OURS, 'send: all, cost: 1'), q('', 'receive: all, guard: n > 0, cost: 2')],
    '1',
  ],
  [
    'a broadcast takes one of each',
    [
      p(OURS, 'send: all'),
      q('', 'receive: all, cost: 2', 'receive: all, cost: 3'),
      r('', 'receive: all, cost: 4'),
    ],
    '6',
  ],
  [
    "the sender's update runs first",
    [
      q('', 'receive: go, update: n = 2 * n'),
      r(OURS, 'send: go, update: n = 3'),
      p(OURS, 'guard: n > 0, cost: n'),
    ],
    '6',
  ],
  ['rates add up', [p(`${OURS}, rate: 1, duration: 2`, 'cost: 0'), q('rate: 3', 'receive: go')], '8'],
  ['a committed component goes first', [p(OURS, 'cost: 1'), q(`${OURS}, committed: true`, 'cost: 2')], '3'],
  ['an urgent one need not', [p(OURS, 'cost: 1'), q(`${OURS}, urgent: true`, 'cost: 2')], '1'],
  [
    'the controller picks the receive of its send',
    [p(OURS, 'send: go'), q(THEIRS, 'receive: go, cost: 1', 'receive: go, cost: 2')],
    '1',
  ],
  [
    'the environment picks that of its own',
    [p(OURS, 'receive: go, cost: 1', 'receive: go, cost: 2'), q(`${THEIRS}, urgent: true`, 'send: go')],
    '2',
  ],
  [
    'a receive may come before the least duration',
    [p(`${OURS}, rate: 1, duration: 5`, 'receive: go'), q(`${OURS}, duration: 1`, 'send: go')],
    '1',
  ],
  ['the environment interrupts', [p(`${OURS}, duration: 1`, 'cost: n'), q(THEIRS, 'update: n = 7')], '7'],
  ['a closed bound hands over', [p(`${THEIRS}, rate: 1, duration: 1..3`, 'cost: 0')], '3'],
  ['so does committed', [p(`${THEIRS}, committed: true`, 'cost: 1', 'cost: 2')], '2'],
  [
    'after a handover any step may come',
    [p(`${THEIRS}, urgent: true`, 'cost: 1'), q(THEIRS, 'cost: 2')],
    '3',
  ],
  [
    'an open bound does not hand over',
    [p(`${THEIRS}, duration: 0..3, invariant: stay < 2`, 'cost: 0')],
    'inf',
  ],
  ["nor does another component's", [p(THEIRS, 'cost: 0'), q(`${THEIRS}, duration: 1`, 'receive: go')], 'inf'],
  ["nor does the controller's", [p(`${OURS}, duration: 1`, 'uncontrollable: true')], 'inf'],
])('%s', (_, components, value) => expect(valueOf(network(HEAD, ...components))).toBe(value));

describe('warnings', () => {
  const warnings = ({ diagnostics }, wanted) =>
    diagnostics.flatMap(({ code, message }) => (code === wanted ? message : []));

  test.each([
    ['', 1],
    [', duration: 1..inf', 1],
    [', invariant: n < 5', 1],
    [', duration: n..inf', 1],
    [', duration: 0..3', 0],
    [', duration: 0..3, invariant: stay < 2', 0],
  ])('an environment%s that may stay for ever', (more, count) => {
    const report = checked(network(HEAD, p(THEIRS + more, 'cost: 2')), 'cost: { at-most: 1 }');
    expect(report.verdict).toBe('fail');
    expect(warnings(report, 'endless-stay')).toEqual(Array(count).fill(expect.stringContaining('p.a')));
  });

  test('a bound that depends on a variable is read in the state where the play ends', () => {
    const model = network(
      `clocks: [t]\n${HEAD}`,
      component('p', `a: { ${OURS} }, w: { ${THEIRS}, invariant: 'n == 1 || t <= 1' }, b: {}`, [
        'from: a, to: w, update: n = 1',
        'from: w, to: b',
      ]),
    );
    expect(warnings(checked(model, 'cost: { at-most: 1 }'), 'endless-stay')).toHaveLength(1);
  });

  test('name the component, in YAML and in XML', () => {
    const yaml = modelOf(
      network(
        HEAD,
        p(OURS, 'cost: 0'),
        component('q', `a: { ${OURS} }, b: {}`, ['from: a, to: a, guard: n > 0']),
      ),
    );
    const templates = {
      p: { edges: [{ from: 'a', to: 'b' }] },
      q: { locations: { b: '' }, edges: [{ from: 'a', to: 'a', guard: 'n > 0' }] },
    };
    const xml = parseModel(uppaalXml({ declarations: 'int[0,1] n;', templates }), { file: 'm.xml' });
    for (const model of [yaml, xml]) {
      const report = check(model, parseSpec(specText('to: p.b, cost: { at-most: 1 }')));
      expect(warnings(report, 'unreachable-location')).toEqual([expect.stringContaining('q.b')]);
      expect(warnings(report, 'dead-transition')).toEqual([expect.stringMatching(/\bq\b/)]);
    }
  });
});

describe('a pipeline', () => {
  const data = { 'jobs.csv': JOBS };

  test.each([
    ['time: { at-most: 5 }', 'pass', '5'],
    ['time: { at-most: 299s }', 'fail', '5'],
    ['time: { at-most: 5 }, constants: { N: 1 }', 'fail', '9'],
    ['time: { at-most: 5 }, constants: { N: 3 }', 'pass', '4'],
    ['time: { at-most: 5 }, to: { where: state(1) == done }', 'pass', '4'],
    ['time: { at-most: 5 }, to: runner(1).busy', 'pass', '0'],
    ['time: { at-most: 5 }, avoid: runner(1).busy', 'fail', '9'],
    ['time: { at-most: 5 }, avoid: { where: count(runner(r).busy for r in 0..N - 1) > 1 }', 'fail', '9'],
    [
      'cost: { at-most: 9 }, constants: { N: 1 }, from: { location: runner(0).busy, where: runner(0).job == 2 }',
      'pass',
      '9',
    ],
  ])('%s', (claim, verdict, value) => {
    expect(checked(modelOf(PIPELINE, data), claim).checks).toMatchObject([
      { verdict, measures: [{ value }] },
    ]);
  });

  test.each([
    ['constants: { PRICE: 1 }', 'only a single value'],
    ['constants: { N: 0 }', 'no component has an instance'],
    ['to: runner(2).busy', 'runner(2)'],
  ])('%s is an error', (more, message) => {
    const { verdict, diagnostics } = checked(modelOf(PIPELINE, data), `time: { at-most: 5 }, ${more}`);
    expect([verdict, diagnostics]).toMatchObject(['error', [{ message: expect.stringContaining(message) }]]);
  });

  test.each([1, 2])('the strategy for %i runners says which job to start, and can be run', (runners) => {
    const model = PIPELINE.replace('N: 2', `N: ${runners}`);
    const report = solved(model, { 'jobs.csv': 'least,most\n1,2\n1,3' }, { strategy: true });
    expect(report.initial.value).toBe('5');
    expect(report.strategy.kind).toBe(runners === 1 ? undefined : 'rules');
    expect(renderValuesText(report, {})).toMatch(/state\(0\) = todo[^]*start, j = \d/);
    const { controller } = loadStrategy(JSON.parse(JSON.stringify(report.strategy)));
    const { start } = report.strategy;
    const { edges, next } = controller.move(start, controller.start(start));
    expect(next.variables[`state(${edges[0].name.at(-1)})`]).toBe('running');
  });
});
