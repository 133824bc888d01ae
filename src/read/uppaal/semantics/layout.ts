/** Gives a network's values their cells, and its clocks and channels their numbers. */
import type { Fault } from '../../../diagnostics/fault.js';
import { Evaluator } from '../../../model/expression/evaluator.js';
import { addCell, emptyMemory, type Memory, STATIC } from '../../../model/expression/memory.js';
import type { Channel } from '../../../model/model.js';
import { type Leaf, leavesOf, type Type } from './types.js';

export const MAX_CELLS = 1_000_000;

/** Throws a Fault at one place in the text. */
export type Fail = (code: Fault['code'], message: string) => never;

export class Layout {
  readonly memory = emptyMemory();
  readonly clocks: string[] = [];
  readonly channels: Channel[] = [];
  /** For constants, which are worked out while the model is read. */
  readonly evaluator = new Evaluator(this.memory);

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
      addCell(memory, where, { name, kind: 'clock', min: 0, max: 0 }, clocks.push(name) - 1);
    } else if (type.kind === 'chan') {
      const index = channels.push({ name, urgent: type.urgent, broadcast: type.broadcast }) - 1;
      addCell(memory, where, { name, kind: 'channel', min: 0, max: 0 }, index);
    } else {
      addCell(
        memory,
        where,
        { name, kind: type.kind === 'bool' ? 'boolean' : 'number', min: type.min, max: type.max },
        0,
      );
    }
  }
}
