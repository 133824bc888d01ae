/** Names the changes to a model that make a check fail, by undoing changes and solving again. */
import type { ModelFile } from '../../model/model-file.js';
import type { Change } from '../../model/revision.js';
import type { BlamedChange, Cause } from '../../results/report.js';
import { groupBy } from '../../util/collections.js';
import { inTime, type TimeLimit } from '../../util/time-limit.js';
import { except, leastMend, mergeOverlapping, separate, withAccomplices } from './search.js';
import { type Changes, type Recheck, Trials } from './trials.js';

export type { Recheck };

/** A longer list of mere suspects tells a reviewer no more than the diff does. */
const MOST_SUSPECTS = 10;

function reported({ place, file, subject, key, old, new: now }: Change): BlamedChange {
  return {
    ...(file !== undefined && { file }),
    line: place.line,
    column: place.column,
    subject,
    key,
    old,
    new: now,
  };
}

/** Adds whatever is new and serves these changes alone, such as the constant that one of them uses. */
function withIntroduced(changes: readonly Change[], some: Changes): Changes {
  const named = new Set(some);
  for (let size = 0; size < named.size;) {
    size = named.size;
    changes.forEach(({ old, needs }, index) => {
      if (old === null && needs.length > 0 && needs.every((need) => named.has(need))) named.add(index);
    });
  }
  return [...named];
}

/** `found` is what the search pointed to. The declarations that go with it come after it. */
function causeOf(trials: Trials, changes: readonly Change[], found: Changes, complete: boolean): Cause {
  const needed = trials.withNeeds(found);
  const widened = withIntroduced(changes, needed);
  const named = inTime(() => trials.undoing(widened)) ? widened : needed;
  const undone = inTime(() => trials.undoing(named));
  const inOrder = (some: Changes): BlamedChange[] =>
    some.map((index) => reported(changes[index])).sort(byPlace);
  return {
    changes: [...inOrder(found), ...inOrder(except(named, found))],
    ...(undone && { undone }),
    complete,
  };
}

const byPlace = (a: BlamedChange, b: BlamedChange): number =>
  Number((a.file ?? '') > (b.file ?? '')) - Number((a.file ?? '') < (b.file ?? '')) ||
  a.line - b.line ||
  a.column - b.column;

/** For a check that fails on `head`. Empty if undoing every change does not mend it, or nothing was shown in time. */
export function blame(head: ModelFile, base: ModelFile, recheck: Recheck, timeLimit: TimeLimit): Cause[] {
  const difference = inTime(() => {
    timeLimit.spend();
    return head.revision.since(base.revision);
  });
  if (!difference) return [];
  const { changes } = difference;
  const trials = new Trials(difference, recheck, timeLimit);
  const mend = inTime(() => (trials.mends(trials.all) ? leastMend(trials, [], trials.all) : undefined));
  // An unknown verdict does not show that a change is needed.
  const isShown = mend?.every((change) => trials.undoing(except(mend, [change]))?.verdict !== 'unknown');
  const causes = mend && isShown && inTime(() => separate(trials, mend));
  if (!causes) {
    const suspects = trials.smallestMend;
    if (!suspects || suspects.length > MOST_SUSPECTS) return [];
    return [causeOf(trials, changes, suspects, suspects.length === 1)];
  }
  const groups = causes.map(
    (cause) => inTime(() => withAccomplices(trials, cause, except(mend, cause))) ?? cause,
  );
  // One edit to an anchor changes every entry that repeats it.
  const sameText = groupBy(
    groups.flat().filter((index) => changes[index].new !== null),
    (index) => `${changes[index].file}:${changes[index].place.line}:${changes[index].place.column}`,
  );
  return mergeOverlapping([...groups, ...sameText])
    .map((group) => causeOf(trials, changes, group, true))
    .sort((a, b) => byPlace(a.changes[0], b.changes[0]));
}
