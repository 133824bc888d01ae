import { describe, expect, it } from 'vitest';
import { model } from './harness.js';

describe('integers', () => {
  it.each([
    ['-7 / 2', -3],
    ['7 / -2', -3],
    ['-7 % 2', -1],
    ['7 % -2', 1],
    ['-4 % 2', 0],
    ['-1 / 2', 0],
    ['5 <? 2', 2],
    ['5 >? 2', 5],
    ['abs(-3)', 3],
    ['1 << 4', 16],
    ['-9 >> 1', -5],
    ['(6 & 3) + (6 | 3) + (6 ^ 3)', 14],
    ['true + true', 2],
    ['!5', 0],
    ['3 && 4', 1],
    ['0 imply 1 / 0', 1],
    ['n == 0 ? 4 : 1 / n', 4],
    ['100000 * 3 / 1000', 300],
    ['INT8_MAX', 127],
    ['sum (i : int[1, 4]) i * i', 30],
    ['forall (i : int[0, 2]) exists (j : int[0, 2]) i + j == 2', 1],
    ['exists (i : int[0, 2]) i > 2', 0],
  ])('%s is %i', (text, value) => {
    expect(model('int n;').update(`n = ${text}`)).toBe(`n=${value}`);
  });

  it.each([
    ['n = 32767, n++', 'out-of-range at n++'],
    ['n = -32769', 'out-of-range at n = -32769'],
    ['n = 65536 * 32768 / 65536 / 2', 'out-of-range at * 32768 / 65536 / 2'],
    ['n = INT32_MIN / -1', 'out-of-range at / -1'],
    ['n = 1 << 32', 'out-of-range at << 32'],
    ['n = 2147483648', 'out-of-range at 2147483648'],
    ['n = 1 % n', 'division-by-zero at % n'],
    ['a[n + 2] = 1', 'out-of-range at n + 2] = 1'],
    ['n = a[-1]', 'out-of-range at -1]'],
    ['a[0] = 4, a[0] = 0', 'out-of-range at a[0] = 4, a[0] = 0'],
    ['K = 1', 'bad-update at K = 1'],
    ['n = a', 'expression-type at a'],
    ['n = m', 'unknown-name at m'],
    ['n = sqrt(4)', 'unsupported at sqrt(4)'],
  ])('%s is a problem', (text, problem) => {
    expect(model('int n; int[0, 3] a[2]; const int K = 2;').update(text)).toBe(problem);
  });

  it('assigns from left to right, and makes any number a boolean', () => {
    expect(model('int a, b, c; bool t;').update('a = b = 2, c = a++ + ++b, a *= 2, t = 7, c += t')).toBe(
      'a=6 b=3 c=6 t=true',
    );
  });
});

describe('declarations', () => {
  const STRUCTS = 'typedef struct { int[0, 9] f; bool g; } item; item a[2] = {{1, true}, {2, false}};';

  it('copies and compares structs and arrays', () => {
    expect(model(STRUCTS).guard('a[0] != a[1] && a == a')).toBe('true');
    expect(model(STRUCTS).update('a[0] = a[1], a[1].g = a[0] == a[1]')).toBe(
      'a[0].f=2 a[0].g=false a[1].f=2 a[1].g=true',
    );
  });

  it('indexes an array by the values of a type', () => {
    expect(model('typedef int[1, 2] id; int a[id][2];').update('a[2][0] = 5')).toBe(
      'a[1][0]=0 a[1][1]=0 a[2][0]=5 a[2][1]=0',
    );
  });

  it('works out constants, which may be large and call functions', () => {
    const text =
      'const int BIG = 100000; int half(int n) { return n / 2; } const int T[2] = {half(6), 1}; int[0, T[0]] n = sum (i : int[0, 1]) T[i] - 1;';
    expect(model(text).values()).toBe('n=2');
  });

  it('keeps a meta variable in the state', () => {
    expect(model('meta int spare = 1; int n;').update('n = spare, spare = 5')).toBe('spare=5 n=1');
  });

  it.each([
    ['int[1, 3] n;', 'bad-variable at n;'],
    ['int[0, 3] n = 4;', 'out-of-range at 4;'],
    ['int[3, 1] n;', 'bad-variable at int[3, 1] n;'],
    ['int n; int m = n;', 'bad-variable at m = n;'],
    ['int n; int a[n];', 'expression-type at n];'],
    ['int a[2] = {1};', 'expression-type at {1};'],
    ['int n; bool n;', 'bad-name at n;'],
    ['int a[2000][2000];', 'too-large at a[2000][2000];'],
    ['const int K = J; int a[K];', 'unknown-name at J; int a[K];'],
  ])('refuses %s', (text, problem) => {
    expect(model(text).problems()).toBe(problem);
  });

  it('overrides a global constant, and what follows from it', () => {
    const { values, program } = model('const int N = 1; const bool B = false; bool a[N]; bool b = B;', {
      N: '1 + 1',
      B: 'true',
    });
    expect(values()).toBe('a[0]=false a[1]=false b=true');
    expect([...program.overrides.values].join(' ')).toBe('N,2 B,true');
  });

  it.each([
    [{ N: '0.5' }, 'expression-type at 0.5'],
    [{ N: 'true' }, 'expression-type at true'],
    [{ N: '9' }, 'out-of-range at 9'],
    [{ n: '1' }, 'unknown-name at n'],
  ])('refuses the override %o', (constants, problem) => {
    const { problems, program } = model('const int[0, 5] N = 1; int n;', constants);
    program.overrides.finish();
    expect(problems()).toBe(problem);
  });
});

