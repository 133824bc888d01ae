import { expect, test } from 'vitest';
import { loadStrategy, parseModel, solve } from '../../src/index.js';
import { folderWith, ptg } from '../support/cli.js';
import { uppaalXml } from '../support/uppaal.js';

/** The environment takes 1 to 2 for each stage, at a rate of 1, and is made to move on. */
const stages = (count, more = '') => {
  const names = Array.from({ length: count }, (_, index) => `l${index}`);
  const edge = (from, index) => ({
    from,
    to: names[index + 1] ?? 'done',
    env: true,
    guard: 'x >= 1',
    update: 'x = 0',
  });
  const locations = Object.fromEntries(names.map((name) => [name, `x <= 2 ${more} && cost' == 1`]));
  return uppaalXml({
    declarations: 'clock x, y;',
    templates: { P: { locations, edges: names.map(edge) } },
    queries: ['control: A<> P.done'],
  });
};

function change(data, [key, ...rest], value) {
  if (Array.isArray(data)) for (const item of data) change(item, [key, ...rest], value);
  else if (rest.length > 0) change(data[key], rest, value);
  else if (value === undefined) Reflect.deleteProperty(data, key);
  else data[key] = value;
}

const OPTIONAL = ['variables', 'transitions.to.variables', 'transitions.edges', 'transitions.channel'].map(
  (path) => `states.${path}`,
);

test.each([
  [
    'tables',
    '',
    ['start', 'start.cost', 'controller.promise', 'environment.promise', 'states.value.attained'],
  ],
  [
    'rules',
    '&& y <= 9',
    [
      'start.clocks',
      'start.cost',
      'bound',
      'controller.basis',
      'controller.epsilon',
      'states.transitions.by',
    ],
  ],
])('stored %s load without what version 1 did not need', (kind, more, unread) => {
  const { strategy } = solve(parseModel(stages(2, more), { file: 'm.xml' }), { strategy: true });
  expect(strategy.kind ?? 'tables').toBe(kind);
  for (const path of [...unread, ...OPTIONAL]) {
    for (const value of [undefined, null]) {
      const stored = JSON.parse(JSON.stringify(strategy));
      change(stored, path.split('.'), value);
      expect(() => loadStrategy(stored).controller.start(strategy.start), path).not.toThrow();
    }
  }
});

test('a long network with two clocks and forced moves has a strategy', async () => {
  const cwd = folderWith({ 'm.xml': stages(12, '&& y <= 50') });
  const { status, stdout } = await ptg(['solve', 'm.xml', '--strategy', '--format=json'], { cwd });
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    { initial: { value: '24' }, strategy: { kind: 'rules' } },
  ]);
});
