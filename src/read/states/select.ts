/** Turns the selectors of a check into the vectors that it starts from, and tests for the ones where it ends. */
import { type Diagnostic, diagnosticAt, quoted, type Written } from '../../diagnostics/diagnostic.js';
import { attempt } from '../../diagnostics/fault.js';
import type { LocationIndex } from '../../diagnostics/names.js';
import { both, fromConjunction, NEVER } from '../../game/conditions.js';
import type { ClockCondition, Conjunction } from '../../game/game.js';
import { EVERY_LOCATION, type Selector, type SelectorPart } from '../../model/spec.js';
import { unlessInterrupted } from '../../util/time-limit.js';
import { describeState, reportFault } from '../expansion/faults.js';
import { addStart, atZero, type Starts } from '../expansion/starts.js';
import { Fault, type Picks, type Vector } from '../expansion/system.js';
import { VectorSet } from '../expansion/vector-set.js';
import type { Compiler } from '../expression/compiler.js';
import { candidates } from './candidates.js';
import type { Definition, Formula } from './definition.js';
import type { Evaluator } from './evaluator.js';

/** How many values are tried in vain before a search stops, unless the limit on states is higher. */
const PATIENCE = 200_000;

interface Where {
  readonly formula: Formula<ClockCondition> | undefined;
  readonly clocks: readonly number[];
  readonly variables: readonly number[];
}

/** The selections of one check, and their problems. */
export class Selection {
  constructor(
    private readonly definition: Definition,
    private readonly evaluator: Evaluator,
    private readonly locations: LocationIndex,
    private readonly compiler: Compiler,
    private readonly diagnostics: Diagnostic[],
  ) {}

  starts(selector: Selector, maxStates: number): Starts {
    const problemsBefore = this.diagnostics.length;
    const { variables } = this.definition;
    const starts: Starts = { vectors: new VectorSet(variables.length + 1), clocks: [] };
    const barren: Written[] = [];
    for (const part of selector) {
      const where = this.where(part);
      for (const name of part.locations) {
        let found = false;
        for (const location of this.locationsNamed(name)) {
          if (where && !starts.unfinished && this.addStarts(starts, location, where, maxStates)) found = true;
        }
        if (!found) barren.push(name);
      }
    }
    if (this.diagnostics.length > problemsBefore || starts.unfinished) return starts;
    const remedy =
      variables.length > 0
        ? 'no values there meet the ranges, the invariant and "where" (a clock or variable that "where" does not name keeps its initial value); change "where" or the location'
        : 'no clock value there meets both the invariant and "where" (a clock that "where" does not name is 0); change "where" or the location';
    if (starts.vectors.size === 0) {
      this.reportEmpty(selector, `"from" selects no start: ${remedy}`);
    } else {
      for (const name of barren) {
        const message = `"from" selects no start in ${quoted(name.text)}: ${remedy}`;
        this.diagnostics.push(diagnosticAt(name.at(), 'empty-selector', message, 'warning'));
      }
    }
    return starts;
  }

  picks(selector: Selector, key: 'to' | 'avoid'): Picks {
    const problemsBefore = this.diagnostics.length;
    const parts = selector.flatMap((part) => {
      const where = this.where(part);
      if (part.where && where?.clocks.length) {
        const message = `"where" cannot name a clock in "${key}"; add a location that is entered under that guard, and select it`;
        this.diagnostics.push(diagnosticAt(part.where.at(), 'misplaced-clock', message));
      }
      const locations = new Set(part.locations.flatMap((name) => [...this.locationsNamed(name)]));
      return where && unlessInterrupted(() => this.mayHold(where)) !== false
        ? { locations, formula: where.formula }
        : [];
    });
    if (parts.length === 0 && this.diagnostics.length === problemsBefore) {
      const within = this.definition.variables.length > 0 ? " within the variables' ranges" : '';
      this.reportEmpty(
        selector,
        `"${key}" selects nothing, because its "where" never holds${within}; change or remove it`,
      );
    }
    return (vector) => {
      for (const { locations, formula } of parts) {
        const holds = locations.has(vector[0]) ? this.evaluator.condition(formula, vector) : NEVER;
        if (holds instanceof Fault) return holds;
        if (holds.length > 0) return true;
      }
      return false;
    };
  }

  /** Whether there were any. */
  private addStarts(starts: Starts, location: number, where: Where, maxStates: number): boolean {
    const { definition, evaluator } = this;
    const { name, invariant } = definition.locations[location];
    const unnamed = [atZero(definition.clocks, where.clocks)];
    let [found, misses] = [false, 0];
    for (const vector of this.vectors(location, where, invariant)) {
      const clocks = vector ? this.startingClocks(vector, where, unnamed) : NEVER;
      if (vector && clocks instanceof Fault) {
        this.diagnostics.push(
          reportFault(clocks, `It does so for the start ${describeState(name, evaluator.variables(vector))}`),
        );
        break;
      }
      if (vector && !(clocks instanceof Fault) && clocks.length > 0) {
        addStart(starts, vector, clocks);
        found = true;
      } else {
        misses++;
      }
      if (
        where.variables.length > 0 &&
        (starts.vectors.size > maxStates || misses > Math.max(PATIENCE, maxStates))
      ) {
        starts.unfinished = where.variables;
        break;
      }
    }
    return found;
  }

  private startingClocks(vector: Vector, where: Where, unnamed: ClockCondition): ClockCondition | Fault {
    const condition = this.evaluator.condition(where.formula, vector);
    if (!(condition instanceof Fault) && condition.length === 0) return NEVER;
    const invariant = this.evaluator.invariant(this.definition.locations[vector[0]].invariant, vector);
    if (invariant instanceof Fault) return invariant;
    const allowed = fromConjunction(invariant);
    if (allowed.length === 0) return NEVER;
    return condition instanceof Fault ? condition : both(both(condition, unnamed), allowed);
  }

  /** False only if it is proved never to hold. */
  private mayHold(where: Where): boolean {
    let misses = 0;
    for (const vector of this.vectors(0, where)) {
      const holds = vector ? this.evaluator.condition(where.formula, vector) : NEVER;
      if (holds instanceof Fault || holds.length > 0 || ++misses > PATIENCE) return true;
    }
    return false;
  }

  private *vectors(
    location: number,
    where: Where,
    invariant?: Formula<Conjunction>,
  ): Generator<Vector | undefined> {
    const { evaluator } = this;
    const conditions = [where.formula, invariant].flatMap((formula) => formula?.source.text ?? []);
    for (const values of candidates(evaluator.settings, this.definition.scope, where.variables, conditions)) {
      yield values && evaluator.vectorOf(location, values);
    }
  }

  private where({ where: source }: SelectorPart): Where | undefined {
    if (!source) return { formula: undefined, clocks: [], variables: [] };
    return attempt(source, this.diagnostics, () => {
      const compiled = this.compiler.condition(source.text);
      const clocks = compiled.used.filter(({ type }) => type === 'clock').map(({ index }) => index);
      return { formula: { compiled, source }, clocks, variables: this.evaluator.variablesIn(compiled) };
    });
  }

  private locationsNamed(name: Written): Iterable<number> {
    if (name.text === EVERY_LOCATION) return this.definition.locations.keys();
    const location = this.locations.find(name, this.diagnostics);
    return location === undefined ? [] : [location];
  }

  private reportEmpty([{ where, locations }]: Selector, message: string): void {
    this.diagnostics.push(diagnosticAt((where ?? locations[0]).at(), 'empty-selector', message));
  }
}
