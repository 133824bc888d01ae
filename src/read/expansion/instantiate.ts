/** From a system and its starts to an instance, whatever the language. Each distinct game is built once. */
import { type Diagnostic, hasError, loaded } from '../../diagnostics/diagnostic.js';
import { type Game, type Valuation, withoutTargets } from '../../game/game.js';
import type { Instantiation, Overflow, Scenario } from '../../model/model-file.js';
import type { Selector } from '../../model/spec.js';
import { checkpoint, unlessInterrupted } from '../../util/time-limit.js';
import { DEFAULT_MAX_STATES } from '../limits.js';
import { build, discover, type Expansion, isSameGame } from './expand.js';
import { describeState, reachedFaults, reportFault } from './faults.js';
import type { Starts } from './starts.js';
import type { Fault, System, Vector } from './system.js';
import { describeValuation } from './valuation.js';
import type { VectorSet } from './vector-set.js';

/** The search for faults may visit this many zones for each state that the limit allows. */
const ZONES_PER_STATE = 4;

/** What a language makes of a scenario. */
export interface Reading {
  readonly system: System;
  readonly starts: Starts;
  /** The model's initial location. */
  readonly initial: string;
  /** The scenario's overrides, evaluated. */
  readonly constants: Valuation;
  /** How many values each variable has. `ranging` are those of a `from` that was given up, which count in full. */
  spread(vectors: VectorSet, ranging: readonly number[]): Overflow['variables'];
  /** What else is wrong with the game. */
  inspect?(game: Game): Diagnostic[];
}

const textOf = (selector: Selector | undefined): unknown =>
  selector?.map(({ locations, where, isUnlocated }) => [
    locations.map(({ text }) => text),
    where?.text,
    isUnlocated,
  ]);

function multipliers(reading: Reading, vectors: VectorSet): Overflow['variables'] {
  return reading
    .spread(vectors, reading.starts.unfinished ?? [])
    .filter(({ values }) => values > 1)
    .sort((a, b) => b.values - a.values);
}

/** The games of one setting of a model's constants. */
export class Expansions {
  /** By the text of the selectors. Where there were too many states, only the variables to blame. */
  private readonly known = new Map<string, Expansion | Overflow['variables']>();

  /** `diagnostics` are those of reading the scenario. */
  instantiate(scenario: Scenario, reading: Reading, diagnostics: Diagnostic[]): Instantiation {
    const { system, initial, constants } = reading;
    return (
      unlessInterrupted(() => this.instanceOf(scenario, reading, diagnostics)) ?? {
        value: undefined,
        diagnostics,
        overflow: { limit: 'time', clocks: system.clocks, initial, constants, variables: [] },
      }
    );
  }

  private instanceOf(scenario: Scenario, reading: Reading, diagnostics: Diagnostic[]): Instantiation {
    const { from, to, avoid, maxStates = DEFAULT_MAX_STATES } = scenario;
    const { system, starts: chosen, initial, constants } = reading;
    const failed = { value: undefined, diagnostics };
    const tooMany = (variables: Overflow['variables']): Instantiation => ({
      ...failed,
      overflow: { limit: 'states', clocks: system.clocks, initial, constants, variables },
    });

    if (hasError(diagnostics)) return failed;
    if (chosen.unfinished) return tooMany(multipliers(reading, chosen.vectors));
    const roots = chosen.clocks.map((_, index) => chosen.vectors.at(index));
    diagnostics.push(...faultsAtStart(system, roots));
    if (hasError(diagnostics)) return failed;

    const key = JSON.stringify([
      textOf(to),
      textOf(avoid),
      system.recurrent,
      !system.allStates && [textOf(from), maxStates],
    ]);
    const expansion = this.known.get(key) ?? this.expand(reading, roots, maxStates);
    this.known.set(key, expansion);
    if (!('game' in expansion)) return tooMany(expansion);
    const starts = roots
      .map((vector, index) => ({ state: expansion.vectors.indexOf(vector), clocks: chosen.clocks[index] }))
      .sort((a, b) => a.state - b.state);
    diagnostics.push(...(reading.inspect?.(expansion.game) ?? []));
    if (hasError(diagnostics)) return failed;
    const faults = reachedFaults(
      system.recurrent ? { ...expansion, game: withoutTargets(expansion.game) } : expansion,
      starts,
      ZONES_PER_STATE * Math.max(maxStates, DEFAULT_MAX_STATES),
    );
    if (!faults) return tooMany(multipliers(reading, expansion.vectors));
    return loaded({ game: expansion.game, starts, constants }, diagnostics.concat(faults));
  }

  private expand(
    reading: Reading,
    roots: readonly Vector[],
    maxStates: number,
  ): Expansion | Overflow['variables'] {
    const { system } = reading;
    const found = discover(system, roots, maxStates);
    if (!system.allStates && found.size > maxStates) return multipliers(reading, found);
    const expansion = build(system, found);
    for (const earlier of this.known.values()) {
      if ('game' in earlier && isSameGame(earlier, expansion)) {
        return { vectors: earlier.vectors, game: earlier.game, traps: expansion.traps };
      }
    }
    return expansion;
  }
}

/** Adds the overrides to the problems that they may have caused. */
export function explainedBy(constants: Valuation, result: Instantiation): Instantiation {
  if (constants.size === 0) return result;
  const diagnostics = result.diagnostics.map((diagnostic) =>
    diagnostic.code === 'unknown-location' || diagnostic.code === 'unknown-name'
      ? diagnostic
      : { ...diagnostic, message: `with ${describeValuation(constants)}: ${diagnostic.message}` },
  );
  return { ...result, diagnostics };
}

/** One error for each place in the text. */
function faultsAtStart(system: System, starts: readonly Vector[]): Diagnostic[] {
  const errors = new Map<Fault['source'], Diagnostic>();
  for (const vector of starts) {
    checkpoint();
    const { fault, location } = system.situation(vector);
    if (!fault || errors.has(fault.source)) continue;
    errors.set(
      fault.source,
      reportFault(fault, `A play starts there, in ${describeState(location, system.variables(vector))}`),
    );
  }
  return [...errors.values()];
}
