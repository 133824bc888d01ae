/** All the declarations of a network for one setting of its constants, and the layout of its memory. */
import type { Diagnostic, Written } from '../../../diagnostics/diagnostic.js';
import { addCell, cellAt, STATIC, valueAt } from '../../../model/expression/memory.js';
import type { Quantity, StateCondition } from '../../../model/model.js';
import type { Override } from '../../../model/spec.js';
import { parseExpression } from '../syntax/parse.js';
import { ClockFindings, type Entity, Layout, Names, type Process } from './context.js';
import { compileGuard, compileQuantity } from './labels.js';
import { Overrides } from './overrides.js';
import { HINTS, Scope } from './scope.js';
import { literal } from './terms.js';
import { integers } from './types.js';

/** The special functions that run before the start, in this order. The other two run once the answer is known. */
const BEFORE_START = ['__ON_CONSTRUCT__', '__ON_BEGIN__'];

/** The model's own declarations may hide these. */
function builtIns(): Names {
  const names = new Names();
  const add = (name: string, entity: Entity): unknown => names.own.set(name, entity);
  add('cost', { kind: 'cost' });
  for (const hint of HINTS) add(hint, { kind: 'hint' });
  for (const bits of [8, 16, 32]) {
    const half = 2 ** (bits - 1);
    add(`INT${bits}_MIN`, literal(-half));
    add(`INT${bits}_MAX`, literal(half - 1));
    add(`int${bits}_t`, { kind: 'type', type: integers(-half, half - 1), constant: false });
    if (bits === 32) continue;
    add(`UINT${bits}_MAX`, literal(2 * half - 1));
    add(`uint${bits}_t`, { kind: 'type', type: integers(0, 2 * half - 1), constant: false });
  }
  return names;
}

export class Program {
  readonly layout: Layout;
  readonly overrides: Overrides;
  readonly global: Scope;
  private readonly processes = new Map<string, Process>();
  private readonly scopes: Scope[];

  constructor(given: readonly Override[], diagnostics: Diagnostic[], findings?: ClockFindings) {
    const layout = (this.layout = new Layout(findings));
    const overrides = (this.overrides = new Overrides(given, layout.memory, diagnostics));
    this.global = new Scope({ layout, overrides, diagnostics }, new Names(builtIns()), '');
    this.scopes = [this.global];
  }

  /**
   * Lets conditions read `name.location` and `name.variable`, for a name such as `P` or `P(1,2)`.
   * Gives the entry of the vector that holds the index of the process's location.
   */
  addProcess(name: string, scope: Scope, locations: readonly string[], initial: number): number {
    const cell = { name, kind: 'location', min: 0, max: locations.length - 1 } as const;
    const slot = addCell(this.layout.memory, 'state', cell, initial);
    this.processes.set(name, { slot, locations, names: scope.names.own });
    this.scopes.push(scope);
    return slot;
  }

  /** Once all is declared: runs UPPAAL's special functions, which may change the initial state. */
  start(): void {
    BEFORE_START.every((name) => this.scopes.every((scope) => scope.runSpecial(name)));
  }

  condition(source: Written, diagnostics: Diagnostic[]): StateCondition | undefined {
    const { processes, layout } = this;
    return this.reportingTo(diagnostics).attempt(source, (context) => {
      const label = compileGuard({ ...context, processes }, parseExpression(source.text), 'a condition');
      const read = new Set<number>();
      for (const { start, size } of context.usage.reads) for (let i = 0; i < size; i++) read.add(start + i);
      const ofKind = (...kinds: string[]): number[] =>
        [...read].filter((at) => kinds.includes(cellAt(layout.memory, at).kind));
      return {
        ...label,
        clocks: ofKind('clock').map((at) => valueAt(layout.memory, at) as number),
        slots: ofKind('number', 'boolean', 'location').filter((at) => at < STATIC),
      };
    });
  }

  quantity(source: Written, diagnostics: Diagnostic[]): Quantity | undefined {
    return this.reportingTo(diagnostics).attempt(source, (context) =>
      compileQuantity({ ...context, processes: this.processes }, parseExpression(source.text)),
    );
  }

  private reportingTo(diagnostics: Diagnostic[]): Scope {
    const { layout, overrides, global } = this;
    return new Scope({ layout, overrides, diagnostics }, global.names, '');
  }
}
