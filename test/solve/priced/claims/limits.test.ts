import { expect, test } from 'vitest';
import { toYaml } from '../../../reference/convert.js';
import { randomGame } from '../../../reference/random-game.js';
import { checkAll } from '../../../check/support.js';

const RELATIONS = {
  steps: ['at-most', 'below'],
  time: ['at-most', 'below'],
  cost: ['at-most', 'below', 'at-least', 'above'],
  value: ['at-most', 'below', 'at-least', 'above', 'exactly'],
};
const claims = (limitOf) =>
  Object.entries(RELATIONS).flatMap(([quantity, relations]) =>
    relations.map((relation) => `${quantity}: { ${relation}: ${limitOf(quantity, relation)} }`),
  );

test('with every limit exactly at the value, both solvers give the same verdicts', () => {
  let compared = 0;
  for (let seed = 0; seed < 25; seed++) {
    const game = randomGame('interrupts', seed);
    const rank = (name) => Object.keys(game.locations).indexOf(name);
    const transitions = game.transitions.filter(({ from, to }) => rank(from) < rank(to));
    const model = toYaml({ ...game, transitions });
    const measures = checkAll(
      model,
      claims(() => 0),
    ).checks.flatMap((check) => check.measures);
    const atTheValue = claims((quantity, relation) => {
      const { value } = measures.find((each) => each.quantity === quantity && each.relation === relation);
      return value.endsWith('inf') ? 1 : value;
    });
    const [exact, forced] = [false, true].map((forceManyClocks) =>
      checkAll(model, atTheValue, { forceManyClocks }).checks.map(
        ({ name, verdict }) => `${name}: ${verdict}`,
      ),
    );
    expect(forced, model).toEqual(exact);
    compared += exact.length;
  }
  expect(compared).toBe(25 * 13);
});
