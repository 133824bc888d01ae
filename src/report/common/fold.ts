/** Finds the repeats in a sequence, also those within repeats. */

/** Bounds the work: one sweep of the sequence for each length of a lap. */
const LONGEST_LAP = 64;

/** One item of the sequence, or a lap that is repeated. */
export interface Stretch {
  /** Equal for stretches that stand for the same items. */
  readonly kind: number;
  /** How many items it stands for. */
  readonly length: number;
  readonly repeat?: { readonly lap: readonly Stretch[]; readonly times: number };
}

type KindOf = (description: string) => number;

function lengthOf(stretches: readonly Stretch[]): number {
  return stretches.reduce((sum, { length }) => sum + length, 0);
}

function foldLaps(stretches: readonly Stretch[], period: number, kindOf: KindOf): Stretch[] {
  const folded: Stretch[] = [];
  for (let start = 0; start < stretches.length;) {
    let end = start + period;
    while (end < stretches.length && stretches[end].kind === stretches[end - period].kind) end++;
    const times = Math.floor((end - start) / period);
    if (times < 2) {
      folded.push(stretches[start++]);
      continue;
    }
    const lap = stretches.slice(start, start + period);
    const kind = kindOf(`${times} × ${lap.map((stretch) => stretch.kind).join()}`);
    folded.push({ kind, length: times * lengthOf(lap), repeat: { lap, times } });
    start += times * period;
  }
  return folded;
}

/** Items are the same when their keys are. Short laps go first, so that longer ones can be made of them. */
export function fold(keys: readonly string[]): Stretch[] {
  const kinds = new Map<string, number>();
  const kindOf: KindOf = (description) => {
    const kind = kinds.get(description) ?? kinds.size;
    kinds.set(description, kind);
    return kind;
  };
  let stretches = keys.map((key): Stretch => ({ kind: kindOf(`item ${key}`), length: 1 }));
  for (let period = 1; period <= LONGEST_LAP && 2 * period <= stretches.length;) {
    const folded = foldLaps(stretches, period, kindOf);
    period = folded.length < stretches.length ? 1 : period + 1;
    stretches = folded;
  }
  return stretches;
}
