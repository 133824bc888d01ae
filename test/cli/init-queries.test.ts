import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { folderWith, ptg, ptgJson } from '../support/cli.js';

const edge = (from, to, guard, attributes = '') =>
  `<transition ${attributes}><source ref="${from}"/><target ref="${to}"/><label kind="guard">${guard}</label></transition>`;
const location = (name, invariant = '') =>
  `<location id="${name}"><name>${name}</name><label kind="invariant">${invariant}</label></location>`;
const query = (formula) => `<query><formula><![CDATA[${formula}]]></formula></query>`;

/** Done after 3 at a rate of 2. With an opponent, it may also get lucky at once, and is then done for free. */
const model = (
  formulas,
  hasOpponent = true,
) => `<nta><declaration>clock x; const int LIMIT = 10; int left;</declaration><template><name>P</name>
${location('busy', "cost' == 2")}${location('lucky')}${location('done')}${location('never')}<init ref="busy"/>
${edge('busy', 'done', 'x &gt;= 3')}${edge('lucky', 'done', '')}
${hasOpponent ? edge('busy', 'lucky', '', 'controllable="false"') : ''}
</template><system>system P;</system><queries>${formulas.map(query).join('')}</queries></nta>`;

async function init(files) {
  const cwd = folderWith(files);
  const run = await ptg(['init', 'plant.xml'], { cwd });
  const path = join(cwd, 'plant.ptg-spec.yaml');
  const spec = existsSync(path) ? readFileSync(path, 'utf8') : undefined;
  return { ...run, cwd, spec, checks: spec && parse(spec).checks };
}

async function expectAllToPass(cwd, count) {
  const { report } = await ptgJson(['check'], { cwd });
  expect(report.checks.map(({ verdict }) => verdict)).toEqual(Array(count).fill('pass'));
  expect(report.verdict).toBe('pass');
}

test("queries of the model and of its .q file become checks that pass at today's values", async () => {
  const { status, checks, cwd } = await init({
    'plant.xml': model(['control: A<> P.done']),
    'plant.q': '\ufeff/* how fast */\r\ncontrol_t*(10, 0): A[ not P.never U P.done ]\r\n',
  });
  const to = { location: '*', where: 'P.done' };
  const safely = { location: '*', where: '(P.done) && (not P.never)' };
  const avoid = { location: '*', where: '!(not P.never)' };
  expect(status).toBe(0);
  expect(checks).toMatchObject([
    { query: 'control: A<> P.done' },
    { to, cost: { 'at-most': 6 } },
    { query: 'control_t*(10, 0): A[ not P.never U P.done ]' },
    { to: safely, avoid, time: { 'at-most': 3 } },
  ]);
  await expectAllToPass(cwd, 4);
});

test('E<> gets the optimal cost only where there is no environment', async () => {
  const alone = await init({ 'plant.xml': model(['E<> P.done'], false) });
  expect(alone.checks).toMatchObject([{ query: 'E<> P.done' }, { cost: { 'at-most': 6 } }]);
  const opposed = await init({ 'plant.xml': model(['E<> P.lucky']) });
  expect(opposed.checks).toEqual([{ query: 'E<> P.lucky' }]);
  const branching = model(['E<> P.done'], false).replace(
    '<init ref="busy"/>',
    `<branchpoint id="b"/><init ref="busy"/>${edge('busy', 'b', '')}${edge('b', 'lucky', '')}`,
  );
  expect((await init({ 'plant.xml': branching })).checks).toEqual([{ query: 'E<> P.done' }]);
});

test('a cost that only updates pay is bounded, and a model without costs gets no bound', async () => {
  const free = model(['control: A<> P.done']).replace("cost' == 2", '');
  expect((await init({ 'plant.xml': free })).checks).toHaveLength(1);
  const paying = free.replace('3</label>', '3</label><label kind="assignment">cost += 4</label>');
  expect((await init({ 'plant.xml': paying })).checks[1]).toMatchObject({ cost: { 'at-most': 4 } });
});

