/** Beyond this many possible pairs, items that share a trait are paired in their order. */
const MOST_PAIRS_WEIGHED = 10_000;

/** Items with the same trait may be paired. */
export type Trait<T> = (item: T) => string | undefined;

type Distance<T> = (old: T, now: T) => number;

/** Tries each trait in turn on what is still unpaired. Gives the old item for each new one that has one. */
export function pairUp<T>(
  olds: readonly T[],
  news: readonly T[],
  traits: readonly Trait<T>[],
  distance?: Distance<T>,
): Map<T, T> {
  const pairs = new Map<T, T>();
  const taken = new Set<T>();
  for (const traitOf of traits) {
    const rivals = new Map<string, [T[], T[]]>();
    [olds, news].forEach((items, side) => {
      for (const item of items) {
        const trait = taken.has(item) ? undefined : traitOf(item);
        if (trait === undefined) continue;
        const sides = rivals.get(trait) ?? [[], []];
        sides[side].push(item);
        rivals.set(trait, sides);
      }
    });
    for (const [old, now] of [...rivals.values()].flatMap((sides) => likeliestFirst(...sides, distance))) {
      if (taken.has(old) || taken.has(now)) continue;
      pairs.set(now, old);
      taken.add(old).add(now);
    }
  }
  return pairs;
}

function likeliestFirst<T>(
  olds: readonly T[],
  news: readonly T[],
  distance?: Distance<T>,
): (readonly [T, T])[] {
  const possible = olds.length * news.length;
  if (!distance || possible === 1 || possible > MOST_PAIRS_WEIGHED)
    return olds.slice(0, news.length).map((old, index) => [old, news[index]]);
  return olds
    .flatMap((old) => news.map((now) => ({ old, now, distance: distance(old, now) })))
    .sort((a, b) => a.distance - b.distance)
    .map(({ old, now }) => [old, now]);
}
