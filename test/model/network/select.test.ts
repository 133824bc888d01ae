import { describe, expect, it } from 'vitest';
import { parseModel, solve } from '../../../src/index.js';
import type { NetworkSketch } from '../../support/uppaal.js';
import { checked, instantiated, modelOf, valid } from './support.js';

const CELL: NetworkSketch = {
  declarations: 'int n = 1; int[0,999] m = 2; bool seen[2];',
  templates: {
    Arm: {
      declarations: 'clock x;',
      locations: { busy: "x <= 4 && cost' == 1" },
      edges: [
        { from: 'idle', to: 'busy', update: 'x = 0' },
        { from: 'busy', to: 'done', env: true },
        { from: 'idle', to: 'done', update: 'cost += 9' },
      ],
    },
    Belt: { edges: [{ from: 'still', to: 'moving', update: 'cost += 2' }] },
  },
};

function startsOf(from: unknown) {
  const { game, starts } = valid(instantiated(CELL, { from, to: 'Arm.done' }));
  return starts.map(
    ({ state }) => `${game.states[state].location}: ${[...game.states[state].variables.values()].join()}`,
  );
}

describe('from', () => {
  it('leaves what is not named as it starts', () => {
    expect(startsOf('Arm.busy')).toEqual(['Arm.busy, Belt.still: 1,2,false,false']);
    expect(startsOf({ where: 'Belt.moving && n == 7' })).toEqual(['Arm.idle, Belt.moving: 7,2,false,false']);
    expect(startsOf({ where: 'seen[1]' })).toEqual(['Arm.idle, Belt.still: 1,2,false,true']);
  });

  it('lets what is named range', () => {
    expect(startsOf({ location: 'Belt.moving', where: 'not Arm.idle and m == 500 and n == -3' })).toEqual([
      'Arm.busy, Belt.moving: -3,500,false,false',
      'Arm.done, Belt.moving: -3,500,false,false',
    ]);
    expect(startsOf('*')).toHaveLength(6);
  });

  it('ranges over the clocks that it names', () => {
    const from = { location: 'Arm.busy', where: 'Arm.x >= 1' };
    const { checks } = checked(CELL, { from, to: 'Arm.done', cost: { 'at-most': 2 } });
    expect(checks[0].violations).toMatchObject([
      { location: 'Arm.busy, Belt.still', clocks: '1 <= Arm.x < 2' },
    ]);
  });

  it('names the variable that gives too many starts', () => {
    const { overflow } = instantiated(CELL, { from: { where: 'n > 0' }, to: 'Arm.done' });
    expect(overflow?.variables).toEqual([{ name: 'n', values: 65536 }]);
  });
});

it('loses in what is avoided', () => {
  const { verdict } = checked(
    CELL,
    { to: 'Arm.done', value: { exactly: 4 } },
    { to: 'Arm.done', avoid: 'Arm.busy', value: { exactly: 9 } },
  );
  expect(verdict).toBe('pass');
});

it.each([
  [{ to: 'Arm.dnoe' }, 'unknown-location', 'did you mean "Arm.done"?'],
  [{ reachable: undefined, recurrent: { within: 1 }, to: { where: 'Arm.x > 1' } }, 'misplaced-clock', '"to"'],
  [{ to: { location: 'Arm.done', where: 'Arm.idle' } }, 'empty-selector', '"to" selects nothing'],
  [{ to: 'Arm.done', avoid: { where: 'n > 5 && n < 3' } }, 'empty-selector', '"avoid" selects nothing'],
  [{ to: 'Arm.done', from: { location: 'Arm.busy', where: 'Arm.x > 4' } }, 'empty-selector', 'no start'],
  [{ to: 'Arm.done', constants: { K: 1 } }, 'unknown-name', '"K"'],
  [{}, 'no-target', 'to: Process.location'],
])('refuses %j', (keys, code, words) => {
  expect(checked(CELL, { reachable: true, ...keys })).toMatchObject({
    verdict: 'error',
    diagnostics: [{ code, file: 'plant.ptg-spec.json', message: expect.stringContaining(words) }],
  });
});

describe('solve', () => {
  const asked = modelOf({ ...CELL, queries: ['A[] not deadlock', 'control: A[ not Arm.busy U Arm.done ]'] });

  it('aims at the first goal among the queries, unless it is told otherwise', () => {
    const aims = [{}, { to: 'Arm.done' }, { where: 'Belt.moving' }, { to: 'Arm.done', where: 'Belt.moving' }];
    expect(aims.map((aim) => solve(asked, aim).initial?.value)).toEqual(['9', '4', '2', '6']);
  });

  it('says what is missing or misspelt', () => {
    expect(solve(modelOf(CELL)).diagnostics).toMatchObject([{ code: 'no-target', file: 'plant.xml' }]);
    expect(solve(asked, { to: 'Arm.dne' }).diagnostics).toMatchObject([
      { code: 'unknown-location', file: '--to' },
    ]);
  });

  it('replaces the targets of a YAML model', () => {
    const yaml = `
initial: a
locations: { a: { owner: controller }, b: { owner: controller }, c: { target: true } }
transitions: [{ from: a, to: b, cost: 1 }, { from: b, to: c, cost: 2 }]`;
    expect(solve(parseModel(yaml), { to: 'b' })).toMatchObject({ initial: { value: '1' }, diagnostics: [] });
  });
});
