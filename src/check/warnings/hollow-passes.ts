/** Checks that pass for a reason that has nothing to do with the system. Each check gets one warning of a code. */
import { diagnosticAt } from '../../diagnostics/diagnostic.js';
import type { Instance } from '../../game/lazy/game.js';
import type { ModelFile } from '../../model/model-file.js';
import type { Check } from '../../model/spec.js';
import {
  describeInstantLaps,
  describeStartAtTarget,
  describeStoppedTime,
  VACUOUS_COST,
} from '../../report/words/warnings.js';
import type { Diagnostic, DiagnosticCode } from '../../results/diagnostic.js';
import type { CheckResult, Measure } from '../../results/report.js';
import { type Finding, isViolated } from '../../solve/finding.js';
import { needsInstantLaps } from '../../solve/priced/recurrence.js';
import { inTime, TimeLimit } from '../../util/time-limit.js';
import { type Case, scenarioOf } from '../cases.js';
import { Planner } from '../planner.js';
import { unlessUnfit } from '../trouble.js';

/** A larger game would only use up the time. */
const MOST_ZONES_TO_SOLVE_AGAIN = 10_000;
/** The key that a warning stands at, if not at the check as a whole. */
const KEYS: Partial<Record<DiagnosticCode, string>> = { 'instant-laps': 'recurrent', 'stops-time': 'query' };

const isBottomless = ({ quantity, relation, upper }: Measure): boolean =>
  quantity === 'cost' && (relation === 'at-most' || relation === 'below') && upper === '-inf';

export class HollowPasses {
  /** Each case, and whether its plays are over before the first move. */
  private readonly planned = new Map<Case, boolean>();

  constructor(private readonly model: ModelFile) {}

  note(planned: Case, instance: Instance | undefined): void {
    // A `recurrent` play goes on through targets, and often starts in one. The others' goals are no targets.
    const { recurrent, never, possible, query } = planned.check;
    const isOver = instance?.starts.every(({ state }) => instance.game.states[state].target) ?? false;
    this.planned.set(planned, isOver && !(recurrent ?? never ?? possible ?? query));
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

  /** A safety query is won by stopping time, which `safe` counts as a loss. Where time runs out, there are fewer. */
  stoppedTime(
    results: ReadonlyMap<number, CheckResult>,
    maxStates: number,
    timeLimit: TimeLimit,
  ): Diagnostic[] {
    const planner = new Planner(this.model, timeLimit, maxStates);
    const decideSafe = (each: Case): Finding | undefined => {
      const { value: task } = planner.plan(each);
      if (!task || !('game' in task)) return undefined;
      return planner
        .solverFor(task.game)
        .decide({ ...task.claims[0], objective: { kind: 'safe' } }, task.starts);
    };
    return this.warn('stops-time', results, (each, { constants, explored }) => {
      const { query } = each.check;
      const isSafety = query?.expect && 'form' in query.asked && query.asked.form === 'control A[]';
      if (!isSafety || (explored?.zones ?? 0) > MOST_ZONES_TO_SOLVE_AGAIN) return false;
      const found = timeLimit.attempt(() => unlessUnfit(() => decideSafe(each)));
      return (
        found !== undefined && isViolated(found) && describeStoppedTime(found.cause === 'stuck', constants)
      );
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
      const place = check.at(KEYS[code] ?? '');
      if (message) warnings.set(check, diagnosticAt(place, code, message, 'warning'));
    }
    return [...warnings.values()];
  }
}
