/** One object for each distinct clock condition. States then share them, and each operation is worked out once. */
import {
  ALWAYS,
  anyOf,
  beforeReset,
  both,
  compareClocks,
  complement,
  conjunctionKey,
  fromConjunction,
  NEVER,
} from '../../../game/conditions.js';
import { type ClockCondition, type Conjunction, NO_CLOCK } from '../../../game/game.js';
import { remembered } from '../../../util/collections.js';

type Table<Key> = Map<ClockCondition, Map<Key, ClockCondition>>;

/** Operands must have come from here. */
export class SharedConditions {
  private readonly byKey = new Map<string, ClockCondition>();
  private readonly byObject = new WeakMap<ClockCondition | Conjunction, ClockCondition>();
  private readonly resetLists = new Map<string, readonly number[]>();
  private readonly meets: Table<ClockCondition> = new Map();
  private readonly joins: Table<ClockCondition> = new Map();
  private readonly sources: Table<readonly number[]> = new Map();
  private readonly complements = new Map<ClockCondition, ClockCondition>();
  private readonly deadlines = new Map<ClockCondition, ClockCondition>();

  of(condition: ClockCondition): ClockCondition {
    if (condition.length === 0) return NEVER;
    if (condition.some(({ length }) => length === 0)) return ALWAYS;
    return remembered(this.byObject, condition, () =>
      remembered(this.byKey, condition.map(conjunctionKey).sort().join('|'), () => condition),
    );
  }

  ofConjunction(conjunction: Conjunction): ClockCondition {
    if (conjunction.length === 0) return ALWAYS;
    return remembered(this.byObject, conjunction, () => this.of(fromConjunction(conjunction)));
  }

  resets(clocks: readonly number[]): readonly number[] {
    const sorted = clocks.toSorted((a, b) => a - b);
    return remembered(this.resetLists, sorted.join(), () => sorted);
  }

  and(a: ClockCondition, b: ClockCondition): ClockCondition {
    if (a === ALWAYS || b === ALWAYS) return a === ALWAYS ? b : a;
    return this.lookUp(this.meets, a, b, () => both(a, b));
  }

  or(a: ClockCondition, b: ClockCondition): ClockCondition {
    if (a === NEVER || b === NEVER) return a === NEVER ? b : a;
    return this.lookUp(this.joins, a, b, () => anyOf([a, b]));
  }

  not(condition: ClockCondition): ClockCondition {
    return remembered(this.complements, condition, () => this.of(complement(condition)));
  }

  /** The clock values that meet the condition once some clocks are reset. */
  before(resets: readonly number[], condition: ClockCondition): ClockCondition {
    return this.lookUp(this.sources, condition, resets, () =>
      anyOf(condition.map((conjunction) => fromConjunction(beforeReset(conjunction, resets)))),
    );
  }

  /** Where a clock stands at one of an invariant's closed upper bounds. */
  deadline(invariant: ClockCondition): ClockCondition {
    return remembered(this.deadlines, invariant, () => {
      const bounds = invariant.flat().filter(({ minus, strict }) => minus === NO_CLOCK && !strict);
      return this.of(anyOf(bounds.map(({ plus, bound }) => compareClocks(plus, NO_CLOCK, '==', bound))));
    });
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
