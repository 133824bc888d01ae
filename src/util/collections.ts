interface Store<Key, T> {
  get(key: Key): T | undefined;
  set(key: Key, value: T): unknown;
}

/** The value under `key`, which is made and stored the first time. */
export function remembered<Key, T>(store: Store<Key, T>, key: Key, make: () => NoInfer<T>): T {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = make()));
  return value;
}

/** The items with each key, in the order that they came. Node 20 has no `Map.groupBy`. */
export function indexBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const byKey = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = byKey.get(key);
    if (group) group.push(item);
    else byKey.set(key, [item]);
  }
  return byKey;
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  return [...indexBy(items, keyOf).values()];
}

/** Binary search for the first item that passes a test which all later ones pass too. The length if none does. */
export function firstPassing<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The same for plain data that is equal. */
export const contentKey = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part));
