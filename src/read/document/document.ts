import type { Place } from '../../diagnostics/diagnostic.js';

/** A file's content. Every scalar is its text as typed, so `1.10`, `null` and `true` are strings. */
export type Data = string | readonly Data[] | DataMap;

/** Inherits nothing, so that any name can be a key. `Document.keys` gives the written order. */
export interface DataMap {
  readonly [key: string]: Data | undefined;
}

export type Path = readonly (string | number)[];

/** A path, or something that works one out when it is asked. A large model has a million places, and shows few. */
export type Address = Path | { readonly path: Path };

/** A YAML or JSON file, with aliases and merges resolved. Places are cheap to make and are found on demand. */
export interface Document {
  readonly file: string;
  /** Whatever broke the schema has been reported, and may still be in here. */
  readonly data: DataMap;
  /** The keys of a map within `data`, in the order of the file. */
  keys(map: DataMap): readonly string[];
  /** Where a value starts, or the character `offset` into a scalar's text. */
  valueAt(address: Address, offset?: number): Place;
  /** Where the last key of the path stands. */
  keyAt(address: Address): Place;
}

/** Reads `true`, `yes`, `false` and `no` in any letter case. The schemas list the same words. */
export function readBoolean(text: string): boolean | undefined {
  const word = text.toLowerCase();
  if (word === 'true' || word === 'yes') return true;
  return word === 'false' || word === 'no' ? false : undefined;
}
