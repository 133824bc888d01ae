/** Turns the selectors of a check into the configurations that it starts from, and tests for the states where it ends. */
import {
  type Diagnostic,
  diagnosticAt,
  hasError,
  quoted,
  type Written,
} from '../../diagnostics/diagnostic.js';
import { Fault } from '../../diagnostics/fault.js';
import { LocationIndex } from '../../diagnostics/names.js';
import { ALWAYS, atZero, both, fromConjunction, NEVER } from '../../game/conditions.js';
import type { ClockCondition } from '../../game/game.js';
import type { Starts } from '../../game/lazy/game.js';
import { type Vector, VectorSet } from '../../game/lazy/vectors.js';
import { describeState, describeValuation } from '../../game/valuation.js';
import { unlessInterrupted } from '../../util/time-limit.js';
import { isVariable, valuationOf } from '../expression/memory.js';
import { namesDeadlock } from '../expression/tree.js';
import { type Component, locationName, type StateCondition } from '../model.js';
import { EVERY_LOCATION, type Selector, type SelectorPart } from '../spec.js';
import type { Semantics } from '../steps/semantics.js';
import { locationIn } from '../steps/synchronise.js';
import { solutions } from './solutions.js';

/** How many values are tried in vain before a search stops, unless the limit on states is higher. */
const PATIENCE = { flat: 200_000, network: 1_000_000 };

/** The configurations that a selector picks. */
export interface Picks {
  /** Its conditions, where they depend on the clocks. */
  readonly timed: readonly StateCondition[];
  at(vector: Vector): ClockCondition | Fault;
}

/** How a selector is used. */
export interface Role {
  readonly key: string;
  /** Why it may not depend on the clocks, with the remedy. */
  readonly whyUntimed?: string | undefined;
  /** Whether it may select nothing. */
  readonly mayBeEmpty?: boolean | undefined;
}

const isTimed = ({ clocks, tree }: StateCondition): boolean => clocks.length > 0 || namesDeadlock(tree);

interface Position {
  readonly component: Component;
  readonly location: number;
}

/** One location of a selector, with its condition. */
interface Choice {
  readonly name: Written;
  /** Missing for `*`. */
  readonly at: Position | undefined;
  readonly where: StateCondition | undefined;
  /** Whether the components that it does not name may be anywhere too. */
  readonly isEverywhere: boolean;
}

/** The selectors of one model. */
export class Selectors {
  private readonly patience: number;
  private directory: { index: LocationIndex; positions: Position[] } | undefined;

  constructor(private readonly semantics: Semantics) {
    this.patience = PATIENCE[semantics.model.isNetwork ? 'network' : 'flat'];
  }

  initialStart(diagnostics: Diagnostic[]): Starts {
    const { model, evaluator } = this.semantics;
    const vector = model.memory.state.values;
    const zero = [atZero(model.clocks)];
    for (const component of model.components) {
      const location = locationIn(vector, component);
      const invariant = evaluator.invariant(location.invariant, vector);
      if (!location.invariant || invariant instanceof Fault || both(zero, invariant).length > 0) continue;
      const values = describeValuation(valuationOf(model.memory, vector));
      const [others, remedy] = model.isNetwork
        ? [' and every variable at its initial value', 'change the one or the other']
        : [values && ` and ${values}`, 'move a lower bound to the guards of the transitions that leave it'];
      const message = `a play starts in ${quoted(locationName(model, component, location))} with every clock at 0${others}, which breaks this invariant; ${remedy}`;
      diagnostics.push(diagnosticAt(location.invariant.source.at(), 'start-outside-invariant', message));
    }
    const vectors = new VectorSet(vector.length);
    vectors.add(vector);
    return { vectors, clocks: [zero] };
  }

