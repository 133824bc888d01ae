/** Turns the selectors of a check on a network into the vectors that it starts from, and tests for where it ends. */
import { type Diagnostic, diagnosticAt, quoted, type Written } from '../../../diagnostics/diagnostic.js';
import { LocationIndex } from '../../../diagnostics/names.js';
import { ALWAYS, both, fromConjunction, NEVER } from '../../../game/conditions.js';
import type { ClockCondition } from '../../../game/game.js';
import { EVERY_LOCATION, type Selector, type SelectorPart } from '../../../model/spec.js';
import { unlessInterrupted } from '../../../util/time-limit.js';
import { describeState, reportFault } from '../../expansion/faults.js';
import { addStart, atZero, type Starts } from '../../expansion/starts.js';
import { Fault, type Picks, type Vector } from '../../expansion/system.js';
import { VectorSet } from '../../expansion/vector-set.js';
import type { Where } from '../semantics/interface.js';
import { locationIn } from './moves.js';
import type { Composition } from './processes.js';
import { type Range, type Solution, solutions } from './solutions.js';
import { NetworkSystem } from './system.js';

/** How many values are tried in vain before a search stops. A plain `int` alone has 65,536. */
const PATIENCE = 1_000_000;
const ANYWHERE: Where = { evaluate: () => ALWAYS, clocks: [], variables: [], processes: [] };

/** One location of a selector, with its condition. */
interface Choice {
  readonly name: Written;
  /** Missing for `*`. */
  readonly at: { readonly slot: number; readonly location: number } | undefined;
  readonly where: Where;
  /** Whether the processes that it does not name may be anywhere too. */
  readonly isEverywhere: boolean;
}

/** The selections of one check. `diagnostics` must be those of the composition's program. */
export class Selection {
  private readonly system: NetworkSystem;
  private readonly index: LocationIndex;
  private readonly places: readonly Choice['at'][];

  constructor(
    private readonly composition: Composition,
    private readonly diagnostics: Diagnostic[],
  ) {
    const { processes } = composition;
    this.system = new NetworkSystem(composition);
    this.index = new LocationIndex(processes.flatMap(({ locations }) => locations.map(({ name }) => name)));
    this.places = processes.flatMap(({ slot, locations }) =>
      locations.map((_, location) => ({ slot, location })),
    );
  }

  initialStart(): Starts {
    const { initial, clocks } = this.system;
    const starts: Starts = { vectors: new VectorSet(initial.length), clocks: [] };
    const zero = [atZero(clocks)];
    addStart(starts, initial, zero);
    for (const process of this.composition.processes) {
      const { name, written, invariant: evaluate } = locationIn(initial, process);
      const invariant = evaluate(initial);
      if (!written.invariant || invariant instanceof Fault) continue;
      if (both(zero, fromConjunction(invariant.clocks)).length > 0) continue;
      const message = `a play starts in ${quoted(name)} with every clock at 0 and every variable at its initial value, which breaks this invariant; change the one or the other`;
      this.diagnostics.push(diagnosticAt(written.invariant.at(), 'start-outside-invariant', message));
    }
    return starts;
  }

  starts(selector: Selector, maxStates: number): Starts {
    const problemsBefore = this.diagnostics.length;
    const starts: Starts = { vectors: new VectorSet(this.system.initial.length), clocks: [] };
    const barren = selector
      .flatMap((part) => this.choices(part))
      .filter((choice) => !starts.unfinished && !this.addStarts(starts, choice, maxStates));
    if (this.diagnostics.length > problemsBefore || starts.unfinished) return starts;
    const remedy =
      'no values there meet the ranges, the invariants and "where" (a process, clock or variable that is not named keeps its initial value); change "where" or the location';
    if (starts.vectors.size === 0) {
      this.reportEmpty(selector, `"from" selects no start: ${remedy}`);
    } else {
      for (const { name } of barren) {
        const message = `"from" selects no start in ${quoted(name.text)}: ${remedy}`;
        this.diagnostics.push(diagnosticAt(name.at(), 'empty-selector', message, 'warning'));
      }
    }
    return starts;
  }

