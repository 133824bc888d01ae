import { expect, it } from 'vitest';
import { checked, problemsOf, valueOf } from '../../../model/network/support.js';

const plant = (declarations: string, locals = '') => ({
  declarations: `meta int price = 1; ${declarations}`,
  templates: {
    P: {
      parameters: 'const int[1,2] id',
      declarations: locals,
      edges: [{ from: 'a', to: 'b', update: 'cost += price' }],
    },
  },
});
const appends = (name: string, digit: number | string) => `void ${name}() { price = 10 * price + ${digit}; }`;

it('runs __ON_CONSTRUCT__ and then __ON_BEGIN__, the global one before those of the processes', () => {
  const global = appends('__ON_BEGIN__', 4) + appends('__ON_CONSTRUCT__', 3);
  expect(valueOf(plant(global), 'P(1).b')).toBe('134');
  expect(valueOf(plant(global, appends('__ON_CONSTRUCT__', 'id')), 'P(1).b')).toBe('13124');
  expect(valueOf(plant('', appends('__ON_BEGIN__', 'id')), 'P(1).b')).toBe('112');
});

it('does not run the functions that follow a query', () => {
  expect(valueOf(plant(appends('__ON_END__', 2) + appends('__ON_DESTRUCT__', 3)), 'P(1).b')).toBe('1');
});

it("runs them once for each setting, with the check's constants", () => {
  const sketch = plant(`const int N = 2; ${appends('__ON_BEGIN__', 'N')}`);
  const claim = { to: 'P(1).b', cost: { 'at-most': 99 } };
  const { checks } = checked(sketch, claim, { ...claim, constants: { N: [5, 7] } }, claim);
  expect(checks.map(({ measures }) => measures[0].value)).toEqual(['12', '15', '17', '12']);
});

it.each([
  ['price = 40000;', 'out-of-range'],
  ['while (true) {}', 'expression-limit'],
  ['cost += 1;', 'unsupported'],
])('reports %s', (body, code) => {
  expect(problemsOf(plant(`void __ON_BEGIN__() { ${body} }`))).toMatchObject([{ code, line: 2 }]);
});
