/** Where a piece of text is read: the names that it sees, and a record of what it touches. */
import type * as ir from '../../../model/expression/tree.js';
import { quoted, type Written } from '../../../diagnostics/diagnostic.js';
import { Fault } from '../../../diagnostics/fault.js';
import type { Name } from '../syntax/tree.js';
import type { Fail, Layout } from './layout.js';
import type { NumberTerm, Place, Span } from './terms.js';
import type { Type } from './types.js';

export class Usage {
  /** Variables, clocks, and the locations of processes. */
  readonly reads = new Set<Span>();
  /** The reference parameters that are assigned, by position. */
  readonly assignedParameters = new Set<number>();
  /** The offset of the first thing that changes a variable of the state, a clock or the cost. */
  changeAt: number | undefined;
  /** Whether anything is assigned, be it only the variable of a function. */
  assigns = false;
  /** How deep calls nest. */
  depth = 0;
}

export interface Formal {
  readonly name: string;
  readonly type: Type;
  readonly reference: boolean;
  readonly constant: boolean;
  /** Where the value goes, or for a reference its address. */
  readonly address: number;
}

export interface Routine {
  readonly kind: 'function';
  readonly parameters: readonly Formal[];
  readonly result: { readonly type: Type; readonly address: number } | undefined;
  readonly usage: Usage;
  readonly body: ir.Label<ir.Statement>;
  /** Of its name, in the body's text. */
  readonly offset: number;
}

export type Entity =
  | Place
  | NumberTerm
  | Routine
  | { readonly kind: 'type'; readonly type: Type; readonly constant: boolean }
  /** Cora's own variables. A hint is `heur` or `remaining`. */
  | { readonly kind: 'cost' }
  | { readonly kind: 'hint' }
  /** A function whose body is being read. */
  | { readonly kind: 'unfinished' }
  /** Its declaration was wrong. Using it is no further problem. */
  | { readonly kind: 'invalid'; readonly fault: Fault };

export class Names {
  readonly own = new Map<string, Entity>();

  constructor(readonly outer?: Names) {}

  find(name: string): Entity | undefined {
    return this.own.get(name) ?? this.outer?.find(name);
  }

  all(): string[] {
    return [...this.own.keys(), ...(this.outer?.all() ?? [])];
  }
}

export interface Process {
  readonly slot: number;
  readonly locations: readonly string[];
  readonly names: ReadonlyMap<string, Entity>;
}

export interface Context {
  readonly layout: Layout;
  readonly source: Written;
  readonly names: Names;
  readonly usage: Usage;
  /** How many copies of this text the quantifiers around it make. */
  readonly copies: number;
  /** Only a condition on states may name them. */
  readonly processes?: ReadonlyMap<string, Process>;
  /** Whether the value goes to one of Cora's hints, and so is never worked out. */
  readonly inHint?: boolean;
}

export function failAt({ source }: Pick<Context, 'source'>, offset: number): Fail {
  return (code, message) => {
    throw new Fault(source, offset, code, message);
  };
}

export const nested = (context: Context): Context => ({ ...context, names: new Names(context.names) });

export function define(context: Context, { name, offset }: Name, entity: Entity): void {
  if (context.names.own.has(name))
    failAt(context, offset)('bad-name', `${quoted(name)} is declared twice; rename or remove one of them`);
  context.names.own.set(name, entity);
}
