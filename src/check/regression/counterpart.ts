/** Today's check on another revision of the model, which may lack some of what the check names. */
import { inOtherUnit, type Selector } from '../../model/spec.js';
import type { Excuse } from '../../solve/finding.js';
import type { Case } from '../cases.js';
import type { Planner, Task } from '../planner.js';
import { atomsOf, byLocation, within } from '../selectors.js';
import { skipped } from './baseline.js';

export const NO_SHARED_START = skipped('the base has none of the starts of this check');
export const TOO_LATE: Excuse = {
  verdict: 'unknown',
  reason: 'the time limit was reached; raise the timeout',
  limit: 'time',
};

export interface Counterpart extends Task {
  /** The parts of the check's `from` that run on this revision, each with one location. */
  readonly from: Selector | undefined;
  /** The locations under `to` that this revision lacks. */
  readonly lackedTargets: readonly string[];
}

export function planCounterpart(planner: Planner, planned: Case): Counterpart | Excuse {
  const check = inOtherUnit(planned.check, planned.spec.timeUnit, planner.model.units?.time);
  const [located, to, avoid, never, possible] = [
    check.from,
    check.to,
    check.avoid,
    check.never,
    check.possible,
  ].map((selector) => selector && within(planner.model, selector, [planned.overrides]));
  let from = located && byLocation(located);
  if (from?.length === 0) return NO_SHARED_START;
  if (to?.length === 0) return skipped('the base has none of the locations under "to"');
  const planFrom = (starts: Selector | undefined): ReturnType<Planner['plan']> =>
    planner.plan({
      ...planned,
      check: { ...check, from: starts, to, never, possible, avoid: avoid?.length ? avoid : undefined },
    });

  let { value: task, diagnostics } = planFrom(from);
  if (!task && from && from.length > 1) {
    // One part that names a new variable must not keep the others from being compared.
    const usable = from.filter((part) => planFrom([part]).value);
    if (usable.length > 0) {
      from = usable;
      ({ value: task, diagnostics } = planFrom(from));
    }
  }
  const namesIn = (selector: Selector | undefined): string[] =>
    atomsOf(selector).map(([location]) => location);
  const lackedTargets = namesIn(check.to).filter((name) => !namesIn(to).includes(name));
  if (task && 'game' in task) return { ...task, from, lackedTargets };
  if (task?.limit === 'time') return TOO_LATE;
  if (task) {
    const reason = `the base's model has more states than the limit of ${planner.maxStates}; raise max-states`;
    return { verdict: 'unknown', reason, limit: 'states' };
  }
  const [cause] = (diagnostics.find(({ severity }) => severity === 'error')?.message ?? '').split('; ');
  return skipped(`this check cannot run on the base's model (${cause})`);
}
