/**
 * The cells that expressions read and write. Low addresses are the entries of a state's vector. From `STATIC` up lie
 * constants and the variables of functions, which need no stack because there is no recursion.
 */
import type { Valuation } from '../../game/game.js';
import type { Vector } from '../../game/lazy/vectors.js';
import type { Value } from '../../game/valuation.js';
import { rationalOf, type Scalar } from '../../math/scalar.js';

export const STATIC = 2 ** 28;

export interface Cell {
  /** As in `n`, `P.n` or `a[2].f`. */
  readonly name: string;
  /** The cell of a clock or a channel holds its number, so they are indexed and passed like any other value. */
  readonly kind: 'number' | 'boolean' | 'location' | 'clock' | 'channel';
  /** Of a number that stands for one of these names, by its index. */
  readonly names?: readonly string[];
  /** What a store may put there. */
  readonly min: Scalar;
  readonly max: Scalar;
}

/** Cells, and what they hold at the start. */
export interface Cells {
  readonly cells: Cell[];
  readonly values: Scalar[];
}

export interface Memory {
  readonly state: Cells;
  readonly statics: Cells;
}

export const emptyMemory = (): Memory => ({
  state: { cells: [], values: [] },
  statics: { cells: [], values: [] },
});

/** Gives the address of the new cell. */
export function addCell(memory: Memory, where: keyof Memory, cell: Cell, value: Scalar): number {
  memory[where].values.push(value);
  return memory[where].cells.push(cell) - 1 + (where === 'state' ? 0 : STATIC);
}

export const cellAt = ({ state, statics }: Memory, address: number): Cell =>
  address < STATIC ? state.cells[address] : statics.cells[address - STATIC];

export const valueAt = ({ state, statics }: Memory, address: number): Scalar =>
  address < STATIC ? state.values[address] : statics.values[address - STATIC];

export const isVariable = ({ kind }: Cell): boolean => kind === 'number' || kind === 'boolean';

export function valuationOf({ state }: Memory, vector: Vector): Valuation {
  const valuation = new Map<string, Value>();
  state.cells.forEach((cell, slot) => {
    if (!isVariable(cell)) return;
    const value = vector[slot];
    valuation.set(
      cell.name,
      cell.kind === 'boolean' ? value !== 0 : (cell.names?.[value as number] ?? rationalOf(value)),
    );
  });
  return valuation;
}
