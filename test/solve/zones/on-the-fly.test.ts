/** Games that are too large to build, and what the engine must still get right in them. */
import { describe, expect, test } from 'vitest';
import { bus, counter, mutex, tanks } from '../../../bench/systems.js';
import { check, parseModel, parseSpec } from '../../../src/index.js';

function checked(model, checks, options = {}) {
  const spec = parseSpec(JSON.stringify({ checks: [checks].flat() }));
  return check(parseModel(JSON.stringify(model)), spec, options);
}

const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');

/** Two clocks that both matter, and a counter that makes it large. */
const sprawling = (transitions, locations = {}) => ({
  clocks: ['x', 'y'],
  variables: { n: { min: 0, max: 5000, initial: 0 } },
  initial: 'a',
  locations: { a: { owner: 'controller' }, done: { target: true }, ...locations },
  transitions: [
    { from: 'a', to: 'a', guard: 'n < 5000 && x >= 1', reset: 'x', update: 'n += 1' },
    ...transitions,
  ],
});

test.each([
  ['mutex', mutex(4), 'pass'],
  ['bus', bus(3), 'pass'],
  ['tanks', tanks(3), 'pass'],
  ['tanks with too little time', tanks(3, -1), 'fail'],
])('%s has the verdict that it was designed for', (_, { model, check: claim }, verdict) => {
  expect(checked(model, claim).verdict).toBe(verdict);
});

describe('a target that is near', () => {
  test('is found without counting to the end', () => {
    const { model, check: claim } = counter(2_000_000);
    const [result] = checked(model, claim, { maxStates: 50 }).checks;
    expect(result.verdict).toBe('pass');
    expect(result.explored.states).toBeLessThan(10);
  });

  test('is forced against an environment, though the first transition leads far away', () => {
    const model = sprawling(
      [
        { from: 'a', to: 'b', guard: 'y >= 2', reset: 'x' },
        { from: 'b', to: 'done', guard: 'x >= 1' },
      ],
      { b: { owner: 'environment', invariant: 'x <= 3' } },
    );
    const [result] = checked(model, { reachable: true }, { maxStates: 100 }).checks;
    expect(result.verdict).toBe('pass');
  });

  test('has its exact time and steps, from both sides', () => {
    const model = sprawling([{ from: 'a', to: 'done', guard: 'y >= 2 && n >= 3' }]);
    const { checks } = checked(model, [{ time: { below: 3 } }, { steps: { 'at-most': 4 } }], {
      maxStates: 2500,
    });
    expect(checks.map(({ verdict, measures }) => [verdict, measures[0].value])).toEqual([
      ['fail', '3'],
      ['pass', '4'],
    ]);
    expect(checks[0].play).toMatchObject({ end: 'target', time: '3' });
  });
});

test('a run that goes on for ever is found before all that the player could do has been seen', () => {
  const edge = (guard, update) =>
    `<transition><source ref="a"/><target ref="a"/><label kind="guard">${guard}</label><label kind="assignment">${update}</label></transition>`;
  const xml = `<nta><declaration>clock x, y; int n;</declaration><template><name>P</name>
    <location id="a"><name>a</name><label kind="invariant">x &lt;= 3</label></location><init ref="a"/>
    ${edge('x &lt;= 1 &amp;&amp; y &lt;= 1', 'x = 0')}${edge('x &gt; 1 &amp;&amp; n &lt; 30000', 'x = 0, y = 0, n++')}
    ${edge('x &gt; 1 &amp;&amp; n == 30000', 'x = 0, y = 0')}</template><system>system P;</system></nta>`;
  const spec = parseSpec('checks: [{ query: "E[] n >= 0" }]');
  const [result] = check(parseModel(xml, { file: 'm.xml' }), spec, { maxStates: 5000 }).checks;
  expect(result).toMatchObject({ verdict: 'pass', play: { end: 'loop' } });
});

