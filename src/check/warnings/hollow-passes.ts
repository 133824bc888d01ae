/** Checks that pass for a reason that has nothing to do with the system. Each check gets one warning of a code. */
import { diagnosticAt } from '../../diagnostics/diagnostic.js';
import type { Instance } from '../../game/lazy/game.js';
import type { ModelFile } from '../../model/model-file.js';
import type { Check } from '../../model/spec.js';
import { describeInstantLaps, describeStartAtTarget, VACUOUS_COST } from '../../report/words/warnings.js';
import type { Diagnostic, DiagnosticCode } from '../../results/diagnostic.js';
import type { CheckResult, Measure } from '../../results/report.js';
import { needsInstantLaps } from '../../solve/priced/recurrence.js';
import { inTime, TimeLimit } from '../../util/time-limit.js';
import { type Case, scenarioOf } from '../cases.js';

const isBottomless = ({ quantity, relation, upper }: Measure): boolean =>
  quantity === 'cost' && (relation === 'at-most' || relation === 'below') && upper === '-inf';

export class HollowPasses {
  /** Each case that has a game, and whether its plays are over before the first move. */
  private readonly planned = new Map<Case, boolean>();

  constructor(private readonly model: ModelFile) {}

  note(planned: Case, { game, starts }: Instance): void {
    // A `recurrent` play goes on through targets, and often starts in one.
    this.planned.set(
      planned,
      !planned.check.recurrent && starts.every(({ state }) => game.states[state].target),
    );
  }

  /** Those that take no more solving. `results` are by the index of the case. */
  plain(results: ReadonlyMap<number, CheckResult>): Diagnostic[] {
    return [
      ...this.warn('vacuous-cost', results, (_, { measures }) => measures.some(isBottomless) && VACUOUS_COST),
      ...this.warn(
        'starts-at-target',
        results,
        (each, { constants }) =>
          this.planned.get(each) === true && describeStartAtTarget(each.check, constants),
      ),
    ];
  }

  /** Where time runs out, there are fewer. */
  instantLaps(
    results: ReadonlyMap<number, CheckResult>,
    maxStates: number,
    timeLimit: TimeLimit,
  ): Diagnostic[] {
    return this.warn('instant-laps', results, (each, { constants }) => {
      const { recurrent } = each.check;
      if (!recurrent || timeLimit.isSpent) return false;
      const built = timeLimit.attempt(() => this.model.instantiate(scenarioOf(each, maxStates)))?.value;
      const isHollow =
        built && inTime(() => needsInstantLaps(built.game, built.starts, recurrent.limit, timeLimit));
      return isHollow === true && describeInstantLaps(constants);
    });
  }

  private warn(
    code: DiagnosticCode,
    results: ReadonlyMap<number, CheckResult>,
    messageFor: (each: Case, result: CheckResult) => string | false,
  ): Diagnostic[] {
    if (this.model.ignored.has(code)) return [];
    const warnings = new Map<Check, Diagnostic>();
    for (const each of [...this.planned.keys()].sort((a, b) => a.index - b.index)) {
      const [{ check }, result] = [each, results.get(each.index)];
      const message = result?.verdict === 'pass' && !warnings.has(check) && messageFor(each, result);
      const place = code === 'instant-laps' ? check.at('recurrent') : check.place;
      if (message) warnings.set(check, diagnosticAt(place, code, message, 'warning'));
    }
    return [...warnings.values()];
  }
}
