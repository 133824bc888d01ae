/** Today's check on another revision of the model, which may lack some of what the check names. */
import type { Valuation } from '../../game/game.js';
import type { Selector } from '../../input/spec.js';
import type { Case } from '../cases.js';
import type { Excuse, StartPair } from '../finding.js';
import { groupBy } from '../group-by.js';
import type { Task } from '../plan.js';
import type { Region } from '../regions.js';
import type { Solver } from '../solver.js';
import { skipped } from './baseline.js';
import { within } from './selectors.js';

export const NO_SHARED_START = skipped('the base has none of the starts of this check');

export function planCounterpart(solver: Solver, planned: Case): Task | Excuse {
  const { check } = planned;
  const [from, to, avoid] = [check.from, check.to, check.avoid].map(
    (selector) => selector && within(solver.model, selector, [planned.overrides]),
  );
  if (from?.length === 0) return NO_SHARED_START;
  if (to?.length === 0) return skipped('the base has none of the locations under "to"');
  const planFrom = (starts: Selector | undefined): ReturnType<Solver['plan']> =>
    solver.plan({
      ...planned,
      check: { ...check, from: starts, to, avoid: avoid?.length ? avoid : undefined },
    });

  let { value: task, diagnostics } = planFrom(from);
  if (!task && from && from.length > 1) {
    // One part that names a new variable must not keep the others from being compared.
    const usable = from.filter((part) => planFrom([part]).value);
    if (usable.length > 0) ({ value: task, diagnostics } = planFrom(usable));
  }
  if (task && 'game' in task) return task;
  if (task?.limit === 'time')
    return { verdict: 'unknown', reason: 'the time limit was reached; raise the timeout', limit: 'time' };
  if (task) {
    const reason = `the base's model has more states than the limit of ${solver.maxStates}; raise max-states`;
    return { verdict: 'unknown', reason, limit: 'states' };
  }
  const [cause] = (diagnostics.find(({ severity }) => severity === 'error')?.message ?? '').split('; ');
  return skipped(`this check cannot run on the base's model (${cause})`);
}

interface Start {
  readonly region: Region;
  readonly location: string;
  readonly variables: Valuation;
  readonly isOld: boolean;
}

function startsOf({ game, starts }: Task, isOld: boolean): Start[] {
  return starts.map((region) => {
    const { location, variables } = game.states[region.state];
    return { region, location, variables, isOld };
  });
}

const valueOf = ({ variables }: Start, name: string): string => String(variables.get(name));

function rangingIn(starts: readonly Start[]): string[] {
  const first = starts.at(0);
  if (!first) return [];
  return [...first.variables.keys()].filter((name) =>
    starts.some((start) => valueOf(start, name) !== valueOf(first, name)),
  );
}

/**
 * Starts correspond when they share the location and the variables that range. The others stand at each
 * revision's own initial values, so that raising one of those is a change to compare, not a new start.
 */
export function pairStarts({ check }: Case, now: Task, old: Task): StartPair[] {
  if (!check.from) return now.starts.map((start) => ({ start, baseState: old.starts[0].state }));
  const all = [...startsOf(now, false), ...startsOf(old, true)];
  return groupBy(all, ({ location }) => location).flatMap((here) => {
    const ranging = groupBy(here, ({ isOld }) => isOld).flatMap(rangingIn);
    return groupBy(here, (start) => ranging.map((name) => valueOf(start, name)).join()).flatMap((alike) => {
      const baseState = alike.find(({ isOld }) => isOld)?.region.state;
      if (baseState === undefined) return [];
      return alike.filter(({ isOld }) => !isOld).map(({ region }) => ({ start: region, baseState }));
    });
  });
}
