import { expect, test } from 'vitest';
import { addTo, covers, intersection, simplify, subtract } from '../../src/math/union.js';
import { boundOf, Zone } from '../../src/math/zone.js';
import { dice } from '../reference/dice.js';

/** Points count in eighths and are sampled at quarters, so a witness fits between any two boundaries. */
const UNIT = 8;
const upTo = (last, step = 1) => Array.from({ length: last / step + 1 }, (_, index) => index * step);
const WITNESSES = upTo(16 * UNIT);

const meets = (point, { row, column, bound }) => {
  const room = Number(bound >> 1n) * UNIT - (point[row] - point[column]);
  return bound & 1n ? room >= 0 : room > 0;
};
const entries = (zone) =>
  upTo(zone.size - 1).flatMap((row) =>
    upTo(zone.size - 1).map((column) => ({ row, column, bound: zone.at(row, column) })),
  );
const has = (zone, point) =>
  zone !== undefined && entries(zone).every((entry) => entry.bound === undefined || meets(point, entry));
const count = (union, point) => union.filter((zone) => has(zone, point)).length;

function sample(seed) {
  const { between, percent } = dice(`zone ${seed}`);
  const clocks = between(1, 3);
  const draw = () => {
    const differences = upTo(between(0, 3)).map(() => {
      const row = between(0, clocks);
      const constant = row === 0 ? between(-3, 0) : between(-1, 3);
      return {
        row,
        column: (row + between(1, clocks)) % (clocks + 1),
        bound: boundOf(BigInt(constant), percent(40)),
      };
    });
    const holds = (point) =>
      point.every((value) => value >= 0) && differences.every((each) => meets(point, each));
    return { zone: Zone.everything(clocks).where(differences), holds };
  };
  const points = upTo(50).map(() => [
    0,
    ...upTo(clocks - 1).map(() => between(0, 4) * UNIT + (percent(50) ? 0 : 2 * between(0, 3))),
  ]);
  return { a: draw(), b: draw(), points, clock: between(1, clocks), clocks };
}

function forSamples(property) {
  for (let seed = 0; seed < 300; seed++) {
    const drawn = sample(seed);
    if (drawn.a.zone && drawn.b.zone) property(drawn, `seed ${seed}`);
  }
}

const shifted = (point, by) => point.map((value, index) => (index === 0 ? 0 : value + by));

test('a zone holds the points that meet its differences, and is empty only if none does', () => {
  for (let seed = 0; seed < 300; seed++) {
    const { a, points } = sample(seed);
    expect(
      points.map((point) => has(a.zone, point)),
      `seed ${seed}`,
    ).toEqual(points.map(a.holds));
  }
});

test.each([
  [
    'intersect',
    ({ a, b }) => a.zone.intersect(b.zone),
    ({ a, b }, point) => a.holds(point) && b.holds(point),
  ],
  [
    'future',
    ({ a }) => a.zone.future(),
    ({ a }, point) => WITNESSES.some((delay) => a.holds(shifted(point, -delay))),
  ],
  [
    'past',
    ({ a }) => a.zone.past(),
    ({ a }, point) => WITNESSES.some((delay) => a.holds(shifted(point, delay))),
  ],
  [
    'free',
    ({ a, clock }) => a.zone.free([clock]),
    ({ a, clock }, point) => WITNESSES.some((value) => a.holds(point.with(clock, value))),
  ],
  [
    'reset',
    ({ a, clock }) => a.zone.reset([clock]),
    ({ a, clock }, point) =>
      point[clock] === 0 && WITNESSES.some((value) => a.holds(point.with(clock, value))),
  ],
  [
    'beforeReset',
    ({ a, clock }) => a.zone.beforeReset([clock]),
    ({ a, clock }, point) => a.holds(point.with(clock, 0)),
  ],
  [
    'faces',
    ({ a, clocks }) => Zone.everything(clocks).where(a.zone.faces()),
    ({ a }, point) => a.holds(point),
  ],
])('%s gives the right points, with bounds as tight as they can be', (_, operation, expected) => {
  forSamples((drawn, seed) => {
    const zone = operation(drawn);
    expect(
      drawn.points.map((point) => has(zone, point)),
      seed,
    ).toEqual(drawn.points.map((point) => expected(drawn, point)));
    if (!zone) return;
    const closed = Zone.everything(drawn.clocks).where(
      entries(zone).filter(({ bound }) => bound !== undefined),
    );
    expect(entries(zone), seed).toEqual(entries(closed));
  });
});

