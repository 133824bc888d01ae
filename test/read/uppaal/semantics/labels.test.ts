import { describe, expect, it } from 'vitest';
import { model, written } from './harness.js';

const CLOCKS = 'clock x, y, c[2]; int n = 1;';

describe('clock constraints', () => {
  it.each([
    ['', 'true'],
    ['x <= n + 2, 1 < y', 'x<=3 & -y<-1'],
    ['x - y < 2', 'x-y<2'],
    ['x >= y', 'y-x<=0'],
    ['x + 1 <= y - n', 'x-y<=-2'],
    ['5 - x > 2', 'x<3'],
    ['x != 2', 'x<2 | -x<-2'],
    ['c[n] < 4', 'c[1]<4'],
    ['forall (i : int[0, 1]) c[i] <= i + 1', 'c[0]<=1 & c[1]<=2'],
    ['n == 0 imply x < 1', 'true'],
    ['x > 3 imply y < 1', 'x<=3 | y<1'],
    ['n > 0 ? x < 1 : y < 1', 'x<1'],
    ['n < 1 && c[n + 5] < 1', 'false'],
    ['x + y < 2', 'unsupported at + y < 2'],
    ['2 * x < 2', 'unsupported at * x < 2'],
    ['x', 'unsupported at x'],
  ])('%s', (text, condition) => {
    expect(model(CLOCKS).guard(text)).toBe(condition);
  });

  it('follows the state', () => {
    const { scope, condition, evaluator } = model(CLOCKS);
    const guard = scope.guard(written('c[n] <= n + 1'));
    expect([[0], [1], [0]].map((vector) => condition(evaluator.condition(guard, vector)))).toEqual([
      'c[0]<=1',
      'c[1]<=2',
      'c[0]<=1',
    ]);
  });
});

describe('invariants', () => {
  it.each([
    ['', 'true, rate 0'],
    ["x <= 2 && cost' == n + 2 && y' == 1", 'x<=2, rate 3'],
    ['n == 1 imply x <= 2', 'x<=2, rate 0'],
    ["n == 0 && cost' == 1 / (n - 1)", 'x<0'],
    ['x < 1 || x > 2', 'bad-invariant at x < 1 || x > 2'],
    ["x' == 0", "unsupported at x' == 0"],
    ["x' == n", "unsupported at x' == n"],
    ["n == 1 imply cost' == 2", "unsupported at cost' == 2"],
    ["cost' == 1 && cost' == 2", 'bad-invariant at 2'],
  ])('%s', (text, invariant) => {
    expect(model(CLOCKS).invariant(text)).toBe(invariant);
  });
});

describe('updates', () => {
  it.each([
    ['x := 0, c[n] = 0, x = y = 0', 'n=1 reset x reset c[1] reset y'],
    ['restart(c[n])', 'n=1 reset c[1] cost 2'],
    ['cost += n, n = 5, cost += n', 'n=5 cost 6'],
    ['heur = n, remaining -= remaining / 2', 'n=1'],
    ['heur = n++', 'unsupported at n++'],
    ['n = remaining', 'unsupported at remaining'],
    ['n = cost', 'unsupported at cost'],
    ['cost = 1', 'unsupported at cost = 1'],
    ['x = y', 'unsupported at y'],
    ['n = x', 'unsupported at x'],
  ])('%s', (text, effects) => {
    const declarations = `${CLOCKS} meta int remaining; void restart(clock &t) { t = 0; cost += 2; }`;
    expect(model(declarations).update(text)).toBe(effects);
  });

  it('lets a model have its own variable called cost', () => {
    expect(model('int cost;').update('cost += 2')).toBe('cost=2');
  });
});

describe('processes', () => {
  it('binds values and references', () => {
    const { process } = model('int a[2]; clock c[2]; chan go[2][2];');
    const p = process(
      'P',
      'const int id, int own, int &shared, clock &t, chan &out[2]',
      ['1', '7', 'a[1]', 'c[1]', 'go[1]'],
      'int n = id; clock x;',
    );
    expect(p.update('shared = own++, t = 0, x = 0')).toBe('a[0]=0 a[1]=7 P.own=8 P.n=1 reset c[1] reset P.x');
    expect(p.channel('out[n]!')).toBe('go[1][1]');
    expect(p.channel('out[own]?')).toBe('out-of-range at own]?');
    expect(p.channel('n!')).toBe('expression-type at n!');
  });

  it.each([
    ['int &r', 'a[n]', 'expression-type at a[n]'],
    ['int v', 'n', 'expression-type at n'],
    ['const int[0, 1] v', '2', 'out-of-range at 2'],
    ['chan &c', 'all', 'expression-type at all'],
  ])('refuses to give %s the argument %s', (parameter, operand, problem) => {
    const { process, problems } = model('int n, a[2]; broadcast chan all;');
    process('P', parameter, [operand]);
    expect(problems()).toBe(problem);
  });

  it('makes a scope for each selected combination', () => {
    const { scope, within } = model('int n;');
    const scopes = scope.select(written('i : int[1, 2], j : int[0, 1]'));
    expect(scopes.map((one) => within(one).update('n = 10 * i + j'))).toEqual([
      'n=10',
      'n=11',
      'n=20',
      'n=21',
    ]);
  });
});

describe('where', () => {
  function network() {
    const all = model('int a[2]; const bool ANY = true; clock t; int first() { return a[0]; }');
    const slots = [0, 1].map((i) => all.process(`P(${i})`, '', [], 'int n; clock x;').slot);
    const found = [];
    const where = (text) => all.program.condition(written(text), found);
    return { ...all, slots, where, found };
  }

  it('reads locations, variables and clocks, and says which', () => {
    const { evaluator, memory, condition, where: read } = network();
    const where = read('P(1).idle && P(0).n == first() && P(1).x < 2');
    expect(condition(evaluator.condition(where))).toBe('P(1).x<2');
    expect(where.slots.map((slot) => memory.state.cells[slot].name).sort()).toEqual([
      'P(0).n',
      'P(1)',
      'a[0]',
    ]);
    expect(where.clocks).toEqual([2]);
  });

  it('names a clock even where a constant settles the condition', () => {
    expect(network().where('ANY || t < 2').clocks).toEqual([0]);
  });

  it('quantifies over processes', () => {
    const { evaluator, initial, condition, slots, where } = network();
    const label = where('forall (i : int[0, 1]) i > 0 imply P(i - 1).busy');
    expect(condition(evaluator.condition(label))).toBe('false');
    expect(condition(evaluator.condition(label, initial.with(slots[0], 1)))).toBe('true');
  });

  it.each([
    ['P(2).idle', 'unknown-name at P(2).idle'],
    ['P(0).bussy', 'unknown-name at bussy'],
    ['a[0] = 1', 'bad-expression at a[0] = 1'],
  ])('refuses %s', (text, problem) => {
    const { where, found, problems } = network();
    expect(where(text)).toBeUndefined();
    expect(problems(found)).toBe(problem);
  });
});
