/** Whether a check still covers the starts and the constants that it did, on today's model. */
import { type Region, uncovered } from '../../game/regions.js';
import type { Check, Override, Selector, Spec } from '../../model/spec.js';
import { describeRegions } from '../../report/words/regions.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { writtenConstants } from '../cases.js';
import type { Planner, Task } from '../planner.js';
import { includes, startAtomsOf, within } from '../selectors.js';

const COMBINATIONS_NAMED = 3;
const PERHAPS_NARROWER = 'has a changed "from", which may cover fewer starts';

type Combination = readonly Override[];

function keyOf(combination: Combination, { timeUnit }: Spec): string {
  return Object.entries(writtenConstants(combination, timeUnit))
    .map(([name, value]) => `${name} = ${value}`)
    .sort()
    .join(', ');
}

/** Numbers the states of several games alike. */
function sharedNumbering(): (task: Task) => Region[] {
  const numbers = new Map<string, number>();
  return ({ game, starts }) =>
    starts.map(({ state, clocks }) => {
      const { location, variables } = game.states[state];
      const key = JSON.stringify([location, ...variables.values()]);
      const number = numbers.get(key) ?? numbers.size;
      numbers.set(key, number);
      return { state: number, clocks };
    });
}

export class Coverage {
  /** Once time is up no states are built, and a change that would need them counts as a possible loss. */
  constructor(
    private readonly spec: Spec,
    private readonly planner: Planner,
    private readonly timeLimit: TimeLimit,
  ) {}

  /** Dropping a location that the model no longer has loses nothing. */
  existing(selector: Selector | undefined, now: Check): Selector | undefined {
    return selector && within(this.planner.model, selector, now.combinations);
  }

  lostCombinations(old: Check, now: Check): string | undefined {
    const kept = new Set(now.combinations.map((each) => keyOf(each, this.spec)));
    const lost = old.combinations.filter(
      (was) => !kept.has(keyOf(was, this.spec)) && !this.isSpeltOtherwise(was, now),
    );
    if (lost.length === 0) return undefined;
    const named = lost
      .slice(0, COMBINATIONS_NAMED)
      .map((was) => keyOf(was, this.spec) || "the model's own constants");
    if (lost.length > named.length) named.push(`and ${lost.length - named.length} more`);
    return `no longer runs with ${named.join('; ')}`;
  }

  lostStarts(old: Check, now: Check): string | undefined {
    const from = this.existing(old.from, now);
    if (from ? includes(startAtomsOf(now.from), startAtomsOf(from)) : !now.from) return undefined;
    for (const combination of now.combinations) {
      const [before, after] = [{ ...now, from }, now].map((check) => this.plan(check, combination));
      if (before === 'empty') continue;
      if (!before || !after || after === 'empty') return PERHAPS_NARROWER;
      const numbered = sharedNumbering();
      const lost = uncovered(numbered(before), numbered(after)).map((index) => before.starts[index]);
      if (lost.length > 0) {
        return `has a narrower "from": it leaves out all or some of ${describeRegions(before.game, lost)}`;
      }
    }
    return undefined;
  }

  /** Giving a constant the model's own value is the same as leaving it out, and comes to the same game. */
  private isSpeltOtherwise(was: Combination, now: Check): boolean {
    const names = (combination: Combination): string[] => combination.map(({ name }) => name.text).sort();
    const [first = []] = now.combinations;
    if (names(was).join() === names(first).join()) return false;
    return now.combinations.some((combination) => {
      const [before, after] = [was, combination].map((each) => this.plan(now, each));
      return typeof before === 'object' && typeof after === 'object' && before.game === after.game;
    });
  }

  private plan(check: Check, overrides: Combination): Task | 'empty' | undefined {
    if (this.timeLimit.isSpent) return undefined;
    const { value, diagnostics } = this.planner.plan({ index: 0, spec: this.spec, check, overrides });
    if (value) return 'game' in value ? value : undefined;
    return diagnostics.every(({ code }) => code === 'empty-selector') ? 'empty' : undefined;
  }
}
