import { describe, expect, it } from 'vitest';
import { ExpressionError } from '../../../../src/diagnostics/fault.js';
import * as parsers from '../../../../src/read/uppaal/syntax/parse.js';
import { dice } from '../../../reference/dice.js';
import { show } from './show.js';

const {
  parseDeclarations: declarations,
  parseExpression: expression,
  parseGuard: guard,
  parseParameters: parameters,
  parseSelect: select,
  parseSynchronisation: synchronisation,
  parseSystem: system,
  parseUpdates: updates,
} = parsers;

function failure(parse, text) {
  try {
    parse(text);
  } catch (error) {
    if (error instanceof ExpressionError) return error;
    throw error;
  }
}

const ACCEPTED = [
  [expression, 'a || b && c | d ^ e & f == g', '(a || (b && (c | (d ^ (e & (f == g))))))'],
  [expression, 'a != b < c <? d << e + f * -g', '(a != (b < (c <? (d << (e + (f * (-g)))))))'],
  [expression, 'a - b - c >? 010', '(((a - b) - c) >? 10)'],
  [expression, 'not a and b or c imply d', '((!(((!a) && b) || c)) || d)'],
  [expression, 'not a && b', '((!a) && b)'],
  [expression, 'not n == 1', '((!n) == 1)'],
  [expression, 'a and b || c', '((a && b) || c)'],
  [expression, 'a || b and c', '(a || (b && c))'],
  [expression, '!a == b xor c', '((!((!a) == b)) != (!c))'],
  [expression, 'not (n == 1) and (a || b)', '((!(n == 1)) && (a || b))'],
  [expression, 'a = b += c ? d : e ? f : g', '(a = (b += (c ? d : (e ? f : g))))'],
  [expression, 'a && forall (i : T) b[i] imply c', '(a && (forall i: T ((!b[i]) || c)))'],
  [expression, 'sum (i : int[0, 2]) i + sum(sum)', '(sum i: int[0, 2] (i + sum(sum)))'],
  [expression, '-P(1, 2).a[i++].b * --j', '((-P(1, 2).a[(i++)].b) * (--j))'],
  [guard, "x <= 5 /* soon */ && cost' == 2 // rate", "((x <= 5) && (cost' == 2))"],
  [guard, 'x =< 5, a or b, y => 1', '(((x <= 5) && (a || b)) && (y >= 1))'],
  [guard, ' // nothing', 'true'],
  [updates, 'x := 0,\r\n n <<= 1, f()', '(x = 0); (n <<= 1); f()'],
  [updates, '', ''],
  [select, 'i : int[0, N - 1], j : T', 'i: int[0, (N - 1)]; j: T'],
  [declarations, 'const int N = 2, M := 3;', 'N: const int = 2; M: const int = 3'],
  [
    declarations,
    'const N 5, M N, a[2] {1, -2};',
    'N: const int = 5; M: const int = N; a[2]: const int = {1, (-2)}',
  ],
  [declarations, 'const T t[1] = {{true}};', 't[1]: const T = {{true}}'],
  [declarations, 'urgent broadcast chan c[T][int[1, 2]];', 'c[T][int[1, 2]]: urgent broadcast chan'],
  [declarations, 'typedef struct { bool a, b[2]; } S; meta S s;', 'type S: {a: bool; b[2]: bool}; s: meta S'],
  [declarations, 'int string, progress; chan priority;', 'string: int; progress: int; priority: chan'],
  [
    declarations,
    'const T f(int &a[2], T b) { T c = b; return c; };',
    'f(&a[2]: int; b: T): const T {c: T = b; return c}',
  ],
  [declarations, 'void f() { if (a) if (b) c++; else ; }', 'f(): void {if a (if b ((c++)) else ({}))}'],
  [declarations, 'void f() { for (i : T) do g(); while (a); }', 'f(): void {each i: T (do a (g()))}'],
  [
    declarations,
    'void f() { for (i = 0; i < 2; i++) while (a) return; }',
    'f(): void {for (i = 0) | (i < 2) | (i++) (while a (return))}',
  ],
  [parameters, 'const T id, int n, urgent chan &c', 'id: const T; n: int; &c: urgent chan'],
  [parameters, 'int n', 'n: int'],
  [parameters, 'int a, b[2]; const m, n', '&a: int; &b[2]: int; m: const int; n: const int'],
  [parameters, 'clock x', '&x: clock'],
];

