/**
 * Seeded games with two or three clocks, as plain data. Location 0 is the initial one and the last is the target.
 * A comparison is `{ clock, minus, sign, constant }`, where `minus` is another clock or undefined.
 */
import { NO_CLOCK } from '../../../src/game/game.js';
import { Rational, ZERO } from '../../../src/math/rational.js';
import { withClockBounds } from '../../support/clock-bounds.js';
import { dice } from '../dice.js';

export const LARGEST_CONSTANT = 2;

export interface Features {
  environment?: boolean;
  /** No strict comparison. */
  closed?: boolean;
  acyclic?: boolean;
  /** Every invariant bounds a clock. */
  bounded?: boolean;
  rates: [number, number];
  costs: [number, number];
}

export function randomGame(features: Features, seed: number) {
  const { between, percent, pick } = dice(`${JSON.stringify(features)} ${seed}`);
  const [clocks, size] = [percent(65) ? 2 : 3, between(2, 5)];
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const signs = (...all) => pick(features.closed ? all.filter((sign) => sign.endsWith('=')) : all);
  const comparison = () => {
    const clock = between(0, clocks - 1);
    const minus = percent(25) ? (clock + between(1, clocks - 1)) % clocks : undefined;
    const constant = minus === undefined ? between(percent(15) ? 0 : 1, LARGEST_CONSTANT) : between(-1, 1);
    return { clock, minus, sign: signs('<', '<=', '==', '>=', '>=', '>'), constant };
  };
  const ceiling = () => ({
    clock: between(0, clocks - 1),
    sign: signs('<', '<=', '<='),
    constant: pick([1, 2, 2]),
  });
  const locations = times(size + 1, (index) => ({
    owner: features.environment && index < size && percent(35) ? 'environment' : 'controller',
    rate: between(...features.rates),
    urgent: percent(10),
    invariant: [
      ...(index < size && (features.bounded || percent(55)) ? [ceiling()] : []),
      ...(index > 0 && percent(8) ? [comparison()] : []),
    ],
  }));
  const transitions = times(size, (from) => {
    const { owner } = locations[from];
    const transition = (player, to, mostComparisons) => ({
      from,
      to,
      player,
      guard: times(between(0, mostComparisons), comparison),
      resets: times(clocks, (clock) => clock).filter(() => percent(35)),
      cost: between(...features.costs),
    });
    const somewhere = (backChance) => between(!features.acyclic && percent(backChance) ? 0 : from + 1, size);
    const interrupts = features.environment && owner === 'controller' && percent(45);
    return [
      transition(owner, from + 1, 1),
      ...times(between(0, 2), () => transition(owner, somewhere(owner === 'controller' ? 80 : 30), 2)),
      ...(interrupts ? [transition('environment', somewhere(30), 2)] : []),
    ];
  }).flat();
  return { clocks, locations, transitions };
}

const toConjunction = (comparisons) =>
  comparisons.flatMap(({ clock, minus = NO_CLOCK, sign, constant }) => {
    const [bound, strict] = [Rational.of(constant), !sign.endsWith('=')];
    return [
      ...(sign.startsWith('>') ? [] : [{ plus: clock, minus, bound, strict }]),
      ...(sign.startsWith('<') ? [] : [{ plus: minus, minus: clock, bound: bound.neg(), strict }]),
    ];
  });

export function toGame({ clocks, locations, transitions }) {
  const origin = { file: 'model.ptg.yaml', line: 1, column: 1 };
  return withClockBounds({
    clocks: ['x', 'y', 'z'].slice(0, clocks),
    states: locations.map(({ owner, rate, urgent, invariant }, index) => ({
      location: `l${index}`,
      variables: new Map(),
      owner,
      rate: Rational.of(rate),
      urgent,
      invariant: toConjunction(invariant),
      target: index === locations.length - 1,
      avoided: false,
      finalCost: [{ at: ZERO, cost: ZERO }],
      origin,
    })),
    edges: transitions.map(({ guard, cost, ...rest }, transition) => ({
      ...rest,
      guard: [toConjunction(guard)],
      cost: Rational.of(cost),
      transition,
      name: undefined,
      origin,
    })),
  });
}
