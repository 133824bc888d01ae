/** Where a piece of text is read: the names that it sees, the memory, and a record of what it touches. */
import type * as ir from '../../../model/expression/tree.js';
import { quoted, type Written } from '../../../diagnostics/diagnostic.js';
import { Fault } from '../../../diagnostics/fault.js';
import { Evaluator } from '../../../model/expression/evaluator.js';
import { addCell, emptyMemory, type Memory, STATIC } from '../../../model/expression/memory.js';
import type { Channel } from '../../../model/model.js';
import type { Name, Type as WrittenType } from '../syntax/tree.js';
import type { NumberTerm, Place, Span } from './terms.js';
import { INT32, type Leaf, leavesOf, type Type } from './types.js';

export class Usage {
  /** Variables, clocks, and the locations of processes. */
  readonly reads = new Set<Span>();
  readonly writes = new Set<Span>();
  /** The reference parameters that are assigned, by position. */
  readonly assignedParameters = new Set<number>();
  /** The offset of the first thing that changes a variable of the state, a clock or the cost. */
  changeAt: number | undefined;
  /** Whether anything is assigned, be it only the variable of a function. */
  assigns = false;
  /** How deep calls nest. */
  depth = 0;
  /** Whether it holds a `return`. */
  returns = false;
  /** Whether a clock that a reference parameter stands for may be set to more than 0. */
  setsClocks = false;
  /** The first use of a value that is passed over. It is an error unless the part that it stands in can be left out. */
  unread: Fault | undefined;

  get hasEffects(): boolean {
    return this.assigns || this.returns || this.changeAt !== undefined;
  }

  include(part: Usage): void {
    for (const span of part.reads) this.reads.add(span);
    for (const span of part.writes) this.writes.add(span);
    for (const position of part.assignedParameters) this.assignedParameters.add(position);
    this.changeAt ??= part.changeAt;
    this.assigns ||= part.assigns;
    this.depth = Math.max(this.depth, part.depth);
    this.returns ||= part.returns;
    this.setsClocks ||= part.setsClocks;
    this.unread ??= part.unread;
  }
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

  /** An inner scope with one name. */
  with(name: string, entity: Entity): Names {
    const inner = new Names(this);
    inner.own.set(name, entity);
    return inner;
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
  readonly inInvariant?: boolean;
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

export const MAX_CELLS = 1_000_000;

/** Throws a Fault at one place in the text. */
export type Fail = (code: Fault['code'], message: string) => never;

/** What readings of a network have found out about its clocks, by their names. It bears on how the next declares them. */
export class ClockFindings {
  /** Those that may be set to more than 0. */
  readonly shifted = new Set<string>();
  /** Those that are stopped, run at another rate or take a value that is passed over, each with the first such place. */
  readonly irregular = new Map<string, Fault>();
  isCostRead = false;

  get count(): number {
    return this.shifted.size + this.irregular.size + Number(this.isCostRead);
  }
}

/** Gives a network's values their cells, and its clocks and channels their numbers. */
export class Layout {
  readonly memory = emptyMemory();
  readonly clocks: string[] = [];
  readonly channels: Channel[] = [];
  /** For constants, which are worked out while the model is read. */
  readonly evaluator = new Evaluator(this.memory);

  /** What each label touches. */
  readonly usages = new WeakMap<object, Usage>();
  /** The first clocks, with their numbers. The value that clock `i` was last set to is entry `i` of the vector. */
  readonly shifted = new Map<string, number>();
  /** The declaration of the clock that is the cost, if one is. */
  costClock: ir.Label<WrittenType> | undefined;
  /** Whether any update or function adds to the cost. */
  addsCost = false;

  constructor(readonly findings = new ClockFindings()) {
    for (const name of findings.shifted) {
      if (findings.irregular.has(name)) continue;
      this.shifted.set(name, this.clocks.push(`${name}.since_set`) - 1);
      addCell(this.memory, 'state', { name: `${name}.set_to`, kind: 'number', min: 0, max: INT32.max }, 0);
    }
  }

  /** Gives the address of a new value, all of whose numbers are 0. */
  allocate(name: string, type: Type, fail: Fail, where: keyof Memory = 'statics'): number {
    const start = this.memory[where].cells.length;
    if (start + type.size > MAX_CELLS)
      fail('too-large', `the model holds more values than the limit of ${MAX_CELLS}; use smaller arrays`);
    for (const leaf of leavesOf(type, name)) this.addLeaf(leaf.name, leaf.type, where);
    return where === 'state' ? start : STATIC + start;
  }

  private addLeaf(name: string, type: Leaf, where: keyof Memory): void {
    const { memory, clocks, channels } = this;
    if (type.kind === 'clock') {
      addCell(
        memory,
        where,
        { name, kind: 'clock', min: 0, max: 0 },
        this.shifted.get(name) ?? clocks.push(name) - 1,
      );
    } else if (type.kind === 'chan') {
      const index = channels.push({ name, urgent: type.urgent, broadcast: type.broadcast }) - 1;
      addCell(memory, where, { name, kind: 'channel', min: 0, max: 0 }, index);
    } else {
      const kind = type.kind === 'bool' ? 'boolean' : 'number';
      addCell(memory, where, { name, kind, min: type.min, max: type.max }, 0);
    }
  }
}