test('minus gives disjoint parts if asked to, and none exactly when the other zone includes this one', () => {
  forSamples(({ a, b, points }, seed) => {
    const parts = a.zone.minus(b.zone, true);
    expect(
      points.map((point) => count(parts, point)),
      seed,
    ).toEqual(points.map((point) => Number(a.holds(point) && !b.holds(point))));
    expect(b.zone.includes(a.zone), seed).toBe(parts.length === 0);
  });
});

test('unions add, intersect and subtract point by point', () => {
  forSamples(({ a, b, points }, seed) => {
    const [union, later] = [[a.zone], [a.zone.future()]];
    addTo(union, b.zone);
    const sets = [union, intersection(union, later), subtract(union, later)];
    const expected = (point) => {
      const [either, isLater] = [a.holds(point) || b.holds(point), has(later[0], point)];
      return [either, either && isLater, either && !isLater];
    };
    expect(
      points.map((point) => sets.map((set) => count(set, point) > 0)),
      seed,
    ).toEqual(points.map(expected));
  });
});

test('hull is the least zone round both, and join is the hull where that adds no point', () => {
  forSamples(({ a, b, clocks }, seed) => {
    const hull = a.zone.hull(b.zone);
    const keptByBoth = [...entries(a.zone), ...entries(b.zone)].filter((entry) => {
      const side = entry.bound !== undefined && Zone.everything(clocks).where([entry]);
      return side && side.includes(a.zone) && side.includes(b.zone);
    });
    expect(entries(hull), seed).toEqual(entries(Zone.everything(clocks).where(keptByBoth)));
    const added = hull.minus(a.zone).flatMap((part) => part.minus(b.zone));
    expect(a.zone.join(b.zone), seed).toEqual(added.length === 0 ? hull : undefined);
  });
});

test('the parts of a zone cover it only all together, and simplify keeps their points', () => {
  forSamples(({ a, b, points }, seed) => {
    const parts = [...a.zone.minus(b.zone, true), a.zone.intersect(b.zone) ?? []].flat();
    expect(covers(parts, a.zone), seed).toBe(true);
    expect(
      parts.filter((_, index) => covers(parts.toSpliced(index, 1), a.zone)),
      seed,
    ).toEqual([]);
    const simple = simplify([...parts, b.zone]);
    expect(
      points.map((point) => count(simple, point) > 0),
      seed,
    ).toEqual(points.map((point) => a.holds(point) || b.holds(point)));
  });
});

test('extrapolate adds only points that match one of the zone on every clock up to its bound', () => {
  forSamples(({ a, points, clocks }, seed) => {
    const wide = a.zone.extrapolate(upTo(clocks - 1).map(() => 1n));
    expect(wide.includes(a.zone), seed).toBe(true);
    const alike = (point) =>
      upTo(clocks - 1).flatMap((index) => {
        const [clock, value] = [index + 1, point[index + 1] / UNIT];
        if (value > 1) return [{ row: 0, column: clock, bound: boundOf(-1n, true) }];
        const strict = !Number.isInteger(value);
        return [
          { row: clock, column: 0, bound: boundOf(BigInt(Math.ceil(value)), strict) },
          { row: 0, column: clock, bound: boundOf(-BigInt(Math.floor(value)), strict) },
        ];
      });
    expect(
      points.filter((point) => has(wide, point) && !a.zone.where(alike(point))),
      seed,
    ).toEqual([]);
  });
});

test.each([2n ** 51n - 1n, 2n ** 52n - 1n, 2n ** 52n + 1n, 10n ** 400n + 1n])(
  'bounds stay exact when time is stretched past the safe integers, case %#',
  (factor) => {
    const stretch = (zone) =>
      zone &&
      Zone.everything(zone.size - 1).where(
        zone
          .faces()
          .map((face) => ({ ...face, bound: (face.bound >> 1n) * factor * 2n + (face.bound & 1n) })),
      );
    const results = (a, b, unit) => [
      a.intersect(b),
      a.join(b),
      a.hull(b).past(),
      a.extrapolate([unit, 2n * unit, undefined]),
      ...a.minus(b),
    ];
    forSamples(({ a, b }, seed) => {
      expect(results(stretch(a.zone), stretch(b.zone), factor), seed).toEqual(
        results(a.zone, b.zone, 1n).map(stretch),
      );
    });
  },
);
