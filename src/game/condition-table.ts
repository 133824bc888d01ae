/** One object for each distinct clock condition. States then share them, and each operation is worked out once. */
import type { Rational } from '../math/rational.js';
import { remembered } from '../util/collections.js';
import {
  ALWAYS,
  anyOf,
  asConjunction,
  beforeReset,
  both,
  ceilingsTogether,
  compareClocks,
  complement,
  conjunctionKey,
  fromConjunction,
  NEVER,
  pastOf,
} from './conditions.js';
import { type ClockCondition, type Comparison, type Conjunction, NO_CLOCK } from './game.js';

type Table<Key> = Map<ClockCondition, Map<Key, ClockCondition>>;

/** Operands must have come from this table. */
export class ConditionTable {
  private readonly byKey = new Map<string, ClockCondition>();
  private readonly resetLists = new Map<string, readonly number[]>();
  private readonly singleResets: (readonly number[] | undefined)[] = [];
  private readonly resetPairs = new Map<readonly number[], Map<readonly number[], readonly number[]>>();
  private readonly meets: Table<ClockCondition> = new Map();
  private readonly joins: Table<ClockCondition> = new Map();
  private readonly sources: Table<readonly number[]> = new Map();
  private readonly complements = new Map<ClockCondition, ClockCondition>();
  private readonly deadlines = new Map<ClockCondition, ClockCondition>();
  private readonly pasts = new Map<ClockCondition, ClockCondition>();
  private readonly singles = new Map<Conjunction, ClockCondition>();
  private readonly hulls = new Map<ClockCondition, ClockCondition | null>();

  of(condition: ClockCondition): ClockCondition {
    if (condition.length === 0) return NEVER;
    if (condition.some(({ length }) => length === 0)) return ALWAYS;
    return remembered(this.byKey, condition.map(conjunctionKey).join('|'), () => condition);
  }

  /** The conjunction need not be satisfiable. */
  single(conjunction: Conjunction): ClockCondition {
    return remembered(this.singles, conjunction, () => this.of(fromConjunction(conjunction)));
  }

  comparing(plus: number, minus: number, comparison: Comparison, bound: Rational): ClockCondition {
    return this.of(compareClocks(plus, minus, comparison, bound));
  }

  resets(clocks: readonly number[]): readonly number[] {
    if (clocks.length === 1) return (this.singleResets[clocks[0]] ??= [clocks[0]]);
    const sorted = [...new Set(clocks)].sort((a, b) => a - b);
    return remembered(this.resetLists, sorted.join(), () => sorted);
  }

  /** Both lists must have come from this table, or from a model. */
  bothResets(a: readonly number[], b: readonly number[]): readonly number[] {
    if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
    return (
      this.resetPairs.get(a)?.get(b) ??
      remembered(
        remembered(this.resetPairs, a, () => new Map()),
        b,
        () => this.resets([...a, ...b]),
      )
    );
  }

  and(a: ClockCondition, b: ClockCondition): ClockCondition {
    if (a === ALWAYS || b === NEVER) return b;
    if (b === ALWAYS || a === NEVER) return a;
    // The second operand is nearly always one of few, so it comes first and there are few rows.
    return this.meets.get(b)?.get(a) ?? this.meet(a, b);
  }

  or(a: ClockCondition, b: ClockCondition): ClockCondition {
    if (a === NEVER || b === ALWAYS) return b;
    if (b === NEVER || a === ALWAYS) return a;
    return this.lookUp(this.joins, a, b, () => anyOf([a, b]));
  }

  not(condition: ClockCondition): ClockCondition {
    return remembered(this.complements, condition, () => this.of(complement(condition)));
  }

  /** The same clock values as one conjunction, or nothing when they have a gap or a dent. */
  convex(condition: ClockCondition): ClockCondition | null {
    return remembered(this.hulls, condition, () => {
      const conjunction = asConjunction(condition);
      return conjunction ? this.of(fromConjunction(conjunction)) : null;
    });
  }

  /** The clock values that meet the condition once some clocks are reset. */
  before(resets: readonly number[], condition: ClockCondition): ClockCondition {
    if (resets.length === 0) return condition;
    return this.lookUp(this.sources, condition, resets, () =>
      anyOf(condition.map((conjunction) => fromConjunction(beforeReset(conjunction, resets)))),
    );
  }

  /** From where waiting leads into the condition. */
  past(condition: ClockCondition): ClockCondition {
    return remembered(this.pasts, condition, () => this.of(anyOf([condition.map(pastOf)])));
  }

  /** Where a clock stands at one of an invariant's closed upper bounds. */
  deadline(invariant: ClockCondition): ClockCondition {
    return remembered(this.deadlines, invariant, () => {
      const bounds = invariant.flat().filter(({ minus, strict }) => minus === NO_CLOCK && !strict);
      return this.of(anyOf(bounds.map(({ plus, bound }) => compareClocks(plus, NO_CLOCK, '==', bound))));
    });
  }

  /** A network's invariants come in very many combinations, which are not worth looking up by their content. */
  private meet(a: ClockCondition, b: ClockCondition): ClockCondition {
    const joined = ceilingsTogether(a, b);
    if (!joined) return this.lookUp(this.meets, b, a, () => both(a, b));
    remembered(this.meets, b, () => new Map()).set(a, joined);
    return joined;
  }

  private lookUp<Key>(
    table: Table<Key>,
    first: ClockCondition,
    second: Key,
    work: () => ClockCondition,
  ): ClockCondition {
    const row = remembered(table, first, () => new Map<Key, ClockCondition>());
    return remembered(row, second, () => this.of(work()));
  }
}
