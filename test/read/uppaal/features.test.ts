import { describe, expect, test } from 'vitest';
import { Evaluator } from '../../../src/model/expression/evaluator.js';
import { namesDeadlock } from '../../../src/model/expression/tree.js';
import { parseModel } from '../../../src/read/parse.js';
import { readNetwork } from '../../../src/read/uppaal/xml/read.js';
import { folderWith, ptgJson } from '../../support/cli.js';
import { uppaalXml } from '../../support/uppaal.js';
import { written } from './semantics/harness.js';

/** From `a` to `done` by way of `b`, where waiting costs 1. */
const line = (declarations: string, update: string, guard = 'true', invariant = 'true') => `
clock x; int n; ${declarations}
process P() {
  state a { ${invariant}; 2 : 3 }, b { cost' == 1 }, done;
  init a;
  trans a -> b { assign ${update}; }, b -> done { guard ${guard}; };
}
system P;`;

const messages = (text: string) =>
  parseModel('m.xta', text)
    .diagnostics.map(({ message }) => message)
    .join('\n');
const modelOf = (text: string) => parseModel('m.xta', text).value.model;

/** The optimal cost, or else the first error. */
async function cost(model: string, where = 'P.done') {
  const spec = `checks:\n  - { to: { where: '${where}' }, value: { at-most: 99 } }\n`;
  const { report } = await ptgJson(['check', '.'], {
    cwd: folderWith({ 'm.xta': model, 'm.ptg-spec.yaml': spec }),
  });
  return report.checks.at(0)?.measures.at(0)?.value ?? JSON.stringify(report);
}

test.each([
  ['', 'cost += 2 * 2 ** 3 ** 2', 128],
  ['const int LOW = -2147483648;', 'cost += (1 << 31) == LOW', 1],
  ['int m;', '(n > 0 ? n : m) = 3, cost += m', 3],
  ['int m; void f(int &k) { k = 4; }', 'f(n == 0 ? m : n), cost += m', 4],
  ['void f() { int i, j; for (i = 0; j = i, j < 3; i++) n++; assert(n == 3); }', 'f(), cost += n', 3],
  ['typedef scalar[3] S; int a[S];', 'cost += sum (i : S) 1 + a[i]', 3],
  ['double d[2] = { 0.5, M_PI }; int f() { return ++n; }', 'd[f()] = sqrt(x), d[0] = f(), cost += n', 2],
  ['double d; void f(double e) { if (e > d) d = e; n++; }', 'f(0.5 * x), cost += n', 1],
  ['struct { double d; int k; } s = { 0.5, 7 }, t;', 't = s, cost += t.k', 7],
  ['import "lib" { void note(int k); }; const string S = "a";', 'note(n)', 0],
])('reads %s %s', async (declarations, update, value) => {
  expect(await cost(line(declarations, update))).toBe(`${value}`);
});

test.each([
  ['double d;', 'n = 0', 'd > 1', '"double"'],
  ['double d;', 'n = fint(d)', 'true', '"fint"'],
  ['double d;', 'cost += d', 'true', '"double"'],
  ['double d;', 'd > 0 && n++', 'true', '"double"'],
  ['double d;', 'd = d > 0 ? n++ : 0', 'true', '"double"'],
  ['double d; void f() { if (d > 0) return; n++; }', 'f()', 'true', '"double"'],
  ['double d; void f(int &k) { if (d > 0) k++; }', 'f(n)', 'true', '"double"'],
  ['double d; int f() { int k; while (d > k) k++; return k; }', 'n = f()', 'true', '"double"'],
  ['double d; void f() { if (d > 0) x = 0; }', 'f()', 'x > 1', '"double"'],
  ['struct { double d; int k; } s, t;', 'n = 0', 's == t', '"double"'],
  ['hybrid clock h;', 'h = 0', 'h > 1', 'hybrid clocks'],
  ['', 'x = 0.5', 'x > 1', 'decimals'],
  ['', 'x += 1', 'x > 1', 'its own value'],
  ['clock y = 2;', 'n = 0', 'y > 1', 'first value'],
  ['void __ON_BEGIN__() { x = 2; }', 'n = 0', 'true', 'first value'],
  ['import "lib" void get(int &k);', 'get(n)', 'true', 'external functions'],
  ['const string S = "a";', 'n = S', 'true', 'strings'],
  ['', 'n = 0; probability 2', 'true', 'probabilities'],
  ['', 'n = 0', 'deadlock', '"deadlock"'],
])('refuses %s %s with the guard %s', (declarations, update, guard, words) => {
  expect(messages(line(declarations, update, guard))).toContain(words);
});

