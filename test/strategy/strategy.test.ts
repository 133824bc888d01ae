import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadStrategy, parseModel, solve as solveForUser } from '../../src/index.js';
import { Rational } from '../../src/math/rational.js';
import { renderValuesText } from '../../src/report/text/values.js';
import { TimeLimit, OutOfTime } from '../../src/util/time-limit.js';
import { folderWith, ptg, ptgJson } from '../support/cli.js';
import { JOB } from '../support/job.js';
import { ROOT } from '../support/project.js';
import { solve } from '../check/support.js';

const published = (name) => readFileSync(join(ROOT, `examples/published/${name}.ptg.yaml`), 'utf8');
const stored = (data) => JSON.parse(JSON.stringify(data));
const strategyOf = (model, request = {}) => stored(solve(model, { strategy: request }).strategy);
const textOf = (model, request = {}) =>
  renderValuesText(solve(model, { strategy: request }), { colour: false });
const atMost = (a, b) => Rational.parse(a).compare(Rational.parse(b)) <= 0;

const waiting = (owner, rate) => `initial: a
locations: { a: { owner: ${owner}, rate: ${rate} }, done: { target: true, cost: 2 } }
transitions: [{ from: a, to: done }]`;

/** Plays the strategies against each other, with everything stored as JSON between turns. */
function playOut(strategy, options?) {
  const { controller, environment } = loadStrategy(strategy);
  let now = strategy.start;
  let [ours, theirs] = [controller.start(now, options), environment.start(now, options)];
  for (let turns = 0; turns < 1000; turns++) {
    const plan = controller.move(now, ours);
    const reply = environment.move(now, theirs, { controllerDelay: plan?.delay });
    if (!plan && !reply) break;
    [now, ours, theirs] = stored([(reply ?? plan).next, plan?.memory ?? ours, reply?.memory ?? theirs]);
  }
  return now;
}

test.each([
  'attained-with-memory',
  'best-delay',
  'five-locations',
  'needs-memory',
  'not-attained',
  'seven-locations',
  'three-rates',
])('in %s, both stored strategies keep their promises', (name) => {
  for (const request of [{}, { epsilon: '1/7' }]) {
    const strategy = strategyOf(published(name), request);
    const { location, cost } = playOut(strategy);
    expect(strategy.states.find((state) => state.location === location).target).toBe(true);
    expect(atMost(strategy.environment.promise, cost) && atMost(cost, strategy.controller.promise)).toBe(
      true,
    );
  }
});

test('the promise is the value where it is attained, and within epsilon elsewhere', () => {
  expect(strategyOf(published('needs-memory')).controller.promise).toBe('-40');
  expect(strategyOf(published('not-attained')).controller.promise).toBe('101/100');
  expect(strategyOf(published('not-attained'), { epsilon: '1/3' }).controller.promise).toBe('4/3');
});

test('where the value is -inf, one strategy keeps any bound', () => {
  const strategy = strategyOf(waiting('controller', -1));
  expect(strategy.controller.promise).toBe('-inf');
  for (const bound of ['-5', '-1e30']) expect(atMost(playOut(strategy, { bound }).cost, bound)).toBe(true);
  expect(() => playOut(strategy)).toThrow('options.bound must be the total to keep to');
  expect(atMost(playOut(strategyOf(waiting('controller', -1), { bound: '-9' })).cost, '-9')).toBe(true);
});

test('where the value is inf, the environment exceeds any bound', () => {
  expect(atMost(playOut(strategyOf(waiting('environment', 1)), { bound: '500' }).cost, '500')).toBe(false);
});

test('a move says where it leads, from any configuration', () => {
  const { controller, environment } = loadStrategy(strategyOf(JOB));
  const now = { location: 'work', clocks: { x: '0.5' }, cost: '10' };
  const move = controller.move(now, controller.start(now));
  expect(move).toEqual({
    delay: '3/2',
    transition: 0,
    next: { location: 'done', variables: {}, clocks: { x: '2' }, cost: '14' },
    memory: { promise: '14' },
  });
  expect(controller.move(move.next, move.memory)).toBeNull();
  expect(environment.move(now, environment.start(now))).toBeNull();
});

test.each([
  [undefined, 'configuration must be an object, but is missing'],
  [{ location: 'wrok', clocks: { x: '0' } }, 'configuration.location must be a location of the model'],
  [{ location: 'work', variables: { n: '1' }, clocks: { x: '0' } }, 'configuration.variables must be'],
  [{ location: 'work', clocks: { y: '0' } }, 'configuration.clocks.x must be an exact number'],
  [{ location: 'work', clocks: { x: 0.1 } }, 'but is the number 0.1'],
  [{ location: 'work', clocks: { x: '1e99999999' } }, 'must be an exact number'],
  [{ location: 'work', clocks: { x: '-1' } }, 'must be 0 or more'],
  [{ location: 'work', clocks: { x: '3' } }, "within the location's invariant (0 <= x <= 2)"],
])('the configuration %j is refused', (configuration, message) => {
  expect(() => loadStrategy(strategyOf(JOB)).controller.start(configuration)).toThrow(message);
});

