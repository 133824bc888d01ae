/** Seeded models with up to three clocks and a variable `n`, as plain data. A flat game is a network of one process. */
import { type Dice, dice } from '../dice.js';
import type { Comparison, Sign } from './points.js';

export type Family = 'flat' | 'network' | 'uppaal';

export const LARGEST = 2;

export interface Location {
  /** Never in UPPAAL, whose locations have no owner. */
  isHostile: boolean;
  haste?: 'urgent' | 'committed';
  invariant: Comparison[];
}

export interface Edge {
  from: number;
  to: number;
  isHostile: boolean;
  guard: Comparison[];
  needs?: number;
  sets?: number;
  resets: { clock: number; value: number }[];
  /** `all` is a broadcast, and `now` is urgent. */
  channel?: 'one' | 'two' | 'all' | 'now';
  sends: boolean;
}

export interface Model {
  family: Family;
  clocks: number;
  /** The clocks whose difference may be compared. */
  pairs: [number, number][];
  processes: { locations: Location[]; edges: Edge[] }[];
  /** The first process's location that is the model's own target. */
  target?: number;
}

export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

/** A comparison that some readings meet and others do not. */
export function randomComparison({ between, percent, pick }: Dice, pairs: Model['pairs'], clock: number) {
  const sign = pick<Sign>(['<', '<=', '==', '>=', '>=', '>']);
  if (pairs.length > 0 && percent(25)) {
    const [plus, minus] = pick(pairs);
    return { clock: plus, minus, sign, constant: between(-1, 1) };
  }
  if (percent(8)) return { clock, sign, constant: 1, varies: true };
  return { clock, sign, constant: between(sign === '<' || sign === '>=' ? 1 : 0, LARGEST) };
}

export function randomModel(family: Family, seed: number): Model {
  const die = dice(`regions ${family} ${seed}`);
  const { between, percent, pick } = die;
  const sometimes = <T>(chance: number, make: () => T) => (percent(chance) ? make() : undefined);
  const [isFlat, isUppaal] = [family === 'flat', family === 'uppaal'];
  const clocks = pick([1, 2, 2, 2, 2, 2, 2, 3, 3, 3]);
  const pairs: Model['pairs'] =
    clocks > 1 && percent(25)
      ? [
          pick<[number, number]>([
            [0, 1],
            [clocks - 1, 0],
          ]),
        ]
      : [];
  const [hostility, guarding] = [pick([0, 25, 40, 55]), pick([25, 50, 70])];
  const hasTarget = !isUppaal && percent(75);

  function process(p: number) {
    const size = isFlat ? between(3, 5) : between(2, 3) + Number(p === 0 && hasTarget);
    const sources = size - Number(p === 0 && hasTarget);
    // A clock that mostly one process uses has bounds that vary with that process's location.
    const someClock = () => (isFlat || percent(25) ? between(0, clocks - 1) : p % clocks);
    const locations = times(size, (index): Location => ({
      isHostile: !isUppaal && index < sources && percent(hostility),
      haste: sometimes(index < sources ? 12 : 0, () => (isFlat || percent(50) ? 'urgent' : 'committed')),
      invariant: times(Number(percent(index < sources ? 55 : 10)), () => ({
        clock: someClock(),
        sign: pick<Sign>(['<', '<=', '<=', '<=', '<=']),
        ...(percent(8) ? { constant: 1, varies: true } : { constant: pick([1, 2, 2]) }),
      })),
    }));
    if (isFlat && percent(15))
      locations[between(1, size - 1)].invariant.push(randomComparison(die, pairs, someClock()));

    function edge(from: number, to: number, isMain: boolean): Edge {
      const channel = sometimes(isFlat ? 0 : isMain ? 20 : 45, () =>
        pick(['one', 'one', 'two', 'all', 'all', isUppaal ? 'now' : 'one'] as const),
      );
      const sends = channel === undefined || percent(50);
      const bounded = locations[to].invariant.map(({ clock }) => clock).filter(() => percent(60));
      const reset = new Set([...bounded, ...times(Number(percent(35)), someClock)]);
      const mayInterrupt = isUppaal || (sends && !(isFlat && isMain));
      return {
        from,
        to,
        isHostile:
          locations[from].isHostile || (mayInterrupt && percent(isUppaal ? hostility : hostility / 1.5)),
        guard: times(channel === 'now' ? 0 : Number(percent(guarding)) + Number(!isMain && percent(15)), () =>
          randomComparison(die, pairs, someClock()),
        ),
        needs: sometimes(isMain ? 5 : 20, () => between(0, 1)),
        sets: sometimes(25, () => between(0, 1)),
        resets: [...reset].map((clock) => ({ clock, value: Number(isUppaal && percent(4)) })),
        channel,
        sends,
      };
    }
    const edges = [
      ...times(sources, (from) => edge(from, (from + 1) % size, true)),
      ...times(between(1, isFlat ? 6 : 3), () => edge(between(0, sources - 1), between(0, size - 1), false)),
    ];
    return { locations, edges };
  }

  const processes = times(isFlat ? 1 : pick([2, 2, 2, 3]), process);
  return {
    family,
    clocks,
    pairs,
    processes,
    target: hasTarget ? processes[0].locations.length - 1 : undefined,
  };
}