  starts(selector: Selector, maxStates: number, diagnostics: Diagnostic[]): Starts {
    const problemsBefore = diagnostics.length;
    const starts: Starts = {
      vectors: new VectorSet(this.semantics.model.memory.state.cells.length),
      clocks: [],
    };
    const barren: Written[] = [];
    for (const choice of selector.flatMap((part) => this.choices(part, diagnostics))) {
      if (choice.where && namesDeadlock(choice.where.tree)) {
        const message =
          '"from" cannot name "deadlock"; select the starts by their locations, variables and clocks';
        diagnostics.push(diagnosticAt(choice.where.source.at(), 'unsupported', message));
        continue;
      }
      let found = false;
      for (const each of this.spread(choice))
        if (!starts.unfinished && this.addStarts(starts, each, maxStates, diagnostics)) found = true;
      if (!found) barren.push(choice.name);
    }
    if (hasError(diagnostics.slice(problemsBefore)) || starts.unfinished) return starts;

    const remedy = `${this.whyNoStart()}; change "where" or the location`;
    if (starts.vectors.size === 0) {
      diagnostics.push(emptySelector(selector, `"from" selects no start: ${remedy}`));
      return starts;
    }
    for (const name of barren) {
      const message = `"from" selects no start in ${quoted(name.text)}: ${remedy}`;
      diagnostics.push(diagnosticAt(name.at(), 'empty-selector', message, 'warning'));
    }
    return starts;
  }

  picks(selector: Selector, { key, whyUntimed, mayBeEmpty }: Role, diagnostics: Diagnostic[]): Picks {
    const { model, evaluator } = this.semantics;
    const problemsBefore = diagnostics.length;
    const choices = selector.flatMap((part) => this.choices(part, diagnostics));
    const timed = [...new Set(choices.flatMap(({ where }) => (where && isTimed(where) ? where : [])))];
    for (const { source } of whyUntimed ? timed : []) {
      const message = `"where" cannot name a clock in "${key}"${whyUntimed}`;
      diagnostics.push(diagnosticAt(source.at(), 'misplaced-clock', message));
    }
    if (
      !mayBeEmpty &&
      // Only another revision of the model can lack all of a selector's locations.
      selector.length > 0 &&
      !hasError(diagnostics.slice(problemsBefore)) &&
      unlessInterrupted(() => choices.some((one) => this.mayHold(one))) === false
    ) {
      const within = model.isNetwork || this.hasVariables ? " within the variables' ranges" : '';
      const message = `"${key}" selects nothing, because its "where" never holds${model.isNetwork ? ' there' : ''}${within}; change or remove it`;
      diagnostics.push(emptySelector(selector, message));
    }
    return {
      timed,
      at(vector) {
        let picked = NEVER;
        for (const { at, where } of choices) {
          if (at && vector[at.component.slot] !== at.location) continue;
          const holds = evaluator.condition(where, vector);
          if (holds === ALWAYS || holds instanceof Fault) return holds;
          picked = evaluator.conditions.or(picked, holds);
        }
        return picked;
      },
    };
  }

  private get hasVariables(): boolean {
    return this.semantics.model.memory.state.cells.some(isVariable);
  }

  private whyNoStart(): string {
    if (this.semantics.model.isNetwork)
      return 'no values there meet the ranges, the invariants and "where" (a process, clock or variable that is not named keeps its initial value)';
    return this.hasVariables
      ? 'no values there meet the ranges, the invariant and "where" (a clock or variable that "where" does not name keeps its initial value)'
      : 'no clock value there meets both the invariant and "where" (a clock that "where" does not name is 0)';
  }

  private choices(
    { locations, where: source, isUnlocated }: SelectorPart,
    diagnostics: Diagnostic[],
  ): Choice[] {
    const { model } = this.semantics;
    const where = source && model.readCondition(source, diagnostics);
    const choices = locations.flatMap((name): Choice | [] => {
      if (name.text === EVERY_LOCATION) return { name, at: undefined, where, isEverywhere: !isUnlocated };
      const at = this.find(name, diagnostics);
      return at ? { name, at, where, isEverywhere: false } : [];
    });
    return source && !where ? [] : choices;
  }

