import { expect, test } from 'vitest';
import { Source } from '../../../src/read/document/source.js';
import { queriesIn } from '../../../src/read/uppaal/queries.js';

function written(text) {
  const source = new Source('a.q', text);
  return { text, at: (offset = 0) => source.placeAt(offset) };
}

const askedBy = (formula) => queriesIn({ queries: [] }, written(formula))[0].asked;
const texts = (...all) => all.map((text) => ({ text }));

test.each([
  ['control: A<> P.done', { form: 'control A<>', to: { text: 'P.done' }, limits: undefined }],
  ['control:A <>P.done /* soon */', { to: { text: 'P.done' } }],
  ['strategy Safe = control: A<> P.done', { to: { text: 'P.done' } }],
  [
    'control: A[ not P.bad U a[1] > 0 ]',
    { to: { text: '(a[1] > 0) && (not P.bad)' }, avoid: { text: '!(not P.bad)' } },
  ],
  [
    'control: A[ !P.U && !P.W U P.Up ]',
    { to: { text: '(P.Up) && (!P.U && !P.W)' }, avoid: { text: '!(!P.U && !P.W)' } },
  ],
  ['control_t*: A<> P.done', { limits: [] }],
  [
    'control_t*(30, left(1, 2)): A[ true U P.done ]',
    { to: { text: 'P.done' }, limits: texts('30', 'left(1, 2)') },
  ],
  ['control_t* (30) : A<> P.done', { limits: texts('30') }],
  ['control_t*(f(1, 2), a ? 1 : 2): A<> P.done', { limits: texts('f(1, 2)', 'a ? 1 : 2') }],
  ['E<> forall (i : id) P(i).done', { form: 'E<>', to: { text: 'forall (i : id) P(i).done' } }],
  ['E<> deadlock', { form: 'E<>', to: { text: 'deadlock' } }],
  ['A[] not deadlock', { form: 'A[]', to: { text: '!(not deadlock)' } }],
  ['A<> P.done', { form: 'A<>', avoid: { text: 'P.done' } }],
  ['E[] P.a', { form: 'E[]', avoid: { text: '!(P.a)' } }],
  ['P.a --> P.b', { form: '-->', after: { text: 'P.a' }, avoid: { text: 'P.b' } }],
  ['control: A[] not P.bad', { form: 'control A[]', avoid: { text: '!(not P.bad)' } }],
  [
    'control: A[ ok W P.done ]',
    { form: 'control A[]', to: { text: '(P.done) && (ok)' }, avoid: { text: '!(ok)' } },
  ],
  ['control: A[] A<> P.a', { form: 'control A[] A<>', often: { text: 'P.a' } }],
  ['sup: n', { form: 'sup', measured: texts('n') }],
  ['inf{P.a}: n, f(1, 2)', { form: 'inf', to: { text: 'P.a' }, measured: texts('n', 'f(1, 2)') }],
])('%s is read', (formula, asked) => {
  expect(askedBy(formula)).toMatchObject(asked);
});

test.each([
  ['control: A[ true U P.done ] under Safe', 'stored strategy'],
  ['E<> control: A<> P.done', 'help'],
  ['{ P.a } control: A<> P.done', 'part of the state'],
  ['Pr[<=10](<> P.done)', 'statistical'],
  ['E[<=10; 100](max: n)', 'statistical'],
  ['strategy S = minE(c)[<=10]: <> P.done', 'statistical'],
  ['bounds: n', 'range'],
  ['refinement: A <= B', 'compares specifications'],
  ['P.done', 'none of the forms'],
])('%s is skipped', (formula, reason) => {
  expect(askedBy(formula).reason).toContain(reason);
});

test('a query file keeps its lines through comments and continuations', () => {
  const file = '// made by hand\n/*\nE<> not.this\n*/\nE<> P.a &&\\\n  P.b // why\n\n  E<> P.c';
  const queries = queriesIn({ queries: [] }, written(file));
  expect(queries.map(({ asked: { to } }) => [to.text.replace(/ +/g, ' '), to.at().line])).toEqual([
    ['P.a && P.b', 5],
    ['P.c', 8],
  ]);
});
