/** Checks that pass because their plays are over before the first move. */
import { type Diagnostic, diagnosticAt } from '../../diagnostics/diagnostic.js';
import { describeValuation, type Valuation } from '../../game/valuation.js';
import type { Scenario } from '../../model/games.js';
import type { ModelFile } from '../../model/model-file.js';
import type { Check, Spec } from '../../model/spec.js';
import type { CheckResult } from '../../results/report.js';
import { casesOf } from '../cases.js';

function describe({ from, to }: Check, constants: Valuation): string {
  const setting = constants.size > 0 ? `with ${describeValuation(constants)}: ` : '';
  const cause = from
    ? 'every start that "from" selects is already a target'
    : 'it starts in the initial configuration, which is already a target';
  const ends = to ? 'change "to" to where plays should end' : 'say with "to" where plays should end';
  return `${setting}this check passes only because ${cause}, so no move is ever made; ${ends}, or start them elsewhere with "from"`;
}

/** Watches the games that a run builds and the results that it gets, so that no game is built again. */
export class StartsAtTarget {
  /** The model to solve. */
  readonly model: ModelFile;
  /** Keyed by a check's own list of overrides, which stands for one case. */
  private readonly finished = new Map<Scenario['constants'], Valuation>();
  private readonly passed = new Set<number>();

  constructor(original: ModelFile) {
    const instantiate: ModelFile['instantiate'] = (scenario) => {
      const outcome = original.instantiate(scenario);
      const { value } = outcome;
      // A `recurrent` play goes on through targets, and often starts in one.
      if (!scenario.recurrent && value?.starts.every(({ state }) => value.game.states[state].target)) {
        this.finished.set(scenario.constants, value.constants);
      }
      return outcome;
    };
    this.model = { ...original, instantiate };
  }

  note(index: number, { verdict }: CheckResult): void {
    if (verdict === 'pass') this.passed.add(index);
    else this.passed.delete(index);
  }

  /** At most one for each check. */
  warnings(specs: readonly Spec[]): Diagnostic[] {
    if (this.model.ignored.has('starts-at-target')) return [];
    const warnings = new Map<Check, Diagnostic>();
    for (const { index, check, overrides } of casesOf(specs)) {
      const constants = this.finished.get(overrides);
      if (!constants || !this.passed.has(index) || warnings.has(check)) continue;
      warnings.set(
        check,
        diagnosticAt(check.place, 'starts-at-target', describe(check, constants), 'warning'),
      );
    }
    return [...warnings.values()];
  }
}
