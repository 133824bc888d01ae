/**
 * Lists the vectors that may meet some conditions, by halving the ranges of their entries and dropping hopeless halves.
 * Intervals tell which halves are hopeless. Where they cannot follow a condition, it is run to see what it reads.
 */
import { Fault } from '../../diagnostics/fault.js';
import type { Vector } from '../../game/lazy/vectors.js';
import { ONE, type Rational, TWO } from '../../math/rational.js';
import { rationalOf, scalarOf } from '../../math/scalar.js';
import { checkpoint } from '../../util/time-limit.js';
import { Estimate, exactly, isPoint, type Span } from '../expression/estimate.js';
import type { Condition, Label } from '../expression/tree.js';
import type { Semantics } from '../steps/semantics.js';

/** A range for each free entry, and the conditions that are not yet known to hold throughout. */
interface Box {
  readonly spans: ReadonlyMap<number, Span>;
  readonly open: readonly Label<Condition>[];
}

const widthOf = ([least, most]: Span): Rational => most.sub(least);

/**
 * The entries in `free` range, and the rest are those of `base`. Every solution is among the vectors.
 * A part of the ranges that is ruled out gives `undefined`, so that the caller can count all the work.
 */
export function* solutions(
  semantics: Semantics,
  conditions: readonly Label<Condition>[],
  base: Vector,
  free: readonly number[],
): Generator<Vector | undefined> {
  const { cells } = semantics.model.memory.state;
  const whole = free.map((slot): [number, Span] => [
    slot,
    [rationalOf(cells[slot].min), rationalOf(cells[slot].max)],
  ]);
  const waiting: Box[] = [{ spans: new Map(whole), open: conditions }];
  for (let box = waiting.pop(); box; box = waiting.pop()) {
    checkpoint();
    const { spans } = box;
    const wide = free.filter((slot) => !isPoint(spans.get(slot) as Span));
    if (wide.length === 0) {
      yield cornerOf(box, base);
      continue;
    }
    const split = inspect(semantics, box, base, wide);
    if (!split) {
      yield undefined;
      continue;
    }
    const { slot, open } = split;
    for (const half of halves(spans.get(slot) as Span))
      waiting.push({ spans: new Map(spans).set(slot, half), open });
  }
}

/** The one to search first comes last. That is the one without negative values, since models seldom use those. */
function halves([least, most]: Span): Span[] {
  const straddles = least.sign < 0 && most.sign >= 0;
  const middle = straddles ? ONE.neg() : least.add(most).div(TWO).floor();
  const parts: Span[] = [
    [least, middle],
    [middle.add(ONE), most],
  ];
  return least.sign < 0 ? parts : parts.reverse();
}

function cornerOf({ spans }: Box, base: Vector): Vector {
  const vector = base.slice();
  for (const [slot, [least]] of spans) vector[slot] = scalarOf(least);
  return vector;
}

/** Which entry to halve next, or nothing if no vector in the box meets the conditions. */
function inspect(
  semantics: Semantics,
  box: Box,
  base: Vector,
  wide: readonly number[],
): { slot: number; open: Label<Condition>[] } | undefined {
  const open: Label<Condition>[] = [];
  const named = new Set<number>();
  let firstRead: number | undefined;
  for (const label of box.open) {
    const reads: number[] = [];
    const estimate = new Estimate(semantics.model.memory, (slot) => {
      reads.push(slot);
      return box.spans.get(slot) ?? exactly(rationalOf(base[slot]));
    });
    const [surely, possibly] = estimate.of(label.tree);
    if (possibly.sign === 0) return undefined;
    if (surely.sign > 0) continue;
    if (estimate.isOpaque) {
      const { holds, read } = probe(semantics, label, cornerOf(box, base), wide);
      if (read === undefined && !holds) return undefined;
      if (read === undefined) continue;
      firstRead ??= read;
    }
    open.push(label);
    for (const slot of reads) named.add(slot);
  }
  const width = (slot: number): Rational => widthOf(box.spans.get(slot) as Span);
  const among = wide.some((slot) => named.has(slot)) ? wide.filter((slot) => named.has(slot)) : wide;
  return { open, slot: firstRead ?? among.reduce((a, b) => (width(b).compare(width(a)) > 0 ? b : a)) };
}

/** Runs a condition on one vector. If it reads none of the `wide` entries, it gives the same on the whole box. */
function probe(
  { evaluator }: Semantics,
  label: Label<Condition>,
  vector: Vector,
  wide: readonly number[],
): { holds: boolean; read: number | undefined } {
  const watched = new Set(wide.map(String));
  let read: number | undefined;
  const spy = new Proxy(vector, {
    get(target, key): unknown {
      if (typeof key === 'string' && watched.has(key)) read ??= Number(key);
      return Reflect.get(target, key);
    },
  });
  const clocks = evaluator.condition(label, spy);
  return { holds: clocks instanceof Fault || clocks.length > 0, read };
}
