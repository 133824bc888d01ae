/**
 * States in the user's words, with neighbours listed together: `plan, left in 2..6`.
 * The groups are disjoint boxes of values that hold exactly the states given. They are found by joining
 * along one variable after another, so the work is close to linear in the number of states.
 */
import { isNumber } from '../../math/reported.js';
import type { NamedValues } from '../../results/report.js';
import type { StateName } from '../../results/strategy.js';
import { groupBy } from '../../util/collections.js';

export interface StateGroup<Item> {
  /** The member that came first. */
  readonly first: Item;
  /** How many members it has. */
  readonly size: number;
  /** The location, then each variable but the booleans that take both values. */
  readonly name: string;
}

/** Whole numbers, ends included. A boolean is 0 or 1. */
type Range = readonly [from: bigint, to: bigint];

interface Box {
  readonly ranges: readonly Range[];
  /** The position of its first member among all items. */
  readonly first: number;
  readonly size: number;
}

/** Named values have no order, so states that differ in one stay apart. */
const isNamed = (value: string | boolean): boolean => typeof value === 'string' && !isNumber(value);

/** The boxes have a single value on this axis. Those that agree on the others and touch become one. */
function joinAlong(boxes: readonly Box[], axis: number): Box[] {
  const others = ({ ranges }: Box): string =>
    ranges.reduce((key, [from, to], index) => (index === axis ? key : `${key}${from}:${to},`), '');
  return groupBy(boxes, others).flatMap((line) => {
    const joined: Box[] = [];
    for (const box of line.sort((a, b) => Number(a.ranges[axis][0] - b.ranges[axis][0]))) {
      const last = joined.at(-1);
      const [value] = box.ranges[axis];
      if (!last || value > last.ranges[axis][1] + 1n) joined.push(box);
      else {
        joined[joined.length - 1] = {
          ranges: last.ranges.with(axis, [last.ranges[axis][0], value]),
          first: Math.min(last.first, box.first),
          size: last.size + box.size,
        };
      }
    }
    return joined;
  });
}

/** The order of the variables decides how many boxes there are, so two orders are tried. */
function joinAll(points: readonly Box[]): readonly Box[] {
  const axes = points[0].ranges.flatMap(([value], axis) =>
    points.some(({ ranges }) => ranges[axis][0] !== value) ? [axis] : [],
  );
  const forwards = axes.reduce<readonly Box[]>(joinAlong, points);
  if (forwards.length === 1 || axes.length < 2) return forwards;
  const backwards = axes.reduceRight<readonly Box[]>(joinAlong, points);
  return backwards.length < forwards.length ? backwards : forwards;
}

function describeRanges(variables: NamedValues, ranges: readonly Range[]): string[] {
  return Object.entries(variables).flatMap(([name, value], axis) => {
    const [from, to] = ranges[axis];
    if (from === to) return `${name} = ${value}`;
    return typeof value === 'boolean' ? [] : `${name} in ${from}..${to}`;
  });
}

/** Items join only if they share a location and a key. The groups keep the order of their first members. */
export function groupStates<Item extends StateName>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): StateGroup<Item>[] {
  const points = items.map(({ variables }, first): Box => ({
    ranges: Object.values(variables).map((value) =>
      isNamed(value) ? [0n, 0n] : [BigInt(value), BigInt(value)],
    ),
    first,
    size: 1,
  }));
  return groupBy(points, ({ first }) =>
    JSON.stringify([
      items[first].location,
      Object.values(items[first].variables).filter(isNamed),
      keyOf(items[first]),
    ]),
  )
    .flatMap(joinAll)
    .sort((a, b) => a.first - b.first)
    .map(({ ranges, first, size }) => {
      const { location, variables } = items[first];
      return { first: items[first], size, name: [location, ...describeRanges(variables, ranges)].join(', ') };
    });
}

/** Each group is named with its clock values, as in `plan, left in 2..6, x == 0`. */
export function groupConfigurations<Item extends StateName & { readonly clocks: string }>(
  items: readonly Item[],
): StateGroup<Item>[] {
  return groupStates(items, ({ clocks }) => clocks).map((group) => ({
    ...group,
    name: group.first.clocks ? `${group.name}, ${group.first.clocks}` : group.name,
  }));
}
