import type { Loaded, Place, Written } from '../diagnostics/diagnostic.js';
import type { Rational } from '../math/rational.js';
import type { Relation, TimeUnit } from '../results/report.js';
import type { Query } from './query.js';
import { convertTime } from './units.js';

export type { Relation };

export interface Bound {
  readonly relation: Relation;
  readonly limit: Rational;
  /** Where it has a unit of time: its text, which is the same for any model. */
  readonly written?: string | undefined;
}

/** How far the value may rise since the base. */
export interface Allowance extends Bound {
  /** Set where the limit is a percentage of the old value's magnitude. */
  readonly unit: '%' | undefined;
}

/** Another value for one of the model's constants. The value is an expression that names nothing. */
export interface Override {
  readonly name: Written;
  readonly value: Written;
}

/** Picks the states that any of its parts picks. */
export type Selector = readonly SelectorPart[];

export const EVERY_LOCATION = '*';

export interface SelectorPart {
  /** Names, or `*` for every location. */
  readonly locations: readonly Written[];
  readonly where: Written | undefined;
  /** No location was written, and `*` stands in. In a network's `from`, that moves no process. */
  readonly isUnlocated?: boolean;
}

export const onOneLine = ({ text }: Written): string => text.trim().replace(/\s+/g, ' ');

/** As in `idle or busy where x > 3`. With `isBrief`, a condition for which no location was written stands alone. */
export function describeSelector(selector: Selector, isBrief = false): string {
  const describe = ({ locations, where, isUnlocated }: SelectorPart): string => {
    const names = locations.map(({ text }) => (text === EVERY_LOCATION ? 'any location' : text)).join(' or ');
    if (!where) return names;
    return isBrief && isUnlocated ? onOneLine(where) : `${names} where ${onOneLine(where)}`;
  };
  return selector.map(describe).join(' or ');
}

/** All of its claims must hold; `cost`, `time` and `steps` under one strategy. */
export interface Check {
  readonly name: string | undefined;
  readonly place: Place;
  /** Where one of its keys stands, or the check itself if it has no such key. */
  at(key: string): Place;
  readonly severity: 'error' | 'warning';
  readonly reachable: boolean;
  /** None, one, or a lower and an upper bound. */
  readonly cost: readonly Bound[];
  readonly value: readonly Bound[];
  readonly time: Bound | undefined;
  readonly steps: Bound | undefined;
  /** How far from 0 the total may be at each visit to a target. It stands alone in its check. */
  readonly recurrent: Bound | undefined;
  readonly regression: Allowance | undefined;
  /** Each of these four stands alone in its check too, but for the `value` that bounds a `sup` or an `inf`. */
  readonly safe: boolean;
  readonly never: Selector | undefined;
  readonly possible: Selector | undefined;
  readonly query: Query | undefined;
  readonly from: Selector | undefined;
  readonly to: Selector | undefined;
  readonly avoid: Selector | undefined;
  /** Each gets a result. A check without `constants` has one, which overrides nothing. */
  readonly combinations: readonly (readonly Override[])[];
}

export interface Spec {
  readonly file: string;
  /** The model's path, relative to the spec. */
  readonly model: Written | undefined;
  readonly checks: readonly Check[];
  /** That of the model, once it is known. */
  readonly timeUnit: TimeUnit | undefined;
  /** With its lengths of time in a model's unit. It is ready to be checked only after this. */
  inTimeUnit(unit: TimeUnit | undefined): Loaded<Spec>;
}

/** The same deadline, for a model with another unit of time. */
export function inOtherUnit(check: Check, from: TimeUnit | undefined, to: TimeUnit | undefined): Check {
  const { time } = check;
  return time && from !== to
    ? { ...check, time: { ...time, limit: convertTime(time.limit, from, to) } }
    : check;
}
