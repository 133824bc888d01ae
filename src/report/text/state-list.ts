/** Lines about many states, kept to a length that a person can read. */
import type { StateName } from '../../results/strategy.js';
import { groupBy } from '../../util/collections.js';
import { counted } from '../common/phrases.js';
import { groupStates } from '../words/states.js';

const MOST_GROUPS_LISTED = 100;

export interface StateLines extends StateName {
  readonly lines: readonly string[];
}

/** At most so many of the groups, in their order. Each location gets a turn before any gets another. */
export function shareOut<Group>(byLocation: readonly (readonly Group[])[], most: number): Group[] {
  const turns = byLocation.flatMap((groups) => groups.map((group, turn) => ({ group, turn })));
  const kept = new Set(turns.toSorted((a, b) => a.turn - b.turn).slice(0, most));
  return turns.filter((each) => kept.has(each)).map(({ group }) => group);
}

/** Neighbours with the same lines are listed once, location by location. By default each line names its states. */
export function listStates(
  states: readonly StateLines[],
  render = (name: string, lines: readonly string[]): string[] => lines.map((line) => `in ${name}, ${line}`),
): string[] {
  const groups = groupStates(states, ({ lines }) => lines.join('\n'));
  const byLocation = groupBy(groups, ({ first }) => first.location);
  const shown = shareOut(byLocation, MOST_GROUPS_LISTED);
  const unlisted = shown.reduce((rest, { size }) => rest - size, states.length);
  return [
    ...shown.flatMap(({ name, first }) => render(name, first.lines)),
    ...(unlisted > 0 ? [`and ${counted(unlisted, 'more state')}; --format json has them all`] : []),
  ];
}
