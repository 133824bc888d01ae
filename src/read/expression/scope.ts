/** The names that an expression may use, and what they stand for. */
import type { Scalar } from '../../math/scalar.js';
import { Evaluator } from '../../model/expression/evaluator.js';
import { Machine } from '../../model/expression/machine.js';
import { emptyMemory } from '../../model/expression/memory.js';
import type { TimeUnit } from '../../results/report.js';
import type { Tree } from './syntax.js';
import type { Table } from './table.js';

/** What a variable holds. A list gives its named values. */
export type Sort = 'number' | 'boolean' | readonly string[];

export type Binding =
  | { readonly type: 'clock'; readonly index: number }
  /** An array has a `size`. */
  | {
      readonly type: 'variable';
      readonly sort: Sort;
      readonly address: number;
      readonly size?: number | undefined;
    }
  | { readonly type: 'constant'; readonly sort: Sort; readonly value: Scalar }
  | { readonly type: 'range'; readonly from: Scalar; readonly to: Scalar }
  | { readonly type: 'table'; readonly table: Table }
  | { readonly type: 'component'; readonly template: Template };

export interface Template {
  /** How many `for` values name an instance. */
  readonly arity: number;
  readonly locations: readonly string[];
  /** By their `for` values, joined with commas. */
  readonly instances: ReadonlyMap<string, TemplateInstance>;
}

export interface TemplateInstance {
  readonly values: readonly number[];
  /** The entry of the vector that holds its location. */
  readonly slot: number;
  readonly members: Pick<Scope, 'lookup' | 'names'>;
}

export interface Scope {
  /** Throws `FollowOn` if its declaration has an error. Where the name `isFunction` too, a single value is passed over. */
  lookup(name: string, isFunction?: boolean): Binding | undefined;
  names(): Iterable<string>;
  /** The remedy for an unknown name. */
  readonly advice: string;
}

/** An error that only follows from one that has been reported. */
export class FollowOn extends Error {}

export function withName(outer: Scope, own: string, binding: Binding): Scope {
  return {
    lookup: (name, isFunction) => (name === own ? binding : outer.lookup(name, isFunction)),
    names: () => [own, ...outer.names()],
    get advice() {
      return outer.advice;
    },
  };
}

export const noNames = (advice: string): Scope => ({ lookup: () => undefined, names: () => [], advice });

/** What all the expressions of one model share. */
export class Context {
  readonly memory = emptyMemory();
  readonly machine = new Machine(this.memory);
  readonly evaluator = new Evaluator(this.memory);
  /** For each named value: all the values of the variables that have it. */
  readonly namedValues = new Map<string, readonly string[]>();
  /** How many terms the ranges of `all`, `sum` and the like have been written out to. */
  unrolled = 0;

  constructor(
    readonly timeUnit?: TimeUnit,
    /** By their text. Templates and loops read each many times. */
    readonly trees = new Map<string, Tree>(),
  ) {}
}
