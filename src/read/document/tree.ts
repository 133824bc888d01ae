import { quoted } from '../../diagnostics/diagnostic.js';
import { MAX_DEPTH } from '../limits.js';
import type { Data, DataMap } from './document.js';
import { Refusal, type Source } from './source.js';

/** Where a value was written, as offsets into the source. */
export interface Spot {
  readonly start: number;
  /** Where its key stands, if it is in a map. */
  readonly key?: number | undefined;
  child(step: string | number): Spot | undefined;
}

/** What the YAML and the JSON reader both make of a file. */
export interface Tree {
  readonly data: Data;
  readonly root: Spot;
  readonly maps: MapMaker;
}

export type OpenMap = Record<string, Data | undefined>;

/** Objects made from this inherit nothing, yet stay in V8's compact form, unlike `Object.create(null)`. */
const NOTHING: object = Object.freeze(Object.create(null) as object);

/** Makes maps, and remembers the order of those with a key like `2`, which JavaScript moves to the front. */
export class MapMaker {
  private readonly orders = new Map<DataMap, string[]>();

  create(): OpenMap {
    return Object.create(NOTHING) as OpenMap;
  }

  add(map: OpenMap, key: string, value: Data): void {
    const order = this.orders.size > 0 ? this.orders.get(map) : undefined;
    if (order) order.push(key);
    else if (key[0] >= '0' && key[0] <= '9') this.orders.set(map, [...Object.keys(map), key]);
    map[key] = value;
  }

  keys(map: DataMap): readonly string[] {
    return this.orders.get(map) ?? Object.keys(map);
  }
}

export function isDataMap(data: Data | undefined): data is DataMap {
  return typeof data === 'object' && !Array.isArray(data);
}

export function tooDeep(offset: number): Refusal {
  const message = `lists and maps are nested deeper than the limit of ${MAX_DEPTH} here; look for brackets that are never closed`;
  return new Refusal(offset, 'too-deep', message);
}

export function reportDuplicate(source: Source, key: string, offset: number, firstOffset: number): void {
  if (source.isFull) return;
  const { line } = source.lineAround(firstOffset);
  const remedy = key === '<<' ? 'merge several maps with `<<: [*a, *b]`' : 'rename or remove one of them';
  source.report(
    offset,
    'duplicate-key',
    `duplicate key ${quoted(key)}, first given on line ${line}; ${remedy}`,
  );
}
