/** States in which the environment can run up any cost by waiting. */
import { quoted } from '../../diagnostics/diagnostic.js';
import type { State } from '../../game/game.js';
import { formatNumber } from '../../math/format.js';
import { intersection } from '../../math/union.js';
import type { Zone } from '../../math/zone.js';
import type { LocationPart } from '../../model/model-file.js';
import type { Survey } from './survey.js';
import type { Warning } from './warning.js';
import { describeCircumstances } from './words.js';

const isEndless = (zone: Zone): boolean => zone.includes(zone.future());

export const paysToWait = ({ owner, urgent, rate }: State): boolean =>
  owner === 'environment' && !urgent && rate.sign > 0;

export function* unboundedWaits(
  survey: Survey,
  locationOf: (state: number) => LocationPart,
): Generator<Warning> {
  const { game, moves, occupied, timeLimit } = survey;
  for (const [state, here] of game.states.entries()) {
    if (!paysToWait(here)) continue;
    const { location, rate } = here;
    timeLimit.spend();
    // It has to move in the end, so only a transition that stays open lets it wait.
    const staysOpen = (edge: number): boolean =>
      intersection(moves.takeable(edge).filter(isEndless), occupied[state]).length > 0;
    if (!moves.outgoing[state].some(staysOpen)) continue;
    const describe = (): string =>
      `the environment can wait in ${quoted(location)}${describeCircumstances(survey, state)} as long as it likes, at a rate of ${formatNumber(rate)}, so the worst case from there costs inf; bound the wait with an invariant, or make the location urgent`;
    yield { code: 'unbounded-wait', subject: locationOf(state), describe };
  }
}