describe('functions', () => {
  it.each([
    ['int f(int k) { int s; while (k > 0) s += k--; return s; }', 'f(3) + f(2)', 9],
    ['int f() { int k; do { k++; } while (false); return k; }', 'f()', 1],
    ['int f() { int i; for (i = 0; ; i++) if (i * i > 50) return i; }', 'f()', 8],
    ['int f() { int s = 0; for (i : int[2, 4]) { int t; t += i; s += t; } return s; }', 'f()', 9],
    ['int f(int a, int b) { return a - b; }', 'f(f(9, n), f(3, n + 1))', 7],
    [
      'void swap(int &a, int &b) { int t = a; a = b; b = t; } int f() { int v[2] = {1, 2}; swap(v[0], v[1]); return v[0]; }',
      'f()',
      2,
    ],
    ['void g(int v[2]) { v[0] = 9; } int f() { int v[2]; g(v); return v[0]; }', 'f()', 0],
    [
      'typedef struct { int v; } box; box f(int k) { box b = {k}; return b; }',
      '(f(n) == f(n + 1)) + f(4).v',
      4,
    ],
    ['int f(const int &k) { return k + 1; }', 'f(2 + n)', 3],
    ['int f() { n = 4; return n + 1; }', 'f() + n', 9],
  ])('%s', (declarations, call, value) => {
    expect(model(`int n; ${declarations}`).update(`n = ${call}`)).toBe(`n=${value}`);
  });

  it.each([
    ['void f() { while (true) {} }', 'expression-limit at while (true) {} }'],
    ['void f() { f(); }', 'unsupported at f(); }'],
    ['int f() { if (n > 0) return 1; }', 'bad-expression at f() { if (n > 0) return 1; }'],
    ['int[0, 1] f() { return n + 2; }', 'out-of-range at n + 2; }'],
    ['void f(int k) {}', 'expression-type at f()'],
    ['void g(int &k) {} void f() { g(1); }', 'expression-type at 1); }'],
    ['void f() { if (x > 1) n = 1; }', 'unsupported at x > 1) n = 1; }'],
  ])('finds the problem in %s', (declarations, problem) => {
    expect(model(`int n; clock x; ${declarations}`).update('f()')).toBe(problem);
  });

  it.each(['n++ > 0', 'direct()', 'through(n)', 'outer(n)', 'resets()', 'pays()'])(
    'keeps %s out of guards',
    (text) => {
      const declarations = `int n; clock x;
      bool direct() { n = 1; return true; }
      bool through(int &k) { k = 1; return true; }
      bool outer(int &k) { return through(k); }
      bool resets() { x = 0; return true; }
      bool pays() { cost += 1; return true; }
      bool pure(int k) { return through(k); }`;
      expect(model(declarations).guard(text)).toBe(`bad-expression at ${text}`);
      expect(model(declarations).guard('pure(n)')).toBe('true');
    },
  );
});
