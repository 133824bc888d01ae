/**
 * What the benchmark runs. A workload has:
 * - `name`
 * - `files()`, the texts to write into an empty folder, by name
 * - `command`, the arguments of Node, if it is not `ptg check`
 * - `checks`, how many must pass or else have the `verdict`, and `answer`, where the expected answer comes from
 * - `game()` and `value`, if plain value iteration can be tried
 * - `target`: limits on `seconds` and `megabytes`, and `times` the time (with `memory`, that too) of the row `of`
 */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Document, visit } from 'yaml';
import { batch, descent, doubling, maze } from './families.js';
import { bakery, BAKERY_CHECK } from './network.js';
import { bus, counter, mutex, tanks } from './systems.js';

const script = (path) => fileURLToPath(new URL(path, import.meta.url));
export const CHECK = [script('../dist/cli/index.js'), 'check', '--format', 'json'];

/** What ptg answered when the row was added: these catch a change, and prove nothing unless value iteration ends. */
const PINNED = {
  'maze 9': '42',
  'maze 1000': '11',
  'maze 10000': '24',
  'maze-negative 10000': '233',
  'maze-resets 10000': '30',
  'maze-negative-resets 10000': '2849',
  'maze 100000': '18',
};

/** One location or transition a line, as people write them. */
function toYaml(data) {
  const document = new Document(data);
  visit(document, {
    Map(_, node, ancestors) {
      node.flow = ancestors.length > 3;
    },
  });
  return document.toString({ lineWidth: 0 });
}

function systemRow(name, { model, check }, target) {
  const files = () => ({
    'model.ptg.yaml': toYaml(model),
    'model.ptg-spec.yaml': toYaml({ checks: [check] }),
  });
  return { name, files, checks: 1, answer: 'by design', target };
}

function filesOf(stem, model, value, format) {
  return {
    [`${stem}.ptg.${format}`]: format === 'json' ? JSON.stringify(model) : toYaml(model),
    [`${stem}.ptg-spec.yaml`]: toYaml({ checks: [{ value: { exactly: value } }] }),
  };
}

function valueRow(name, game, value, answer, target, format = 'json') {
  const files = () => filesOf('model', game(), value, format);
  return { name, files, checks: 1, answer, game, value: String(value), target };
}

function mazeRow(family, size, target, format = 'json') {
  const game = () => maze(size, { negative: family.includes('negative'), resets: family.includes('resets') });
  const name = `${family} ${size}`;
  return valueRow(format === 'json' ? name : `${name}, YAML`, game, PINNED[name], 'pinned', target, format);
}

const doublingRow = (levels, target) =>
  valueRow(`doubling ${levels}`, () => doubling(levels), 2 ** levels - 1, 'formula', target);

const descentRow = (laps, target) =>
  valueRow(`descent ${laps}`, () => descent(laps), -laps, 'formula', target);

const batchFiles = (stem, chunks, evictions) =>
  filesOf(stem, batch(chunks, evictions), Math.min(6 * chunks, 2 * chunks + 3 * evictions), 'yaml');

function exampleRow(stem, checks) {
  const names = [`${stem}.ptg.yaml`, `${stem}.ptg-spec.yaml`];
  const files = () =>
    Object.fromEntries(names.map((name) => [name, readFileSync(script(`../examples/${name}`), 'utf8')]));
  return {
    name: `example ${stem}`,
    files,
    checks,
    answer: 'its spec',
    target: { seconds: 10, megabytes: 1000 },
  };
}

const small = mazeRow('maze', 9, undefined, 'yaml');
const largeYaml = mazeRow(
  'maze',
  10_000,
  { times: 1.3, of: 'yaml package alone', plusSolving: true },
  'yaml',
);

export const WORKLOADS = [
  { name: 'empty Node process', files: () => ({ 'empty.js': '' }), command: ['empty.js'] },
  { ...small, name: 'ten locations', target: { times: 3, of: 'empty Node process' } },
  {
    name: 'ten locations, Action',
    files: () => ({ ...small.files(), 'outputs.txt': '', 'summary.md': '' }),
    command: [script('../dist/action/index.js')],
    checks: 1,
    answer: small.answer,
    target: { times: 4, of: 'empty Node process' },
  },
  mazeRow('maze', 1000, { seconds: 0.5 }),
  ...['maze', 'maze-negative', 'maze-resets', 'maze-negative-resets'].map((family) =>
    mazeRow(family, 10_000, { seconds: 3 }),
  ),
  mazeRow('maze', 100_000, { seconds: 20, megabytes: 2000, times: 13, of: 'maze 10000', memory: true }),
  {
    name: 'yaml package alone',
    files: largeYaml.files,
    command: [script('parse-yaml.js'), 'model.ptg.yaml'],
  },
  { ...largeYaml, game: undefined },
  doublingRow(14, { seconds: 0.8 }),
  doublingRow(18, { seconds: 12, megabytes: 1500, times: 16, of: 'doubling 14', memory: true }),
  descentRow(10),
  descentRow(1_000_000_000, { times: 1.5, of: 'descent 10' }),
  {
    name: 'variables, 100000 states',
    files: () => batchFiles('model', 334, 99),
    checks: 1,
    answer: 'formula',
    target: { seconds: 10, megabytes: 1000 },
  },
  {
    name: '200 small specs',
    files: () =>
      Object.assign(
        ...Array.from({ length: 200 }, (_, index) =>
          batchFiles(`job${index}`, 1 + (index % 5), 1 + (index % 3)),
        ),
      ),
    checks: 200,
    answer: 'formula',
    target: { seconds: 3 },
  },
  {
    name: 'network, five clocks',
    files: () => ({
      'bakery.xml': bakery(6),
      'bakery.ptg-spec.yaml': toYaml({ model: 'bakery.xml', checks: [BAKERY_CHECK] }),
    }),
    checks: 1,
    answer: 'by design',
    target: { seconds: 2 },
  },
  systemRow('mutex 8', mutex(8), { seconds: 1.2 }),
  systemRow('mutex 10', mutex(10), { seconds: 15, megabytes: 500 }),
  systemRow('bus 10', bus(10), { seconds: 6, megabytes: 300 }),
  systemRow('tanks 6', tanks(6), { seconds: 20 }),
  { ...systemRow('tanks 5 -1', tanks(5, -1), { seconds: 20 }), verdict: 'fail' },
  systemRow('counter 2000000', counter(2_000_000), { times: 1.5, of: 'ten locations' }),
  exampleRow('spot-job', 9),
  exampleRow('charging', 7),
  exampleRow('machine-shop', 4),
];