describe('clocks', () => {
  test.each([
    ['', 'x = 2', 'x >= 5', 3],
    ['clock y;', 'x = y = 4, x = 1', 'y - x == 3 && y >= 6', 2],
    ['', 'x = 4, x = 0', 'x >= 5', 5],
    ['void set(clock &c, int k) { c = k; } clock y[2];', 'set(y[++n], 2), x = 0', 'y[n] >= 6 && x >= 1', 4],
  ])('may be set: %s %s', async (declarations, update, guard, value) => {
    expect(await cost(line(declarations, update, guard))).toBe(`${value}`);
  });

  test('are split only if they may be set to more than 0', () => {
    expect(modelOf(line('clock y, z;', 'x = y = 0, z = 1')).clocks).toEqual(['z.since_set', 'x', 'y']);
  });

  test('may have any rate while nothing reads them', () => {
    const rates = "h' == 0.5 * h && forall (i : int[0, 1]) w[i]' == n";
    const text = (guard: string) => line('hybrid clock h; clock w[2];', 'w[0] = 0', guard, rates);
    const [model, found] = [modelOf(text('true')), []];
    expect(model.clocks).toEqual(['x']);
    expect(model.readCondition(written('w[1] > 2'), found)).toBeUndefined();
    expect(found).toMatchObject([{ message: expect.stringContaining('stopwatches') }]);
    expect(messages(text('w[0] > 1'))).toContain('stopwatches');
  });

  test('one named cost is the cost, at rate 1 unless a process sets another', async () => {
    const text = (rate: string) => `clock x, cost;
      process Q() { state q { ${rate} }; init q; }
      process P() { state a { cost' == 3 }, b, done; init a;
        trans a -> b { guard x >= 2; assign cost = cost + 10; }, b -> done { guard x >= 3; }; }
      system Q, P;`;
    expect(messages(text('true'))).toBe('');
    expect(await cost(text('true'))).toBe('17');
    expect(await cost(text("cost' == 3"))).toBe('19');
    expect(await cost(text("cost' == 2"))).toContain('a different rate');
    expect(messages(text('cost <= 9').replace('cost = cost + 10', ''))).toContain('stopwatches');
  });
});

describe('a branch point', () => {
  const dice = (weight: string, received = 'm = 1') => `int n, m; chan go;
    process P() { state a, done; branchpoint c; init a;
      trans a -> c { sync go!; assign n = 9; },
        c -> done { assign n = 1, cost += 1; }, c -> done { assign n = 2, cost += 5; probability ${weight}; }; }
    process Q() { state a, b, c; commit b; init a;
      trans a -> b { sync go?; assign ${received}; }, b -> c { }; }
    system P, Q;`;

  test("is the environment's choice among the weights above 0", async () => {
    expect(await Promise.all(['1', '0.5', '0'].map((weight) => cost(dice(weight))))).toEqual(['5', '5', '1']);
  });

  test('is not seen, and lets nothing else move', async () => {
    expect(await cost(dice('1'), 'n == 9')).toBe('inf');
    expect(await cost(dice('1'), 'Q.c')).toBe('5');
  });

  test('is refused where a receiver would see the difference', () => {
    expect(messages(dice('1', 'm = n'))).toContain('update of a receiver');
  });

  test('is read from XML', () => {
    const xml = uppaalXml({
      templates: {
        P: {
          edges: [
            { from: 'a', to: 'c' },
            { from: 'c', to: 'a', guard: '3' },
          ],
        },
      },
    })
      .replace(/<location id="P_c">.*/, '<branchpoint id="P_c"/>')
      .replace('"guard"', '"probability"');
    expect(parseModel('m.xml', xml).value?.model.components[0].transitions).toMatchObject([
      { player: 'controller' },
      { player: 'environment' },
    ]);
  });
});

describe('for queries', () => {
  const model = modelOf(`process P(const int[0, 1] id) { clock y; const int K = 4; int a[2] = { 5, 6 };
    int f(int k) { return k + id; } state s; init s; } system P;`);
  const evaluator = new Evaluator(model.memory);

  test.each([
    'not deadlock',
    'P(0).s imply deadlock',
    'exists (i : int[0, 1]) P(i).y > 1 && deadlock',
    'deadlock xor P(0).s',
    'deadlock ? P(0).s : false',
  ])('reads %s', (text) => expect(namesDeadlock(model.readCondition(written(text), []).tree)).toBe(true));

  test('measures an integer, or a clock plus one', () => {
    const { value, clock } = model.readQuantity(written('P(1).y + P(1).f(2) + P(0).a[1] * P(0).K'), []);
    expect([evaluator.value(value), clock]).toEqual([27, 1]);
    expect(model.readQuantity(written('P(1).y - P(0).y'), [])).toBeUndefined();
  });

  test('keeps an expected outcome', () => {
    const queries = ['success', 'failure', 'maybe_true'].map(
      (outcome) => `<query><formula>E[] true</formula><expect outcome="${outcome}"/></query>`,
    );
    const xml = `<nta><system>system P;</system><queries>${queries.join('')}</queries></nta>`;
    expect(readNetwork('m.xml', xml).value?.queries.map((query) => query.expect)).toEqual([
      true,
      false,
      undefined,
    ]);
  });
});

test('the text form has short edges, instantiations anywhere, and errors at their lines', () => {
  const text = `chan c;
    process T(urgent chan &d) { void f() { } state a, b; urgent b; init a; trans a -> b { sync d!; }, -u-> a { }; }
    A = T(c); int n;
    process U() { state a { n == 0 }; init a; }
    system A, U; IO A { c! }`;
  expect(modelOf(text).components[0].transitions).toMatchObject([
    { from: 0, to: 1, synchronisation: { urgent: false } },
    { from: 0, to: 0, player: 'environment' },
  ]);
  expect(parseModel('m.xta', text.replace('n == 0', 'k == 0')).diagnostics).toMatchObject([
    { line: 4, column: 29 },
  ]);
  expect(messages(text.replace('-> b', '-> z'))).toContain('no location "z"');
});