test('every kind of query becomes a check that passes, with "expect: false" where it is not satisfied', async () => {
  const answers = {
    'E<> P.done && x > 4': true,
    'A[] not deadlock': false,
    'A[] not P.never': true,
    'E[] P.busy': true,
    'A<> P.done': false,
    'P.never --> P.done': true,
    'control: A<> P.lucky': false,
    'control: A[ !P.lucky U P.done ]': false,
    'control: A[] not P.never': true,
    'control: A[ !P.never W P.done ]': true,
    'control: A[] A<> P.never': false,
  };
  const { status, stdout, spec, checks, cwd } = await init({ 'plant.xml': model(Object.keys(answers)) });
  expect(status).toBe(0);
  expect(Object.fromEntries(checks.map((check) => [check.query, check.expect ?? true]))).toEqual(answers);
  for (const text of [stdout, spec]) expect(text.match(/NOT SATISFIED today/g)).toHaveLength(5);
  await expectAllToPass(cwd, 11);
});

test('sup and inf get a check for each expression', async () => {
  const formulas = ['sup: left, x', 'inf{P.done}: x, LIMIT', 'sup{P.never}: left'];
  const { checks, cwd } = await init({ 'plant.xml': model(formulas, false) });
  expect(checks.map(({ query, value }) => [query, value.exactly])).toEqual([
    ['sup: left', 0],
    ['sup: x', 'inf'],
    ['inf{P.done}: x', 3],
    ['inf{P.done}: LIMIT', 10],
    ['sup{P.never}: left', '-inf'],
  ]);
  await expectAllToPass(cwd, 5);
});

test('queries that cannot be checks are listed with their lines and reasons', async () => {
  const { status, stdout, spec } = await init({
    'plant.xml': model(['control: A<> P.done']),
    'plant.q': 'Pr[<=5](<> P.done)\nE<> P.missing\nE<> P.missing\nE<> 1 / left == 1\n',
  });
  expect(status).toBe(0);
  for (const text of [stdout, spec]) {
    expect(text).toMatch(/"Pr\[<=5\]\(<> P.done\)" \(plant.q:1\):\n.*statistical/);
    expect(text).toMatch(/\(plant.q:2\):\n.*missing/);
    expect(text).toMatch(/\(plant.q:3\):\n.*missing/);
    expect(text).toMatch(/\(plant.q:4\):\n.*zero/);
  }
  expect(await init({ 'plant.xml': model(['Pr[<=5](<> P.done)']) })).toMatchObject({
    status: 2,
    spec: undefined,
  });
});

test('a goal that breaks the left side of U is lost', async () => {
  const { checks, cwd } = await init({
    'plant.xml': model(['control: A[ !P.lucky U P.lucky || P.done ]', 'control: A[ !P.done U P.done ]']),
  });
  expect(checks).toMatchObject([{ expect: false }, { expect: false }]);
  expect((await ptgJson(['solve', 'plant.xml'], { cwd })).report.initial.value).toBe('inf');
});

test('control_t*(u, g) is compared with u - g where both are constants', async () => {
  const limits = ['LIMIT, 8', 'LIMIT, 2 * 3 + 1', '1, 3', 'LIMIT, left'];
  const { spec, checks, cwd } = await init({
    'plant.xml': model(limits.map((each) => `control_t*(${each}): A[ true U P.done ]`)),
  });
  expect(checks.filter(({ query }) => query).map((check) => check.expect ?? true)).toEqual([
    false,
    true,
    false,
    true,
  ]);
  expect(checks.flatMap(({ time }) => time?.['at-most'] ?? [])).toEqual([3, 3, 3, 3]);
  expect(spec.match(/checked without them/g)).toHaveLength(1);
  await expectAllToPass(cwd, 8);
});

test('a query that versions of UPPAAL group differently gets a warning at its line', async () => {
  const { stdout, stderr } = await init({
    'plant.xml': model([]),
    'plant.q': '\ncontrol: A[ not P.never || P.busy U P.done ]\n',
  });
  expect((stdout + stderr).match(/^.*ambiguous-grouping.*$/gm)).toEqual([
    expect.stringContaining('plant.q:2:13: warning'),
  ]);
});

test('ptg solve aims at the first goal of a .q file', async () => {
  const cwd = folderWith({
    'plant.xml': model([]),
    'plant.q': 'A<> P.done\nE<> P.lucky\ncontrol: A<> deadlock\ncontrol: A[] P.busy\ncontrol: A<> P.done\n',
  });
  expect((await ptgJson(['solve', 'plant.xml'], { cwd })).report.initial.value).toBe('6');
});
