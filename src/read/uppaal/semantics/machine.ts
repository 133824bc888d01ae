/**
 * The memory that compiled code runs on. Low addresses are the entries of the state vector. From `STATIC` up lie
 * constants and the variables of functions, which need no stack because there is no recursion.
 * The cell of a clock or a channel holds its number, so they are indexed and passed like any other value.
 *
 * Every problem is thrown as a Fault, whether it is met while compiling or while running.
 */
import { type DiagnosticCode, quoted } from '../../../diagnostics/diagnostic.js';
import { ZERO } from '../../../math/rational.js';
import { checkpoint } from '../../../util/time-limit.js';
import { Fault, type Vector } from '../../expansion/system.js';
import type { Channel, Effects, Variable } from './interface.js';
import { isNumeric, type Leaf, leavesOf, type Type } from './types.js';

export const STATIC = 2 ** 28;
export const MAX_CELLS = 1_000_000;
const MAX_STEPS = 1_000_000;

/** Throws a Fault at one place in the text. */
export type Fail = (code: DiagnosticCode, message: string) => never;

interface Cell {
  readonly name: string;
  readonly type: Leaf;
}

export class Machine {
  readonly initial: number[] = [];
  readonly statics: number[] = [];
  readonly variables: Variable[] = [];
  readonly clocks: string[] = [];
  readonly channels: Channel[] = [];

  vector: number[] = this.initial;
  effects: Effects = { vector: this.initial, resets: [], cost: ZERO };
  private steps = 0;
  private readonly stateCells: Cell[] = [];
  private readonly staticCells: Cell[] = [];

  /** Gives the address of a new value, all of whose numbers are 0. */
  allocate(name: string, type: Type, inState: boolean, fail: Fail): number {
    const [values, cells] = inState ? [this.initial, this.stateCells] : [this.statics, this.staticCells];
    const start = values.length;
    if (start + type.size > MAX_CELLS) {
      fail('too-large', `the model holds more values than the limit of ${MAX_CELLS}; use smaller arrays`);
    }
    for (const cell of leavesOf(type, name)) {
      if (inState && isNumeric(cell.type)) {
        const { min, max, kind } = cell.type;
        this.variables.push({ name: cell.name, slot: values.length, min, max, isBoolean: kind === 'bool' });
      }
      cells.push(cell);
      values.push(this.firstValue(cell));
    }
    return inState ? start : STATIC + start;
  }

  /** An entry of the vector that no expression can assign. */
  reserve(name: string, type: Leaf, value: number): number {
    this.stateCells.push({ name, type });
    return this.initial.push(value) - 1;
  }

  cell(address: number): Cell {
    return address < STATIC ? this.stateCells[address] : this.staticCells[address - STATIC];
  }

  load(address: number): number {
    return address < STATIC ? this.vector[address] : this.statics[address - STATIC];
  }

  /** Gives what was stored, which in a boolean is 0 or 1. */
  store(address: number, value: number, fail: Fail): number {
    const { name, type } = this.cell(address);
    const stored = type.kind === 'bool' ? Number(value !== 0) : value;
    if (type.kind === 'int' && (value < type.min || value > type.max)) {
      fail(
        'out-of-range',
        `this sets ${quoted(name)} to ${value}, outside its range ${type.min}..${type.max}; keep it within the range, or widen that`,
      );
    }
    if (address < STATIC) this.vector[address] = stored;
    else this.statics[address - STATIC] = stored;
    return stored;
  }

  copy(to: number, from: number, size: number, fail: Fail): void {
    for (let i = 0; i < size; i++) this.store(to + i, this.load(from + i), fail);
  }

  /** Counts a call or a turn of a loop. */
  step(fail: Fail): void {
    checkpoint();
    if (++this.steps <= MAX_STEPS) return;
    fail(
      'expression-limit',
      `this takes more steps than the limit of ${MAX_STEPS}; make sure that every loop ends`,
    );
  }

  /** Only updates are compiled to code that writes to the vector. */
  run<T>(code: () => T, vector: Vector = this.initial): T | Fault {
    checkpoint();
    this.vector = vector as number[];
    this.steps = 0;
    try {
      return code();
    } catch (error) {
      if (error instanceof Fault) return error;
      throw error;
    } finally {
      this.vector = this.initial;
    }
  }

  private firstValue({ name, type }: Cell): number {
    if (type.kind === 'clock') return this.clocks.push(name) - 1;
    if (type.kind !== 'chan') return 0;
    return this.channels.push({ name, urgent: type.urgent, broadcast: type.broadcast }) - 1;
  }
}
