import { expect, it } from 'vitest';
import type { NetworkSketch } from '../../support/uppaal.js';
import { checked, instantiated, lineOf, problemsOf, valueOf } from './support.js';

const system = (text: string): NetworkSketch => ({
  declarations: 'const int N = 2; typedef int[1,N] id_t; int total;',
  templates: {
    Add: {
      parameters: 'const id_t id, int &to',
      edges: [{ from: 'a', to: 'b', update: 'to += id, cost += id' }],
    },
    Pair: { parameters: 'const id_t i, const int[0,1] j', locations: { a: '' } },
  },
  system: text,
});
const PARTIAL = system('Each(const id_t i) = Add(i, total); system Each;');
const initialOf = (sketch: NetworkSketch) => instantiated(sketch, {}).value?.game.states[0].location;

it('binds values and references', () => {
  const sketch = system('int own; A = Add(1, total); B = Add(N, own); system B, A;');
  expect(initialOf(sketch)).toBe('B.a, A.a');
  expect(valueOf(sketch, 'total == 1 && own == 2')).toBe('3');
});

it('makes a process for each value of the open parameters', () => {
  expect(initialOf(system('system Pair;'))).toBe('Pair(1,0).a, Pair(1,1).a, Pair(2,0).a, Pair(2,1).a');
  expect(valueOf(PARTIAL, 'forall (i : id_t) Each(i).b')).toBe('3');
});

it('instantiates a partial instantiation further', () => {
  const sketch = system('Each(const id_t i) = Add(i, total); Last = Each(2); system Last;');
  expect(valueOf(sketch, 'Last.b')).toBe('2');
});

it('follows an overridden constant into the number of processes', () => {
  const to = { where: 'forall (i : id_t) Each(i).b' };
  const { checks } = checked(PARTIAL, { to, constants: { N: [1, 3, 4] }, cost: { 'at-most': 6 } });
  expect(checks.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'fail']);
});

it.each([
  ['system Piar;', 'unknown-name', 'did you mean "Pair"?'],
  ['A = Add(1); system A;', 'expression-type', 'takes 2 arguments, not 1'],
  ['system Pair, Pair;', 'bad-name', 'twice'],
  ['A = Pair(1, 0); A = Pair(1, 1); system A;', 'bad-name', 'twice'],
  ['Many(const int[0,5000] i) = Pair(1, 0); system Many;', 'too-large', 'limit of 1000'],
])('refuses %s', (text, code, words) => {
  const line = lineOf(system(text), '<system>');
  expect(problemsOf(system(text))).toMatchObject([{ code, line, message: expect.stringContaining(words) }]);
});

it('reports a mistake in a template once, however many processes it has', () => {
  const T = { parameters: 'const int[0,3] i', edges: [{ from: 'a', to: 'b', guard: 'missing' }] };
  expect(problemsOf({ templates: { T } })).toMatchObject([{ code: 'unknown-name' }]);
});

it('refuses a start that breaks an invariant', () => {
  const sketch = { declarations: 'int n;', templates: { T: { locations: { a: 'n > 0' } } } };
  expect(problemsOf(sketch)).toMatchObject([{ code: 'start-outside-invariant' }]);
});
