/** Lines about many states, kept to a length that a person can read. */
import { groupBy } from '../../util/collections.js';
import type { StateName } from '../../results/strategy.js';
import { groupStates, type StateGroup } from '../words/states.js';
import { counted } from '../common/phrases.js';

const MOST_GROUPS_LISTED = 100;

export interface StateLines extends StateName {
  readonly lines: readonly string[];
}

/** Neighbours with the same lines are listed once, location by location. In a long list, every location gets a share. */
export function listStates(
  states: readonly StateLines[],
  render: (name: string, lines: readonly string[]) => string[],
): string[] {
  const groups = groupStates(states, ({ lines }) => lines.join('\n'));
  const locations = groupBy(groups, ({ first }) => first.location);
  const shown = new Set<StateGroup<StateLines>>(
    locations
      .flatMap((ofLocation) => ofLocation.map((group, turn) => ({ group, turn })))
      .sort((a, b) => a.turn - b.turn)
      .slice(0, MOST_GROUPS_LISTED)
      .map(({ group }) => group),
  );
  const unlisted = groups.reduce((sum, group) => sum + (shown.has(group) ? 0 : group.size), 0);
  return [
    ...locations.flat().flatMap((group) => (shown.has(group) ? render(group.name, group.first.lines) : [])),
    ...(unlisted > 0 ? [`and ${counted(unlisted, 'more state')}; --format json has them all`] : []),
  ];
}