describe('the UPPAAL parsers', () => {
  it.each(ACCEPTED.map(([parse, text, tree]) => [text, tree, parse]))('read %j', (text, tree, parse) => {
    expect(show(parse(text))).toBe(tree);
  });

  it('read a system section, and skip what only guides a search or draws a chart', () => {
    const section = system(`int n; A := T(1, n); B(const T i) = U(i); system A, B;
      progress { n; } gantt { G(i : T): for (j : T) A.busy -> 1; }`);
    expect(show(section.declarations)).toBe('n: int; A() = T(1, n); B(i: const T) = U(i)');
    expect(section.processes.map(({ name }) => name)).toEqual(['A', 'B']);
  });

  it('read a synchronisation', () => {
    expect(synchronisation('c[a ? 1 : 0] !')).toMatchObject({
      channel: { kind: 'index' },
      direction: 'send',
    });
    expect(synchronisation('go?')).toMatchObject({ channel: { name: 'go' }, direction: 'receive' });
    expect(synchronisation('/* none */')).toBeNull();
  });

  it('keep offsets', () => {
    expect(expression('/* é */ a +\r\nP.b')).toMatchObject({
      offset: 8,
      operatorOffset: 10,
      right: { offset: 13, member: { offset: 15 } },
    });
  });

  // The arrow marks where the problem is reported.
  it.each([
    ['→chan priority a < default;', 'unsupported', 'channel priorities', declarations],
    ['→dynamic T(int i);', 'unsupported', 'dynamic templates', declarations],
    ['→after_update { n = 0 }', 'unsupported', '"after_update"', declarations],
    ['void f() { while (a) →break; }', 'unsupported', '"break"', declarations],
    ['S s = { →a: 1 };', 'unsupported', 'field names', declarations],
    ['system A →< B;', 'unsupported', 'process priorities', system],
    ['→spawn T(1)', 'unsupported', 'dynamic templates', updates],
    ['→go', 'unsupported', 'direction', synchronisation],
    ['int →a\n\nint b;', 'syntax', '";" is missing after "a"', declarations],
    ['int →clock;', 'syntax', 'reserved word', declarations],
    ['void f() →{ if (a) { }', 'syntax', 'never closed', declarations],
    ['int a; →/* b', 'syntax', 'never closed', declarations],
    ['x →≤ 1', 'syntax', 'write <=', guard],
    ['x →<', 'syntax', 'stops after "<"', guard],
    ['x = 0→; y = 0', 'syntax', 'commas', updates],
    ['int &a→; int b', 'syntax', 'mixes', parameters],
    ['A = T();→', 'syntax', 'no "system" line', system],
  ])('refuse %j', (marked, code, words, parse) => {
    expect(failure(parse, marked.replace('→', ''))).toMatchObject({
      code,
      offset: marked.indexOf('→'),
      message: expect.stringContaining(words),
    });
  });

  it.each([
    ...['(', '!', 'a = ', 'a ? b : ', 'a + ', 'f(', 'a[', 'a.', 'a, ', '9', 'sum (i : int[0, '].map(
      (piece) => ['', piece, guard],
    ),
    ['', 'struct {', declarations],
    ['int a = ', '{', declarations],
    ['int a', '[1]', declarations],
    ['void f() ', '{', declarations],
    ['void f() {', 'if (a) b; else ', declarations],
  ])('stop at a limit in %j followed by very many %j', (start, piece, parse) => {
    expect(failure(parse, start + piece.repeat(50_000))?.code).toBe('expression-limit');
  });

  it('limit the height of a tree, and not its width', () => {
    const run = ' + 1'.repeat(600);
    expect(failure(expression, `(1${run})${run}`)?.code).toBe('expression-limit');
    expect(updates(`a = 1${run}, b = 1${run}`)).toHaveLength(2);
  });

  it('give a tree or a placed error for seeded random damage', () => {
    const { between, pick } = dice('uppaal syntax');
    const texts = [...ACCEPTED.map(([, text]) => text), 'A = T(1); system A; gantt { a }'];
    const pieces = [...texts.join(' ').split(' '), '"', '\\', '\0', '😀', '/*', 'constructor', '__proto__'];
    for (let round = 0; round < 2000; round++) {
      const sound = pick(texts);
      const cut = between(0, sound.length);
      const text = sound.slice(0, cut) + pick(pieces) + sound.slice(cut + between(0, 8));
      for (const parse of Object.values(parsers)) {
        const offset = failure(parse, text)?.offset ?? 0;
        expect(offset >= 0 && offset <= text.length, text).toBe(true);
      }
    }
  });
});