test('a play whose waits have to shrink for ever keeps to short numbers, up to where it is cut off', () => {
  const model = {
    clocks: ['x', 'y'],
    initial: 'a',
    locations: { a: { owner: 'controller', invariant: 'x < 1' }, broken: { owner: 'controller' } },
    transitions: [{ from: 'a', to: 'a', guard: 'y > 0', reset: 'y' }],
  };
  const [{ message, play }] = checked(model, { safe: true, avoid: 'broken' }).checks;
  expect(message).toContain('time');
  expect(play.end).toBe('truncated');
  expect(play.steps).toHaveLength(10_000);
  expect(play.time.length).toBeLessThan(30);
});

test('the limit on states counts those that are visited, and names the variable', () => {
  const model = sprawling([{ from: 'a', to: 'done', guard: 'y >= 2 && n == 400' }]);
  const verdicts = (maxStates) =>
    checked(model, [{ reachable: true }, { possible: 'done' }], { maxStates }).checks;
  expect(verdicts(500).map(({ verdict }) => verdict)).toEqual(['pass', 'pass']);
  for (const result of verdicts(300))
    expect(result).toMatchObject({
      verdict: 'unknown',
      limit: 'states',
      message: expect.stringContaining('n ('),
    });
});

describe('a mistake that lies deep in a large game', () => {
  const withOverflow = (guard, uncontrollable) =>
    sprawling([
      { from: 'a', to: 'a', guard, update: 'n += 9000', uncontrollable },
      { from: 'a', to: 'done', guard: 'n == 2600' },
    ]);
  const CLAIMS = [
    { reachable: true },
    { possible: 'done' },
    { safe: true, avoid: { where: 'n == 0 && x > 1 || n < 2600 && x > 2' } },
  ];

  test.each(CLAIMS)('is an error in place of the result of %j', (claim) => {
    const report = checked(withOverflow('n == 2500', true), claim);
    expect(report.checks).toEqual([]);
    expect(errorsOf(report)).toMatchObject([
      { code: 'out-of-range', message: expect.stringContaining('n = 2500') },
    ]);
  });

  test.each(CLAIMS)('does no harm to %j if the clocks keep every play from it', (claim) => {
    expect(checked(withOverflow('n == 2500 && y < 5 && x < 5', true), claim).verdict).toBe('pass');
  });
});

describe('what the quick search cannot tell', () => {
  const line = (first, second) => ({
    clocks: ['x', 'y'],
    initial: 'a',
    locations: { a: { owner: 'controller' }, b: { owner: 'controller' }, c: { owner: 'controller' } },
    transitions: [
      { from: 'a', to: 'b', guard: first, reset: 'y' },
      { from: 'b', to: 'c', guard: second },
    ],
  });

  test.each([
    ['x <= 3', 'x - y > 3', 'pass'],
    ['x <= 3', 'x - y >= 3', 'fail'],
    ['x <= 1e30', 'x > 1e30 + 1 && y <= 1', 'pass'],
    ['x <= 1e30', 'x >= 1e30 + 1 && y <= 1', 'fail'],
  ])('%s and then %s', (first, second, verdict) => {
    expect(checked(line(first, second), { never: 'c' }).verdict).toBe(verdict);
  });

  test('a time far beyond the usual horizon is exact', () => {
    const { checks } = checked(line('x >= 1e30', 'y >= 1/3 && x > 1'), {
      to: 'c',
      time: { 'at-most': '1e31' },
    });
    expect(checks[0].measures[0].value).toBe(`3${'0'.repeat(29)}1/3`);
  });

  test('fractions that only later states have are exact', () => {
    const model = sprawling([{ from: 'a', to: 'done', guard: 'n >= 7 && y > 0 && x >= (n == 7 ? 1/7 : 1)' }]);
    expect(checked(model, { time: { 'at-most': '50/7' } }).checks[0].measures[0].value).toBe('50/7');
  });
});
