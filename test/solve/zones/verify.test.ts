/** The self-check has to refuse each way in which a strategy can be wrong. */
import { expect, test } from 'vitest';
import { compareClocks } from '../../../src/game/conditions.js';
import { Zones } from '../../../src/game/zones.js';
import { Rational } from '../../../src/math/rational.js';
import { parseModel } from '../../../src/read/parse.js';
import { Verifier } from '../../../src/solve/zones/verify.js';

const MODEL = `
initial: a
locations:
  a: { owner: controller }
  done: { target: true }
  broken: { owner: controller }
transitions:
  - { from: a, to: done, guard: x >= 1 }
  - { from: a, to: broken, guard: x > 2, uncontrollable: true }
  - { from: a, to: a, reset: x }
`;
const [FINISH, AGAIN] = [0, 2];

function verify(terms, makeRules) {
  const { game, starts } = parseModel('m.ptg.yaml', MODEL).value.instantiate({}).value;
  const zones = new Zones(game, starts);
  const where = (comparison, bound) => zones.zoneOf(compareClocks(0, -1, comparison, Rational.of(bound))[0]);
  const rules = makeRules(where).map(([when, until, index]) => ({
    when,
    until,
    arc: index === undefined ? undefined : { index },
    rank: 1,
  }));
  const plan = { rules: (state) => (state === 0 ? rules : []), after: (_, edge) => game.edges[edge].to };
  new Verifier(zones, plan, { inTime: zones.zoneOf([]), ...terms }).verify(0, 0, where('==', 0));
}

test('it accepts strategies that win', () => {
  expect(() => verify({ goal: 'reach' }, (x) => [[x('<=', 2), x('==', 2), FINISH]])).not.toThrow();
  expect(() => verify({ goal: 'keep' }, (x) => [[x('<=', 1), x('==', 1), AGAIN]])).not.toThrow();
});

test.each([
  [
    'misses the start',
    { goal: 'reach' },
    (x) => [[x('==', 1), x('==', 1), FINISH]],
    'a rule for every reply',
  ],
  [
    'moves too early',
    { goal: 'reach' },
    (x) => [[x('<=', 1), x('<=', 1), FINISH]],
    'moves only where it may',
  ],
  ['moves too late', { goal: 'reach' }, (x) => [[x('<=', 3), x('==', 3), FINISH]], 'a rule for every reply'],
  [
    'goes round for ever',
    { goal: 'reach' },
    (x) => [[x('<=', 1), x('==', 1), AGAIN]],
    'a rule for every reply',
  ],
  [
    'makes no progress',
    { goal: 'repeat' },
    (x) => [[x('<=', 1), x('==', 1), AGAIN]],
    'a rule for every reply',
  ],
  ['waits for the past', { goal: 'reach' }, (x) => [[x('<=', 2), x('==', 1), FINISH]], 'waiting leads'],
  [
    'rests short of a target',
    { goal: 'reach' },
    (x) => [[x('>=', 0), x('>=', 0)]],
    'rests only where it may',
  ],
  [
    'rests in danger',
    { goal: 'keep', rest: 'unbounded' },
    (x) => [[x('>=', 0), x('>=', 0)]],
    'a rule for every reply',
  ],
  ['counts on an interrupt', { goal: 'reach' }, (x) => [[x('>=', 0)]], 'the environment has a move'],
])('it refuses one that %s', (_, terms, rules, rule) => {
  expect(() => verify(terms, rules)).toThrow(rule);
});
