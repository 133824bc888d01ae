/** Random claims as data, such as `{ cost: { 'at-most': 3 }, steps: { below: 4 } }`, and what they ask of one play. */
import { compare, fraction, parse } from '../fraction.js';
import { totalAt } from './rules.js';

const ORDERS = { below: [-1], 'at-most': [-1, 0], exactly: [0], 'at-least': [0, 1], above: [1] };

export const meets = (amount, bounds = {}) =>
  Object.entries(bounds).every(([relation, limit]) =>
    ORDERS[relation].includes(compare(amount, parse(limit))),
  );

/** Whether a play that ends here, in a target, keeps to the claim. */
export const isKept = (model, { cost, value, time, steps }, here) =>
  meets(totalAt(model, here), cost ?? value) &&
  meets(here.time, time) &&
  meets(fraction(BigInt(here.steps)), steps);

export const isInBand = ({ recurrent: { within } }, { paid }) =>
  meets(paid, { 'at-least': -within, 'at-most': within });

const ceiling = ({ pick }, limit) => ({ [pick(['at-most', 'below'])]: limit });
const floor = ({ pick }, limit) => ({ [pick(['at-least', 'above'])]: limit });
const time = (chance) => ceiling(chance, chance.between(1, 4));
const steps = (chance) => ceiling(chance, chance.between(1, 6));
const oneBound = (chance, near) => chance.pick([ceiling, floor])(chance, near());

function window(chance) {
  const [low, width] = [chance.between(-4, 6), chance.between(0, 6)];
  return width === 0 ? { exactly: low } : { ...floor(chance, low), ...ceiling(chance, low + width) };
}

/** `near` gives a limit, which is often the model's very value. */
export const CLAIMS = {
  reachable: () => ({ reachable: true }),
  'cost ceiling': (chance, near) => ({ cost: ceiling(chance, near()) }),
  'cost floor': (chance, near) => ({ cost: floor(chance, near()) }),
  window: (chance) => ({ cost: window(chance) }),
  time: (chance) => ({ time: time(chance) }),
  steps: (chance) => ({ steps: steps(chance) }),
  'cost and time': (chance, near) => ({ cost: oneBound(chance, near), time: time(chance) }),
  'steps and more': (chance, near) => ({
    ...chance.pick([
      { cost: oneBound(chance, near) },
      { time: time(chance) },
      { cost: oneBound(chance, near), time: time(chance) },
      { cost: window(chance) },
    ]),
    steps: steps(chance),
  }),
  value: (chance, near) => ({ value: chance.percent(20) ? { exactly: near() } : oneBound(chance, near) }),
  regression: ({ between }) => ({ regression: { 'at-most': between(0, 1) } }),
  recurrent: ({ between }) => ({ recurrent: { within: between(0, 8) } }),
};
