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
    { to, reachable: true },
    { to, cost: { 'at-most': 6 } },
    { to: safely, avoid, reachable: true },
    { to: safely, avoid, time: { 'at-most': 3 } },
  ]);
  const { report } = await ptgJson(['check'], { cwd });
  expect(report.checks.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'pass', 'pass']);
});

test('E<> is the optimal cost without an opponent, and is left out with one', async () => {
  const alone = await init({ 'plant.xml': model(['E<> P.done'], false) });
  expect(alone.checks[1]).toMatchObject({ cost: { 'at-most': 6 } });
  const opposed = await init({ 'plant.xml': model(['E<> P.lucky']) });
  expect(opposed).toMatchObject({ status: 2, spec: undefined });
  expect(opposed.stdout).toContain('the environment may help');
});

test('a query that does not hold stays in the spec as a warning, and says so', async () => {
  const formulas = [
    'control: A<> P.lucky',
    'control_t*(2, 0): A<> P.done',
    'control: A[ !P.lucky U P.done ]',
  ];
  const { stdout, spec, cwd } = await init({ 'plant.xml': model(formulas) });
  for (const text of [stdout, spec]) expect(text.match(/DOES NOT HOLD today/g)).toHaveLength(3);
  const { report } = await ptgJson(['check'], { cwd });
  expect(report.checks.map(({ verdict }) => verdict)).toEqual(['fail', 'pass', 'fail', 'fail']);
  expect(report.verdict).toBe('pass');
});

test('queries that cannot be checks are listed with their lines and reasons', async () => {
  const { status, stdout, spec } = await init({
    'plant.xml': model(['control: A<> P.done']),
    'plant.q': 'A[] not deadlock\ncontrol: A<> P.done && x < 4\ncontrol: A<> P.missing\n',
  });
  expect(status).toBe(0);
  for (const text of [stdout, spec]) {
    expect(text).toMatch(/"A\[\] not deadlock" \(plant.q:1\):\n.*every run/);
    expect(text).toMatch(/\(plant.q:2\):\n.*clock/);
    expect(text).toMatch(/\(plant.q:3\):\n.*missing/);
  }
});

test('a goal that breaks the left side of U is lost', async () => {
  const { spec, cwd } = await init({
    'plant.xml': model(['control: A[ !P.lucky U P.lucky || P.done ]', 'control: A[ !P.done U P.done ]']),
  });
  expect(spec).toContain('DOES NOT HOLD today: the controller cannot force');
  expect(spec).toMatch(/U P.done \]".*\n.*does not hold/);
  expect((await ptgJson(['solve', 'plant.xml'], { cwd })).report.initial.value).toBe('inf');
});

test('control_t*(u, g) is compared with u - g where both are constants', async () => {
  const limits = ['LIMIT, 8', 'LIMIT, 2 * 3 + 1', '1, 3', 'LIMIT, left'];
  const { spec, checks, cwd } = await init({
    'plant.xml': model(limits.map((each) => `control_t*(${each}): A[ true U P.done ]`)),
  });
  const timed = checks.filter(({ time }) => time).map(({ time, severity }) => [time['at-most'], severity]);
  expect(timed).toEqual([
    [2, 'warning'],
    [3, undefined],
    [-2, 'warning'],
    [3, undefined],
  ]);
  expect(spec).toContain('LIMIT - left, is no constant');
  expect((await ptg(['check'], { cwd })).status).toBe(0);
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
  const cwd = folderWith({ 'plant.xml': model([]), 'plant.q': 'A<> P.done\ncontrol: A<> P.done\n' });
  expect((await ptgJson(['solve', 'plant.xml'], { cwd })).report.initial.value).toBe('6');
});