  picks(selector: Selector, key: 'to' | 'avoid'): Picks {
    const problemsBefore = this.diagnostics.length;
    const choices = selector.flatMap((part) => {
      const some = this.choices(part);
      if (!part.where || !some.at(0)?.where.clocks.length) return some;
      const message = `"where" cannot name a clock in "${key}"; add a location that is entered under that guard, and select it`;
      this.diagnostics.push(diagnosticAt(part.where.at(), 'misplaced-clock', message));
      return [];
    });
    if (
      this.diagnostics.length === problemsBefore &&
      !choices.some((choice) => unlessInterrupted(() => this.mayHold(choice)) ?? true)
    ) {
      const message = `"${key}" selects nothing, because its "where" never holds there within the variables' ranges; change or remove it`;
      this.reportEmpty(selector, message);
    }
    return (vector) => {
      for (const { at, where } of choices) {
        const holds = !at || vector[at.slot] === at.location ? where.evaluate(vector) : NEVER;
        if (holds instanceof Fault) return holds;
        if (holds.length > 0) return true;
      }
      return false;
    };
  }

  private choices({ locations, where: source, isUnlocated }: SelectorPart): Choice[] {
    const where = source ? this.composition.program.where(source) : ANYWHERE;
    return locations.flatMap((name) => {
      if (name.text === EVERY_LOCATION)
        return where ? { name, at: undefined, where, isEverywhere: !isUnlocated } : [];
      const index = this.index.find(name, this.diagnostics);
      return where && index !== undefined ? { name, at: this.places[index], where, isEverywhere: false } : [];
    });
  }

  /** Whether there were any. */
  private addStarts(starts: Starts, choice: Choice, maxStates: number): boolean {
    const unnamed = [atZero(this.system.clocks, choice.where.clocks)];
    let [found, misses] = [false, 0];
    for (const solution of this.solutions(choice)) {
      const clocks = solution ? this.startingClocks(solution, unnamed) : NEVER;
      if (solution && clocks instanceof Fault) {
        this.diagnostics.push(
          reportFault(clocks, `It does so for the start ${this.describe(solution.vector)}`),
        );
        break;
      }
      if (solution && !(clocks instanceof Fault) && clocks.length > 0) {
        addStart(starts, solution.vector, clocks);
        found = true;
      } else {
        misses++;
      }
      if (starts.vectors.size > Math.max(maxStates, 1) || misses > Math.max(PATIENCE, maxStates)) {
        starts.unfinished = choice.where.variables.map(({ slot }) => slot);
        break;
      }
    }
    return found;
  }

  private startingClocks({ vector, clocks }: Solution, unnamed: ClockCondition): ClockCondition | Fault {
    const allowed = fromConjunction(this.system.situation(vector).invariant);
    if (allowed.length === 0) return NEVER;
    return clocks instanceof Fault ? clocks : both(both(clocks, unnamed), allowed);
  }

  /** False only if it is proved never to hold. */
  private mayHold(choice: Choice): boolean {
    let misses = 0;
    for (const solution of this.solutions(choice)) if (solution || ++misses > PATIENCE) return true;
    return false;
  }

  /** What the condition names ranges, and under `*` the location of every process. */
  private solutions({ at, where, isEverywhere }: Choice): Generator<Solution | undefined> {
    const { initial } = this.system;
    const roaming = this.composition.processes
      .filter(({ slot }) => isEverywhere || (slot !== at?.slot && where.processes.includes(slot)))
      .map(({ slot, locations }): Range => ({ slot, min: 0, max: locations.length - 1 }));
    return solutions(where.evaluate, at ? initial.with(at.slot, at.location) : initial, [
      ...roaming,
      ...where.variables,
    ]);
  }

  private describe(vector: Vector): string {
    return describeState(this.system.situation(vector).location, this.system.variables(vector));
  }

  private reportEmpty([{ where, locations }]: Selector, message: string): void {
    this.diagnostics.push(diagnosticAt((where ?? locations[0]).at(), 'empty-selector', message));
  }
}