  private find(name: Written, diagnostics: Diagnostic[]): Position | undefined {
    const { model } = this.semantics;
    const { components, memory } = model;
    this.directory ??= {
      positions: components.flatMap((component) =>
        component.locations.map((_, location) => ({ component, location })),
      ),
      index: new LocationIndex(
        components.flatMap((each) => each.locations.map((location) => locationName(model, each, location))),
        (text) => memory.state.cells.some((cell) => isVariable(cell) && cell.name === text),
      ),
    };
    const index = this.directory.index.find(name, diagnostics);
    return index === undefined ? undefined : this.directory.positions[index];
  }

  /** In a flat model, `*` is each location in turn, whose own invariant can then narrow the search. */
  private spread(choice: Choice): Choice[] {
    const { isNetwork, components } = this.semantics.model;
    if (choice.at || isNetwork) return [choice];
    const [component] = components;
    return component.locations.map((_, location) => ({
      ...choice,
      at: { component, location },
      isEverywhere: false,
    }));
  }

  /** Gives whether the choice has any start. */
  private addStarts(starts: Starts, choice: Choice, maxStates: number, diagnostics: Diagnostic[]): boolean {
    const { semantics } = this;
    const unnamed = [atZero(semantics.model.clocks, choice.where?.clocks)];
    const free = this.freeSlots(choice);
    let [found, misses] = [false, 0];
    for (const vector of this.vectors(choice, free, true)) {
      const clocks = vector ? this.startingClocks(vector, choice, unnamed) : NEVER;
      if (vector && clocks instanceof Fault) {
        const start = describeState(
          semantics.names(vector).location,
          valuationOf(semantics.model.memory, vector),
        );
        diagnostics.push(clocks.report(`It does so for the start ${start}`));
        break;
      }
      if (vector && !(clocks instanceof Fault) && clocks.length > 0) {
        const index = starts.vectors.add(vector);
        starts.clocks[index] = index < starts.clocks.length ? [...starts.clocks[index], ...clocks] : clocks;
        found = true;
      } else {
        misses++;
      }
      if (
        free.length > 0 &&
        (starts.vectors.size > maxStates || misses > Math.max(this.patience, maxStates))
      ) {
        starts.unfinished = free;
        break;
      }
    }
    return found;
  }

  private startingClocks(vector: Vector, { where }: Choice, unnamed: ClockCondition): ClockCondition | Fault {
    const condition = this.semantics.evaluator.condition(where, vector);
    if (condition === NEVER) return NEVER;
    const allowed = fromConjunction(this.semantics.stay(vector).invariant);
    if (allowed.length === 0) return NEVER;
    return condition instanceof Fault ? condition : both(both(condition, unnamed), allowed);
  }

  /** False only if it is proved never to hold. */
  private mayHold(choice: Choice): boolean {
    if (choice.where && namesDeadlock(choice.where.tree)) return true;
    let misses = 0;
    for (const vector of this.vectors(choice, this.freeSlots({ ...choice, isEverywhere: false }), false)) {
      if (vector && this.semantics.evaluator.condition(choice.where, vector) !== NEVER) return true;
      if (++misses > this.patience) return true;
    }
    return false;
  }

  /** What the condition names ranges, and under `*` the location of every component. */
  private freeSlots({ at, where, isEverywhere }: Choice): number[] {
    const roaming = isEverywhere ? this.semantics.model.components.map(({ slot }) => slot) : [];
    return [...new Set([...roaming, ...(where?.slots ?? [])])].filter((slot) => slot !== at?.component.slot);
  }

  private vectors(
    { at, where }: Choice,
    free: readonly number[],
    isStart: boolean,
  ): Iterable<Vector | undefined> {
    const initial = this.semantics.model.memory.state.values;
    const invariant = isStart ? at?.component.locations[at.location].invariant : undefined;
    const conditions = [where, invariant].filter((label) => label !== undefined);
    return solutions(
      this.semantics,
      conditions,
      at ? initial.with(at.component.slot, at.location) : initial,
      free,
    );
  }
}

function emptySelector([{ where, locations }]: Selector, message: string): Diagnostic {
  return diagnosticAt((where ?? locations[0]).at(), 'empty-selector', message);
}
