/** `recurrent` checks that pass only because a lap may take no time. */
import { type Diagnostic, diagnosticAt } from '../../diagnostics/diagnostic.js';
import { namedValues } from '../../game/regions.js';
import { describeValuation } from '../../game/valuation.js';
import type { ModelFile } from '../../model/model-file.js';
import type { Check, Spec } from '../../model/spec.js';
import { nameOf } from '../../report/words/name.js';
import type { CheckResult } from '../../results/report.js';
import { needsInstantLaps } from '../../solve/many-clocks/recurrence.js';
import { inTime, type TimeLimit } from '../../util/time-limit.js';
import { casesOf } from '../cases.js';

const MESSAGE =
  'this check passes only because the controller can go from target to target for ever while time stands still, which no real system can do; make each lap take time with a guard and a reset, or put instant-laps under "ignore" in the model';

/** At most one warning for each check. Where the budget runs out, there are fewer. */
export function instantLaps(
  model: ModelFile,
  specs: readonly Spec[],
  results: readonly CheckResult[],
  maxStates: number,
  timeLimit: TimeLimit,
): Diagnostic[] {
  const warnings = new Map<Check, Diagnostic>();
  for (const { spec, check, overrides } of casesOf(specs)) {
    const { recurrent, from, to, avoid, place } = check;
    if (!recurrent || warnings.has(check) || timeLimit.isSpent) continue;
    const passes = results.filter(
      ({ verdict, spec: file, line, name }) =>
        verdict === 'pass' && file === spec.file && line === place.line && name === nameOf(check),
    );
    if (passes.length === 0) continue;
    const { value } =
      timeLimit.attempt(() =>
        model.instantiate({
          from,
          to,
          avoid,
          recurrent: true,
          constants: overrides,
          maxStates,
        }),
      ) ?? {};
    if (!value) continue;
    const { game, starts, constants } = value;
    const setting = JSON.stringify(namedValues(constants));
    if (!passes.some((result) => JSON.stringify(result.constants) === setting)) continue;
    if (!inTime(() => needsInstantLaps(game, starts, recurrent.limit, timeLimit))) continue;
    const message = constants.size > 0 ? `with ${describeValuation(constants)}: ${MESSAGE}` : MESSAGE;
    warnings.set(check, diagnosticAt(check.at('recurrent'), 'instant-laps', message, 'warning'));
  }
  return [...warnings.values()];
}
