import { expect, test } from 'vitest';
import { Source } from '../../../src/read/document/source.js';
import { firstGoal, formulasIn, readQueries } from '../../../src/read/uppaal/queries.js';

function written(text) {
  const source = new Source('a.q', text);
  return { text, at: (offset = 0) => source.placeAt(offset) };
}

const evaluate = ({ text }) => (/^\d+$/.test(text) ? Number(text) : undefined);
const meaningOf = (formula, hasOpponent = false) =>
  readQueries([written(formula)], hasOpponent, evaluate)[0].meaning;

test.each([
  ['control: A<> P.done', { to: { text: 'P.done' }, keep: undefined, isTimed: false }],
  ['control:A <>P.done /* soon */', { to: { text: 'P.done' } }],
  ['strategy Safe = control: A<> P.done', { to: { text: 'P.done' } }],
  [
    'control: A[ not P.bad U a[1] > 0 ]',
    { to: { text: '(a[1] > 0) && (not P.bad)' }, keep: { text: 'not P.bad' } },
  ],
  [
    'control: A[ !P.U && !P.W U P.Up ]',
    { to: { text: '(P.Up) && (!P.U && !P.W)' }, keep: { text: '!P.U && !P.W' } },
  ],
  ['control_t*: A<> P.done', { isTimed: true, deadline: undefined }],
  [
    'control_t*(30, left(1, 2)): A[ true U P.done ]',
    { to: { text: 'P.done' }, keep: undefined, deadline: '30 - left(1, 2)' },
  ],
  ['control_t*(30, 4): A<> P.done', { isTimed: true, deadline: '26' }],
  ['control_t* (30) : A<> P.done', { isTimed: true, deadline: '30' }],
  ['control_t*(f(1, 2), a ? 1 : 2): A<> P.done', { deadline: 'f(1, 2) - (a ? 1 : 2)' }],
  ['E<> forall (i : id) P(i).done', { to: { text: 'forall (i : id) P(i).done' } }],
])('%s is a goal', (formula, goal) => {
  expect(meaningOf(formula)).toMatchObject(goal);
});

test.each([
  ['A<> P.done', 'every run'],
  ['A[] not deadlock', 'every run'],
  ['P.a --> P.b', 'every run'],
  ['E<> deadlock', '"deadlock"'],
  ['E[] P.a', 'for ever'],
  ['control: A[] not P.bad', 'for ever'],
  ['control: A[ not P.bad W P.done ]', 'for ever'],
  ['control: A[ true U P.done ] under Safe', 'stored strategy'],
  ['E<> control: A<> P.done', 'help'],
  ['{ P.a } control: A<> P.done', 'part of the state'],
  ['Pr[<=10](<> P.done)', 'statistical'],
  ['E[<=10; 100](max: n)', 'statistical'],
  ['strategy S = minE(c)[<=10]: <> P.done', 'statistical'],
  ['sup: n', 'range'],
  ['refinement: A <= B', 'become checks'],
])('%s is not', (formula, reason) => {
  expect(meaningOf(formula).reason).toContain(reason);
});

test('E<> is no claim about a game with an opponent', () => {
  const queries = readQueries(['E<> P.lucky', 'control: A<> P.done'].map(written), true, evaluate);
  expect(queries[0].meaning.reason).toContain('control: A<>');
  expect(firstGoal(queries).to.text).toBe('P.done');
});

test('a query file keeps its lines through comments and continuations', () => {
  const file = '// made by hand\n/*\nE<> not.this\n*/\nE<> P.a &&\\\n  P.b // why\n\n  E<> P.c';
  const queries = readQueries(formulasIn(written(file)), false, evaluate);
  expect(queries.map(({ meaning: { to } }) => [to.text.replace(/ +/g, ' '), to.at().line])).toEqual([
    ['P.a && P.b', 5],
    ['P.c', 8],
  ]);
});