test('other wrong arguments are named', () => {
  const strategy = strategyOf(published('needs-memory'));
  const { controller, environment } = loadStrategy(strategy);
  const memory = controller.start(strategy.start);
  expect(() => controller.move({ ...strategy.start, cost: undefined }, memory)).toThrow('keeps a budget');
  expect(() => environment.move(strategy.start, memory)).toThrow('memory.bound must be');
  expect(() => loadStrategy(solve(JOB))).toThrow('the "strategy" field of a report');
  expect(() => loadStrategy({ ...strategy, version: 2 })).toThrow('strategy.version must be 1');
  strategy.states[1].rate = 0;
  expect(() => loadStrategy(strategy)).toThrow('strategy.states[1].rate must be an exact number');
  expect(() => solveForUser(parseModel(JOB), { epsilon: '0' })).toThrow('epsilon must be above 0');
  expect(() => solveForUser(parseModel(JOB), { bound: '-inf' })).toThrow('bound must be finite');
});

test.each([
  ['states.0.owner', 'me', RangeError, 'states[0].owner must be "controller" or "environment", but is "me"'],
  ['states.0.target', undefined, TypeError, 'states[0].target must be true or false, but is missing'],
  ['states.0.rate', 'inf', RangeError, 'states[0].rate must be finite'],
  ['states.0.rate', '1e99999', TypeError, 'states[0].rate must be an exact number'],
  ['states.0.value', {}, TypeError, 'states[0].value must be an array, but is an object'],
  ['states.0.tables', [], RangeError, 'states[0].tables must be as long as strategy.controller.tables'],
  ['states.0.transitions.0.line', 1.5, TypeError, 'transitions[0].line must be a whole number'],
  ['states.0.transitions.0.to.location', 'b', RangeError, 'to.location must be a location of the model'],
  ['states.0.replies.0.transition', 7, RangeError, 'replies[0].transition must be one of the transitions'],
  ['states.0.replies.0.moment.kind', 'soon', RangeError, 'moment.kind must be "now" or "at" or "before"'],
  ['states.0.replies.0.moment', { kind: 'at' }, TypeError, 'moment.at must be an exact number'],
  ['environment.epsilon', '-1', RangeError, 'strategy.environment.epsilon must be 0 or more'],
  ['bound', 3, TypeError, 'strategy.bound must be an exact number'],
])('a stored strategy whose %s is %j is refused', (path, value, kind, message) => {
  const strategy = strategyOf(waiting('environment', 1));
  const steps = path.split('.');
  steps.slice(0, -1).reduce((part, step) => part[step], strategy)[steps.at(-1)] = value;
  expect(() => loadStrategy(strategy)).toThrow(kind);
  expect(() => loadStrategy(strategy)).toThrow(message);
});

test('a stored strategy may hold decimals, and leave out its nulls', () => {
  const strategy = JSON.parse(JSON.stringify(strategyOf(JOB), (_, value) => value ?? undefined));
  strategy.states[0].rate = '2.0';
  expect(playOut(strategy).cost).toBe('5');
});

test('the text names unnamed transitions, and leaves out a location that no play enters', () => {
  const model = `${JOB.replace('  done:', '  spare: { owner: controller }\n  done:')}  - { from: spare, to: done }\n`;
  const text = textOf(model);
  expect(text).toContain('in work, for x == 0: wait until x = 2, then take the transition to done (line 7)');
  expect(text).not.toMatch(/in spare|budget/);
  expect(textOf(published('needs-memory'))).toContain('Keep a budget: start with -40');
});

test('the values survive when time runs out on the strategy', () => {
  onTestFinished(() => void vi.restoreAllMocks());
  const onValues = () =>
    vi.spyOn(TimeLimit.prototype, 'spend').mockImplementation(() => {
      throw new OutOfTime();
    });
  const report = solve(JOB, { strategy: {}, onValues });
  expect(report).toMatchObject({ initial: { value: '5' }, limit: 'time', states: { length: 2 } });
  expect(report.strategy).toBeUndefined();
  expect(renderValuesText(report, { colour: false })).toContain('no strategy, because the time limit');
});

test('the command line gives what the library gives, and refuses bad numbers', async () => {
  const cwd = folderWith({ 'model.ptg.yaml': JOB });
  const { report } = await ptgJson(['solve', 'model.ptg.yaml', '--epsilon', '0.5', '--bound', '-3'], { cwd });
  expect(report).toEqual(solveForUser(parseModel(JOB), { epsilon: '1/2', bound: '-3' }));
  expect(report.strategy).toMatchObject({ bound: '-3', environment: { epsilon: '1/2' } });
  for (const option of ['--epsilon=0', '--epsilon=1/0', '--epsilon=inf', '--bound=low']) {
    const { status, stderr } = await ptg(['solve', 'model.ptg.yaml', option], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining('Give an exact')]);
  }
});
